package tui

import (
	"errors"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// maxCheckedLegs is the most legs that are all checked after each edit; of more, only those in view are.
const maxCheckedLegs = 200

// voyageScreen edits a voyage. The table and the chart follow one selection: a
// waypoint, with the leg that arrives there.
type voyageScreen struct {
	*app
	state
	history history
	origin  replace.Origin
	source  source
	file    routefile.File // what was opened, for its findings and all that the voyage does not hold of it

	plan        *voyage.Plan   // nil with fewer than two waypoints
	legFindings []finding.List // of each leg; nil if there are more than maxCheckedLegs
	scene       chart.Scene
	has         features

	ship    *mercator.Position // nil unless it is given
	located *voyage.Plan       // the plan with the ship on it, or nil

	pane      *chartPane
	onChart   bool // the chart has the focus
	longTable bool

	// The last view, for the keys and the mouse.
	top         int  // the first waypoint in the table
	listed      int  // the rows of the table
	tableY      int  // the screen's line of the first row
	findingsCut bool // the selected leg has more findings than there is room for
}

func newVoyageScreen(m *app) *voyageScreen { return &voyageScreen{app: m, pane: newChartPane(m)} }

func (v *voyageScreen) show() {
	if v.plan == nil || v.plan.Solver != v.solver {
		if err := v.adopt(v.state); err != nil {
			v.tell(v.warning, sentence(err))
		}
	}
}

func (v *voyageScreen) unsaved() bool { return !v.history.isSaved(v.state) && len(v.Waypoints) > 0 }

// adopt solves a state and makes it the current one, unless it has no solution.
func (v *voyageScreen) adopt(s state) error {
	plan, err := voyage.Solve(s.Voyage, v.solver)
	if err != nil && !errors.Is(err, voyage.ErrTooShort) {
		return err
	}
	v.state = s
	v.plan = plan
	v.scene = chart.Scene{}
	v.legFindings = nil
	v.located = nil
	v.has = featuresOf(s.Waypoints, plan)
	switch {
	case plan != nil:
		v.Voyage = plan.Voyage
		v.scene = chart.Passage(plan)
		v.checkLegs()
		v.locateShip()
	case len(s.Waypoints) == 1:
		start := s.Waypoints[0]
		v.scene.Marks = []chart.Mark{{At: start.Position, Label: start.Label(0), Symbol: chart.Start, Role: chart.Name}}
	}
	v.pane.followScene()
	v.selectRow(s.selected)
	return nil
}

func (v *voyageScreen) checkLegs() {
	if len(v.plan.Legs) > maxCheckedLegs {
		return
	}
	for leg := range v.plan.Legs {
		v.scene.MarkLand(v.plan.Land(leg))
		v.legFindings = append(v.legFindings, v.plan.LegFindings(leg))
	}
}

// findingsAt returns the findings of the leg that arrives at a waypoint.
func (v *voyageScreen) findingsAt(waypoint int) finding.List {
	switch {
	case waypoint == 0:
		return nil
	case v.legFindings != nil:
		return v.legFindings[waypoint-1]
	}
	return v.plan.LegFindings(waypoint - 1)
}

// selectRow selects a waypoint and brings it out on the chart.
func (v *voyageScreen) selectRow(i int) {
	v.selected = max(min(i, len(v.Waypoints)-1), 0)
	v.pane.scene = v.scene
	v.pane.start = nil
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

// change makes an edit that can be undone. If the result has no solution it says why, and reports false.
// What the edit does to a fixed time is told, since that may lie far from the selection.
func (v *voyageScreen) change(to voyage.Voyage, selected int) bool {
	replaced, before := v.state, v.plan
	if err := v.adopt(state{Voyage: to, selected: selected, revision: v.history.newRevision()}); err != nil {
		v.tell(v.warning, sentence(err))
		return false
	}
	v.history.record(replaced)
	if v.plan != nil {
		v.tellFirst(slices.Concat(v.plan.NewOnSchedule(before), v.plan.DeviationsLostSince(before)))
	}
	return true
}

// tellFirst tells the first of the findings, leaving out one that stands first below the selection.
func (v *voyageScreen) tellFirst(findings finding.List) {
	if below := v.findingsAt(v.selected); len(below) > 0 {
		findings = slices.DeleteFunc(findings, func(f finding.Finding) bool { return sentence(f.Words) == sentence(below[0].Words) })
	}
	if len(findings) == 0 {
		return
	}
	p := v.hint
	if findings[0].Severity > finding.Note {
		p = v.warning
	}
	v.tellAlso(p, sentence(findings[0].Words)+ifKnown(len(findings) > 1, " ! lists more."))
}

// deleteSelection deletes the selected waypoint, and says what goes with it.
func (v *voyageScreen) deleteSelection() {
	i := v.selected
	gone := goesWith(v.Waypoints, i)
	label := v.Waypoints[i].Label(i)
	if v.change(v.Without(i), i) && gone != nil {
		onSchedule := v.status
		v.tell(v.warning, label+" is deleted, and with it "+strings.Join(gone, ", ")+"; u undoes that. "+onSchedule)
	}
}

// swap exchanges a waypoint and the next, and says what stays with the legs.
func (v *voyageScreen) swap(i, selected int) {
	left := staysBehind(v.Waypoints, i)
	if v.change(v.Swapped(i), selected) && left != nil {
		onSchedule := v.status
		v.tell(v.warning, "The legs' "+strings.Join(left, " and ")+" stay behind in their rows, and now apply to other water; u undoes that. "+onSchedule)
	}
}

func (v *voyageScreen) undo() {
	v.restore(&v.history.past, &v.history.future, "There is nothing to undo.")
}

func (v *voyageScreen) redo() {
	v.restore(&v.history.future, &v.history.past, "There is nothing to redo.")
}

// restore takes a state from one stack, and leaves the present one on the other.
func (v *voyageScreen) restore(from, to *stack, ifEmpty string) {
	if len(*from) == 0 {
		v.tell(v.muted, ifEmpty)
		return
	}
	present := v.state
	if err := v.adopt(from.top()); err != nil {
		v.tell(v.warning, sentence(err))
		return
	}
	from.pop()
	to.push(present)
}

// appendLeg adds a solved leg at the end, and its start too unless the voyage ends there.
func (v *voyageScreen) appendLeg(from, to string, leg loxodrome.Leg) error {
	next, err := v.WithLeg(leg, from, to)
	if err != nil {
		return err
	}
	added := "The leg is added"
	if len(v.Waypoints) > 0 && !v.EndsAt(leg.From) {
		added += ", and one that joins its start to the voyage"
	}
	if v.change(next, len(next.Waypoints)-1) {
		v.tellAlso(v.good, added+": the voyage has "+notation.Count(len(v.Waypoints), "waypoint")+".")
	}
	return nil
}

// addPasted adds a waypoint at the end for each line of a text. It does nothing, and
// reports false, unless there are several lines and all are places.
func (v *voyageScreen) addPasted(text string) bool {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
	if len(lines) < 2 {
		return false
	}
	var pasted []voyage.Waypoint
	var places []ports.Place
	for i, line := range lines {
		line = usertext.Clean(strings.TrimSpace(line))
		place, err := v.places.Find(line)
		if err != nil {
			return false
		}
		lines[i], places = line, append(places, place)
		pasted = append(pasted, voyage.Waypoint{Name: place.Name, Position: place.Position})
	}
	v.closeDialog()
	next := v.Appended(pasted...)
	if v.change(next, len(next.Waypoints)-1) {
		v.tellAlso(v.good, notation.Count(len(pasted), "waypoint")+" are added at the end.")
		if doubts := v.typist.Places(lines, places); doubts != nil {
			v.list("Warnings", doubts)
		}
	}
	return true
}

func (v *voyageScreen) insertAfterSelection(at mercator.Position) {
	i := min(v.selected+1, len(v.Waypoints))
	v.change(v.Inserted(i, voyage.Waypoint{Position: at}), i)
}

func (v *voyageScreen) moveSelection(to mercator.Position) {
	if len(v.Waypoints) > 0 {
		v.change(v.Moved(v.selected, to), v.selected)
	}
}

// toggleSailing changes the selected leg or, at the start, the first.
func (v *voyageScreen) toggleSailing() {
	i := max(v.selected, 1)
	if v.Waypoints[i].Turns != 0 {
		v.tell(v.hint, "The leg went the long way, and from now on goes the short one; u undoes that.")
	}
	v.change(v.WithOtherSailing(i), i)
}

// toggleAllSailings makes all legs rhumb lines if any is a great circle, and else great circles.
func (v *voyageScreen) toggleAllSailings() {
	sailing, done := voyage.GreatCircle, "All legs between given positions are great circles now"
	if v.plan.HasGreatCircle() {
		sailing, done = voyage.Rhumb, "All legs are rhumb lines now"
	}
	plan, err := v.planWith(v.Voyage, voyage.Options{Sailing: &sailing})
	if err != nil {
		v.tell(v.warning, sentence(err))
		return
	}
	if v.change(plan.Voyage, v.selected) {
		v.tellAlso(v.good, done+"; u undoes that.")
	}
}

// showFindings lists what the commands would say of the plan. That names only the
// first legs of each kind, so the selected leg's findings come first if the screen cuts them.
func (v *voyageScreen) showFindings() {
	findings := slices.Concat(v.plan.Findings(), v.file.Findings)
	if v.findingsCut {
		findings = slices.Concat(v.findingsAt(v.selected), findings)
	}
	if len(findings) == 0 {
		v.tell(v.muted, "The plan has no warnings. That does not mean that it is safe.")
		return
	}
	v.listWarnings(findings, v.askBySea)
}

func (v *voyageScreen) zoomToLeg() {
	leg := max(v.selected-1, 0)
	v.pane.zoomTo(&chart.Scene{Earth: v.scene.Earth, Lines: v.scene.Lines[leg : leg+1]})
}
