package chart

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var solver = loxodrome.New(nil, loxodrome.Exact)

func legScene(lat, lon, dlat, dlon mercator.Degrees) (Scene, loxodrome.Leg) {
	leg := reference.Must(solver.DLatDLon(mercator.Position{Lat: lat, Lon: lon}, dlat, dlon))
	return solutions(solver, []loxodrome.Leg{leg}, 0, "A", "東京 <b>"), leg
}

// tracks are hard to fit: across 180°, a mile, a spiral, to a pole, and no length.
var tracks = [][4]mercator.Degrees{{35, 141, 2.7, 96}, {50.1, -5, 0.01, 0.02}, {10, 0, 75, 800}, {60, 5, 30, 0}, {0, 0, 0, 0}, {-60, -70, -15, 170}}

func TestTheLinesAngleOnScreenIsItsCourse(t *testing.T) {
	for _, d := range [][4]mercator.Degrees{tracks[0], tracks[1], tracks[5]} {
		scene, leg := legScene(d[0], d[1], d[2], d[3])
		v := reference.Must(Fit(&scene, Framing{Size: Size{80, 24}}))
		from, _ := v.locate(leg.From)
		to, _ := v.locate(leg.To)
		reference.NearAngle(t, "angle", degree.Bearing(to.X-from.X, from.Y-to.Y), float64(leg.Course), 1e-6)
	}
}

func TestEveryTrackFitsEveryProjectionInEveryLook(t *testing.T) {
	looks := []Look{{}, {ASCII: true}, {Palette: NewPalette(colorprofile.TrueColor, true)}}
	for kind := range projection.Kind(len(projection.Names())) {
		for n, d := range tracks {
			scene, leg := legScene(d[0], d[1], d[2], d[3])
			scene.Tissot = true
			v, look := reference.Must(Fit(&scene, Framing{Size: Size{61, 17}, Kind: kind})), looks[(n+int(kind))%3]
			if _, _, shown := v.Cell(leg.From); !shown && kind != projection.Gnomonic {
				t.Errorf("%v, track %d: the start is off the chart", kind, n)
			}
			for _, row := range Cells(&scene, v, look) {
				if layout.Width(row) != 61 || look.ASCII && len(row) != 61 {
					t.Fatalf("%v, track %d: row %q", kind, n, row)
				}
			}
		}
	}
}

// An equal-area map of the world shows land on 29 % of its cells; a streak at the
// seam or round Antarctica would add to that.
func TestTheWorldHasItsShareOfLandOnEqualAreaNets(t *testing.T) {
	for _, kind := range []projection.Kind{projection.LambertCylindrical, projection.LambertConic, projection.Albers, projection.Bonne, projection.Werner} {
		for _, center := range []mercator.Position{{Lat: 40}, {Lat: -35, Lon: 180}, {Lat: 20, Lon: -97.3}} {
			v := reference.Must(Fit(&Scene{}, Framing{Size: Size{300, 100}, Kind: kind, Center: &center}))
			c := newCells(v.Size, Look{})
			c.draw(&Scene{}, v)
			var counts [land + 1]float64
			for role, a := range c.areas {
				for _, dots := range a.patches {
					counts[role] += float64(dots.count())
				}
			}
			reference.Near(t, fmt.Sprint(kind, center), counts[land]/counts[sea], 0.29, 0.01)
		}
	}
}

func TestZoomKeepsThePlaceUnderThePointer(t *testing.T) {
	scene, _ := legScene(35, 141, 2.7, 96)
	v := reference.Must(Fit(&scene, Framing{Size: Size{80, 24}}))
	before, _ := v.Position(70, 3)
	after, _ := v.Zoom(4, 70, 3).Pan(5, -2).Position(65, 5)
	reference.Near(t, "drift", math.Abs(float64(after.Lat-before.Lat))+math.Abs(float64(after.Lon-before.Lon)), 0, 1e-9)
}

func TestGoldenCharts(t *testing.T) {
	var text string
	for _, d := range tracks[:3] {
		scene, _ := legScene(d[0], d[1], d[2], d[3])
		text += layout.Join(Cells(&scene, reference.Must(Fit(&scene, Framing{Size: Size{78, 18}})), Look{ASCII: true})) + "\n"
	}
	_, leg := legScene(40, -20, 12, -25)
	scene, _ := Triangles(solver, loxodrome.GivenDLonDistance, leg)
	reference.Golden(t, "testdata/charts.txt", text+layout.Join(Cells(&scene, reference.Must(Fit(&scene, Framing{Size: Size{78, 22}})), Look{})))
}

func TestSVGIsWellFormedAndKeepsTextAsText(t *testing.T) {
	scene, _ := legScene(35, 141, 2.7, 96)
	drawn := SVG(&scene, reference.Must(Fit(&scene, Framing{Size: PageSize})), Print{Title: "a & \x1b"})
	var text strings.Builder
	for decoder := xml.NewDecoder(bytes.NewReader(drawn)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if data, ok := reference.Must(token, err).(xml.CharData); ok {
			text.Write(data)
		}
	}
	for _, want := range []string{"東京 <b>", "a & ", "180°", "40°N", "Not for navigation"} {
		if !strings.Contains(text.String(), want) {
			t.Errorf("no %q in the text", want)
		}
	}
}

// BenchmarkFrame draws 200×60 cells on the Norwegian coast, the most intricate, from the whole world down to a sound.
func BenchmarkFrame(b *testing.B) {
	look := Look{Palette: NewPalette(colorprofile.TrueColor, true)}
	for kind := range projection.Kind(len(projection.Names())) {
		for _, span := range []mercator.Degrees{200, 66, 30, 11, 5, 0.3} {
			scene, _ := legScene(62-min(span/8, 20), 10-span/2, min(span/4, 40), span)
			v := reference.Must(Fit(&scene, Framing{Size: Size{200, 60}, Kind: kind, World: span > 180}))
			b.Run(fmt.Sprintf("%v/%v", kind, span), func(b *testing.B) {
				for b.Loop() {
					Cells(&scene, v, look)
				}
			})
		}
	}
}

// A line that is cut into very many legs, which are drawn several at a time, covers the cells that it does whole.
func TestManyShortLegsAreDrawnAsTheirLine(t *testing.T) {
	at := func(share float64) mercator.Position {
		return mercator.Position{Lat: 40, Lon: mercator.Degrees(-60 + 40*share)}
	}
	whole, cut := Scene{NoLand: true, Lines: []Line{{From: at(0), To: at(1), DLon: 40, Role: Track}}}, Scene{NoLand: true}
	for i := 0.0; i < 4000; i++ {
		cut.Lines = append(cut.Lines, Line{From: at(i / 4000), To: at((i + 1) / 4000), DLon: 0.01, Role: Track})
	}
	view := reference.Must(Fit(&whole, Framing{Size: Size{Cols: 60, Rows: 15}}))
	if got, want := Cells(&cut, view, Look{}), Cells(&whole, view, Look{}); !slices.Equal(got, want) {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
