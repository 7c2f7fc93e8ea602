package solution

import (
	"math"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Comparison is what one model finds for a problem: the two elements that are not given.
type Comparison struct {
	Solver *loxodrome.Solver
	Found  [2]string
}

// Compare solves the problem on the sphere, on Delambre's ellipsoid and exactly on
// WGS 84, and gives of each the solution that answers to the chosen one.
func (a Answer) Compare(chosen int) []Comparison {
	all := []Comparison{
		{Solver: loxodrome.New(mercator.Sphere(), loxodrome.Table)},
		{Solver: loxodrome.New(mercator.Delambre(), loxodrome.Table)},
		{Solver: loxodrome.New(mercator.WGS84(), loxodrome.Exact)},
	}
	for i := range all {
		legs, err := all[i].Solver.Solve(a.Problem)
		if all[i].Found = [2]string{"no", "solution"}; err != nil {
			continue
		}
		for n, e := range notation.Sought(a.Problem.Given) {
			all[i].Found[n] = e.Format(legs[Nearest(legs, a.Legs[chosen].Course)])
		}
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
