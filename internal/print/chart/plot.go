package chart

import (
	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// surface is what a scene is drawn on. Places are in dots, from the top left.
type surface interface {
	// fill adds a ring to the sea or the land, which is what lies inside an odd number of rings.
	fill(role Role, ring []r2.Point)
	// stroke draws a piece of a line that lies on the chart.
	stroke(role Role, a, b r2.Point)
	// arrow shows a direction of travel, given as a unit vector.
	arrow(role Role, at, direction r2.Point)
	// symbol draws a mark, whose name a surface may show on demand.
	symbol(symbol Symbol, role Role, at r2.Point, name string)
	// text writes from a cell to the right.
	text(role Role, col, row int, text string)
	// port draws a dot, and its name in the same row from a column on.
	port(at r2.Point, name string, col int)
	// scaleBar draws a bar in so many cells; exactly, it is length cells long.
	scaleBar(col, row, cols int, length float64)
}

// plotter draws the layers of a scene.
type plotter struct {
	*Scene
	View
	surface  surface
	fineness float64 // how many details the surface shows in a dot
	bordered bool    // the surface has its own labels for the graticule
	ascii    bool    // the surface shows only ASCII

	frame   r2.Rect // the chart, in dots
	visible r2.Rect // the longitudes from the central meridian, and the latitudes, that it shows
	labels  labeller
	ring    []r2.Point // room to project a ring in

	sinceArrow float64 // dots of track
}

func newPlotter(s *Scene, v View, on surface, fineness float64) *plotter {
	p := &plotter{Scene: s, View: v, surface: on, fineness: fineness, labels: newLabeller(v.Size, on)}
	p.frame = r2.RectFromPoints(r2.Point{}, v.dots().Sub(r2.Point{X: 1e-6, Y: 1e-6}))
	return p
}

func (p *plotter) draw() {
	world := worldOutline(p.Map, 90)
	for i := range world {
		world[i] = p.dot(world[i])
	}
	p.surface.fill(sea, world)
	p.findVisible(world)
	if !p.NoLand {
		p.drawLand()
	}
	var edgeLabels []edgeLabel
	if !p.NoGraticule {
		edgeLabels = p.drawGraticule()
	}
	if p.Tissot {
		p.drawIndicatrices()
	}
	for i := 0; i < len(p.Lines); {
		line, joined := p.joined(p.Lines[i:])
		p.drawLine(&line)
		i += joined
	}
	for i := range p.Over.Lines {
		p.drawLine(&p.Over.Lines[i])
	}
	p.drawText(edgeLabels)
}

// findVisible samples the chart, and adds what it shows of the map's edge and of the poles.
func (p *plotter) findVisible(world []r2.Point) {
	const steps = 12
	box := r2.EmptyRect()
	add := func(dot r2.Point) {
		if at, ok := p.positionAt(dot); ok {
			box = box.AddPoint(r2.Point{X: degree.Wrap180(float64(at.Lon - p.Map.Center.Lon)), Y: float64(at.Lat)})
		}
	}
	for row := range steps + 1 {
		for col := range steps + 1 {
			add(r2.Point{X: p.frame.X.Hi * float64(col) / steps, Y: p.frame.Y.Hi * float64(row) / steps})
		}
	}
	origin := p.dot(r2.Point{})
	for _, dot := range world {
		if p.shows(dot) {
			add(origin.Add(dot.Sub(origin).Mul(0.9999)))
		}
	}
	for _, pole := range [...]float64{-90, 90} {
		if _, shown := p.locate(mercator.Position{Lat: mercator.Degrees(pole), Lon: p.Map.Center.Lon}); shown {
			box.Y = box.Y.AddPoint(pole)
			if p.Map.Kind.Family() != projection.Cylinder {
				box.X = r1.Interval{Lo: -180, Hi: 180}
			}
		}
	}
	p.visible = box
}

// reach returns the visible box with a margin for what the samples missed.
func (p *plotter) reach() r2.Rect {
	return p.visible.Expanded(p.visible.Size().Mul(0.1)).Intersection(r2.RectFromCenterSize(r2.Point{}, r2.Point{X: 360, Y: 180}))
}
