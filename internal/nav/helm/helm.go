// Package helm finds all that follows from any givens between the compass and the track
// over the ground, and keeps the order in which it found them.
package helm

import (
	"cmp"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Source says where a value comes from.
type Source int

// The sources.
const (
	Unknown Source = iota
	Given
	Found
	Assumed   // to be zero, as it is not given
	Unchanged // copied over a leeway or a current that is not there
	FromCard
	FromModel // of the Earth's magnetic field
)

// Value is a quantity's figure.
type Value struct {
	X      float64
	Source Source

	basis givens // that it follows from
}

// Values has a value for each quantity.
type Values [Count]Value

// Give sets a given.
func (v *Values) Give(q Quantity, x float64) { v[q] = Value{x, Given, only(q)} }

// Has reports whether all these quantities are known.
func (v *Values) Has(all ...Quantity) bool {
	for _, q := range all {
		if v[q].Source == Unknown {
			return false
		}
	}
	return true
}

func (v *Values) angle(q Quantity) steering.Degrees { return steering.Degrees(v[q].X) }

func (v *Values) basis(all ...Quantity) (basis givens) {
	for _, q := range all {
		basis |= v[q].basis
	}
	return basis
}

// Problem is what is given. A leeway or a current that is neither given nor sought is none.
type Problem struct {
	Values
	LeewayIsSigned bool           // so that it needs no wind
	Card           *steering.Card // in place of a deviation

	At   *loxodrome.Position // where the variation is taken if it is not given; by default From
	Date time.Time           // of that variation
	// IsAllTrue says that no magnetic course is wanted, so that no variation is taken at a position.
	IsAllTrue bool

	From, To *loxodrome.Position // two fixes, which give the track
	Solver   *loxodrome.Solver   // needed with To
}

// Answer is the givens with all that follows from them.
type Answer struct {
	Values
	Problem  *Problem
	Steps    []Step
	Form     Form          // of the current triangle
	Offset   loxodrome.Leg // in the form BetweenFixes: from the reckoned position to the fix
	Findings finding.List
}

// Rule is a way of finding a quantity.
type Rule int

// The rules.
const (
	ByLink Rule = iota
	ByCard
	ByWind // the side of the leeway
	ByFixes
	ByTime // distance = speed over the ground · time
	ByTriangle
)

// Step is one use of a rule. The triangle's step finds several quantities and names none.
type Step struct {
	Rule  Rule
	Found Quantity
	Link  Link // of ByLink
}

// Link is an equation of the chain: From + By = To.
type Link struct{ From, By, To Quantity }

// TooLittle is the error for givens that leave the answer open.
type TooLittle struct{ phrase.Phrase }

// Unwrap returns the words, so that they are translated.
func (e TooLittle) Unwrap() error { return e.Phrase }

// Solve returns one answer, or two where the current triangle closes in two ways.
// With an error it returns one that has as much as was found until then.
func Solve(p Problem) ([]Answer, error) {
	start := newSolver(&p)
	if err := start.begin(); err != nil {
		return []Answer{start.Answer}, err
	}
	branches, err := start.run()
	if err != nil {
		return []Answer{start.Answer}, err
	}
	var answers []Answer
	var firstErr error
	for _, branch := range branches {
		_, err := branch.run()
		if err == nil {
			err = branch.finish()
		}
		if err == nil {
			answers = append(answers, branch.Answer)
		}
		firstErr = cmp.Or(firstErr, err)
	}
	if answers == nil {
		return []Answer{branches[0].Answer}, firstErr
	}
	return answers, nil
}
