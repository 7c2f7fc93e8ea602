package tui

import (
	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file has the keys and the mouse of the Solve screen.

func (s *solveScreen) keys() []group {
	onChart := s.stop == stopChart
	several := s.fault == nil && len(s.answer.Legs) > 1
	findings := s.findings()
	goTo := func(stop int) func() { return func() { s.goTo(stop) } }
	otherSolution := func(by int) func() { return func() { s.choose(cycle(s.chosen, by, len(s.answer.Legs))) } }
	const stops, lastField = stopChart + 1, stopChart - 1

	var actions []action
	if !onChart {
		actions = s.fields[s.stop].offerKeys()
	}
	actions = append(actions,
		bind("tab", "next", goTo(cycle(s.stop, 1, stops))).inHelpLine(),
		also(goTo(cycle(s.stop, -1, stops)), "shift+tab"),
		also(goTo(min(s.stop+1, lastField)), "down", "enter").when(!onChart),
		also(goTo(max(s.stop-1, stopFrom)), "up").when(!onChart),
		also(goTo(stopFrom), "esc").when(onChart),
		bind("pgdn", "other solution", otherSolution(1), "pgdown", "ctrl+l").when(several).inHelpLine(),
		also(otherSolution(-1), "pgup").when(several),
		bind("!", "warnings", func() { s.listWarnings(findings, s.askBySea) }).when(len(findings) > 0).inHelpLine(),
		bind(seaKey, "by sea", s.askBySea).inHelpLineIf(findings.Has(finding.Land)),
		bind("ctrl+w", "working", func() { s.wideWorking = !s.wideWorking }).inHelpLineIf(!onChart),
		bind("ctrl+g", "triangles", s.toggleTriangles).inHelpLineIf(!onChart),
		bind("ctrl+a", "add to voyage", s.appendLeg).inHelpLineIf(!onChart),
	)
	return []group{{"Solve", actions}, s.pane.keys(onChart, false,
		bind("s", "start here", s.pane.atCursor(s.place(stopFrom))).inHelpLine(),
		bind("a", "arrive here", s.pane.atCursor(s.place(stopTo)), "a", "enter").inHelpLine(),
	)}
}

func (s *solveScreen) mouse(msg tea.MouseMsg, at point) {
	switch button := s.pane.mouse(msg, at); {
	case button == tea.MouseRight, button == tea.MouseLeft && s.stop == stopFrom:
		s.pane.atCursor(s.place(stopFrom))()
		s.goTo(stopTo)
	case button == tea.MouseLeft:
		s.pane.atCursor(s.place(stopTo))()
	}
	if _, click := msg.(tea.MouseClickMsg); click && at.x < sideWidth(s.width) {
		s.clickLine(at.y - 1) // below the frame's top edge
	}
}

// clickLine gives the focus to the field on a line of the problem's panel, or picks the solution there.
func (s *solveScreen) clickLine(line int) {
	solution := line - s.solutionRow
	switch {
	case line >= 0 && line < len(s.rows):
		s.goTo(s.rows[line])
	case s.fault == nil && solution >= 0 && solution < len(s.answer.Legs):
		s.choose(solution)
	}
}
