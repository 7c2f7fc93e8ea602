package tui

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/print/parts"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

const narrowSide = 40

// sideWidth returns the width of the column beside a chart.
func sideWidth(width int) int {
	switch {
	case width >= 150:
		return 56
	case width >= 116:
		return 50
	}
	return narrowSide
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
	lines := s.problemLines(side-4, height-2)
	worked := s.workingLines(side-4, true)
	chartPanel := panel{focused: s.stop == stopChart}
	if s.fault != nil {
		chartPanel.aside = "stale"
	}

	// The working stands below the problem where there is room, and else below the chart.
	room := height - len(lines) - 2
	if side > narrowSide && len(worked)+2 <= room {
		left := s.box(givens, lines, side, height)
		if !s.workingToggled {
			left = append(s.box(givens, lines, side, len(lines)+2), s.workingBoxes(worked, side, room)...)
		}
		return beside(left, s.pane.draw(chartPanel, point{side, 0}, width-side, height))
	}
	worked = s.workingLines(width-side-4, s.workingToggled)
	below := min(len(worked)+2, height)
	var right []string
	if height-below >= 6 {
		right = s.pane.draw(chartPanel, point{side, 0}, width-side, height-below)
	} else {
		below = height
		s.pane.origin = point{width, height} // off the screen, so that the mouse misses it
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
	blocks := [][]string{s.partsAround(s.leg().From.Lat, rows), s.partsAround(s.leg().To.Lat, rows)}
	table := panel{title: "Meridional parts", aside: s.answer.Solver.Earth().Title()}
	return slices.Concat(
		s.box(panel{title: "Working"}, worked, width, height-rows-2),
		s.box(table, layout.Beside(blocks, 6, width), width, rows+2))
}

// partsAround has rows of the table, with the two that a latitude lies between in their middle.
func (s *solveScreen) partsAround(lat mercator.Degrees, rows int) (lines []string) {
	page := parts.Page{Earths: []*mercator.Earth{s.answer.Solver.Earth()}, Step: 1, Length: rows}
	for _, row := range page.Around(parts.MinuteOf(lat).Plus(1)) {
		p := s.muted
		if row.IsReadFor(lat) {
			p = s.given
		}
		lines = append(lines, s.result(p).text(row.Minute.String()+layout.Right(row.Parts(0), 11)))
	}
	return lines
}

// result returns the pen for what follows from the givens.
func (s *solveScreen) result(fresh pen) pen {
	if s.fault != nil {
		return s.stale
	}
	return fresh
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
