package topic

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// outcome is what one way of working gives for some answers.
type outcome map[*Answer]float64

// AskColumn names the answers that a task asks for, where its givens leave a choice.
const AskColumn = "ask"

func answerNamed(key string, kind Kind, label phrase.Phrase) *Answer {
	return &Answer{Key: key, Kind: kind, Label: func(t working.Tradition) string { return label.In(t.Language()) }}
}

// asking returns the cell that asks for some answers.
func asking(answers ...*Answer) Given {
	keys := make([]string, len(answers))
	for i, a := range answers {
		keys[i] = a.Key
	}
	return Given{AskColumn, strings.Join(keys, " ")}
}

// PoseFor is Pose for a sheet that has columns only for some answers. Where the givens
// leave open what is asked and the usual answers lack a column, it asks for those that have one.
func (t *Topic) PoseFor(answerable []*Answer, givens Givens, solver *loxodrome.Solver) (*Task, error) {
	task, err := t.Pose(givens, solver)
	if err != nil || !slices.Contains(t.Columns, AskColumn) || givens.Text(AskColumn) != "" {
		return task, err
	}
	var instead []*Answer
	lacksColumn := false
	for _, q := range task.Questions {
		if slices.Contains(answerable, q.Answer) {
			instead = append(instead, q.Answer)
		} else if !q.IsOptional {
			lacksColumn = true
		}
	}
	if !lacksColumn || instead == nil {
		return task, nil
	}
	return t.Pose(append(Givens{asking(instead...)}, givens...), solver)
}

// among returns those of some answers that the outcome has.
func (o outcome) among(answers []*Answer) []*Answer {
	return slices.DeleteFunc(slices.Clone(answers), func(a *Answer) bool {
		_, has := o[a]
		return !has
	})
}

// chosenAnswers returns those of the possible answers that the givens ask for, or nil if they do not say.
func chosenAnswers(givens Givens, possible []*Answer) (chosen []*Answer, _ error) {
	for key := range strings.FieldsFuncSeq(givens.Text(AskColumn), func(c rune) bool { return strings.ContainsRune(" ,;", c) }) {
		i := slices.IndexFunc(possible, func(a *Answer) bool { return strings.EqualFold(a.Key, key) })
		if i < 0 {
			return nil, phrase.New("ask: %s does not follow from these givens: use %s", usertext.Quote(key), asking(possible...).Text)
		}
		chosen = append(chosen, possible[i])
	}
	return chosen, nil
}

// allow accepts what another honest way gives.
func (t *Task) allow(honest outcome) {
	for i, q := range t.Questions {
		if value, has := honest[q.Answer]; has {
			t.Questions[i].AlsoRight = append(t.Questions[i].AlsoRight, value)
		}
	}
}

// suspect adds the mistake of a slip that changes some answers, unless they all stay right.
func (t *Task) suspect(slip Slip, step func(working.Tradition) int, changed outcome) {
	values, shows := make([]float64, len(t.Questions)), false
	for i, q := range t.Questions {
		values[i] = q.Right
		if value, has := changed[q.Answer]; has {
			values[i] = value
		}
		shows = shows || !q.Accepts(values[i])
	}
	isKnown := slices.ContainsFunc(t.Mistakes, func(m Mistake) bool { return slices.Equal(m.Values, values) })
	if shows && !isKnown {
		t.Mistakes = append(t.Mistakes, Mistake{Slip: slip, Values: values, Step: step})
	}
}
