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
		if len(wrong) < wrongOptions {
			return phrase.New("exercise %d of sheet %d has no four options that differ", i+1, sheet)
		}
		e.Options = slices.Insert(shuffled(dice, wrong), places[0], right)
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

// optionsFor prefers wrong options from different slips, then other forms of the
// same slips. Where an exercise has too few, errors of arithmetic make up the number.
func optionsFor(e *exercise.Exercise, dice topic.Dice) (right exercise.Option, wrong []exercise.Option) {
	questions, right, slipped := candidates(e)
	shuffled(dice, slipped)
	take := func(o exercise.Option, isWanted func(topic.Slip) bool) {
		isNear := func(other exercise.Option) bool { return !areApart(questions, o, other) }
		if len(wrong) == wrongOptions || !isPlausible(questions, o, right) || isNear(right) || slices.ContainsFunc(wrong, isNear) {
			return
		}
		// It is marked as it will be stored, so that a letter is sure to name this slip.
		m, err := markOption(e, StoredOption(e, o), DefaultTolerance, working.Book)
		if o.Slip = m.Slip; err == nil && o.Slip != topic.NoSlip && isWanted(o.Slip) {
			wrong = append(wrong, o)
		}
	}
	isNamed := func(s topic.Slip) bool {
		return s != topic.Unknown && s != topic.FalseSolution && s != topic.MissingSolution
	}
	isNew := func(s topic.Slip) bool {
		return isNamed(s) && !slices.ContainsFunc(wrong, func(o exercise.Option) bool { return o.Slip == s })
	}
	for _, isWanted := range []func(topic.Slip) bool{isNew, isNamed} {
		for _, o := range slipped {
			take(o, isWanted)
		}
	}
	for _, o := range shuffled(dice, miscounted(questions, right)) {
		take(o, func(topic.Slip) bool { return true })
	}
	return right, wrong
}

// candidates returns what an exercise asks, its right answer, and the answers that its slips give.
func candidates(e *exercise.Exercise) (questions []topic.Question, right exercise.Option, slipped []exercise.Option) {
	if e.Task == nil {
		return rhumbCandidates(e)
	}
	asked := func(value func(i int) float64) exercise.Option {
		var values []float64
		for i, q := range e.Task.Questions {
			if !q.IsOptional {
				values = append(values, value(i))
			}
		}
		return exercise.Option{Solutions: [][]float64{values}}
	}
	for _, m := range e.Task.Mistakes {
		slipped = append(slipped, asked(func(i int) float64 { return m.Values[i] }))
	}
	return e.Task.Asked(), asked(func(i int) float64 { return e.Task.Questions[i].Right }), slipped
}

// rhumbQuestions have the tolerances that options keep apart by. They are wider than those of
// marking, since a course that is rounded early moves the other answers.
var rhumbQuestions = [...]topic.Question{
	exercise.AskCourse: {Answer: &topic.Answer{Kind: topic.Direction}, Tolerance: 0.3},
	exercise.AskDist:   {Answer: &topic.Answer{Kind: topic.Distance}, Tolerance: 3},
	exercise.AskLat:    {Answer: &topic.Answer{Kind: topic.Latitude}, Tolerance: 2.0 / 60},
	exercise.AskLon:    {Answer: &topic.Answer{Kind: topic.Longitude}, Tolerance: 2.0 / 60},
}

func rhumbCandidates(e *exercise.Exercise) (questions []topic.Question, right exercise.Option, slipped []exercise.Option) {
	asked := e.Questions()
	option := func(resultFor func(loxodrome.Leg) result) (o exercise.Option) {
		for _, leg := range e.Solutions {
			if exercise.Required(leg) {
				r := resultFor(leg)
				o.Solutions = append(o.Solutions, []float64{r[partFor[asked[0]]], r[partFor[asked[1]]]})
			}
		}
		return o
	}
	for _, s := range suspects(nil, e) {
		// Another earth or method, or a rounded course, is no fault that a choice should turn on.
		if !s.rare && s.verdict != topic.OtherEarth && s.verdict != topic.OtherMethod && s.verdict != topic.WholeDegree {
			slipped = append(slipped, option(s.workFor))
		}
	}
	return []topic.Question{rhumbQuestions[asked[0]], rhumbQuestions[asked[1]]}, option(resultOf), slipped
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
			isQuantity := kind == topic.Distance || kind == topic.Speed || kind == topic.Duration
			switch {
			case math.IsNaN(x), math.IsInf(x, 0), kind == topic.Latitude && math.Abs(x) > 85:
				return false
			case isQuantity && (x > maxFactor*should || x < should/maxFactor):
				return false
			}
		}
	}
	return true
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
