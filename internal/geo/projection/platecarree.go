package projection

import (
	"errors"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// plateCarree is the plane chart: x = Δλ·cos φ₀, y = φ.
type plateCarree struct{ cos float64 }

func newPlateCarree(s Spec) (shape, error) {
	cos := degree.Cos(s.trueParallel())
	if cos == 0 {
		return nil, errors.New("a plane chart cannot be true at a pole: give a centre or a parallel off it")
	}
	return plateCarree{cos}, nil
}

func (c plateCarree) forward(lat, dlon float64) (r2.Point, bool) {
	return r2.Point{X: dlon * c.cos, Y: lat}.Mul(degree.Radian), true
}

func (c plateCarree) inverse(p r2.Point) (lat, dlon float64) {
	return p.Y * degree.PerRadian, p.X * degree.PerRadian / c.cos
}

func (c plateCarree) scales(lat, _ float64) (north, east r2.Point) {
	return square(1, c.cos/degree.Cos(lat))
}
