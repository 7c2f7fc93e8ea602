package tui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file draws the Solve screen's panel of the problem: its fields, findings and solutions.

// The lines that are kept for the notes: as a rule, and where room is short.
const usualNotesHeight, leastNotesHeight = 4, 2

func (s *solveScreen) problemLines(width, height, notesHeight int) []string {
	const comparisonHeight = 4
	lines := append(s.fieldLines(width), s.rule(width))
	solutions := s.solutionLines(width)
	room := height - len(lines) - len(solutions)

	// The notes keep their height, so that nothing jumps, and push the comparison out if they must.
	notes := s.noteLines(width, max(room, usualNotesHeight))
	padding := max(min(notesHeight, room-comparisonHeight)-len(notes), 0)
	lines = slices.Concat(lines, notes, make([]string, padding))
	if s.answer.Legs != nil && len(notes)+comparisonHeight <= room {
		lines = slices.Concat(lines, []string{s.rule(width)}, s.comparison(width))
	}
	s.solutionRow = len(lines) + 1 // below the rule
	return append(lines, solutions...)
}

// fieldLines has the fields, and notes which of them each line belongs to.
func (s *solveScreen) fieldLines(width int) (lines []string) {
	s.rows = nil
	for stop := range s.fields {
		lines = append(lines, s.fieldLine(stop, width))
		s.rows = append(s.rows, stop)
		if stop == stopFrom || stop == stopTo {
			lines = append(lines, strings.Repeat(" ", labelWidth)+s.takenLine(stop))
			s.rows = append(s.rows, stop)
		}
	}
	return lines
}

// solutionLines lists the solutions below a rule, if there are several. One that crosses land has its sign.
func (s *solveScreen) solutionLines(width int) []string {
	if s.fault != nil || len(s.answer.Legs) < 2 {
		return nil
	}
	lines := []string{s.rule(width)}
	for i, leg := range s.answer.Legs {
		mark, p := " ", s.muted
		if i == s.chosen {
			mark, p = "▸", s.found
		}
		line := p.text(fmt.Sprintf("%s %d  %s  %s", mark, i+1, notation.Course.Format(leg), notation.FormatPosition(leg.To)))
		if s.answer.Land(i) != nil {
			line += s.warning.text(" ✗")
		}
		lines = append(lines, line)
	}
	return lines
}

const labelWidth = 11

func (s *solveScreen) fieldLine(stop, width int) string {
	f := s.fields[stop]
	mark, label, value := "  ", s.muted, s.result(s.found)
	switch {
	case stop == s.faulty:
		mark, value = s.hint.text("? "), s.hint
	case s.isGiven(stop):
		mark, value = s.given.text("● "), s.given
	case s.fault != nil:
		mark = s.stale.text("~ ")
	case s.byArrival && stop < stopElements+int(notation.Course):
		value = s.plain
	}
	if stop == s.stop {
		label = s.focus
	}
	return mark + label.text(layout.Left(f.label, labelWidth-2)) + f.view(s.theme, value, stop == s.stop, width-labelWidth)
}

// takenLine shows the position that a field's text was taken for, unless the text is just that.
func (s *solveScreen) takenLine(stop int) string {
	place, err := s.places.Find(s.fields[stop].text())
	text := notation.FormatPosition(place.Position)
	if err != nil || text == s.fields[stop].text() {
		return ""
	}
	if place.Approximate() {
		text = "≈ " + text
	}
	return s.muted.text(text)
}

// noteLines has the names on offer, or the hint, or else what the navigator should know of the leg.
func (s *solveScreen) noteLines(width, height int) []string {
	if s.stop != stopChart && s.fields[s.stop].offers != nil {
		return s.fields[s.stop].offerLines(s.theme, 4, width)
	}
	if s.fault != nil {
		return append(s.findingLines(s.doubts, width), s.hint.lines(layout.Wrap(sentence(s.fault), width))...)
	}
	leg := s.leg()
	lines := s.cutFindings(s.findingLines(s.answer.FindingsOf(s.chosen), width), height)
	if leg.HasCourse() && lines == nil {
		lines = append(lines, s.muted.text("Quadrantal ")+notation.FormatQuadrantal(leg.Course))
	}
	if saving, matters := problem.Saving(s.solver, leg); matters && len(lines) < height {
		lines = append(lines, s.muted.text("Great circle saves ")+notation.FormatDistance(saving))
	}
	return lines
}

// comparison sets what the three usual models find side by side.
func (s *solveScreen) comparison(width int) (lines []string) {
	for _, c := range s.answer.Compare(s.chosen) {
		name := s.muted
		if c.Solver.Earth() == s.answer.Solver.Earth() && c.Solver.Method() == s.answer.Solver.Method() {
			name = s.plain
		}
		found := layout.Right(c.Found[0], min(width-26, 12)-1) + " " + layout.Right(c.Found[1], min(width-25, 13)-1)
		lines = append(lines, s.result(name).text(layout.Left(c.Solver.Earth().Title(), 9)+layout.Left(c.Solver.Method().String(), 6)+found))
	}
	return lines
}
