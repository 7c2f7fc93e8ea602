package tui

import (
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

// from30To60 shows the table for a leg whose parts on the sphere Möllinger prints as 1888.375 and 4527.368.
func from30To60(t *testing.T) driver {
	return start(t, Config{}, 80, 24).press("30S 20W", "tab", "60N 20W", "f3")
}

// isAt fails unless the highlighted row is that of a latitude, on the left or the right page.
func (d driver) isAt(side, lat string) driver {
	d.tb.Helper()
	if !strings.Contains(d.View().Content, d.highlight.on+lat) {
		d.tb.Fatalf("%s is not highlighted:\n%s", lat, d.screen())
	}
	before, _, _ := strings.Cut(d.View().Content, d.highlight.on+lat)
	column := layout.Width(before[strings.LastIndex(before, "\n")+1:])
	if onLeft := column < d.width/2; onLeft != (side == "left") {
		d.tb.Fatalf("the highlight is not on the %s page:\n%s", side, d.screen())
	}
	return d
}

func TestTheTableOpensOnTheProblem(t *testing.T) {
	from30To60(t).shows("30°00′  1888.375", "60°00′  4527.368", "M₁  30°00.0′S       -1888.375", "6415.743")
}

func TestTheTablesKeys(t *testing.T) {
	d := from30To60(t).isAt("left", "30°00′")
	d.press("down").isAt("left", "30°01′").press("up", "up").isAt("left", "29°59′")
	d.press("pgdown").isAt("left", "30°12′").press("pgup").isAt("left", "29°59′")
	d.press("tab").isAt("right", "60°00′").press("s", "down").isAt("right", "60°10′").press("s", "down").isAt("right", "61°00′")
	d.press("s", "end").isAt("right", "89°59′").press("home").isAt("right", "00°00′")
	d.press("45 30S", "enter").isAt("right", "45°30′").press("p").isAt("right", "60°00′")
}

func TestTheWheelScrollsThePageUnderIt(t *testing.T) {
	d := from30To60(t)
	d.wheel(point{60, 8}, tea.MouseWheelDown).isAt("right", "60°03′")
	d.wheel(point{10, 8}, tea.MouseWheelUp).isAt("left", "29°57′")
	d.clickOn("F2 Voyage").shows("New voyage").clickOn("F1 Solve").shows("Problem 4")
}
