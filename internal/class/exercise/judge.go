package exercise

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Tolerance is how far an answer may lie from what a hand calculation can give.
type Tolerance struct {
	Course   degrees
	Dist     loxodrome.Miles
	Position degrees // of latitude and of longitude
}

// DefaultTolerance is 0.1°, half a mile and half a minute.
var DefaultTolerance = Tolerance{0.1, 0.5, 0.5 / 60}

func (t Tolerance) of(q Question) float64 {
	const slack = 1e-9 // so that an answer just at the tolerance is within it
	switch q {
	case AskCourse:
		return float64(t.Course) + slack
	case AskDist:
		return float64(t.Dist) + slack
	}
	return float64(t.Position) + slack
}

// covers reports whether each part of an answer lies among the results, give or take the tolerance.
func (t Tolerance) covers(answer *result, results ...result) bool {
	for q := range answerParts {
		lo, hi := math.Inf(1), math.Inf(-1)
		for i := range results {
			off := results[i][q] - answer[q]
			if q == AskCourse || q == AskLon {
				first := results[0][q] - answer[q]
				off = degree.Wrap180(first) + degree.Wrap180(off-first)
			}
			lo, hi = min(lo, off), max(hi, off)
		}
		if answer.has(q) && !(lo <= t.of(q) && hi >= -t.of(q)) {
			return false
		}
	}
	return true
}

// Judge marks an answer. It names a slip only if the problem, worked again with
// that slip, gives all that the student wrote.
func (e *Exercise) Judge(a Answer, t Tolerance) Slip {
	switch {
	case a.noSolution && e.Solutions == nil:
		return ""
	case !a.noSolution && len(a.solutions) == 0:
		return Blank
	case a.noSolution || e.Solutions == nil:
		return Unknown
	}
	var wrong []result
	found, complete := make([]bool, len(e.Solutions)), true
	for i := range a.solutions {
		r := &a.solutions[i]
		n := e.honestSolution(r, t)
		if n < 0 {
			wrong = append(wrong, *r)
			continue
		}
		found[n], complete = true, complete && e.answers(r)
	}
	if wrong != nil {
		return e.diagnose(wrong, t)
	}
	for n, leg := range e.Solutions {
		// Under the table method, parallel sailing and its neighbour can be the same to a student.
		given := slices.ContainsFunc(a.solutions, func(r result) bool { return t.covers(&r, resultOf(leg)) })
		if !found[n] && !given && Required(leg) {
			return MissingSolution
		}
	}
	if !complete {
		return Incomplete
	}
	return ""
}

// wrongParts returns the questions that a single solution answers wrongly, if it has others right.
func (e *Exercise) wrongParts(a Answer, t Tolerance) (wrong []Question) {
	if len(a.solutions) != 1 || len(e.Solutions) != 1 {
		return nil
	}
	given, nan := 0, math.NaN()
	for q := range answerDLat {
		alone := result{nan, nan, nan, nan, nan, nan}
		if alone[q] = a.solutions[0][q]; alone.has(q) {
			if given++; !t.covers(&alone, resultOf(e.Solutions[0])) {
				wrong = append(wrong, q)
			}
		}
	}
	if len(wrong) == given {
		return nil
	}
	return wrong
}

// answers reports whether a result has both things that are asked for.
func (e *Exercise) answers(r *result) bool {
	for _, q := range e.Questions() {
		if !r.has(q) && (q < AskLat || !r.has(q-AskLat+answerDLat)) && (q != AskCourse || e.Solutions[0].HasCourse()) {
			return false
		}
	}
	return true
}

// honestSolution returns which solution a result is, or -1.
func (e *Exercise) honestSolution(r *result, t Tolerance) int {
	if n := slices.IndexFunc(e.Solutions, func(leg loxodrome.Leg) bool { return t.covers(r, resultOf(leg)) }); n >= 0 {
		return n
	}
	if !e.reproduces(hand{solver: e.Solver, problem: e.Problem}, r, t) {
		return -1
	}
	all, _ := e.Solver.Solve(e.Problem) // it was solved before
	off := func(leg loxodrome.Leg) (sum float64) {
		for q, x := range resultOf(leg) {
			if Question(q) != AskDist && r.has(Question(q)) {
				sum += math.Abs(degree.Wrap180(x - r[q]))
			}
		}
		return sum
	}
	return slices.Index(e.Solutions, slices.MinFunc(all, func(a, b loxodrome.Leg) int { return int(math.Copysign(1, off(a)-off(b))) }))
}

// reproduces reports whether a hand gives a result: with the parts read to 0.1′,
// and the course carried on unrounded, or rounded as textbooks do.
func (e *Exercise) reproduces(h hand, r *result, t Tolerance) bool {
	answer, trial, spread := *r, r.dlat(h.problem.From), 0.0
	roundings, sides := []float64{0, 0.1, 0.01, 1.0 / 60}, []bool{true}
	switch h.problem.Given {
	case loxodrome.GivenDLatDistance:
		sides = []bool{true, false}
	case loxodrome.GivenDLonDistance:
		if !answer.has(AskDist) {
			answer[AskDist], t.Dist = float64(h.problem.Distance), min(t.Dist, 0.1) // the trials are to a tenth
		}
		spread = float64(t.Position)
	case loxodrome.GivenArrival, loxodrome.GivenDLatDLon:
	default:
		roundings = roundings[:1] // the course is given
	}
	for _, east := range sides {
		for _, h.rounding = range roundings {
			results := h.readings(east, trial)
			// A course that is rounded after the table is read gives these results, and none between them.
			if h.rounding != 0 && h.problem.Given != loxodrome.GivenDLatDistance {
				if t.covers(&answer, results[0]) || t.covers(&answer, results[1]) || t.covers(&answer, results[2]) {
					return true
				}
				continue
			}
			south, north := results[0], results[0]
			if spread != 0 {
				south, north = h.work(east, trial-spread), h.work(east, trial+spread)
			}
			if t.covers(&answer, results[0], results[1], results[2], south, north) {
				return true
			}
			if answer.has(AskCourse) && !(math.Abs(degree.Wrap180(results[0][AskCourse]-answer[AskCourse])) < 1+t.of(AskCourse)) {
				break // no rounding moves the course that far
			}
		}
	}
	return false
}

// readings works the problem with the table read truly, too low and too high.
func (h hand) readings(east bool, trial float64) (results [3]result) {
	for i, misread := range [...]float64{0, -1, 1} {
		if !h.unerring {
			h.misread = misread
		}
		results[i] = h.work(east, trial)
	}
	return results
}
