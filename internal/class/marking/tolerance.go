package marking

import (
	"math"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Tolerance is how far an answer may lie from what a hand calculation can give.
type Tolerance struct {
	Course   loxodrome.Degrees
	Dist     loxodrome.Miles
	Position loxodrome.Degrees // of latitude and of longitude
	// Stated says which of them the user has set. Only those take the place of a topic's own.
	Stated struct{ Course, Dist, Position bool }
}

// DefaultTolerance is 0.1°, half a mile and half a minute.
var DefaultTolerance = Tolerance{Course: 0.1, Dist: 0.5, Position: 0.5 / 60}

func (t Tolerance) times(factor float64) Tolerance {
	return Tolerance{Course: t.Course * degrees(factor), Dist: t.Dist * loxodrome.Miles(factor), Position: t.Position * degrees(factor)}
}

func (t Tolerance) of(p part) float64 {
	const slack = 1e-9 // so that an answer just at the tolerance is within it
	switch p {
	case partCourse:
		return float64(t.Course) + slack
	case partDist:
		return float64(t.Dist) + slack
	default:
		return float64(t.Position) + slack
	}
}

// covers reports whether each part of an answer lies between the least and the greatest
// of the results, give or take the tolerance. A result that lacks such a part covers nothing.
func (t Tolerance) covers(answer *result, results ...result) bool {
	for p := range partCount {
		if !answer.has(p) {
			continue
		}
		lowest, highest := math.Inf(1), math.Inf(-1)
		for i := range results {
			off := results[i][p] - answer[p]
			if p == partCourse || p == partLon {
				// All go the same way round as the first, or results opposite the answer would enclose it.
				first := results[0][p] - answer[p]
				off = degree.Wrap180(first) + degree.Wrap180(off-first)
			}
			lowest, highest = min(lowest, off), max(highest, off)
		}
		within := lowest <= t.of(p) && highest >= -t.of(p)
		if !within {
			return false
		}
	}
	return true
}

// ApplyTo gives a task's questions those tolerances that are stated.
func (t Tolerance) ApplyTo(task *topic.Task) {
	for i := range task.Questions {
		switch q := &task.Questions[i]; {
		case q.Kind == topic.Direction && t.Stated.Course:
			q.Tolerance = float64(t.Course)
		case q.Kind == topic.Distance && t.Stated.Dist:
			q.Tolerance = float64(t.Dist)
		case (q.Kind == topic.Latitude || q.Kind == topic.Longitude) && t.Stated.Position:
			q.Tolerance = float64(t.Position)
		}
	}
	if task.Other != nil {
		t.ApplyTo(task.Other)
	}
}
