package chart

import (
	"slices"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

func TestSelectingAWaypointBringsOutTheLegThatArrivesThere(t *testing.T) {
	v := voyage.Voyage{Waypoints: []voyage.Waypoint{
		{Name: "A", Position: mercator.Position{Lat: 30, Lon: -40}},
		{Name: "B", Position: mercator.Position{Lat: 40, Lon: -40}},
		{Name: "C", Position: mercator.Position{Lat: 40, Lon: 2}},
	}}
	plan := reference.Must(voyage.Solve(v, solver))
	// The first leg is a meridian at sea. The second has a shorter great circle, and crosses Iberia.
	for i, want := range []struct {
		roles []Role
		land  bool
	}{{nil, false}, {[]Role{Selected}, false}, {[]Role{Comparison, Selected}, true}} {
		over := Passage(plan).Selecting(plan, i).Over
		w := v.Waypoints[i]
		if mark := over.Marks[0]; mark.At != w.Position || mark.Label != w.Name {
			t.Errorf("%s: the mark is %+v", w.Name, mark)
		}
		var roles []Role
		for _, line := range over.Lines {
			roles = append(roles, line.Role)
			if line.From != v.Waypoints[i-1].Position || line.To != w.Position {
				t.Errorf("%s: a line runs from %v to %v", w.Name, line.From, line.To)
			}
		}
		land := slices.ContainsFunc(over.Marks, func(m Mark) bool { return m.Symbol == Hazard })
		if !slices.Equal(roles, want.roles) || land != want.land {
			t.Errorf("%s: roles %v and land %v, want %+v", w.Name, roles, land, want)
		}
	}
}
