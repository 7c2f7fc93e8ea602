// Package mapnet gives what one needs to draw a map's net by hand: its points, the
// book's construction table for the stereographic net, and the net true to scale.
package mapnet

import (
	"cmp"
	"errors"
	"math"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

type degrees = mercator.Degrees

// Ferro is the longitude of the old prime meridian, 20° west of Paris.
const Ferro degrees = -(17 + 39.0/60 + 46.0/3600)

// defaultRadius is the course paper's radius of the Earth, in kilometres.
const defaultRadius = 6370

// Range is the parallels or the meridians of a net, from one to another. Meridians run east.
type Range struct{ From, To degrees }

// Net is a part of a map's net, at a scale. Its longitudes, the centre's too, are
// counted from the prime meridian.
type Net struct {
	projection.Spec
	Prime      degrees // east of Greenwich
	Lats, Lons *Range  // nil follows the centre
	Step       degrees
	Scale      float64 // n of 1:n; 0 for none
	// InCentimetres gives the construction's text at the scale, and not in the book's units.
	InCentimetres bool
	Radius        float64 // of the Earth, in kilometres; 0 for the default

	// These are for the stereographic net, whose limit circle is the spec's reach.
	BookPlane bool      // through the Earth's centre, at half the scale of the tangent plane
	Inner     []degrees // for each meridian of the construction, a smaller circle to meet
	Extra     []degrees // further parallels of the construction

	m *projection.Map
}

// CountFrom counts the net's longitudes from another prime meridian. Its lines stay where they are.
func (n *Net) CountFrom(prime degrees) {
	shift := n.Prime - prime
	n.Prime, n.Center.Lon = prime, n.Center.Lon+shift
	if n.Lons != nil {
		n.Lons = &Range{n.Lons.From + shift, n.Lons.To + shift}
	}
}

// Project puts the net on a projection. Any but the stereographic drops a preset's
// plane and limit circle, which gives the book's other nets of the same land.
func (n *Net) Project(kind projection.Kind) {
	n.Kind = kind
	if kind != projection.Stereographic {
		n.BookPlane, n.Reach = false, 0
	}
}

// Locate returns a place as the net counts it. A port's longitude is from Greenwich,
// while one that was typed is from the net's prime meridian already.
func (n *Net) Locate(place ports.Place) mercator.Position {
	if place.Name != "" {
		place.Lon -= n.Prime
	}
	return place.Position
}

const maxPoints = 200_000

// Settle checks the net and fills in what follows from its centre.
func (n *Net) Settle() (err error) {
	if n.Kind != projection.Stereographic && (n.BookPlane || n.Reach != 0) {
		return errors.New("the book's plane and the limit circle belong to the stereographic net")
	}
	if n.Reach > 120 {
		return errors.New("the limit circle is at most 120° from the centre")
	}
	if n.m, err = projection.New(n.Spec); err != nil {
		return err
	}
	n.Step = cmp.Or(n.Step, 10)
	half := cmp.Or(n.Reach, min(3*n.Step, 60))
	if n.Lats == nil {
		n.Lats = &Range{n.round(max(n.Center.Lat-half, -90), math.Ceil), n.round(min(n.Center.Lat+half, 90), math.Floor)}
	}
	if n.Lons == nil {
		wide := n.halfWidth(half)
		n.Lons = &Range{n.round(n.Center.Lon-wide, math.Ceil), n.round(n.Center.Lon+wide, math.Floor)}
	}
	n.Lats = &Range{min(n.Lats.From, n.Lats.To), max(n.Lats.From, n.Lats.To)}
	if n.Lons.To < n.Lons.From {
		n.Lons = &Range{n.Lons.From, n.Lons.To + 360}
	}
	parallels := (n.Lats.To-n.Lats.From)/n.Step + 1
	meridians := (n.Lons.To-n.Lons.From)/n.Step + 1
	if parallels*meridians > maxPoints {
		return errors.New("the net would have over 200,000 points: give a greater step or a smaller range")
	}
	return nil
}

// halfWidth returns how far east and west a net reaches that goes so far north and south.
// A Plane net has the meridians that cross a circle of that radius: all, if it holds a pole.
func (n *Net) halfWidth(halfHeight degrees) degrees {
	if n.Kind.Family() != projection.Plane {
		return min(halfHeight*4/3, 180)
	}
	sin := degree.Sin(float64(halfHeight)) / degree.Cos(float64(n.Center.Lat))
	if sin < 1 && halfHeight < 90 {
		return degrees(degree.Asin(sin))
	}
	return 180
}

// round returns the multiple of the step above or below an angle, ignoring a float's last digits.
func (n *Net) round(x degrees, way func(float64) float64) degrees {
	return n.Step * degrees(way(math.Round(float64(x/n.Step)*1e9)/1e9))
}

// lines returns the angles in a range, a step apart, cleared of rounding errors.
func (n *Net) lines(r *Range) (lines []degrees) {
	for k := degrees(0); r.From+k*n.Step <= r.To+1e-9; k++ {
		lines = append(lines, degrees(math.Round(float64(r.From+k*n.Step)*36e10)/36e10))
	}
	return lines
}

// plane returns the scale of the net's plane, with that of the tangent plane as 1.
func (n *Net) plane() float64 {
	if n.BookPlane {
		return 0.5
	}
	return 1
}

// centimetres returns the length on paper of one unit of the tables, or 0 without a scale.
// On the book's plane the scale is the book's: the radius of the limit circle is true to its arc.
func (n *Net) centimetres() float64 {
	if n.Scale == 0 {
		return 0
	}
	radius := cmp.Or(n.Radius, defaultRadius)
	if n.BookPlane && n.Reach != 0 {
		const bookRadius = 15 * 7.407407 * degree.PerRadian // a degree is 15 geographical miles
		radius = cmp.Or(n.Radius, bookRadius) * float64(n.Reach) * degree.Radian / degree.Tan(float64(n.Reach)/2)
	}
	return radius * 1e5 / n.Scale
}
