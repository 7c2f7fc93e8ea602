package exercise

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

func testSet(level, count int) Set {
	return Set{Solver: loxodrome.New(nil, loxodrome.Table), Problems: []int{1, 2, 3, 4, 5, 6}, Count: count, Level: level, Seed: 1882}
}

func TestTheSameSeedGivesTheSameSet(t *testing.T) {
	var text strings.Builder
	for level := 1; level <= Levels; level++ {
		for _, e := range reference.Must(testSet(level, 6).Sheet(2)) {
			fmt.Fprintf(&text, "%s\n    %s\n", e.Text(working.Book), e.Answer(working.Book))
		}
	}
	reference.Golden(t, "testdata/seed1882.txt", text.String())
}

// apart reports whether two answers differ by clearly more than the tolerance and
// hand rounding, which the course's secant magnifies.
func apart(e *Exercise, a, b Answer) bool {
	for n := range a.solutions {
		secant := min(1/math.Abs(math.Cos(float64(e.Solutions[n].Course)*rad)), 30)
		minutes := (1.5 + secant/2) / 60
		for q, least := range [...]float64{0.25, 1 + 0.004*a.solutions[n][AskDist], minutes, minutes} {
			if math.Abs(math.Remainder(a.solutions[n][q]-b.solutions[n][q], 3600)) > least {
				return true
			}
		}
	}
	return false
}

// Every exercise is answered rightly in both customs of rounding, and once with each
// slip that applies: one that gives an answer apart from the right one and from those
// of the slips before it.
func TestRightAnswersGetFullMarksAndSlipsTheirNames(t *testing.T) {
	slips := []Slip{Quadrant, DLatForParts, PartsForDLat, TangentInverted, Equator, LongWay, Greenwich, SineForCosine, MinutesAsDecimals, OtherEarth}
	tried := map[string]int{}
	for level := 1; level <= Levels; level++ {
		for _, e := range reference.Must(testSet(level, 180).Sheet(1)) {
			var seen []Answer
			judge := func(s student) {
				texts, ok := s.answer(&e)
				answer, err := ParseAnswer(texts, 0)
				for _, earlier := range seen {
					ok = ok && err == nil && (s.slip == "" || apart(&e, answer, earlier))
				}
				if !ok {
					return
				}
				seen = append(seen, answer)
				tried[fmt.Sprint(e.Problem.Given.Number(), s.slip)]++
				if got := e.Judge(answer, DefaultTolerance); got != s.slip {
					t.Errorf("%s\n%q with %+v is marked %q; right is %s", e.Text(working.Book), texts, s, got, e.Answer(working.Book))
				}
			}
			judge(student{})
			judge(student{roundsFirst: true})
			for _, slip := range slips {
				judge(student{slip: slip})
			}
			if one := (Answer{solutions: seen[0].solutions[:1]}); len(e.Solutions) > 1 && e.Judge(one, DefaultTolerance) != MissingSolution {
				t.Errorf("%s\none solution is marked %q", e.Text(working.Book), e.Judge(one, DefaultTolerance))
			}
		}
	}
	for problem := 1; problem <= 6; problem++ {
		for _, slip := range []Slip{"", Quadrant, DLatForParts, PartsForDLat, TangentInverted, MinutesAsDecimals} {
			if tried[fmt.Sprint(problem, slip)] < 5 {
				t.Errorf("problem %d is hardly tried with %q", problem, slip)
			}
		}
	}
	t.Log(tried)
}

func marked(text string) (c *Class, faults string, _ error) {
	c = &Class{Models: &model.Choice{}, Places: notation.ParsePosition, Tolerance: DefaultTolerance}
	table, err := tablein.Open(strings.NewReader(text), tablein.Options{})
	if err == nil {
		err = c.Read(table, "", func(line int, _ error) { faults += fmt.Sprint(line, " ") })
	}
	return c, faults, err
}

func TestKnownAnswersGetTheirMarks(t *testing.T) {
	c, _, err := marked(string(reference.Must(os.ReadFile("testdata/answers.csv"))))
	if err != nil {
		t.Fatal(err)
	}
	for i, row := range reference.Rows(t, "testdata/answers.csv") {
		if got := c.Marks[i].Slip; string(got) != row.Text("want_mistake") {
			t.Errorf("%v is marked %q", row, got)
		}
	}
}

// The file is an answer sheet as version 1 writes it, filled in from its key. It is never written anew.
func TestAStoredAnswerSheetStillOpens(t *testing.T) {
	c, faults, err := marked(string(reference.Must(os.ReadFile("testdata/stored-v1.csv"))))
	if err != nil || faults != "" || c.Students[0].Right != 6 {
		t.Errorf("marks %+v, faults in %q, error %v", c.Marks, faults, err)
	}
}

// The first answer is ten minutes out by a slip of the pen, which is near what 1°24′
// taken for 1.24° gives. The others are right, in the notation of a German sheet.
func TestANearMissGetsNoSlipByChance(t *testing.T) {
	c, _, err := marked("lat1;lon1;course;dist;answer_lat2;answer_lon2;answer_course\n" +
		"46 06N;1 24W;292;861;51 28,5N;21 23,8W;\n46 06N;1 24W;292;861;51 28,5N;21 33,8W;rwK 292,0°\n")
	if got := fmt.Sprint(c.Marks[0].Slip, c.Marks[0].Wrong, c.Marks[1].Slip, err); got != fmt.Sprint(Unknown, []Question{AskLon}, Slip(""), nil) {
		t.Error(got)
	}
}

// Parts to a tenth allow much on a course near east, but not any distance at all.
func TestNearlyEastTheRoundingOfThePartsHasBounds(t *testing.T) {
	c, _, err := marked("lat1,lon1,lat2,lon2,answer_course,answer_dist\n40N,40W,40 00.1N,30W,090,461.4\n40N,40W,40 00.1N,30W,090,600\n")
	if err != nil || c.Marks[0].Slip != "" || c.Marks[1].Slip != DLatForParts {
		t.Errorf("%+v, error %v", c.Marks, err)
	}
}

const oddSheet = `student,lat1,lon1,course,dist,dlat,answer_lat2,answer_dlon,answer_course
A,10,10,180,60,,9N,0,
A,10,10,180,60,,,,
A,10,10,180,60,,nine,,
A,10,10,180,60,,9N,,
A,10,10,,30,1,,,none
B,91,10,180,60,,9N,0,
B,10,10,180,60,,none,,
B,10,10,180,60,,9S,5,
`

func TestOddRowsAreReportedAndTheRestIsMarked(t *testing.T) {
	c, faults, err := marked(oddSheet)
	var got []Slip
	for _, m := range c.Marks {
		got = append(got, m.Slip)
	}
	if text := fmt.Sprint(got, faults, err, c.Students[0].Right, c.Students[1].OutOf, c.Tallies()[0]); text !=
		"[ blank unreadable incomplete  faulty-problem unknown unknown]4 7 <nil> 2 2 {unknown 2 1}" {
		t.Error(text)
	}
}

func TestADrillSetsMoreOfWhatWentWrong(t *testing.T) {
	d, fifths := NewDrill(testSet(1, 0)), 0
	for range 60 {
		reference.Must(0, d.Next())
		texts, _ := student{}.answer(&d.Exercise)
		if d.Exercise.Problem.Given.Number() == 5 {
			fifths, texts = fifths+1, Texts{}
		}
		d.Check(reference.Must(ParseAnswer(texts, 0)), DefaultTolerance)
	}
	if fifths < 20 || d.Right != 60-fifths {
		t.Errorf("problem 5 came up %d times in 60, and %d are right", fifths, d.Right)
	}
}

func FuzzMark(f *testing.F) {
	f.Add(oddSheet, "1-3,6")
	f.Add("lat1,lon1,dlon,dist,answer_course,answer_dlat\n50,-10,20W,900,245.8 or 310.1,6 09.1S|9 39.5N\n", "146")
	f.Fuzz(func(t *testing.T, text, problems string) {
		c, _, _ := marked(text)
		for _, m := range c.Marks {
			if (m.Slip == "") != (m.Slip.Advice(phrase.English) == "") {
				t.Errorf("%q has no advice", m.Slip)
			}
		}
		if list, err := ParseProblems(problems); err == nil && strings.Trim(FormatProblems(list), "123456,") != "" {
			t.Errorf("%q gives %v", problems, list)
		}
	})
}

// BenchmarkMark marks 100,000 rows of all six problems, of which every other is wrong by no known slip, the slowest case.
func BenchmarkMark(b *testing.B) {
	var rows strings.Builder
	for i, e := range reference.Must(testSet(2, 1000).Sheet(1)) {
		p, cells := e.Problem, [4]string{}
		for _, given := range notation.ElementsOf(p.Given) {
			cells[given] = given.Format(e.Solutions[0])
		}
		texts, _ := student{}.answer(&e)
		if i/6%2 == 1 {
			texts[e.Questions()[0]] = "77"
		}
		fmt.Fprintf(&rows, "s%d;%v;%v;%s;%s;%s\n", i%30, p.From.Lat, p.From.Lon, strings.Join(cells[:], ";"), e.Choose, strings.Join(texts[:4], ";"))
	}
	text := "student;lat1;lon1;dlat;dlon;course;dist;choose;answer_course;answer_dist;answer_lat2;answer_lon2\n" + strings.Repeat(rows.String(), 100)
	for b.Loop() {
		if c, faults, err := marked(text); err != nil || faults != "" || len(c.Marks) != 100_000 {
			b.Fatal(faults, err)
		}
	}
}
