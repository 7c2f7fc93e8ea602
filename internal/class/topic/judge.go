package topic

import (
	"math"
)

// Verdict is what an answer to a task earns.
type Verdict struct {
	Slip             Slip
	Mistake          *Mistake // that gives the answer, if one does
	Points, PointsOf int
	Wrong            []Question
}

// Judge marks the values that a student gives, one for each question and NaN for none. It names
// a slip only if the task, worked again with it, gives all that the student wrote.
func (t *Task) Judge(values []float64) Verdict {
	v := t.judgeOne(values)
	if t.Other != nil {
		if other := t.Other.judgeOne(values); len(other.Wrong) < len(v.Wrong) {
			return other
		}
	}
	return v
}

// judgeOne judges by the task's own solution alone.
func (t *Task) judgeOne(values []float64) (v Verdict) {
	given, past180 := 0, 0
	for i, q := range t.Questions {
		isGiven := !math.IsNaN(values[i])
		if isGiven {
			given++
		}
		if !q.IsOptional {
			v.PointsOf++
		}
		switch {
		case isGiven && !q.Accepts(values[i]):
			v.Wrong = append(v.Wrong, q)
		case q.Kind == Longitude && IsPast180(values[i]):
			v.Wrong = append(v.Wrong, q)
			past180++
		case isGiven && !q.IsOptional:
			v.Points++
		}
	}
	switch {
	case given == 0:
		v.Slip = Blank
	case v.Wrong == nil && v.Points < v.PointsOf:
		v.Slip = Incomplete
	case v.Wrong != nil && len(v.Wrong) == past180:
		v.Slip = LongWay
	case v.Wrong != nil:
		v.Slip = Unknown
		if v.Mistake = t.mistakeThatGives(values); v.Mistake != nil {
			v.Slip = v.Mistake.Slip
		}
	}
	return v
}

// mistakeThatGives returns the likeliest mistake that fits, unless another fits clearly better.
func (t *Task) mistakeThatGives(values []float64) (found *Mistake) {
	const clearly = 0.5 // of a tolerance
	best := math.Inf(1)
	for i := range t.Mistakes {
		if misfit := t.misfit(&t.Mistakes[i], values); misfit < best-clearly {
			found, best = &t.Mistakes[i], misfit
		}
	}
	return found
}

// misfit returns how many tolerances the furthest value lies from a mistake's, or infinity if it does not fit.
func (t *Task) misfit(m *Mistake, values []float64) (most float64) {
	for i, q := range t.Questions {
		// Where the slip changes nothing, any right value will do.
		if math.IsNaN(values[i]) || q.Accepts(m.Values[i]) && q.Accepts(values[i]) {
			continue
		}
		q.Tolerance *= max(1, m.magnifies)
		if !q.Agrees(values[i], m.Values[i]) {
			return math.Inf(1)
		}
		if q.Tolerance > 0 {
			most = max(most, q.Off(values[i], m.Values[i])/q.Tolerance)
		}
	}
	return most
}
