package tui

import (
	"fmt"
	"os"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// fourWaypoints opens a voyage in the open Atlantic whose legs all differ, with C selected.
func fourWaypoints(t *testing.T) driver {
	t.Chdir(t.TempDir())
	const text = `name,lat,lon,speed,sailing
A,30,-40,,
B,31,-40,5,rhumb
C,32,-44,7,great-circle
D,34,-44,9,rhumb
`
	reference.Must(0, os.WriteFile("four.csv", []byte(text), 0o600))
	return start(t, Config{File: "four.csv", Earth: "sphere"}, 120, 36).press("down").holds(unchanged)
}

const unchanged = "A 30,-40 | B 31,-40 5kn | >C 32,-44 7kn GC | D 34,-44 9kn"

// holds fails unless the voyage has these waypoints, each with the speed and the
// sailing of the leg to it. The selected one has a > before it.
func (d driver) holds(want string) driver {
	d.tb.Helper()
	var rows []string
	for i, w := range d.voyage.Waypoints {
		row := ifKnown(i == d.voyage.selected, ">") + fmt.Sprintf("%s %.6g,%.6g", w.Name, w.Lat, w.Lon)
		row += ifKnown(w.Speed != 0, fmt.Sprintf(" %.6gkn", w.Speed))
		row += ifKnown(w.Sailing == voyage.GreatCircle, " GC")
		rows = append(rows, row)
	}
	if got := strings.Join(rows, " | "); got != want {
		d.tb.Fatalf("the voyage is\n%s, want\n%s\n%s", got, want, d.screen())
	}
	return d
}

func (d driver) selects(want int) driver {
	d.tb.Helper()
	if d.voyage.selected != want {
		d.tb.Fatalf("waypoint %d is selected, want %d:\n%s", d.voyage.selected, want, d.screen())
	}
	return d
}

func TestWhatEachEditDoesAndThatItCanBeUndoneAndRedone(t *testing.T) {
	for _, c := range []struct{ name, keys, want string }{
		{"delete", "d", "A 30,-40 | B 31,-40 5kn | >D 34,-44 9kn"},
		{"delete key", "delete", "A 30,-40 | B 31,-40 5kn | >D 34,-44 9kn"},
		{"add", "a 35,-45 tab E enter", "A 30,-40 | B 31,-40 5kn | C 32,-44 7kn GC | D 34,-44 9kn | >E 35,-45 9kn"},
		{"insert", "i 31.5,-42 tab X enter", "A 30,-40 | B 31,-40 5kn | >X 31.5,-42 7kn GC | C 32,-44 7kn GC | D 34,-44 9kn"},
		{"earlier", "K", "A 30,-40 | >C 32,-44 5kn | B 31,-40 7kn GC | D 34,-44 9kn"},
		{"later", "J", "A 30,-40 | B 31,-40 5kn | D 34,-44 7kn GC | >C 32,-44 9kn"},
		{"reverse", "R", "D 34,-44 | >C 32,-44 9kn | B 31,-40 7kn GC | A 30,-40 5kn"},
		{"rename", "r Buoy enter", "A 30,-40 | B 31,-40 5kn | >Buoy 32,-44 7kn GC | D 34,-44 9kn"},
		{"move", "m 33,-43 enter", "A 30,-40 | B 31,-40 5kn | >C 33,-43 7kn GC | D 34,-44 9kn"},
		{"leg speed", "e tab tab 6.5 enter", "A 30,-40 | B 31,-40 5kn | >C 32,-44 6.5kn GC | D 34,-44 9kn"},
		{"rhumb line", "g", "A 30,-40 | B 31,-40 5kn | >C 32,-44 7kn | D 34,-44 9kn"},
		{"all speeds", "s 12 enter", "A 30,-40 | B 31,-40 12kn | >C 32,-44 12kn GC | D 34,-44 12kn"},
		{"leg by elements", "b tab tab 180 tab 90 tab tab E enter", "A 30,-40 | B 31,-40 5kn | C 32,-44 7kn GC | D 34,-44 9kn | >E 32.5,-44 9kn"},
		// Midway in longitude a great circle has tan φ = (tan 31° + tan 32°)/(2 cos 2°).
		{"cut", "c 2deg enter", "A 30,-40 | B 31,-40 5kn | >GC 1 31.5182,-42 7kn | C 32,-44 7kn | D 34,-44 9kn"},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := fourWaypoints(t).hides("not saved")
			d.press(strings.Fields(c.keys)...).holds(c.want).shows("not saved")
			d.press("u").holds(unchanged).hides("not saved")
			d.press("U").holds(c.want).shows("not saved")
		})
	}
}

func TestEditsAtTheEnds(t *testing.T) {
	fourWaypoints(t).press("home", "K", "d").holds(">B 31,-40 | C 32,-44 7kn GC | D 34,-44 9kn")
	fourWaypoints(t).press("end", "J", "d").holds("A 30,-40 | B 31,-40 5kn | >C 32,-44 7kn GC")
	fourWaypoints(t).press("home", "g").holds("A 30,-40 | >B 31,-40 5kn GC | C 32,-44 7kn GC | D 34,-44 9kn")
	fourWaypoints(t).press("home", "i", "29,-40", "enter").holds("> 29,-40 | A 30,-40 5kn | B 31,-40 5kn | C 32,-44 7kn GC | D 34,-44 9kn")
	fourWaypoints(t).press("dddd").holds("").press("d", "g", "!", "u").holds(">A 30,-40")
}

func TestAnEditEndsWhatCouldBeRedone(t *testing.T) {
	const edited = "A 30,-40 | B 31,-40 5kn | >C 32,-44 7kn | D 34,-44 9kn"
	d := fourWaypoints(t).press("d", "u", "g").holds(edited)
	d.press("U").holds(edited).shows("nothing to redo")
	d.press("u", "u").holds(unchanged).shows("nothing to undo")
}

func TestUndoingPastASaveLeavesTheVoyageUnsaved(t *testing.T) {
	d := fourWaypoints(t).press("g", "^s", "enter").shows("Saved as four.csv").hides("not saved")
	d.press("u").shows("not saved").press("U").hides("not saved")
	d.press("u", "d").shows("not saved")
}

func TestAFormThatIsFaultyOrClosedChangesNothing(t *testing.T) {
	d := fourWaypoints(t).press("m", "95,-40", "enter").shows("Edit C").holds(unchanged)
	d.press("esc", "e", "tab", "tab", "fast", "enter").shows("Edit C").holds(unchanged)
	d.press("esc", "r", "Buoy", "esc").holds(unchanged).hides("not saved")
}

func TestRenamingKeepsTheDigitsThatAreNotShown(t *testing.T) {
	d := fourWaypoints(t).press("e", "tab", "32.1234,-44.4321", "tab", "7.12345", "enter", "r", "Buoy", "enter")
	d.holds("A 30,-40 | B 31,-40 5kn | >Buoy 32.1234,-44.4321 7.12345kn GC | D 34,-44 9kn")
}

func TestSettingTheDepartureKeepsTheSpeeds(t *testing.T) {
	// The first leg is 60 NM at 5 kn.
	fourWaypoints(t).press("t", "2027-06-05 08:00Z", "enter").holds(unchanged).shows("05 Jun 08:00", "05 Jun 20:00")
}

func TestPastedLinesAndSolvedLegsGoAtTheEnd(t *testing.T) {
	const four = "A 30,-40 | B 31,-40 5kn | C 32,-44 7kn GC | D 34,-44 9kn"
	fourWaypoints(t).paste("35,-45\n36,-46\n").holds(four + " |  35,-45 9kn | > 36,-46 9kn")
	fourWaypoints(t).paste("35,-45\nno such place\n").holds(unchanged)
	fourWaypoints(t).press("f1", "34,-44", "tab", "35,-45", "^a").hides("joins").holds(four + " | > 35,-45 9kn")
	fourWaypoints(t).press("f1", "36,-46", "tab", "35,-45", "^a").shows("joins").holds(four + " |  36,-46 9kn | > 35,-45 9kn")
}

func TestALegThatCannotBeAddedIsNotSaidToBe(t *testing.T) {
	d := fourWaypoints(t).press("s", "0.001", "enter", "f1", "^a").shows("over 200 years").hides("is added")
	d.holds("A 30,-40 | B 31,-40 0.001kn | >C 32,-44 0.001kn GC | D 34,-44 0.001kn")
}

func TestKeysSelect(t *testing.T) {
	d := fourWaypoints(t)
	d.press("up").selects(1).press("k", "k").selects(0).press("j").selects(1).press("end", "down").selects(3)
	d.press("pgup").selects(0).press("pgdown").selects(3).press("home").selects(0)
	d.press("tab", "down").selects(0).press("esc", "down").selects(1)
}

func TestTheMouseSelectsInTheTable(t *testing.T) {
	d := fourWaypoints(t).press("tab")
	d.clickOn("34°00.0′N 044°00.0′W").selects(3).press("up").selects(2) // the click took the focus from the chart
	d.clickOn("30°00.0′N 040°00.0′W").selects(0)
	d.clickOn("Waypoint").selects(0).clickOn("The start").selects(0)
	row := d.find("30°00.0′N 040°00.0′W")
	d.wheel(row, tea.MouseWheelDown).wheel(row, tea.MouseWheelDown).selects(2).wheel(row, tea.MouseWheelUp).selects(1)
	d.hides("not saved")
}

func TestAClickInAScrolledTableSelectsTheRowThatIsShown(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("f2")
	var lines string
	for lat := 20; lat < 40; lat++ {
		lines += fmt.Sprintf("%dN 40W\n", lat)
	}
	d.paste(lines).shows("17–20 of 20").clickOn("37°00.0′N").selects(17)
}

// cellOf returns where the Voyage screen's chart shows a position.
func (d driver) cellOf(lat, lon mercator.Degrees) point {
	col, row, _ := d.voyage.pane.view.Cell(mercator.Position{Lat: lat, Lon: lon})
	return point{col + 1, row + 2} // past the chart's frame, and the tabs
}

func TestTheMouseSelectsAndAddsOnTheChart(t *testing.T) {
	d := fourWaypoints(t)
	d.click(d.find("●"), tea.MouseLeft).selects(0) // the symbol of the start
	d.click(d.cellOf(31, -40), tea.MouseLeft).selects(1).hides("not saved")
	d.click(d.cellOf(33, -41), tea.MouseRight).hides("not saved")

	d.click(d.cellOf(33, -41), tea.MouseLeft).selects(2)
	added := d.voyage.Waypoints[2]
	const halfACell = 0.15
	reference.Near(t, "latitude", added.Lat, 33, halfACell)
	reference.Near(t, "longitude", added.Lon, -41, halfACell)
	d.holds(fmt.Sprintf("A 30,-40 | B 31,-40 5kn | > %.6g,%.6g 7kn GC | C 32,-44 7kn GC | D 34,-44 9kn", added.Lat, added.Lon))
}

func TestADragPansTheChartAndAddsNothing(t *testing.T) {
	d := fourWaypoints(t)
	before := d.find("●")
	d.send(tea.MouseClickMsg{X: 20, Y: 10, Button: tea.MouseLeft})
	d.send(tea.MouseMotionMsg{X: 26, Y: 8, Button: tea.MouseLeft})
	d.send(tea.MouseReleaseMsg{X: 26, Y: 8, Button: tea.MouseLeft})
	if after := d.holds(unchanged).find("●"); after != (point{before.x + 6, before.y - 2}) {
		t.Errorf("the start went from %v to %v", before, after)
	}
}

func TestTheChartsCursorMovesAndAddsWaypoints(t *testing.T) {
	d := fourWaypoints(t).press("tab", "m")
	middle := d.voyage.Waypoints[2]
	reference.Near(t, "the middle's latitude", middle.Lat, 32, 0.3)
	reference.Near(t, "the middle's longitude", middle.Lon, -42, 0.3)
	added := d.press("up", "right", "enter").selects(3).voyage.Waypoints[3]
	if middle.Name != "C" || added.Lat <= middle.Lat || added.Lon <= middle.Lon || len(d.voyage.Waypoints) != 5 {
		t.Errorf("moved %+v, and added %+v north-east of it", middle, added)
	}
}

// From 30°S a great circle touches 45°S after Δλ = arccos(tan 30°/tan 45°) = 54°44.1′.
func TestALimitingLatitudeIsKept(t *testing.T) {
	d := start(t, Config{Earth: "sphere"}, 120, 36).press("f2").paste("30S 10E\n30S 150E")
	d.press("g", "c", "backspace", "tab", "45S", "enter").shows("45°00.0′S 064°44.1′E", "45°00.0′S 095°15.9′E", "in 3 legs")
}
