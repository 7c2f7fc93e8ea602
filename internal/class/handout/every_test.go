package handout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestEveryOutputIsWrittenForEveryTopicAndLevel(t *testing.T) {
	const count = 16
	met := map[topic.Kind]bool{}
	for _, subject := range topic.All() {
		for level := 1; level <= exercise.Levels; level++ {
			for _, hasOptions := range [...]bool{false, true} {
				t.Run(fmt.Sprint(subject.Key, " ", level, " ", hasOptions), func(t *testing.T) {
					set := exercise.Set{
						Solver: sphere, Topics: []*topic.Topic{subject}, Problems: exercise.AllProblems(),
						Count: count, Level: level, Seed: 1, HasOptions: hasOptions,
					}
					b := reference.Must(NewBundle(set, working.Book, roster.Unnamed(1)))
					for _, a := range b.asks(b.Sheets[0].Exercises...) {
						met[a.kind] = true
					}
					for _, b.Tradition = range []working.Tradition{working.Book, working.DE} {
						wantEveryOutput(t, b)
					}
				})
			}
		}
	}
	for kind := topic.Direction; kind <= topic.Correction; kind++ {
		if !met[kind] && kind != topic.Duration { // only a teacher's own rows ask for a duration
			t.Errorf("no exercise asks for an answer of kind %d", kind)
		}
	}
}

func wantEveryOutput(t *testing.T, b *Bundle) {
	t.Helper()
	quiz := html(b.WriteQuiz)
	for _, output := range []string{quiz, b.Text(), b.KeyText(), html(b.WriteHTML), html(b.WriteKeyHTML)} {
		wantNotIn(t, output, "NaN", "%!", "1970-01-01")
	}
	if questions := strings.Count(quiz, `<question type="cloze">`); questions != b.Count {
		t.Errorf("the quiz has %d questions, want %d", questions, b.Count)
	}
	rows := b.AnswerRows()
	if len(rows) != b.Count || len(rows[0]) != len(b.AnswerColumns()) {
		t.Errorf("the answer sheet has %d rows under %v", len(rows), b.AnswerColumns())
	}
}
