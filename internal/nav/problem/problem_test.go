package problem

import (
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func at(lat, lon loxodrome.Degrees) loxodrome.Position { return loxodrome.Position{Lat: lat, Lon: lon} }

func between(from, to loxodrome.Position) loxodrome.Problem {
	return loxodrome.Problem{Given: loxodrome.GivenArrival, From: from, To: to}
}

func solved(t *testing.T, method loxodrome.Method, p loxodrome.Problem) Answer {
	t.Helper()
	a := Answer{Solver: loxodrome.New(mercator.Sphere(), method), Problem: p}
	if err := a.Solve(); err != nil {
		t.Fatal(err)
	}
	return a
}

func TestCautions(t *testing.T) {
	differences := func(dlat, dlon loxodrome.Degrees) loxodrome.Problem {
		return loxodrome.Problem{Given: loxodrome.GivenDLatDLon, From: at(60, 0), DLat: dlat, DLon: dlon}
	}
	for _, c := range []struct {
		method  loxodrome.Method
		problem loxodrome.Problem
		kind    finding.Kind // none if nothing is to be said
		english string
		german  string
	}{
		{loxodrome.Table, between(at(10, 0), at(20, 180)), finding.Track, "the ends are 180° apart", "die Orte liegen 180°"},
		{loxodrome.MidLatitude, between(at(-1, 0), at(1, 0)), finding.Method, "across the equator", "über den Äquator"},
		{loxodrome.Table, differences(-90.5, 1), finding.Guess, "Δφ is 90.5 degrees; minutes are written 90.5'", "Δφ beträgt 90,5 Grad"},
		{loxodrome.Table, differences(1, -181), finding.Guess, "Δλ is 181 degrees", "Δλ beträgt 181 Grad"},
		{problem: differences(-90, 180)},
		{problem: between(at(90, 0), at(-90, 180))},
		{problem: between(at(10, 0), at(20, 179))},
	} {
		a := solved(t, c.method, c.problem)
		got := Cautions(a.Solver, a.Problem, a.Legs[0])
		if c.kind == "" {
			if len(got) != 0 {
				t.Errorf("%v: %v, want nothing", c.problem, got)
			}
			continue
		}
		if len(got) != 1 || got[0].Kind != c.kind || got[0].Severity != finding.Warning ||
			!strings.Contains(got[0].Error(), c.english) || !strings.Contains(got[0].Text(phrase.German), c.german) {
			t.Errorf("%v: %v, want one warning with %q and %q", c.problem, got, c.english, c.german)
		}
	}
}

// From 100 miles off Portugal, the eastern solution runs into Iberia and the western into the Atlantic.
func TestLandIsFoundForTheSolutionThatCrossesIt(t *testing.T) {
	a := solved(t, loxodrome.Table, loxodrome.Problem{Given: loxodrome.GivenDLatDistance, From: at(40, -11), DLat: 0.5, Distance: 300})
	if got := a.FindingsOf(1); got != nil {
		t.Errorf("the western solution has %v", got)
	}
	got := a.Findings()
	if len(got) != 1 || got[0].Kind != finding.Land || !strings.HasPrefix(got[0].Error(), "solution 1 crosses land near 40°") {
		t.Errorf("got %v", got)
	}
}

func TestWhatHoldsForAllSolutionsIsSaidOnce(t *testing.T) {
	a := solved(t, loxodrome.MidLatitude, loxodrome.Problem{Given: loxodrome.GivenDLatDistance, From: at(30, -40), DLat: 1, Distance: 700})
	if got := a.Findings(); len(a.Legs) != 2 || len(got) != 1 || got[0].Kind != finding.Method {
		t.Errorf("%d solutions have %v", len(a.Legs), got)
	}
}

// Along a parallel of the sphere the rhumb line is Δλ·cos φ, and the great circle 2·asin(cos φ·sin Δλ/2).
func TestASavingMattersFromAMileAndAThousandth(t *testing.T) {
	for _, c := range []struct {
		lat, dlon loxodrome.Degrees
		saving    float64
		matters   bool
	}{{60, 90, 215.4, true}, {60, 14, 0.8, false}, {3, 90, 2.0, false}} {
		a := solved(t, loxodrome.Table, between(at(c.lat, 0), at(c.lat, c.dlon)))
		saving, matters := Saving(a.Solver, a.Legs[0])
		reference.Near(t, "saving", saving, c.saving, 0.05)
		if matters != c.matters {
			t.Errorf("%v: matters is %v", c, matters)
		}
	}
}

func TestTheNearestCourseMayLieAcrossNorth(t *testing.T) {
	legs := []loxodrome.Leg{{Course: 40}, {Course: 180}, {Course: 350}}
	for course, want := range map[loxodrome.Degrees]int{5: 2, 20: 0, 250: 1} {
		if got := Nearest(legs, course); got != want {
			t.Errorf("%v°: leg %d, want %d", course, got, want)
		}
	}
}

// 300′ of latitude in 600 miles is 60° from the meridian, where a minute is a mile.
func TestModelsAreComparedOnTheChosenSolution(t *testing.T) {
	a := solved(t, loxodrome.Table, loxodrome.Problem{Given: loxodrome.GivenDLatDistance, From: at(40, -40), DLat: 5, Distance: 600})
	for chosen, want := range []string{"060.0°", "300.0°"} {
		if all := a.Compare(chosen); len(all) != 3 || all[0].Found[1] != want || all[1].Found[1] != want {
			t.Errorf("solution %d: %v, want %s", chosen+1, all, want)
		}
	}
	// At 80° a minute of WGS 84's meridian is longer than a mile.
	a = solved(t, loxodrome.Table, loxodrome.Problem{Given: loxodrome.GivenDLatDistance, From: at(80, 0), DLat: 1, Distance: 60})
	if got := a.Compare(0)[2].Found; got != [2]string{"no", "solution"} {
		t.Errorf("the exact method finds %v", got)
	}
}

func TestOnlyEndsWithANameAreNamed(t *testing.T) {
	named := Answer{To: ports.Place{Name: "Horta"}}.Named()
	if !slices.EqualFunc(named, []string{"Horta"}, func(p ports.Place, name string) bool { return p.Name == name }) {
		t.Errorf("got %v", named)
	}
}
