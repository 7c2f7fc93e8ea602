package topic

import (
	"errors"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// These tests hold for every topic, so a new one has them at once.

var (
	everyTradition = []working.Tradition{working.Book, working.US, working.UK, working.DE}
	textbook       = loxodrome.New(mercator.WGS84(), loxodrome.Table)
)

// posable returns the topics that pose their own tasks.
func posable() []*Topic { return slices.DeleteFunc(All(), func(t *Topic) bool { return t == Rhumb }) }

// drawnTask draws as a set of exercises does.
func drawnTask(tb testing.TB, topic *Topic, seed uint64, level, turn int) *Task {
	tb.Helper()
	dice := NewDice(seed, uint64(turn))
	for range 20000 {
		if givens, ok := topic.Draw(dice, textbook, level, turn); ok {
			if task, err := topic.Pose(givens, textbook); err == nil {
				return task
			}
		}
	}
	tb.Fatalf("%s has no exercise at level %d, turn %d", topic.Key, level, turn)
	return nil
}

// eachDrawnTask visits twelve turns of every level of every topic.
func eachDrawnTask(t *testing.T, visit func(t *testing.T, task *Task)) {
	for _, topic := range posable() {
		t.Run(topic.Key, func(t *testing.T) {
			for i := range 36 {
				visit(t, drawnTask(t, topic, 7, 1+i%3, i/3))
			}
		})
	}
}

func TestATaskKeepsToItsTopicsColumnsAndAnswers(t *testing.T) {
	eachDrawnTask(t, func(t *testing.T, task *Task) {
		var row Givens
		for _, column := range task.Topic.Columns {
			row = append(row, Given{column, task.Givens.Text(column)})
		}
		again, err := task.Topic.Pose(row, textbook)
		if err != nil || again.Text(working.Book) != task.Text(working.Book) || again.Answer(working.Book) != task.Answer(working.Book) {
			t.Errorf("%v is another task when it comes back from an answer sheet (%v)", task.Givens, err)
		}
		for _, q := range task.Questions {
			if !slices.Contains(task.Topic.Answers, q.Answer) {
				t.Errorf("%s is not among the answers", q.Key)
			}
		}
	})
}

func TestTheKeysAnswerIsMarkedRight(t *testing.T) {
	eachDrawnTask(t, func(t *testing.T, task *Task) {
		for _, tradition := range everyTradition {
			var values []float64
			for _, q := range task.Questions {
				text := q.Format(q.Right, tradition)
				value, err := q.Parse(text, notation.MarkOf(text))
				if err != nil {
					t.Fatalf("%s %q: %v", q.Key, text, err)
				}
				values = append(values, value)
			}
			if v := task.Judge(values); v.Slip != NoSlip || v.Points == 0 {
				t.Errorf("%v: the key in %s gets %+v", task.Givens, tradition, v)
			}
		}
	})
}

func TestAMistakeHasItsValuesWordsAndStep(t *testing.T) {
	eachDrawnTask(t, func(t *testing.T, task *Task) {
		for _, m := range task.Mistakes {
			if len(m.Values) != len(task.Questions) || m.Slip.Advice(working.Book) == "" {
				t.Errorf("%v: %s has the values %v and the advice %q", task.Givens, m.Slip, m.Values, m.Slip.Advice(working.Book))
			}
			for _, tradition := range everyTradition {
				if steps := len(task.Working(tradition).Steps); m.Step != nil && (m.Step(tradition) < 0 || m.Step(tradition) >= steps) {
					t.Errorf("%v: %s is at step %d of %d", task.Givens, m.Slip, m.Step(tradition), steps)
				}
			}
		}
	})
}

// inWords returns all that a student reads of a task.
func inWords(task *Task, t working.Tradition) string {
	lines := []string{task.Text(t)}
	for _, q := range task.Asked() {
		lines = append(lines, "  "+q.Label(t)+": "+q.Format(q.Right, t))
	}
	return strings.Join(append(lines, task.Working(t).Lines(100)...), "\n")
}

func TestGermanHasNoEnglishLeft(t *testing.T) {
	english := regexp.MustCompile(`(?i)\b(the|and|of|by|from|to|at|is|course|speed|track|time|true|find|distance|NM)\b|\d\.\d+(°|′| kn| sm)|%!`)
	eachDrawnTask(t, func(t *testing.T, task *Task) {
		text := inWords(task, working.DE)
		if word := english.FindString(text); word != "" {
			t.Errorf("%q is in\n%s", word, text)
		}
	})
}

// A seed keeps its exercises, so UPDATE=1 writes only the file of a new topic.
func TestASeedKeepsItsGivens(t *testing.T) {
	for _, topic := range posable() {
		var text strings.Builder
		for i := range 12 {
			level, turn := 1+i/4, i%4
			fmt.Fprintln(&text, level, turn, drawnTask(t, topic, 918273, level, turn).Givens)
		}
		path := "testdata/seed-" + topic.Key + ".txt"
		pinned, err := os.ReadFile(path)
		if errors.Is(err, os.ErrNotExist) && os.Getenv("UPDATE") != "" {
			pinned = []byte(text.String())
			err = os.WriteFile(path, pinned, 0o600)
		}
		if err != nil || string(pinned) != text.String() {
			t.Errorf("the givens are not those of %s (%v):\n%s", path, err, &text)
		}
	}
}

func FuzzPose(f *testing.F) {
	for i, topic := range posable() {
		for turn := range 12 {
			var row []string
			for _, given := range drawnTask(f, topic, 1, 1+turn/4, turn).Givens {
				row = append(row, given.Column+"="+given.Text)
			}
			f.Add(uint8(i), strings.Join(row, "\n"), "075")
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, row, answer string) {
		var givens Givens
		for line := range strings.SplitSeq(row, "\n") {
			column, text, _ := strings.Cut(line, "=")
			givens = append(givens, Given{column, text})
		}
		task, err := posable()[int(which)%len(posable())].Pose(givens, textbook)
		if err != nil {
			return
		}
		for _, tradition := range everyTradition {
			if text := inWords(task, tradition); len(task.Asked()) == 0 || strings.Contains(text, "NaN") {
				t.Errorf("posed as\n%s", text)
			}
			if task.Scene != nil {
				task.Scene(tradition)
			}
		}
		for _, q := range task.Questions {
			if value, err := q.Parse(answer, 0); !q.Accepts(q.Right) || err == nil && math.IsNaN(value) {
				t.Errorf("%s is %v within %v, and the answer is read as %v", q.Key, q.Right, q.Tolerance, value)
			}
		}
	})
}
