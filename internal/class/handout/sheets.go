package handout

import (
	"fmt"
	"html/template"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
)

// The measures of a printed sheet, in millimetres.
const (
	tableRowHeight = 3.05
	chartDot       = 0.62
)

type document struct {
	Language, Title string
	Pages           []page
}

// page is one student's sheet or key. It may run over several pages of paper.
type page struct {
	Title, Student                string
	Notice, Instructions, Command string
	DateLabel, MarksLabel         string

	Exercises []item
	Tables    []Table
	Plots     []plot
}

type item struct {
	Number                 int
	Text, Guidance, Answer string
	Blanks, Options        []string
	Workings               []working.Working
	Room, Chart            template.HTML
}

func (b *Bundle) write(w io.Writer, name, title string, pageOf func(Sheet) page) error {
	d := document{Language: languageTags[b.language()], Title: title}
	for _, s := range b.Sheets {
		d.Pages = append(d.Pages, pageOf(s))
	}
	return templates().ExecuteTemplate(w, name, d)
}

// WriteHTML writes the sheets as a file to print that needs nothing else.
func (b *Bundle) WriteHTML(w io.Writer) error {
	return b.write(w, "sheets", b.language().Say("The sailings"), b.sheetPage)
}

func (b *Bundle) sheetPage(s Sheet) page {
	const headRows = 3 // what a table's title, head and margin take
	l := b.language()
	p := page{
		Title: b.title(s), Student: s.Student, Command: b.sheetFooter(s),
		Notice: b.Exam.Notice(l), Instructions: b.instructions(s.Exercises),
		DateLabel: l.Say("Date"), MarksLabel: l.Say("Marks out of %d", b.points(s)),
	}
	for i, e := range s.Exercises {
		p.Exercises = append(p.Exercises, item{
			Number: i + 1, Text: e.Text(b.Tradition), Guidance: e.Guidance(l),
			Blanks: b.blanks(&e, s.Exercises), Options: e.OptionTexts(b.Tradition), Room: squaredPaper(b.room(&e)),
		})
	}
	tableRows := 0
	for _, t := range Lookups(b.Solver, b.Tradition, s.Exercises...) {
		half := (len(t.Rows) + 1) / 2
		left := Table{Title: t.Title, Head: t.Head, Rows: t.Rows[:half]}
		right := Table{Head: t.Head, Rows: t.Rows[half:]}
		p.Tables = append(p.Tables, left, right)
		tableRows += headRows + half
	}
	p.Plots = b.plots(s, tableRowHeight*float64(tableRows))
	return p
}

// squaredPaper returns so many lines of 5 mm squares.
func squaredPaper(lines int) template.HTML {
	const square, columns = 5, 23
	if lines == 0 {
		return ""
	}
	across := strings.Repeat(fmt.Sprintf("h%[1]dm-%[1]d 1", columns), lines+1)
	down := strings.Repeat(fmt.Sprintf("v%[1]dm1 -%[1]d", lines), columns+1)
	return template.HTML(fmt.Sprintf(`<svg width="%dmm" height="%dmm" viewBox="0 0 %d %d" overflow="visible">`+
		`<path d="M0 0%sM0 0%s" stroke="#ccc" stroke-width=".025"/></svg>`, square*columns, square*lines, columns, lines, across, down))
}

// WriteKeyHTML writes the key, with the working and a chart of each answer.
func (b *Bundle) WriteKeyHTML(w io.Writer) error {
	return b.write(w, "key", b.language().Say("Key"), b.keyPage)
}

func (b *Bundle) keyPage(s Sheet) page {
	p := page{
		Title: b.keyTitle(s), Student: s.Student, Command: b.keyFooter(s),
		Instructions: b.language().Say(coast.Notice),
	}
	if b.HasRhumb() {
		p.Instructions = b.Tradition.Model(b.Solver) + " · " + p.Instructions
	}
	for i, e := range s.Exercises {
		p.Exercises = append(p.Exercises, item{
			Number: i + 1, Text: e.Text(b.Tradition), Answer: b.answer(&e),
			Workings: e.Workings(b.Tradition), Chart: b.answerChart(&e), Options: b.slipsOfOptions(&e),
		})
	}
	return p
}

func (b *Bundle) answerChart(e *exercise.Exercise) template.HTML {
	if !e.HasScene() {
		return ""
	}
	scene := e.Scene(b.Tradition)
	scene.NoScale = true
	view, _ := chart.Fit(&scene, chart.Framing{Size: chart.Size{Cols: 52, Rows: 12}})      // it follows the track, so cannot fail
	return template.HTML(chart.SVG(&scene, view, chart.Print{Dot: chartDot, Inset: true})) // package chart escapes its text
}
