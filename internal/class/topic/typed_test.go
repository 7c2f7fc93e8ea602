package topic

import (
	"errors"
	"math"
	"math/bits"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/working"
)

// cellsOf reads "a=1|b=2".
func cellsOf(row string) (givens Givens) {
	for cell := range strings.SplitSeq(row, "|") {
		column, text, _ := strings.Cut(cell, "=")
		givens = append(givens, Given{column, text})
	}
	return givens
}

// The answers are worked by hand.
func TestATeachersOwnGivensAskWhatFollows(t *testing.T) {
	for _, c := range []struct {
		topic                  *Topic
		givens, asked, written string
		want                   Slip
	}{
		{Compass, "compass=075|var=10W|dev=5E", "heading", "heading=070|magnetic=080°M|compass_error=5W", NoSlip},
		{Compass, "compass=075|var=10W|dev=5E", "heading", "heading=080", SignReversed},
		{Compass, "compass=195|var=13W|dev=4E|wind=WSW|leeway=2", "track", "track=188", LeewaySide},
		{Compass, "compass=075|var=10W|dev=5E|ask=magnetic heading", "magnetic heading", "heading=070", Incomplete},
		{ETA, "dist=30|speed=12|depart=2027-06-05 0800|ask=hours", "hours", "hours=2h 30m", NoSlip},
		{Compass, "heading=002|var=8E", "magnetic", "magnetic=354", NoSlip},
		{Compass, "compass=100|dev=3W", "magnetic", "magnetic=097", NoSlip},
		{Compass, "var=8E|dev=3W", "compass_error", "compass_error=5E", NoSlip},
		{Compass, "compass=100|heading=093", "compass_error", "compass_error=7E", SignReversed},
		{Compass, "gyro=100|heading=098", "gyro_error", "gyro_error=2 high", NoSlip},
		{Compass, "gyro=100|gyro_error=1E|var=6W|dev=2E", "compass", "compass=105 psc", NoSlip},
		{Compass, "water_track=090|wind=N|leeway=5", "heading", "heading=085", NoSlip},
		{Compass, "heading=090|leeway=-5", "track", "track=095", LeewaySide},
		{Compass, "heading=090|water_track=096", "leeway", "leeway=6", NoSlip},
		{Current, "track=095|speed=12|set=170|drift=2.5", "heading sog", "heading=084|sog=12.4", NoSlip},
		{Current, "track=095|speed=12|set=170|drift=2.5", "heading sog", "heading=106.5|sog=11.1", CurrentReversed},
		{Current, "track=090|speed=5|set=180|drift=3|var=3W|dev=0", "compass sog", "compass=056|sog=4|heading=053", NoSlip},
		{Current, "heading=000|speed=4|track=037|set=090", "sog drift", "sog=5|drift=3", NoSlip},
		{Current, "track=090|speed=2|set=090|drift=3", "heading sog", "heading=270|sog=1", NoSlip},
		{Current, "from=0N 20W|to=0 08N 19 54W|time=2|heading=000|speed=4", "set drift", "set=090|drift=6", DriftNotHourly},
		{Current, "from=0N 20W|to=0 08N 20W|speed=5|set=090|drift=3", "heading sog", "heading=323|sog=4|hours=2", NoSlip},
		{ETA, "dist=38|speed=5.5", "hours", "hours=6:55", NoSlip},
		{ETA, "dist=38|speed=5.5", "hours", "hours=7:31", DecimalHours},
		{ETA, "dist=30|speed=12|depart=2027-06-05 0800", "arrival", "arrival=1030|hours=2.5", NoSlip},
		{ETA, "time=2:30|speed=12|depart=2027-06-05 0800", "dist arrival", "arrival=5.6. 10:30|dist=30", NoSlip},
		{ETA, "dist=4245|speed=13.6|depart=2027-07-23 1330 ZD-9|zone=ZD+8", "arrival", "arrival=4 Aug 2038", NoSlip},
		{ETA, "dist=4245|speed=13.6|depart=2027-07-23 1330 ZD-9|zone=ZD+8", "arrival", "arrival=2027-08-05 04:38Z", NoSlip},
		{ETA, "dist=4245|speed=13.6|depart=2027-07-23 1330 ZD-9|zone=ZD+8", "arrival", "arrival=2038 on 4 August 2027 (ZD +8)", NoSlip},
		{ETA, "dist=4245|speed=13.6|depart=2027-07-23 1330 ZD-9|zone=ZD+8", "arrival", "arrival=Aug 6 0638", ZoneSign},
		{ETA, "dist=90|depart=2027-06-05 0800 CEST|arrive=2027-06-05 2130|stay=1:30", "speed", "speed=7.5", NoSlip},
		{Traverse, "legs=000 30; E 40", "course dist", "course=053|dist=50", NoSlip},
		{Traverse, "legs=N 30 W / 20, N30E for 20 NM", "course dist", "course=000|dist=34.6", NoSlip},
		{Traverse, "legs=090 10; 270 10", "dist", "dist=0", NoSlip},
		{Traverse, "from=60N 10W|legs=085C 2h; 095C 1:00 dev 5W|var=3E|dev=2E|speed=10", "lat2 lon2", "lat2=59 59.5N|lon2=9W", NoSlip},
		{Traverse, "lat1=60N|lon1=10W|course=090|dist=30", "lat2 lon2", "lat2=60N|lon2=9 30W", DepartureForDLon},
	} {
		task, err := c.topic.Pose(cellsOf(c.givens), textbook)
		if err != nil {
			t.Errorf("%s: %v", c.givens, err)
			continue
		}
		var asked []string
		for _, q := range task.Asked() {
			asked = append(asked, q.Key)
		}
		written := map[string]string{}
		for _, cell := range cellsOf(c.written) {
			written[cell.Column] = cell.Text
		}
		if got := judgeWritten(t, task, written, true).Slip; got != c.want || strings.Join(asked, " ") != c.asked {
			t.Errorf("%s asks %v, and %s gets %q; want %s and %q\n%s", c.givens, asked, c.written, got, c.asked, c.want, inWords(task, working.Book))
		}
	}
}

func TestFaultyGivensAreRefusedWithTheirCause(t *testing.T) {
	for _, c := range []struct {
		topic        *Topic
		givens, want string
	}{
		{Compass, "compass=075|var=10N", "var: "},
		{Compass, "compass=075|var=10W|card=card.csv", "no deviation card"},
		{Compass, "compass=075|var=10W|dev=5E|heading=080", "disagree"},
		{Current, "track=090|speed=2|set=270|drift=3", "no heading makes good"},
		{ETA, "dist=30", "give two of"},
		{ETA, "dist=30|speed=10|time=3", "nothing to find"},
		{Traverse, "from=50N 10W", "needs its legs"},
		{Traverse, "lat1=50N|legs=090 10", "needs both"},
		{Traverse, "legs=045 12 130 20", "put ; between"},
		{Traverse, "legs=045 12; 130", "leg 2: "},
		{Traverse, "legs=045C 12", "needs the variation"},
		{Traverse, "legs=045 2h", "needs the speed"},
		{Traverse, "legs=045 12|set=090|drift=1", "the time or the speed"},
	} {
		if _, err := c.topic.Pose(cellsOf(c.givens), textbook); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v, want %q", c.givens, err, c.want)
		}
	}
}

func TestATimeOfDayIsNoAnswerOnAnotherDay(t *testing.T) {
	task, err := ETA.Pose(cellsOf("dist=300|speed=12|depart=2027-06-05 0800"), textbook)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := task.Asked()[0].Parse("0900", 0); !errors.As(err, &NoDateError{}) || !strings.Contains(err.Error(), "needs its date") {
		t.Errorf("got %v", err)
	}
}

// The ship arrives at 1617 on 18 January in the zone ten hours east of Greenwich.
func TestTimesAreReadAsStudentsWriteThem(t *testing.T) {
	task, err := ETA.Pose(cellsOf("dist=4312|speed=14.3|depart=2027-01-05 06:45 ZD+10|zone=ZD-10"), textbook)
	if err != nil {
		t.Fatal(err)
	}
	arrival := Hours(time.Date(2027, 1, 18, 6, 17, 0, 0, time.UTC))
	for text, hoursLater := range map[string]float64{
		"18 Jan 1617 -10": 0, "18 Jan 1617 −10": 0, "18 Jan 1617-10": 0, "18 Jan 1617 (-10)": 0, "18 Jan 1617 Zone -10": 0,
		"18 Jan 1617, zone −10": 0, "1617 on 18 January 2027 (Zone −10)": 0, "1617 18 Jan -10": 0, "2027-01-18 16:17 -10": 0,
		"18 Jan 1617 +10": 0, "18 Jan 1617 UTC+10": 0, "181617 JAN": 0, "181617jan": 0, "180617Z JAN": 0, "181617 Jan 27": 0, "181617K JAN 2027": 0,
		"18 Jan 1617 UTC-10": 20, "2027-01-18T16:17-10:00": 20, "18 Jan 1617 ZD+10": 20, "1617 2027-01-10": -8 * 24,
	} {
		if got, err := task.Asked()[0].Parse(text, 0); err != nil || math.Abs(got-arrival-hoursLater) > 1e-6 {
			t.Errorf("%q is %v hours after the arrival, want %v: %v", text, got-arrival, hoursLater, err)
		}
	}
}

// Each answer is what its slip gives, and lies within a plotter's tolerance of what another gives.
func TestTheSlipThatFitsMostCloselyIsNamed(t *testing.T) {
	for _, c := range []struct {
		givens  string
		written map[string]string
		want    Slip
	}{
		{
			"gyro=315|gyro_error=3W|wind=NNE|leeway=4|speed=9|from=15 21.5N 160 07.4E|to=15 28.3N 159 53.3E|time=1h 30m",
			map[string]string{"set": "243", "drift": "3.4"},
			DriftNotHourly,
		},
		{
			"compass=226|var=17E|dev=3W|wind=NW|leeway=5|speed=12|set=346|drift=2.4",
			map[string]string{"track": "252", "sog": "11.6"},
			LeewayOmitted,
		},
	} {
		task, err := Current.Pose(cellsOf(c.givens), textbook)
		if err != nil {
			t.Fatal(err)
		}
		if got := judgeWritten(t, task, c.written, false).Slip; got != c.want {
			t.Errorf("%s: %v is %q, want %q", c.givens, c.written, got, c.want)
		}
		if q := task.Asked()[0]; q.Decimals != 0 {
			t.Errorf("the plotted %s is asked to %d decimals", q.Key, q.Decimals)
		}
	}
}

// The figures are those of one ship, so that any of them agree.
func TestAnyFewGivensOfTheHelmThatArePosedHaveAWorking(t *testing.T) {
	ship := cellsOf("compass=008|dev=2W|magnetic=006|var=11W|gyro=356|gyro_error=1W|heading=355|wind=W|leeway=5|" +
		"water_track=000|speed=4|set=090|drift=3|track=036.87|sog=5")
	posed := 0
	for chosen := range uint(1 << len(ship)) {
		if bits.OnesCount(chosen) > 5 {
			continue
		}
		var givens Givens
		for i, given := range ship {
			if chosen>>i&1 == 1 {
				givens = append(givens, given)
			}
		}
		task, err := Current.Pose(givens, textbook)
		if err != nil {
			continue
		}
		posed++
		if len(task.Asked()) == 0 || len(task.Working(working.Book).Steps) == 0 {
			t.Errorf("%v is posed as\n%s", givens, inWords(task, working.Book))
		}
	}
	if posed < 500 {
		t.Errorf("only %d are posed", posed)
	}
}
