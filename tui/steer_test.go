package tui

import (
	"os"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
)

func emptySteer(t *testing.T) driver { return start(t, Config{}, 80, 24).press("f5", "^x") }

// give types a text into the row that has a label.
func (d driver) give(label, text string) driver {
	d.tb.Helper()
	return d.clickOn(" " + label + " ").press(text)
}

func TestSteerFollowsTheChainEitherWay(t *testing.T) {
	d := emptySteer(t).shows("Give a course").press("75", "tab", "5E", "tab", "tab", "10W").shows("The ship heads 070.0° true.")
	d.give("= Track", "100").shows("Steer 105.0° by compass.", "Compass       105.0°")
	d.give("Deviation", "backspace").give("  Compass", "108").shows("The deviation is 2.0°E.")
}

// The sides are 4 kn north, 3 kn east, and so 5 kn on 036.9°.
func TestSteerWorksTheTriangleInItsFourForms(t *testing.T) {
	d := emptySteer(t).give("Heading", "0").give("  speed", "4").give("Current set", "90").give("  drift", "3")
	d.shows("She makes good 036.9° at 5.00 kn.", "036.9° 5.0 kn")
	d.give("= Track", "0").give("  speed", "5").shows("Steer 323.1° true at 5.00 kn.", "at 4.00 kn")
	d.give("  over ground", "3").shows("Steer 315.0° true at 4.24 kn.")
	d.press("^x").give("Heading", "0").give("  speed", "4").give("= Track", "90").give("  over ground", "3")
	d.shows("The current sets 143.1° at 5.00 kn.")
}

func TestTheSidesHaveOneTwoAndThreeArrowheads(t *testing.T) {
	d := emptySteer(t).give("Heading", "0").give("  speed", "4").give("Current set", "90").give("  drift", "3")
	for head, want := range map[string]int{"▲": 1, "◥": 2, "▶": 3} {
		if got := strings.Count(d.screen(), head); got != want {
			t.Errorf("%d of %s:\n%s", got, head, d.screen())
		}
	}
}

func TestSteerSaysWhatIsWrongAndOffersBothHeadings(t *testing.T) {
	d := emptySteer(t).give("= Track", "0").give("  speed", "2").give("Current set", "90").shows("needs 1 more")
	if got := d.give("  drift", "3").prose(41, 79); !strings.Contains(got, "it takes 3.1 kn or more") {
		t.Error(got)
	}
	d.give("Current set", "0").shows("1 of 2", "Steer 000.0° true").press("^l").shows("2 of 2", "Steer 180.0° true")
	d.press("x").shows("stale", "is not a course").press("tab").shows("● x")
}

func TestANudgeMakesAValueGiven(t *testing.T) {
	d := start(t, Config{}, 80, 24).press("f5", "pgup", "pgup", "pgdown").shows("She makes good 081.0°")
	d.clickOn("  speed").wheel(point{60, 8}, tea.MouseWheelUp).shows("by compass at 5.60 kn")
	d.clickOn("Leeway").press("pgup", "tab").shows("● +6.0°")
}

func TestSteerTakesACardAndAPosition(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("card.csv", []byte("compass,deviation\n0,0\n90,10E\n180,0\n270,10W\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	d := emptySteer(t).press("45", "^r", "none.csv", "enter").shows("none.csv")
	d.press("^r", "card.csv", "enter").shows("5.0°E     by card", "050.0°")
	d.give("Position", "Lisb").press("tab").shows("Lisbon", "WMM2025")
}

func TestSteerIsWholeAtAnySize(t *testing.T) {
	for _, size := range []point{{72, 22}, {80, 24}, {100, 31}, {120, 36}, {150, 51}, {200, 60}} {
		d := start(t, Config{}, size.x, size.y).press("f5")
		for _, key := range []string{"^w", "^w", "up", "0", "up", "up", "0", "down", "down", "9999", "0", "^x"} {
			d.press(key).isWhole(key)
		}
	}
}
