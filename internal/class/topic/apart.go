package topic

import "slices"

// tellsSlipsApart reports whether an exercise's slips lead to answers of their own, more than a
// tolerance from each other. Only then can a plotted answer show which slip was made.
func tellsSlipsApart(task *Task, err error) bool {
	if err != nil {
		return false
	}
	right := make([]float64, len(task.Questions))
	for i, q := range task.Questions {
		right[i] = q.Right
	}
	showing := slices.DeleteFunc(slices.Clone(task.Mistakes), func(m Mistake) bool { return !task.differ(m.Values, right) })
	for i, m := range showing {
		looksAlike := func(other Mistake) bool { return other.Slip != m.Slip && !task.differ(m.Values, other.Values) }
		if slices.ContainsFunc(showing[:i], looksAlike) {
			return false
		}
	}
	return true
}

// differ reports whether two answers lie clearly apart in anything that is asked.
func (t *Task) differ(a, b []float64) bool {
	const clearly = 1.2 // tolerances
	for i, q := range t.Questions {
		if !q.IsOptional && q.Off(a[i], b[i]) > clearly*q.Tolerance {
			return true
		}
	}
	return false
}
