package marking

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file makes multiple choices of exercises.

const wrongOptions = len(exercise.Letters) - 1

// Offer gives each exercise of a sheet four options. Its dice are not those of the exercises, which stay as they are.
func Offer(exercises []exercise.Exercise, seed uint64, sheet int) error {
	const firstStream = 1 << 63
	dice := topic.NewDice(seed, firstStream+uint64(sheet))
	var places []int
	for i := range exercises {
		if len(places) == 0 { // each letter is right twice in eight
			places = shuffled(dice, []int{0, 0, 1, 1, 2, 2, 3, 3})
		}
		e := &exercises[i]
		right, wrong := optionsFor(e, dice)
		if wrong == nil {
			return phrase.New("exercise %d of sheet %d has no four options that differ", i+1, sheet)
		}
		e.Options = slices.Insert(wrong, places[0], right)
		places = places[1:]
	}
	return nil
}

func shuffled[T any](dice topic.Dice, items []T) []T {
	for i := len(items) - 1; i > 0; i-- {
		j := dice.Between(0, i)
		items[i], items[j] = items[j], items[i]
	}
	return items
}

// optionsFor returns the right option and the wrong ones of a grid, in the order of their letters.
func optionsFor(e *exercise.Exercise, dice topic.Dice) (right exercise.Option, wrong []exercise.Option) {
	questions, right := rightOption(e)
	var errs []exercise.Option
	add := func(o exercise.Option, isSlip bool) {
		isNear := func(other exercise.Option) bool { return !areApart(questions, o, other) }
		if !isPlausible(questions, o, right) || isNear(right) || isSlip && slices.ContainsFunc(errs, isNear) {
			return
		}
		if o.Slip = topic.Unknown; isSlip {
			// It is marked as it will be stored, so that a letter is sure to name this slip.
			m, err := markOption(e, 0, StoredOption(e, o), working.Book)
			if o.Slip = m.Slip; err != nil || !isNamed(o.Slip) {
				return
			}
		}
		errs = append(errs, o)
	}
	for _, o := range slippedOptions(e) {
		add(o, true)
	}
	for _, o := range miscounted(questions, right) {
		add(o, false)
	}
	for grids := shuffled(dice, gridsOf(questions, right, errs)); len(grids) > 0; {
		n := drawFairly(grids, dice)
		if wrong = shuffled(dice, grids[n].wrong[:]); nameSlips(e, wrong) {
			return right, wrong
		}
		grids = slices.Delete(grids, n, n+1)
	}
	return right, nil
}

// isNamed reports whether a verdict says what was done wrong.
func isNamed(s topic.Slip) bool {
	return !slices.Contains([]topic.Slip{topic.NoSlip, topic.Unknown, topic.FalseSolution, topic.MissingSolution}, s)
}

// nameSlips gives options the slips that their letters will get. It reports false unless all are wrong.
func nameSlips(e *exercise.Exercise, wrong []exercise.Option) bool {
	stored := make([]string, len(wrong))
	for i, o := range wrong {
		stored[i] = StoredOption(e, o)
	}
	marks, err := markOptions(e, 0, stored, working.Book)
	for i, m := range marks {
		if m.Slip == topic.NoSlip {
			return false
		}
		wrong[i].Slip, wrong[i].SecondSlip = m.Slip, m.SecondSlip
	}
	return err == nil
}

// rightOption returns what an exercise asks, and its right answer.
func rightOption(e *exercise.Exercise) ([]topic.Question, exercise.Option) {
	if e.Task != nil {
		return e.Task.Asked(), taskOption(e.Task, func(i int) float64 { return e.Task.Questions[i].Right })
	}
	asked := e.Questions()
	return []topic.Question{rhumbQuestions[asked[0]], rhumbQuestions[asked[1]]}, rhumbOption(e, resultOf)
}

// slippedOptions returns the answers that an exercise's slips give.
func slippedOptions(e *exercise.Exercise) (slipped []exercise.Option) {
	if e.Task != nil {
		for _, m := range e.Task.Mistakes {
			if m.IsNotOffered {
				continue
			}
			slipped = append(slipped, taskOption(e.Task, func(i int) float64 { return m.Values[i] }))
		}
		return slipped
	}
	for _, s := range suspects(nil, e) {
		// Another earth or method, or a rounded course, is no fault that a choice should turn on.
		if !s.rare && s.verdict != topic.OtherEarth && s.verdict != topic.OtherMethod && s.verdict != topic.WholeDegree {
			slipped = append(slipped, rhumbOption(e, s.workFor))
		}
	}
	return slipped
}

func taskOption(task *topic.Task, value func(question int) float64) exercise.Option {
	var values []float64
	for i, q := range task.Questions {
		if !q.IsOptional {
			values = append(values, value(i))
		}
	}
	return exercise.Option{Solutions: [][]float64{values}}
}

// rhumbQuestions have the tolerances that options keep apart by. They are wider than those of
// marking, since a course that is rounded early moves the other answers.
var rhumbQuestions = [...]topic.Question{
	exercise.AskCourse: {Answer: &topic.Answer{Kind: topic.Direction}, Tolerance: 0.3},
	exercise.AskDist:   {Answer: &topic.Answer{Kind: topic.Distance}, Tolerance: 3},
	exercise.AskLat:    {Answer: &topic.Answer{Kind: topic.Latitude}, Tolerance: 2.0 / 60},
	exercise.AskLon:    {Answer: &topic.Answer{Kind: topic.Longitude}, Tolerance: 2.0 / 60},
}

func rhumbOption(e *exercise.Exercise, resultFor func(loxodrome.Leg) result) (o exercise.Option) {
	asked := e.Questions()
	for _, leg := range e.Solutions {
		if exercise.Required(leg) {
			r := resultFor(leg)
			o.Solutions = append(o.Solutions, []float64{r[partFor[asked[0]]], r[partFor[asked[1]]]})
		}
	}
	return o
}

// apartBy is by how many tolerances two options differ in at least one value.
const apartBy = 3

// areApart reports whether an option has a solution that is clearly none of another's.
func areApart(questions []topic.Question, a, b exercise.Option) bool {
	return slices.ContainsFunc(a.Solutions, func(own []float64) bool {
		return !slices.ContainsFunc(b.Solutions, func(other []float64) bool {
			for i, q := range questions {
				if q.Off(own[i], other[i]) >= apartBy*q.Tolerance {
					return false
				}
			}
			return true
		})
	})
}

// isPlausible reports whether an option's values are such as a student would write down.
func isPlausible(questions []topic.Question, o, right exercise.Option) bool {
	const maxFactor = 8
	for n, values := range o.Solutions {
		for i, x := range values {
			kind, should := questions[i].Kind, right.Solutions[n][i]
			switch {
			case math.IsNaN(x), math.IsInf(x, 0), kind == topic.Latitude && math.Abs(x) > 85:
				return false
			case isQuantity(kind) && (x > maxFactor*should || x < should/maxFactor):
				return false
			}
		}
	}
	return true
}

func isQuantity(kind topic.Kind) bool {
	return kind == topic.Distance || kind == topic.Speed || kind == topic.Duration
}

// miscounted returns the right answer with its values each a round figure out, as a dropped carry leaves them.
func miscounted(questions []topic.Question, right exercise.Option) (options []exercise.Option) {
	for _, steps := range []float64{-3, -2, -1, 1, 2, 3} {
		for changed := range questions {
			var o exercise.Option
			for _, values := range right.Solutions {
				values = slices.Clone(values)
				values[changed] += steps * roundStep(questions[changed])
				o.Solutions = append(o.Solutions, values)
			}
			options = append(options, o)
		}
	}
	return options
}

// roundStep returns the least round figure that lies clearly outside a question's tolerance.
func roundStep(q topic.Question) float64 {
	unit := 1.0
	if q.Kind == topic.Latitude || q.Kind == topic.Longitude || q.Kind == topic.Duration || q.Kind == topic.Instant {
		unit = 1.0 / 60
	}
	for _, step := range []float64{0.5, 1, 2, 5, 10, 20, 30} {
		if step*unit > apartBy*q.Tolerance {
			return step * unit
		}
	}
	return math.Ceil(apartBy*q.Tolerance/unit/10+0.5) * 10 * unit
}
