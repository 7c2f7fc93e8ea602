// Package problem has one of the six problems with its solutions, and what a navigator should know of them.
package problem

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Answer is a problem with its solutions.
type Answer struct {
	Solver   *loxodrome.Solver
	Problem  loxodrome.Problem
	Plane    *sailing.Plane // unless it is nil, it stands in for the problem
	From, To ports.Place    // with names, where the ends were given by name
	Typed    finding.List   // the doubts of a [Typist] about the givens
	Legs     []loxodrome.Leg

	land [][]coast.Crossing // of each solution
}

// Saving returns what the great circle saves, and whether that matters: a mile, and a thousandth of the leg.
func Saving(s *loxodrome.Solver, leg loxodrome.Leg) (saving loxodrome.Miles, matters bool) {
	saving = orthodrome.Saving(s, leg)
	return saving, saving >= 1 && saving >= leg.Distance/1000
}

// Named returns the ends that were given by name.
func (a Answer) Named() []ports.Place {
	return slices.DeleteFunc([]ports.Place{a.From, a.To}, func(p ports.Place) bool { return p.Name == "" })
}

// Solve finds the solutions, and tests them for land.
func (a *Answer) Solve() (err error) {
	if a.Plane != nil {
		a.Legs, err = a.Plane.Solve(a.Solver)
	} else {
		a.Legs, err = a.Solver.Solve(a.Problem)
	}
	if err != nil {
		return err
	}
	a.land = make([][]coast.Crossing, len(a.Legs))
	for i, leg := range a.Legs {
		a.land[i] = voyage.Land(a.Solver, leg)
	}
	return nil
}

// Land returns where a solution, from 0, crosses land.
func (a Answer) Land(solution int) []coast.Crossing { return a.land[solution] }
