package tui

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// chartPane shows a scene, and lets the user move about in it.
type chartPane struct {
	root    *app
	scene   chart.Scene
	start   *mercator.Position // from which the cursor's course and distance are measured
	framing chart.Framing
	view    chart.View
	stale   bool // the view is to be fitted before it is next used
	moved   bool // the user has chosen the view, so a new scene leaves it
	tissot  bool

	origin   point // of the first cell, in the screen
	cursor   point
	pointing bool // the mouse is over the chart
	pressed  bool // a button went down over the chart
	dragged  bool // the mouse has moved since
}

func newChartPane(m *app) *chartPane {
	return &chartPane{root: m, stale: true, framing: chart.Framing{Size: chart.Size{Cols: 60, Rows: 20}, Fill: true}, cursor: point{30, 10}}
}

func (c *chartPane) setScene(scene chart.Scene, start *mercator.Position) {
	c.scene = scene
	c.start = start
	c.followScene()
}

// followScene has the view fitted again, unless the user has chosen it.
func (c *chartPane) followScene() {
	if !c.moved {
		c.stale = true
	}
}

// fit makes the view follow the scene again.
func (c *chartPane) fit() {
	c.framing.World = false
	c.moved = false
	c.followScene()
}

func (c *chartPane) showWorld() {
	c.fit()
	c.framing.World = true
}

// zoomTo shows a part of the scene, and stays there.
func (c *chartPane) zoomTo(part *chart.Scene) {
	c.framing.World = false
	c.fitTo(part)
	c.moved = true
}

// current returns the view, fitted if it has to be.
func (c *chartPane) current() chart.View {
	if c.stale {
		c.fitTo(&c.scene)
	}
	return c.view
}

func (c *chartPane) fitTo(scene *chart.Scene) {
	c.view, _ = chart.Fit(scene, c.framing) // it fails only on a centre or parallels that are given
	c.stale = false
}

func (c *chartPane) move(view chart.View) { c.view, c.moved = view, true }

func (c *chartPane) pan(cols, rows int) { c.move(c.current().Pan(cols, rows)) }

func (c *chartPane) zoom(factor float64, at point) { c.move(c.current().Zoom(factor, at.x, at.y)) }

func (c *chartPane) middle() point { return point{c.framing.Cols / 2, c.framing.Rows / 2} }

// reveal brings a position into view.
func (c *chartPane) reveal(p mercator.Position) {
	if col, row, shown := c.current().Cell(p); !shown && c.moved {
		c.pan(col-c.middle().x, row-c.middle().y)
	}
}

// step moves the cursor, and at the edge the chart.
func (c *chartPane) step(dx, dy int) func() {
	return func() {
		if next := (point{c.cursor.x + dx, c.cursor.y + dy}); c.contains(next) {
			c.cursor = next
		} else {
			c.pan(4*dx, 2*dy)
		}
	}
}

func (c *chartPane) contains(cell point) bool {
	return cell.x >= 0 && cell.y >= 0 && cell.x < c.framing.Cols && cell.y < c.framing.Rows
}

// isUnderCursor reports whether a position is drawn in the cursor's cell, or next to it in the same row.
func (c *chartPane) isUnderCursor(p mercator.Position) bool {
	col, row, _ := c.current().Cell(p)
	return row == c.cursor.y && col >= c.cursor.x-1 && col <= c.cursor.x+1
}

// atCursor returns an action's function that takes the cursor's position, rounded
// as it is shown. The chart stays where it is.
func (c *chartPane) atCursor(use func(mercator.Position)) func() {
	return func() {
		if at, ok := c.current().Position(c.cursor.x, c.cursor.y); ok {
			at, _ = notation.ParsePosition(notation.FormatPosition(at)) // what is written can be read
			c.moved = true
			use(at)
		}
	}
}

func (c *chartPane) nextProjection() {
	c.framing.Kind = c.framing.Kind.Next()
	c.moved = false
	c.followScene()
}

// draw returns the chart in its frame, whose top left is at a place in the screen.
func (c *chartPane) draw(p panel, at point, width, height int) []string {
	if size := (chart.Size{Cols: width - 2, Rows: height - 2}); size != c.framing.Size {
		c.framing.Size = size
		c.view.Size = size
		c.followScene()
		c.cursor = c.middle()
	}
	c.origin = point{at.x + 1, at.y + 1}
	scene, view := c.scene, c.current()
	scene.Tissot = c.tissot
	credit := coast.ShortCredit
	if c.root.ascii { // the sign has no letter that could take its one cell
		credit = strings.Replace(credit, "©", "(c)", 1)
	}
	p.title, p.credit, p.shortCredit = view.Map.Kind.Title(), credit+" · Not for navigation", credit
	if position, onMap := view.Position(c.cursor.x, c.cursor.y); onMap && (p.focused || c.pointing) {
		scene.Cursor = &position
		p.footer = c.root.given.text(c.readout(position, width-4))
	}
	return c.root.framed(p, chart.Cells(&scene, view, c.root.look), width)
}

// readout gives the cursor's position, and its course and distance from the start.
func (c *chartPane) readout(at mercator.Position, width int) string {
	text := notation.FormatPosition(at)
	if c.start == nil || text == notation.FormatPosition(*c.start) {
		return text
	}
	leg, err := c.root.solver.Inverse(*c.start, at)
	switch {
	case err != nil:
		return text
	case width < 56:
		return text + " " + notation.Course.Format(leg) + " " + notation.FormatCount(int(leg.Distance+0.5)) + " NM"
	}
	return text + " · " + notation.Course.Format(leg) + " " + notation.FormatDistance(leg.Distance) + " from the start"
}

// onMercator turns to Mercator's chart, which the triangles need.
func (c *chartPane) onMercator() {
	c.framing.Kind = projection.Mercator
	c.fit()
}
