package mercator

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/numeric/meridian"
)

// Earth is a figure of the Earth: a sphere or an oblate ellipsoid. Get one from
// a function of this package; the zero value is not usable.
type Earth struct {
	name, title string
	radius      float64
	flattening  float64
	meridian    *meridian.Ellipse
	table       func() *Table
}

func newEarth(name, title string, radius, inverseFlattening float64) *Earth {
	e := &Earth{name: name, title: title, radius: radius, flattening: 1 / inverseFlattening}
	e.meridian = meridian.New(e.radius, e.flattening)
	e.table = sync.OnceValue(func() *Table { return newTable(e.meridian) })
	return e
}

var (
	sphere       = newEarth("sphere", "Sphere", meridian.Mile*10800/math.Pi, math.Inf(1))
	delambre     = newEarth("delambre", "Delambre", 6377397.155, 299.1528128)
	wgs84        = newEarth("wgs84", "WGS 84", 6378137, 298.257223563)
	clarke1880   = newEarth("clarke1880", "Clarke 1880", 6378249.145, 293.465)
	clarke1866   = newEarth("clarke1866", "Clarke 1866", 6378206.4, 294.9786982)
	delambre1810 = newEarth("delambre1810", "Delambre 1810", 6376428, 311.5)
)

// Sphere is the sphere on which a minute of arc is a nautical mile.
func Sphere() *Earth { return sphere }

// Delambre is the ellipsoid of Delambre's formula as Möllinger gives it, which
// is Bessel's.
func Delambre() *Earth { return delambre }

// WGS84 is the ellipsoid of GPS, of today's charts and of today's Bowditch.
func WGS84() *Earth { return wgs84 }

// Clarke1880 is the ellipsoid of Norie's tables.
func Clarke1880() *Earth { return clarke1880 }

// Clarke1866 is the ellipsoid of older editions of Bowditch.
func Clarke1866() *Earth { return clarke1866 }

// Delambre1810 is Delambre's own ellipsoid, which is not the book's.
func Delambre1810() *Earth { return delambre1810 }

// Earths returns the named earths.
func Earths() []*Earth {
	return []*Earth{sphere, delambre, wgs84, clarke1880, clarke1866, delambre1810}
}

// NewEarth returns the ellipsoid with an equatorial radius of 1 to 1e12 metres
// and an inverse flattening of 100 or more. +Inf gives a sphere.
func NewEarth(radius, inverseFlattening float64) (*Earth, error) {
	if !(radius >= 1 && radius <= 1e12) {
		return nil, fmt.Errorf("radius %v is %w: give 1 to 1e12 metres", radius, ErrRange)
	}
	if !(inverseFlattening >= 100) {
		return nil, fmt.Errorf("inverse flattening %v is %w: give 100 or more, or inf for a sphere",
			inverseFlattening, ErrRange)
	}
	name := strconv.FormatFloat(radius, 'f', -1, 64) + ",inf"
	if finite(inverseFlattening) {
		name = strings.TrimSuffix(name, "inf") + strconv.FormatFloat(inverseFlattening, 'g', -1, 64)
	}
	return newEarth(name, name, radius, inverseFlattening), nil
}

// ParseEarth returns the earth that [Earth.String] names: sphere, delambre (or
// bessel), wgs84, clarke1880, clarke1866, delambre1810, or "A,RF" for
// [NewEarth]. Case, spaces and hyphens in a name do not matter.
func ParseEarth(name string) (*Earth, error) {
	key := strings.ToLower(strings.Join(strings.FieldsFunc(name, func(r rune) bool {
		return r == ' ' || r == '-' || r == '_'
	}), ""))
	if key == "bessel" {
		return delambre, nil
	}
	for _, e := range Earths() {
		if e.name == key {
			return e, nil
		}
	}
	a, rf, _ := strings.Cut(name, ",")
	radius, errA := strconv.ParseFloat(strings.TrimSpace(a), 64)
	inverse, errRF := strconv.ParseFloat(strings.TrimSpace(rf), 64)
	if errA != nil || errRF != nil {
		return nil, fmt.Errorf("unknown earth %.40q: use sphere, delambre, wgs84, clarke1880, "+
			"clarke1866, delambre1810, or A,RF such as 6378137,298.257", name)
	}
	return NewEarth(radius, inverse)
}

// String returns the name that [ParseEarth] reads, such as "wgs84".
func (e *Earth) String() string { return e.name }

// Title returns the name for display, such as "WGS 84".
func (e *Earth) Title() string { return e.title }

// Radius returns the equatorial radius in metres.
func (e *Earth) Radius() float64 { return e.radius }

// Flattening returns (a − b)/a, from 0 for a sphere to 1/100.
func (e *Earth) Flattening() float64 { return e.flattening }
