package mercator

import (
	"fmt"
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

const minutesPerRadian = 10800 / math.Pi

// Parts returns the meridional parts of a latitude in (-90, 90), negative in the
// south, with a relative error below 2e-15. It is Delambre's formula (XLVI)
// summed in full:
//
//	M = 10800/π · (ln tan(45° + φ/2) − e·atanh(e·sin φ))
func (e *Earth) Parts(lat Degrees) (Minutes, error) {
	if !offPole(lat) {
		return 0, noParts(lat)
	}
	_, parts := e.meridian.Span(0, float64(lat), float64(lat))
	return Minutes(60 * parts), nil
}

// Latitude returns the latitude that has the given finite parts, to within
// 1e-13° (1e-12° at the greatest flattening).
func (e *Earth) Latitude(parts Minutes) (Degrees, error) {
	if !finite(float64(parts)) {
		return 0, fmt.Errorf("meridional parts of %v are %w", parts, ErrRange)
	}
	return Degrees(e.meridian.AfterParts(0, float64(parts)/60)), nil
}

// SeriesParts returns the parts of a latitude in (-90, 90) by the first three
// terms of Delambre's series (XLVIa). On the named earths they lie within
// 0.0003′ of [Earth.Parts].
//
//	M = 10800/π · (ln tan(45° + φ/2) − e²·sin φ − e⁴·sin³φ/3)
func (e *Earth) SeriesParts(lat Degrees) (Minutes, error) {
	parts, err := sphere.Parts(lat)
	if err != nil {
		return 0, err
	}
	e2, sin := e.flattening*(2-e.flattening), degree.Sin(float64(lat))
	return parts - Minutes(minutesPerRadian*e2*sin*(1+e2*sin*sin/3)), nil
}

// SecantParts returns the parts of a latitude in (-90, 90) by the book's secant
// approximation (XLIII): each step of n minutes from φ adds n·sec φ, or on an
// ellipsoid n times the slope of its parts at φ. The step is at least a second
// of arc, and the cost grows with the number of steps. The sum falls short of
// [Earth.Parts] by about n·(sec φ − 1)/2.
func (e *Earth) SecantParts(lat, step Degrees) (Minutes, error) {
	if !offPole(lat) {
		return 0, noParts(lat)
	}
	if !(step >= 0.9999/3600 && step <= 90) {
		return 0, fmt.Errorf("a step of %v° is %w: give 1″ to 90°", step, ErrRange)
	}
	end, n, sum := math.Abs(float64(lat)), float64(step), 0.0
	for k := 0.0; k*n < end; k++ {
		sum += min(n, end-k*n) * e.meridian.Slope(k*n)
	}
	return Minutes(math.Copysign(60*sum, float64(lat))), nil
}

func offPole(lat Degrees) bool { return math.Abs(float64(lat)) < 90 }

func noParts(lat Degrees) error {
	return fmt.Errorf("latitude %v° is %w: meridional parts are finite only between the poles", lat, ErrRange)
}
