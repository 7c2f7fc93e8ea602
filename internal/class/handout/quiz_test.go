package handout

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
)

var clozeField = regexp.MustCompile(`\{\d:(\w+):([^}]*)\}`)

// earnsAll marks what is typed into a question's boxes, as Moodle's manual says that it does.
func earnsAll(t *testing.T, e exercise.Exercise, typed string) bool {
	t.Helper()
	fields := clozeField.FindAllStringSubmatch(string(bundleOf().quizAnswers(&e)), -1)
	words := strings.Fields(typed)
	if len(fields) != len(words) {
		t.Fatalf("%q does not fill the boxes %v", typed, fields)
	}
	for i, field := range fields {
		accepts := func(option string) bool {
			answer, isRight := strings.CutPrefix(option, "=")
			if field[1] != "NUMERICAL" {
				return isRight && answer == words[i]
			}
			value, tolerance, _ := strings.Cut(answer, ":")
			return isRight && math.Abs(number(words[i])-number(value)) <= number(tolerance)+1e-12
		}
		if !slices.ContainsFunc(strings.Split(field[2], "~"), accepts) {
			return false
		}
	}
	return true
}

func number(text string) float64 { return reference.Must(strconv.ParseFloat(text, 64)) }

func TestAQuizMarksAcrossNorthAndWholeDegreesAndMidnight(t *testing.T) {
	arrival := question("ETA", topic.Instant, topic.Hours(time.Date(2026, 3, 31, 18, 29, 0, 0, time.UTC)), 2.0/60)
	arrival.Zone = time.FixedZone("", 5*3600+1800)
	for _, c := range []struct {
		question     topic.Question
		right, wrong string
	}{
		{question("Course", topic.Direction, 359.6, 1), "358.6|359|360|000|0.6", "358.5|0.7|180|-0.4"},
		{question("Course", topic.Direction, 0.2, 1), "359.2|1.2", "359.1|1.3"},
		{question("Latitude", topic.Latitude, -(12 + 59.8/60), 0.5/60), "12 59.3 S|12 59.8 S|13 0.3 S", "12 59.2 S|13 0.4 S|12 59.8 N|11 59.8 S|12 30 S"},
		{question("Longitude", topic.Longitude, 179+59.8/60, 0.5/60), "179 59.8 E|180 0 E|179 59.7 W", "179 59.2 E|178 59.8 E"},
		{question("Longitude", topic.Longitude, -20.5, 0.5/60), "20 29.5 W|20 30.5 W", "20 30 E|20 30.6 W|21 30 W"},
		{question("Speed", topic.Speed, 12.34, 0.1), "12.3|12.4", "12.2|12.5"},
		{question("Time", topic.Duration, 5.5, 1.0/60), "5 29|5 31", "5 32|6 30"},
		{question("Time", topic.Duration, 48, 1.0/60), "2 0 1|1 23 59", "2 0 2|3 0 0"},
		{arrival, "31 3 23 57|31 3 23 59|1 4 0 1", "31 3 23 56|1 4 0 2|31 3 18 29|30 3 23 59"},
	} {
		e := taskOf("", c.question)
		for typed := range strings.SplitSeq(c.right, "|") {
			if !earnsAll(t, e, typed) {
				t.Errorf("%s %s is marked wrong", c.question.Label(0), typed)
			}
		}
		for typed := range strings.SplitSeq(c.wrong, "|") {
			if earnsAll(t, e, typed) {
				t.Errorf("%s %s is marked right", c.question.Label(0), typed)
			}
		}
	}
}

// One degree north from 45°N has ΔM = 85.61. With 20° east, C = 85.92°: 60·sec C is 843.2, and 60·sec 85.9° is 839.2.
func TestAQuizAcceptsTheDistanceFromARoundedCourse(t *testing.T) {
	e := solved(loxodrome.Problem{Given: loxodrome.GivenDLatDLon, DLat: 1, DLon: 20}, "")
	for typed, want := range map[string]bool{"85.9 843.2": true, "85.9 839.2": true, "85.9 840.2": false, "86.1 843.2": false, "86 860.1": false} {
		if earnsAll(t, e, typed) != want {
			t.Errorf("%s: want right to be %v", typed, want)
		}
	}
}

func TestTheKeysAnswersEarnAQuizInTheOrderOfItsHeadings(t *testing.T) {
	inBoxes := strings.NewReplacer("°", " ", "′", " ", ",", "", "NM", "")
	for _, method := range []loxodrome.Method{loxodrome.Table, loxodrome.Exact, loxodrome.MidLatitude} {
		for level := 1; level <= exercise.Levels; level++ {
			set := exercise.Set{Solver: loxodrome.New(nil, method), Problems: exercise.AllProblems(), Count: 18, Level: level, Seed: 7}
			for _, e := range reference.Must(set.Sheet(1)) {
				answers := strings.Split(e.Answer(0), " or ")
				if first, last := e.Solutions[0], e.Solutions[len(e.Solutions)-1]; first.DLat < last.DLat || first.DLon < last.DLon {
					slices.Reverse(answers)
				}
				if typed := inBoxes.Replace(strings.Join(answers, " ")); !earnsAll(t, e, typed) {
					t.Errorf("%s\n%s is marked wrong", e.Text(0), typed)
				}
			}
		}
	}
}

func TestAQuizHasTheTableInTheQuestionAndTheWorkingAsFeedback(t *testing.T) {
	quiz := html(bundleOf(dueNorth, taskOf("Is {1:SA:=x} <so>?", question("Set", topic.Direction, 10, 1))).WriteQuiz)
	question, feedback, _ := strings.Cut(quiz, "<generalfeedback")
	wantIn(t, question, "/01 Problem 4", "S3-1 &lt;b&gt;Bo", "<td>3029.94</td>")
	wantNotIn(t, question, "300.0 NM")
	wantIn(t, feedback, "D = Δφ = 300.0 = 300.0 NM", "/02 Set//drift", "Is &#123;1:SA:=x&#125; &lt;so&gt;?", "<td>first</td>")
}

func TestAMultipleChoiceInAQuizAdvisesOnTheSlipThatIsChosen(t *testing.T) {
	e := dueNorth
	e.Options = []exercise.Option{{Solutions: [][]float64{{180, 300}}, Slip: topic.Quadrant}, {Solutions: [][]float64{{0, 300}}}}
	quiz := html(bundleOf(e).WriteQuiz)
	wantIn(t, quiz, "{4:MULTICHOICE_V:(A) 180.0°  300.0 NM#The angle is right", "~=(B) 000.0°  300.0 NM}")
	wantNotIn(t, quiz, "NUMERICAL", "Give ")
}

// Compass 100° for magnetic 095° is 5° west, and magnetic 095° for true 103° is 8° east.
func TestAQuizTakesACorrectionWithItsSign(t *testing.T) {
	for _, c := range []struct{ givens, signs, right, wrong string }{
		{"compass=100 magnetic=095 ask=dev", "west -", "-5 -4.5 -5.5", "5 -4.4 -5.6"},
		{"magnetic=095 heading=103 ask=var", "east +", "8 +8 7.5", "-8 8.6"},
		{"compass=358 heading=001 ask=compass_error", "east +", "3", "-3 357"},
		{"gyro=100 heading=098 ask=gyro_error", "west -", "-2", "2"},
		{"compass=100 magnetic=100 ask=dev", "west -", "0 -0.5 0.5", "0.6 -0.6"},
		{"heading=090 water_track=084 ask=leeway", "to port -", "-6", "6"},
	} {
		var givens topic.Givens
		for cell := range strings.FieldsSeq(c.givens) {
			column, text, _ := strings.Cut(cell, "=")
			givens = append(givens, topic.Given{Column: column, Text: text})
		}
		e := exercise.Exercise{Solver: sphere, Task: reference.Must(topic.Compass.Pose(givens, sphere))}
		wantIn(t, string(bundleOf().quizAnswers(&e)), c.signs)
		for typed := range strings.FieldsSeq(c.right + " " + c.wrong) {
			if want := slices.Contains(strings.Fields(c.right), typed); earnsAll(t, e, typed) != want {
				t.Errorf("%s, %s: want right to be %v", c.givens, typed, want)
			}
		}
	}
}
