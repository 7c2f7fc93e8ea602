package exercise

import (
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Exam is the style of an examination: how it writes, how it computes and what it asks.
// The zero Exam is no examination, and has the defaults.
type Exam struct {
	Key       string
	Name      phrase.Phrase
	Tradition working.Tradition
	Model     model.Model
	Topics    []*topic.Topic
	problems  []int
}

// examProblems are the two that examiners set: course and distance, and the position reached.
var examProblems = []int{4, 1}

// exams repeat a topic as often as it tends to come up.
var exams = []Exam{
	{
		Key: "uscg", Name: phrase.New("the US Coast Guard's deck examinations"),
		Tradition: working.US, Model: model.Model{Earth: "wgs84", Method: "table"}, // Bowditch's table
		Topics: []*topic.Topic{
			topic.Compass, topic.Current, topic.GreatCircle, topic.ETA, topic.Rhumb,
			topic.Compass, topic.Fix, topic.Current, topic.GreatCircle, topic.Compass,
		},
		problems: examProblems,
	},
	{
		Key: "uk", Name: phrase.New("the British examinations for deck officers"),
		Tradition: working.UK, Model: model.Model{Earth: "clarke1880", Method: "table"}, // Norie's table
		Topics: []*topic.Topic{
			topic.Rhumb, topic.GreatCircle, topic.Composite, topic.Traverse,
			topic.ETA, topic.Compass, topic.Current, topic.Rhumb,
		},
		problems: examProblems,
	},
	{
		Key: "sss", Name: phrase.New("the examination for the Sportseeschifferschein"),
		Tradition: working.DE, Model: model.Model{Earth: "sphere", Method: "midlat"},
		Topics: []*topic.Topic{
			topic.Compass, topic.Current, topic.Fix, topic.Rhumb,
			topic.Traverse, topic.ETA, topic.Current, topic.Rhumb,
		},
		problems: examProblems,
	},
}

// ExamKeys returns the names that [ParseExam] takes.
func ExamKeys() (keys []string) {
	for _, exam := range exams {
		keys = append(keys, exam.Key)
	}
	return keys
}

// ParseExam reads the key of an examination.
func ParseExam(text string) (Exam, error) {
	for _, exam := range exams {
		if strings.EqualFold(text, exam.Key) {
			return exam, nil
		}
	}
	return Exam{}, fmt.Errorf("unknown examination %s: use %s", usertext.Quote(text), strings.Join(ExamKeys(), ", "))
}

// Problems returns those of the six problems that the examination sets.
func (e Exam) Problems() []int {
	if e.problems == nil {
		return AllProblems()
	}
	return e.problems
}

// Notice says that a sheet is no official paper. It is empty for no examination.
func (e Exam) Notice(l phrase.Language) string {
	if e.Key == "" {
		return ""
	}
	return l.Say("In the style of %s. This is not an official paper.", e.Name)
}
