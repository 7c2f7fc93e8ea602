package handout

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

func question(label string, kind topic.Kind, right, tolerance float64) topic.Question {
	answer := &topic.Answer{Kind: kind, Label: func(working.Tradition) string { return label }}
	return topic.Question{Answer: answer, Right: right, Tolerance: tolerance}
}

func taskOf(text string, questions ...topic.Question) exercise.Exercise {
	return exercise.Exercise{Solver: sphere, Task: &topic.Task{
		Topic: &topic.Topic{Key: "made-up", Title: phrase.Verbatim("Set/drift")}, Questions: questions,
		Text: func(working.Tradition) string { return text },
		Working: func(working.Tradition) working.Working {
			return working.Working{Tables: []working.Table{{{"Leg", "N"}, {"first", "3.5"}}}, Steps: []working.Step{{Formula: "a < b"}}}
		},
	}}
}

// plottedTask runs so many miles north, and wants them to a tenth.
func plottedTask(miles float64) exercise.Exercise {
	e := taskOf("Plot it.", question("Heading", topic.Direction, 0, 1), question("Speed", topic.Speed, miles, 0.1))
	e.Task.IsPlotted = true
	e.Task.Scene = func(working.Tradition) chart.Scene {
		return chart.Scene{NoGraticule: true, NoLand: true, Lines: []chart.Line{{To: loxodrome.Position{Lat: loxodrome.Degrees(miles / 60)}}}}
	}
	return e
}

func wantNotIn(t *testing.T, text string, unwanted ...string) {
	t.Helper()
	for _, words := range unwanted {
		if strings.Contains(text, words) {
			t.Errorf("%q is in\n%.3000s", words, text)
		}
	}
}

func TestInstructionsSpeakOnlyOfWhatIsOnTheSheet(t *testing.T) {
	alone := html(bundleOf(plottedTask(5)).WriteHTML)
	wantIn(t, alone, "<p>Calculate, or plot on the sheet provided and read off as finely as you can. Give directions to 1° and speeds to 0.1 kn.</p>", "Marks out of 2")
	wantNotIn(t, alone, "Mercator", "Meridional", "Guess")
	mixed := html(bundleOf(dueNorth, plottedTask(5), dueNorth).WriteHTML)
	wantIn(t, mixed, "Exercises 1 and 3: Use Mercator", "Exercise 2: Calculate", "Course (to 0.1°)", "Heading (to 1°)", "Marks out of 6")
}

func TestAPlotGetsAWholePageIfHalfIsTooSmallForItsTolerance(t *testing.T) {
	wantIn(t, html(bundleOf(plottedTask(7)).WriteHTML), `height="104mm"`, "of 10 mm each")
	wantIn(t, html(bundleOf(plottedTask(15)).WriteHTML), `height="221mm"`, "of 12.5 mm each")
}

func TestRoomIsLeftAsAsked(t *testing.T) {
	b := bundleOf(dueNorth)
	wantIn(t, b.Text(), "distance.\n    Course ___")
	wantNotIn(t, html(b.WriteHTML), `width="115mm"`)
	b.Room = 3
	wantIn(t, b.Text(), "distance.\n\n\n\n    Course ___")
	wantIn(t, html(b.WriteHTML), `width="115mm" height="15mm"`)
	long := taskOf("Work it.")
	long.Task.Working = func(working.Tradition) working.Working { return working.Working{Steps: make([]working.Step, 18)} }
	b = bundleOf(dueNorth, long)
	b.Room = FittingRoom
	wantIn(t, html(b.WriteHTML), `width="115mm" height="25mm"`, `width="115mm" height="60mm"`)
}

// From 45°N to 50°N on the sphere, ΔM = 3474.47 − 3029.94. With 400′ of longitude, C is 41.98° and D 403.57 NM.
func TestProblemSixIsExplainedOnTheSheetAndOneTrialIsWorkedInTheKey(t *testing.T) {
	b := bundleOf(solved(loxodrome.Problem{Given: loxodrome.GivenDLonDistance, DLon: 400.0 / 60, Distance: 406}, "north"))
	wantIn(t, html(b.WriteHTML), "She ends farther north.", "two guesses 10′ apart")
	wantIn(t, b.KeyText(), "Try 50°00.0′N: Δφ = 300.0′N", "ΔM = 3474.47 − 3029.94 = 444.53", "= 403.57 NM", "50°00.0′N + 10′ × 2.43 / ")
}

func TestTheKeyNamesATasksAnswersAndHasItsTables(t *testing.T) {
	wantIn(t, html(bundleOf(plottedTask(5)).WriteKeyHTML), "Heading 000° · Speed 5.0 kn", "<td>first</td><td>3.5</td>", "a &lt; b")
}
