package marking

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// lastDigit is what writing an answer to a tenth can change.
var lastDigit = Tolerance{Course: 0.051, Dist: 0.1, Position: 0.1 / 60}

// nearMiss is within how many tolerances of the right answer a wrong one may fit a slip by chance.
const nearMiss = 4

// diagnose names the slip that reproduces all wrong results. Of several it takes, in this order:
//
//  1. the first that does so to the last digit, with the table read exactly;
//  2. the first common one that does so to the last digit, with the table read to 0.1′;
//  3. the first common one that does so within the tolerance, unless the answer is a near miss.
//
// A slip in a formula must give the answer's right results too, as the student has used it for all.
func diagnose(e *exercise.Exercise, all, wrong []result, t Tolerance) topic.Slip {
	if areOnlyPast180(e, wrong, t) {
		return topic.LongWay
	}
	hasRight := len(wrong) < len(all)
	closeFit, roughFit := topic.Unknown, topic.Unknown
	for _, s := range suspects(make([]suspect, 0, maxSuspects), e) {
		if !s.mayShowIn(&wrong[0]) || !s.reproducesAll(wrong, t) {
			continue
		}
		if hasRight && slices.Contains(formulaSlips, s.verdict) && !s.reproducesAll(all, t) {
			continue
		}
		exact := s.hand
		exact.readsExactly = true
		// On a short leg the sphere and the middle latitude give the same figures; the sphere is likelier.
		lookalike := s.verdict == topic.OtherMethod && closeFit == topic.OtherEarth
		switch {
		case !lookalike && exact.reproducesAll(wrong, lastDigit):
			return s.verdict
		case s.rare:
		case closeFit == topic.Unknown && (s.writesWhole || s.reproducesAll(wrong, lastDigit)):
			closeFit = s.verdict
		case roughFit == topic.Unknown:
			roughFit = s.verdict
		}
	}
	if closeFit != topic.Unknown {
		return closeFit
	}
	if roughFit != topic.Unknown && !honestHand(e).reproducesAll(wrong, t.times(nearMiss)) {
		return roughFit
	}
	if hasRight {
		return topic.FalseSolution
	}
	return topic.Unknown
}

var formulaSlips = []topic.Slip{
	topic.DLatForParts, topic.PartsForDLat, topic.TangentInverted, topic.SineForCosine, topic.CosineForSecant, topic.OtherEarth, topic.OtherMethod,
}

// areOnlyPast180 reports whether wrong results are right once their longitudes are taken from 360°.
func areOnlyPast180(e *exercise.Exercise, wrong []result, t Tolerance) bool {
	for _, r := range wrong {
		if !topic.IsPast180(r[partLon]) {
			return false
		}
		r[partLon] = degree.Wrap180(r[partLon])
		if whichSolution(e, &r, t) < 0 {
			return false
		}
	}
	return true
}

// mayShowIn reports whether a result has what a slip would change, so that the slip is worth working.
func (f *slipForm) mayShowIn(r *result) bool {
	switch {
	case f.misnamesLat && !r.answers(exercise.AskLat), f.misnamesLon && !r.answers(exercise.AskLon):
		return false
	case f.writesWhole:
		return r[partCourse] == math.Round(r[partCourse])
	}
	return true
}

func (h hand) reproducesAll(results []result, t Tolerance) bool {
	for i := range results {
		if !h.reproduces(&results[i], t) {
			return false
		}
	}
	return true
}
