// Package drill sets a student one exercise at a time, and more of the kinds that went wrong.
package drill

import (
	"math/rand/v2"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// The lots that a problem has when the next one is drawn.
const (
	freshLots   = 2 // for those set least often; each further turn costs one
	lotsPerMiss = 8
	maxMisses   = 3 // that count against one problem
)

// Drill is the exercise in hand, and the score so far.
type Drill struct {
	exercise.Set
	Exercise     exercise.Exercise
	Right, Asked int

	hints  int // how many are uncovered
	random *rand.PCG
	misses map[int]int // by problem: those not yet made good by a right answer without hints
	turns  map[int]int // by problem: how often it has been set
	drawn  uint64      // exercises in all
}

// New returns a drill on a set's problems and level. Call Next for the first exercise.
func New(s exercise.Set) *Drill {
	return &Drill{Set: s, random: rand.NewPCG(s.Seed, 0), misses: map[int]int{}, turns: map[int]int{}}
}

// pick draws a problem by lot.
func (d *Drill) pick() int {
	fewestTurns := d.turns[d.Problems[0]]
	for _, problem := range d.Problems {
		fewestTurns = min(fewestTurns, d.turns[problem])
	}
	var urn []int
	for _, problem := range d.Problems {
		turnsAhead := d.turns[problem] - fewestTurns
		lots := max(freshLots-turnsAhead, 0) + lotsPerMiss*d.misses[problem]
		for range lots {
			urn = append(urn, problem)
		}
	}
	// Only the generator's own output is the same in every release of Go.
	return urn[d.random.Uint64()%uint64(len(urn))]
}

// Next sets a new exercise.
func (d *Drill) Next() (err error) {
	problem := d.pick()
	d.Exercise, err = d.Draw(problem, d.turns[problem], d.drawn)
	d.turns[problem]++
	d.drawn++
	d.hints = 0
	return err
}

// Check judges an answer and keeps the score.
func (d *Drill) Check(a marking.Answer, t marking.Tolerance) topic.Slip {
	problem := d.Exercise.Problem.Given.Number()
	slip := marking.Judge(&d.Exercise, a, t)
	d.Asked++
	if slip != topic.NoSlip {
		d.misses[problem] = min(d.misses[problem]+1, maxMisses)
		return slip
	}
	d.Right++
	if d.hints == 0 {
		d.misses[problem] = max(d.misses[problem]-1, 0)
	}
	return slip
}

// Score says how many answers were right.
func (d *Drill) Score(l phrase.Language) string { return l.Say("Score %d of %d", d.Right, d.Asked) }

// Hint uncovers one more step of the working, if there is one, and returns the last that is uncovered.
func (d *Drill) Hint(t working.Tradition) working.Step {
	steps := d.allHints(t)
	d.hints = min(d.hints+1, len(steps))
	return steps[d.hints-1]
}

// Uncovered returns the hints given so far, without the bare formulas whose figures have followed.
func (d *Drill) Uncovered(t working.Tradition) (steps []working.Step) {
	given := d.allHints(t)[:d.hints]
	for i, step := range given {
		if step.Result != "" || i == len(given)-1 {
			steps = append(steps, step)
		}
	}
	return steps
}

// allHints returns the steps of the working, each first as its bare formula and then with its figures.
func (d *Drill) allHints(t working.Tradition) (hints []working.Step) {
	for _, step := range d.Exercise.Workings(t)[0].Steps {
		if step.Figures != "" && step.IsFormula() {
			hints = append(hints, working.Step{Formula: step.Formula})
		}
		hints = append(hints, step)
	}
	return hints
}

// Lookups returns the extracts from the nautical tables that the exercise needs.
func (d *Drill) Lookups(t working.Tradition) []handout.Table {
	return handout.Lookups(d.Exercise.Solver, t, d.Exercise)
}
