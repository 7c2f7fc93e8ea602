// Package water has the lines and the sea room by which routes are judged. It works on the sphere
// whose minute is a mile, with points as package coast has them.
package water

import (
	"math"

	"github.com/golang/geo/r2"
	"github.com/golang/geo/r3"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// EarthMiles is the sphere's radius.
const EarthMiles = 60 * degree.PerRadian

// Vector returns a point on the unit sphere.
func Vector(p r2.Point) r3.Vector {
	sinLat, cosLat := degree.Sincos(p.Y)
	sinLon, cosLon := degree.Sincos(p.X)
	return r3.Vector{X: cosLat * cosLon, Y: cosLat * sinLon, Z: sinLat}
}

// Arc returns the miles between two points on the unit sphere.
func Arc(a, b r3.Vector) float64 { return 2 * EarthMiles * math.Asin(min(a.Sub(b).Norm()/2, 1)) }

// Miles returns the great circle's distance between two points.
func Miles(a, b r2.Point) float64 { return Arc(Vector(a), Vector(b)) }

// GreatCircle returns the shortest line between two points that are no antipodes.
func GreatCircle(from, to r2.Point) coast.Line {
	a, b := Vector(from), Vector(to)
	miles, toward := Arc(a, b), a.Cross(b).Cross(a).Normalize()
	return coast.Line{Miles: miles, From: from, To: to, At: func(share float64) r2.Point {
		sin, cos := degree.Sincos(share * miles / 60)
		v := a.Mul(cos).Add(toward.Mul(sin))
		return r2.Point{X: degree.Atan2(v.Y, v.X), Y: degree.Atan2(v.Z, math.Sqrt(v.X*v.X+v.Y*v.Y))}
	}}
}

// stretched returns a latitude on Mercator's chart, in degrees.
func stretched(lat float64) float64 {
	sin, cos := degree.Sincos(min(max(lat, -89.999), 89.999))
	return degree.PerRadian * math.Log((1+sin)/cos)
}

// Rhumb returns the rhumb line between two points, the short way.
func Rhumb(from, to r2.Point) coast.Line {
	dlat, dlon := to.Y-from.Y, degree.Diff(from.X, to.X)
	start := stretched(from.Y)
	rise, shrink := stretched(to.Y)-start, degree.Cos(from.Y)
	isLevel := math.Abs(dlat) < 1e-6
	if !isLevel {
		shrink = dlat / rise
	}
	return coast.Line{Miles: 60 * math.Sqrt(dlat*dlat+shrink*dlon*shrink*dlon), From: from, To: to, At: func(share float64) r2.Point {
		lat := from.Y + share*dlat
		if !isLevel {
			share = (stretched(lat) - start) / rise
		}
		return r2.Point{X: from.X + share*dlon, Y: lat}
	}}
}

// Offset returns the miles east and north from a point to one near it.
func Offset(from, to r2.Point) r2.Point {
	scale := coast.Scale(from)
	return r2.Point{X: degree.Diff(from.X, to.X) * scale.X, Y: (to.Y - from.Y) * scale.Y}
}

// Moved returns the point that lies a few miles east and north of another.
func Moved(p, miles r2.Point) r2.Point {
	scale := coast.Scale(p)
	return r2.Point{X: degree.Wrap180(p.X + miles.X/scale.X), Y: min(max(p.Y+miles.Y/scale.Y, -90), 90)}
}

// Tenths is the number of tenths of a minute in a degree.
const Tenths = 600

// Rounded returns a point to a tenth of a minute, as a navigator writes it.
func Rounded(p r2.Point) r2.Point {
	return r2.Point{X: math.Round(degree.Wrap180(p.X)*Tenths) / Tenths, Y: math.Round(p.Y*Tenths) / Tenths}
}
