package marking

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
)

// Mark is the verdict on one row of an answer sheet.
type Mark struct {
	ID      string
	Student *Student
	Topic   *topic.Topic // nil if the row names none that is known
	Slip    topic.Slip
	// There is a point for each answer that is asked. A faulty problem has none to give.
	Points, PointsOf int

	// The fields below are empty if the answer is right.

	Exercise          *exercise.Exercise // nil if the row or its problem is faulty
	Written, Expected string             // what the student wrote, and the right answer
	// Wrong names the parts that are wrong, if no slip is known and the other parts are right.
	Wrong []string

	problem int            // which of the six it is, whether the answer is right or not
	mistake *topic.Mistake // of a task
	isRight [2]bool        // each of the two answers to one of the six problems
}

// Step returns the index of the step, in the exercise's first working, from which the student should read on.
func (m *Mark) Step(t working.Tradition) int {
	switch {
	case m.mistake != nil && m.mistake.Step != nil:
		return m.mistake.Step(t)
	case m.Exercise == nil || m.Exercise.Solutions == nil:
		return 0
	}
	return m.rhumbStep(t)
}

// markRhumb marks an answer to one of the six problems.
func markRhumb(e *exercise.Exercise, a Answer, t Tolerance, tradition working.Tradition) Mark {
	questions := e.Questions()
	m := Mark{Slip: Judge(e, a, t), PointsOf: len(questions), problem: e.Problem.Given.Number()}
	if m.Slip == topic.NoSlip {
		m.Points = m.PointsOf
		return m
	}
	// Where several solutions are asked for or given, each carries its share of the points.
	shares := max(len(a.solutions), e.RequiredCount(), 1)
	counts := rightParts(e, a, t)
	m.Points = min((counts[0]+counts[1])/shares, m.PointsOf-1)
	for i, q := range questions {
		m.isRight[i] = counts[i] == shares
		if m.Slip == topic.Unknown && shares == 1 && counts[i] == 0 && counts[1-i] == 1 && a.solutions[0].answers(q) {
			m.Wrong = []string{q.Label(tradition.Language())}
		}
	}
	return m
}

// rightParts counts, for each of an exercise's questions, the solutions to which an answer gives it rightly.
func rightParts(e *exercise.Exercise, a Answer, t Tolerance) (counts [2]int) {
	if e.Solutions == nil {
		return counts
	}
	for i, q := range e.Questions() {
		var found uint // a bit for each solution, so that none counts twice
		for _, r := range a.solutions {
			if !r.answers(q) {
				continue
			}
			alone := r.only(q)
			if n := whichSolution(e, &alone, t); n >= 0 && found&(1<<n) == 0 {
				found |= 1 << n
				counts[i]++
			}
		}
	}
	return counts
}

// Advice says how to mend the slip, or else which parts of the answer to check.
func (m *Mark) Advice(t working.Tradition) string {
	if m.Wrong == nil {
		return m.Slip.Advice(t)
	}
	return m.Slip.Advice(t) + " " + t.Language().Say("Check: %s.", strings.Join(m.Wrong, ", "))
}
