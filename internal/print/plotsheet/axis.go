package plotsheet

import (
	"math"
	"strconv"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// graduation divides a scale, in tenths of a minute or of a mile. Each step is a multiple of the one before.
type graduation struct{ short, middle, long int }

var graduations = []graduation{
	{1, 5, 10}, {2, 10, 10}, {5, 10, 50}, {10, 50, 100}, {20, 100, 300},
	{50, 300, 600}, {100, 300, 600}, {200, 600, 600}, {300, 600, 3000}, {600, 3000, 6000},
}

// gridSteps are the tenths between the lines of the grid.
var gridSteps = []int{10, 20, 50, 100, 300, 600, 1200, 3000, 6000, 18000}

// axis is one of a sheet's two scales.
type axis struct {
	from, to float64                     // in minutes or miles
	place    func(value float64) float64 // in millimetres
	letters  string                      // of its hemispheres; none for miles
}

// axes returns the scales along the top and down the side.
func (s Sheet) axes() (across, up axis) {
	across = axis{from: s.corner.X, to: s.corner.X + width/s.scale, place: s.x}
	up = axis{from: s.corner.Y, to: s.corner.Y + s.height/s.scale, place: s.y}
	if s.earth == nil {
		return across, up
	}
	across.letters = "EW"
	return across, axis{
		from: s.latitude(up.from), to: s.latitude(up.to), letters: "NS",
		place: func(minutes float64) float64 { return s.y(s.parts(minutes)) },
	}
}

// length returns the millimetres of so many tenths, where the scale is smallest.
func (a axis) length(tenths int) float64 {
	nearest := min(max(0, a.from), a.to) // to the equator
	return math.Abs(a.place(nearest+0.1)-a.place(nearest)) * float64(tenths)
}

// graduation returns the finest that can be read.
func (a axis) graduation() graduation {
	for _, g := range graduations {
		if a.length(g.short) >= minTick-1e-9 {
			return g
		}
	}
	return graduations[len(graduations)-1]
}

func (a axis) gridStep() int {
	const minGap = 20 // millimetres
	for _, step := range gridSteps {
		if step%a.graduation().long == 0 && a.length(step) >= minGap {
			return step
		}
	}
	return gridSteps[len(gridSteps)-1]
}

// each visits the multiples of a step, in tenths, with their places.
func (a axis) each(step int, visit func(tenths int, at float64)) {
	first := int(math.Ceil(10*a.from/float64(step))) * step
	for tenths := first; float64(tenths) <= 10*a.to; tenths += step {
		visit(tenths, a.place(float64(tenths)/10))
	}
}

// label names a line of the grid.
func (a axis) label(tenths int) string {
	if a.letters == "" {
		return strconv.Itoa(abs(tenths) / 10)
	}
	return notation.FormatRound(mercator.Degrees(degree.Wrap180(float64(tenths)/600)), a.letters)
}

// minorLabel names a long mark between the lines of the grid.
func (a axis) minorLabel(tenths int) string {
	if a.letters == "" {
		return a.label(tenths)
	}
	minutes := int(math.Round(60 * math.Abs(degree.Wrap180(float64(tenths)/600))))
	if minutes%60 == 0 {
		return strconv.Itoa(minutes/60) + "°"
	}
	return strconv.Itoa(minutes%60) + "′"
}

func abs(n int) int { return max(n, -n) }
