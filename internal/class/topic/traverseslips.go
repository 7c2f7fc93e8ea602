package topic

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/traverse"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The places of the steps in the working of a traverse. Its tables come before the first.
const (
	stepOfDeparture = 1 + iota
	stepOfMidLat
	stepOfDLon
	stepOfTangent
)

func (r *reckonedLog) suspectSlips(task *Task) {
	suspect := func(slip Slip, step int, table traverse.Table) {
		task.suspect(slip, atStep(step), outcomeOfTable(table))
		task.suspect(slip, atStep(step), byWholeDegree(table))
	}
	inTable := func(slip Slip, step int, change func(legs []traverse.Leg)) {
		problem := traverse.Problem{From: r.table.From, Legs: slices.Clone(r.table.Legs)}
		change(problem.Legs)
		if table, err := traverse.Solve(problem); err == nil {
			suspect(slip, step, table)
		}
	}
	inLog := func(slip Slip, change func(*logbook)) {
		log := r.logbook
		log.legs = slices.Clone(log.legs)
		change(&log)
		if table, err := log.reckon(); err == nil {
			suspect(slip, 0, table)
		}
	}
	r.suspectTotals(task)
	scaled := func(variation, deviation float64) func(*logbook) {
		return func(l *logbook) {
			l.Values[helm.Variation].X *= variation
			for i := range l.legs {
				l.legs[i].deviation *= deviation
			}
		}
	}
	inLog(SignReversed, scaled(-1, -1))
	inLog(SignReversed, scaled(-1, 1))
	inLog(SignReversed, scaled(1, -1))
	inLog(LeewaySide, func(l *logbook) { otherSide(&l.Problem) })
	inLog(CurrentReversed, func(l *logbook) { l.Values[helm.Set].X += 180 })
	inLog(CurrentOmitted, func(l *logbook) { l.Values[helm.Drift].X = 0 })
	inLog(LeewayOmitted, func(l *logbook) { l.Values[helm.Leeway].X = 0 })
	inLog(CorrectionOmitted, scaled(0, 1))
	inLog(CorrectionOmitted, scaled(1, 0))
	inTable(SineForCosine, 0, func(legs []traverse.Leg) {
		for i := range legs {
			legs[i].Course = fromParallel(legs[i].Course)
		}
	})
	for i := range r.table.Legs {
		inTable(WrongColumn, 0, func(legs []traverse.Leg) { legs[i].Course = 180 - legs[i].Course })
		inTable(WrongColumn, stepOfDeparture, func(legs []traverse.Leg) { legs[i].Course = -legs[i].Course })
	}
	r.suspectWrongSide(task)
}

// suspectWrongSide adds the longitude that lies as far to the other side of the start.
// It is not offered, so that the options of a seed do not depend on it.
func (r *reckonedLog) suspectWrongSide(task *Task) {
	t, offered := r.table, len(task.Mistakes)
	for _, lon := range [...]float64{float64(t.To.Lon), byWholeDegree(t)[traverseLon]} {
		task.suspect(WrongSide, atStep(stepOfDLon), outcome{traverseLon: 2*float64(t.From.Lon) - lon})
	}
	for i := offered; i < len(task.Mistakes); i++ {
		task.Mistakes[i].IsNotOffered = true
	}
}

// suspectTotals adds the slips that come after a right table.
func (r *reckonedLog) suspectTotals(task *Task) {
	t, tangent := r.table, stepOfTangent
	if r.From == nil {
		tangent = stepOfMidLat // the position's steps are not there
	}
	task.suspect(DepartureForDLon, atStep(stepOfDLon), outcome{traverseLon: lonAt(t, 0)})
	multiplied := float64(t.Departure) / 60 * degree.Cos(float64(t.MidLat))
	task.suspect(DepartureForDLon, atStep(stepOfDLon), outcome{traverseLon: float64(t.From.Lon) + multiplied})
	task.suspect(Hemisphere, atStep(stepOfDLon), outcome{traverseLon: -float64(t.To.Lon)})
	task.suspect(Hemisphere, nil, outcome{traverseLat: -float64(t.To.Lat)})
	task.suspect(CourseFromParallel, atStep(tangent), outcome{traverseCourse: float64(fromParallel(t.Course))})
	for _, course := range [...]loxodrome.Degrees{180 - t.Course, 180 + t.Course, 360 - t.Course} {
		task.suspect(Quadrant, atStep(tangent), outcome{traverseCourse: float64(course)})
	}
}

// fromParallel returns the course of the same quadrant whose angle is counted from east or west.
func fromParallel(course loxodrome.Degrees) loxodrome.Degrees {
	sin, cos := degree.Sincos(float64(course))
	return loxodrome.Degrees(degree.Bearing(math.Copysign(cos, sin), math.Copysign(sin, cos)))
}

func atStep(step int) func(working.Tradition) int { return func(working.Tradition) int { return step } }
