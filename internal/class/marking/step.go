package marking

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/loxodrome"
)

// rhumbStep returns the step of one of the six problems in which the slip is made. If no slip
// is known, it is the step after the answer that is right.
func (m *Mark) rhumbStep(t working.Tradition) int {
	e := m.Exercise
	if e.Problem.Given == loxodrome.GivenDLonDistance { // every formula goes into the first trial
		return 0
	}
	all, n := steps(e.Workings(t)[0].Steps), t.Names()
	step := 0
	switch m.Slip {
	case topic.Quadrant, topic.WholeDegree:
		step = all.finding(n.Course)
	case topic.DLatForParts, topic.Equator, topic.OtherEarth, topic.OtherMethod:
		step = all.finding(n.DParts)
	case topic.PartsForDLat, topic.SineForCosine, topic.CosineForSecant:
		step = all.using("cos "+n.Angle, "sec "+n.Angle)
	case topic.TangentInverted:
		step = all.using("tan "+n.Angle, "cot "+n.Angle)
	case topic.LongWay, topic.Greenwich:
		step = all.finding(n.Lon2)
	case topic.Hemisphere:
		step = all.finding(n.Lat2)
		if e.Asks(exercise.AskLon) && m.right.has(partLat) || !e.Asks(exercise.AskLat) {
			step = all.finding(n.Lon2)
		}
	case topic.Unknown, topic.Incomplete:
		symbols := [...]string{exercise.AskCourse: n.Course, exercise.AskDist: n.Dist, exercise.AskLat: n.Lat2, exercise.AskLon: n.Lon2}
		for _, q := range e.Questions() {
			if after := all.finding(symbols[q]) + 1; m.right.has(partFor[q]) && after < len(all) {
				step = after
			}
		}
	}
	return max(step, 0)
}

type steps []working.Step

// finding returns the first step that finds a symbol, or -1.
func (all steps) finding(symbol string) int {
	return slices.IndexFunc(all, func(s working.Step) bool {
		rest, found := strings.CutPrefix(s.Formula, symbol)
		return found && (rest == "" || rest[0] == ' ' || rest[0] == ',')
	})
}

// using returns the first step whose formula has either of two terms, or -1.
func (all steps) using(term, other string) int {
	return slices.IndexFunc(all, func(s working.Step) bool {
		return strings.Contains(s.Formula, term) || strings.Contains(s.Formula, other)
	})
}
