package meridian

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file measures the zone between the equator and a parallel. With s = sin φ,
// its area in a radian of longitude is
//
//	b²·Σ aₖ·s^(2k+1) = b²·(A·s − s·(1 − s²)·P(s²)),  aₖ = e^2k·(k+1)/(2k+1),  A = Σ aₖ
//
// The first term has a closed integral over the parts, and the second a smooth one.

// Zones measures the zones of one earth.
type Zones struct {
	Hemisphere float64 // in square miles

	ellipse *Ellipse
	excess  [10]float64 // the coefficients of P/A, the lowest first
}

// Zones returns the zones of the meridian's earth.
func (e *Ellipse) Zones() Zones {
	z := Zones{ellipse: e}
	tail := 0.0
	for k := len(z.excess); k > 0; k-- {
		tail += math.Pow(e.e2, float64(k)) * float64(k+1) / float64(2*k+1)
		z.excess[k-1] = tail
	}
	for k := range z.excess {
		z.excess[k] /= 1 + tail
	}
	radius := e.equatorial * degree.PerRadian
	z.Hemisphere = 2 * math.Pi * radius * radius * (1 - e.e2) * (1 + tail)
	return z
}

func (z *Zones) excessAt(sinSquared float64) (sum float64) {
	for k := len(z.excess) - 1; k >= 0; k-- {
		sum = sum*sinSquared + z.excess[k]
	}
	return sum
}

// Mean returns the zone as a share of the hemisphere, negative in the south,
// averaged over the longitudes of a rhumb line from lat1 to lat2.
func (z *Zones) Mean(lat1, lat2 float64) float64 {
	if math.Abs(lat1) >= math.Abs(lat2) {
		lat1, lat2 = lat2, lat1
	}
	if math.Abs(lat2) == 90 { // all the longitude is made at the pole
		return lat2 / 90
	}
	sin1, cos1 := degree.Sincos(lat1)
	if math.Abs(lat2-lat1) < 1e-100 {
		return sin1 * (1 - cos1*cos1*z.excessAt(sin1*sin1))
	}
	sin2, cos2 := degree.Sincos(lat2)
	e2 := z.ellipse.e2
	rise := (sin1*cos2 + cos1*sin2) * degree.Sin(lat2-lat1) // of s²
	closed := math.Log1p(rise/(cos2*cos2)) + math.Log1p(-e2*rise/(1-e2*sin1*sin1))

	smooth := 0.0
	for _, node := range threePoints {
		sinSquared := sin1*sin1 + node.at*rise
		smooth += node.weight * z.excessAt(sinSquared) / (1 - e2*sinSquared)
	}
	_, parts := z.ellipse.Span(lat1, lat2, lat2-lat1)
	return (closed - (1-e2)*rise*smooth) / (2 * parts * degree.Radian)
}

// threePoints is Gauss's rule from 0 to 1.
var threePoints = [...]struct{ at, weight float64 }{
	{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18},
}
