package handout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// pages joins sheets with form feeds, so that each prints on its own page.
func (b *Bundle) pages(page func(Sheet) []string) string {
	pages := make([]string, len(b.Sheets))
	for i, s := range b.Sheets {
		pages[i] = layout.Join(page(s))
	}
	return strings.Join(pages, "\f\n")
}

// heading returns a title on the left and a remark on the right, above a rule.
func heading(title, remark string) []string {
	room := layout.Page - layout.Width(title)
	line := title + layout.Right(layout.Cut(remark, room-2), room)
	return []string{strings.TrimRight(line, " "), strings.Repeat("─", layout.Page)}
}

func (b *Bundle) statement(i int, e *exercise.Exercise) []string {
	return layout.Hang(fmt.Sprintf("%2d. ", i+1), e.Text(b.Tradition), layout.Page)
}

// Text returns the sheets as text.
func (b *Bundle) Text() string {
	return b.pages(func(s Sheet) []string {
		l := b.language()
		instructions := sentences(b.Exam.Notice(l), b.about(s.Exercises, usesMethod, b.method()), b.precision(s.Exercises))
		lines := slices.Concat(heading(b.title(s), s.Student), []string{b.particulars(s), ""}, layout.Wrap(instructions, layout.Page))
		for i := range s.Exercises {
			lines = slices.Concat(lines, []string{""}, b.exerciseLines(i, s))
		}
		for _, table := range Lookups(b.Solver, b.Tradition, s.Exercises...) {
			lines = append(lines, table.Lines()...)
		}
		return slices.Concat(lines, []string{""}, commandLines(b.sheetFooter(s)))
	})
}

// particulars is the line for name, date and marks.
func (b *Bundle) particulars(s Sheet) string {
	l := b.language()
	line := l.Say("Date") + " ____________  " + l.Say("Marks out of %d", b.points(s)) + " ______"
	if s.Student != "" {
		return layout.Right(line, layout.Page)
	}
	line = "  " + line
	return "Name " + strings.Repeat("_", layout.Page-layout.Width("Name "+line)) + line
}

// exerciseLines are an exercise, the room for its working and the lines for its answers.
func (b *Bundle) exerciseLines(i int, s Sheet) []string {
	e := &s.Exercises[i]
	lines := b.statement(i, e)
	if guidance := e.Guidance(b.language()); guidance != "" {
		lines = append(lines, layout.Hang("    ", guidance, layout.Page)...)
	}
	for _, option := range e.OptionTexts(b.Tradition) {
		lines = append(lines, layout.Hang("    ", option, layout.Page)...)
	}
	lines = append(lines, make([]string, b.room(e))...)
	var blanks [][]string
	for _, label := range b.blanks(e, s.Exercises) {
		blanks = append(blanks, []string{label + " ______________"})
	}
	for _, line := range layout.Beside(blanks, 2, layout.Page-4) {
		lines = append(lines, strings.TrimRight("    "+line, " "))
	}
	return lines
}

// commandLines breaks a long command before its flags, as a shell takes it.
func commandLines(command string) (lines []string) {
	const continued = ` \`
	if command == "" {
		return nil
	}
	for i, part := range strings.Split(command, " --") {
		switch last := len(lines) - 1; {
		case i == 0:
			lines = append(lines, part)
		case len(lines[last]+" --"+part+continued) <= layout.Page:
			lines[last] += " --" + part
		default:
			lines[last] += continued
			lines = append(lines, "    --"+part)
		}
	}
	return lines
}

// FramedChart draws a whole scene in a box.
func FramedChart(scene *chart.Scene, size chart.Size, look chart.Look) []string {
	view, _ := chart.Fit(scene, chart.Framing{Size: size}) // it follows the track, so cannot fail
	return layout.Box{ASCII: look.ASCII}.Around(chart.Cells(scene, view, look), size.Cols+2)
}

// KeyText returns the key as text, with the working and a chart of each answer.
func (b *Bundle) KeyText() string {
	return b.pages(func(s Sheet) []string {
		lines := heading(b.keyTitle(s), s.Student)
		for i := range s.Exercises {
			e := &s.Exercises[i]
			lines = slices.Concat(lines, b.statement(i, e), layout.Hang("    ▸ ", b.answer(e), layout.Page))
			for _, slip := range b.slipsOfOptions(e) {
				lines = append(lines, layout.Hang("      ", slip, layout.Page)...)
			}
			for _, worked := range e.Workings(b.Tradition) {
				lines = append(lines, "")
				for _, line := range worked.Lines(layout.Page - 4) {
					lines = append(lines, strings.TrimRight("    "+line, " "))
				}
			}
			if e.HasScene() {
				scene := e.Scene(b.Tradition)
				for _, line := range FramedChart(&scene, chart.Size{Cols: 58, Rows: 12}, chart.Look{}) {
					lines = append(lines, "    "+line)
				}
			}
			lines = append(lines, "")
		}
		return append(lines, commandLines(b.keyFooter(s))...)
	})
}
