package mercator

import (
	"errors"
	"fmt"
	"math"

	"github.com/golang/geo/s2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Degrees is an angle: a latitude, a longitude, a difference of them or a course.
type Degrees float64

// Minutes is a length on the chart in minutes of the equator, the unit of
// meridional parts.
type Minutes float64

// ErrRange is wrapped by the error for an argument that is out of range or not
// a number.
var ErrRange = errors.New("out of range")

// Position is a place on the Earth.
type Position struct {
	Lat Degrees // in [-90, 90], north positive
	Lon Degrees // east positive; results lie in [-180, 180]
}

// PositionFromLatLng converts from golang/geo's radians, to within 2 ulp.
func PositionFromLatLng(p s2.LatLng) Position {
	return Position{Degrees(p.Lat.Degrees()), Degrees(p.Lng.Degrees())}
}

// LatLng converts to golang/geo's radians, to within 2 ulp.
func (p Position) LatLng() s2.LatLng {
	return s2.LatLngFromDegrees(float64(p.Lat), float64(p.Lon))
}

// Point is a place on a Mercator chart: X east of the central meridian and Y
// north of the equator.
type Point struct{ X, Y Minutes }

// Project returns the place of p on the chart about the given central meridian.
// X lies in [-10800, 10800]; Y is as exact as [Earth.Parts]. A pole has no place.
func (e *Earth) Project(p Position, central Degrees) (Point, error) {
	if !finite(float64(p.Lon - central)) {
		return Point{}, fmt.Errorf("longitude %v from meridian %v is %w", p.Lon, central, ErrRange)
	}
	y, err := e.Parts(p.Lat)
	if err != nil {
		return Point{}, err
	}
	return Point{Minutes(60 * degree.Wrap180(float64(p.Lon-central))), y}, nil
}

// Unproject is the inverse of [Earth.Project], to within 1e-13°. X may lie any
// number of turns from the central meridian.
func (e *Earth) Unproject(p Point, central Degrees) (Position, error) {
	lon := float64(central) + float64(p.X)/60
	if !finite(lon) {
		return Position{}, fmt.Errorf("x %v from meridian %v is %w", p.X, central, ErrRange)
	}
	lat, err := e.Latitude(p.Y)
	if err != nil {
		return Position{}, err
	}
	return Position{lat, Degrees(degree.Wrap180(lon))}, nil
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
