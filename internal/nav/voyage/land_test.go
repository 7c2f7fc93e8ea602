package voyage

import (
	"slices"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// These tests lie off the Nullarbor cliffs, which at 130°30′E run east and west along 31°35′S.
var berth = Waypoint{Position: mercator.Position{Lat: -31.555, Lon: 130.5}} // 2 NM inland

func southOfBerth(miles mercator.Degrees) Waypoint {
	w := berth
	w.Lat -= miles / 60
	return w
}

func TestLandIsExcusedOnlyInPort(t *testing.T) {
	offing := southOfBerth(30)
	call := berth
	call.Stay = time.Hour
	at := func(lat, lon mercator.Degrees) Waypoint {
		return Waypoint{Position: mercator.Position{Lat: lat, Lon: lon}}
	}
	for _, c := range []struct {
		name     string
		route    []Waypoint
		overLand []int // the legs
	}{
		{"leaving a berth", []Waypoint{berth, offing}, nil},
		{"arriving at a berth", []Waypoint{offing, berth}, nil},
		{"a stay at a berth", []Waypoint{offing, call, offing}, nil},
		{"the same place without a stay", []Waypoint{offing, berth, offing}, []int{0, 1}},
		{"9 NM after the start", []Waypoint{southOfBerth(9), berth, offing}, nil},
		{"11 NM after the start", []Waypoint{southOfBerth(11), berth, offing}, []int{0, 1}},
		{"9 NM before the end", []Waypoint{offing, berth, southOfBerth(9)}, nil},
		{"11 NM before the end", []Waypoint{offing, berth, southOfBerth(11)}, []int{0, 1}},
		{"a berth 4 NM inland", []Waypoint{southOfBerth(-2), offing}, []int{0}},
		{"slanting out to sea over 4 NM of land", []Waypoint{berth, at(-31.6, 130.4)}, nil},
		{"slanting out to sea over 9 NM of land", []Waypoint{berth, at(-31.6, 130.2)}, []int{0}},
	} {
		p := onSphere(Options{}, Voyage{Waypoints: c.route})
		var overLand []int
		for leg := range p.Legs {
			if p.Land(leg) != nil {
				overLand = append(overLand, leg)
			}
		}
		if !slices.Equal(overLand, c.overLand) {
			t.Errorf("%s: the legs over land are %v, want %v", c.name, overLand, c.overLand)
		}
	}
}

// The track runs north in steps of 0.1′ and passes the cliffs, at 31°35′S, about 5,000 legs on.
func TestADenseTrackMeetsLandWhereTheShoreIs(t *testing.T) {
	var v Voyage
	for step := range 5400 {
		v.Waypoints = append(v.Waypoints, Waypoint{Position: mercator.Position{Lat: -40 + mercator.Degrees(step)/600, Lon: 130.5}})
	}
	p := onSphere(Options{}, v)
	reference.Near(t, "distance", p.Distance, 539.9, 1e-6)
	first := 0
	for first < len(p.Legs) && p.Land(first) == nil {
		first++
	}
	reference.Near(t, "latitude of the first leg over land", p.Waypoints[first].Lat, -31-35.0/60, 1.0/60)
}
