package chart

import (
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

var coloured = Look{Palette: NewPalette(colorprofile.TrueColor, true)}

func rectangle(left, top, right, bottom float64) []r2.Point {
	return []r2.Point{{X: left, Y: top}, {X: right, Y: top}, {X: right, Y: bottom}, {X: left, Y: bottom}}
}

// The island's edges lie within cells, at odd dots.
func TestTheShoreIsDrawnDotByDot(t *testing.T) {
	c := newCells(Size{Cols: 5, Rows: 3}, coloured)
	c.fill(sea, rectangle(-1, -1, 11, 13))
	c.fill(land, rectangle(1, 1, 9, 11))
	c.areas[sea].flood()
	c.areas[land].flood()
	for row, want := range []string{"⢰⠒⠒⠒⡆", "⢸   ⡇", "⠸⠤⠤⠤⠇"} {
		if got := ansi.Strip(c.paintRow(row)); got != want {
			t.Errorf("row %d is %q, want %q", row, got, want)
		}
	}
}

func TestATrackHasOneArrowheadThatPointsItsWay(t *testing.T) {
	for head, d := range map[string][2]mercator.Degrees{"▲": {10, 2}, "▶": {2, 20}, "▼": {-10, -2}, "◀": {-3, -20}} {
		scene, _ := legScene(30, -40, d[0], d[1])
		drawn := strings.Join(Cells(&scene, reference.Must(Fit(&scene, Framing{Size: TextSize})), coloured), "\n")
		if strings.Count(drawn, head) != 1 || strings.ContainsAny(strings.Replace(drawn, head, "", 1), "▲▶▼◀") {
			t.Errorf("want one %s and no other in\n%s", head, drawn)
		}
	}
}

func TestInASCIIOnlyTheTrackIsHeavy(t *testing.T) {
	scene, _ := legScene(35, -10, 20, 40) // across Europe
	view := reference.Must(Fit(&scene, Framing{Size: TextSize}))
	const light = " .:'"
	bare := strings.Join(Cells(&Scene{NoGraticule: true, NoScale: true}, view, Look{ASCII: true}), "")
	if strings.Trim(bare, light) != "" || !strings.Contains(bare, ":::") {
		t.Errorf("the land is not drawn with %q alone: %s", light, bare)
	}
	if drawn := strings.Join(Cells(&scene, view, Look{ASCII: true}), "\n"); strings.Count(drawn, "*") < 30 {
		t.Errorf("no heavy track in\n%s", drawn)
	}
}

func TestAnEmptyWorldFillsItsChart(t *testing.T) {
	for _, size := range []Size{{70, 10}, {118, 24}, {70, 50}, {198, 48}} {
		view := reference.Must(Fit(&Scene{}, Framing{Size: size, Fill: true}))
		c := newCells(size, coloured)
		c.draw(&Scene{}, view)
		for i, dots := range c.areas[sea].patches {
			if dots.count() != dotsInACell {
				t.Fatalf("%v: cell %d is off the map", size, i)
			}
		}
	}
}

func TestManyNamesDoNotHideTheTrack(t *testing.T) {
	scene := Scene{NoLand: true}
	for i := range 30 {
		scene.Marks = append(scene.Marks, Mark{At: mercator.Position{Lat: mercator.Degrees(i), Lon: mercator.Degrees(i)}, Label: "Cape", Role: Name})
	}
	drawn := strings.Join(Cells(&scene, reference.Must(Fit(&scene, Framing{Size: TextSize})), Look{}), "\n")
	if names := strings.Count(drawn, "Cape"); names < 3 || names > 6 {
		t.Errorf("%d names in\n%s", names, drawn)
	}
}
