package voyage

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/mercator"
)

func shipAt(lat, lon mercator.Degrees) Options {
	return Options{At: &mercator.Position{Lat: lat, Lon: lon}}
}

func TestProgressOnEachLegAndPastEachWaypoint(t *testing.T) {
	eastThenNorth := through(Rhumb, 0, 179, 0, -179, 2, -179)
	for _, want := range []struct {
		lat, lon     mercator.Degrees
		leg          int
		along, cross float64
	}{
		{0.25, 180, 0, 60, -15},
		{-0.25, -179.5, 0, 90, 15},
		{0, -179, 1, 120, 0},
		{0, -178.5, 1, 120, 30},
		{1, -179, 1, 180, 0},
		{-1, 179, 0, 0, 60},
	} {
		got := onSphere(shipAt(want.lat, want.lon), eastThenNorth).Progress
		reference.Near(t, "leg", float64(got.Leg), float64(want.leg), 0)
		reference.Near(t, "along", got.Along, want.along, 1e-6)
		reference.Near(t, "cross", got.Cross, want.cross, 1e-6)
	}
}

// The vertex between 45°N 50°W and 45°N 30°W has tan φ = tan 45°/cos 10°.
func TestProgressOnAGreatCircle(t *testing.T) {
	p := onSphere(shipAt(45, -40), through(GreatCircle, 45, -50, 45, -30))
	vertex := math.Atan(1/math.Cos(math.Pi/18)) * 180 / math.Pi
	reference.Near(t, "cross", p.Progress.Cross, 60*(vertex-45), 1e-8)
	reference.Near(t, "along", p.Progress.Along, float64(p.Distance)/2, 1e-8)
	course := 90 - math.Atan(math.Sqrt(0.5)*math.Tan(math.Pi/36))*180/math.Pi // cot C = sin φ·tan ½Δλ
	reference.Near(t, "course", p.Progress.Next.Course, course, 1e-9)
}

func TestTheTimeToGoHoldsTheStays(t *testing.T) {
	v := through(Rhumb, 0, -30, 0, -28, 2, -28)
	v.Waypoints[1].Stay = 3 * time.Hour
	o := shipAt(0, -29)
	o.Speed, o.Depart = 10, time.Date(2027, 6, 5, 0, 0, 0, 0, time.UTC)
	got := onSphere(o, v).Progress
	reference.Near(t, "to go", got.ToGo, 180, 1e-9)
	reference.Near(t, "hours to go", got.HoursToGo, 6+3+12, 1e-9)
	reference.Near(t, "next ETA", got.NextETA.Sub(o.Depart).Hours(), 12, 1e-6)
	reference.Near(t, "ETA", got.ETA.Sub(o.Depart).Hours(), 27, 1e-6)
}

func TestAShipKeepsToTheLongWay(t *testing.T) {
	v := through(Rhumb, -60, 0, -60, -10)
	v.Waypoints[1].Turns = 1
	got := onSphere(shipAt(-60, 10), v).Progress
	reference.Near(t, "course", got.Next.Course, 90, 0)
	reference.Near(t, "to go", got.ToGo, 340*30, 1e-6)
}

func TestAShipOnAWayOutAndBackIsInDoubt(t *testing.T) {
	warnings := onSphere(shipAt(0.1, -29), through(Rhumb, 0, -30, 0, -28, 0, -30)).Findings().Words(finding.Warning)
	if !slices.ContainsFunc(warnings, func(w string) bool { return strings.Contains(w, "as near leg 2 as leg 1") }) {
		t.Errorf("warnings: %q", warnings)
	}
}

func TestOnlyAClosedVoyageOfRhumbLegsHasAnArea(t *testing.T) {
	const sphere = 21600 * 21600 / math.Pi
	round := through(Rhumb, 30, 0, 30, 0)
	round.Waypoints[1].Turns = -1
	area, _ := onSphere(Options{}, round).Area()
	reference.Near(t, "westward round 30°N", area, -sphere/4, 1e-6)

	for _, v := range []Voyage{through(Rhumb, 0, 0, 0, 1, 1, 1), through(GreatCircle, 0, 0, 0, 1, 1, 1, 0, 0)} {
		if area, known := onSphere(Options{}, v).Area(); known {
			t.Errorf("%v has the area %v", v.Waypoints, area)
		}
	}
}

// On the equator the waypoint bears 090°. 5 kn across 3 kn make 4 kn, heading up by asin 0.6.
func TestTheWayToTheWaypointIsSteeredOnItsOwnCourse(t *testing.T) {
	v := through(Rhumb, -1, -30, 0, -30)
	v.Waypoints[1].Speed = 5
	v.Waypoints[1].SetConditions(Conditions{
		Current: steering.Vector{Speed: 3}, Leeway: steering.Leeway{Angle: 4, Wind: 45},
		Deviation: Correction{2, true}, Variation: Correction{-7, true},
	})
	off := onSphere(shipAt(0, -30.2), v).Progress
	heading := 90 + math.Asin(0.6)*180/math.Pi - 4
	reference.Near(t, "speed", off.GroundSpeed, 4, 1e-9)
	reference.Near(t, "hours", off.HoursToNext, 3, 1e-9)
	reference.Near(t, "heading", off.Helm.Heading, heading, 1e-9)
	reference.Near(t, "compass, without the deviation of another heading", off.Helm.Compass, heading+7, 1e-9)
	reference.Near(t, "compass on the track", onSphere(shipAt(-0.5, -30), v).Progress.Helm.Compass, 4+7-2, 1e-9)

	v.Card, _ = steering.NewCard([]steering.Entry{{Compass: 0, Deviation: 3}, {Compass: 180, Deviation: 3}})
	reference.Near(t, "compass by the card", onSphere(shipAt(0, -30.2), v).Progress.Helm.Compass, heading+7-3, 1e-9)
}

// The plan reaches the lock at noon. From 12 NM abeam of the start, the way there is 20 NM in place of 16: an hour more.
func TestAShipOffTheTrackKeepsToFixedTimesOrIsWarned(t *testing.T) {
	at := func(hour, minute int) time.Time { return time.Date(2027, 6, 5, hour, minute, 0, 0, time.UTC) }
	for _, c := range []struct {
		lock    Details
		arrival time.Time
		warning string
	}{
		{Details{ETD: at(15, 0)}, at(19, 0), ""},
		{Details{ETD: at(12, 20)}, at(17, 0), "cannot be made: the ship is 40 min late"},
		{Details{ETA: at(12, 0)}, at(17, 0), "the ship is 1 h late"},
	} {
		v := through(Rhumb, 0, -30, 16.0/60, -30, 32.0/60, -30)
		v.Departure, v.Waypoints[1].Speed = at(8, 0), 4
		v.Waypoints[1].Edit(func(d *Details) { *d = c.lock })
		p := onSphere(shipAt(0, -30.2), v)
		reference.Near(t, "minutes off the arrival", p.Progress.ETA.Sub(c.arrival).Minutes(), 0, 0.1)
		warnings := strings.Join(p.Findings().Words(finding.Warning), "\n")
		if !strings.Contains(warnings, c.warning) || c.warning == "" && warnings != "" {
			t.Errorf("%+v warns %q, want %q", c.lock, warnings, c.warning)
		}
	}
}
