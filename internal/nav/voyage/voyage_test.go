package voyage

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func through(sailing Sailing, coordinates ...mercator.Degrees) (v Voyage) {
	for i := 0; i < len(coordinates); i += 2 {
		v.Waypoints = append(v.Waypoints, Waypoint{Position: mercator.Position{Lat: coordinates[i], Lon: coordinates[i+1]}, Sailing: sailing})
	}
	return v
}

func onSphere(o Options, v Voyage) *Plan {
	o.Models = &model.Choice{Typed: model.Model{Earth: "sphere"}}
	return reference.Must(o.Plan(v))
}

func TestArrivalGivesTheSpeedOrTheDeparture(t *testing.T) {
	noon := time.Date(2027, 1, 1, 12, 0, 0, 0, time.UTC)
	v := through(Rhumb, 10, -30, 11, -30, 12, -30) // 120 miles
	v.Waypoints[1].Stay = 2 * time.Hour
	reference.Near(t, "speed", onSphere(Options{Depart: noon.Add(-12 * time.Hour), Arrive: noon}, v).Speed(1), 12, 1e-9)
	if got := onSphere(Options{Speed: 20, Arrive: noon}, v).Departure; !got.Equal(noon.Add(-8 * time.Hour)) {
		t.Errorf("departure %v", got)
	}
}

// With both ends at φ and a limit at φv, each great circle has cos Δλ = tan φ/tan φv and cos d = sin φ/sin φv.
func TestCompositeSailingRunsAlongTheLimit(t *testing.T) {
	limit := mercator.Degrees(-45)
	p := onSphere(Options{Limit: &limit}, through(GreatCircle, -30, 10, -30, 150))
	dlon, arc := math.Acos(1/math.Sqrt(3))*180/math.Pi, 45*60.0
	reference.Near(t, "reach", p.Waypoints[1].Lon, 10+dlon, 1e-9)
	reference.Near(t, "course along the limit", p.Legs[1].Course, 90, 0)
	reference.Near(t, "distance", p.Distance, 2*arc+60*(140-2*dlon)/math.Sqrt2, 1e-6)
}

// A great circle with its vertex at φv, 180° has tan φ = tan φv·cos(λ − 180°); here tan φv = √2.
func TestCutsLieOnTheGreatCircle(t *testing.T) {
	for text, legs := range map[string]int{"20deg": 6, "1000NM": 4} {
		p := onSphere(Options{Cut: reference.Must(ParseCut(text))}, through(GreatCircle, 45, -135, 45, 135))
		if len(p.Legs) != legs || p.Legs[0].Arc != nil {
			t.Errorf("%s: %d legs", text, len(p.Legs))
		}
		for _, w := range p.Waypoints {
			reference.Near(t, text, math.Tan(float64(w.Lat)*math.Pi/180), -math.Sqrt2*math.Cos(float64(w.Lon)*math.Pi/180), 1e-9)
		}
	}
}

func TestReversingKeepsEachLeg(t *testing.T) {
	v := through(Rhumb, 0, 0, 10, 180, 20, 100, 30, 50)
	v.Waypoints[2].Sailing, v.Waypoints[2].Speed, v.Waypoints[3].Turns, v.Waypoints[3].Speed = GreatCircle, 5, 1, 9
	there := onSphere(Options{}, v)
	back := onSphere(Options{Reverse: true}, there.Voyage)
	for i, leg := range back.Legs {
		reference.Near(t, "Δλ", leg.DLon, -float64(there.Legs[2-i].DLon), 1e-12)
		reference.Near(t, "distance", leg.Distance, float64(there.Legs[2-i].Distance), 1e-9)
	}
	if back.Speed(0) != 9 || back.Speed(1) != 5 {
		t.Errorf("speeds %v and %v", back.Speed(0), back.Speed(1))
	}
}

func TestPlansWarn(t *testing.T) {
	in := func(year int) Options { return Options{Depart: time.Date(year, 6, 1, 0, 0, 0, 0, time.UTC)} }
	for want, p := range map[string]*Plan{
		"crosses land near 50°": onSphere(in(2027), through(Rhumb, 50, -5, 51, -5)),
		"magnetic pole":         onSphere(in(2027), through(Rhumb, -60, 130, -64, 136)),
		"outside the years":     onSphere(in(2031), through(Rhumb, 30, -40, 31, -40)),
		"antipodes":             onSphere(in(2027), through(GreatCircle, 30, -40, -30, 140)),
	} {
		if got := p.Findings().Warning(); !strings.Contains(got, want) {
			t.Errorf("warnings %q, want %q", got, want)
		}
	}
}

func FuzzParseCut(f *testing.F) {
	f.Add("10deg")
	f.Add("300 NM")
	f.Fuzz(func(t *testing.T, text string) {
		if cut, err := ParseCut(text); err == nil && (cut.Degrees > 0) == (cut.Miles > 0) {
			t.Errorf("%q gives %+v", text, cut)
		}
	})
}

func TestALongTrackIsStillReckonedInTurn(t *testing.T) {
	var v Voyage
	for step := range 6001 {
		v.Waypoints = append(v.Waypoints, Waypoint{Position: mercator.Position{Lon: mercator.Degrees(step) / 600}})
	}
	north := loxodrome.Problem{Given: loxodrome.GivenCourseDistance, Distance: 60}
	v.Waypoints[6000] = Waypoint{By: &Reckoning{Problem: north}}
	p := onSphere(Options{}, v)
	reference.Near(t, "latitude", p.Waypoints[6000].Lat, 1, 1e-9)
	reference.Near(t, "distance", p.Distance, 599.9+60, 1e-6)
}
