package marking

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/topic"
)

// The rhumb line is 246.7° and 1,175.4 NM, with Δφ 7°45′S and Δλ 25°15′W. The traverse makes good 087° and 24.3 NM,
// to 50°01.1′N 9°22.3′W. The great circle leaves on 045°, and arrives after 5,400 NM on 090° at its vertex.
const (
	aRhumbLine = "lat1=48 30N|lon1=6 15W|lat2=40 45N|lon2=31 30W|"
	aRunSouth  = "lat1=60N|lon1=10E|course=180|dist=300|"
	aTraverse  = "topic=traverse|from=50N 10W|legs=045 12; S30W 8.5; 090 20|"
	aCircle    = "topic=great-circle|lat1=0|lon1=0|lat2=45N|lon2=90E|"
	aNightRun  = "topic=eta|dist=37|speed=8|depart=2027-07-10 20:00|"
	aHeading   = "topic=compass|heading=062|var=16E|dev=3W|"
)

// markRow marks a sheet of one row, whose cells are written "a=1|b=2". A capital A stands for answer_.
func markRow(t *testing.T, cells string) (m Mark, said string) {
	var header, row []string
	for cell := range strings.SplitSeq(cells, "|") {
		column, text, _ := strings.Cut(cell, "=")
		header, row = append(header, strings.Replace(column, "A", AnswerPrefix, 1)), append(row, `"`+text+`"`)
	}
	c, said := markText(t, strings.Join(header, ",")+"\n"+strings.Join(row, ",")+"\n", DefaultTolerance)
	if len(c.Marks) != 1 {
		t.Fatalf("%s is not marked: %s", cells, said)
	}
	return c.Marks[0], said
}

type rowCase struct {
	cells  string
	slip   topic.Slip
	points string
	said   string // a part of it, or "" if nothing is
}

func wantRows(t *testing.T, cases []rowCase) {
	t.Helper()
	for _, c := range cases {
		m, said := markRow(t, c.cells)
		points := fmt.Sprintf("%d/%d", m.Points, m.PointsOf)
		if m.Slip != c.slip || points != c.points || !strings.Contains(said, c.said) || c.said == "" && said != "" {
			t.Errorf("%s\ngets %q, %s and %q; want %q, %s and %q", c.cells, m.Slip, points, said, c.slip, c.points, c.said)
		}
	}
}

func TestWithAskOnlyItsKeysCount(t *testing.T) {
	wantRows(t, []rowCase{
		{aRhumbLine + "ask=course|Acourse=246.7|Adist=", topic.NoSlip, "1/1", ""},
		{aRhumbLine + "asked=dist|Acourse=246.7|Adist=1175.4", topic.NoSlip, "1/1", ""},
		{aRhumbLine + "ask=course|Acourse=246.7|Adist=99", topic.NoSlip, "1/1", `:2: answer_dist "99" should be 1,175.4 NM`},
		{aRhumbLine + "ask=course|Acourse=246.7|Adist=far", topic.NoSlip, "1/1", `"far" should be`},
		{aRhumbLine + "ask=course|Acourse=113.3|Adist=1175.4", topic.Quadrant, "0/1", ""},
		{aRhumbLine + "ask=course dist dlat dlon|Acourse=246.7|Adist=1175.4|Adlat=7 45S|Adlon=", topic.Incomplete, "3/4", ""},
		{aRhumbLine + "ask=banana|Acourse=246.7", topic.FaultyProblem, "0/0", "use course dist dlat dlon"},
		{aRhumbLine + "ask=dist|choice_a=1175.4|choice_b=1584.8|Achoice=A", topic.NoSlip, "1/1", ""},
		{aRunSouth + "ask=lat2|Adlat=5S", topic.NoSlip, "1/1", ""},
		{aCircle + "ask=course dist|Acourse=045|Adist=5400|Afinal_course=100", topic.NoSlip, "2/2", `answer_final_course "100" should be 090.0°`},
		{aCircle + "ask=course|Acourse=135|Adist=far", topic.Quadrant, "0/1", `"far" should be`},
	})
}

func TestWithoutAskTheUsualAnswersWithAColumnCountAndAllThatIsWritten(t *testing.T) {
	wantRows(t, []rowCase{
		{aRhumbLine + "Acourse=246.7", topic.NoSlip, "1/1", ""},
		{aRhumbLine + "Acourse=246.7|Adist=|Adlat=", topic.Incomplete, "1/2", ""},
		{aRhumbLine + "Acourse=246.7|Adist=1175.4|Adlat=7 45S", topic.NoSlip, "3/3", ""},
		{aRhumbLine + "Acourse=246.7|Adist=1175.4|Adlat=3N|Adlon=4E", topic.Unknown, "2/4", ""},
		{aRhumbLine + "Acourse=246.7 or 113.3 or 066.7|Adist=1175.4", topic.FalseSolution, "1/2", ""},
		{aRunSouth + "Alat2=55N|Adlat=5S|Adlon=0", topic.NoSlip, "2/2", ""},
		{aTraverse + "Acourse=087|Adist=24.3", topic.NoSlip, "2/2", ""},
		{aTraverse + "Acourse=087|Adist=", topic.Incomplete, "1/2", ""},
		{aTraverse + "Acourse=087|Adist=24.3|Alat2=|Alon2=", topic.Incomplete, "2/4", ""},
		{aTraverse + "Acourse=187|Adist=99|Alat2=50 01.1N|Alon2=9 22.3W", topic.Unknown, "2/4", ""},
		{aTraverse + "Acourse=|Adist=|Alat2=50 01.1N|Alon2=9 22.3W", topic.NoSlip, "2/2", ""},
		{aCircle + "Acourse=045|Afinal_course=", topic.NoSlip, "1/1", ""},
		{aCircle + "Acourse=045|Adist=5400|Afinal_course=100", topic.Unknown, "2/3", ""},
	})
}

func TestTheRightAnswerShowsAllThatIsToBeChecked(t *testing.T) {
	for cells, want := range map[string]string{
		aRhumbLine + "Acourse=246.7|Adist=1175.4|Adlat=3N":   "246.7°  1,175.4 NM  7°45.0′S [Δφ]",
		aRhumbLine + "ask=dist|Acourse=246.7|Adist=9":        "1,175.4 NM []",
		aCircle + "Acourse=045|Adist=5400|Afinal_course=100": "045.0°  5,400.0 NM  090.0° [Final course]",
	} {
		if m, _ := markRow(t, cells); fmt.Sprint(m.Expected, " ", m.Wrong) != want {
			t.Errorf("%s shows %s %v, want %s", cells, m.Expected, m.Wrong, want)
		}
	}
}

func TestAnswersAreReadAsStudentsMeanThem(t *testing.T) {
	wantRows(t, []rowCase{
		{aHeading + "Acompass=049 psc", topic.NoSlip, "1/1", ""},
		{aHeading + "Acompass=N49E", topic.NoSlip, "1/1", ""},
		{aHeading + "Acompass=049T", topic.Unreadable, "0/1", "another kind of course"},
		{aHeading + "Amagnetic=046° true", topic.Unreadable, "0/1", "another kind of course"},
		{"topic=compass|compass=049T|var=16E|dev=3W|Aheading=062", topic.FaultyProblem, "0/0", "another kind of course"},
		{aRhumbLine + "Acourse=246.7|Adist=1175.4 m", topic.NoSlip, "2/2", ""},
		{aRhumbLine + "Acourse=246.7|Adist=1,175", topic.NoSlip, "2/2", ""},
		{aRhumbLine + "Acourse=246.7|Adist=1.175 NM", topic.NoSlip, "2/2", ""},
		{"lat1=60N|lon1=10E|lat2=59 30N|lon2=10E|Acourse=180|Adist=30.001", topic.NoSlip, "2/2", ""},
		{aCircle + "Acourse=045,0|Adist=5,400", topic.NoSlip, "2/2", ""},
		{aCircle + "Acourse=045.0|Adist=5.400", topic.NoSlip, "2/2", ""},
		{aTraverse + "Acourse=087|Adist=24.312", topic.NoSlip, "2/2", ""},
		{aTraverse + "Acourse=087|Adist=24.3m", topic.NoSlip, "2/2", ""},
		{aTraverse + "Acourse=087|Adist=45 km", topic.NoSlip, "2/2", ""},
		{aRunSouth + "Alat2=55 00.0N 10 00.0E|Alon2=", topic.NoSlip, "2/2", ""},
		{aRunSouth + "Alat2=S55, E010", topic.Hemisphere, "1/2", ""},
		{aTraverse + "Alat2=50°01.1′N, 009°22.3′W|Alon2=", topic.NoSlip, "2/2", ""},
		{aCircle + "Avertex_lat=45N 90E", topic.NoSlip, "2/2", ""},
		{aNightRun + "Aarrival=110038 JUL", topic.NoSlip, "1/1", ""},
		{aNightRun + "Aarrival=0038", topic.Incomplete, "0/1", ""},
		{aNightRun + "Aarrival=0103", topic.DecimalHours, "0/1", ""},
		{aNightRun + "Aarrival=0500", topic.Unknown, "0/1", ""},
		{aNightRun + "Aarrival=0099", topic.Unreadable, "0/1", "0099"},
	})
}

// 100 NM on 060° are 50′ of latitude and 86.6 NM east, which at 50°25′N are 135.9′ of longitude.
const aRunNorthEast = "lat1=50N|lon1=10W|course=060|dist=100|"

func TestADifferenceStandsOnlyForACoordinateThatIsNotWritten(t *testing.T) {
	const arrival = aRunNorthEast + "ask=lat2 lon2|Alat2=50 50N|Alon2=7 44.5W|"
	wantRows(t, []rowCase{
		{arrival + "Adlat=0 50N|Adlon=2 15.5E", topic.NoSlip, "2/2", ""},
		{arrival + "Adlat=3N|Adlon=far", topic.NoSlip, "2/2", `answer_dlat "3N" should be 0°50.0′N`},
		{aRunSouth + "ask=lat2|Alat2=51N|Adlat=5S", topic.Unknown, "0/1", ""},
		{aRunSouth + "ask=lat2|Alat2=|Adlat=5S", topic.NoSlip, "1/1", ""},
		{aRunSouth + "ask=dlat|Alat2=51N|Adlat=5S", topic.NoSlip, "1/1", `answer_lat2 "51N" should be`},
	})
}

// 7°45′ are 465′ or 7.75°, and 25°15′ are 1,515′ or 25.25°.
func TestABareDifferenceIsRightInMinutesOrInDegrees(t *testing.T) {
	const differences = aRhumbLine + "ask=dlat dlon|"
	wantRows(t, []rowCase{
		{differences + "Adlat=465.0 S|Adlon=1515.0 W", topic.NoSlip, "2/2", ""},
		{differences + "Adlat=-465|Adlon=W 1515", topic.NoSlip, "2/2", ""},
		{differences + "Adlat=465,0 S|Adlon=1515W", topic.NoSlip, "2/2", ""},
		{differences + "Adlat=465S|Adlon=1515.4 W", topic.NoSlip, "2/2", ""},
		{differences + "Adlat=7.75 S|Adlon=25.25W", topic.NoSlip, "2/2", ""},
		{differences + "Adlat=465.0° S|Adlon=1515.0 W", topic.Unknown, "1/2", ""},
		{differences + "Adlat=465.6 S|Adlon=1515.0 W", topic.Unknown, "1/2", ""},
		{differences + "Adlat=465.0 N|Adlon=1515.0 W", topic.Hemisphere, "1/2", ""},
		{aRunNorthEast + "Adlat=50.0N|Adlon=135.5E", topic.NoSlip, "2/2", ""},
		{aRunNorthEast + "ask=lat2 lon2|Alat2=50 50N|Alon2=7 44.5W|Adlat=50.0N|Adlon=135.5E", topic.NoSlip, "2/2", ""},
	})
}

// The traverse makes 37.7′ of longitude to the east. Laid off to the west of 10°W, that is 10°37.7′W.
func TestATraversesDLonAppliedTheWrongWayIsNamed(t *testing.T) {
	wantRows(t, []rowCase{
		{aTraverse + "Alat2=50 01.1N|Alon2=10 37.7W", topic.WrongSide, "1/2", ""},
		{aTraverse + "Alat2=50 01.1N|Alon2=10 47.7W", topic.Unknown, "1/2", ""},
	})
}
