package handout

import (
	_ "embed"
	"html/template"
	"io"
	"math"
	"slices"
	"sync"

	"github.com/kurs-nav/kurs/internal/class/exercise"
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

type document struct {
	Language, Title string
	Pages           []page
}

type page struct {
	Title, Student, NameLabel, Instructions, Command string

	Exercises []item
	Tables    []lookup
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
		p.Student, p.Command = s.Student, b.command(s)
		d.Pages = append(d.Pages, p)
	}
	return templates().ExecuteTemplate(w, name, d)
}

// WriteHTML writes the sheets as one page each of a file that needs nothing else.
func (b *Bundle) WriteHTML(w io.Writer) error {
	return b.write(w, "sheets", b.language().Say("The sailings"), func(s Sheet) page {
		p := page{Title: b.title(s), NameLabel: "Name", Instructions: b.instructions()}
		rows := 0
		for _, t := range b.lookups(s) {
			half := (len(t.Rows) + 1) / 2
			p.Tables, rows = append(p.Tables, lookup{t.Title, t.Head, t.Rows[:half]}, lookup{"", t.Head, t.Rows[half:]}), rows+half+3
		}
		for _, e := range s.Exercises {
			q := e.Questions()
			p.Exercises = append(p.Exercises, item{Text: e.Text(b.Tradition), Blanks: []string{q[0].Label(b.language()), q[1].Label(b.language())}})
		}
		// The chart takes what is left of a page of Letter, or else most of another page.
		left := 228 - 13.6*float64(len(s.Exercises)) - 3.05*float64(rows)
		if left < 52 {
			left = 150
		}
		p.Chart = b.plottingChart(s, min(left, 150))
		return p
	})
}

// plottingChart returns a blank chart for one of a sheet's exercises, so many
// millimetres high. The leg lies off its middle, so that the chart gives nothing away.
func (b *Bundle) plottingChart(s Sheet, height float64) template.HTML {
	const dot, margins = 0.62, 33
	n := max(slices.IndexFunc(s.Exercises, func(e exercise.Exercise) bool { return e.Problem.Given == loxodrome.GivenArrival }), 0)
	e := &s.Exercises[n]
	scene := e.Scene(exercise.Answer{}, b.Tradition)
	size := chart.Size{Cols: 132, Rows: int((height/dot - margins) / 4)}
	view, _ := chart.Fit(&scene, chart.Framing{Size: size}) // it follows the track, so cannot fail
	jog := int(math.Abs(float64(e.Problem.From.Lat))*600+0.5) % 9
	view = view.Zoom(0.92, size.Cols*jog/8, size.Rows*(jog%3)/2)
	title := b.language().Say("Plot exercise %d", n+1)
	blank := chart.Scene{Earth: scene.Earth, NoScale: true, NoLand: true, Language: b.Tradition.Language()}
	return template.HTML(chart.SVG(&blank, view, chart.Print{ // package chart escapes its text
		Title: title, Dot: dot, Plain: true,
		Caption: b.language().Say("Mercator chart. Measure miles on the scale of latitude, level with the leg: 1′ is a mile."),
	}))
}

// WriteKeyHTML writes the key, with the working and a chart of each answer.
func (b *Bundle) WriteKeyHTML(w io.Writer) error {
	return b.write(w, "key", b.language().Say("Key"), func(s Sheet) page {
		p := page{Title: b.keyTitle(s), Instructions: b.Tradition.Model(b.Solver) + " · " + b.language().Say("Coasts: Natural Earth. Not for navigation.")}
		for _, e := range s.Exercises {
			it := item{Text: e.Text(b.Tradition), Answer: e.Answer(b.Tradition)}
			for n := range e.Solutions {
				it.Workings = append(it.Workings, e.Working(n, b.Tradition))
			}
			scene := e.Scene(exercise.Answer{}, b.Tradition)
			scene.NoScale = true
			scene.Language = b.Tradition.Language()
			view, _ := chart.Fit(&scene, chart.Framing{Size: chart.Size{Cols: 52, Rows: 12}}) // as above
			it.Chart = template.HTML(chart.SVG(&scene, view, chart.Print{Dot: 0.62, Inset: true}))
			p.Exercises = append(p.Exercises, it)
		}
		return p
	})
}
