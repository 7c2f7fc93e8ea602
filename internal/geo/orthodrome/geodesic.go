package orthodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file follows a geodesic on Bessel's auxiliary sphere, where it is a great
// circle. Its length and longitude on the ellipsoid are integrals along that
// circle, which Gauss's rule gives to full precision. See C. F. F. Karney,
// "Algorithms for geodesics", J. Geodesy 87 (2013), equations 5 to 8.

// angle is held by its sine and cosine, so that right angles are exact.
type angle struct{ sin, cos float64 }

// reduced returns the reduced latitude β. A pole is moved off by a hair, so that
// it has a meridian.
func reduced(f, lat float64) angle {
	sin, cos := degree.Sincos(lat)
	sin *= 1 - f
	r := math.Hypot(sin, cos)
	return angle{sin / r, max(cos/r, 1e-150)}
}

// line is a geodesic. Arcs on it are in radians of the auxiliary sphere.
type line struct {
	f, k2   float64
	equator angle   // the course at the northward crossing of the equator
	origin  angle   // the arc from that crossing to the start
	start   float64 // the same in radians
}

func newLine(f, lat float64, course angle) line {
	beta := reduced(f, lat)
	l := line{f: f, equator: angle{course.sin * beta.cos, math.Hypot(course.cos, course.sin*beta.sin)}, origin: angle{0, 1}}
	if l.equator.cos > 0 {
		l.origin = angle{beta.sin / l.equator.cos, course.cos * beta.cos / l.equator.cos}
	}
	l.start = math.Atan2(l.origin.sin, l.origin.cos)
	l.k2 = f * (2 - f) / ((1 - f) * (1 - f)) * l.equator.cos * l.equator.cos
	return l
}

// gauss has the positive nodes and the weights of the 12-point rule.
var gauss = [...]struct{ at, weight float64 }{
	{0.1252334085114689, 0.2491470458134028}, {0.3678314989981802, 0.2334925365383548},
	{0.5873179542866175, 0.2031674267230659}, {0.7699026741943047, 0.1600783285433462},
	{0.9041172563704749, 0.1069393259953184}, {0.9815606342467192, 0.0471753363865118},
}

// integrate sums g(√(1 + k²·sin²σ)) from the start over an arc of at most π.
func (l line) integrate(sweep float64, g func(root float64) float64) float64 {
	if l.k2 == 0 {
		return sweep * g(1)
	}
	sum := 0.0
	for _, node := range gauss {
		for _, x := range [...]float64{1 - node.at, 1 + node.at} {
			sin := degree.Sin((l.start + x*sweep/2) * degree.PerRadian)
			sum += node.weight * g(math.Sqrt(1+l.k2*sin*sin))
		}
	}
	return sum * sweep / 2
}

// length returns the length of an arc in equatorial radii.
func (l line) length(sweep float64) float64 {
	return (1 - l.f) * l.integrate(sweep, func(root float64) float64 { return root })
}

// lag returns by how many radians the longitude falls behind that on the sphere.
func (l line) lag(sweep float64) float64 {
	return l.f * l.equator.sin * l.integrate(sweep, func(root float64) float64 { return (2 - l.f) / (1 + (1-l.f)*root) })
}

func (l line) after(sweep float64) angle {
	sin, cos := math.Sincos(sweep)
	return angle{l.origin.sin*cos + l.origin.cos*sin, l.origin.cos*cos - l.origin.sin*sin}
}

// position returns the latitude and the difference of longitude after an arc, in degrees.
func (l line) position(sweep float64) (lat, dlon float64) {
	end, e := l.after(sweep), l.equator
	lat = degree.Atan2(e.cos*end.sin, (1-l.f)*math.Hypot(e.sin, e.cos*end.cos))
	dlon = degree.Atan2(e.sin*math.Sin(sweep), l.origin.cos*end.cos+e.sin*e.sin*l.origin.sin*end.sin)
	return lat, dlon - l.lag(sweep)*degree.PerRadian
}

func (l line) course(sweep float64) float64 {
	return degree.Bearing(l.equator.sin, l.equator.cos*l.after(sweep).cos)
}

// shortest returns the initial course and the arc of the shortest geodesic.
func shortest(f, lat1, lat2, dlon float64) (course angle, sweep float64) {
	// By symmetry, start at the end farther from the equator, put it south, and go east.
	swapped := math.Abs(lat1) < math.Abs(lat2)
	if swapped {
		lat1, lat2 = lat2, lat1
	}
	north := -1.0
	if lat1 < 0 {
		north = 1
	}
	first, last, sweep := aim(f, north*lat1, north*lat2, math.Abs(dlon))
	if swapped {
		first = angle{last.sin, -last.cos}
	}
	return angle{math.Copysign(first.sin, dlon), north * first.cos}, sweep
}

// aim solves the problem for lat1 ≤ −|lat2| and 0 ≤ dlon ≤ 180. There the
// longitude at which a line reaches lat2 rises with its course, from 0 to 180°, so
// a bracketing search cannot fail, nearly antipodal ends included.
func aim(f, lat1, lat2, dlon float64) (first, last angle, sweep float64) {
	if lat1 > -1e-12 && dlon <= 180*(1-f) {
		return angle{1, 0}, angle{1, 0}, dlon * degree.Radian / (1 - f)
	}
	lat1 = min(lat1, -1e-12)
	beta1, beta2 := reduced(f, lat1), reduced(f, lat2)
	gain := (beta1.sin - beta2.sin) * (beta1.sin + beta2.sin) // cos²β₂ − cos²β₁
	if beta1.cos < -beta1.sin {
		gain = (beta2.cos - beta1.cos) * (beta2.cos + beta1.cos)
	}
	// miss tries a course and returns by how many degrees of longitude it overshoots.
	// It sets the results to those of this try.
	miss := func(course angle) float64 {
		l := newLine(f, lat1, course)
		northing := course.cos * beta1.cos
		first, last = course, angle{l.equator.sin / beta2.cos, math.Sqrt(max(northing*northing+gain, 0)) / beta2.cos}
		end := angle{beta2.sin, last.cos * beta2.cos}
		cross := max(l.origin.cos*end.sin-l.origin.sin*end.cos, 0)
		sweep = math.Atan2(cross, l.origin.cos*end.cos+l.origin.sin*end.sin)
		e := l.equator.sin
		return degree.Atan2(e*cross, l.origin.cos*end.cos+e*e*l.origin.sin*end.sin) - l.lag(sweep)*degree.PerRadian - dlon
	}
	sin, cos := degree.Sincos(dlon)
	if sin == 0 || lat1 == -90 {
		miss(angle{sin, cos})
		return first, last, sweep
	}
	// The course is counted from due east, where it must be known most finely.
	// Start from the sphere's, and step by secants while they stay in the bracket.
	x := math.Atan2(beta1.sin*beta2.cos*cos-beta1.cos*beta2.sin, beta2.cos*sin)
	lo, hi := -math.Pi/2, math.Pi/2
	before, missBefore := hi, 180-dlon
	for i := range 200 {
		s, c := math.Sincos(x)
		y := miss(angle{c, -s})
		if y > 0 {
			hi = x
		} else {
			lo = x
		}
		next := x - y*(x-before)/(y-missBefore)
		bracketed := next > lo && next < hi
		stalling := i > 12 && i%2 == 0 // then every other step halves the bracket
		if !bracketed || stalling {
			next = (lo + hi) / 2
		}
		if math.Abs(y) < 1e-13 || next == x {
			break
		}
		before, missBefore = x, y
		x = next
	}
	return first, last, sweep
}
