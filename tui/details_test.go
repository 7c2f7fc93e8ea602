package tui

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

// detailed opens a voyage due north, 60 NM a leg at 10 kn, with C selected. B and C have all that a waypoint can have.
func detailed(t *testing.T, width, height int) driver {
	d := start(t, Config{Earth: "sphere"}, width, height)
	t.Chdir(t.TempDir())
	v := voyage.Voyage{Note: "spring", Departure: june5(0), Rider: voyage.Facts{{Name: "vessel", Value: "Anna"}}}
	for i, name := range []string{"A", "B", "C", "D"} {
		w := voyage.Waypoint{Name: name, Speed: 10}
		w.Position = reference.Must(d.places.Find(fmt.Sprintf("%dN 40W", 30+i))).Position
		if name == "B" || name == "C" {
			w.Edit(func(d *voyage.Details) {
				d.Note, d.LegNote, d.Zone = "at"+name, "to"+name, time.FixedZone("-03:00", -3*3600)
				d.Rider = voyage.Facts{{Name: "symbol", Value: name}}
				d.LegRider = voyage.Facts{{Name: voyage.PortLimit, Value: fmt.Sprint(i), Unit: "NM", Safety: true}}
			})
		}
		v.Waypoints = append(v.Waypoints, w)
	}
	v.Waypoints[2].Edit(func(d *voyage.Details) { d.ETD = june5(15) })
	reference.Must(0, d.voyage.begin(v, ""))
	return d.press("down").keeps("A | " + wholeB + " | " + wholeC + " | D")
}

func june5(hour int) time.Time { return time.Date(2027, 6, 5, hour, 0, 0, 0, time.UTC) }

const (
	wholeB = "B atB toB -03:00 XTD port 1 NM symbol B"
	wholeC = "C atC toC etd15:00 -03:00 XTD port 2 NM symbol C"
)

// keeps fails unless the waypoints have these names and details, with times in UTC.
func (d driver) keeps(want string) driver {
	d.tb.Helper()
	var rows []string
	for _, w := range d.voyage.Waypoints {
		has := w.Details()
		parts := []string{
			w.Name, strings.ReplaceAll(has.Note, "\n", "/"), has.LegNote, ifKnown(w.Stay != 0, w.Stay.String()),
			ifKnown(!has.ETA.IsZero(), has.ETA.UTC().Format("eta15:04")), ifKnown(!has.ETD.IsZero(), has.ETD.UTC().Format("etd15:04")),
			zoneText(has.Zone),
		}
		for _, f := range factsOf(has.LegRider, has.Rider) {
			parts = append(parts, f.String())
		}
		rows = append(rows, strings.Join(strings.Fields(strings.Join(parts, " ")), " "))
	}
	if got := strings.Join(rows, " | "); got != want {
		d.tb.Fatalf("the voyage is\n%s, want\n%s\n%s", got, want, d.screen())
	}
	return d
}

func TestEachEditKeepsTheDetailsThatItDoesNotChange(t *testing.T) {
	const before = "A | " + wholeB + " | " + wholeC + " | D"
	withC := func(old, edited string) string {
		return "A | " + wholeB + " | " + strings.Replace(wholeC, old, edited, 1) + " | D"
	}
	for _, c := range []struct{ name, keys, want string }{
		{"rename", "r Buoy enter", withC("C", "Buoy")},
		{"move", "m 32,-40.1 enter", before},
		{"move on the chart", "tab m", before},
		{"great circle", "g", before},
		{"leg speed", "e tab tab 12 enter", before},
		{"all speeds", "s 12 enter", before},
		{"departure", "t 2027-06-05T01:00Z enter", before},
		{"voyage note", "V autumn enter", before},
		{"note", "N pilot enter", withC("atC", "pilot")},
		{"second line of a note", "N ^j pilot enter", withC("atC", "atC/pilot")},
		{"no note", "N backspace enter", withC("atC ", "")},
		{"leg note", "N tab fog enter", withC("toC", "fog")},
		{"arrival in its own zone", "A 2027-06-05T10:00 enter", withC("etd", "eta13:00 etd")},
		{"stay", "A tab 2h enter", withC("etd", "2h0m0s etd")},
		{"departure on the way", "A tab tab 2027-06-05T18:00Z enter", withC("15:00", "18:00")},
		{"no departure on the way", "A tab tab backspace enter", withC("etd15:00 ", "")},
		{"zone", "N up Asia/Tokyo enter", withC("-03:00", "Asia/Tokyo")},
		{"add", "a 35,-40 tab E enter", before + " | E"},
		{"insert", "i 31.5,-40 tab X enter", "A | " + wholeB + " | X toC XTD port 2 NM | " + wholeC + " | D"},
		{"insert a start", "home i 29.9,-40 tab X enter", "X | " + before},
		{"delete another", "up d", "A | " + wholeC + " | D"},
		{"delete the start", "home d", "B atB -03:00 symbol B | " + wholeC + " | D"},
		{"earlier", "K", "A | C atC toB etd15:00 -03:00 XTD port 1 NM symbol C | B atB toC -03:00 XTD port 2 NM symbol B | D"},
		{"reverse", "R enter", "D | C atC 3h0m0s -03:00 symbol C | B atB toC -03:00 XTD starboard 2 NM symbol B | A toB XTD starboard 1 NM"},
		{"thin", "T enter", before},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := detailed(t, 80, 24).press(strings.Fields(c.keys)...).keeps(c.want).shows("not saved")
			if d.voyage.Note == "" || d.voyage.Rider == nil {
				t.Errorf("the voyage has the note %q and the rider %v", d.voyage.Note, d.voyage.Rider)
			}
			d.isWhole(c.keys)
			d.press("u").keeps(before).hides("not saved").press("U").keeps(c.want)
		})
	}
}

func TestMarksAreSetAndThinnedAway(t *testing.T) {
	const plain = " 30,-40 | > 33,-40"
	d := start(t, Config{Earth: "sphere"}, 80, 24).press("f2").paste("30N 40W\n33N 40W")
	d.press("M", "500NM").shows("No leg is long enough").press("esc", "M", "60NM").shows("Adds 2 marks").press("enter")
	d.shows("31°00.0′N 040°00.0′W", "32°00.0′N 040°00.0′W", "in 3 legs")
	d.press("T").shows("from 4 waypoints to 2").press("enter").holds(plain)
	d.press("u").shows("in 3 legs").press("u").holds(plain)
}

// C is 12 hours from the start, and is left at 15:00.
func TestTheSelectionsTimesLimitsAndNotesAreShown(t *testing.T) {
	for _, size := range []point{{80, 24}, {120, 36}} {
		d := detailed(t, size.x, size.y)
		d.shows("C *", "05 Jun 12:00", "local ETA 05 Jun 09:00", "waits 3h 00m · leaves ●05 Jun 15:00", "XTD port 2 NM", "Note: atC · Leg: toC")
		d.hides("symbol").press(" ").shows("symbol C").press("enter", "home").shows("Voyage: spring").hides("atC")
		d.press("V", "autumn", "enter").shows("Voyage: autumn").press(" ").shows("vessel Anna")
	}
	detailed(t, 120, 36).shows("Local", "Wait")
	fourWaypoints(t).hides("Local", "Wait")
}

func TestAPastedNoteKeepsItsLinesAndAddsNoWaypoints(t *testing.T) {
	d := detailed(t, 80, 24).press("N").paste("Lisbon\r\nFunchal\n").press("enter")
	d.keeps("A | " + wholeB + " | " + strings.Replace(wholeC, "atC", "Lisbon/Funchal", 1) + " | D")
}

func TestATimeThatCannotBeMetIsToldBeforeItIsAccepted(t *testing.T) {
	detailed(t, 80, 24).press("A", "2027-06-05 10:00Z").shows("late")
}

func TestADeletionSaysWhatGoesWithIt(t *testing.T) {
	said := detailed(t, 80, 24).press("d").prose(0, 80)
	const want = "C is deleted, and with it its note, its leg's note, its time of departure, its zone, XTD port 2 NM, 1 detail from its file"
	if !strings.Contains(said, want) {
		t.Errorf("no %q in %s", want, said)
	}
	fourWaypoints(t).press("d").hides("is deleted")
}

func TestSavingShowsWhatTheFormatLeavesOut(t *testing.T) {
	d := detailed(t, 80, 24)
	d.voyage.file.Extras = []string{"attachments"}
	d.press("^s", "a.csv").shows("leaves out XTD port", "vessel", "symbol", "attachments").press("enter").shows("Saved as a.csv")
}

func TestALongListOfLossesIsShownInFullBeforeTheSave(t *testing.T) {
	d := detailed(t, 80, 24)
	for i := range 150 {
		d.voyage.file.Extras = append(d.voyage.file.Extras, fmt.Sprint("extension", i))
	}
	d.press("^s", "a.csv").shows("more than fits here").press("enter").shows("XTD port").press("end").shows("extension149")
	if _, err := os.Stat("a.csv"); err == nil {
		t.Fatal("the file is written before the answer")
	}
	d.press("enter").shows("Saved as a.csv")
}

func TestWhatAnEditDoesToAFixedTimeIsToldOnce(t *testing.T) {
	d := detailed(t, 120, 36).press("A", "2027-06-05 10:00Z", "enter")
	if count := strings.Count(d.screen(), "is due at"); count != 1 {
		t.Errorf("it is told %d times:\n%s", count, d.screen())
	}
	d.press("up").hides("is due at").press("e", "tab", "tab", "5", "enter").shows("is due at")
}

func TestAFixedTimeAtANewStartBecomesTheDeparture(t *testing.T) {
	detailed(t, 120, 36).press("home", "d", "d").keeps("C atC -03:00 symbol C | D").shows("●05 Jun 15:00", "05 Jun 21:00")
}

func TestTheVoyagesZoneKeepsTheClockOfTheDepartureAndTheInstantOfOtherTimes(t *testing.T) {
	d := detailed(t, 120, 36).press("s", "tab", "tab", "tab", "Europe/Berlin").shows("so moves").press("enter")
	d.shows("times in Europe/Berlin", "●05 Jun 00:00", "leaves ●05 Jun 17:00").keeps("A | " + wholeB + " | " + wholeC + " | D")
}

func TestTheLegsThatCarryASpeedOnFollowIt(t *testing.T) {
	d := start(t, Config{}, 120, 36).press("f2").paste("30N 40W\n31N 40W").press("e", "tab", "tab", "5", "enter")
	d.paste("32N 40W\n33N 40W").press("up", "up", "e", "tab", "tab", "8", "enter")
	d.holds(" 30,-40 | > 31,-40 8kn |  32,-40 8kn |  33,-40 8kn")
}
