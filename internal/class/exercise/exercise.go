// Package exercise sets exercises on the six problems, and marks answers to them.
package exercise

import (
	"math"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/loxodrome"
)

type (
	degrees  = loxodrome.Degrees
	position = loxodrome.Position
)

// Exercise is a problem for a student.
type Exercise struct {
	Solver  *loxodrome.Solver
	Problem loxodrome.Problem
	Port    string // where the ship sails from, if that has a name
	Choose  string // east, west, north or south, where only one solution is asked for
	// Solutions are those that are asked for. There are none if the problem has none.
	Solutions []loxodrome.Leg
}

// nearPole is the latitude beyond which a solution of problem 6, a tight spiral,
// is accepted but not asked for.
const nearPole = 89

// solve fills in the solutions.
func (e *Exercise) solve() (err error) {
	if e.Solutions, err = e.Solver.Solve(e.Problem); err != nil || e.Choose == "" {
		return err
	}
	leg, err := voyage.Choose(e.Solutions, e.Choose)
	e.Solutions = []loxodrome.Leg{leg}
	return err
}

// requiredCount returns how many solutions a full answer has.
func (e *Exercise) requiredCount() (count int) {
	for _, leg := range e.Solutions {
		if Required(leg) {
			count++
		}
	}
	return count
}

// Required reports whether a full answer must have a solution.
func Required(leg loxodrome.Leg) bool { return math.Abs(float64(leg.To.Lat)) <= nearPole }

// Question is one thing that an exercise asks for.
type Question int

// The questions.
const (
	AskCourse Question = iota
	AskDist
	AskLat
	AskLon
)

// Questions returns the two things that the exercise asks for.
func (e *Exercise) Questions() [2]Question {
	return [...][2]Question{
		1: {AskLat, AskLon}, 2: {AskDist, AskLon}, 3: {AskCourse, AskLon}, 4: {AskCourse, AskDist}, 5: {AskDist, AskLat}, 6: {AskCourse, AskLat},
	}[e.Problem.Given.Number()]
}
