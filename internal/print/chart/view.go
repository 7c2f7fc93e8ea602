package chart

import (
	"math"

	"github.com/golang/geo/r1"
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

// Framing says how a scene is to be fitted.
type Framing struct {
	Size
	Kind      projection.Kind
	Center    *mercator.Position // nil follows the tracks
	Parallels []mercator.Degrees // nil follows the tracks
	World     bool               // the whole map, not only the tracks
}

// outline returns points on all lines and marks, as longitude and latitude. The
// longitudes run on across 180°.
func (s *Scene) outline() []r2.Point {
	points := make([]r2.Point, 0, 2*len(s.Lines)+len(s.Marks)+64)
	var last mercator.Position
	var lastStart, lastEnd float64
	for i := range s.Lines {
		l := &s.Lines[i]
		start := lastEnd + degree.Diff(lastEnd, float64(l.From.Lon))
		if i > 0 && l.From == last {
			start = lastStart
		}
		last, lastStart, lastEnd = l.From, start, start+float64(l.DLon)
		if l.extent() < 2 {
			points = append(points, r2.Point{X: start, Y: float64(l.From.Lat)}, r2.Point{X: lastEnd, Y: float64(l.To.Lat)})
			continue
		}
		path, steps := s.pathOf(l), min(math.Ceil(l.extent()/3), 200)
		for step := 0.0; step <= steps; step++ {
			lat, dlon := path(step / steps)
			points = append(points, r2.Point{X: start + dlon, Y: lat})
		}
	}
	if len(points) == 0 && len(s.Marks) > 0 {
		lastEnd = float64(s.Marks[0].At.Lon)
	} else if len(points) > 0 {
		lastEnd = r2.RectFromPoints(points...).X.Center()
	}
	for _, m := range s.Marks {
		points = append(points, r2.Point{X: lastEnd + degree.Diff(lastEnd, float64(m.At.Lon)), Y: float64(m.At.Lat)})
	}
	return points
}

// Bounds returns the box on a map that holds the scene.
func (s *Scene) Bounds(m *projection.Map) r2.Rect { return boundsOn(m, s.outline()) }

func boundsOn(m *projection.Map, outline []r2.Point) r2.Rect {
	box, extent := r2.EmptyRect(), r2.RectFromPoints(outline...)
	span := extent.Y.Length()
	// On a cylinder two corners settle the box, unless it reaches the seam or a pole.
	if m.Kind.Family() == projection.Cylinder && max(-extent.Y.Lo, extent.Y.Hi) < 89 &&
		math.Abs(degree.Diff(float64(m.Center.Lon), extent.X.Center()))+extent.X.Length()/2 < 179 {
		outline = []r2.Point{extent.Lo(), extent.Hi()}
	}
	for _, p := range outline {
		if math.Abs(p.Y) > 89.9999 && m.Kind == projection.Mercator {
			p.Y = math.Copysign(max(85, 90-span/20), p.Y)
		}
		image, _ := m.Plot(p.Y, degree.Wrap180(p.X-float64(m.Center.Lon)))
		box = box.AddPoint(image)
	}
	return box
}

// spec chooses a centre and parallels for a box of longitudes and latitudes.
func (f Framing) spec(box r2.Rect) projection.Spec {
	lat, family := box.Y.Center(), f.Kind.Family()
	switch {
	case family == projection.Plane && box.X.Length() > 150 && box.Y.Lo*box.Y.Hi >= 0 && math.Abs(lat) > 30:
		lat = math.Copysign(90, lat) // round the pole
	case family == projection.Cylinder:
		lat = r1.Interval{Lo: -80, Hi: 80}.ClampPoint(lat)
	}
	spec := projection.Spec{Kind: f.Kind, Parallels: f.Parallels}
	spec.Center = mercator.Position{Lat: mercator.Degrees(lat), Lon: mercator.Degrees(degree.Wrap180(box.X.Center()))}
	if f.Center != nil {
		spec.Center = *f.Center
	} else if f.Kind == projection.Albers && f.Parallels == nil && !f.World && math.Abs(lat) > 2 {
		third := mercator.Degrees(box.Y.Length() / 3)
		spec.Parallels = []mercator.Degrees{spec.Center.Lat - third, spec.Center.Lat + third}
	}
	return spec
}

// Fit returns a view that shows all of a scene. It fails only on a centre or
// parallels that make no map.
func Fit(s *Scene, f Framing) (View, error) {
	points := s.outline()
	if len(points) == 0 {
		points, f.World = []r2.Point{{Y: 30}}, true
	}
	spec := f.spec(r2.RectFromPoints(points...))
	spec.Earth = s.earth()
	m, err := projection.New(spec)
	if err != nil {
		return View{}, err
	}
	box, size := boundsOn(m, points), f.dots()
	// Leave room for the names of the ends and for the graticule's labels.
	room := r2.Point{X: max(0.88*size.X-12, size.X/2), Y: max(0.88*size.Y-12, size.Y/2)}
	if f.World {
		box, room = r2.RectFromPoints(worldOutline(m, mercatorEdge)...), size.Sub(r2.Point{X: 2, Y: 2})
	}
	v := View{Size: f.Size, Map: m, Middle: box.Center(), Scale: max(box.X.Length()/room.X, box.Y.Length()/room.Y)}
	if v.Scale == 0 { // a single place: show some thirty miles
		v.Scale = 0.01 / size.X
	}
	v.Scale = max(v.Scale, finestScale)
	if f.Kind.Family() == projection.Cylinder { // show no more beyond a pole than is needed
		heights := r2.RectFromPoints(worldOutline(m, 90)...).Y
		if room := heights.Expanded(-v.Scale * size.Y / 2); !room.IsEmpty() {
			v.Middle.Y = room.ClampPoint(v.Middle.Y)
		}
	}
	return v, nil
}

// Trimmed returns the view without the cells that lie beside, above and below a whole world.
func (v View) Trimmed() View {
	world := r2.RectFromPoints(worldOutline(v.Map, 90)...)
	if cols := int(math.Ceil(world.X.Length() / v.Scale / 2)); cols < v.Cols && cols >= 80 {
		v.Cols, v.Middle.X = cols, world.X.Center()
	}
	if rows := int(math.Ceil(world.Y.Length() / v.Scale / 4)); rows < v.Rows {
		v.Rows, v.Middle.Y = rows, world.Y.Center()
	}
	return v
}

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
