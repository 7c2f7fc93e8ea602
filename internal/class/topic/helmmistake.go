package topic

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
)

// mistake works the problem again with a change to its givens, and then one to its answer. Either
// may be nil. It returns no mistake if nothing changes, or if there is then no answer.
func (h *helmTask) mistake(slip Slip, before func(*helm.Problem), after func(*helm.Answer)) []Mistake {
	problem := *h.Problem
	if before != nil {
		before(&problem)
	}
	answers, err := helm.Solve(problem)
	if err != nil {
		return nil
	}
	wrong := answers[0]
	if after != nil {
		after(&wrong)
	}
	m := Mistake{Slip: slip, Step: func(t working.Tradition) int { return h.firstWrongStep(&wrong.Values, t) }}
	for _, q := range h.quantities {
		m.Values = append(m.Values, wrong.Values[q].X)
	}
	if !slices.ContainsFunc(h.quantities, func(q helm.Quantity) bool { return h.differs(&wrong.Values, q) }) {
		return nil
	}
	return []Mistake{m}
}

func (h *helmTask) differs(wrong *helm.Values, q helm.Quantity) bool {
	return math.Abs(math.Remainder(wrong[q].X-h.Values[q].X, 360)) > 1e-6
}

// firstWrongStep counts the lines of the working before the first rule that finds another value.
func (h *helmTask) firstWrongStep(wrong *helm.Values, t working.Tradition) int {
	differs := func(q helm.Quantity) bool { return h.differs(wrong, q) }
	before := h.needed()
	first := slices.IndexFunc(before.Steps, func(step helm.Step) bool {
		if step.Rule == helm.ByTriangle {
			return slices.ContainsFunc(triangleParts, differs)
		}
		return differs(step.Found)
	})
	before.Steps, before.Values[helm.CompassError] = before.Steps[:max(first, 0)], helm.Value{}
	return len(working.OfSteering(before, t).Steps)
}

var triangleParts = []helm.Quantity{helm.WaterTrack, helm.Speed, helm.Set, helm.Drift, helm.Track, helm.SOG}

// distinct leaves out the mistakes that give the values of an earlier one.
func distinct(all []Mistake) (kept []Mistake) {
	for _, m := range all {
		if !slices.ContainsFunc(kept, func(earlier Mistake) bool { return slices.Equal(earlier.Values, m.Values) }) {
			kept = append(kept, m)
		}
	}
	return kept
}
