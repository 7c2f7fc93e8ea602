package projection

import (
	"errors"
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// albers is the equal-area cone with two true parallels:
//
//	n = (sin φ₁ + sin φ₂)/2,  n·r = √(1 + sin φ₁·sin φ₂ − 2n·sin φ),  angle n·Δλ
//
// With the apex in the south, n and r are negative.
type albers struct{ n, c float64 }

func newAlbers(s Spec) (shape, error) {
	if s.Parallels == nil {
		s.Parallels = albersParallels(s.Center.Lat)
	}
	return newCone(float64(s.Parallels[0]), float64(s.Parallels[1]))
}

// albersParallels lie 15° to either side of the centre, as far as that makes a cone.
func albersParallels(center mercator.Degrees) []mercator.Degrees {
	middle := mercator.Degrees(math.Copysign(min(max(math.Abs(float64(center)), 10), 75), float64(center)))
	return []mercator.Degrees{middle - 15, middle + 15}
}

func newCone(lat1, lat2 float64) (shape, error) {
	sin1, sin2 := degree.Sin(lat1), degree.Sin(lat2)
	if math.Abs(sin1+sin2) < 1e-6 {
		return nil, errors.New("parallels as far north as south of the equator make no cone: " +
			"move one, or use lambert-cylindrical")
	}
	return albers{(sin1 + sin2) / 2, 1 + sin1*sin2}, nil
}

func (a albers) polar(lat, dlon float64) (radius, angle float64) {
	return math.Sqrt(max(a.c-2*a.n*degree.Sin(lat), 0)) / a.n, a.n * dlon
}

func (a albers) forward(lat, dlon float64) (r2.Point, bool) {
	radius, angle := a.polar(lat, dlon)
	sin, cos := degree.Sincos(angle)
	return r2.Point{X: radius * sin, Y: -radius * cos}, true
}

func (a albers) inverse(p r2.Point) (lat, dlon float64) {
	return arcsine((a.c - a.n*a.n*p.Dot(p)) / (2 * a.n)), degree.Atan2(a.n*p.X, -a.n*p.Y) / a.n
}

func (a albers) scales(lat, _ float64) (north, east r2.Point) {
	radius, _ := a.polar(lat, 0)
	k := a.n * radius / degree.Cos(lat)
	if math.Abs(radius) < 1e-7 { // at an apex that is the pole
		k = math.Sqrt(math.Abs(a.n))
	}
	return square(1/k, k)
}
