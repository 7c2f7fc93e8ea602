// Package plotsheet draws blank plotting sheets: a graduated border, a grid and a compass rose,
// in true millimetres, for pencil, protractor and dividers.
package plotsheet

import (
	"cmp"
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/mercator"
)

// The measures of a sheet, in millimetres.
const (
	width     = 170 // inside the border
	margin    = 8   // for the border and its figures
	clearance = 8   // between the plot and the border
	minTick   = 0.8 // between two marks of a scale
)

// scales are the millimetres that a minute or a mile can have, in each power of ten. They are so
// few that the size of a sheet does not tell the size of the plot.
var scales = []float64{8, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1}

// Sheet is a plotting sheet. Its plane counts in minutes of longitude and meridional parts or,
// if it has no place on the Earth, in miles.
type Sheet struct {
	earth  *mercator.Earth // nil if it has no place
	corner r2.Point        // the south-western one
	scale  float64         // millimetres in a unit of the plane
	height float64
}

// For returns the sheet, so many millimetres high, on which a scene can be plotted at the largest scale.
// A scene without a graticule gets a sheet in miles, with a point to start from. The offset, from 0 to 1
// each way, says where in the spare room the plot lies, so that the sheet does not point to the answer.
func For(scene *chart.Scene, height float64, offset r2.Point) Sheet {
	s := Sheet{height: height}
	var points []r2.Point
	if scene.NoGraticule {
		points = pointsInMiles(scene)
	} else {
		s.earth = cmp.Or(scene.Earth, mercator.Sphere())
		points = s.pointsOnChart(scene)
	}
	extent := r2.RectFromPoints(points...)
	room := r2.Point{X: width - 2*clearance, Y: height - 2*clearance}
	s.scale = scaleBelow(min(room.X/extent.X.Length(), room.Y/extent.Y.Length()))
	spare := room.Mul(1 / s.scale).Sub(extent.Size())
	s.corner = r2.Point{
		X: extent.X.Lo - offset.X*spare.X - clearance/s.scale,
		Y: extent.Y.Lo - offset.Y*spare.Y - clearance/s.scale,
	}
	return s
}

func scaleBelow(limit float64) float64 {
	const largest = 40
	limit = min(limit, largest)
	power := math.Pow10(int(math.Floor(math.Log10(limit))))
	for _, scale := range scales {
		if scale*power <= limit {
			return scale * power
		}
	}
	return power
}

func positionsOf(scene *chart.Scene) (positions []mercator.Position) {
	for _, line := range scene.Lines {
		positions = append(positions, line.From, line.To)
	}
	for _, mark := range scene.Marks {
		positions = append(positions, mark.At)
	}
	return positions
}

// pointsOnChart returns a scene's positions, with longitudes that run on past 180°.
func (s Sheet) pointsOnChart(scene *chart.Scene) (points []r2.Point) {
	positions := positionsOf(scene)
	for _, p := range positions {
		first := float64(positions[0].Lon)
		lon := first + degree.Diff(first, float64(p.Lon))
		points = append(points, r2.Point{X: 60 * lon, Y: s.parts(60 * float64(p.Lat))})
	}
	return points
}

// pointsInMiles returns a scene's positions east and north of its first. Since a student may
// lay off the lines in another order, it adds where each would end if it came first.
func pointsInMiles(scene *chart.Scene) (points []r2.Point) {
	between := func(from, to mercator.Position) r2.Point {
		east := degree.Diff(float64(from.Lon), float64(to.Lon)) * degree.Cos(float64(from.Lat))
		return r2.Point{X: east, Y: float64(to.Lat - from.Lat)}.Mul(60)
	}
	positions := positionsOf(scene)
	for _, p := range positions {
		points = append(points, between(positions[0], p))
	}
	for _, line := range scene.Lines {
		points = append(points, between(line.From, line.To))
	}
	return points
}

// parts returns the meridional parts of a latitude in minutes.
func (s Sheet) parts(minutes float64) float64 {
	const lastLatitude = 89.9
	parts, _ := s.earth.Parts(mercator.Degrees(min(max(minutes/60, -lastLatitude), lastLatitude))) // it is off the pole
	return float64(parts)
}

// latitude is the inverse of parts.
func (s Sheet) latitude(parts float64) float64 {
	lat, _ := s.earth.Latitude(mercator.Minutes(parts)) // any finite parts have one
	return 60 * float64(lat)
}

// x and y return the millimetres of the plane's coordinates, from the top left corner.
func (s Sheet) x(east float64) float64  { return (east - s.corner.X) * s.scale }
func (s Sheet) y(north float64) float64 { return s.height - (north-s.corner.Y)*s.scale }

// Mile returns the millimetres of a mile in the middle of the sheet.
func (s Sheet) Mile() float64 {
	if s.earth == nil {
		return s.scale
	}
	middle := s.latitude(s.corner.Y + s.height/2/s.scale)
	return s.scale / degree.Cos(middle/60)
}
