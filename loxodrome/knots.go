package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file finds the turning points of problem 6.

// knots appends samples from south to north with at most one solution between
// neighbours. Where there is no solution they include the extreme distance.
func (r *reach) knots(dst []sample) []sample {
	// From the equator, with Δλ near √3 radians, the distance is so flat that the
	// ellipsoid gives it two more turning points.
	switch {
	case r.solver.method == MidLatitude:
		return r.planeKnots(dst)
	case r.lat < 1 && math.Abs(math.Abs(r.dlon)-99) < 4:
		return r.scannedKnots(dst)
	}
	return r.turningKnots(dst)
}

// planeKnots finds the knots on the plane chart, where D² = Δφ² + Δλ²·cos²φm. Its
// slope is monotonic between the points at which cos 2φm = 4/Δλ², in radians.
func (r *reach) planeKnots(dst []sample) []sample {
	half := r.dlon * r.dlon * degree.Radian / 2
	slope := func(dlat float64) float64 { return 2*dlat - half*degree.Sin(2*r.lat+dlat) }
	southmost, _ := r.width(r.south)
	northmost, _ := r.width(r.north)
	bend := math.Acos(2/(half*degree.Radian)) * degree.PerRadian // NaN if there is none
	dst = append(dst, r.at(r.south))
	before := sample{southmost, slope(southmost)}
	for _, dlat := range [...]float64{-bend - 2*r.lat, bend - 2*r.lat, northmost} {
		if next := (sample{dlat, slope(dlat)}); dlat > before.x && dlat <= northmost {
			if (next.y < 0) != (before.y < 0) {
				dst = append(dst, r.at(r.partsTo(findRoot(slope, before, next))))
			}
			before = next
		}
	}
	return append(dst, r.at(r.north))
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
