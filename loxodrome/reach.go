package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/degree"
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

// knots appends samples from south to north with at most one solution between
// neighbours. Where there is no solution they include the extreme distance.
func (r *reach) knots(dst []sample) []sample {
	// From the equator, with Δλ near √3 radians, the distance is so flat that the
	// ellipsoid gives it two more turning points. The plane chart has its own shape.
	flat := r.lat < 1 && math.Abs(math.Abs(r.dlon)-99) < 4
	if flat || r.solver.method == MidLatitude {
		return r.scannedKnots(dst)
	}
	return r.turningKnots(dst)
}

// turningKnots finds the knots from the known shape of the function. Each search
// ends as soon as it has a sample on the far side of the given distance.
func (r *reach) turningKnots(dst []sample) []sample {
	slack := r.slack()
	south, start, north := r.at(r.south), r.at(0), r.at(r.north)
	dst = append(dst, south)
	if south.y <= slack && start.y <= slack {
		dst = append(dst, findPeak(r.excess, r.south, r.south/3, 0, slack))
	}
	rising, found := r.risingPoint()
	switch {
	case !found && start.y > slack, found && start.y < -slack:
		dst = append(dst, start)
	case found:
		if start.y > slack {
			dst = append(dst, start)
		}
		// The dip lies at x ≈ Δλ²·sin φ/2 for small Δλ, and never far beyond Δλ.
		end := min(rising, 4*math.Abs(r.dlon))
		first := min(r.dlon*r.dlon*degree.Radian*degree.Sin(r.lat)/2, end/2)
		dst = append(dst, findDip(r.excess, 0, first, end, -slack))
	}
	if found && north.y <= slack {
		dst = append(dst, findPeak(r.excess, rising, (2*rising+r.north)/3, r.north, slack))
	}
	return append(dst, north)
}

// risingPoint looks north of the start for an x at which the distance rises.
// With w = Δs/ΔM and p its limit at the arrival, it rises where x²·p/(w − p)
// exceeds Δλ², and that function has a single hump.
func (r *reach) risingPoint() (x float64, found bool) {
	hump := func(x float64) float64 {
		dlat, width := r.width(x)
		p := r.solver.surface.Parallel(r.lat + dlat)
		return x * x * p / (width - p)
	}
	top := findPeak(hump, 1, 80, 200, r.dlon*r.dlon)
	return top.x, top.y > r.dlon*r.dlon
}

// scannedKnots finds the knots the plain way, assuming nothing of the shape: it
// samples the whole range and refines each turning point that shows.
func (r *reach) scannedKnots(dst []sample) []sample {
	const steps = 400
	// Even steps of asinh crowd round the start, where the features are smallest.
	const unit = 30
	lo, hi := math.Asinh(r.south/unit), math.Asinh(r.north/unit)
	at := func(i int) sample {
		return r.at(min(max(unit*math.Sinh(lo+(hi-lo)*float64(i)/steps), r.south), r.north))
	}
	before, here := at(0), at(1)
	dst = append(dst, before)
	for i := 2; i <= steps; i++ {
		next := at(i)
		if here.y < before.y && here.y <= next.y {
			turn := findDip(r.excess, before.x, here.x, next.x, -r.slack())
			if size := 4 * math.Abs(r.dlon); turn.y >= -r.slack() && math.Abs(turn.x) < size && size < next.x-before.x {
				turn = findDip(r.excess, -size, turn.x, size, -r.slack()) // a dip far narrower than a step
			}
			dst = append(dst, turn)
		} else if here.y > before.y && here.y >= next.y {
			dst = append(dst, findPeak(r.excess, before.x, here.x, next.x, r.slack()))
		}
		before, here = here, next
	}
	return append(dst, here)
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
