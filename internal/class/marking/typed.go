package marking

import (
	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Typed is a student's answer to an exercise on any topic, as it is typed in a drill.
type Typed struct {
	exercise *exercise.Exercise
	answer   Answer  // to one of the six problems
	entries  []Entry // to a task
}

// ReadTyped reads a text for each of an exercise's labels. Those that are empty or left off are not answered.
func ReadTyped(e *exercise.Exercise, texts ...string) (typed Typed, err error) {
	typed.exercise = e
	if e.Task == nil {
		var parts Texts
		for i, text := range texts {
			parts.Set(e.Questions()[i], text)
		}
		typed.answer, err = ParseAnswer(parts, 0)
		return typed, err
	}
	for i, q := range e.Task.Asked()[:len(texts)] {
		if texts[i] == "" {
			continue
		}
		entry := Entry{Key: q.Key, Text: texts[i]}
		if _, err := entry.valueFor(q); err != nil {
			return typed, err
		}
		typed.entries = append(typed.entries, entry)
	}
	return typed, nil
}

// Mark judges the answer as it would be judged on an answer sheet.
func (a Typed) Mark(t Tolerance, tradition working.Tradition) (m Mark) {
	e := a.exercise
	if e.Task == nil {
		m = markRhumb(e, a.answer, t, tradition)
	} else {
		t.ApplyTo(e.Task)
		m, _, _ = markTask(e.Task, a.entries, tradition) // the entries have been read before
	}
	m.Topic, m.Exercise, m.Expected = e.Topic(), e, e.Answer(tradition)
	return m
}

// Legs returns the legs that an answer to one of the six problems stands for.
func (a Typed) Legs() []loxodrome.Leg { return a.answer.Legs(a.exercise) }
