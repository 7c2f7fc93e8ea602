package tui

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// overLand makes a voyage of so many legs, each of which crosses Africa.
func overLand(tb testing.TB, c Config, legs, width, height int) driver {
	var lines string
	for i := range legs + 1 {
		lines += []string{"10S 5E\n", "10S 45E\n"}[i%2]
	}
	return start(tb, c, width, height).press("f2").paste(lines).press("t", "2027-06-05 08:00Z", "enter")
}

func (d driver) dialogProse() string {
	left := (d.width - dialogWidth) / 2
	return d.prose(left+1, left+dialogWidth-1)
}

func checkSays(t *testing.T, where, text string, wanted []string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(strings.ToLower(text), strings.ToLower(keyForFlag.Replace(want))) {
			t.Errorf("%s lacks %q: %s", where, want, text)
		}
	}
}

func TestSolveShowsEachWarningOfTheCommand(t *testing.T) {
	const apart = "the ends are 180° apart: this line goes east, and one as long goes west"
	for _, c := range []struct {
		name, method, keys string
		want               []string
	}{
		{"land", "", "-10,5 tab -10,45", []string{"the rhumb line crosses land near 10°S 13°"}},
		{"180° apart", "", "-58,0 tab -58,180", []string{apart}},
		{"Δλ in degrees", "", "-60,0 tab tab 0 tab 553", []string{"Δλ is 553 degrees; minutes are written 553'"}},
		{"no solution", "", "-60,0 tab tab 0 tab 1 up 284", []string{"Δφ is 284 degrees; minutes are written 284'"}},
		{"the letter O", "", "30N,40W tab 30N,41.5O", []string{`the O in "30N,41.5O" is read as east`, "crosses land"}},
		{"a course with O", "", "30,-40 tab tab tab tab SO tab 9", []string{`the O in "SO" is read as east`}},
		{"past 180°", "", "10N,181E tab 11,-179", []string{"read as 179°00.0′W"}},
		{"long leg", "midlat", "30,-40 tab 30,-60", []string{"mid-latitude sailing is unreliable past 600 NM: use the table or exact method"}},
		{"three at once", "midlat", "10,-20 tab -10,160", []string{"unreliable across the equator", apart, "crosses land"}},
	} {
		for _, size := range []point{{80, 24}, {120, 36}} {
			d := start(t, Config{Method: c.method}, size.x, size.y).press(strings.Fields(c.keys)...)
			checkSays(t, c.name, d.prose(1, sideWidth(size.x)-1), c.want)

			// These are the lists that `kurs solve` reports.
			answer, _, _ := d.solve.pose()
			reported := answer.Doubts()
			if answer.Solve() == nil {
				reported = answer.Findings()
			}
			if len(reported) != len(c.want) {
				t.Errorf("%s: the command reports %v", c.name, reported)
			}
			checkSays(t, c.name+", the panel", d.prose(1, sideWidth(size.x)-1), reported.Words(finding.Warning))
			checkSays(t, c.name+", the list", d.press("!").dialogProse(), reported.Words(finding.Warning))
		}
	}
}

// From off Angola, 600 NM with Δφ 1°N lead east into Africa, or west over open sea.
func TestSolveMarksTheSolutionThatCrossesLand(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("-12,10", "tab", "tab", "1N", "tab", "tab", "tab", "600")
	d.clickOn("1  084.3°").shows("▸ 1", "Solution 1 crosses land")
	d.clickOn("2  275.7°").shows("▸ 2", "′E ✗").hides("crosses land", "′W ✗")
	d.press("!").shows("Solution 1 crosses land")
}

func TestWarningsThatDoNotFitSayWhereTheyAre(t *testing.T) {
	d := start(t, Config{Method: "midlat"}, minWidth, minHeight).press("50,-20", "tab", "tab", "100S", "tab", "tab", "tab", "9000")
	d.shows("press ! to read all", "2  228.2°")
	checkSays(t, "the list", d.press("!").dialogProse(), []string{"100 degrees", "across the equator", "solution 1 crosses land", "solution 2 crosses land"})
}

func TestALegShowsAllItsFindingsAndTheChartStaysStill(t *testing.T) {
	d := overLand(t, Config{Method: "midlat"}, 1, 80, 24).press("a", "12S 45E", "enter").shows("! warnings").hides("crosses land")
	header := d.find("Waypoint")
	d.press("up")
	checkSays(t, "the leg", d.prose(1, 79), []string{"✗ this leg crosses land near 10°S 13°", "past 600 NM: use the table or exact method."})
	if d.find("Waypoint") != header {
		t.Error("the table moves with the selection")
	}
}

func TestARowHasTheSignOfItsGravestFinding(t *testing.T) {
	d := start(t, Config{Method: "midlat"}, 80, 24).press("f2").paste("10S 10W\n10S 9W\n10S 5E\n10S 45E")
	d.press("t", "2027-06-05 08:00Z", "enter", "home").shows("▸ 1 WP 1", "  2 WP 2", "! 3 WP 3", "✗ 4 WP 4")
}

func TestALongListOfFindingsScrollsToItsEnd(t *testing.T) {
	d := overLand(t, Config{Method: "midlat"}, 12, 80, 24).press("!").shows("Leg 1 to", "lines 1–", "↑↓ scroll").hides("600 NM:")
	seen := d.dialogProse()
	for range 20 {
		seen += d.press("down").shows("go on").dialogProse()
	}
	wanted := []string{"land lies on 4 more legs", "use the table or exact method."}
	for leg := 1; leg <= 8; leg++ {
		wanted = append(wanted, fmt.Sprintf(`leg %d to "WP %d" crosses land`, leg, leg+1))
	}
	checkSays(t, "the list", seen, wanted)
	d.press("home").shows("lines 1–").press("pgdown").shows("4 more legs").press("enter").hides("4 more legs")
}

func TestALegOfAVeryLongVoyageLosesNoFinding(t *testing.T) {
	lines := strings.Repeat("30S 40E\n30S 41E\n", maxCheckedLegs) + "10S 5E\n10S 45E"
	d := start(t, Config{Method: "midlat"}, 80, 24).press("f2").paste(lines).press("t", "2027-06-05 08:00Z", "enter")
	d.shows("This leg crosses land", "press ! to read all")
	checkSays(t, "the list", d.press("!").dialogProse(), []string{"this leg: mid-latitude sailing is unreliable"})
}

func TestAPlanWithoutWarningsIsNotCalledSafe(t *testing.T) {
	fourWaypoints(t).press("t", "2027-06-05 08:00Z", "enter").hides("! warnings").press("!").shows("does not mean that it is safe")
}

func TestFormsWarnOfDoubtfulValues(t *testing.T) {
	const ost = "is read as east (Ost)"
	checkSays(t, "a waypoint", fourWaypoints(t).press("a", "37N 001°00'O").dialogProse(), []string{ost, "37°00.0′N 001°00.0′E"})
	checkSays(t, "a paste", fourWaypoints(t).paste("10N 170E\n10N 181E").dialogProse(), []string{"read as 179°00.0′W"})
	checkSays(t, "a departure", fourWaypoints(t).press("t", "2027-07-01 08:00 CET").dialogProse(), []string{"write CEST or Europe/Berlin"})

	german := fourWaypoints(t)
	german.typist = problem.Typist{German: true}
	german.press("a", "37N 001°00'O").shows("37°00.0′N 001°00.0′E").hides("Ost")
}

func TestTheDrillWarnsOfTheLetterO(t *testing.T) {
	start(t, Config{}, 80, 24).press("f4", "S35O", "enter", "32 47.3N").shows(`The O in "S35O"`)
}
