package marking

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

func sheetFile(tb testing.TB, text string) string {
	path := filepath.Join(tb.TempDir(), "Ann.csv")
	reference.Must(0, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func markFile(path string) (c *Class, faults finding.List) {
	c = &Class{Models: &model.Choice{}, Tolerance: DefaultTolerance}
	var o load.Options
	o.Route.Places = notation.ParsePosition
	c.AddFile(path, o, func(f finding.Finding) {
		if f.Severity >= finding.Fault {
			faults = append(faults, f)
		}
	})
	return c, faults
}

func wantSlips(t *testing.T, c *Class, want ...topic.Slip) {
	t.Helper()
	var got []topic.Slip
	for _, m := range c.Marks {
		got = append(got, m.Slip)
	}
	if !slices.Equal(got, want) {
		t.Fatalf("the slips are %q, want %q", got, want)
	}
}

// The first answer is ten minutes out by a slip of the pen, which is near what 1°24′
// taken for 1.24° gives. The second is right, in the notation of a German sheet.
func TestANearMissGetsNoSlipByChance(t *testing.T) {
	c, _ := markFile(sheetFile(t, "lat1;lon1;course;dist;answer_lat2;answer_lon2;answer_course\n"+
		"46 06N;1 24W;292;861;51 28,5N;21 23,8W;\n46 06N;1 24W;292;861;51 28,5N;21 33,8W;rwK 292,0°\n"))
	wantSlips(t, c, topic.Unknown, topic.NoSlip)
	if got := c.Marks[0].Wrong; !slices.Equal(got, []string{"Longitude"}) {
		t.Errorf("questions %v are wrong, want only the longitude", got)
	}
}

// The right answer is 194.3° and 3,652.7 NM, and Δφ for ΔM gives 194.9° and 3,664.0 NM.
func TestFarFromRightASlipNeedNotFitToTheLastDigit(t *testing.T) {
	c, _ := markFile(sheetFile(t, "earth,lat1,lon1,lat2,lon2,answer_course,answer_dist\nwgs84,36.25,-24.5,-22.75,-40.25,194.9,3664.4\n"))
	wantSlips(t, c, topic.DLatForParts)
}

// The meridian from the equator to 10°N measures 1,105,855 m on WGS 84, which is 597.1 NM.
func TestEachRowHasItsOwnEarthMethodAndChoice(t *testing.T) {
	c, _ := markFile(sheetFile(t, `earth,method,choose,lat1,lon1,dlat,course,dist,answer_course,answer_dist,answer_lon2
wgs84,exact,,0,0,10N,0,,,597.1,0
wgs84,table,,0,0,10N,0,,,600,0
sphere,exact,,0,0,10N,0,,,600,0
sphere,table,east,0,0,1N,,120,060,,1 43.9E
sphere,table,,0,0,1N,,120,060,,1 43.9E
`))
	wantSlips(t, c, topic.NoSlip, topic.NoSlip, topic.NoSlip, topic.NoSlip, topic.MissingSolution)
}

// Parts to a tenth allow much on a course near east, but not any distance at all.
func TestNearlyEastTheRoundingOfThePartsHasBounds(t *testing.T) {
	c, _ := markFile(sheetFile(t, "lat1,lon1,lat2,lon2,answer_course,answer_dist\n40N,40W,40 00.1N,30W,090,461.4\n40N,40W,40 00.1N,30W,090,600\n"))
	wantSlips(t, c, topic.NoSlip, topic.DLatForParts)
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
	c, faults := markFile(sheetFile(t, oddSheet))
	wantSlips(t, c, topic.NoSlip, topic.Blank, topic.Unreadable, topic.Incomplete, topic.NoSlip, topic.FaultyProblem, topic.Unknown, topic.Unknown)
	if len(faults) != 2 || faults[0].Line != 4 || faults[1].Line != 7 {
		t.Errorf("the faults are %v, want one in line 4 and one in line 7", faults)
	}
	want := []*Student{{Name: "A", Right: 2, OutOf: 5, Points: 5, PointsOf: 10, Missed: []int{1, 2, 3}}, {Name: "B", OutOf: 2, PointsOf: 4, Missed: []int{5, 6, 7}}}
	if !reflect.DeepEqual(c.Students, want) {
		t.Errorf("the scores are %+v and %+v", c.Students[0], c.Students[1])
	}
	if got := c.Tallies()[0]; got != (Tally{Slip: topic.Unknown, Count: 2, Students: 1}) {
		t.Errorf("the commonest slip is %+v", got)
	}
}

func TestALongSheetWithoutNamesIsMarkedOnceUnderItsFileName(t *testing.T) {
	const rows = 2*rowsAtOnce + 1
	c, _ := markFile(sheetFile(t, "lat1,lon1,course,dist,answer_pos\n"+strings.Repeat("10,10,180,60,9N 10E\n", rows)))
	if s := c.Students[0]; s.Name != "Ann" || s.Right != rows || len(c.Marks) != rows {
		t.Errorf("%s has %d of %d right, want Ann with all %d", s.Name, s.Right, len(c.Marks), rows)
	}
}

func TestATableWithoutAnswersIsRefused(t *testing.T) {
	c, faults := markFile(sheetFile(t, "lat1,lon1,course,dist\n10,10,180,60\n"))
	if c.Marks != nil || len(faults) != 1 || !strings.Contains(faults[0].Error(), "Ann.csv: this is no answer sheet") {
		t.Errorf("marks %v, faults %v", c.Marks, faults)
	}
}

func FuzzMark(f *testing.F) {
	f.Add(oddSheet)
	f.Add(mixedSheet)
	f.Add(choiceSheet)
	f.Add("topic,ask,lat1,lon1,course,dist,speed,depart,answer_lat2,answer_arrival\n,lat2,60,10,180,300,,,55N 10E,\neta,,,,,37,8,2027-07-10 20:00,,110038 JUL\n")
	f.Add("lat1,lon1,dlon,dist,answer_course,answer_dlat\n50,-10,20W,900,245.8 or 310.1,6 09.1S|9 39.5N\n")
	f.Fuzz(func(t *testing.T, text string) {
		c, _ := markFile(sheetFile(t, text))
		for _, m := range c.Marks {
			if (m.Slip == topic.NoSlip) != (m.Slip.Advice(working.Book) == "") {
				t.Errorf("%q has no advice", m.Slip)
			}
			if isFull := m.PointsOf > 0 && m.Points == m.PointsOf; isFull != (m.Slip == topic.NoSlip) {
				t.Errorf("%q has %d of %d points", m.Slip, m.Points, m.PointsOf)
			}
		}
	})
}

func TestKnownAnswersGetTheirMarks(t *testing.T) {
	c, _ := markFile("testdata/answers.csv")
	for i, row := range reference.Rows(t, "testdata/answers.csv") {
		if got := c.Marks[i].Slip; string(got) != row.Text("want_mistake") {
			t.Errorf("%v is marked %q", row, got)
		}
	}
}

// The file is an answer sheet as version 1 writes it, filled in from its key. It is never written anew.
func TestAStoredAnswerSheetStillOpens(t *testing.T) {
	c, faults := markFile("testdata/stored-v1.csv")
	if faults != nil || c.Students[0].Right != 6 {
		t.Errorf("marks %+v, faults %v", c.Marks, faults)
	}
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
			texts.Set(e.Questions()[0], "77")
		}
		answers := []string{texts.Course, texts.Dist, texts.Lat, texts.Lon}
		fmt.Fprintf(&rows, "s%d;%v;%v;%s;%s;%s\n", i%30, p.From.Lat, p.From.Lon, strings.Join(cells[:], ";"), e.Choose, strings.Join(answers, ";"))
	}
	text := "student;lat1;lon1;dlat;dlon;course;dist;choose;answer_course;answer_dist;answer_lat2;answer_lon2\n" + strings.Repeat(rows.String(), 100)
	path := sheetFile(b, text)
	for b.Loop() {
		if c, faults := markFile(path); faults != nil || len(c.Marks) != 100_000 {
			b.Fatal(faults)
		}
	}
}

// From 60°N, 300 NM south on the sphere is 55°N. From 0° 0°, 120 NM with Δφ 1°N is 060° or 300°, and 1°43.9′ of longitude.
func TestEachAnswerThatIsRightEarnsItsPoint(t *testing.T) {
	c, _ := markFile(sheetFile(t, `lat1,lon1,course,dist,dlat,answer_lat2,answer_lon2,answer_course,answer_dlon
60,10,180,300,,55N,10E,,
60,10,180,300,,55S,10E,,
60,10,180,300,,55N,,,
60,10,180,300,,55N,ten,,
60,10,180,300,,54N,,,0
60,10,180,300,,54N,11E,,
0,0,,120,1,,1 43.9E,060,
0,0,,120,1,,1 43.9E or 1 43.9E,060 or 060,
0,0,,120,1,,9E or 9W,060 or 300,
`))
	for i, want := range []int{2, 1, 1, 1, 1, 0, 1, 1, 1} {
		if m := c.Marks[i]; m.Points != want || m.PointsOf != 2 {
			t.Errorf("row %d has %d of %d points, want %d of 2", i+1, m.Points, m.PointsOf, want)
		}
	}
}

func TestTheWorkingIsTakenUpWhereTheSlipIsMade(t *testing.T) {
	c, _ := markFile(sheetFile(t, `earth,lat1,lon1,lat2,lon2,answer_course,answer_dist
wgs84,54 24.5S,039 45.8E,43 09.6S,063 51.3E,054.6,391.0
wgs84,54 24.5S,039 45.8E,43 09.6S,063 51.3E,125.4,1165.1
wgs84,54 24.5S,039 45.8E,43 09.6S,063 51.3E,035.4,828.0
wgs84,54 24.5S,039 45.8E,43 09.6S,063 51.3E,054.6,1200
`))
	wantSlips(t, c, topic.CosineForSecant, topic.Quadrant, topic.TangentInverted, topic.Unknown)
	for tradition, formulas := range map[working.Tradition][]string{
		working.Book: {"D = Δφ·sec C", "Course", "tan C = Δλ/ΔM", "D = Δφ·sec C"},
		working.US:   {"D = l·sec C", "Cn", "tan C = DLo/m", "D = l·sec C"},
	} {
		for i, m := range c.Marks {
			if got := m.Exercise.Workings(tradition)[0].Steps[m.Step(tradition)].Formula; got != formulas[i] {
				t.Errorf("%s begins at %q, want %q", m.Slip, got, formulas[i])
			}
		}
	}
}

func TestAnAccentWrittenInTwoWaysIsOneStudents(t *testing.T) {
	const leg = ",60,10,55,10,180,300\n"
	c, _ := markText(t, "id,student,lat1,lon1,lat2,lon2,answer_course,answer_dist\n1,Ren\u00e9"+leg+"2,Rene\u0301"+leg, DefaultTolerance)
	if len(c.Students) != 1 || c.Students[0].OutOf != 2 {
		t.Errorf("the class is %+v", c.Students)
	}
}
