package problem

import (
	"math"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Comparison is what one model finds for a problem: the two elements that are not given.
type Comparison struct {
	Solver *loxodrome.Solver
	Found  [2]string
}

// Compare solves the problem under the usual models, and gives of each the solution
// whose course is nearest to that of the chosen one.
func (a Answer) Compare(chosen int) (all []Comparison) {
	for _, solver := range model.Usual() {
		c := Comparison{solver, [2]string{"no", "solution"}}
		if legs, err := solver.Solve(a.Problem); err == nil {
			leg := legs[Nearest(legs, a.Legs[chosen].Course)]
			for n, e := range notation.Sought(a.Problem.Given) {
				c.Found[n] = e.Format(leg)
			}
		}
		all = append(all, c)
	}
	return all
}

// Nearest returns the index of the leg whose course is nearest to a given one.
func Nearest(legs []loxodrome.Leg, course loxodrome.Degrees) (nearest int) {
	off := func(i int) float64 { return math.Abs(math.Remainder(float64(legs[i].Course-course), 360)) }
	for i := range legs {
		if off(i) < off(nearest) {
			nearest = i
		}
	}
	return nearest
}
