package projection

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// Distortion is Tissot's measure of a net at a point.
type Distortion struct {
	H, K  float64          // the scales along the meridian and along the parallel
	A, B  float64          // the indicatrix's semi-axes
	Area  float64          // a·b
	Omega mercator.Degrees // the greatest change of an angle, 2ω
}

// Distortion measures the net at a position that has an image. It reports false
// at a pole that the net draws as a line, where k is infinite.
func (m *Map) Distortion(p mercator.Position) (Distortion, bool) {
	north, east := m.shape.scales(float64(p.Lat), m.dlon(p))
	// Near a point a net is the sum of a rotation and a reflection, which scale by (a + b)/2 and (a − b)/2.
	sum, difference := math.Hypot(east.X+north.Y, east.Y-north.X), math.Hypot(east.X-north.Y, east.Y+north.X)
	if !(sum < math.Inf(1)) {
		return Distortion{}, false
	}
	return Distortion{
		H: north.Norm(), K: east.Norm(), A: (sum + difference) / 2, B: (sum - difference) / 2,
		Area: east.Cross(north), Omega: mercator.Degrees(2 * degree.Asin(difference/sum)),
	}, true
}

// square returns the scales of a net whose meridians and parallels meet at right angles.
func square(h, k float64) (north, east r2.Point) { return r2.Point{Y: h}, r2.Point{X: k} }
