package chart

import (
	"math"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// Framing says how a scene is to be fitted.
type Framing struct {
	Size
	Kind      projection.Kind
	Center    *mercator.Position // nil follows the tracks
	Parallels []mercator.Degrees // nil follows the tracks
	World     bool               // the whole map, not only the tracks
	Fill      bool               // without tracks, a cylinder covers the chart even if some of the world is then cut off
}

// Fit returns a view that shows all of a scene. It fails only on a centre or
// parallels that make no map.
func Fit(s *Scene, f Framing) (View, error) {
	points := s.outline()
	fills := f.Fill && !f.World && len(points) == 0 && f.Kind.Family() == projection.Cylinder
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
		box = r2.RectFromPoints(worldOutline(m, mercatorEdge)...)
		room = size.Sub(r2.Point{X: 2, Y: 2})
	}
	v := View{Size: f.Size, Map: m, Middle: box.Center(), Scale: max(box.X.Length()/room.X, box.Y.Length()/room.Y)}
	if fills {
		const middleLat = 12 // most seas that are sailed lie north of the equator
		v.Scale = min(box.X.Length()/size.X, box.Y.Length()/size.Y)
		v.Middle, _ = m.Plot(middleLat, 0)
	}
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
		last = l.From
		lastStart, lastEnd = start, start+float64(l.DLon)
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
	var middle float64 // each mark is put within 180° of it
	if len(points) > 0 {
		middle = r2.RectFromPoints(points...).X.Center()
	} else if len(s.Marks) > 0 {
		middle = float64(s.Marks[0].At.Lon)
	}
	for _, m := range s.Marks {
		points = append(points, r2.Point{X: middle + degree.Diff(middle, float64(m.At.Lon)), Y: float64(m.At.Lat)})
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
