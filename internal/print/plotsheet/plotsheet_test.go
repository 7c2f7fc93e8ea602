package plotsheet

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

func line(lat1, lon1, lat2, lon2 mercator.Degrees) chart.Line {
	return chart.Line{From: mercator.Position{Lat: lat1, Lon: lon1}, To: mercator.Position{Lat: lat2, Lon: lon2}}
}

// labelAt returns the millimetres along its scale at which a label is printed.
func labelAt(t *testing.T, svg, label string) float64 {
	t.Helper()
	match := regexp.MustCompile(`<text x="([\d.]+)"[^>]*>` + label + `<`).FindStringSubmatch(svg)
	if match == nil {
		t.Fatalf("no label %s in\n%s", label, regexp.MustCompile(`<[^>]*>`).ReplaceAllString(svg, " "))
	}
	at, _ := strconv.ParseFloat(match[1], 64)
	return at
}

// On the sphere the parts of 45° are 3029.94′ and those of 50° are 3474.47′.
func TestTheScalesAreMercatorsAcrossTheDateLine(t *testing.T) {
	scene := chart.Scene{Lines: []chart.Line{line(44, 172, 51, -172)}}
	svg := For(&scene, 200, r2.Point{X: 0.5, Y: 0.5}).SVG()
	minute := (labelAt(t, svg, "175°W") - labelAt(t, svg, "180°")) / 300
	parts := (labelAt(t, svg, "50°N") - labelAt(t, svg, "45°")) / minute
	if math.Abs(parts-444.53) > 0.2 {
		t.Errorf("from 45° to 50° are %.2f minutes of longitude, want 444.53", parts)
	}
}

func TestEveryPlotFitsItsSheetAndFillsMostOfIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	between := func(lo, hi float64) mercator.Degrees { return mercator.Degrees(lo + (hi-lo)*random.Float64()) }
	for range 500 {
		lat, lon, size := between(-60, 60), between(-180, 180), math.Pow(10, 2*random.Float64()-0.8)
		scene := chart.Scene{Lines: []chart.Line{line(lat, lon, lat+between(size/2, size), lon-between(size/2, size))}}
		s := For(&scene, 150, r2.Point{X: random.Float64(), Y: random.Float64()})
		across, up := s.axes()
		l := scene.Lines[0]
		x1, x2 := across.place(60*float64(l.From.Lon)), across.place(60*float64(l.To.Lon))
		y1, y2 := up.place(60*float64(l.From.Lat)), up.place(60*float64(l.To.Lat))
		if x2 < 7.9 || x1 > 162.1 || y2 < 7.9 || y1 > 142.1 || x1-x2 < 115 && y1-y2 < 100 {
			t.Fatalf("%v lies from %.0f, %.0f to %.0f, %.0f mm", l, x1, y1, x2, y2)
		}
	}
}

func TestASheetWithoutAPlaceIsInMilesAndMarksTheStart(t *testing.T) {
	twelveMilesEast := chart.Scene{NoGraticule: true, Lines: []chart.Line{line(0, 0, 0, 0.2)}}
	s := For(&twelveMilesEast, 90, r2.Point{})
	svg := s.SVG()
	if s.Mile() != 12.5 || labelAt(t, svg, "12")-labelAt(t, svg, "0") != 150 || !strings.Contains(svg, `<circle cx="8.00" cy="82.00"`) {
		t.Errorf("a mile has %v mm on\n%.2000s", s.Mile(), svg)
	}
	if caption := s.Caption(phrase.German); !strings.Contains(caption, "12,5 mm, geteilt in 0,1.") {
		t.Errorf("the caption is %s", caption)
	}
	if strings.Count(svg, "L") != 360 || !strings.Contains(svg, `rotate(90)">090<`) {
		t.Error("the rose does not have a mark for each degree, and 090 in the east")
	}
}
