package chart

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func TestAFigureFillsItsSizeAndCreditsOnlyLandThatItDraws(t *testing.T) {
	for _, noLand := range []bool{false, true} {
		figure := OfWorld(phrase.English)
		figure.NoLand = noLand
		drawn := textOf(t, figure, Framing{}, Look{ASCII: true})
		rows := strings.Split(strings.TrimSuffix(drawn, "\n"), "\n")
		if len(rows) != 30 || slices.ContainsFunc(rows, func(row string) bool { return len(row) != 120 }) {
			t.Errorf("not 120x30:\n%s", drawn)
		}
		if strings.Contains(drawn, "(c) OpenStreetMap") == noLand || strings.Contains(drawn, ":::") == noLand {
			t.Errorf("without land %v:\n%s", noLand, drawn)
		}
		shows(t, drawn, "+ The world -", " NM at 0 ")
	}
}

func TestAFigureSaysWhatItsMapLeavesOut(t *testing.T) {
	figure := OfAnswer(answerTo(t, overIberia, "", ""), 0, phrase.English)
	// A gnomonic chart ends 70° from its centre. From 40°N 60°E the ends lie 71° and 44° away.
	for lon, want := range map[mercator.Degrees]int{0: 0, 60: 1} {
		_, losses, err := figure.SVG(Framing{Size: PageSize, Kind: projection.Gnomonic, Center: &mercator.Position{Lat: 40, Lon: lon}})
		if len(reference.Must(losses, err)) != want {
			t.Fatalf("about %v°E: %v", lon, losses)
		}
		for _, loss := range losses {
			shows(t, loss.Text(phrase.English), "leaves out 1 waypoint")
		}
	}
}

// 3° north in 300 NM is the triangle 3, 4, 5: the courses are 053.1° and 306.9°.
func TestTheChosenSolutionIsTheTrack(t *testing.T) {
	a := answerTo(t, loxodrome.Problem{Given: loxodrome.GivenDLatDistance, From: mercator.Position{Lon: -30}, DLat: 3, Distance: 300}, "", "")
	figure := OfAnswer(a, 1, phrase.English)
	if east, west := figure.Lines[0], figure.Lines[1]; east.Role != Alternative || west.Role != Track || west.DLon > 0 {
		t.Errorf("lines %+v", figure.Lines)
	}
	shows(t, textOf(t, figure, Framing{}, Look{}), "306.9° · 300.0 NM", "2 Arrival", "○ 1")

	figure.Scene, figure.Title = figure.Faded(), ""
	if drawn := textOf(t, figure, Framing{}, Look{}); strings.Contains(drawn, "306.9°") {
		t.Errorf("a faded line keeps its course:\n%s", drawn)
	}

	triangles := reference.Must(OfTriangles(a, 0, projection.Mercator, phrase.English))
	shows(t, textOf(t, triangles, Framing{}, Look{}), "Problem 3", "C 053.1°", "D 300.0 NM", "Δφ 180.0′N")
	if _, err := OfTriangles(a, 0, projection.Bonne, phrase.English); err == nil {
		t.Error("Bonne's net shows the triangles")
	}
}

// On 60°N a degree of longitude is 30 NM.
func TestTheScaleBarIsAsLongAsItSays(t *testing.T) {
	scene, leg := legScene(60, -30, 0, 1)
	view := reference.Must(Fit(&scene, Framing{Size: PageSize}))
	from, _ := view.locate(leg.From)
	to, _ := view.locate(leg.To)
	bar := regexp.MustCompile(`v1.4h([\d.]+)v-1.4.*\n.*>(\d+) NM<`).FindStringSubmatch(string(SVG(&scene, view, Print{})))
	dots := reference.Must(strconv.ParseFloat(bar[1], 64))
	reference.Near(t, "miles", 30*dots/(to.X-from.X), reference.Must(strconv.ParseFloat(bar[2], 64)), 0.01)
}

func TestSizesAreReadWithinTheirLimits(t *testing.T) {
	for text, want := range map[string]Size{"80x24": {80, 24}, "20X8": {20, 8}, "1000×500": {1000, 500}} {
		if got, err := ParseSize(text); got != want || err != nil {
			t.Errorf("%s: %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "80", "19x8", "20x7", "1001x24", "80x501", "80x24x3"} {
		if _, err := ParseSize(text); err == nil {
			t.Errorf("%q is a size", text)
		}
	}
}

func TestAChartOnScreenLeavesRoomForThePromptAndTheSolution(t *testing.T) {
	for _, c := range []struct{ got, want Size }{
		{ScreenSize(100, 40, false), Size{100, 38}}, {ScreenSize(100, 40, true), Size{100, 26}},
		{ScreenSize(80, 24, true), Size{80, 16}}, {ScreenSize(5, 5, false), Size{20, 8}},
	} {
		if c.got != c.want {
			t.Errorf("got %v, want %v", c.got, c.want)
		}
	}
}

func FuzzParseSize(f *testing.F) {
	f.Add("80x24")
	f.Fuzz(func(t *testing.T, text string) {
		size, err := ParseSize(text)
		if err == nil && (size.Cols < 20 || size.Cols > 1000 || size.Rows < 8 || size.Rows > 500) {
			t.Errorf("%q gives %v", text, size)
		}
	})
}
