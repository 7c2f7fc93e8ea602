package voyage

import (
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

// Helm is how a leg is steered at its start.
type Helm struct {
	steering.Chain
	WaterTrack mercator.Degrees
	// HasHeading is false where the leg has no course, or has a current and no speed.
	HasHeading bool
	// HasCompass says that the chain reaches the compass. Unless HasDeviation, the deviation is taken as 0.
	HasCompass, HasDeviation bool

	pinches bool // the water track lies closer to the wind than the leeway allows
}

// IsSteered reports whether a leg has a current, leeway or a deviation, so that its magnetic course is not what is steered.
func (p *Plan) IsSteered(leg int) bool {
	c := p.Waypoints[leg+1].Conditions()
	return c.HasCurrent() || c.HasLeeway() || c.Deviation.Given || p.Card != nil
}

// heading allows for a leg's current and then for its leeway.
func (p *Plan) heading(leg int) (h Helm) {
	l, c := &p.Legs[leg], p.Waypoints[leg+1].Conditions()
	if !l.HasCourse() {
		return Helm{}
	}
	h.WaterTrack = l.Course
	if c.HasCurrent() {
		triangle, err := c.triangle(l.Course, l.speed)
		if err != nil || l.speed == 0 {
			return Helm{}
		}
		h.WaterTrack = triangle.Water.Direction
	}
	heading, holds := c.Leeway.Heading(h.WaterTrack)
	h.Heading, h.pinches, h.HasHeading = heading, !holds, true
	return h
}

// Helm returns how a leg is steered.
func (p *Plan) Helm(leg int) Helm {
	compass, steers := p.Compass(leg)
	return p.HelmBy(leg, compass, steers)
}

// HelmBy is [Plan.Helm] for a caller that has the results of [Plan.Compass], which are slow to find.
func (p *Plan) HelmBy(leg int, compass Compass, steers bool) Helm {
	h := p.heading(leg)
	if !h.HasHeading || !steers {
		return h
	}
	deviation := p.Waypoints[leg+1].Conditions().Deviation
	h.Chain = steering.Compass{Variation: compass.Variation, Deviation: deviation.Angle, Card: p.Card}.Uncorrect(h.Heading)
	h.HasCompass, h.HasDeviation = true, deviation.Given || p.Card != nil
	return h
}

// Steer returns the course to steer, labelled as by compass, magnetic or true, whichever is the nearest to the helm that is known.
func (h Helm) Steer() string {
	switch {
	case h.HasDeviation:
		return notation.FormatCourse(h.Compass) + "C"
	case h.HasCompass:
		return notation.FormatCourse(h.Magnetic) + "M"
	}
	return notation.FormatCourse(h.Heading) + "T"
}

var (
	currentWithoutSpeed = legCheck{
		func(p *Plan, leg int) bool { return p.Speed(leg) == 0 && p.inCurrent(leg) },
		func(_ *Plan, _ int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Compass, "%s has a current but no speed, so its heading is unknown; --speed gives one", name)
		},
	}
	currentTooStrong = legCheck{
		func(p *Plan, leg int) bool { return p.Speed(leg) != 0 && p.GroundSpeed(leg) == 0 },
		func(p *Plan, leg int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Compass, "%s cannot be made good at %.1f kn in this current, so it has no time", name, p.Speed(leg))
		},
	}
	leewayUpwind = legCheck{
		func(p *Plan, leg int) bool {
			leeway := p.Waypoints[leg+1].Conditions().Leeway
			return leeway.Side != 0 && p.heading(leg).HasHeading && leeway.IsUpwind(p.heading(leg).Heading)
		},
		func(p *Plan, leg int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Compass, "%s has its leeway to %s, which is to windward: name the side to which the ship is carried",
				name, p.Waypoints[leg+1].Conditions().Leeway.Side)
		},
	}
	tooCloseToWind = legCheck{
		func(p *Plan, leg int) bool {
			return p.Waypoints[leg+1].Conditions().HasLeeway() && p.heading(leg).pinches
		},
		func(_ *Plan, _ int, name phrase.Phrase) finding.Finding {
			return finding.Warnf(finding.Compass, "%s lies closer to the wind than its leeway: the heading brings the wind ahead or on the other bow", name)
		},
	}
)
