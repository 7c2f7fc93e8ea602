package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file has the keys and the mouse of the Voyage screen.

func (v *voyageScreen) keys() []group {
	return []group{{"Voyage", slices.Concat(v.selectionKeys(), v.waypointKeys(), v.legKeys(), v.screenKeys())}, v.chartKeys()}
}

func (v *voyageScreen) selectionKeys() []action {
	goTo := func(row int) func() { return func() { v.selectRow(row) } }
	page := max(v.listed-1, 1)
	return []action{
		bind("↑↓", "select", goTo(v.selected-1), "up", "k").when(!v.onChart),
		also(goTo(v.selected+1), "down", "j").when(!v.onChart),
		also(goTo(v.selected-page), "pgup"),
		also(goTo(v.selected+page), "pgdown"),
		also(goTo(0), "home"),
		also(goTo(len(v.Waypoints)-1), "end"),
		bind("!", "warnings", v.showFindings).when(v.plan != nil).inHelpLineIf(v.hasLegFindings()),
		bind("space", "details", v.showDetails).when(v.plan != nil).inHelpLineIf(v.has.notes || v.has.limits),
	}
}

// hasLegFindings reports whether any leg is known to have a finding.
func (v *voyageScreen) hasLegFindings() bool {
	return slices.ContainsFunc(v.legFindings, func(l finding.List) bool { return len(l) > 0 })
}

func (v *voyageScreen) waypointKeys() []action {
	i := v.selected
	last := len(v.Waypoints) - 1
	hasWaypoint := len(v.Waypoints) > 0
	inTable := !v.onChart
	edit := func() { v.askEdit(nameLabel) }
	return []action{
		bind("a", "add", func() { v.askLastWaypoint("") }).inHelpLineIf(inTable),
		bind("i b", "insert, add by elements", func() { v.askWaypoint("Insert a waypoint", i, "") }, "i"),
		also(v.askLeg, "b").when(hasWaypoint),
		bind("e", "edit", edit).when(hasWaypoint).inHelpLineIf(inTable),
		also(edit, "enter").when(hasWaypoint && inTable),
		bind("r m", "rename, move", edit, "r").when(hasWaypoint),
		also(func() { v.askEdit(positionLabel) }, "m").when(hasWaypoint && inTable),
		bind("N V A", "note, voyage note, ETA", func() { v.askEdit(noteLabel) }, "N").when(hasWaypoint),
		also(func() { v.askSchedule(noteLabel) }, "V").when(v.plan != nil),
		also(func() { v.askEdit(arrivalLabel) }, "A").when(i > 0),
		bind("K J d", "earlier, later, delete", func() { v.swap(i-1, i-1) }, "K").when(i > 0),
		also(func() { v.swap(i, i+1) }, "J").when(i < last),
		also(v.deleteSelection, "d", "delete").when(hasWaypoint),
	}
}

func (v *voyageScreen) legKeys() []action {
	hasLeg := v.plan != nil
	return []action{
		bind("g", "great circle", v.toggleSailing).when(hasLeg).inHelpLineIf(!v.onChart),
		bind("c", "cut great circles", v.askCut).when(hasLeg),
		bind(seaKey+" B", "by sea: all, this leg", v.askBySea, seaKey).when(hasLeg),
		also(v.askLegBySea, "B").when(hasLeg),
		bind("R", "reverse", v.reverse).when(hasLeg),
		bind("M T", "marks (--every), thin", v.askMarks, "M").when(hasLeg),
		also(v.askThin, "T").when(hasLeg),
		bind("s", "speed, time", func() { v.askSchedule(speedLabel) }).when(hasLeg).inHelpLineIf(!v.onChart),
		also(func() { v.askSchedule(departureLabel) }, "t").when(hasLeg),
	}
}

func (v *voyageScreen) screenKeys() []action {
	return []action{
		bind("u U", "undo, redo", v.undo, "u", "ctrl+z"),
		also(v.redo, "U", "ctrl+y", "ctrl+r"),
		bind("o", "open", v.askOpen).inHelpLineIf(!v.onChart),
		also(func() { v.askSave(nil) }, "S"),
		bind("n v", "new voyage, long table", v.askNew, "n"),
		also(func() { v.longTable = !v.longTable }, "v"),
		bind("tab", "table or chart", func() { v.onChart = !v.onChart }, "tab", "shift+tab"),
		also(func() { v.onChart = false }, "esc"),
		also(v.quit, "q"),
	}
}

func (v *voyageScreen) chartKeys() group {
	g := v.pane.keys(v.onChart, true,
		bind("enter", "add here", v.pane.atCursor(v.insertAfterSelection)).inHelpLine(),
		bind("m", "move here", v.pane.atCursor(v.moveSelection)).inHelpLine(),
	)
	g.actions = append(g.actions, bind("z", "zoom to the leg", v.zoomToLeg).when(v.plan != nil))
	return g
}

// input offers a pasted position as a new waypoint.
func (v *voyageScreen) input(msg tea.Msg) {
	if paste, ok := msg.(tea.PasteMsg); ok {
		v.askLastWaypoint(paste.Content)
	}
}

func (v *voyageScreen) mouse(msg tea.MouseMsg, at point) {
	if v.pane.mouse(msg, at) == tea.MouseLeft {
		v.clickChart()
	}
	row := at.y - v.tableY
	if row < 0 || row >= v.listed {
		return
	}
	switch msg.(type) {
	case tea.MouseClickMsg:
		v.onChart = false
		v.selectRow(v.top + row)
	case tea.MouseWheelMsg:
		v.selectRow(v.selected + wheelStep(msg))
	}
}

// clickChart selects the waypoint under the cursor, or adds one there.
func (v *voyageScreen) clickChart() {
	hit := slices.IndexFunc(v.Waypoints, func(w voyage.Waypoint) bool { return v.pane.isUnderCursor(w.Position) })
	if hit >= 0 {
		v.selectRow(hit)
		return
	}
	v.pane.atCursor(v.insertAfterSelection)()
}
