package chart

import (
	"math"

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

// joined returns as one line the first lines of a track that together are shorter than
// half a detail, and how many they are. That makes a track of many points quick to draw.
func (p *plotter) joined(lines []Line) (line Line, n int) {
	plain := func(l *Line) bool { return l.Curve == nil && !l.Arrow && !l.labelled() && l.Role == lines[0].Role }
	line, n = lines[0], 1
	if len(lines) < mostArrows || !plain(&line) {
		return line, n
	}
	// Where the scale is greatest on most nets, a degree is stretched by the secant of the latitude.
	room := degree.PerRadian * p.Scale * degree.Cos(float64(line.From.Lat)) / (2 * p.fineness)
	for room -= line.extent(); n < len(lines) && plain(&lines[n]) && lines[n].From == line.To; n++ {
		if room -= lines[n].extent(); room < 0 {
			break
		}
		line.To, line.DLon = lines[n].To, line.DLon+lines[n].DLon
	}
	return line, n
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
	for i := range (steps + 1) * (steps + 1) {
		add(r2.Point{X: p.frame.X.Hi * float64(i%(steps+1)) / steps, Y: p.frame.Y.Hi * float64(i/(steps+1)) / steps})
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

// place is a point of a line.
type place struct {
	share  float64
	dot    r2.Point
	turn   float64 // how often the line has crossed the seam
	inside bool
}

func (p *plotter) place(share, lat, dlon float64) place {
	at := place{share: share}
	if math.Abs(dlon) > 180 && p.Map.Kind.Family() != projection.Plane {
		at.turn = math.Round(dlon / 360)
	}
	image, inside := p.Map.Plot(lat, dlon-360*at.turn)
	at.dot, at.inside = p.dot(image), inside
	return at
}

// trace calls piece for the straight pieces of a line that lie on the chart. It
// halves a stretch until it is straight, and so also finds the seam and the edge.
func (p *plotter) trace(l *Line, start float64, piece func(a, b r2.Point)) {
	emit := func(a, b place) {
		if from, to, ok := clip(a.dot, b.dot, p.frame); ok {
			piece(from, to)
		}
	}
	straight := l.Curve == nil && p.Map.Kind == projection.Mercator && math.Abs(float64(l.From.Lat*l.To.Lat)) < 89*89
	if l.extent() < 1 {
		a, b := p.place(0, float64(l.From.Lat), start), p.place(1, float64(l.To.Lat), start+float64(l.DLon))
		if a.turn == b.turn && a.inside && b.inside && (straight || a.dot.Sub(b.dot).Norm() < 8) {
			emit(a, b)
			return
		}
	}
	path := p.pathOf(l)
	at := func(share float64) place {
		lat, dlon := path(share)
		return p.place(share, lat, start+dlon)
	}
	var halve func(a, b place, depth int)
	halve = func(a, b place, depth int) {
		whole := a.turn == b.turn && a.inside && b.inside
		if !a.inside && !b.inside || depth > 24 || math.Abs(a.turn-b.turn) > 2 {
			return
		}
		middle, chord := at((a.share+b.share)/2), b.dot.Sub(a.dot)
		off := math.Abs(chord.Cross(middle.dot.Sub(a.dot))) / max(chord.Norm(), 1e-9)
		switch {
		case whole && off*p.fineness < 0.3:
			emit(a, b)
		case !whole || r2.RectFromPoints(a.dot, b.dot).ExpandedByMargin(2*off).Intersects(p.frame):
			halve(a, middle, depth+1)
			halve(middle, b, depth+1)
		}
	}
	steps := min(math.Ceil(l.extent()/10), 4000)
	for a, step := at(0), 1.0; step <= steps; step++ {
		b := at(step / steps)
		halve(a, b, 0)
		a = b
	}
}

// clip cuts a segment to a box (Liang and Barsky).
func clip(a, b r2.Point, box r2.Rect) (from, to r2.Point, ok bool) {
	if box.ContainsPoint(a) && box.ContainsPoint(b) {
		return a, b, true
	}
	d, kept := b.Sub(a), r1.Interval{Lo: 0, Hi: 1}
	for _, axis := range [...]struct {
		start, run float64
		within     r1.Interval
	}{{a.X, d.X, box.X}, {a.Y, d.Y, box.Y}} {
		if axis.run != 0 {
			kept = kept.Intersection(r1.IntervalFromPoint((axis.within.Lo - axis.start) / axis.run).AddPoint((axis.within.Hi - axis.start) / axis.run))
		} else if !axis.within.Contains(axis.start) {
			return a, b, false
		}
	}
	return box.ClampPoint(a.Add(d.Mul(kept.Lo))), box.ClampPoint(a.Add(d.Mul(kept.Hi))), kept.Lo <= kept.Hi
}

// drawLine draws a line of the scene, with its arrow, and notes where its label belongs.
func (p *plotter) drawLine(l *Line) {
	var pieces [][2]r2.Point
	length := 0.0
	p.trace(l, degree.Wrap180(float64(l.From.Lon-p.Map.Center.Lon)), func(a, b r2.Point) {
		p.surface.stroke(l.Role, a, b)
		if l.Role != Net { // a net has no room between its lines
			p.labels.keepClear(a, b)
		}
		if l.Arrow || l.labelled() {
			pieces, length = append(pieces, [2]r2.Point{a, b}), length+b.Sub(a).Norm()
		}
	})
	along := func(share float64) (at, direction r2.Point) {
		left := share * length
		for _, piece := range pieces {
			run := piece[1].Sub(piece[0])
			if at, direction = piece[0].Add(run.Normalize().Mul(left)), run.Normalize(); left <= run.Norm() {
				break
			}
			left -= run.Norm()
		}
		return at, direction
	}
	if l.Arrow && length > 16 {
		at, direction := along(0.66)
		p.surface.arrow(l.Role, at, direction)
		barbs := chevron(at, direction)
		p.labels.keepClear(barbs[0], barbs[1])
	}
	if l.labelled() && length > 0 {
		share := l.LabelAt
		if share == 0 {
			share = 0.45
		}
		at, direction := along(share)
		p.labels.waiting = append(p.labels.waiting, lineLabel{p.label(l.Label, l.wording), l.Role, at, direction})
	}
}

// chevron returns the ends of an arrowhead's two barbs.
func chevron(tip, direction r2.Point) [2]r2.Point {
	back, aside := tip.Sub(direction.Mul(3.6)), direction.Ortho().Mul(2.4)
	return [2]r2.Point{back.Add(aside), back.Sub(aside)}
}
