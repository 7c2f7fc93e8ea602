package working

import (
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// FixNames are a tradition's symbols for a true bearing, a range and the observed position.
type FixNames struct{ Bearing, Range, Fix string }

// FixNames returns the tradition's symbols for a fix.
func (t Tradition) FixNames() FixNames {
	switch t {
	case US:
		return FixNames{"TB", "R", "Fix"}
	case UK:
		return FixNames{"Brg", "Range", "Fix"}
	case DE:
		return FixNames{"rwP", "e", "Ob"}
	default:
		return FixNames{"B", "r", "Fix"}
	}
}

// fixWorker writes the steps of a fix.
type fixWorker struct {
	sheet
	fix   fix.Fix
	names FixNames
}

// OfFix works a fix as it is plotted: each two lines make a triangle with the base between their marks.
func OfFix(f fix.Fix, t Tradition) Working {
	w := fixWorker{sheet: newSheet(t), fix: f, names: t.FixNames()}
	w.Columns = w.bearingColumns()
	if abeam, ofOneMark := f.Abeam(); ofOneMark {
		w.offTheBow(abeam)
	} else {
		w.transfer()
		for _, corner := range f.Corners {
			w.triangle(corner)
		}
	}
	if f.HasHat() {
		w.middle()
	} else {
		w.fromMark(f.Corners[0].Second)
	}
	if f.IsRunning() {
		w.Notes = append(w.Notes, w.lang.Say("A running fix is only as good as its run, which is that over the ground."))
	}
	return w.Working
}

func (w *fixWorker) bearingColumns() [][]Entry {
	var bearings, reciprocals []Entry
	for i, sight := range w.fix.Sights {
		bearings = append(bearings, Entry{numbered(w.names.Bearing, i), w.tradition.Figures(notation.FormatCourse(sight.Bearing))})
		reciprocals = append(reciprocals, Entry{w.lang.Say("From mark %d", i+1), w.tradition.Figures(notation.FormatCourse(sight.Reciprocal()))})
	}
	return [][]Entry{bearings, reciprocals}
}

// offTheBow finds the distance off from two bearings of one mark.
func (w *fixWorker) offTheBow(abeam loxodrome.Miles) {
	f := w.fix
	for i, symbol := range [...]string{"θ1", "θ2"} {
		w.add(w.lang.Say("%s, from the bow to %s", symbol, numbered(w.names.Bearing, i)), "", tenths(f.OffTheBow(i)))
	}
	first, second, run := f.OffTheBow(0), f.OffTheBow(1), f.Run.Distance
	w.add(fmt.Sprintf("%s = %s·sin θ1/sin(θ2 − θ1)", numbered(w.names.Range, 1), w.lang.Say("run")),
		fmt.Sprintf("%s × sin %s / sin %s", figure(float64(run)), tenths(first), tenths(second-first)),
		w.planeRange(1, run*sine(first)/sine(second-first), f.Ranges[1]))
	w.add(w.lang.Say("Distance abeam")+" = "+numbered(w.names.Range, 1)+"·sin θ2",
		figure(float64(f.Ranges[1]))+" × sin "+tenths(second), w.tradition.Distance(abeam))
}

// transfer carries the marks of the earlier bearings along the run.
func (w *fixWorker) transfer() {
	f := w.fix
	for i := range f.Sights {
		if f.IsTransferred(i) {
			run := w.tradition.Figures(notation.FormatCourse(f.Run.Course) + " " + w.tradition.Distance(f.Run.Distance))
			w.add(w.lang.Say("Mark %d, advanced %s", i+1, run), "", notation.FormatPosition(f.Advanced(i)))
		}
	}
}

// triangle finds the range from a corner's second mark by the sine rule.
func (w *fixWorker) triangle(c fix.Corner) {
	f := w.fix
	// Neither can fail, since the solver has been at all three positions.
	base, _ := f.Solver.Inverse(f.Advanced(c.First), f.Advanced(c.Second))
	toCorner, _ := f.Solver.Inverse(f.Advanced(c.Second), c.At)
	atMark := fix.Cut(base.Course, f.Sights[c.First].Bearing)
	w.add(w.lang.Say("γ, the cut of lines %d and %d", c.First+1, c.Second+1), "", tenths(c.Cut))
	w.add(w.lang.Say("b, the base from mark %d to mark %d", c.First+1, c.Second+1), "",
		notation.FormatCourse(base.Course)+" "+w.tradition.Distance(base.Distance))
	w.add(w.lang.Say("β, between the base and line %d", c.First+1), "", tenths(atMark))
	w.add(numbered(w.names.Range, c.Second)+" = b·sin β/sin γ",
		fmt.Sprintf("%s × sin %s / sin %s", figure(float64(base.Distance)), tenths(atMark), tenths(c.Cut)),
		w.planeRange(c.Second, base.Distance*sine(atMark)/sine(c.Cut), toCorner.Distance))
	if f.HasHat() {
		w.add(w.lang.Say("Corner of lines %d and %d", c.First+1, c.Second+1), "", notation.FormatPosition(c.At))
	}
}

// planeRange writes the range that a plane triangle gives, and notes the true one if that differs.
func (w *fixWorker) planeRange(sight int, plane, onChart loxodrome.Miles) string {
	const unseen = 0.02 // miles
	if max(plane-onChart, onChart-plane) < unseen || w.tradition.Distance(plane) == w.tradition.Distance(onChart) {
		return w.tradition.Distance(onChart)
	}
	w.Notes = append(w.Notes, w.lang.Say("The chart's scale changes across the triangle: along the rhumb line %s is %s, not %s.",
		numbered(w.names.Range, sight), w.tradition.Figures(w.tradition.Distance(onChart)), w.tradition.Figures(w.tradition.Distance(plane))))
	return w.tradition.Distance(plane)
}

// fromMark sails from a mark to the fix, on the reciprocal of its bearing.
func (w *fixWorker) fromMark(sight int) {
	f := w.fix
	leg, _ := f.Solver.Inverse(f.Advanced(sight), f.At) // the solver has been at both
	w.add(w.lang.Say("From mark %d", sight+1), "", notation.FormatCourse(leg.Course)+" "+w.tradition.Distance(leg.Distance))
	w.Steps = append(w.Steps, Of(f.Solver, loxodrome.GivenCourseDistance, leg, w.tradition).Steps...)
	w.add(w.names.Fix, "", notation.FormatPosition(f.At))
}

// middle finds the fix among the corners.
func (w *fixWorker) middle() {
	var weights []string
	for _, corner := range w.fix.Corners {
		weights = append(weights, notation.Fixed(corner.Weight(), 2))
	}
	w.add(w.lang.Say("Weights of the corners, sin² γ"), "", strings.Join(weights, " : "))
	w.add(w.lang.Say("%s, their weighted mean", w.names.Fix), "", notation.FormatPosition(w.fix.At))
	w.Notes = append(w.Notes, w.lang.Say("That is the point nearest to all lines. Near a danger, take the corner that is nearest to it."))
}

// numbered gives a symbol the number of a sight, which is counted from 0.
func numbered(symbol string, sight int) string { return fmt.Sprint(symbol, sight+1) }

func tenths(angle loxodrome.Degrees) string { return notation.Fixed(angle, 1) + "°" }

func sine(angle loxodrome.Degrees) loxodrome.Miles {
	return loxodrome.Miles(degree.Sin(float64(angle)))
}
