// Package marking judges students' answers, names their slips, and gathers a class's marks.
package marking

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Judge marks an answer. It names a slip only if the problem, worked again with
// that slip, gives all that the student wrote.
func Judge(e *exercise.Exercise, a Answer, t Tolerance) topic.Slip {
	switch {
	case a.noSolution && e.Solutions == nil:
		return topic.NoSlip
	case !a.noSolution && len(a.solutions) == 0:
		return topic.Blank
	case a.noSolution || e.Solutions == nil:
		return topic.Unknown
	}
	var wrong []result
	found := make([]bool, len(e.Solutions))
	complete := true
	for _, r := range a.solutions {
		n := whichSolution(e, &r, t)
		if n < 0 {
			wrong = append(wrong, r)
			continue
		}
		found[n] = true
		complete = complete && isComplete(e, &r, a.countedIn(e))
	}
	isMissing := false
	for n, leg := range e.Solutions {
		// One result can do for two solutions: under the table method, parallel sailing
		// and a course just beside it may differ by less than the tolerance.
		covers := func(r result) bool { return !topic.IsPast180(r[partLon]) && t.covers(&r, resultOf(leg)) }
		isMissing = isMissing || !found[n] && exercise.Required(leg) && !slices.ContainsFunc(a.solutions, covers)
	}
	hasRight := len(wrong) < len(a.solutions)
	switch {
	case wrong != nil && hasRight && !isMissing:
		return topic.FalseSolution
	case wrong != nil:
		return diagnose(e, a.solutions, wrong, t)
	case isMissing:
		return topic.MissingSolution
	}
	if !complete {
		return topic.Incomplete
	}
	return topic.NoSlip
}

// isComplete reports whether a result has all that counts.
func isComplete(e *exercise.Exercise, r *result, counted parts) bool {
	given := r.given()
	for p := range counted.all() {
		switch {
		case given&counted.answering(p) != 0:
		case p == partCourse && !e.Solutions[0].HasCourse():
		default:
			return false
		}
	}
	return true
}

// whichSolution returns the index of the solution that a result is, exactly or as an
// honest hand calculation gives it, or -1.
func whichSolution(e *exercise.Exercise, r *result, t Tolerance) int {
	if topic.IsPast180(r[partLon]) {
		return -1
	}
	for n, leg := range e.Solutions {
		if t.covers(r, resultOf(leg)) {
			return n
		}
	}
	if !honestHand(e).reproduces(r, t) {
		return -1
	}
	// The hand may have found a solution that is not asked for, so all are compared.
	all, _ := e.Solver.Solve(e.Problem) // it was solved before
	nearest := slices.MinFunc(all, func(a, b loxodrome.Leg) int { return cmp.Compare(r.anglesOff(a), r.anglesOff(b)) })
	return slices.Index(e.Solutions, nearest)
}

// anglesOff returns by how many degrees in all a result's angles differ from a leg's.
func (r *result) anglesOff(leg loxodrome.Leg) (sum float64) {
	right := resultOf(leg)
	for p := range partCount {
		if p != partDist && r.has(p) {
			sum += math.Abs(degree.Wrap180(right[p] - r[p]))
		}
	}
	return sum
}
