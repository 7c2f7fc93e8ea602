package handout

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// fromKey returns the cells of an exercise's answers, copied from the key.
func fromKey(e *exercise.Exercise, t working.Tradition) map[string]string {
	if e.Options != nil {
		return map[string]string{marking.LetterColumn: e.WithRightLetter("")}
	}
	answers := map[string]string{}
	for n, solution := range strings.Split(e.Answer(t), "  "+t.Language().Say("or")+"  ") {
		for i, figure := range strings.Split(solution, "  ") {
			column := marking.AnswerPrefix + e.AnswerKeys()[i]
			if n > 0 {
				answers[column] += " or "
			}
			answers[column] += figure
		}
	}
	return answers
}

func filledIn(t *testing.T, b *Bundle) (path string) {
	columns := b.AnswerColumns()
	lines := [][]string{columns}
	for n, row := range b.AnswerRows() {
		line := make([]string, len(columns))
		for i, value := range row {
			if line[i] = value.Text(); value == record.Number(value.Number()) {
				line[i] = notation.FormatPlain(value.Number())
			}
		}
		for column, text := range fromKey(&b.Sheets[0].Exercises[n], b.Tradition) {
			line[slices.Index(columns, column)] = text
		}
		lines = append(lines, line)
	}
	var text strings.Builder
	reference.Must(0, csv.NewWriter(&text).WriteAll(lines))
	path = filepath.Join(t.TempDir(), "answers.csv")
	reference.Must(0, os.WriteFile(path, []byte(text.String()), 0o600))
	return path
}

func TestASheetOnEveryTopicFilledInFromItsKeyGetsFullMarks(t *testing.T) {
	for i, tradition := range []working.Tradition{working.Book, working.US, working.UK, working.DE, working.Book, working.DE} {
		set := exercise.Set{
			Solver: loxodrome.New(nil, loxodrome.Table), Topics: topic.All(), Problems: exercise.AllProblems(),
			Count: 6 * len(topic.All()), Level: 3 - i%3, Seed: uint64(i), HasOptions: i >= 4,
		}
		b := reference.Must(NewBundle(set, tradition, roster.Unnamed(1)))
		class := &marking.Class{Models: &model.Choice{}, Tolerance: marking.DefaultTolerance}
		var o load.Options
		o.Route.Places, o.Table.German = notation.ParsePosition, tradition == working.DE
		class.AddFile(filledIn(t, b), o, func(f finding.Finding) { t.Errorf("%s: %v", tradition, f) })
		if len(class.Marks) != set.Count {
			t.Fatalf("%d of %d rows are marked", len(class.Marks), set.Count)
		}
		for n, m := range class.Marks {
			if e := b.Sheets[0].Exercises[n]; m.Slip != topic.NoSlip || m.Topic != e.Topic() {
				t.Errorf("%s\n%s is marked %q; right is %s", e.Text(tradition), m.Written, m.Slip, m.Expected)
			}
		}
	}
}

func TestAnAnswerSheetOnTopicsHasItsAnswersTogetherAtTheEnd(t *testing.T) {
	set := exercise.Set{Solver: loxodrome.New(nil, loxodrome.Table), Topics: topic.All(), Problems: exercise.AllProblems(), Count: 16, Level: 2}
	columns := reference.Must(NewBundle(set, working.Book, roster.Unnamed(1))).AnswerColumns()
	ask := slices.Index(columns, topic.AskColumn)
	for i, column := range columns {
		if strings.HasPrefix(column, marking.AnswerPrefix) != (i > ask) {
			t.Errorf("%s is out of place in %v", column, columns)
		}
	}
}
