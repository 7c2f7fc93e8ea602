package voyage

import (
	"math"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func solvedOnSphere(t *testing.T, v Voyage) *Plan {
	t.Helper()
	p, err := Solve(v, loxodrome.New(mercator.Sphere(), loxodrome.Exact))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func inCurrent(w Waypoint, set mercator.Degrees, drift notation.Knots) Waypoint {
	w.SetConditions(Conditions{Current: steering.Vector{Direction: set, Speed: drift}})
	return w
}

func TestATimeIsMetThroughDifferentCurrents(t *testing.T) {
	start := time.Date(2027, 6, 5, 0, 0, 0, 0, time.UTC)
	end := inCurrent(Waypoint{Position: mercator.Position{Lat: 2}}, 0, 1)
	end.Edit(func(d *Details) { d.ETA = start.Add(25 * time.Hour) }) // at 5 kn: 60 miles at 4, and 60 at 6
	p := solvedOnSphere(t, Voyage{Departure: start, Waypoints: []Waypoint{{}, inCurrent(Waypoint{Position: mercator.Position{Lat: 1}}, 90, 3), end}})
	for leg, sog := range []float64{4, 6} {
		if math.Abs(float64(p.Speed(leg))-5) > 1e-9 || math.Abs(float64(p.GroundSpeed(leg))-sog) > 1e-9 {
			t.Errorf("leg %d: %v kn make %v", leg, p.Speed(leg), p.GroundSpeed(leg))
		}
	}
}

func TestAGreatCircleInACurrentTakesAsLongAsItsChords(t *testing.T) {
	end := inCurrent(Waypoint{Position: mercator.Position{Lat: 50, Lon: 90}, Sailing: GreatCircle, Speed: 6}, 20, 2)
	p := solvedOnSphere(t, Voyage{Waypoints: []Waypoint{{Position: mercator.Position{Lat: 40}}, end}})
	chords, err := p.cut(Cut{Miles: 5})
	if err != nil {
		t.Fatal(err)
	}
	whole, _ := p.Elapsed(1)
	pieces, _ := chords.Elapsed(len(chords.Legs))
	if math.Abs(whole.Hours()/pieces.Hours()-1) > 1e-4 {
		t.Errorf("%v whole, %v in pieces", whole, pieces)
	}
}

func TestALogKeepsItsHoursAgainstAnyCurrent(t *testing.T) {
	for name, c := range map[string]struct {
		speed, drift notation.Knots
		miles        float64 // to the north, in four hours
	}{"ahead": {5, 3, 8}, "held": {3, 3, 0}, "carried back": {2, 3, -4}, "adrift": {0, 3, -12}, "stopped": {0, 0, 0}} {
		by := &Reckoning{Logged: Logged{Timed: true, Hours: 4, Stopped: c.speed == 0}}
		by.Problem.Given = notation.GivenBy(notation.Course, notation.Dist)
		row := inCurrent(Waypoint{By: by, Speed: c.speed}, 180, c.drift)
		p := solvedOnSphere(t, Voyage{Waypoints: []Waypoint{{}, row}})
		hours := p.hours(0) + p.Waypoints[1].Stay.Hours()
		if north := 60 * float64(p.Waypoints[1].Lat); math.Abs(north-c.miles) > 1e-9 || math.Abs(hours-4) > 1e-9 {
			t.Errorf("%s: %v miles in %v hours", name, north, hours)
		}
	}
}

func TestAnEditKeepsTheCurrentAndForgetsTheDeviation(t *testing.T) {
	current := steering.Vector{Direction: 90, Speed: 1}
	end := Waypoint{Position: mercator.Position{Lat: 2}}
	end.SetConditions(Conditions{Current: current, Deviation: Correction{3, true}})
	v := Voyage{Waypoints: []Waypoint{{}, end}}.Inserted(1, Waypoint{Position: mercator.Position{Lat: 1, Lon: 1}})
	for i := 1; i <= 2; i++ {
		if got := v.Waypoints[i].Conditions(); got != (Conditions{Current: current}) {
			t.Errorf("waypoint %d has %v", i, got)
		}
	}
}
