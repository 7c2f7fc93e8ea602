package drill

import (
	"fmt"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

func newDrill(count int, problems ...int) *Drill {
	return New(exercise.Set{Solver: loxodrome.New(nil, loxodrome.Table), Problems: problems, Count: count, Level: 1, Seed: 1882})
}

func rightAnswer(d *Drill) marking.Answer {
	leg := d.Exercise.Solutions[0]
	texts := marking.Texts{
		Course: fmt.Sprintf("%.3f", leg.Course), Dist: fmt.Sprintf("%.2f", leg.Distance),
		Lat: fmt.Sprintf("%.5f", leg.To.Lat), Lon: fmt.Sprintf("%.5f", leg.To.Lon),
	}
	return reference.Must(marking.ParseAnswer(texts, 0))
}

func TestADrillSetsMoreOfWhatWentWrong(t *testing.T) {
	d := newDrill(0, exercise.AllProblems()...)
	fifths := 0
	for range 60 {
		reference.Must(0, d.Next())
		answer := rightAnswer(d)
		if d.Exercise.Problem.Given.Number() == 5 {
			fifths++
			answer = marking.Answer{}
		}
		d.Check(answer, marking.DefaultTolerance)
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
		var answer marking.Answer
		if step.right {
			answer = rightAnswer(d)
		}
		d.Check(answer, marking.DefaultTolerance)
		if d.misses[4] != step.misses {
			t.Fatalf("after %+v there are %d misses", step, d.misses[4])
		}
	}
}

func TestHintsGiveAFormulaBeforeItsFiguresAndEndInTheWholeWorking(t *testing.T) {
	d := newDrill(0, 4)
	reference.Must(0, d.Next())
	var tangents []string
	for range 20 {
		if hint := d.Hint(working.Book).String(); strings.HasPrefix(hint, "tan C") {
			tangents = append(tangents, hint)
		}
	}
	if len(tangents) != 2 || tangents[0] != "tan C = Δλ/ΔM" || !strings.HasPrefix(tangents[1], "tan C = Δλ/ΔM = ") {
		t.Errorf("the hints on the course are %q", tangents)
	}
	if got, want := d.Uncovered(working.Book), d.Exercise.Workings(working.Book)[0].Steps; !reflect.DeepEqual(got, want) {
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
