package marking

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

// printed is the figures of one answer in the four options, as a student sees them.
type printed [4]string

var digits = regexp.MustCompile(`[\d.]+`)

func (p printed) unnamed() (plain printed) {
	for i, text := range p {
		plain[i] = strings.TrimRight(text, "NSEW")
	}
	return plain
}

func (p printed) number(option int) (x float64) {
	text := strings.ReplaceAll(p[option], ",", "")
	if when, err := time.Parse("2006-01-02 15:04", text); err == nil {
		return float64(when.Unix())
	}
	for i, figure := range digits.FindAllString(text, 2) {
		x += reference.Must(strconv.ParseFloat(figure, 64)) / math.Pow(60, float64(i))
	}
	if strings.HasSuffix(text, "S") || strings.HasSuffix(text, "W") {
		return -x
	}
	return x
}

// sum adds up what a measure makes of an option's number beside that of each option.
func (p printed) sum(option int, measure func(own, other float64) float64) (sum float64) {
	for other := range p {
		sum += measure(p.number(option), p.number(other))
	}
	return sum
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func shared(p printed, option int) float64 {
	return p.sum(option, func(own, other float64) float64 { return oneIf(own == other) })
}

func height(p printed, option int) float64 {
	return p.sum(option, func(own, other float64) float64 { return oneIf(own > other) - oneIf(own < other) })
}

func spread(p printed) float64 {
	numbers := []float64{p.number(0), p.number(1), p.number(2), p.number(3)}
	return max(slices.Max(numbers)-slices.Min(numbers), 1e-9)
}

// cues are what a student without navigation can add up over an option's values. He picks the highest sum, or the lowest.
var cues = map[string]func(p printed, option int) float64{
	"shared values":  shared,
	"shared figures": func(p printed, option int) float64 { return shared(p.unnamed(), option) },
	"shared letters": func(p printed, option int) float64 {
		return p.sum(option, func(own, other float64) float64 { return oneIf(own*other > 0) })
	},
	"size":   height,
	"middle": func(p printed, option int) float64 { return math.Abs(height(p, option)) },
	"distance to the others": func(p printed, option int) float64 {
		return p.sum(option, func(own, other float64) float64 { return math.Abs(own-other) / spread(p) })
	},
	"distance to the mean": func(p printed, option int) float64 {
		return math.Abs(p.sum(option, func(own, other float64) float64 { return (own - other) / spread(p) }))
	},
	"close neighbours": func(p printed, option int) float64 {
		return p.sum(option, func(own, other float64) float64 { return oneIf(math.Abs(own-other) < spread(p)/4) })
	},
}

func printedOptions(e *exercise.Exercise) (answers []printed) {
	for option, o := range e.Options {
		var figures []string
		for _, values := range o.Solutions {
			figures = append(figures, e.Figures(values, working.Book)...)
		}
		if answers == nil {
			answers = make([]printed, len(figures))
		}
		for i, figure := range figures {
			answers[i][option] = figure
		}
	}
	return answers
}

// chanceWith returns how likely the right option is picked by the highest score, with ties drawn by lot.
func chanceWith(e *exercise.Exercise, score func(p printed, option int) float64) float64 {
	scores := make([]float64, len(e.Options))
	for _, p := range printedOptions(e) {
		for option := range scores {
			scores[option] += score(p, option)
		}
	}
	var picks, hits float64
	for option, o := range e.Options {
		if scores[option] > slices.Max(scores)-1e-6 {
			picks++
			hits += oneIf(o.Slip == topic.NoSlip)
		}
	}
	return hits / picks
}

// Chance is 25 %, and over 240 exercises it strays by 3 %.
func TestNoRuleOfThumbFindsTheRightOption(t *testing.T) {
	const count, most = 80, 0.30
	for _, subject := range topic.All() {
		var exercises []exercise.Exercise
		for level := 1; level <= exercise.Levels; level++ {
			set := testSet(level, count)
			set.Topics = []*topic.Topic{subject}
			exercises = append(exercises, reference.Must(set.Sheet(1))...)
		}
		reference.Must(0, Offer(exercises, 6, 1))
		for name, cue := range cues {
			for end, sign := range map[string]float64{"highest": 1, "lowest": -1} {
				share := 0.0
				for i := range exercises {
					share += chanceWith(&exercises[i], func(p printed, option int) float64 { return sign * cue(p, option) }) / float64(len(exercises))
				}
				if share > most {
					t.Errorf("%s: the option with the %s sum of %s is right in %.0f %%", subject.Key, end, name, 100*share)
				}
			}
		}
	}
}

// From 60°N, 300 NM south is 55°N. Steering north gives 65°N, and the last option misnames that.
func TestAnOptionWithTheErrorsOfTwoOthersNamesBoth(t *testing.T) {
	const options = aRunSouth + "choice_a=65N; 10E|choice_b=55N; 10E|choice_c=55S; 10E|Achoice=D|choice_d="
	if m, _ := markRow(t, options+"65S; 10E"); m.Slip != topic.Quadrant || m.SecondSlip != topic.Hemisphere || m.Written != "(D) 65S  10E" {
		t.Errorf("it is marked %+v", m)
	}
	if m, _ := markRow(t, options+"64S; 10E"); m.Slip != topic.Unknown || m.SecondSlip != topic.NoSlip {
		t.Errorf("another latitude is marked %+v", m)
	}
}
