package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// polarCap is the latitude beyond which problem 6 looks for no arrival.
const polarCap = 89.9999

// reach is problem 6 as a function of one variable: the distance to the given
// meridian, by the difference of parts x at which the line meets it.
//
// A southern start is mirrored into the north. From the far pole the distance
// then rises to a peak and falls towards the start; past the start it may have a
// dip and a second peak, and it falls again to the near pole. Between these
// turning points it is monotonic, so each stretch holds at most one solution.
type reach struct {
	solver       *Solver
	lat, mirror  float64 // the start's latitude is lat·mirror
	dlon, miles  float64
	south, north float64 // the range of x
}

func newReach(s *Solver, lat, dlon, miles float64) reach {
	r := reach{solver: s, lat: math.Abs(lat), mirror: math.Copysign(1, lat), dlon: dlon, miles: miles}
	r.south = r.partsTo(-polarCap - r.lat)
	r.north = r.partsTo(max(polarCap-r.lat, 0.99*(90-r.lat)))
	return r
}

func (r *reach) partsTo(dlat float64) float64 {
	_, parts := r.solver.surface.Span(r.lat, r.lat+dlat, dlat)
	return parts
}

// width returns Δφ and Δs/ΔM at x.
func (r *reach) width(x float64) (dlat, width float64) {
	surface := r.solver.surface
	if math.Abs(x) < negligible {
		return 0, surface.Parallel(r.lat)
	}
	dlat = surface.AfterParts(r.lat, x)
	return dlat, surface.Arc(r.lat, dlat) / x
}

// excess returns by how much the distance at x exceeds the given one.
func (r *reach) excess(x float64) float64 {
	_, width := r.width(x)
	return width*math.Sqrt(x*x+r.dlon*r.dlon) - r.miles
}

func (r *reach) at(x float64) sample { return sample{x, r.excess(x)} }

// slack is the excess that counts as none: a turning point that near the given
// distance is one solution, not two or none.
func (r *reach) slack() float64 {
	if r.solver.method == Table {
		return 1e-11 * r.miles // the table's rows are rounded
	}
	return rounding * r.miles
}

// solutions returns a leg for each knot that has the given distance, and for
// each pair of neighbours that enclose it.
func (r *reach) solutions(from Position, knots []sample) []Leg {
	legs := make([]Leg, 0, 4)
	add := func(x float64) {
		dlat, _ := r.width(x)
		legs = append(legs, newLeg(from, r.mirror*dlat, r.dlon, degree.Bearing(r.dlon, r.mirror*x), r.miles))
	}
	slack := r.slack()
	if math.Abs(r.excess(0)) <= slack {
		knots = r.withStart(knots)
	}
	for i, knot := range knots {
		if math.Abs(knot.y) <= slack {
			add(knot.x)
		} else if i > 0 && math.Abs(knots[i-1].y) > slack && (knot.y < 0) != (knots[i-1].y < 0) {
			add(findRoot(r.excess, r.narrowed(knots[i-1], knot), r.narrowed(knot, knots[i-1])))
		}
	}
	return legs
}

// withStart makes the start a knot, so that a leg due east or west comes out as
// exactly that. Turning points beside it that have the same distance are the same
// solution, and go.
func (r *reach) withStart(knots []sample) []sample {
	var south, north []sample
	for _, knot := range knots {
		switch {
		case math.Abs(knot.y) <= r.slack() && math.Abs(knot.x) < 1:
		case knot.x < 0:
			south = append(south, knot)
		default:
			north = append(north, knot)
		}
	}
	return append(append(south, sample{}), north...)
}

// narrowed moves one end of a bracket in to where the meridian arc alone has
// used up the distance, since no solution lies beyond.
func (r *reach) narrowed(end, other sample) sample {
	if end.y < 0 || end.x == 0 {
		return end
	}
	dlat := r.solver.surface.AfterArc(r.lat, math.Copysign(r.miles*(1+1e-6), end.x))
	if math.Abs(r.lat+dlat) >= polarCap {
		return end
	}
	if x := r.partsTo(dlat); (x-end.x)*(x-other.x) < 0 {
		if closer := r.at(x); closer.y > 0 {
			return closer
		}
	}
	return end
}

// failure explains why the knots enclose no solution.
func (r *reach) failure(knots []sample) error {
	least, most := math.Inf(1), math.Inf(-1)
	for _, knot := range knots {
		_, width := r.width(knot.x)
		miles := width * math.Hypot(knot.x, r.dlon)
		least, most = min(least, miles), max(most, miles)
	}
	if knots[0].y < 0 {
		return tooLong("no rhumb line to that meridian is longer than %s: give at most that distance", most)
	}
	least = min(least, math.Abs(r.dlon)*r.solver.parallel(r.lat, 0))
	return tooShort("that meridian is out of reach: give a distance of at least %s", least)
}
