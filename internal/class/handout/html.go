package handout

import (
	_ "embed"
	"html/template"
	"io"
	"slices"
	"sync"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

//go:embed pages.html
var pagesHTML string

var templates = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(pagesHTML)) })

// languageTags name the languages to a browser.
var languageTags = map[phrase.Language]string{phrase.English: "en", phrase.German: "de"}

// The measures of a printed sheet, in millimetres.
const (
	pageRoom       = 228 // what a page of Letter has for exercises, tables and chart
	exerciseHeight = 13.6
	tableRowHeight = 3.05
	minChartHeight = 52
	maxChartHeight = 150
	chartDot       = 0.62
)

type document struct {
	Language, Title string
	Pages           []page
}

type page struct {
	Title, Student, NameLabel, Instructions, Command string

	Exercises []item
	Tables    []Table
	Chart     template.HTML
}

type item struct {
	Text, Answer string
	Blanks       []string
	Workings     []working.Working
	Chart        template.HTML
}

func (b *Bundle) write(w io.Writer, name, title string, pageOf func(Sheet) page) error {
	d := document{Language: languageTags[b.language()], Title: title}
	for _, s := range b.Sheets {
		p := pageOf(s)
		p.Student = s.Student
		d.Pages = append(d.Pages, p)
	}
	return templates().ExecuteTemplate(w, name, d)
}

// WriteHTML writes the sheets as one page each of a file that needs nothing else.
func (b *Bundle) WriteHTML(w io.Writer) error {
	return b.write(w, "sheets", b.language().Say("The sailings"), b.sheetPage)
}

func (b *Bundle) sheetPage(s Sheet) page {
	const headRows = 3 // what a table's title, head and margin take
	p := page{Title: b.title(s), NameLabel: "Name", Instructions: b.instructions(), Command: b.sheetFooter(s)}
	for _, e := range s.Exercises {
		p.Exercises = append(p.Exercises, item{Text: e.Text(b.Tradition), Blanks: e.Labels(b.Tradition)})
	}
	tableRows := 0
	for _, t := range Lookups(b.Solver, b.Tradition, s.Exercises...) {
		half := (len(t.Rows) + 1) / 2
		left := Table{Title: t.Title, Head: t.Head, Rows: t.Rows[:half]}
		right := Table{Head: t.Head, Rows: t.Rows[half:]}
		p.Tables = append(p.Tables, left, right)
		tableRows += headRows + half
	}
	room := pageRoom - exerciseHeight*float64(len(s.Exercises)) - tableRowHeight*float64(tableRows)
	if room < minChartHeight { // the chart goes on the next page
		room = maxChartHeight
	}
	p.Chart = b.plottingChart(s, min(room, maxChartHeight))
	return p
}

// plottingChart returns a blank chart for one of a sheet's exercises, so many
// millimetres high. The leg lies off its middle, so that the chart gives nothing away.
func (b *Bundle) plottingChart(s Sheet, height float64) template.HTML {
	const marginDots, dotsPerRow = 33, 4
	n := slices.IndexFunc(s.Exercises, func(e exercise.Exercise) bool { return e.Problem.Given == loxodrome.GivenArrival })
	n = max(n, 0) // the first exercise, if none gives its arrival
	e := &s.Exercises[n]
	if !e.HasScene() {
		return ""
	}
	scene := e.Scene(b.Tradition)
	size := chart.Size{Cols: 132, Rows: int((height/chartDot - marginDots) / dotsPerRow)}
	view, _ := chart.Fit(&scene, chart.Framing{Size: size}) // it follows the track, so cannot fail
	// Zooming about one of nine columns and three rows moves the leg off the middle.
	col := size.Cols * scatter(e.Problem.From.Lat, 9) / 8
	row := size.Rows * scatter(e.Problem.From.Lat, 3) / 2
	view = view.Zoom(0.92, col, row)
	title := b.language().Say("Plot exercise %d", n+1)
	blank := chart.Scene{Earth: scene.Earth, Language: scene.Language, NoScale: true, NoLand: true}
	return template.HTML(chart.SVG(&blank, view, chart.Print{ // package chart escapes its text
		Title: title, Dot: chartDot, Plain: true,
		Caption: b.language().Say("Mercator chart. Measure miles on the scale of latitude, level with the leg: 1′ is a mile."),
	}))
}

// WriteKeyHTML writes the key, with the working and a chart of each answer.
func (b *Bundle) WriteKeyHTML(w io.Writer) error {
	return b.write(w, "key", b.language().Say("Key"), func(s Sheet) page {
		notice := b.language().Say(coast.Notice)
		p := page{Title: b.keyTitle(s), Instructions: b.Tradition.Model(b.Solver) + " · " + notice, Command: b.keyFooter(s)}
		for _, e := range s.Exercises {
			it := item{Text: e.Text(b.Tradition), Answer: e.Answer(b.Tradition), Workings: e.Workings(b.Tradition)}
			if e.HasScene() {
				scene := e.Scene(b.Tradition)
				scene.NoScale = true
				view, _ := chart.Fit(&scene, chart.Framing{Size: chart.Size{Cols: 52, Rows: 12}}) // it follows the track, so cannot fail
				it.Chart = template.HTML(chart.SVG(&scene, view, chart.Print{Dot: chartDot, Inset: true}))
			}
			p.Exercises = append(p.Exercises, it)
		}
		return p
	})
}
