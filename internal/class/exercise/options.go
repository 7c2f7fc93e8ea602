package exercise

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Letters name the options of a multiple choice.
var Letters = [...]string{"A", "B", "C", "D"}

// Option is one answer of a multiple choice.
type Option struct {
	// Solutions each have a value for each of the exercise's [Exercise.AnswerKeys]. Most options have one.
	Solutions [][]float64
	Slip      topic.Slip // that gives it; none for the right one
	// SecondSlip is set if the option has the errors of two others.
	SecondSlip topic.Slip
}

// Figures writes the values of one solution of an option.
func (e *Exercise) Figures(values []float64, t working.Tradition) []string {
	texts := make([]string, len(values))
	for i, x := range values {
		if e.Task != nil {
			texts[i] = e.Task.Asked()[i].Format(x, t)
		} else {
			texts[i] = t.Figures(e.Questions()[i].format(x, t))
		}
	}
	return texts
}

func (q Question) format(x float64, t working.Tradition) string {
	switch q {
	case AskCourse:
		return notation.FormatCourse(degrees(degree.Wrap360(x)))
	case AskDist:
		return t.Distance(loxodrome.Miles(x))
	case AskLat:
		return notation.FormatLat(degrees(x))
	default:
		return notation.FormatLon(degrees(degree.Wrap180(x)))
	}
}

// OptionText writes an option without its letter.
func (e *Exercise) OptionText(o Option, t working.Tradition) string {
	solutions := make([]string, len(o.Solutions))
	for i, values := range o.Solutions {
		solutions[i] = strings.Join(e.Figures(values, t), "  ")
	}
	return strings.Join(solutions, "  "+t.Language().Say("or")+"  ")
}

// OptionTexts writes each option after its letter. There are none unless the exercise is a multiple choice.
func (e *Exercise) OptionTexts(t working.Tradition) (texts []string) {
	for i, o := range e.Options {
		texts = append(texts, Lettered(i, e.OptionText(o, t)))
	}
	return texts
}

// Lettered puts the letter of an option before a text.
func Lettered(option int, text string) string { return "(" + Letters[option] + ") " + text }

// WithRightLetter puts the letter of the right option before an answer, if there are options.
func (e *Exercise) WithRightLetter(answer string) string {
	if right := slices.IndexFunc(e.Options, func(o Option) bool { return o.Slip == topic.NoSlip }); right >= 0 {
		return Lettered(right, answer)
	}
	return answer
}
