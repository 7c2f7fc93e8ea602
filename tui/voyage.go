package tui

import (
	"errors"
	"slices"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	// mostRemembered bounds the waypoints in all the states that can be undone.
	mostRemembered = 2_000_000
	// mostChecked is the most legs that are all tested for land; of more, only those in view are.
	mostChecked = 200
)

// state is a voyage as it stood between two edits.
type state struct {
	voyage.Voyage
	selected int
	serial   int // tells whether it is the one that was saved
}

// voyageScreen edits a voyage. The table and the chart follow one selection: a
// waypoint, with the leg that arrives there.
type voyageScreen struct {
	*app
	state
	past, future  []state
	serials, kept int // the last serial given out, and that of the saved state
	origin        replace.Origin

	plan  *voyage.Plan // nil with fewer than two waypoints
	scene chart.Scene

	pane               *chartPane
	onChart, longTable bool
	top, listed        int // the first row in view, and how many are
	tableY             int
}

func newVoyageScreen(m *app) *voyageScreen { return &voyageScreen{app: m, pane: newChartPane(m)} }

func (v *voyageScreen) show() {
	if v.plan == nil || v.plan.Solver != v.solver {
		if err := v.adopt(v.state); err != nil {
			v.tell(v.warning, sentence(err))
		}
	}
}

func (v *voyageScreen) unsaved() bool { return v.serial != v.kept && len(v.Waypoints) > 0 }

// adopt solves a state and makes it the current one, unless it has no solution.
func (v *voyageScreen) adopt(s state) error {
	plan, err := voyage.Solve(s.Voyage, v.solver)
	if err != nil && !errors.Is(err, voyage.ErrTooShort) {
		return err
	}
	v.state, v.plan, v.scene = s, plan, chart.Scene{}
	if plan != nil {
		v.Voyage, v.scene = plan.Voyage, chart.Passage(plan)
		for i := 0; i < len(plan.Legs) && len(plan.Legs) <= mostChecked; i++ {
			v.scene.MarkLand(plan.Land(i))
		}
	} else if len(s.Waypoints) == 1 {
		v.scene.Marks = []chart.Mark{{At: s.Waypoints[0].Position, Label: s.Waypoints[0].Label(0), Symbol: chart.Start, Role: chart.Name}}
	}
	v.pane.stale = v.pane.stale || !v.pane.moved
	v.selectRow(s.selected)
	return nil
}

// selectRow selects a waypoint and brings it out on the chart.
func (v *voyageScreen) selectRow(i int) {
	v.selected = max(min(i, len(v.Waypoints)-1), 0)
	v.pane.scene, v.pane.start = v.scene, nil
	if len(v.Waypoints) == 0 {
		return
	}
	w := v.Waypoints[v.selected]
	v.pane.start = &v.Waypoints[0].Position
	if v.plan != nil {
		v.pane.scene = v.scene.Selecting(v.plan, v.selected)
	}
	if v.pane.moved {
		v.pane.reveal(w.Position)
	}
}

// change makes an edit that can be undone.
func (v *voyageScreen) change(to voyage.Voyage, selected int) {
	before := v.state
	if err := v.adopt(state{to, selected, v.serials + 1}); err != nil {
		v.tell(v.warning, sentence(err))
		return
	}
	v.serials++
	v.past, v.future = append(v.past, before), nil
	if len(v.past)*len(to.Waypoints) > mostRemembered && len(v.past) > 1 {
		v.past = slices.Delete(v.past, 0, 1)
	}
}

// travel moves through the history, from one stack to the other.
func (v *voyageScreen) travel(from, to *[]state, nothing string) func() {
	return func() {
		now, last := v.state, len(*from)-1
		if last < 0 {
			v.tell(v.muted, nothing)
		} else if v.adopt((*from)[last]) == nil {
			*from, *to = (*from)[:last], append(*to, now)
		}
	}
}

// appendLeg adds a solved leg at the end, and its start too unless the voyage ends there.
func (v *voyageScreen) appendLeg(from, to string, leg loxodrome.Leg) error {
	arrival, err := voyage.Arrival(to, leg)
	if err != nil {
		return err
	}
	next, n, joined := v.Voyage, len(v.Waypoints), ""
	if n == 0 || notation.FormatPosition(v.Waypoints[n-1].Position) != notation.FormatPosition(leg.From) {
		if next = next.Inserted(n, voyage.Waypoint{Name: from, Position: leg.From}); n > 0 {
			joined = ", and one that joins its start to the voyage"
		}
	}
	v.change(next.Inserted(len(next.Waypoints), arrival), len(next.Waypoints))
	v.tell(v.good, "The leg is added"+joined+": the voyage has "+notation.Count(len(v.Waypoints), "waypoint")+".")
	return nil
}

func (v *voyageScreen) insertAfterSelection(at mercator.Position) {
	i := min(v.selected+1, len(v.Waypoints))
	v.change(v.Inserted(i, voyage.Waypoint{Position: at}), i)
}

func (v *voyageScreen) toggleSailing() {
	i := max(v.selected, 1)
	if v.Waypoints[i].Turns != 0 {
		v.tell(v.hint, "The leg went the long way, and from now on goes the short one; u undoes that.")
	}
	v.change(v.Changed(i, func(w *voyage.Waypoint) { w.Sailing = voyage.GreatCircle - w.Sailing }), i)
}

// showFindings lists what the commands would say of the plan.
func (v *voyageScreen) showFindings() {
	if findings := v.plan.Findings(); len(findings) > 0 {
		v.list("Warnings", findings)
		return
	}
	v.tell(v.muted, "The plan has no warnings. That does not mean that it is safe.")
}

func (v *voyageScreen) zoomToLeg() {
	v.pane.framing.World = false
	v.pane.fitTo(&chart.Scene{Earth: v.scene.Earth, Lines: v.scene.Lines[max(v.selected-1, 0):][:1]})
	v.pane.moved = true
}

func (v *voyageScreen) keys() []group {
	n, i, inTable := len(v.Waypoints), v.selected, !v.onChart
	goTo := func(row int) func() { return func() { v.selectRow(row) } }
	brief := func(a action) action {
		a.brief = inTable
		return a
	}
	return []group{{"Voyage", []action{
		bind("↑↓", "select", goTo(i-1), "up", "k").when(inTable), also(goTo(i+1), "down", "j").when(inTable),
		also(goTo(i-max(v.listed-1, 1)), "pgup"), also(goTo(i+max(v.listed-1, 1)), "pgdown"), also(goTo(0), "home"), also(goTo(n-1), "end"),
		brief(bind("a", "add", func() { v.askWaypoint("Add a waypoint at the end", n, "") })),
		bind("i", "insert before", func() { v.askWaypoint("Insert a waypoint", i, "") }),
		bind("b", "add a leg by elements", v.askLeg).when(n > 0),
		brief(bind("e", "edit", func() { v.askEdit(0) }).when(n > 0)), also(func() { v.askEdit(0) }, "enter").when(n > 0 && inTable),
		bind("r m", "rename, move", func() { v.askEdit(0) }, "r").when(n > 0), also(func() { v.askEdit(1) }, "m").when(n > 0 && inTable),
		bind("K J", "earlier, later", func() { v.change(v.Swapped(i-1), i-1) }, "K").when(i > 0),
		also(func() { v.change(v.Swapped(i), i+1) }, "J").when(i < n-1),
		bind("d", "delete", func() { v.change(v.Without(i), i) }, "d", "delete").when(n > 0),
		brief(bind("g", "great circle", v.toggleSailing).when(n > 1)),
		bind("c", "cut great circles", v.askCut).when(n > 1),
		bind("R", "reverse", func() { v.change(v.Reversed(), n-1-i) }).when(n > 1),
		brief(bind("s", "speed, time", func() { v.askPassage(0) }).when(n > 1)), also(func() { v.askPassage(1) }, "t").when(n > 1),
		bind("u U", "undo, redo", v.travel(&v.past, &v.future, "There is nothing to undo."), "u", "ctrl+z"),
		also(v.travel(&v.future, &v.past, "There is nothing to redo."), "U", "ctrl+y", "ctrl+r"),
		brief(bind("o", "open", v.askOpen)), also(func() { v.askSave(nil) }, "S"),
		bind("n", "new voyage", func() { v.guard(func() { _ = v.begin(voyage.Voyage{}, "") }) }), // an empty voyage cannot fail
		bind("v !", "longer table, warnings", func() { v.longTable = !v.longTable }, "v"), also(v.showFindings, "!").when(v.plan != nil),
		bind("tab", "table or chart", func() { v.onChart = !v.onChart }, "tab", "shift+tab"), also(func() { v.onChart = false }, "esc"),
		also(v.quit, "q"),
	}}, v.chartKeys()}
}

func (v *voyageScreen) chartKeys() group {
	g := v.pane.keys(v.onChart, true,
		bind("enter", "add here", v.pane.atCursor(v.insertAfterSelection)).inHelpLine(),
		bind("m", "move here", v.pane.atCursor(func(at mercator.Position) {
			if len(v.Waypoints) > 0 {
				v.change(v.Moved(v.selected, at), v.selected)
			}
		})).inHelpLine(),
	)
	g.actions = append(g.actions, bind("z", "zoom to the leg", v.zoomToLeg).when(v.plan != nil))
	return g
}

// input offers a pasted position as a new waypoint.
func (v *voyageScreen) input(msg tea.Msg) {
	if paste, ok := msg.(tea.PasteMsg); ok {
		v.askWaypoint("Add a waypoint at the end", len(v.Waypoints), paste.Content)
	}
}

func (v *voyageScreen) mouse(msg tea.MouseMsg, at point) {
	if v.pane.mouse(msg, at) == tea.MouseLeft {
		view := v.pane.current()
		if i := slices.IndexFunc(v.Waypoints, func(w voyage.Waypoint) bool {
			col, row, _ := view.Cell(w.Position)
			return row == v.pane.cursor.y && max(col-v.pane.cursor.x, v.pane.cursor.x-col) <= 1
		}); i >= 0 {
			v.selectRow(i)
		} else {
			v.pane.atCursor(v.insertAfterSelection)()
		}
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

func wheelStep(msg tea.MouseMsg) int {
	return map[tea.MouseButton]int{tea.MouseWheelUp: -1, tea.MouseWheelDown: 1}[msg.Mouse().Button]
}
