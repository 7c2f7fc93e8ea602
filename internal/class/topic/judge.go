package topic

import (
	"cmp"
	"math"
)

// Verdict is what an answer to a task earns.
type Verdict struct {
	Slip             Slip
	Mistake          *Mistake // that gives the answer, if one does
	Points, PointsOf int
	Wrong            []Question
	// Unasked are the questions that are answered wrongly, but do not count.
	Unasked []Question
}

// Judge marks the values that a student gives, one for each question and NaN for none. Only those
// that are asked count. It names a slip only if the task, worked again with it, gives them all.
func (t *Task) Judge(values []float64) Verdict {
	v := t.judgeOne(values)
	if t.Other != nil {
		other := t.Other.judgeOne(values)
		if cmp.Or(len(other.Wrong)-len(v.Wrong), len(other.Unasked)-len(v.Unasked)) < 0 {
			return other
		}
	}
	return v
}

// judgeOne judges by the task's own solution alone.
func (t *Task) judgeOne(values []float64) (v Verdict) {
	past180 := 0
	for i, q := range t.Questions {
		if !q.IsOptional {
			v.PointsOf++
		}
		isPast180 := q.Kind == Longitude && IsPast180(values[i])
		switch isRight := q.Accepts(values[i]) && !isPast180; {
		case math.IsNaN(values[i]), isRight && q.IsOptional:
		case isRight:
			v.Points++
		case q.IsOptional:
			v.Unasked = append(v.Unasked, q)
		default:
			v.Wrong = append(v.Wrong, q)
			if q.Accepts(values[i]) {
				past180++
			}
		}
	}
	switch {
	case v.Points == v.PointsOf:
	case v.Wrong == nil && v.Points == 0:
		v.Slip = Blank
	case v.Wrong == nil:
		v.Slip = Incomplete
	case len(v.Wrong) == past180:
		v.Slip = LongWay
	default:
		v.Slip = Unknown
		if v.Mistake = t.mistakeThatGives(values); v.Mistake != nil {
			v.Slip = v.Mistake.Slip
		}
	}
	return v
}

// mistakeThatGives returns the mistake that fits most closely, and of several that come to the same the likeliest.
func (t *Task) mistakeThatGives(values []float64) (found *Mistake) {
	const same = 0.01 // a tenth of a tolerance, squared
	best := math.Inf(1)
	for i := range t.Mistakes {
		m := &t.Mistakes[i]
		if misfit := t.misfit(m, values); misfit < best && (found == nil || t.misfit(m, found.Values) > same) {
			found, best = m, misfit
		}
	}
	return found
}

// misfit returns the sum of the squares of how many tolerances the values lie from a mistake's, or infinity if it does not fit.
func (t *Task) misfit(m *Mistake, values []float64) (sum float64) {
	for i, q := range t.Questions {
		if math.IsNaN(values[i]) || q.IsOptional {
			continue
		}
		off := q.Off(values[i], m.Values[i])
		// Where the slip changes too little to show, any right value will do.
		staysRight := q.Accepts(m.Values[i]) && q.Accepts(values[i])
		if staysRight {
			for _, right := range q.AlsoRight {
				off = min(off, q.Off(values[i], right+m.Values[i]-q.Right))
			}
		}
		q.Tolerance *= max(1, m.magnifies)
		if !staysRight && !q.Agrees(values[i], m.Values[i]) {
			return math.Inf(1)
		}
		if off -= q.roundingOf(values[i]); off > 0 && q.Tolerance > 0 {
			sum += (off / q.Tolerance) * (off / q.Tolerance)
		}
	}
	return sum
}

// roundingOf returns how much rounding may have changed a figure that is written in whole degrees or in tenths.
func (q Question) roundingOf(value float64) float64 {
	isMultipleOf := func(step float64) bool { return math.Abs(math.Remainder(value, step)) < 1e-9 }
	switch {
	case q.Kind == Direction && isMultipleOf(1):
		return 0.5
	case (q.Kind == Direction || q.Kind == Speed || q.Kind == Distance) && isMultipleOf(0.1):
		return 0.05
	}
	return 0
}
