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
	case width >= 100:
		return 48
	}
	return narrowSide
}

// minChartHeight is the least in which a chart is drawn, with its frame.
const minChartHeight = 6

func (s *solveScreen) view(width, height int) []string {
	if s.triangles && !s.showsTriangles() {
		s.toggleTriangles()
	}
	side := sideWidth(width)
	left, shown := s.sideColumn(side, height)
	return beside(left, s.chartColumn(shown, side, width-side, height))
}

// shownBeside says what has found room in the column beside the chart.
type shownBeside struct{ working, howToDraw bool }

// sideColumn has the problem and, in the room that this leaves, the working and the rows of the table that it reads.
func (s *solveScreen) sideColumn(width, height int) ([]string, shownBeside) {
	const frame = 2
	textWidth := width - 4
	givens := panel{title: working.Book.Title(s.problem()), focused: s.stop != stopChart}
	if layout.Width(givens.title) > textWidth {
		givens.title = strings.TrimSuffix(givens.title, " given")
	}
	lines := s.problemLines(textWidth, height-frame, usualNotesHeight)
	if s.answer.Legs == nil {
		return s.box(givens, lines, width, height), shownBeside{}
	}
	room := height - len(lines) - frame
	if s.wideWorking {
		return s.withParts(nil, givens, lines, width, height), shownBeside{}
	}
	if worked, whole := s.workingLines(textWidth, room-frame); whole {
		how := s.howToDraw(textWidth)
		shown := shownBeside{working: true, howToDraw: len(worked)+1+len(how) <= room-frame}
		if shown.howToDraw && how != nil {
			worked = slices.Concat(worked, []string{""}, how)
		}
		return s.withParts(s.box(givens, lines, width, len(lines)+frame), panel{title: "Working"}, worked, width, height), shown
	}

	// Room is short, so the notes keep none to spare, and the working shares the problem's frame.
	lines = s.problemLines(textWidth, height-frame, leastNotesHeight)
	room = height - frame - len(lines) - 1
	worked, whole := s.workingLines(textWidth, room)
	if len(worked) > room {
		return s.box(givens, lines, width, height), shownBeside{}
	}
	rule := s.titledRule("Working", ifKnown(!whole, "ctrl+w: all of it"), textWidth)
	return s.box(givens, slices.Concat(lines, []string{rule}, worked), width, height), shownBeside{working: true}
}

// withParts ends a column with a panel and, if that leaves room, with the rows of the table that the working reads.
func (s *solveScreen) withParts(column []string, p panel, text []string, width, height int) []string {
	const frame, minRows = 2, 2
	height -= len(column)
	rows := height - len(text) - 2*frame
	if rows < minRows || s.answer.Solver.Method() == loxodrome.MidLatitude {
		return append(column, s.box(p, text, width, height)...)
	}
	blocks := [][]string{s.partsAround(s.leg().From.Lat, rows), s.partsAround(s.leg().To.Lat, rows)}
	gap := min(width-4-layout.Widest(blocks[0])-layout.Widest(blocks[1]), 6)
	table := panel{title: "Meridional parts", aside: s.answer.Solver.Earth().Title()}
	return slices.Concat(column, s.box(p, text, width, len(text)+frame), s.box(table, layout.Beside(blocks, gap, width), width, rows+frame))
}

// chartColumn has the chart, and below it what the other column has no room for.
func (s *solveScreen) chartColumn(shown shownBeside, x, width, height int) []string {
	const frame = 2
	textWidth := width - 4
	var text []string
	title := "Working"
	switch {
	case s.answer.Legs == nil:
	case s.wideWorking:
		text, _ = s.workingLines(textWidth, height-frame)
	case s.triangles && !shown.howToDraw:
		title, text = "How to draw it", s.howToDraw(textWidth)
	case !shown.working:
		text, _ = s.workingLines(textWidth, 0)
	}
	var below []string
	if text != nil {
		if height-len(text)-frame < minChartHeight {
			s.pane.origin = point{x + width, height} // off the screen, so that the mouse misses it
			return s.box(panel{title: title}, text, width, height)
		}
		below = s.box(panel{title: title}, text, width, len(text)+frame)
	}
	chartPanel := panel{focused: s.stop == stopChart, aside: ifKnown(s.fault != nil, "stale")}
	return append(s.pane.draw(chartPanel, point{x, 0}, width, height-len(below)), below...)
}

// partsAround has rows of the table, with the two that a latitude lies between in their middle.
func (s *solveScreen) partsAround(lat mercator.Degrees, rows int) (lines []string) {
	page := parts.Page{Earths: []*mercator.Earth{s.answer.Solver.Earth()}, Step: 1, Length: rows}
	for _, row := range page.Around(parts.MinuteOf(lat).Plus(1)) {
		p := s.muted
		if row.IsReadFor(lat) {
			p = s.given
		}
		lines = append(lines, s.result(p).text(row.Minute.String()+layout.Right(row.Parts(0), 10)))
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

// workingLines has as much of the working as fits, and at least its last steps.
func (s *solveScreen) workingLines(width, height int) (lines []string, whole bool) {
	lines, whole = working.Of(s.answer.Solver, s.answer.Problem.Given, s.leg(), working.Book).Fitted(width, height)
	return s.result(s.plain).lines(lines), whole
}

// howToDraw explains the triangles, if they are shown.
func (s *solveScreen) howToDraw(width int) []string {
	if !s.triangles {
		return nil
	}
	return s.result(s.focus).lines(layout.Wrap(chart.HowToDraw(s.answer.Problem.Given, phrase.English), width))
}
