package projection

import (
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// lambertCylindrical is the equal-area cylinder: x = Δλ, y = sin φ.
type lambertCylindrical struct{}

func newLambertCylindrical(Spec) (shape, error) { return lambertCylindrical{}, nil }

func (lambertCylindrical) forward(lat, dlon float64) (r2.Point, bool) {
	return r2.Point{X: dlon * degree.Radian, Y: degree.Sin(lat)}, true
}

func (lambertCylindrical) inverse(p r2.Point) (lat, dlon float64) {
	return arcsine(p.Y), p.X * degree.PerRadian
}

func (lambertCylindrical) scales(lat, _ float64) (north, east r2.Point) {
	return square(degree.Cos(lat), 1/degree.Cos(lat))
}
