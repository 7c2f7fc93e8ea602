// Package exercise sets exercises on the six problems and the other topics, and puts them into words.
package exercise

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/loxodrome"
)

type (
	degrees  = loxodrome.Degrees
	position = loxodrome.Position
)

// Exercise is a problem for a student.
type Exercise struct {
	Solver *loxodrome.Solver
	// Options are those of a multiple choice, in the order of their letters.
	Options []Option
	// Task is the exercise if its topic is not the six problems. The fields below are then empty.
	Task *topic.Task

	Problem loxodrome.Problem
	Port    string // where the ship sails from, if that has a name
	Choose  string // east, west, north or south, where only one solution is asked for
	// Solutions are those that are asked for. There are none if the problem has none.
	Solutions []loxodrome.Leg
}

// Topic returns the exercise's topic.
func (e *Exercise) Topic() *topic.Topic {
	if e.Task != nil {
		return e.Task.Topic
	}
	return topic.Rhumb
}

// nearPole is the latitude beyond which a solution of problem 6, a tight spiral,
// is accepted but not asked for.
const nearPole = 89

// Solve fills in the solutions.
func (e *Exercise) Solve() (err error) {
	e.Solutions, err = e.Solver.Solve(e.Problem)
	if err != nil || e.Choose == "" {
		return err
	}
	leg, err := voyage.Choose(e.Solutions, e.Choose)
	e.Solutions = []loxodrome.Leg{leg}
	return err
}

// RequiredCount returns how many solutions a full answer has.
func (e *Exercise) RequiredCount() (count int) {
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

// questionsOf has what each problem asks for.
var questionsOf = [...][2]Question{
	loxodrome.GivenCourseDistance: {AskLat, AskLon},
	loxodrome.GivenCourseDLat:     {AskDist, AskLon},
	loxodrome.GivenDLatDistance:   {AskCourse, AskLon},
	loxodrome.GivenDLatDLon:       {AskCourse, AskDist},
	loxodrome.GivenArrival:        {AskCourse, AskDist},
	loxodrome.GivenDLonCourse:     {AskDist, AskLat},
	loxodrome.GivenDLonDistance:   {AskCourse, AskLat},
}

// Questions returns the two things that the exercise asks for.
func (e *Exercise) Questions() [2]Question { return questionsOf[e.Problem.Given] }

// Key returns what an answer sheet calls the answer to a question.
func (q Question) Key() string {
	return [...]string{AskCourse: "course", AskDist: "dist", AskLat: "lat2", AskLon: "lon2"}[q]
}

// AnswerKeys returns the keys of all that the exercise asks for.
func (e *Exercise) AnswerKeys() (keys []string) {
	if e.Task != nil {
		for _, q := range e.Task.Asked() {
			keys = append(keys, q.Key)
		}
		return keys
	}
	for _, q := range e.Questions() {
		keys = append(keys, q.Key())
	}
	return keys
}

// Kinds says how each of the exercise's answers is written, in the order of its labels.
func (e *Exercise) Kinds() (kinds []topic.Kind) {
	if e.Task != nil {
		for _, q := range e.Task.Asked() {
			kinds = append(kinds, q.Kind)
		}
		return kinds
	}
	kindOf := [...]topic.Kind{AskCourse: topic.Direction, AskDist: topic.Distance, AskLat: topic.Latitude, AskLon: topic.Longitude}
	for _, q := range e.Questions() {
		kinds = append(kinds, kindOf[q])
	}
	return kinds
}

// Asks reports whether a question is one of the exercise's two.
func (e *Exercise) Asks(q Question) bool {
	questions := e.Questions()
	return slices.Contains(questions[:], q)
}

// Workings returns the working of each solution.
func (e *Exercise) Workings(t working.Tradition) (workings []working.Working) {
	if e.Task != nil {
		return []working.Working{e.Task.Working(t)}
	}
	for _, leg := range e.Solutions {
		workings = append(workings, working.ForClass(e.Solver, e.Problem.Given, leg, t))
	}
	return workings
}

// DParts returns the signed ΔM over a Δφ, in minutes, as a solver's method has it: on a
// course of 045° or 135° it equals Δλ. It is NaN if the Δφ leads beyond the pole.
func DParts(solver *loxodrome.Solver, from, dlat loxodrome.Degrees) float64 {
	course := degrees(45)
	if math.Signbit(float64(dlat)) {
		course = 135
	}
	leg, err := solver.CourseDLat(position{Lat: from}, course, dlat)
	if err != nil {
		return math.NaN()
	}
	return math.Copysign(60*float64(leg.DLon), float64(dlat))
}
