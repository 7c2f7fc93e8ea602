package tui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// sideWidth returns the width of the column beside a chart.
func sideWidth(width int) int {
	switch {
	case width >= 150:
		return 56
	case width >= 116:
		return 50
	}
	return 40
}

func (s *solveScreen) view(width, height int) []string {
	if s.triangles && !s.showsTriangles() {
		s.toggleTriangles()
	}
	side := sideWidth(width)
	givens := panel{title: working.Book.Title(s.problem()), focused: s.stop != stopChart}
	if layout.Width(givens.title) > side-4 {
		givens.title = strings.TrimSuffix(givens.title, " given")
	}
	lines, worked := s.problemLines(side-4, height-2), s.workingLines(side-4, true)
	chartPanel := panel{focused: s.stop == stopChart}
	if s.fault != nil {
		chartPanel.aside = "stale"
	}

	// The working stands below the problem where there is room, and else below the chart.
	if room := height - len(lines) - 2; side > 40 && len(worked)+2 <= room {
		left := s.box(givens, lines, side, height)
		if !s.workingTurned {
			left = append(s.box(givens, lines, side, len(lines)+2), s.workingBoxes(worked, side, room)...)
		}
		return beside(left, s.pane.draw(chartPanel, point{side, 0}, width-side, height))
	}
	worked = s.workingLines(width-side-4, s.workingTurned)
	below := min(len(worked)+2, height)
	var right []string
	if height-below >= 6 {
		right = s.pane.draw(chartPanel, point{side, 0}, width-side, height-below)
	} else {
		below, s.pane.origin = height, point{width, height}
	}
	return beside(s.box(givens, lines, side, height), append(right, s.box(panel{title: "Working"}, worked, width-side, below)...))
}

// workingBoxes frames the working and, if there is room, the rows of the table that it reads.
func (s *solveScreen) workingBoxes(worked []string, width, height int) []string {
	spare := height - len(worked) - 2
	if spare < 7 || s.answer.Legs == nil || s.answer.Solver.Method() == loxodrome.MidLatitude {
		return s.box(panel{title: "Working"}, worked, width, height)
	}
	rows := min(spare-2, 10)
	var blocks [][]string
	for _, lat := range [...]loxodrome.Degrees{s.leg().From.Lat, s.leg().To.Lat} {
		var block []string
		read := math.Abs(float64(lat)) * 60
		top := max(min(minuteOf(lat)+1-rows/2, lastMinute+1-rows), 0)
		for minute := top; minute < top+rows; minute++ {
			p := s.muted
			if math.Abs(float64(minute)-read) < 1-1e-6 {
				p = s.given
			}
			at := loxodrome.Degrees(minute) / 60
			block = append(block, s.result(p).text(minuteText(at)+figure(partsOn(s.answer.Solver.Earth(), at), 11)))
		}
		blocks = append(blocks, block)
	}
	return append(s.box(panel{title: "Working"}, worked, width, height-rows-2),
		s.box(panel{title: "Meridional parts", aside: s.answer.Solver.Earth().Title()}, layout.Beside(blocks, 6, width), width, rows+2)...)
}

// result returns the pen for what follows from the givens.
func (s *solveScreen) result(fresh pen) pen {
	if s.fault != nil {
		return s.stale
	}
	return fresh
}

func (s *solveScreen) problemLines(width, height int) (lines []string) {
	s.rows = s.rows[:0]
	for stop := range s.fields {
		lines, s.rows = append(lines, s.fieldLine(stop, width)), append(s.rows, stop)
		if stop <= stopTo {
			lines, s.rows = append(lines, strings.Repeat(" ", labelWidth)+s.takenLine(stop)), append(s.rows, stop)
		}
	}
	notes := s.noteLines(width)
	listed := 0 // the lines of the list of solutions
	if s.fault == nil && len(s.answer.Legs) > 1 {
		listed = 1 + len(s.answer.Legs)
	}
	// The notes keep their height, so that nothing jumps, and push the comparison out if they must.
	const comparison = 4
	room := height - len(lines) - 1 - listed
	lines = slices.Concat(lines, []string{s.rule(width)}, notes, make([]string, max(min(4, room-comparison)-len(notes), 0)))
	if s.answer.Legs != nil && len(notes)+comparison <= room {
		lines = slices.Concat(lines, []string{s.rule(width)}, s.comparison(width))
	}
	if s.solutionRow = len(lines); listed > 0 {
		lines = append(lines, s.rule(width))
		s.solutionRow++
		for i, leg := range s.answer.Legs {
			mark, p := " ", s.muted
			if i == s.chosen {
				mark, p = "▸", s.found
			}
			lines = append(lines, p.text(fmt.Sprintf("%s %d  %s  %s", mark, i+1, notation.Course.Format(leg), notation.FormatPosition(leg.To))))
		}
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
func (s *solveScreen) noteLines(width int) []string {
	if s.stop != stopChart && s.fields[s.stop].offers != nil {
		return s.fields[s.stop].offerLines(s.theme, 4, width)
	}
	if s.fault != nil {
		return append(s.findingLines(s.doubts, width), s.hint.lines(layout.Wrap(sentence(s.fault), width))...)
	}
	leg, lines := s.leg(), s.findingLines(s.answer.FindingsOf(s.chosen), width)
	if leg.HasCourse() && lines == nil {
		lines = append(lines, s.muted.text("Quadrantal ")+notation.FormatQuadrantal(leg.Course))
	}
	if saving, matters := problem.Saving(s.solver, leg); matters {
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

// workingLines has the whole working, or only its last steps.
func (s *solveScreen) workingLines(width int, whole bool) []string {
	if s.answer.Legs == nil {
		return nil
	}
	given := s.answer.Problem.Given
	w := working.Of(s.answer.Solver, given, s.leg(), working.Book)
	var how []string
	if s.triangles {
		how = s.result(s.focus).lines(layout.Wrap(chart.HowToDraw(given, phrase.English), width))
	}
	switch {
	case whole && how != nil:
		return slices.Concat(s.result(s.plain).lines(w.Lines(width)), []string{""}, how)
	case whole:
		return s.result(s.plain).lines(w.Lines(width))
	case how != nil:
		return how
	}
	return s.result(s.plain).lines(w.Brief(width))
}
