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

// PoseFor is Pose for a row of an answer sheet. Unless the givens say what is asked, it asks for
// the usual answers that have a column, and for any further one that is written.
func (t *Topic) PoseFor(withColumn, written []*Answer, givens Givens, solver *loxodrome.Solver) (*Task, error) {
	task, err := t.Pose(givens, solver)
	if err != nil || givens.Text(AskColumn) != "" {
		return task, err
	}
	hasUsualColumn := slices.ContainsFunc(task.Asked(), func(q Question) bool { return slices.Contains(withColumn, q.Answer) })
	var counted []*Answer
	isAsUsual := true
	for _, q := range task.Questions {
		// A sheet without a column for any usual answer asks for those that it has columns for.
		isAsked := slices.Contains(withColumn, q.Answer) && (!q.IsOptional || !hasUsualColumn)
		counts := isAsked || slices.Contains(written, q.Answer)
		if counts {
			counted = append(counted, q.Answer)
		}
		isAsUsual = isAsUsual && counts != q.IsOptional
	}
	if isAsUsual || counted == nil {
		return task, nil
	}
	return t.Pose(append(Givens{asking(counted...)}, givens...), solver)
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
	indices, err := ParseAsk(givens.Text(AskColumn), strings.Fields(asking(possible...).Text))
	for _, i := range indices {
		chosen = append(chosen, possible[i])
	}
	return chosen, err
}

// ParseAsk reads a cell of the [AskColumn], and returns the index of each of its keys among the possible ones.
func ParseAsk(text string, possible []string) (indices []int, _ error) {
	for key := range strings.FieldsFuncSeq(text, func(c rune) bool { return strings.ContainsRune(" ,;", c) }) {
		i := slices.IndexFunc(possible, func(known string) bool { return strings.EqualFold(known, key) })
		if i < 0 {
			return nil, phrase.New("ask: %s does not follow from these givens: use %s", usertext.Quote(key), strings.Join(possible, " "))
		}
		indices = append(indices, i)
	}
	return indices, nil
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
