package voyage

import (
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// Compass is the magnetic side of a leg, at its start.
type Compass struct {
	magnetic.Field
	Course mercator.Degrees
}

// timeAt returns when the ship is at a waypoint, as nearly as is known.
func (p *Plan) timeAt(waypoint int) time.Time {
	if eta, known := p.ETA(waypoint); known {
		return eta
	}
	if etd, known := p.ETD(waypoint); known {
		return etd
	}
	if !p.HasTimes() {
		return p.solvedOn
	}
	return p.origin
}

func today() time.Time { return time.Now().UTC().Truncate(24 * time.Hour) }

// Compass returns the variation and the magnetic course at the start of a leg, for
// the day on which it is sailed, or else for today, unless the leg has its own variation.
// It reports false where the leg
// has no course or a compass is useless.
func (p *Plan) Compass(leg int) (Compass, bool) {
	l, given := &p.Legs[leg], p.Waypoints[leg+1].Conditions().Variation
	if !given.Given {
		return p.modelCompass(leg)
	}
	course := mercator.Degrees(degree.Wrap360(float64(l.Course - given.Angle)))
	return Compass{Field: magnetic.Field{Variation: given.Angle}, Course: course}, l.HasCourse()
}

// modelCompass is [Plan.Compass] by the magnetic model, whatever variation is given.
func (p *Plan) modelCompass(leg int) (Compass, bool) {
	l := &p.Legs[leg]
	field := magnetic.At(l.From, p.timeAt(leg))
	course := mercator.Degrees(degree.Wrap360(float64(l.Course - field.Variation)))
	steerable := l.HasCourse() && !field.Useless() && math.Abs(float64(l.From.Lat)) < 90
	return Compass{Field: field, Course: course}, steerable
}

const (
	milesPerProbe = 200 // of the field's strength along a leg
	maxProbes     = 100
	weakFieldLat  = 50 // the field is weak only in higher latitudes than this
)

// nearMagneticPole reports whether a leg passes where the horizontal field is too weak for a compass.
func (p *Plan) nearMagneticPole(leg int) bool {
	steps := min(math.Ceil(float64(p.Legs[leg].Distance)/milesPerProbe), maxProbes)
	if steps == 0 {
		return false
	}
	for k := 0.0; k <= steps; k++ {
		at := p.At(leg, k/steps)
		if math.Abs(float64(at.Lat)) > weakFieldLat && magnetic.At(at, p.timeAt(leg)).Weak() {
			return true
		}
	}
	return false
}

// maxSwing is by how many degrees a leg's magnetic course may change without a word.
const maxSwing = 2

// swing is the least and the greatest magnetic course on a leg. They may lie outside 0° to 360°.
type swing struct{ least, most mercator.Degrees }

func (s swing) width() mercator.Degrees { return s.most - s.least }

// swingOn follows the variation along a rhumb leg, where a compass is of use.
func (p *Plan) swingOn(leg int) (s swing) {
	const shortLeg = 20 // miles, in which the variation changes by less than maxSwing outside the zones of a weak field
	l := &p.Legs[leg]
	if l.Arc != nil || l.Distance < shortLeg {
		return s
	}
	start, steerable := p.modelCompass(leg)
	s = swing{start.Course, start.Course}
	steps := min(math.Ceil(2*float64(l.Distance)/milesPerProbe), maxProbes)
	for k := 1.0; k <= steps && steerable; k++ {
		if field := magnetic.At(p.At(leg, k/steps), p.timeAt(leg)); !field.Useless() {
			course := start.Course - mercator.Degrees(degree.Wrap180(float64(field.Variation-start.Variation)))
			s = swing{min(s.least, course), max(s.most, course)}
		}
	}
	return s
}
