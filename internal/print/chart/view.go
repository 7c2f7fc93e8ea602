package chart

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// View is the part of a map that a chart shows.
type View struct {
	Size
	Map    *projection.Map
	Middle r2.Point // the point of the map in the middle of the chart
	Scale  float64  // radii of the Earth in a dot
}

const (
	// finestScale is about 5 m a dot.
	finestScale = 8e-7
	// mercatorEdge is where the world ends on a Mercator chart, unless a track goes farther.
	mercatorEdge = 82
)

// worldOutline returns the edge of a map. Mercator's ends at the given latitude.
func worldOutline(m *projection.Map, edge float64) []r2.Point {
	var ring []r2.Point
	if m.Kind.Family() == projection.Plane {
		for angle := 0.0; angle < 360; angle++ {
			sin, cos := degree.Sincos(angle)
			ring = append(ring, r2.Point{X: sin, Y: cos}.Mul(m.Radius()))
		}
		return ring
	}
	if m.Kind != projection.Mercator {
		edge = 90
	}
	// Go up the western edge and along the top, and then the same turned about the centre.
	for _, sense := range [...]float64{1, -1} {
		for step := 0.0; step < 360; step++ {
			lat, dlon := edge*(step/90-1), -180.0
			if step > 180 {
				lat, dlon = edge, 2*(step-270)
			}
			p, _ := m.Plot(sense*lat, sense*dlon)
			ring = append(ring, p)
		}
	}
	return ring
}

// dot returns the place on the chart of a point of the map.
func (v *View) dot(p r2.Point) r2.Point {
	return r2.Point{X: float64(v.Cols) + (p.X-v.Middle.X)/v.Scale, Y: float64(2*v.Rows) - (p.Y-v.Middle.Y)/v.Scale}
}

// point is the inverse of dot.
func (v *View) point(dot r2.Point) r2.Point {
	return r2.Point{X: v.Middle.X + (dot.X-float64(v.Cols))*v.Scale, Y: v.Middle.Y - (dot.Y-float64(2*v.Rows))*v.Scale}
}

func cellMiddle(col, row int) r2.Point { return r2.Point{X: float64(2*col + 1), Y: float64(4*row + 2)} }

func (v *View) positionAt(dot r2.Point) (mercator.Position, bool) {
	p := v.point(dot)
	if v.Map.Kind.Family() == projection.Plane && p.Norm() > v.Map.Radius() {
		return mercator.Position{}, false
	}
	return v.Map.Inverse(p)
}

// Position returns what a cell shows, or false if it is off the map.
func (v View) Position(col, row int) (mercator.Position, bool) {
	return v.positionAt(cellMiddle(col, row))
}

// locate returns the place of a position, and whether the chart shows it.
func (v *View) locate(p mercator.Position) (r2.Point, bool) {
	image, inside := v.Map.Plot(float64(p.Lat), degree.Wrap180(float64(p.Lon-v.Map.Center.Lon)))
	dot := v.dot(image)
	return dot, inside && v.shows(dot)
}

func (v *View) shows(dot r2.Point) bool {
	return dot.X >= 0 && dot.Y >= 0 && dot.X < float64(2*v.Cols) && dot.Y < float64(4*v.Rows)
}

// Cell returns the cell of a position, and whether the chart shows it.
func (v View) Cell(p mercator.Position) (col, row int, shown bool) {
	dot, shown := v.locate(p)
	return int(math.Floor(dot.X / 2)), int(math.Floor(dot.Y / 4)), shown
}

// hidden returns how many of a scene's marks lie beyond the edge of the map itself.
func (v View) hidden(s *Scene) (hidden int) {
	for _, m := range s.Marks {
		_, inside := v.Map.Plot(float64(m.At.Lat), degree.Wrap180(float64(m.At.Lon-v.Map.Center.Lon)))
		if !inside && m.Symbol != Hazard && m.Symbol != Bare && v.Map.Kind.Family() == projection.Plane {
			hidden++
		}
	}
	return hidden
}

// Pan moves the view by cells, to the right and down. A cylinder turns, so that it never ends.
func (v View) Pan(cols, rows int) View {
	v.Middle = v.Middle.Add(r2.Point{X: float64(2 * cols), Y: float64(-4 * rows)}.Mul(v.Scale))
	return v.settled()
}

// Zoom magnifies the view by a factor about a cell, within limits.
func (v View) Zoom(factor float64, col, row int) View {
	world, size := r2.RectFromPoints(worldOutline(v.Map, mercatorEdge)...).Size(), v.dots()
	fixed, scale := v.point(cellMiddle(col, row)), v.Scale
	v.Scale = min(max(scale/factor, finestScale), max(world.X/size.X, world.Y/size.Y, scale))
	v.Middle = fixed.Add(v.Middle.Sub(fixed).Mul(v.Scale / scale))
	return v.settled()
}

// settled turns a cylinder so that its seam is opposite the middle, and keeps the middle on the map.
func (v View) settled() View {
	world := r2.RectFromPoints(worldOutline(v.Map, 89.99)...)
	if v.Map.Kind.Family() == projection.Cylinder {
		spec := v.Map.Spec
		spec.Center.Lon = mercator.Degrees(degree.Wrap180(float64(spec.Center.Lon) + 360*v.Middle.X/world.X.Length()))
		if turned, err := projection.New(spec); err == nil {
			v.Map, v.Middle.X = turned, 0
		}
	}
	v.Middle = world.ClampPoint(v.Middle)
	return v
}
