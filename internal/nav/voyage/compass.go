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

// timeAt returns when the ship leaves a waypoint, as nearly as is known.
func (p *Plan) timeAt(waypoint int) time.Time {
	if eta, known := p.ETA(waypoint); known {
		return eta
	}
	if p.Departure.IsZero() {
		return time.Now().UTC().Truncate(24 * time.Hour)
	}
	return p.Departure
}

// Compass returns the variation and the magnetic course at the start of a leg, for
// the day on which it is sailed, or else for today. It reports false where the leg
// has no course or a compass is useless.
func (p *Plan) Compass(leg int) (Compass, bool) {
	l := &p.Legs[leg]
	field := magnetic.At(l.From, p.timeAt(leg))
	return Compass{field, mercator.Degrees(degree.Wrap360(float64(l.Course - field.Variation)))},
		l.HasCourse() && !field.Useless() && math.Abs(float64(l.From.Lat)) < 90
}

// nearMagneticPole tries a leg every 200 miles. The zones of a weak field lie beyond 50° of latitude.
func (p *Plan) nearMagneticPole(leg int) bool {
	steps := min(math.Ceil(float64(p.Legs[leg].Distance)/200), 100)
	for k := 0.0; k <= steps && steps > 0; k++ {
		if at := p.At(leg, k/steps); math.Abs(float64(at.Lat)) > 50 && magnetic.At(at, p.timeAt(leg)).Weak() {
			return true
		}
	}
	return false
}
