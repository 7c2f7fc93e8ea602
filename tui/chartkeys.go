package tui

import (
	"cmp"
	"math"
	"slices"

	tea "charm.land/bubbletea/v2"
)

// This file has the keys and the mouse of a chart.

// keys returns the chart's keys after a screen's own for it. Those of the cursor and for
// panning need the focus. The others work without it too if the screen takes no typing.
func (c *chartPane) keys(focused, noTyping bool, own ...action) group {
	const zoomPerKey = 1.5
	centre := c.middle()
	if focused {
		centre = c.cursor
	}
	pan := func(dx, dy int) func() { return func() { c.pan(dx*c.framing.Cols/5, dy*c.framing.Rows/5) } }
	moving := []action{
		bind("arrows", "cursor", c.step(-1, 0), "left").inHelpLine(),
		also(c.step(1, 0), "right"),
		also(c.step(0, -1), "up"),
		also(c.step(0, 1), "down"),
		bind("h j k l", "pan", pan(-1, 0), "h", "shift+left").inHelpLine(),
		also(pan(1, 0), "l", "shift+right"),
		also(pan(0, -1), "k", "shift+up"),
		also(pan(0, 1), "j", "shift+down"),
	}
	viewing := []action{
		bind("+ -", "zoom", func() { c.zoom(zoomPerKey, centre) }, "+", "=").inHelpLine(),
		also(func() { c.zoom(1/zoomPerKey, centre) }, "-", "_"),
		bind("f", "fit", c.fit).inHelpLine(),
		bind("w", "whole world", c.showWorld),
		bind("x", "Tissot's indicatrices", func() { c.tissot = !c.tissot }),
		also(c.nextProjection, "p"),
	}
	var actions []action
	for _, a := range slices.Concat(own, moving) {
		actions = append(actions, a.when(focused))
	}
	for _, a := range viewing {
		actions = append(actions, a.when(focused || noTyping))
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
		c.wheel(wheelStep(msg), cell)
	case tea.MouseClickMsg:
		c.pressed = c.pointing
		c.dragged = false
	case tea.MouseMotionMsg:
		if msg.Button == tea.MouseNone { // it was released outside the window
			c.pressed = false
		}
		if c.pressed && c.pointing && cell != c.cursor {
			c.dragged = true
			c.pan(c.cursor.x-cell.x, c.cursor.y-cell.y)
		}
	case tea.MouseReleaseMsg:
		if c.pressed && !c.dragged && c.pointing {
			clicked = cmp.Or(msg.Button, tea.MouseLeft) // some terminals name no button on release
		}
		c.pressed = false
	}
	if c.pointing {
		c.cursor = cell
	}
	return clicked
}

func (c *chartPane) wheel(step int, cell point) {
	const zoomPerNotch = 1.25
	if c.pointing && step != 0 {
		c.zoom(math.Pow(zoomPerNotch, float64(-step)), cell)
	}
}

// wheelStep returns -1 for the wheel turned up, 1 for down, and 0 for any other event.
func wheelStep(msg tea.MouseMsg) int {
	switch msg.Mouse().Button {
	case tea.MouseWheelUp:
		return -1
	case tea.MouseWheelDown:
		return 1
	}
	return 0
}
