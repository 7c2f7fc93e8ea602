package voyage

import (
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

var beyondSpeedLimit = legCheck{
	func(p *Plan, leg int) bool { return p.brokenLimit(leg) != Fact{} },
	func(p *Plan, leg int, name phrase.Phrase) finding.Finding {
		return finding.Warnf(finding.Schedule, "%s is planned at %.1f kn, against its %s", name, p.Speed(leg), p.brokenLimit(leg))
	},
}

// brokenLimit returns the speed limit or the least speed that a leg does not keep, if any. A limit of 0 is none.
func (p *Plan) brokenLimit(leg int) Fact {
	const rounding = 0.05 // knots
	speed, rider := float64(p.Speed(leg)), p.Waypoints[leg+1].Details().LegRider
	if rider == nil || speed == 0 || p.Legs[leg].Distance == 0 {
		return Fact{}
	}
	for _, f := range rider.Facts() {
		limit, isNumber := notation.Plain(f.Value, '.')
		if isNumber && limit > 0 && (f.Name == SpeedLimit && speed > limit+rounding || f.Name == LeastSpeed && speed < limit-rounding) {
			return f
		}
	}
	return Fact{}
}
