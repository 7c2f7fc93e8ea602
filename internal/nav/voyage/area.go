package voyage

import (
	"math"

	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// samePlace is the distance up to which two positions differ only by rounding.
const samePlace loxodrome.Miles = 1e-6

// IsClosed reports whether the voyage leaves its start and comes back to it.
func (p *Plan) IsClosed() bool {
	gap, err := p.Solver.Inverse(p.Waypoints[0].Position, p.Waypoints[len(p.Legs)].Position)
	return err == nil && gap.Distance < samePlace && p.Distance > samePlace
}

// Area returns what a closed voyage of rhumb legs encloses, as [loxodrome.Solver.Area] does.
func (p *Plan) Area() (area loxodrome.SquareMiles, known bool) {
	if !p.IsClosed() || p.HasGreatCircle() {
		return 0, false
	}
	corners := make([]mercator.Position, 0, len(p.Legs))
	for i := range p.Legs {
		corners = append(corners, p.Legs[i].From)
		if math.Abs(float64(p.Legs[i].DLon)) < 180 {
			continue
		}
		// A polygon's sides go the short way, so any other leg gets corners on the way.
		leg := &p.Legs[i]
		pieces := math.Ceil(math.Abs(float64(leg.DLon)) / 90)
		for n := 1.0; n < pieces; n++ {
			part, err := p.Solver.DLonCourse(leg.From, leg.DLon*mercator.Degrees(n/pieces), leg.Course)
			if err != nil || len(corners) > 2*MaxWaypoints {
				return 0, false
			}
			corners = append(corners, part.To)
		}
	}
	area, err := p.Solver.Area(corners)
	return area, err == nil
}
