package projection

import (
	"cmp"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// mercatorChart is the conformal cylinder: y is the meridional parts.
type mercatorChart struct {
	earth *mercator.Earth
	table *mercator.Table
}

const radiansPerMinute = degree.Radian / 60

func newMercator(s Spec) (shape, error) {
	earth := cmp.Or(s.Earth, mercator.Sphere())
	return &mercatorChart{earth, earth.Table()}, nil
}

func (m *mercatorChart) forward(lat, dlon float64) (r2.Point, bool) {
	parts, err := m.earth.Parts(mercator.Degrees(lat))
	return r2.Point{X: dlon * degree.Radian, Y: float64(parts) * radiansPerMinute}, err == nil
}

// plot is the fast forward: it reads the table, and stops just short of the poles.
func (m *mercatorChart) plot(lat, dlon float64) r2.Point {
	parts, _ := m.table.Parts(mercator.Degrees(min(max(lat, -89.99999), 89.99999)))
	return r2.Point{X: dlon * degree.Radian, Y: float64(parts) * radiansPerMinute}
}

func (m *mercatorChart) inverse(p r2.Point) (lat, dlon float64) {
	found, _ := m.earth.Latitude(mercator.Minutes(p.Y / radiansPerMinute)) // fails only on NaN
	return float64(found), p.X * degree.PerRadian
}

func (m *mercatorChart) scales(lat, _ float64) (north, east r2.Point) {
	return square(1/degree.Cos(lat), 1/degree.Cos(lat))
}
