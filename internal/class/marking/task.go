package marking

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// markTask marks the answers to a task. One that counts and cannot be read earns nothing, and its error is returned.
func markTask(task *topic.Task, entries []Entry, tradition working.Tradition) (_ Mark, remarks finding.List, err error) {
	values := slices.Repeat([]float64{math.NaN()}, len(task.Questions))
	var counted []Entry
	for _, e := range entries {
		i := slices.IndexFunc(task.Questions, func(q topic.Question) bool { return q.Key == e.Key })
		if i < 0 {
			remarks = append(remarks, finding.Warnf(finding.Unread, notAsked, AnswerPrefix+e.Key, usertext.Quote(e.Text)))
			continue
		}
		q := task.Questions[i]
		if !q.IsOptional {
			counted = append(counted, e)
		}
		value, errValue := e.valueFor(q)
		var noDate topic.NoDateError
		switch {
		case errValue == nil:
			values[i] = value
		case errors.As(errValue, &noDate):
			values[i] = withoutDate(task, i, noDate.Nearest)
		case q.IsOptional:
			remarks = append(remarks, remark(e.Key, e.Text, q.Format(q.Right, working.Book)))
		default:
			err = cmp.Or(err, errValue)
		}
	}
	v := task.Judge(values)
	m := Mark{Slip: v.Slip, Points: v.Points, PointsOf: v.PointsOf, Written: written(counted), mistake: v.Mistake}
	if v.Slip == topic.Blank && counted != nil {
		m.Slip = topic.Incomplete
	}
	if v.Slip == topic.Unknown && v.Points > 0 {
		for _, q := range v.Wrong {
			m.Wrong = append(m.Wrong, q.Label(tradition))
		}
	}
	for _, q := range v.Unasked {
		e := entries[slices.IndexFunc(entries, func(e Entry) bool { return e.Key == q.Key })]
		remarks = append(remarks, remark(e.Key, e.Text, q.Format(q.Right, working.Book)))
	}
	return m, remarks, err
}

// withoutDate returns the value of a time of day that lacks its date. If it is right, that is NaN, since
// the answer is not complete. A wrong one is put on the day of a slip that gives it, if there is one.
func withoutDate(task *topic.Task, question int, nearest float64) float64 {
	q := task.Questions[question]
	if q.Accepts(nearest) {
		return math.NaN()
	}
	for _, m := range task.Mistakes {
		if slipped := m.Values[question]; q.Agrees(math.Remainder(nearest-slipped, 24), 0) {
			return slipped
		}
	}
	return nearest
}

const notAsked = "%s %s is not marked: the exercise does not ask for it"

// remark warns of a wrong answer that does not count.
func remark(key, text, right string) finding.Finding {
	return finding.Warnf(finding.Unread, "%s %s should be %s, but does not count: ask does not list it", AnswerPrefix+key, usertext.Quote(text), right)
}
