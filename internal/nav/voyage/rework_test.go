package voyage

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

func TestWhatBelongsToALegGoesWithIt(t *testing.T) {
	v := northward(false)
	v.Waypoints[1].Edit(func(d *Details) {
		d.Note, d.LegNote, d.LegRider = "here", "first leg", Facts{{Name: PortLimit, Value: "0.1", Unit: "NM", Safety: true}}
	})
	describe := func(v Voyage) (text string) {
		for i := range v.Waypoints {
			d := v.Waypoints[i].Details()
			text += fmt.Sprintf("%s,%s,%v;", d.Note, d.LegNote, SafetyOf(d.LegRider))
		}
		return text
	}
	const none, leg = ",,[];", "first leg,[XTD port 0.1 NM];"
	for name, c := range map[string]struct {
		v    Voyage
		want string
	}{
		"reversed": {onSphere(Options{Reverse: true}, v).Voyage, none + none + "here,,[];,first leg,[XTD starboard 0.1 NM];"},
		"inserted": {v.Inserted(1, Waypoint{}), none + "," + leg + "here," + leg + none + none},
		"swapped":  {v.Swapped(1), none + "," + leg + "here,,[];" + none},
		"thinned":  {onSphere(Options{Thin: 1}, v).Voyage, none + "here," + leg + none},
	} {
		if got := describe(c.v); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestMarksLieOnTheirLegs(t *testing.T) {
	longWay := through(Rhumb, 0, 10, 0, 20)
	longWay.Waypoints[1].Turns = -1
	for _, c := range []struct {
		every string
		v     Voyage
		want  string
	}{
		{"10deg", through(Rhumb, -35, 175, -35, -165), "180° -35.0 180.0|170°W -35.0 -170.0"},
		{"30deg", through(GreatCircle, 45, -45, 45, 45), "30°W 50.8 -30.0|0° 54.7 0.0|30°E 50.8 30.0"}, // tan φ = √2 cos λ
		{"240NM", through(Rhumb, 30, -40, 40, -40), "WP 1 +240 NM 34.0 -40.0|WP 1 +480 NM 38.0 -40.0"},
		{"24h", through(Rhumb, 30, -40, 40, -40), "WP 1 +24 h 34.0 -40.0|WP 1 +48 h 38.0 -40.0"},
		{"12000NM", longWay, "WP 1 +12000 NM 0.0 170.0"},
		{"10deg", through(Rhumb, 0, 5, 0, 15, 0, 5), "10°E 0.0 10.0|10°E (2) 0.0 10.0"},
	} {
		p := onSphere(Options{Speed: 10, Every: reference.Must(ParseEvery(c.every))}, c.v)
		var marks []string
		for _, w := range p.Waypoints {
			if w.Name != "" {
				marks = append(marks, fmt.Sprintf("%s %s %s", w.Name, notation.Fixed(w.Lat, 1), notation.Fixed(w.Lon, 1)))
			}
		}
		if got := strings.Join(marks, "|"); got != c.want {
			t.Errorf("every %s: %s, want %s", c.every, got, c.want)
		}
		reference.Near(t, "distance", p.Distance, float64(onSphere(Options{}, c.v).Distance), 1e-6)
	}
}

func FuzzParseEvery(f *testing.F) {
	for _, seed := range []string{"10deg", "300NM", "24h", "1d", "0h", "1:30"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if e, err := ParseEvery(text); err == nil && e.Degrees < 0.01 && e.Miles < 0.5 && e.Time < time.Minute {
			t.Errorf("%q is a step of %v", text, e)
		}
	})
}

// Near the equator a mile is a minute either way, so that plane geometry is the judge. Trying every chain gives the fewest.
func TestThinningKeepsTheFewestWaypointsWithinTheDistance(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 300 {
		var v Voyage
		at, heading := r2.Point{}, 0.0
		var points []r2.Point
		for i := range 25 {
			heading += random.NormFloat64() * 0.8
			at = at.Add(r2.Point{X: math.Sin(heading), Y: math.Cos(heading)}.Mul(random.Float64()))
			points = append(points, at)
			v.Waypoints = append(v.Waypoints, Waypoint{Line: int32(i), Position: mercator.Position{Lat: mercator.Degrees(at.Y / 60), Lon: mercator.Degrees(at.X/60 - 20)}})
		}
		within := func(from, to int, miles float64) bool {
			leg := points[to].Sub(points[from])
			return !slices.ContainsFunc(points[from:to], func(p r2.Point) bool {
				share := min(max(p.Sub(points[from]).Dot(leg)/leg.Dot(leg), 0), 1)
				return p.Sub(points[from].Add(leg.Mul(share))).Norm() > miles
			})
		}
		kept := onSphere(Options{Thin: 0.5}, v).Waypoints
		for i := range kept[1:] {
			if !within(int(kept[i].Line), int(kept[i+1].Line), 0.5) {
				t.Fatalf("the leg from point %d to %d strays: %v", kept[i].Line, kept[i+1].Line, points)
			}
		}
		fewest := slices.Repeat([]int{99}, len(points))
		fewest[0] = 1
		for to := range points {
			for from := range to {
				if within(from, to, 0.49) { // a hundredth is spent on the figure of the Earth
					fewest[to] = min(fewest[to], fewest[from]+1)
				}
			}
		}
		if len(kept) > fewest[len(points)-1] {
			t.Fatalf("%d waypoints are kept, and %d would do: %v", len(kept), fewest[len(points)-1], points)
		}
	}
}

func BenchmarkThin(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	var v Voyage
	for i := range 100_000 {
		x := float64(i)
		v.Waypoints = append(v.Waypoints, Waypoint{Position: mercator.Position{
			Lat: mercator.Degrees(x*1e-4 + random.Float64()*1e-3), Lon: mercator.Degrees(0.1*math.Sin(x/3000) - 30),
		}})
	}
	for b.Loop() {
		onSphere(Options{Thin: 0.1}, v)
	}
}

// Along 35°S the variation runs from 40°W in the west of the Indian Ocean to 4°W off Cape Leeuwin.
func TestALongLegSaysHowItsMagneticCourseChanges(t *testing.T) {
	warning := onSphere(Options{Depart: midnight}, through(Rhumb, -35.5, 20, -35.5, 114)).Findings().Warning()
	if !regexp.MustCompile(`magnetic courses from 09[3-5]° to 1(29|3[01])°.*--every`).MatchString(warning) {
		t.Error(warning)
	}
}

func TestNamesForAPlotterAreUnique(t *testing.T) {
	v := Voyage{Waypoints: []Waypoint{{Name: "Horta"}, {}, {Name: "WP 2"}, {Name: "HORTA"}}}
	if got := strings.Join(v.PlotterNames(false), "|"); got != "Horta|WP 2 (2)|WP 2|HORTA (2)" {
		t.Error(got)
	}
	if got := strings.Join(v.PlotterNames(true), "|"); got != "Horta|WP 2 (2)|WP 2|HORTA" {
		t.Error(got)
	}
}
