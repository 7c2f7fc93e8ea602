package handout

import (
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/moodle"
	"github.com/kurs-nav/kurs/loxodrome"
)

// WriteQuiz writes the exercises as a bank of questions for Moodle. Each exercise of a sheet
// is a category, in which the sheets' versions are the variants that a quiz can draw.
func (b *Bundle) WriteQuiz(w io.Writer) error {
	l := b.language()
	// The checksum keeps the variants of two sets apart, and does not tell the seed.
	bank := fmt.Sprintf("%s %06x", l.Say("The sailings"), crc32.ChecksumIEEE([]byte(b.Command()))>>8)
	var categories []moodle.Category
	for _, s := range b.Sheets {
		for i := range s.Exercises {
			e := &s.Exercises[i]
			if i == len(categories) {
				name := fmt.Sprintf("%02d %s", i+1, b.kindOf(e))
				categories = append(categories, moodle.Category{Path: []string{bank, name}, Info: b.quizInfo()})
			}
			question, err := b.quizQuestion(e)
			if err != nil {
				return err
			}
			question.Name = strings.TrimSpace(fmt.Sprintf("S%d-%d %s", s.Number, i+1, s.Student))
			categories[i].Questions = append(categories[i].Questions, question)
		}
	}
	return moodle.Write(w, categories)
}

func (b *Bundle) quizInfo() string {
	if b.IsTest {
		return ""
	}
	return b.Command()
}

func (b *Bundle) kindOf(e *exercise.Exercise) string {
	if e.Task != nil {
		return e.Topic().Title.In(b.language())
	}
	return b.Tradition.Title(e.Problem.Given)
}

// quizFeedback is what a student reads after the attempt.
type quizFeedback struct {
	Answer   string
	Workings []working.Working
}

func (b *Bundle) quizQuestion(e *exercise.Exercise) (moodle.Question, error) {
	var tables, feedback strings.Builder
	err := errors.Join(
		templates().ExecuteTemplate(&tables, "quiz tables", Lookups(b.Solver, b.Tradition, *e)),
		templates().ExecuteTemplate(&feedback, "quiz feedback", quizFeedback{b.answer(e), e.Workings(b.Tradition)}),
	)
	l, alone := b.language(), []exercise.Exercise{*e}
	answers, precision := b.quizOptions(e), ""
	if e.Options == nil {
		answers, precision = b.quizAnswers(e), b.precision(alone)
	}
	text := paragraph(moodle.Text(sentences(e.Text(b.Tradition), e.Guidance(l)))) +
		paragraph(moodle.Text(sentences(b.about(alone, usesMethod, b.method()), precision, b.Exam.Notice(l)))) +
		answers + moodle.HTML(tables.String())
	return moodle.Question{Text: text, Feedback: moodle.HTML(feedback.String())}, err
}

func paragraph(content moodle.Markup) moodle.Markup { return "<p>" + content + "</p>\n" }

// quizOptions returns a multiple choice, in which a wrong option's feedback is the advice on its slip.
func (b *Bundle) quizOptions(e *exercise.Exercise) moodle.Markup {
	options := make([]moodle.Option, len(e.Options))
	for i, text := range e.OptionTexts(b.Tradition) {
		o := e.Options[i]
		options[i] = moodle.Option{Text: text, IsRight: o.Slip == topic.NoSlip, Feedback: o.Slip.AdviceWith(o.SecondSlip, b.Tradition)}
	}
	return "<div>" + moodle.Buttons(answerWeight, options...) + "</div>\n"
}

// quizAnswers returns a line of boxes for each answer.
func (b *Bundle) quizAnswers(e *exercise.Exercise) (lines moodle.Markup) {
	add := func(f field) { lines += paragraph(moodle.Text(f.label+": ") + b.inputs(f)) }
	if e.Task != nil {
		for _, q := range e.Task.Asked() {
			add(fieldOf(q.Label(b.Tradition), q))
		}
		return lines
	}
	legs, headings := b.solutionsInOrder(e)
	for n, leg := range legs {
		if len(legs) > 1 {
			lines += paragraph("<b>" + moodle.Text(headings[n]) + "</b>")
		}
		for i, q := range e.Questions() {
			right, spans := marking.Accepted(e, leg, q, marking.DefaultTolerance)
			add(field{ask: b.asks(*e)[i], right: right, spans: spans})
		}
	}
	return lines
}

// solutionsInOrder tells the solutions that are asked for apart, since each has boxes of its own.
// An exercise that is set has two at most.
func (b *Bundle) solutionsInOrder(e *exercise.Exercise) (legs []loxodrome.Leg, headings [2]string) {
	l := b.language()
	legs = slices.DeleteFunc(slices.Clone(e.Solutions), func(leg loxodrome.Leg) bool { return !exercise.Required(leg) })
	if e.Asks(exercise.AskLat) {
		slices.SortFunc(legs, func(a, b loxodrome.Leg) int { return cmp.Compare(b.DLat, a.DLat) })
		return legs, [2]string{l.Say("The solution farther north"), l.Say("The solution farther south")}
	}
	slices.SortFunc(legs, func(a, b loxodrome.Leg) int { return cmp.Compare(b.DLon, a.DLon) })
	return legs, [2]string{l.Say("The solution to the east"), l.Say("The solution to the west")}
}
