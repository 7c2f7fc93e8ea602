package handout

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// instructions say how exercises are to be worked, and how finely. They speak only of what comes up.
func (b *Bundle) instructions(exercises []exercise.Exercise) string {
	l := b.language()
	return sentences(
		b.about(exercises, usesMethod, b.method()),
		b.about(exercises, isPlotted, l.Say("Calculate, or plot on the sheet provided and read off as finely as you can.")),
		b.precision(exercises),
	)
}

func sentences(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), " ")
}

func isTask(e exercise.Exercise) bool { return e.Task != nil }

func usesMethod(e *exercise.Exercise) bool { return e.Task == nil || e.Task.Latitudes != nil }

func isPlotted(e *exercise.Exercise) bool { return e.Task != nil && e.Task.IsPlotted && e.HasScene() }

// about returns an instruction with the numbers of the exercises that it concerns, unless that is all or none.
func (b *Bundle) about(exercises []exercise.Exercise, concerns func(*exercise.Exercise) bool, instruction string) string {
	var numbers []string
	for i := range exercises {
		if concerns(&exercises[i]) {
			numbers = append(numbers, strconv.Itoa(i+1))
		}
	}
	switch len(numbers) {
	case 0:
		return ""
	case len(exercises):
		return instruction
	case 1:
		return b.language().Say("Exercise %s: %s", numbers[0], instruction)
	}
	return b.language().Say("Exercises %s: %s", b.list(numbers), instruction)
}

// list joins words with commas and a last "and".
func (b *Bundle) list(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return b.language().Say("%s and %s", strings.Join(words[:last], ", "), words[last])
}

func (b *Bundle) method() string {
	l := b.language()
	earth := b.Solver.Earth().Title()
	if b.Solver.Earth().Flattening() == 0 {
		earth = l.Say("the sphere")
	}
	switch b.Solver.Method() {
	case loxodrome.Exact:
		return l.Say("Work the exact loxodrome, with the meridional parts and meridian arcs for %s below.", earth)
	case loxodrome.MidLatitude:
		return l.Say("Use mid-latitude sailing.")
	default:
		return l.Say("Use Mercator sailing, with the meridional parts for %s below.", earth)
	}
}

// ask is one answer that a student is to write down.
type ask struct {
	label    string
	kind     topic.Kind
	decimals int // of a direction
}

var rhumbKinds = [...]topic.Kind{
	exercise.AskCourse: topic.Direction, exercise.AskDist: topic.Distance,
	exercise.AskLat: topic.Latitude, exercise.AskLon: topic.Longitude,
}

func (b *Bundle) asks(exercises ...exercise.Exercise) (asks []ask) {
	for _, e := range exercises {
		if e.Task != nil {
			for _, q := range e.Task.Asked() {
				asks = append(asks, ask{q.Label(b.Tradition), q.Kind, q.Decimals})
			}
			continue
		}
		for _, q := range e.Questions() {
			asks = append(asks, ask{q.Label(b.language()), rhumbKinds[q], 1})
		}
	}
	return asks
}

// step returns the degrees to which a direction is given.
func (a ask) step() phrase.Figures {
	return phrase.Figures(strconv.FormatFloat(math.Pow10(-a.decimals), 'f', -1, 64))
}

// directionSteps returns the different steps to which directions are asked.
func directionSteps(asks []ask) (steps []phrase.Figures) {
	for _, a := range asks {
		if a.kind == topic.Direction && !slices.Contains(steps, a.step()) {
			steps = append(steps, a.step())
		}
	}
	return steps
}

// precision says how finely each kind of answer is to be given.
func (b *Bundle) precision(exercises []exercise.Exercise) string {
	l, asks := b.language(), b.asks(exercises...)
	if b.HasOptions {
		return l.Say("Mark one letter for each exercise.")
	}
	var rules []string
	switch steps := directionSteps(asks); {
	case len(steps) == 0:
	case !slices.ContainsFunc(exercises, isTask):
		rules = append(rules, l.Say("courses to %s°", steps[0]))
	case len(steps) == 1:
		rules = append(rules, l.Say("directions to %s°", steps[0]))
	default:
		rules = append(rules, l.Say("directions as finely as each line says"))
	}
	add := func(rule string, kinds ...topic.Kind) {
		if slices.ContainsFunc(asks, func(a ask) bool { return slices.Contains(kinds, a.kind) }) {
			rules = append(rules, rule)
		}
	}
	add(l.Say("distances to 0.1 %s", b.Tradition.Names().Mile), topic.Distance)
	add(l.Say("positions to 0.1′"), topic.Latitude, topic.Longitude)
	add(l.Say("speeds to 0.1 kn"), topic.Speed)
	add(l.Say("times to the minute"), topic.Duration, topic.Instant)
	if rules == nil {
		return ""
	}
	return l.Say("Give %s.", b.list(rules))
}

// blanks label the lines for an exercise's answers. Where the exercises round it want directions
// to different steps, each direction says its own.
func (b *Bundle) blanks(e *exercise.Exercise, among []exercise.Exercise) (labels []string) {
	if b.HasOptions {
		return nil
	}
	isMixed := len(directionSteps(b.asks(among...))) > 1
	for _, a := range b.asks(*e) {
		if isMixed && a.kind == topic.Direction {
			a.label = b.language().Say("%s (to %s°)", a.label, a.step())
		}
		labels = append(labels, a.label)
	}
	return labels
}

// answer writes the right answer for the key. A task's figures get their names, since it may have many.
func (b *Bundle) answer(e *exercise.Exercise) string {
	if e.Task == nil {
		return e.WithRightLetter(e.Answer(b.Tradition))
	}
	var parts []string
	for _, q := range e.Task.Asked() {
		parts = append(parts, q.Label(b.Tradition)+" "+q.Format(q.Right, b.Tradition))
	}
	return e.WithRightLetter(strings.Join(parts, " · "))
}

// slipsOfOptions tells the teacher which slip leads to each wrong option.
func (b *Bundle) slipsOfOptions(e *exercise.Exercise) (texts []string) {
	for i, o := range e.Options {
		switch o.Slip {
		case topic.NoSlip:
		case topic.Unknown:
			texts = append(texts, exercise.Lettered(i, b.language().Say("miscounted")))
		default:
			texts = append(texts, exercise.Lettered(i, o.Slip.NameWith(o.SecondSlip, b.Tradition)))
		}
	}
	return texts
}
