package handout

import (
	"hash/crc32"
	"html/template"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/print/plotsheet"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The heights of plotting sheets inside their borders, in millimetres. They fit Letter, which is shorter than A4.
const (
	halfPagePlot = 88
	fullPagePlot = 205
)

// plotterError is how finely a pencil and dividers work, in millimetres.
const plotterError = 1

// plot is a blank plotting sheet.
type plot struct {
	Title, Caption string
	SVG            template.HTML
}

// plots returns a sheet's plotting sheets: first one for a rhumb line, to share a page with so many
// millimetres of tables, and then one for each task that is solved by plotting.
func (b *Bundle) plots(s Sheet, tablesHeight float64) (plots []plot) {
	l := b.language()
	add := func(title string, sheet plotsheet.Sheet) {
		plots = append(plots, plot{title, sheet.Caption(l), template.HTML(sheet.SVG())}) // it has figures only
	}
	if n := rhumbToPlot(s.Exercises); n >= 0 {
		height := math.Floor(fullPagePlot - tablesHeight)
		if slices.ContainsFunc(s.Exercises, isTask) { // one topic among others does not get a page to itself
			height = halfPagePlot
		} else if height < halfPagePlot { // it gets the next page
			height = fullPagePlot
		}
		add(l.Say("Plot exercise %d, and check your answer by it", n+1), b.plottingSheet(&s.Exercises[n], height))
	}
	for i := range s.Exercises {
		if e := &s.Exercises[i]; isPlotted(e) {
			add(l.Say("Plotting sheet for exercise %d", i+1), b.taskSheet(e))
		}
	}
	return plots
}

// taskSheet takes half a page, unless a pencil could not then meet the task's tolerance.
func (b *Bundle) taskSheet(e *exercise.Exercise) plotsheet.Sheet {
	if half := b.plottingSheet(e, halfPagePlot); half.Mile()*finestTolerance(e.Task) >= plotterError {
		return half
	}
	return b.plottingSheet(e, fullPagePlot)
}

// rhumbToPlot returns the index of an exercise on the six problems, or -1. It prefers
// one that gives its arrival, since the chart then shows nothing that is not given.
func rhumbToPlot(exercises []exercise.Exercise) int {
	givesArrival := func(e exercise.Exercise) bool { return e.Task == nil && e.Problem.Given == loxodrome.GivenArrival }
	if n := slices.IndexFunc(exercises, givesArrival); n >= 0 {
		return n
	}
	return slices.IndexFunc(exercises, func(e exercise.Exercise) bool { return e.Task == nil })
}

// finestTolerance returns the least tolerance of a task's lengths, in miles. A knot is plotted as a mile.
func finestTolerance(task *topic.Task) float64 {
	finest := math.Inf(1)
	for _, q := range task.Asked() {
		switch q.Kind {
		case topic.Distance, topic.Speed:
			finest = min(finest, q.Tolerance)
		case topic.Latitude:
			finest = min(finest, 60*q.Tolerance)
		default:
		}
	}
	return finest
}

// plottingSheet places the plot on its sheet in a way that looks random, but is the same on every printing.
func (b *Bundle) plottingSheet(e *exercise.Exercise, height float64) plotsheet.Sheet {
	const places = 256
	hash := crc32.ChecksumIEEE([]byte(e.Text(b.Tradition)))
	offset := r2.Point{X: float64(hash % places), Y: float64(hash / places % places)}.Mul(1.0 / places)
	scene := e.Scene(b.Tradition)
	return plotsheet.For(&scene, height, offset)
}
