package tui

import (
	tea "charm.land/bubbletea/v2"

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

	origin         point // of the first cell, in the screen
	cursor         point
	pointing       bool // the mouse is over the chart
	pressed, drags bool
}

func newChartPane(m *app) *chartPane {
	return &chartPane{root: m, stale: true, framing: chart.Framing{Size: chart.Size{Cols: 60, Rows: 20}}, cursor: point{30, 10}}
}

func (c *chartPane) setScene(scene chart.Scene, start *mercator.Position) {
	c.scene, c.start, c.stale = scene, start, c.stale || !c.moved
}

// fit makes the view follow the scene again.
func (c *chartPane) fit() { c.stale, c.moved, c.framing.World = true, false, false }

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
	c.framing.Kind, c.stale, c.moved = c.framing.Kind.Next(), true, false
}

// keys returns the chart's keys. Those that are letters work only if letters is set,
// and the arrows only with the focus.
func (c *chartPane) keys(focused, letters bool, own ...action) group {
	about := c.middle()
	if focused {
		about = c.cursor
	}
	pan := func(dx, dy int) func() { return func() { c.pan(dx*c.framing.Cols/5, dy*c.framing.Rows/5) } }
	actions := []action{
		bind("arrows", "cursor", c.step(-1, 0), "left").inHelpLine(), also(c.step(1, 0), "right"), also(c.step(0, -1), "up"), also(c.step(0, 1), "down"),
		bind("h j k l", "pan", pan(-1, 0), "h", "shift+left").inHelpLine(), also(pan(1, 0), "l", "shift+right"),
		also(pan(0, -1), "k", "shift+up"), also(pan(0, 1), "j", "shift+down"),
	}
	actions = append(own, actions...)
	for i := range actions {
		actions[i].SetEnabled(focused)
	}
	for _, a := range []action{
		bind("+ -", "zoom", func() { c.zoom(1.5, about) }, "+", "=").inHelpLine(), also(func() { c.zoom(1/1.5, about) }, "-", "_"),
		bind("f", "fit", c.fit).inHelpLine(),
		bind("w", "whole world", func() { c.fit(); c.framing.World = true }),
		bind("x", "Tissot's indicatrices", func() { c.tissot = !c.tissot }),
		also(c.nextProjection, "p"),
	} {
		actions = append(actions, a.when(focused || letters))
	}
	return group{"Chart (tab to it)", append(actions, bind("ctrl+p", "next projection", c.nextProjection))}
}

// mouse zooms and pans, and returns the button of a click that was no drag.
func (c *chartPane) mouse(msg tea.MouseMsg, at point) tea.MouseButton {
	cell := point{at.x - c.origin.x, at.y - c.origin.y}
	c.pointing = c.contains(cell)
	clicked := tea.MouseNone
	switch msg := msg.(type) {
	case tea.MouseWheelMsg:
		if factor := map[tea.MouseButton]float64{tea.MouseWheelUp: 1.25, tea.MouseWheelDown: 0.8}[msg.Button]; factor != 0 && c.pointing {
			c.zoom(factor, cell)
		}
	case tea.MouseClickMsg:
		c.pressed, c.drags = c.pointing, false
	case tea.MouseMotionMsg:
		if c.pressed = c.pressed && msg.Button != tea.MouseNone; c.pressed && c.pointing && cell != c.cursor {
			c.drags = true
			c.pan(c.cursor.x-cell.x, c.cursor.y-cell.y)
		}
	case tea.MouseReleaseMsg:
		if c.pressed && !c.drags && c.pointing {
			clicked = max(msg.Button, tea.MouseLeft) // some terminals name no button on release
		}
		c.pressed = false
	}
	if c.pointing {
		c.cursor = cell
	}
	return clicked
}

// draw returns the chart in its frame, whose top left is at a place in the screen.
func (c *chartPane) draw(p panel, at point, width, height int) []string {
	if size := (chart.Size{Cols: width - 2, Rows: height - 2}); size != c.framing.Size {
		c.framing.Size, c.view.Size, c.stale = size, size, c.stale || !c.moved
		c.cursor = c.middle()
	}
	c.origin = point{at.x + 1, at.y + 1}
	scene, view := c.scene, c.current()
	scene.Tissot = c.tissot
	p.title, p.credit = view.Map.Kind.Title(), "Not for navigation"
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
