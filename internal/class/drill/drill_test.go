package drill

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

func newDrill(count int, problems ...int) *Drill {
	return New(exercise.Set{Solver: loxodrome.New(nil, loxodrome.Table), Problems: problems, Count: count, Level: 1, Seed: 1882})
}

// rightTexts returns the answer as the key prints it.
func rightTexts(d *Drill, t working.Tradition) (texts []string) {
	if task := d.Exercise.Task; task != nil {
		for _, q := range task.Asked() {
			texts = append(texts, q.Format(q.Right, t))
		}
		return texts
	}
	for _, q := range d.Exercise.Questions() {
		var solutions []string
		for _, leg := range d.Exercise.Solutions {
			solutions = append(solutions, q.Of(leg, t))
		}
		texts = append(texts, strings.Join(solutions, " | "))
	}
	return texts
}

// answer answers rightly, or not at all.
func answer(d *Drill, rightly bool) {
	var texts []string
	if rightly {
		texts = rightTexts(d, working.Book)
	}
	d.Check(reference.Must(d.Read(texts...)), marking.DefaultTolerance, working.Book)
}

func TestADrillSetsMoreOfWhatWentWrong(t *testing.T) {
	d := newDrill(0, exercise.AllProblems()...)
	fifths := 0
	for range 60 {
		reference.Must(0, d.Next())
		isFifth := d.Exercise.Problem.Given.Number() == 5
		if isFifth {
			fifths++
		}
		answer(d, !isFifth)
	}
	if fifths < 20 || d.Right != 60-fifths || d.Asked != 60 {
		t.Errorf("problem 5 came up %d times in 60, and %d of %d are right", fifths, d.Right, d.Asked)
	}
}

func TestOnlyARightAnswerWithoutHintsMakesAMissGood(t *testing.T) {
	d := newDrill(0, 4)
	for _, step := range []struct {
		right, hinted bool
		misses        int
	}{{misses: 1}, {misses: 2}, {misses: 3}, {misses: 3}, {right: true, hinted: true, misses: 3}, {right: true, misses: 2}} {
		reference.Must(0, d.Next())
		if step.hinted {
			d.Hint(working.Book)
		}
		answer(d, step.right)
		if d.problems.misses[4] != step.misses {
			t.Fatalf("after %+v there are %d misses", step, d.problems.misses[4])
		}
	}
}

func TestHintsGiveAFormulaBeforeItsFiguresAndEndInTheWholeWorking(t *testing.T) {
	d := newDrill(0, 4)
	reference.Must(0, d.Next())
	var tangents []string
	for range 20 {
		if hint := d.Hint(working.Book).Steps[0].String(); strings.HasPrefix(hint, "tan C") {
			tangents = append(tangents, hint)
		}
	}
	if len(tangents) != 2 || tangents[0] != "tan C = Δλ/ΔM" || !strings.HasPrefix(tangents[1], "tan C = Δλ/ΔM = ") {
		t.Errorf("the hints on the course are %q", tangents)
	}
	if got, want := HintLines(99, d.Uncovered(working.Book)...), d.Exercise.Workings(working.Book)[0].StepLines(99); !reflect.DeepEqual(got, want) {
		t.Errorf("uncovered are %v, want %v", got, want)
	}
	reference.Must(0, d.Next())
	if got := d.Uncovered(working.Book); got != nil {
		t.Errorf("the next exercise begins with %v uncovered", got)
	}
}

func converse(d *Drill, t working.Tradition, typed string) string {
	var out strings.Builder
	reference.Must(0, Dialogue{Drill: d, Tradition: t, Tolerance: marking.DefaultTolerance}.Run(strings.NewReader(typed), &out))
	return out.String()
}

func wantInOrder(t *testing.T, text string, wants ...string) {
	t.Helper()
	rest := text
	for _, want := range wants {
		var found bool
		if _, rest, found = strings.Cut(rest, want); !found {
			t.Fatalf("%q is missing or out of order in\n%s", want, text)
		}
	}
}

func TestADialogueAsksAgainForWhatItCannotReadAndEndsAtItsCount(t *testing.T) {
	twin := newDrill(0, 4)
	reference.Must(0, twin.Next())
	leg := twin.Exercise.Solutions[0]
	typed := fmt.Sprintf("%.1f\nfar\n%.1f\n10\n900\n30\n40\n", leg.Course, leg.Distance)
	wantInOrder(t, converse(newDrill(2, 4), working.Book, typed),
		"1. A ship", "Meridional parts", "Course    > Distance  > ", `distance "far"`, "Distance  > ✓ Right: ", "Score 1 of 1",
		"2. A ship", "✗ No known slip", "The answer is ", "tan C", "yours", "Score 1 of 2\n\nScore 1 of 2 (seed 1882)\n")
}

func TestAnExerciseThatIsBrokenOffDoesNotCount(t *testing.T) {
	for _, typed := range []string{"10\nq\n20\n", "quit\n10\n20\n", "10\n"} {
		wantInOrder(t, converse(newDrill(0, 4), working.Book, typed), "1. A ship", "Score 0 of 0 (seed 1882)")
	}
}

func TestAGermanDialogueHasNoEnglish(t *testing.T) {
	d := newDrill(1, 4)
	d.Level = 2 // no port, whose name may be English
	text := converse(d, working.DE, "?\nweit\n10 oder 20\n1|2|3\nweit\n300\n")
	wantInOrder(t, text, "Ein Schiff", "Kurs      > ", `"weit"`, "verschieden viele Lösungen", `"weit"`, "Die Lösung ist", "0 von 1 richtig (Startwert 1882)")
	english := regexp.MustCompile(`(?i)\b(the|and|of|for|to|or|is|not|course|distance|NM|yours|score)\b|\d\.\d`)
	if words := english.FindAllString(text, -1); words != nil {
		t.Errorf("%q stand in\n%s", words, text)
	}
}

func TestADrillSetsMoreOfATopicThatWentWrong(t *testing.T) {
	d := newDrill(0, exercise.AllProblems()...)
	d.Topics = topic.All()
	for range 80 {
		reference.Must(0, d.Next())
		answer(d, d.Exercise.Topic() != topic.Compass)
	}
	for _, each := range d.Topics {
		right, asked := d.ScoreOn(each)
		if each == topic.Compass && (asked < 35 || right > 0) || each != topic.Compass && (asked == 0 || right != asked) {
			t.Errorf("%s: %d of %d right", each.Key, right, asked)
		}
	}
}

func TestAFormOfQuestionThatWentWrongComesOnceMore(t *testing.T) {
	d := newDrill(0)
	d.Topics = []*topic.Topic{topic.Compass}
	var firstGivens []string
	for _, rightly := range []bool{false, false, true, true} {
		reference.Must(0, d.Next())
		firstGivens = append(firstGivens, d.Exercise.Task.Givens[0].Column)
		answer(d, rightly)
	}
	if want := []string{"compass", "compass", "heading", "gyro"}; !slices.Equal(firstGivens, want) {
		t.Errorf("the exercises begin with %q, want %q", firstGivens, want)
	}
}

func TestEveryTopicIsDrilledWithHintsInEveryNotation(t *testing.T) {
	for _, each := range topic.All() {
		for round := range 12 {
			tradition, level := working.Tradition(round%4), 1+round/4
			begin := func() *Drill {
				d := newDrill(3, exercise.AllProblems()...)
				d.Topics, d.Level = []*topic.Topic{each}, level
				return d
			}
			var typed []string
			for twin := begin(); twin.Asked < twin.Count; answer(twin, true) {
				reference.Must(0, twin.Next())
				typed = slices.Concat(typed, []string{"?", "?"}, rightTexts(twin, tradition))
				if hints := twin.allHints(tradition); len(hints) < 2 {
					t.Errorf("%s has only the hints %v", twin.Exercise.Text(tradition), hints)
				}
			}
			d := begin()
			if text := converse(d, tradition, strings.Join(typed, "\n")); d.Right != 3 {
				t.Errorf("the key's answers %q are not all right:\n%s", typed, text)
			}
		}
	}
}
