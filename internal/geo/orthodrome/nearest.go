package orthodrome

import (
	"github.com/kurs-nav/kurs/internal/numeric/geodesic"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Nearest returns the point of an arc on an earth that lies nearest a position.
func (a Arc) Nearest(earth *mercator.Earth, position mercator.Position) loxodrome.Approach {
	track := geodesic.Track{Flattening: earth.Flattening(), Length: a.sweep, At: func(share float64) geodesic.Point {
		at := a.At(share)
		return geodesic.Point{Lat: float64(at.Lat), Lon: float64(at.Lon), Course: a.line.Course(share * a.sweep)}
	}}
	share, offset := track.Nearest(float64(position.Lat), float64(position.Lon))
	miles := earth.Radius() / 1852
	return loxodrome.Approach{
		At: a.At(share), Run: loxodrome.Miles(miles * a.line.Length(share*a.sweep)), Cross: loxodrome.Miles(miles * offset),
	}
}
