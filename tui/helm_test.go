package tui

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func TestTheSelectedLegSaysWhatToSteerInACurrent(t *testing.T) {
	end := voyage.Waypoint{Position: mercator.Position{Lat: 1}, Speed: 5}
	end.SetConditions(voyage.Conditions{
		Current:   steering.Vector{Direction: 90, Speed: 3},
		Deviation: voyage.Correction{Angle: 2, Given: true}, Variation: voyage.Correction{Angle: -7, Given: true},
	})
	p, err := voyage.Solve(voyage.Voyage{Waypoints: []voyage.Waypoint{{}, end}}, loxodrome.New(mercator.Sphere(), loxodrome.Exact))
	if err != nil {
		t.Fatal(err)
	}
	if facts := legFacts(p, 0); !strings.HasPrefix(facts, "steer 328.1°C, heading 323.1°T, SOG 4.0 kn") {
		t.Errorf("got %q", facts)
	}
}
