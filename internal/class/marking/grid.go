package marking

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file keeps the options from giving the answer away. Three slips would cluster round the
// right option, and share their right values with it. So the options are the corners of a grid:
// no error, one, another, and both. Each is then related to the others as the right one is.

// grid is the wrong options that two errors make.
type grid struct {
	wrong [wrongOptions]exercise.Option
	// cost is the higher the less the options teach.
	cost float64
	// tells say, from −1 to 1, where the right option lies among the four. They are 0 on average if it could be any.
	tells []float64
}

// The costs of a grid, to be weighed against the squares of its tells.
const (
	costOfMiscount = 1.5
	costOfSameSlip = 0.2
)

// gridsOf returns the grid of every two errors whose four options are plausible and differ clearly.
func gridsOf(questions []topic.Question, right exercise.Option, errs []exercise.Option) (grids []grid) {
	for i, a := range errs {
		for _, b := range errs[:i] {
			both := withBoth(questions, right, a, b)
			isNear := func(o exercise.Option) bool { return !areApart(questions, both, o) }
			if !areApart(questions, a, b) || !isPlausible(questions, both, right) || isNear(right) || isNear(a) || isNear(b) {
				continue
			}
			g := grid{wrong: [...]exercise.Option{a, b, both}}
			for _, o := range [...]exercise.Option{a, b} {
				if o.Slip == topic.Unknown {
					g.cost += costOfMiscount
				}
			}
			if a.Slip == b.Slip {
				g.cost += costOfSameSlip
			}
			g.tells = tellsOf(questions, right, g.wrong)
			grids = append(grids, g)
		}
	}
	return grids
}

// withBoth returns the option that has the errors of two others.
func withBoth(questions []topic.Question, right, a, b exercise.Option) (both exercise.Option) {
	for n, should := range right.Solutions {
		values := make([]float64, len(should))
		for i, q := range questions {
			values[i] = bothErrors(q, should[i], a.Solutions[n][i], b.Solutions[n][i])
		}
		both.Solutions = append(both.Solutions, values)
	}
	return both
}

// renaming gives an angle another name: it becomes from + sign·angle.
type renaming struct{ from, sign float64 }

func (r renaming) of(angle float64) float64 { return r.from + r.sign*angle }

// renamings are the other hemispheres and quadrants.
var renamings = map[topic.Kind][]renaming{
	topic.Latitude:   {{0, -1}},
	topic.Longitude:  {{0, -1}},
	topic.Correction: {{0, -1}},
	topic.Direction:  {{360, -1}, {180, -1}, {180, 1}},
}

// bothErrors adds the errors of two values. If one only misnames the right value, it misnames the other likewise.
func bothErrors(q topic.Question, right, a, b float64) float64 {
	const rounding = 0.2 // of a tolerance
	for _, r := range renamings[q.Kind] {
		switch {
		case q.Agrees(r.of(right), right):
		case q.Off(r.of(right), a) <= rounding*q.Tolerance:
			return r.of(b)
		case q.Off(r.of(right), b) <= rounding*q.Tolerance:
			return r.of(a)
		}
	}
	return a + b - right
}

// tellsOf measures, for each value, whether the right one lies in the middle and whether it is a high one;
// and last, whether the right option is high on the whole, and whether it is nearer to the rest than they are.
func tellsOf(questions []topic.Question, right exercise.Option, wrong [wrongOptions]exercise.Option) (tells []float64) {
	var remoteness [1 + wrongOptions]float64
	height := 0.0
	for n, should := range right.Solutions {
		for i, q := range questions {
			values := [...]float64{should[i], wrong[0].Solutions[n][i], wrong[1].Solutions[n][i], wrong[2].Solutions[n][i]}
			rank := rankOfFirst(q, values)
			if isShared := rank == 0; isShared {
				tells = append(tells, 0, 0)
				continue
			}
			size := 0.0
			if isQuantity(q.Kind) {
				size = rank / 3
			}
			tells = append(tells, 2-math.Abs(rank), size)
			height += rank
			for k, away := range remotenessOf(q, values) {
				remoteness[k] += away
			}
		}
	}
	tells = append(tells, float64(cmp.Compare(height, 0))/2)
	const alike = 0.01
	excess := remoteness[0] - (remoteness[1]+remoteness[2]+remoteness[3])/3
	if math.Abs(excess) < alike {
		return append(tells, 0)
	}
	return append(tells, math.Copysign(1, excess))
}

// rankOfFirst returns how many values lie below the first, less those above it.
func rankOfFirst(q topic.Question, values [1 + wrongOptions]float64) (rank float64) {
	const same = 0.1 // of a tolerance
	printed := func(x float64) float64 {
		switch q.Kind {
		case topic.Direction:
			return degree.Wrap360(x)
		case topic.Longitude:
			return degree.Wrap180(x)
		default:
			return x
		}
	}
	for _, other := range values[1:] {
		if q.Off(values[0], other) > same*q.Tolerance {
			rank += float64(cmp.Compare(printed(values[0]), printed(other)))
		}
	}
	return rank
}

// remotenessOf returns each value's share of the distances between all.
func remotenessOf(q topic.Question, values [1 + wrongOptions]float64) (shares [1 + wrongOptions]float64) {
	total := 0.0
	for k, x := range values {
		for _, other := range values {
			shares[k] += q.Off(x, other)
		}
		total += shares[k]
	}
	for k := range shares {
		shares[k] /= total
	}
	return shares
}

// drawFairly returns the index of a grid. It deals a hand of cheap grids whose tells cancel, and draws one of them.
func drawFairly(grids []grid, dice topic.Dice) int {
	const hand = 4
	sum := make([]float64, len(grids[0].tells))
	// The first is any of the cheapest, as the grids are shuffled. Each further one makes up for those before it.
	cheapest := slices.MinFunc(grids, func(a, b grid) int { return cmp.Compare(a.cost, b.cost) })
	dealt := slices.IndexFunc(grids, func(g grid) bool { return g.cost == cheapest.cost })
	for range dice.Between(0, hand-1) {
		for i, tell := range grids[dealt].tells {
			sum[i] += tell
		}
		least := math.Inf(1)
		for n, g := range grids {
			cost := g.cost
			for i, tell := range g.tells {
				cost += (sum[i] + tell) * (sum[i] + tell)
			}
			if cost < least-1e-9 {
				dealt, least = n, cost
			}
		}
	}
	return dealt
}
