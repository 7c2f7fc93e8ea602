package marking

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Span is the values from Lo to Hi, in degrees or miles. An angle's span runs on past 360° or 180°.
type Span struct{ Lo, Hi float64 }

// Accepted returns the right answer to one question of a solution, and the spans that honest work
// can give. It is for a platform that marks each figure alone, and cannot work the problem again.
func Accepted(e *exercise.Exercise, leg loxodrome.Leg, q exercise.Question, t Tolerance) (right float64, spans []Span) {
	p := partFor[q]
	right = resultOf(leg)[p]
	add := func(results ...result) {
		lo, hi := math.Inf(1), math.Inf(-1)
		for _, r := range results {
			off := r[p] - right
			if p == partCourse || p == partLon {
				off = degree.Wrap180(off)
			}
			lo, hi = min(lo, off), max(hi, off)
		}
		if !math.IsNaN(lo+hi) && !math.IsInf(hi-lo, 0) {
			spans = append(spans, Span{right + lo - t.of(p), right + hi + t.of(p)})
		}
	}
	add(resultOf(leg))
	h := honestHand(e)
	h.westward = leg.DLon < 0
	for _, rounding := range append([]float64{0}, courseRoundings...) {
		h.rounding = rounding
		if e.Problem.Given == loxodrome.GivenDLonDistance {
			add(append(h.lastTrials(leg), resultOf(leg))...)
			continue
		}
		r := h.readings()
		if rounding == 0 || e.Problem.Given == loxodrome.GivenDLatDistance {
			add(r.exact, r.low, r.high)
			continue
		}
		add(r.exact) // a rounded course gives these, and nothing between them
		add(r.low)
		add(r.high)
	}
	return right, merged(spans)
}

// lastTrials returns the trials near a solution of problem 6 that give its distance to a tenth of a mile.
func (h hand) lastTrials(leg loxodrome.Leg) (trials []result) {
	const reach = 150 // tenths of a minute; no rounding moves a latitude that is set so far
	for tenths := -reach; tenths <= reach; tenths++ {
		h.trialDLat = float64(leg.DLat) + float64(tenths)/600
		if r := h.work(); math.Abs(r[partDist]-float64(leg.Distance)) <= 0.1 {
			trials = append(trials, r)
		}
	}
	return trials
}

// merged joins the spans that overlap.
func merged(spans []Span) (joined []Span) {
	slices.SortFunc(spans, func(a, b Span) int { return cmp.Compare(a.Lo, b.Lo) })
	for _, span := range spans {
		if last := len(joined) - 1; last >= 0 && span.Lo <= joined[last].Hi {
			joined[last].Hi = max(joined[last].Hi, span.Hi)
			continue
		}
		joined = append(joined, span)
	}
	return joined
}
