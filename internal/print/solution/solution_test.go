package solution

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func text(t *testing.T, a problem.Answer, tradition working.Tradition, steps bool) string {
	t.Helper()
	a.Solver = loxodrome.New(mercator.Sphere(), loxodrome.Table)
	if err := a.Solve(); err != nil {
		t.Fatal(err)
	}
	return layout.Join(Lines(a, tradition, steps))
}

// 90° along the parallel of 60° are 5400′·cos 60°. The great circle is acos ¾, or 2484.6′,
// and sets out on atan(2/√3) = 49.1° from the meridian.
func TestAnArrivalInEnglishAndGerman(t *testing.T) {
	a := problem.Answer{
		Problem: loxodrome.Problem{
			Given: loxodrome.GivenArrival, From: loxodrome.Position{Lat: -60, Lon: 10}, To: loxodrome.Position{Lat: -60, Lon: -80},
		},
		To: ports.Place{Name: "Buoy 1.5", Country: "Chile"},
	}
	for tradition, want := range map[working.Tradition]string{
		working.Book: `Problem 4 · Δφ and Δλ given · Sphere · table

From      60°00.0′S 010°00.0′E
To        60°00.0′S 080°00.0′W  Buoy 1.5, Chile (approximate)
Δφ        0°00.0′N    0.0′N
Δλ        90°00.0′W   5400.0′W
Course    270.0°      N 90.0° W
Distance  2,700.0 NM

The great circle saves 215.4 NM; its initial course is 229.1°. See kurs plan.
`,
		working.DE: `Grundaufgabe 4 · Δφ und Δλ gegeben · Kugel · vergrößerte Breite

Von      60°00,0′S 010°00,0′E
Nach     60°00,0′S 080°00,0′W  Buoy 1.5, Chile (ungefähr)
Δφ       0°00,0′N    0,0′N
Δλ       90°00,0′W   5400,0′W
Kurs     270,0°      N 90,0° W
Distanz  2700,0 sm

Der Großkreis spart 215,4 sm; sein Anfangskurs ist 229,1°.
`,
	} {
		if got := text(t, a, tradition, false); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

// cos C = 1500/3000, to the east and to the west.
func TestEachSolutionHasItsNumberAndItsOwnWorking(t *testing.T) {
	a := problem.Answer{Problem: loxodrome.Problem{
		Given: loxodrome.GivenDLatDistance, From: loxodrome.Position{Lat: 30}, DLat: 25, Distance: 3000,
	}}
	whole := text(t, a, working.Book, true)
	first, second, _ := strings.Cut(whole, "Solution 2 of 2")
	if !strings.Contains(first, "Solution 1 of 2") || !strings.Contains(first, "Course = N 60.0° E = 060.0°") ||
		!strings.Contains(second, "Course = N 60.0° W = 300.0°") {
		t.Errorf("got\n%s", whole)
	}
	if strings.Contains(whole, "great circle") {
		t.Errorf("the great circle is offered, though no arrival is given:\n%s", whole)
	}
}

func TestALegOfNoLengthHasNoCourse(t *testing.T) {
	got := text(t, problem.Answer{Problem: loxodrome.Problem{Given: loxodrome.GivenArrival}}, working.Book, false)
	if !strings.HasSuffix(got, "Course    none\nDistance  0.0 NM\n") {
		t.Errorf("got\n%s", got)
	}
}

func TestManyTurnsOfLongitudeAreNotCut(t *testing.T) {
	a := problem.Answer{Problem: loxodrome.Problem{Given: loxodrome.GivenDLatDLon, DLon: 36000}}
	if got := text(t, a, working.Book, false); !strings.Contains(got, "36000°00.0′E 2160000.0′E") {
		t.Errorf("got\n%s", got)
	}
}
