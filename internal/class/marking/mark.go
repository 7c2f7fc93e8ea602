package marking

import (
	"math/bits"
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
	// SecondSlip is set for a letter whose option has the errors of two slips.
	SecondSlip topic.Slip
	// There is a point for each answer that is asked. A faulty problem has none to give.
	Points, PointsOf int

	// The fields below are empty if the answer is right.

	Exercise          *exercise.Exercise // nil if the row or its problem is faulty
	Written, Expected string             // what the student wrote, and the right answer
	// Wrong names the parts that are wrong, if no slip is known and the other parts are right.
	Wrong []string

	problem int            // which of the six it is, whether the answer is right or not
	mistake *topic.Mistake // of a task
	right   parts          // of an answer to one of the six problems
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
	a = a.asMeant(e, t)
	counted := a.countedIn(e)
	m := Mark{Slip: Judge(e, a, t), PointsOf: counted.count(), problem: e.Problem.Given.Number()}
	if m.Slip == topic.NoSlip {
		m.Points = m.PointsOf
		return m
	}
	// Where several solutions are asked for or given, each carries its share of the points. One too many costs a point.
	shares, lost := max(len(a.solutions), e.RequiredCount(), 1), 0
	if required := max(e.RequiredCount(), 1); m.Slip == topic.FalseSolution && shares > required {
		shares, lost = required, 1
	}
	sum := 0
	var wrong parts
	for p := range counted.all() {
		count := timesRight(e, a, counted.answering(p), t)
		sum += min(count, shares)
		if count >= shares {
			m.right |= setOf(p)
		} else if len(a.solutions) == 1 && a.solutions[0].given()&counted.answering(p) != 0 {
			wrong |= setOf(p)
		}
	}
	m.Points = min(max(sum/shares-lost, 0), m.PointsOf-1)
	if m.Slip == topic.Unknown && shares == 1 && m.right != 0 {
		for p := range wrong.all() {
			m.Wrong = append(m.Wrong, p.label(tradition))
		}
	}
	return m
}

// timesRight counts the solutions of which an answer gives some parts rightly.
func timesRight(e *exercise.Exercise, a Answer, some parts, t Tolerance) int {
	if e.Solutions == nil {
		return 0
	}
	var found uint // a bit for each solution, so that none counts twice
	for _, r := range a.solutions {
		if r.given()&some == 0 {
			continue
		}
		alone := r.only(some)
		if n := whichSolution(e, &alone, t); n >= 0 {
			found |= 1 << n
		}
	}
	return bits.OnesCount(found)
}

// Advice says how to mend the slip, or else which parts of the answer to check.
func (m *Mark) Advice(t working.Tradition) string {
	if m.Wrong == nil {
		return m.Slip.AdviceWith(m.SecondSlip, t)
	}
	return m.Slip.Advice(t) + " " + t.Language().Say("Check: %s.", strings.Join(m.Wrong, ", "))
}
