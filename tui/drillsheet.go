package tui

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// drillSheet is what lies beside an exercise: its tables or its hints while it is open, and then the verdict and the working.
type drillSheet struct {
	panel
	head, body []string // the head stays while the body scrolls
	start      int      // the row of the body that matters most
}

func (d *drillScreen) sheet(width int) drillSheet {
	if d.mark != nil {
		return d.workingSheet(width)
	}
	tables := d.drill.Lookups(working.Book)
	if tables == nil {
		hints := d.hintLines(width)
		return drillSheet{panel: panel{title: "Hints"}, body: hints, start: len(hints)}
	}
	lines := tables[0].Grid() // its title is the panel's
	for _, table := range tables[1:] {
		lines = append(lines, table.Lines()...)
	}
	return drillSheet{
		panel: panel{title: "Meridional parts", aside: "interpolate between the columns"},
		head:  d.muted.lines(lines[:1]), body: lines[1:],
	}
}

func (d *drillScreen) workingSheet(width int) drillSheet {
	m, prose := d.mark, min(width, maxProseWidth)
	s := drillSheet{panel: panel{title: "Working"}, head: d.good.lines(layout.Hang("✓ ", "Right: "+m.Expected, prose))}
	if m.Slip != topic.NoSlip {
		s.aside = fmt.Sprintf("%s · points: %d of %d", m.Slip.Name(working.Book), m.Points, m.PointsOf)
		s.head = append(d.warning.lines(layout.Hang("✗ ", m.Advice(working.Book), prose)), d.good.lines(layout.Hang("▸ ", m.Expected, prose))...)
	}
	s.head = append(s.head, d.rule(width))
	workings := d.drill.Exercise.Workings(working.Book)
	for i, w := range workings {
		if i > 0 {
			s.body = append(s.body, d.rule(width))
		}
		s.body = append(s.body, w.Lines(width)...)
	}
	step := m.Step(working.Book)
	if step == 0 && workings[0].Tables != nil {
		return s
	}
	var end int
	s.start, end = workings[0].LinesOfStep(step, width)
	if step > 0 {
		copy(s.body[s.start:], d.focus.lines(s.body[s.start:end]))
	}
	return s
}

// sheetPanel draws as much of the sheet as there is room for.
func (d *drillScreen) sheetPanel(a area) []string {
	const minBodyRows = 2
	s, room := d.sheet(a.width-boxColumns), a.height-boxRows
	if room-len(s.head) < minBodyRows {
		s.head, s.body, s.start = nil, slices.Concat(s.head, s.body), 0
	}
	room -= len(s.head)
	hidden := max(len(s.body)-room, 0)
	if !d.isScrolled {
		d.top = s.start
	}
	d.top = max(min(d.top, hidden), 0)
	s.credit = ifKnown(hidden > 0, "pgup, pgdn for more")
	return d.box(s.panel, slices.Concat(s.head, s.body[d.top:len(s.body)-hidden+d.top]), a.width, a.height)
}
