// Package geodesic follows a geodesic on Bessel's auxiliary sphere, where it is a
// great circle. Its length and longitude on the ellipsoid are integrals along that
// circle, which Gauss's rule gives to full precision. See C. F. F. Karney,
// "Algorithms for geodesics", J. Geodesy 87 (2013), equations 5 to 8.
//
// f is the earth's flattening. Callers check their arguments.
package geodesic

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Angle is held by its sine and cosine, so that right angles are exact.
type Angle struct{ Sin, Cos float64 }

// Reduced returns the reduced latitude β. A pole is moved off by a hair, so that
// it has a meridian.
func Reduced(f, lat float64) Angle {
	sin, cos := degree.Sincos(lat)
	sin *= 1 - f
	r := math.Hypot(sin, cos)
	return Angle{sin / r, max(cos/r, 1e-150)}
}

// Line is a geodesic. Arcs on it are in radians of the auxiliary sphere.
type Line struct {
	f, k2   float64
	equator Angle   // the course at the northward crossing of the equator
	origin  Angle   // the arc from that crossing to the start
	Start   float64 // the same in radians
}

// NewLine returns the geodesic that leaves a latitude on a course.
func NewLine(f, lat float64, course Angle) Line {
	beta := Reduced(f, lat)
	l := Line{f: f, equator: Angle{course.Sin * beta.Cos, math.Hypot(course.Cos, course.Sin*beta.Sin)}, origin: Angle{0, 1}}
	if l.equator.Cos > 0 {
		l.origin = Angle{beta.Sin / l.equator.Cos, course.Cos * beta.Cos / l.equator.Cos}
	}
	l.Start = math.Atan2(l.origin.Sin, l.origin.Cos)
	l.k2 = f * (2 - f) / ((1 - f) * (1 - f)) * l.equator.Cos * l.equator.Cos
	return l
}

// gauss has the positive nodes and the weights of the 12-point rule.
var gauss = [...]struct{ at, weight float64 }{
	{0.1252334085114689, 0.2491470458134028}, {0.3678314989981802, 0.2334925365383548},
	{0.5873179542866175, 0.2031674267230659}, {0.7699026741943047, 0.1600783285433462},
	{0.9041172563704749, 0.1069393259953184}, {0.9815606342467192, 0.0471753363865118},
}

// integrate sums g(√(1 + k²·sin²σ)) from the start over an arc of at most π.
func (l Line) integrate(sweep float64, g func(root float64) float64) float64 {
	if l.k2 == 0 {
		return sweep * g(1)
	}
	sum := 0.0
	for _, node := range gauss {
		for _, x := range [...]float64{1 - node.at, 1 + node.at} {
			sin := degree.Sin((l.Start + x*sweep/2) * degree.PerRadian)
			sum += node.weight * g(math.Sqrt(1+l.k2*sin*sin))
		}
	}
	return sum * sweep / 2
}

// Length returns the length of an arc in equatorial radii.
func (l Line) Length(sweep float64) float64 {
	return (1 - l.f) * l.integrate(sweep, func(root float64) float64 { return root })
}

// lag returns by how many radians the longitude falls behind that on the sphere.
func (l Line) lag(sweep float64) float64 {
	return l.f * l.equator.Sin * l.integrate(sweep, func(root float64) float64 { return (2 - l.f) / (1 + (1-l.f)*root) })
}

func (l Line) after(sweep float64) Angle {
	sin, cos := math.Sincos(sweep)
	return Angle{l.origin.Sin*cos + l.origin.Cos*sin, l.origin.Cos*cos - l.origin.Sin*sin}
}

// Position returns the latitude and the difference of longitude after an arc, in degrees.
func (l Line) Position(sweep float64) (lat, dlon float64) {
	end, e := l.after(sweep), l.equator
	lat = degree.Atan2(e.Cos*end.Sin, (1-l.f)*math.Hypot(e.Sin, e.Cos*end.Cos))
	dlon = degree.Atan2(e.Sin*math.Sin(sweep), l.origin.Cos*end.Cos+e.Sin*e.Sin*l.origin.Sin*end.Sin)
	return lat, dlon - l.lag(sweep)*degree.PerRadian
}

// Course returns the true course after an arc.
func (l Line) Course(sweep float64) float64 {
	return degree.Bearing(l.equator.Sin, l.equator.Cos*l.after(sweep).Cos)
}

// Shortest returns the initial course and the arc of the shortest geodesic.
func Shortest(f, lat1, lat2, dlon float64) (course Angle, sweep float64) {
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
		first = Angle{last.Sin, -last.Cos}
	}
	return Angle{math.Copysign(first.Sin, dlon), north * first.Cos}, sweep
}

// aim solves the problem for lat1 ≤ −|lat2| and 0 ≤ dlon ≤ 180. There the
// longitude at which a line reaches lat2 rises with its course, from 0 to 180°, so
// a bracketing search cannot fail, nearly antipodal ends included.
func aim(f, lat1, lat2, dlon float64) (first, last Angle, sweep float64) {
	if lat1 > -1e-12 && dlon <= 180*(1-f) {
		return Angle{1, 0}, Angle{1, 0}, dlon * degree.Radian / (1 - f)
	}
	lat1 = min(lat1, -1e-12)
	beta1, beta2 := Reduced(f, lat1), Reduced(f, lat2)
	gain := (beta1.Sin - beta2.Sin) * (beta1.Sin + beta2.Sin) // cos²β₂ − cos²β₁
	if beta1.Cos < -beta1.Sin {
		gain = (beta2.Cos - beta1.Cos) * (beta2.Cos + beta1.Cos)
	}
	// miss tries a course and returns by how many degrees of longitude it overshoots.
	// It sets the results to those of this try.
	miss := func(course Angle) float64 {
		l := NewLine(f, lat1, course)
		northing := course.Cos * beta1.Cos
		first, last = course, Angle{l.equator.Sin / beta2.Cos, math.Sqrt(max(northing*northing+gain, 0)) / beta2.Cos}
		end := Angle{beta2.Sin, last.Cos * beta2.Cos}
		cross := max(l.origin.Cos*end.Sin-l.origin.Sin*end.Cos, 0)
		sweep = math.Atan2(cross, l.origin.Cos*end.Cos+l.origin.Sin*end.Sin)
		e := l.equator.Sin
		return degree.Atan2(e*cross, l.origin.Cos*end.Cos+e*e*l.origin.Sin*end.Sin) - l.lag(sweep)*degree.PerRadian - dlon
	}
	sin, cos := degree.Sincos(dlon)
	if sin == 0 || lat1 == -90 {
		miss(Angle{sin, cos})
		return first, last, sweep
	}
	// The course is counted from due east, where it must be known most finely.
	// Start from the sphere's, and step by secants while they stay in the bracket.
	x := math.Atan2(beta1.Sin*beta2.Cos*cos-beta1.Cos*beta2.Sin, beta2.Cos*sin)
	lo, hi := -math.Pi/2, math.Pi/2
	before, missBefore := hi, 180-dlon
	for i := range 200 {
		s, c := math.Sincos(x)
		y := miss(Angle{c, -s})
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
