package projection

import (
	"errors"
	"fmt"
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// Spec chooses a net.
type Spec struct {
	Kind   Kind
	Center mercator.Position
	// Parallels are true to length: two for Albers, one for the plane chart,
	// Lambert's cone and Bonne. Without them they follow the centre.
	Parallels []mercator.Degrees
	// Earth gives Mercator's chart its meridional parts; nil is the sphere.
	Earth *mercator.Earth
	// Reach is how far from the centre a Plane net is drawn; 0 is as far as is useful.
	Reach mercator.Degrees
}

func (s Spec) trueParallel() float64 {
	if len(s.Parallels) > 0 {
		return float64(s.Parallels[0])
	}
	return float64(s.Center.Lat)
}

// Map is a net about a centre. Points are measured from the centre's image, in radii of the Earth.
type Map struct {
	Spec
	shape  shape
	origin r2.Point
}

// ErrNoImage is wrapped by the error for a point that a net cannot show.
var ErrNoImage = errors.New("has no image")

// New returns a map, or says why the parallels or the centre make none.
func New(s Spec) (*Map, error) {
	if want := kinds[s.Kind].parallels; len(s.Parallels) != 0 && len(s.Parallels) != want {
		return nil, fmt.Errorf("%s takes %s, not %d", s.Kind, notation.Count(want, "true parallel"), len(s.Parallels))
	}
	shape, err := kinds[s.Kind].make(s)
	if err != nil {
		return nil, err
	}
	m := &Map{Spec: s, shape: shape}
	if plane, ok := shape.(*azimuthal); ok {
		m.Reach = mercator.Degrees(plane.reach)
	}
	m.origin, err = m.Forward(s.Center)
	return m, err
}

func (m *Map) dlon(p mercator.Position) float64 { return degree.Wrap180(float64(p.Lon - m.Center.Lon)) }

// Forward returns the image of a position.
func (m *Map) Forward(p mercator.Position) (r2.Point, error) {
	image, ok := m.shape.forward(float64(p.Lat), m.dlon(p))
	if !ok {
		why := "the poles lie infinitely far out"
		if plane, ok := m.shape.(*azimuthal); ok {
			why = plane.limit
		}
		return r2.Point{}, fmt.Errorf("%s %w on the %s net: %s", notation.FormatPosition(p), ErrNoImage, m.Kind, why)
	}
	return image.Sub(m.origin), nil
}

// Inverse returns the position that has an image, or false for a point off the map.
func (m *Map) Inverse(p r2.Point) (mercator.Position, bool) {
	lat, dlon := m.shape.inverse(p.Add(m.origin))
	const slack = 1e-9
	if !(math.Abs(lat) <= 90+slack && math.Abs(dlon) <= 180+slack) {
		return mercator.Position{}, false
	}
	return mercator.Position{
		Lat: mercator.Degrees(min(max(lat, -90), 90)),
		Lon: mercator.Degrees(degree.Wrap180(float64(m.Center.Lon) + dlon)),
	}, true
}

// Plot is Forward for drawing, with the longitude counted from the central
// meridian. It never fails: a point beyond the map's reach is put on its edge,
// and inside is then false.
func (m *Map) Plot(lat, dlon float64) (p r2.Point, inside bool) {
	switch shape := m.shape.(type) {
	case *azimuthal:
		return shape.plot(lat, dlon)
	case *mercatorChart:
		return shape.plot(lat, dlon).Sub(m.origin), true
	}
	p, _ = m.shape.forward(lat, dlon)
	return p.Sub(m.origin), true
}

// TrueParallels returns the parallels that were chosen, or taken from the centre, to be true to length.
func (m *Map) TrueParallels() []mercator.Degrees {
	switch n := kinds[m.Kind].parallels; {
	case n == 0 || m.Parallels != nil:
		return m.Parallels
	case n == 1:
		return []mercator.Degrees{m.Center.Lat}
	}
	return albersParallels(m.Center.Lat)
}

// Radius returns the radius of the circle that bounds a Plane net.
func (m *Map) Radius() float64 {
	if plane, ok := m.shape.(*azimuthal); ok {
		return plane.edge
	}
	return 0
}

// Polar returns, on a Cone net, the radius of a position's parallel and the
// position's angle from the central meridian, seen from the apex.
func (m *Map) Polar(p mercator.Position) (radius float64, angle mercator.Degrees, ok bool) {
	cone, ok := m.shape.(interface {
		polar(lat, dlon float64) (radius, angle float64)
	})
	if !ok {
		return 0, 0, false
	}
	radius, turn := cone.polar(float64(p.Lat), m.dlon(p))
	radius = math.Abs(radius)
	angle = mercator.Degrees(math.Copysign(turn, m.dlon(p)) + 0) // adding 0 turns -0 into 0
	const straight = 1e9                                         // a parallel of this radius has no apex to speak of
	return radius, angle, radius < straight
}

// arcsine is NaN off the map, where degree.Asin would give a pole.
func arcsine(x float64) float64 {
	if math.Abs(x) > 1+1e-12 {
		return math.NaN()
	}
	return degree.Asin(x)
}
