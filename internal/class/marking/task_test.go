package marking

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// markText marks a sheet, and returns all that is said of it.
func markText(t *testing.T, text string, tolerance Tolerance) (c *Class, said string) {
	c = &Class{Models: &model.Choice{}, Tolerance: tolerance}
	var o load.Options
	o.Route.Places = notation.ParsePosition
	c.AddFile(sheetFile(t, text), o, func(f finding.Finding) { said += f.Error() + "\n" })
	return c, said
}

// 075°C with 10°W and 5°E is 070°T. A ship on 000° at 4 knots, in a current of 3 knots
// to the east, makes good 036.9° at 5 knots. 7.408 km/h are 4 knots.
const mixedSheet = `Student;Topic;Compass course;Variation;Deviation;True heading;Speed (km/h);Set;Drift;lat1;lon1;course;dist;Answer heading;answer_track;Answer SOG (kn);answer_lat;answer_lon
A;Compass;075°C;10,5W;5,5E;;;;;;;;;070;;;;
A;compass;075;10W;5E;;;;;;;;;080;;;;
A;current;;;;000;7,408;090;3;;;;;;036,9;5,0;;
A;current;;;;000;7,408;090;3;;;;;;036,9;7;;
A;current;;;;000;7,408;090;3;;;;;;036,9;fast;;
A;;;;;;;;;60N;10E;180;300;;;;55N;10E
A;rhumb;;;;;;;;60N;10E;180;300;;;;55S;10E
A;tides;;;;;;;;;;;;;;;;
`

func TestATeachersOwnSheetMayMixTopics(t *testing.T) {
	c, said := markText(t, mixedSheet, DefaultTolerance)
	wantSlips(t, c, topic.NoSlip, topic.SignReversed, topic.NoSlip, topic.Unknown, topic.Unreadable, topic.NoSlip, topic.Hemisphere, topic.FaultyProblem)
	for i, want := range [][2]int{{1, 1}, {0, 1}, {2, 2}, {1, 2}, {1, 2}, {2, 2}, {1, 2}, {0, 0}} {
		if m := c.Marks[i]; [2]int{m.Points, m.PointsOf} != want {
			t.Errorf("row %d has %d of %d points, want %v", i+1, m.Points, m.PointsOf, want)
		}
	}
	if strings.Count(said, "\n") != 2 || !strings.Contains(said, `"fast"`) || !strings.Contains(said, `there is no topic "tides"`) {
		t.Errorf("it says\n%s", said)
	}
}

func TestWhatARowsTopicCannotUseIsReported(t *testing.T) {
	_, said := markText(t, `topic,compass,var,dev,lat1,lon1,course,dist,answer_heading,answer_sog,answer_dlat,answer_dlon,answer_tide
compass,075,10W,5E,,,,,070,12,,,
compass,075,10W,5E,,,,,070,,3,,4
,,8W,,60,10,180,300,172,,5S,0,
`, DefaultTolerance)
	for _, want := range []string{`:2: answer_sog "12" is not marked`, `:3: answer_dlat "3" is not marked`, `"answer_tide"`, `:4: var "8W" is not used`, `:4: answer_heading "172" is not marked`} {
		if !strings.Contains(said, want) {
			t.Errorf("%q is missing from\n%s", want, said)
		}
	}
}

func TestOnlyAStatedToleranceOverrulesATopics(t *testing.T) {
	const sheet = "topic,compass,var,dev,answer_heading\ncompass,075,10W,5E,070.3\ncompass,075,10W,5E,072\n"
	stated := DefaultTolerance
	stated.Stated.Course = true
	c, _ := markText(t, sheet, DefaultTolerance)
	wantSlips(t, c, topic.NoSlip, topic.Unknown)
	c, _ = markText(t, sheet, stated)
	wantSlips(t, c, topic.Unknown, topic.Unknown)
	stated.Course = 2
	c, _ = markText(t, sheet, stated)
	wantSlips(t, c, topic.NoSlip, topic.NoSlip)
}

func TestAColumnOfOtherTopicsLeavesTheSixProblems(t *testing.T) {
	c, said := markText(t, "topic,lat1,lon1,course,dist,answer_lat2,answer_lon2\nWeek 3,60,10,180,300,55N,10E\n", DefaultTolerance)
	wantSlips(t, c, topic.NoSlip)
	if !strings.Contains(said, `"topic" holds something else`) {
		t.Errorf("it says %q", said)
	}
}

// 120 NM at 12 knots take ten hours, and 08:30 in UTC+2 is 06:30 UTC. A spreadsheet counts 5 June 2027 as day 46543.
func TestTimesAreReadInTheZonesOfTheirHeaders(t *testing.T) {
	c, said := markText(t, `topic,Departure (UTC+2),dist,speed,Answer ETA (UTC)
eta,2027-06-05 08:30,120,12,2027-06-05 16:30
eta,46543.3541667,120,12,46543.6875
eta,2027-06-05 08:30,120,12,2027-06-05 18:30+02:00
eta,2027-06-05 08:30,120,12,2027-06-05 16:47
`, DefaultTolerance)
	wantSlips(t, c, topic.NoSlip, topic.NoSlip, topic.NoSlip, topic.Unknown)
	if said != "" {
		t.Errorf("it says %q", said)
	}
}
