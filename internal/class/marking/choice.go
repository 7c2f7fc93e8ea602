package marking

import (
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file stores, reads and marks a multiple choice. An answer sheet has the options as the
// student saw them, and does not say which is right: a letter is marked as its option's figures are.

// The columns of a multiple choice.
var (
	OptionColumns = [len(exercise.Letters)]string{"choice_a", "choice_b", "choice_c", "choice_d"}
	LetterColumn  = AnswerPrefix + "choice"
)

var (
	optionFields = func() (fields [len(OptionColumns)]*tablein.Field) {
		for i, column := range OptionColumns {
			letter := strings.ToLower(exercise.Letters[i])
			fields[i] = &tablein.Field{Key: column, Type: tablein.Word, Names: "choice" + letter + " option" + letter}
		}
		return fields
	}()
	letterField = &tablein.Field{
		Key: LetterColumn, Type: tablein.Word, Names: "choice letter option buchstabe", Tags: answerTags, Weak: answerTags, With: OptionColumns[:1],
	}
)

// Choice is the options of a row, and the letter that the student has written, if any.
type Choice struct {
	Options [len(OptionColumns)]string
	Letter  string

	asked parts // of one of the six problems, if the row lists them
}

var withoutSigns = strings.NewReplacer("°", " ", "′", "")

// Typable returns an angle as a student would type it, and as any code page keeps it: 38 41.5N.
func Typable(angle string) string { return strings.TrimSpace(withoutSigns.Replace(angle)) }

// StoredOption writes an option for an answer sheet: "course=054.6; dist=391.0 NM".
func StoredOption(e *exercise.Exercise, o exercise.Option) string {
	parts := e.AnswerKeys()
	for n, values := range o.Solutions {
		lead := " or "
		if n == 0 {
			lead = "="
		}
		for i, figure := range e.Figures(values, working.Book) {
			parts[i] += lead + Typable(figure)
		}
	}
	return strings.Join(parts, "; ")
}

// parseOption reads what [StoredOption] writes. Values without keys answer the questions in turn.
func parseOption(keys []string, stored string) (entries []Entry, _ error) {
	for i, part := range strings.Split(stored, ";") {
		key, text, hasKey := strings.Cut(part, "=")
		if !hasKey && i < len(keys) {
			key, text = keys[i], part
		}
		key, text = strings.TrimSpace(key), strings.TrimSpace(text)
		if !slices.Contains(keys, key) || text == "" {
			return nil, phrase.New("the option %s does not answer what is asked: %s", usertext.Quote(stored), strings.Join(keys, ", "))
		}
		entries = append(entries, Entry{Key: key, Text: text})
	}
	return entries, nil
}

// markOption marks an option as if a student had written its figures.
func markOption(e *exercise.Exercise, asked parts, stored string, tradition working.Tradition) (m Mark, _ error) {
	keys := e.AnswerKeys()
	if asked != 0 {
		keys = nil
		for p := range asked.all() {
			keys = append(keys, partKeys[p])
		}
	}
	entries, err := parseOption(keys, stored)
	if err != nil {
		return m, err
	}
	if e.Task != nil {
		m, _, err = markTask(e.Task, entries, tradition)
	} else {
		var answer Answer
		answer, err = answerOf(entries)
		answer.counted = asked
		m = markRhumb(e, answer, DefaultTolerance, tradition)
	}
	if m.Slip == topic.Incomplete { // a teacher's own options may ask for less
		m.Slip = topic.NoSlip
	}
	m.Written = written(entries)
	return m, err
}

// answerOf reads the entries of an option to one of the six problems.
func answerOf(entries []Entry) (Answer, error) {
	var texts [partCount]string
	for _, entry := range entries {
		texts[slices.Index(partKeys[:], entry.Key)] = entry.Text
	}
	return parseAnswer(texts, func(p part, text string) (float64, error) { return p.parse(text, 0) })
}

// markOptions marks each option, and one that is empty as blank. If no slip gives an option,
// but it has the errors of two others, it gets the slips of both.
func markOptions(e *exercise.Exercise, asked parts, stored []string, tradition working.Tradition) ([]Mark, error) {
	marks := slices.Repeat([]Mark{{Slip: topic.Blank}}, len(stored))
	var named []int
	for i, text := range stored {
		if text == "" {
			continue
		}
		var err error
		if marks[i], err = markOption(e, asked, text, tradition); err != nil {
			return nil, err
		}
		if isNamed(marks[i].Slip) {
			named = append(named, i)
		}
	}
	unknown := slices.IndexFunc(marks, func(m Mark) bool { return m.Slip == topic.Unknown })
	if unknown >= 0 && len(named) == 2 && hasBothErrors(e, stored[unknown], stored[named[0]], stored[named[1]]) {
		both := marks[named[0]]
		both.SecondSlip, both.Written = marks[named[1]].Slip, marks[unknown].Written
		marks[unknown] = both
	}
	return marks, nil
}

// hasBothErrors reports whether a stored option has the errors of two others.
func hasBothErrors(e *exercise.Exercise, stored, first, second string) bool {
	questions, right := rightOption(e)
	var options [3]exercise.Option
	for i, text := range [...]string{stored, first, second} {
		if options[i] = valuesOf(e, text); len(options[i].Solutions) != len(right.Solutions) || !isPlausible(questions, options[i], right) {
			return false
		}
	}
	return !areApart(questions, options[0], withBoth(questions, right, options[1], options[2]))
}

// valuesOf reads the values of a stored option that has been marked. One that it lacks is NaN.
func valuesOf(e *exercise.Exercise, stored string) (o exercise.Option) {
	entries, _ := parseOption(e.AnswerKeys(), stored)
	if e.Task == nil {
		answer, _ := answerOf(entries)
		asked := e.Questions()
		for _, r := range answer.solutions {
			o.Solutions = append(o.Solutions, []float64{r[partFor[asked[0]]], r[partFor[asked[1]]]})
		}
		return o
	}
	return taskOption(e.Task, func(i int) float64 {
		q := e.Task.Questions[i]
		for _, entry := range entries {
			if entry.Key == q.Key {
				value, _ := entry.valueFor(q)
				return value
			}
		}
		return math.NaN()
	})
}

// markChoice marks a letter, which earns one point or none. The tolerances are the usual
// ones whatever the user has set, since wider ones would make several letters right.
func markChoice(e *exercise.Exercise, c *Choice, tradition working.Tradition) (Mark, error) {
	marks, err := markOptions(e, c.asked, c.Options[:], tradition)
	if err != nil {
		return Mark{Slip: topic.FaultyProblem}, err
	}
	m, right := Mark{Slip: topic.Blank}, slices.IndexFunc(marks, func(m Mark) bool { return m.Slip == topic.NoSlip })
	if i := optionOf(c.Letter); i >= 0 {
		m = marks[i]
		m.Written = exercise.Lettered(i, m.Written)
	}
	if right < 0 {
		return Mark{Slip: topic.FaultyProblem}, phrase.New("none of the options is right: the answer is %s", rightAnswer(e, c.asked, tradition))
	}
	m.Points, m.PointsOf = 0, 1
	if m.Slip == topic.NoSlip {
		return Mark{Points: 1, PointsOf: 1}, nil
	}
	m.Exercise, m.Expected = e, exercise.Lettered(right, rightAnswer(e, c.asked, tradition))
	if m.Slip == topic.Blank && c.Letter != "" {
		m.Slip, m.Written = topic.Unreadable, c.Letter
		return m, phrase.New("%s is not the letter of one option", usertext.Quote(c.Letter))
	}
	return m, nil
}

// optionOf returns the option that a text such as b or (B) names, or -1.
func optionOf(text string) int {
	return slices.Index(exercise.Letters[:], strings.ToUpper(strings.Trim(text, "(). ")))
}

// readChoice returns a row's options and its letter, which may stand in any column of answers.
// It returns nil for a row that has no options, or whose student has written figures instead.
func (s *sheet) readChoice(cells *tablein.Row) *Choice {
	if !slices.ContainsFunc(optionFields[:], cells.Has) {
		return nil
	}
	c := &Choice{}
	for i, field := range optionFields {
		c.Options[i] = cells.Text(field)
	}
	field := letterField
	if !cells.Has(field) {
		first := slices.IndexFunc(s.answers, cells.Has)
		if first < 0 {
			return c
		}
		if field = s.answers[first]; optionOf(cells.Text(field)) < 0 {
			return nil
		}
	}
	c.Letter = cells.Text(field)
	s.use(field)
	return c
}
