package marking

import (
	"math"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// courseRoundings are the steps, in degrees, to which textbooks round a course before they work on with it.
var courseRoundings = []float64{0.1, 0.01, 1.0 / 60}

// reproduces reports whether a hand gives a result: with the parts read to 0.1′,
// and the course carried on unrounded, or rounded as textbooks do.
func (h hand) reproduces(r *result, t Tolerance) bool {
	answer := *r
	if h.slip == topic.GreatCircleForRhumb { // no table is read
		return t.covers(&answer, h.work())
	}
	switch h.problem.Given {
	case loxodrome.GivenDLatDistance:
		westward := h
		westward.westward = true
		return h.givesWithAnyRounding(&answer, t) || westward.givesWithAnyRounding(&answer, t)
	case loxodrome.GivenDLonDistance:
		// As in a student's last trial, the latitude answered must give the distance stated.
		h.trialDLat = answer.dlat(h.problem.From)
		if h.misnamesLat {
			meant := answer
			meant[partLat], meant[partDLat] = -answer[partLat], -answer[partDLat]
			h.trialDLat = meant.dlat(h.problem.From)
		}
		h.trialSpread = float64(t.Position)
		if !answer.has(partDist) {
			answer[partDist] = float64(h.problem.Distance)
			t.Dist = min(t.Dist, 0.1) // the trials are to a tenth
		}
		return h.givesWithAnyRounding(&answer, t)
	case loxodrome.GivenArrival, loxodrome.GivenDLatDLon:
		return h.givesWithAnyRounding(&answer, t)
	default: // the course is given, so there is none to round
		return h.encloses(&answer, h.readings(), t)
	}
}

func (h hand) givesWithAnyRounding(answer *result, t Tolerance) bool {
	unrounded := h.readings()
	if h.encloses(answer, unrounded, t) {
		return true
	}
	if !courseIsNear(answer, &unrounded.exact, t) {
		return false
	}
	for _, rounding := range courseRoundings {
		h.rounding = rounding
		r := h.readings()
		if h.problem.Given == loxodrome.GivenDLatDistance { // the course is rounded before the table is read
			if h.encloses(answer, r, t) {
				return true
			}
			continue
		}
		// A course that is rounded after the table is read gives these results, and none between them.
		if t.covers(answer, r.exact) || t.covers(answer, r.low) || t.covers(answer, r.high) {
			return true
		}
	}
	return false
}

// courseIsNear reports whether rounding could account for the difference in course. None moves it by a degree.
func courseIsNear(answer, worked *result, t Tolerance) bool {
	return !answer.has(partCourse) || math.Abs(degree.Wrap180(worked[partCourse]-answer[partCourse])) < 1+t.of(partCourse)
}

// readings are a hand's results with the table read exactly, too low and too high.
type readings struct{ exact, low, high result }

func (h hand) readings() readings {
	exact := h.work()
	if h.readsExactly {
		return readings{exact, exact, exact}
	}
	low, high := h, h
	low.tableError, high.tableError = -1, 1
	return readings{exact, low.work(), high.work()}
}

// encloses reports whether an answer lies among the readings, or in problem 6 among those and the neighbouring trials.
func (h hand) encloses(answer *result, r readings, t Tolerance) bool {
	if h.trialSpread == 0 {
		return t.covers(answer, r.exact, r.low, r.high)
	}
	south, north := h, h
	south.trialDLat -= h.trialSpread
	north.trialDLat += h.trialSpread
	return t.covers(answer, r.exact, r.low, r.high, south.work(), north.work())
}
