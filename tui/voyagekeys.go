package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file has the keys and the mouse of the Voyage screen.

func (v *voyageScreen) keys() []group {
	menu := bind(menuKey, "menu", v.showMenu).inHelpLine()
	return []group{
		{"Voyage", slices.Concat([]action{menu}, v.selectionKeys(), v.waypointKeys())},
		{"Track and ship", slices.Concat(v.trackKeys(), v.shipKeys())},
		{"Files and views", slices.Concat(v.fileKeys(), v.screenKeys())},
		v.chartKeys(),
	}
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
		bind("!", "warnings", v.showFindings).when(v.plan != nil).inHelpLineIf(v.hasLegFindings()).
			inMenu("List the warnings", "land findings"),
		bind("space", "details", v.showDetails).when(v.plan != nil).inHelpLineIf(v.has.notes || v.has.limits).
			inMenu("Show all that this waypoint holds", "details"),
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
		bind("a", "add", func() { v.askLastWaypoint("") }).inHelpLineIf(inTable).inMenu("Add a waypoint at the end", "port position"),
		bind("i b", "insert, add a course", func() { v.askWaypoint("Insert a waypoint", i, "") }, "i").
			inMenu("Insert a waypoint before this one", ""),
		also(v.askLeg, "b").when(hasWaypoint).inMenu("Add a leg by course, distance, Δφ or Δλ", "dead reckoning"),
		bind("e", "edit", edit).when(hasWaypoint).inHelpLineIf(inTable).inMenu("Edit this waypoint, its stay and its leg's speed", "wait etd"),
		also(edit, "enter").when(hasWaypoint && inTable),
		bind("r m", "rename, move", edit, "r").when(hasWaypoint).inMenu("Rename this waypoint", ""),
		also(func() { v.askEdit(positionLabel) }, "m").when(hasWaypoint && inTable).inMenu("Move this waypoint", "position"),
		bind("N A", "note, time to be met", func() { v.askEdit(noteLabel) }, "N").when(hasWaypoint).inMenu("Write a note on this waypoint", ""),
		also(func() { v.askEdit(arrivalLabel) }, "A").when(i > 0).inMenu("Set a time to be met here, such as a tide gate", "eta"),
		bind("K J d", "earlier, later, delete", func() { v.swap(i-1, i-1) }, "K").when(i > 0).inMenu("Put this waypoint earlier", "order"),
		also(func() { v.swap(i, i+1) }, "J").when(i < last).inMenu("Put this waypoint later", "order"),
		also(v.deleteSelection, "d", "delete").when(hasWaypoint).inMenu("Delete this waypoint", "remove"),
	}
}

// trackKeys lay the track anew.
func (v *voyageScreen) trackKeys() []action {
	return needingLeg(v.plan,
		bind(seaKey+" B", "by sea: all, this leg", v.askBySea, seaKey).
			inMenu("Go by sea, avoiding or via a passage", "--by-sea --avoid --via --offing land canal"),
		also(v.askLegBySea, "B").inMenu("Take only this leg by sea", ""),
		bind("g", "great circle", v.toggleSailing).inHelpLineIf(!v.onChart).inMenu("Make this leg a great circle, or a rhumb line", ""),
		bind("G c", "all great circles, cut", v.toggleAllSailings, "G").inMenu("Make all legs great circles, or rhumb lines", "--sailing"),
		also(v.askCut, "c").inMenu("Cut great circles, or limit their latitude", "--cut --limit composite"),
		bind("R", "reverse", v.reverse).inMenu("Reverse the voyage", "--reverse back return"),
		bind("M T", "marks, thin", v.askMarks, "M").inMenu("Set marks every so many degrees, miles or hours", "--every"),
		also(v.askThin, "T").inMenu("Thin the track to fewer waypoints", "--thin simplify"),
	)
}

// shipKeys say how the track is sailed.
func (v *voyageScreen) shipKeys() []action {
	schedule := func(focus string) func() { return func() { v.askSchedule(focus) } }
	return needingLeg(v.plan,
		bind("s", "speed, time", schedule(speedLabel)).inHelpLineIf(!v.onChart).inMenu("Set the speed on all legs", "--speed knots"),
		also(schedule(departureLabel), "t").inMenu("Set the departure, the arrival and the time zone", "--depart --arrive --zone eta"),
		also(schedule(noteLabel), "V").inMenu("Name the voyage, or write a note on it", ""),
		bind("C L", "current: all, this leg", v.askCurrent, "C").
			inMenu("Allow for current and leeway on all legs", "--set --drift --leeway --wind tide stream"),
		also(v.askLegCurrent, "L").inMenu("Allow for current and leeway on this leg", "set drift wind tide stream"),
		bind("D", "deviation card", v.askCard).inMenu("Steer by compass, with a deviation card", "--card"),
		bind("@", "the ship's position", v.askShip).inMenu("Find where the ship is on the plan", "--at position cross-track xte"),
	)
}

// needingLeg enables actions only if there is a plan.
func needingLeg(plan *voyage.Plan, actions ...action) []action {
	for i := range actions {
		actions[i] = actions[i].when(plan != nil)
	}
	return actions
}

func (v *voyageScreen) fileKeys() []action {
	hasLeg, hasFile := v.plan != nil, v.source.path != ""
	return []action{
		bind("P W", "plan, traverse table", v.showPlan, "P").when(hasLeg).inMenu("Read the passage plan, and print it", "--summary totals area"),
		also(func() { v.showTraverse(working.Book) }, "W").when(hasLeg).inMenu("Work the voyage as a traverse table", "--steps --notation"),
		also(func() { v.askSave(nil) }, "S").inMenu("Save the voyage", "--output --format export"),
		bind("o", "open", v.askOpen).inHelpLineIf(!v.onChart).inMenu("Open a file or an example", "import"),
		bind("O", "other route of the file", v.askRoute).when(hasFile).inMenu("Pick another route of this file", "--route track"),
		bind("I E", "open as, how it is read", v.askReading, "I").
			inMenu("Open a file, saying how it is to be read", "--columns --sheet --encoding --decimal --legs import table"),
		also(v.explain, "E").when(hasFile).inMenu("Explain how this file is read", "--explain"),
	}
}

func (v *voyageScreen) screenKeys() []action {
	return []action{
		bind("u U", "undo, redo", v.undo, "u", "ctrl+z").inMenu("Undo", ""),
		also(v.redo, "U", "ctrl+y", "ctrl+r").inMenu("Redo", ""),
		bind("n v", "new voyage, long table", v.askNew, "n").inMenu("Begin a new voyage", ""),
		also(func() { v.longTable = !v.longTable }, "v").inMenu("Make the table long, or short again", "view rows"),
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
