package exercise

import (
	"cmp"
	"math/rand/v2"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
)

// Drill sets one exercise at a time, and more of the kinds that went wrong.
type Drill struct {
	Set
	Exercise     Exercise
	Right, Asked int
	// Hints is how many steps of the working are uncovered.
	Hints int

	dice  dice
	owed  [7]int // extra weight of each problem
	turns [7]int // how often each has been set
	drawn uint64
}

// NewDrill returns a drill on a set's problems and level. Call Next for the first exercise.
func NewDrill(s Set) *Drill { return &Drill{Set: s, dice: dice{rand.NewPCG(s.Seed, 0)}} }

// pick draws a problem. One that is owed is four times as likely for each miss,
// and one that has come up often is less so.
func (d *Drill) pick() int {
	fewest := d.turns[d.Problems[0]]
	for _, problem := range d.Problems {
		fewest = min(fewest, d.turns[problem])
	}
	var urn []int
	for _, problem := range d.Problems {
		for range max(2-d.turns[problem]+fewest, 0) + 8*d.owed[problem] {
			urn = append(urn, problem)
		}
	}
	return urn[d.dice.between(0, len(urn)-1)]
}

// Next sets a new exercise.
func (d *Drill) Next() (err error) {
	problem := d.pick()
	d.Exercise, err = d.exercise(problem, d.turns[problem], d.drawn)
	d.turns[problem]++
	d.drawn, d.Hints = d.drawn+1, 0
	return err
}

// Check judges an answer and keeps the score.
func (d *Drill) Check(a Answer, t Tolerance) Slip {
	slip, owed := d.Exercise.Judge(a, t), &d.owed[d.Exercise.Problem.Given.Number()]
	if d.Asked++; slip != "" {
		*owed = min(*owed+1, 3)
		return slip
	}
	if d.Right++; d.Hints == 0 {
		*owed = max(*owed-1, 0)
	}
	return slip
}

// Working returns the working of a solution.
func (e *Exercise) Working(solution int, t working.Tradition) working.Working {
	return working.Of(e.Solver, e.Problem.Given, e.Solutions[solution], t)
}

// Hint uncovers one more step of the working, if there is one, and returns the last that is uncovered.
func (d *Drill) Hint(t working.Tradition) working.Step {
	steps := d.Exercise.Hints(t)
	d.Hints = min(d.Hints+1, len(steps))
	return steps[d.Hints-1]
}

// Hints returns the steps of the working, each first as its bare formula and then with its figures.
func (e *Exercise) Hints(t working.Tradition) (hints []working.Step) {
	for _, step := range e.Working(0, t).Steps {
		if step.Figures != "" && step.IsFormula() {
			hints = append(hints, working.Step{Formula: step.Formula})
		}
		hints = append(hints, step)
	}
	return hints
}

// Blank returns the chart of the start, and of the waters as far as the leg reaches in any direction.
func (e *Exercise) Blank() chart.Scene {
	from := e.Problem.From
	scene := chart.Scene{Earth: e.Solver.Earth(), Marks: []chart.Mark{{At: from, Label: cmp.Or(e.Port, "Start"), Symbol: chart.Start, Role: chart.Name}}}
	for course := degrees(0); course < 360; course += 90 {
		if leg, err := e.Solver.Direct(from, course, e.Solutions[0].Distance); err == nil {
			scene.Marks = append(scene.Marks, chart.Mark{At: leg.To, Symbol: chart.Bare})
		}
	}
	return scene
}

// Scene returns the chart of the right answer, with a student's lines beside it.
func (e *Exercise) Scene(a Answer, t working.Tradition) chart.Scene {
	scene := chart.Scene{Earth: e.Solver.Earth(), Marks: []chart.Mark{{At: e.Problem.From, Label: e.Port, Symbol: chart.Start, Role: chart.Name}}}
	scene.NoScale = t == working.DE // its words are English
	for _, leg := range e.Lines(a) {
		line := chart.Rhumb(leg, chart.Warning)
		line.Label, line.LabelAt, line.Arrow = t.Language().Say("yours"), 0.8, true
		scene.Lines = append(scene.Lines, line)
		scene.Marks = append(scene.Marks, chart.Mark{At: leg.To, Role: chart.Warning})
	}
	for _, leg := range e.Solutions {
		line := chart.Rhumb(leg, chart.Right)
		line.Label, line.Arrow = AskCourse.answer(leg, t), true
		scene.Lines = append(scene.Lines, line)
		scene.Marks = append(scene.Marks, chart.Mark{At: leg.To, Symbol: chart.End, Role: chart.Right})
	}
	return scene
}
