package meeting

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Triangle is the solution on a plotting sheet, where the bearing of the target stays the same.
// Its angles are measured clockwise from that bearing.
type Triangle struct {
	Aspect  loxodrome.Degrees // to the target's course
	Lead    loxodrome.Degrees // to the own course
	Course  loxodrome.Degrees
	Closing loxodrome.Knots
	Hours   float64
}

// Triangle solves the problem in the plane, which it may be too large for. Both ships
// must make the same speed across the line between them:
//
//	sin lead = target's speed·sin aspect / speed
func (m Meeting) Triangle() (_ Triangle, exists bool) {
	bearing, speed, targetSpeed := float64(m.Sight.Course), float64(m.Speed), float64(m.Target.Speed)
	aspect := degree.Diff(bearing, float64(m.Target.Course))
	across := targetSpeed * degree.Sin(aspect)
	if !m.Sight.HasCourse() || math.Abs(across) > speed {
		return Triangle{}, false
	}
	lead := degree.Asin(across / speed)
	closing := speed*degree.Cos(lead) - targetSpeed*degree.Cos(aspect)
	const minClosing = 0.005 // knots; less is printed as none
	if closing < minClosing {
		return Triangle{}, false
	}
	return Triangle{
		Aspect: loxodrome.Degrees(aspect), Lead: loxodrome.Degrees(lead), Course: loxodrome.Degrees(degree.Wrap360(bearing + lead)),
		Closing: loxodrome.Knots(closing), Hours: float64(m.Sight.Distance) / closing,
	}, true
}
