package projection

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// bonne has concentric parallels, true in length and in spacing:
//
//	r = cot φ₁ + φ₁ − φ,  angle Δλ·cos φ/r
//
// With the apex in the south r is negative. At φ₁ = 0 the parallels are straight.
type bonne struct{ apex float64 } // the radius of the equator

func newBonne(s Spec) (shape, error) {
	lat := s.trueParallel()
	if math.Abs(lat) < 1e-9 {
		lat = 1e-9
	}
	return bonne{1/degree.Tan(lat) + lat*degree.Radian}, nil
}

func (b bonne) polar(lat, dlon float64) (radius, angle float64) {
	radius = b.apex - lat*degree.Radian
	if math.Abs(radius) < 1e-12 {
		return 0, math.Copysign(1, b.apex) * dlon
	}
	return radius, dlon * degree.Cos(lat) / radius
}

// forward measures y from the equator, since the apex can lie very far out.
func (b bonne) forward(lat, dlon float64) (r2.Point, bool) {
	radius, angle := b.polar(lat, dlon)
	sin, cos := degree.Sincos(angle / 2)
	return r2.Point{X: 2 * radius * sin * cos, Y: lat*degree.Radian + 2*radius*sin*sin}, true
}

func (b bonne) inverse(p r2.Point) (lat, dlon float64) {
	sense := math.Copysign(1, b.apex)
	radius := sense * math.Hypot(p.X, b.apex-p.Y)
	lat = (2*b.apex*p.Y - p.Dot(p)) / (b.apex + radius) * degree.PerRadian
	if math.Abs(math.Abs(lat)-90) < 1e-9 && math.Abs(p.X) < 1e-9 {
		return lat, 0
	}
	return lat, radius * degree.Atan2(sense*p.X, sense*(b.apex-p.Y)) / degree.Cos(lat)
}

func (b bonne) scales(lat, dlon float64) (north, east r2.Point) {
	_, angle := b.polar(lat, dlon)
	return r2.Point{X: (angle - dlon*degree.Sin(lat)) * degree.Radian, Y: 1}, r2.Point{X: 1}
}
