package marking

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// markTask marks the answers to a task. One that cannot be read earns nothing, and its error is returned.
func markTask(task *topic.Task, entries []Entry, tradition working.Tradition) (_ Mark, err error) {
	values := slices.Repeat([]float64{math.NaN()}, len(task.Questions))
	for i, q := range task.Questions {
		n := slices.IndexFunc(entries, func(e Entry) bool { return e.Key == q.Key })
		if n < 0 {
			continue
		}
		value, errValue := entries[n].valueFor(q)
		if errValue == nil {
			values[i] = value
		}
		err = cmp.Or(err, errValue)
	}
	v := task.Judge(values)
	m := Mark{Slip: v.Slip, Points: v.Points, PointsOf: v.PointsOf, mistake: v.Mistake}
	if v.Slip == topic.Unknown && v.Points > 0 {
		for _, q := range v.Wrong {
			m.Wrong = append(m.Wrong, q.Label(tradition))
		}
	}
	return m, err
}

// unasked warns of the entries that answer none of a task's questions.
func unasked(task *topic.Task, entries []Entry) (warnings finding.List) {
	for _, e := range entries {
		if !slices.ContainsFunc(task.Questions, func(q topic.Question) bool { return q.Key == e.Key }) {
			warnings = append(warnings, finding.Warnf(finding.Unread, notAsked, AnswerPrefix+e.Key, usertext.Quote(e.Text)))
		}
	}
	return warnings
}

const notAsked = "%s %s is not marked: the exercise does not ask for it"
