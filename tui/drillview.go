package tui

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/drill"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// What a box takes from the room for its text.
const boxRows, boxColumns = 2, 4

// maxProseWidth keeps lines short enough to read.
const maxProseWidth = 100

func (d *drillScreen) view(width, height int) []string {
	if d.failure != nil {
		d.showsChart = false
		p := panel{title: "Drill", aside: fmt.Sprint("level ", d.drill.Level), focused: true}
		return d.box(p, d.hint.lines(layout.Wrap(sentence(d.failure), width-boxColumns)), width, height)
	}
	a := d.needs().arrange(width, height)
	d.showsChart = d.hasChart && a.chart.height > 0
	if !d.showsChart && d.stop == len(d.fields) {
		d.stop = 0
	}
	blocks := []block{{a.exercise, d.exercisePanel(a.exercise)}}
	if a.sheet.height > 0 {
		blocks = append(blocks, block{a.sheet, d.sheetPanel(a.sheet)})
	}
	switch c := a.chart; {
	case d.showsChart:
		blocks = append(blocks, block{c, d.pane.draw(panel{focused: d.stop == len(d.fields)}, c.point, c.width, c.height)})
	case c.height > 0:
		blocks = append(blocks, block{c, d.progressPanel(c)})
	}
	return tiled(blocks, height)
}

// block is what is drawn in an area.
type block struct {
	area
	lines []string
}

// tiled joins blocks that cover the screen between them.
func tiled(blocks []block, height int) []string {
	slices.SortFunc(blocks, func(a, b block) int { return a.x - b.x })
	lines := make([]string, height)
	for _, b := range blocks {
		for i, line := range b.lines {
			lines[b.y+i] += line
		}
	}
	return lines
}

func (d *drillScreen) needs() drillNeeds {
	const usualSheetWidth = 66
	const remarkRows = 2 // kept free, so that nothing moves while the student types
	return drillNeeds{
		exercise: func(width int) int {
			rows := len(d.questionLines(width-boxColumns)) + boxRows
			if d.isOpen() {
				rows += max(len(d.exerciseHints(width-boxColumns)), remarkRows)
			}
			return rows
		},
		sheet: func(width int) int {
			s := d.sheet(width - boxColumns)
			if rows := len(s.head) + len(s.body); rows > 0 {
				return rows + boxRows
			}
			return 0
		},
		sheetWidth: max(layout.Widest(d.sheet(usualSheetWidth).body), usualSheetWidth) + boxColumns,
		hasChart:   d.hasChart,
	}
}

// exercisePanel has the question and its fields. Under them the newest hints and remarks stay in view.
func (d *drillScreen) exercisePanel(a area) []string {
	width, room := a.width-boxColumns, a.height-boxRows
	p := panel{
		title: d.drill.Title(working.Book), aside: fmt.Sprint("level ", d.drill.Level), focused: d.stop < len(d.fields),
		footer: d.found.text(d.drill.Score(phrase.English)), credit: "ctrl+r topics",
	}
	lines := d.questionLines(width)
	spare := max(room-len(lines), 0)
	remarks := d.remarks(width)
	if len(remarks) > spare { // it takes the place of the question's end, for as long as it holds
		textEnd := len(lines) - len(d.fields) - 1
		lines = slices.Delete(lines, max(textEnd-(len(remarks)-spare), 0), textEnd)
	}
	hints := d.exerciseHints(width)
	hints = hints[len(hints)-min(len(hints), max(spare-len(remarks), 0)):]
	return d.box(p, slices.Concat(lines, hints, remarks), a.width, a.height)
}

func (d *drillScreen) questionLines(width int) []string {
	e := &d.drill.Exercise
	lines := append(layout.Wrap(e.Text(working.Book), min(width, maxProseWidth)), d.rule(width))
	lead := max(layout.Widest(e.Labels(working.Book))+2, labelWidth)
	lead = min(lead, width*2/3)
	for i, f := range d.fields {
		label, focused := d.muted, i == d.stop && d.isOpen()
		if focused {
			label = d.focus
		}
		lines = append(lines, label.text(layout.Left(f.label, lead-1))+" "+f.view(d.theme, d.given, focused, width-lead))
	}
	return lines
}

func (d *drillScreen) hintLines(width int) []string {
	return d.focus.lines(drill.HintLines(width, d.drill.Uncovered(working.Book)...))
}

// hintsAreOnSheet reports whether the sheet is free for hints. Otherwise they stand under the fields.
func (d *drillScreen) hintsAreOnSheet() bool { return d.drill.Lookups(working.Book) == nil }

func (d *drillScreen) exerciseHints(width int) []string {
	if !d.isOpen() || d.hintsAreOnSheet() {
		return nil
	}
	return d.hintLines(width)
}

// remarks say what is wrong with what is typed, or how to type it.
func (d *drillScreen) remarks(width int) []string {
	if !d.isOpen() {
		return nil
	}
	if _, err := d.answer(); err != nil {
		return d.hint.lines(layout.Wrap(sentence(err), width))
	}
	if doubts := d.doubts(); doubts != nil {
		return d.findingLines(doubts, width)
	}
	if len(d.drill.Exercise.Solutions) > 1 {
		return []string{d.muted.text("Type two solutions as 62.1 or 297.9")}
	}
	return nil
}

// doubts are about a letter that may have been meant otherwise.
func (d *drillScreen) doubts() (doubts finding.List) {
	for i, kind := range d.drill.Exercise.Kinds() {
		switch text := d.fields[i].text(); kind {
		case topic.Direction:
			doubts = append(doubts, d.typist.Elements(notation.Elements{notation.Course: text})...)
		case topic.Longitude:
			doubts = append(doubts, d.typist.Longitude(text)...)
		}
	}
	return doubts
}

// progressPanel stands where there is no chart: the score on each topic, and the latest answers.
func (d *drillScreen) progressPanel(a area) []string {
	var rows [][]string
	for _, t := range topic.All() {
		if right, asked := d.drill.ScoreOn(t); asked > 0 || slices.Contains(d.drill.Chosen(), t) {
			rows = append(rows, []string{t.Title.In(phrase.English), fmt.Sprintf("%d of %d", right, asked)})
		}
	}
	scores := layout.Grid("lr", rows)
	var latest []string
	for i, r := range slices.Backward(d.drill.Results) {
		if r.Slip == topic.NoSlip {
			latest = append(latest, d.good.text(fmt.Sprintf("✓ %d. %s", i+1, r.Title)))
		} else {
			latest = append(latest, d.warning.text(fmt.Sprintf("✗ %d. %s: %s", i+1, r.Title, r.Slip.Name(working.Book))))
		}
		if len(latest) == a.height-boxRows {
			break
		}
	}
	lines := scores
	if latest != nil {
		lines = layout.Beside([][]string{scores, latest}, 5, a.width-boxColumns)
	}
	return d.box(panel{title: "So far"}, lines, a.width, a.height)
}
