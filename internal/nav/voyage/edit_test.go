package voyage

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// toEdit has three legs that differ in all that a leg has.
func toEdit() Voyage {
	return Voyage{Waypoints: []Waypoint{
		{Name: "A", Position: mercator.Position{Lat: 0, Lon: 10}},
		{Name: "B", Position: mercator.Position{Lat: 1, Lon: 20}, Speed: 5, Turns: 1, Stay: time.Hour},
		{Name: "C", Position: mercator.Position{Lat: 2, Lon: 30}, Speed: 7, Sailing: GreatCircle},
		{Name: "D", Position: mercator.Position{Lat: 3, Lon: 40}, Speed: 9, Turns: -1},
	}}
}

// outline writes each waypoint's name and latitude, and all that it has besides.
func outline(v Voyage) string {
	var rows []string
	for _, w := range v.Waypoints {
		row := fmt.Sprintf("%s%g", w.Name, w.Lat)
		if w.Speed != 0 {
			row += fmt.Sprintf(" %gkn", w.Speed)
		}
		if w.Sailing == GreatCircle {
			row += " GC"
		}
		if w.Turns != 0 {
			row += fmt.Sprintf(" %+d", w.Turns)
		}
		if w.Stay != 0 {
			row += " stay"
		}
		rows = append(rows, row)
	}
	return strings.Join(rows, ", ")
}

func TestEachEditGivesItsVoyageAndLeavesTheOldOne(t *testing.T) {
	const original = "A0, B1 5kn +1 stay, C2 7kn GC, D3 9kn -1"
	v := toEdit()
	x := Waypoint{Name: "X", Position: mercator.Position{Lat: 8}}
	fromD := loxodrome.Leg{From: v.Waypoints[3].Position, To: mercator.Position{Lat: 5, Lon: 50}, DLon: 370}
	fromElsewhere := loxodrome.Leg{From: mercator.Position{Lat: 4}, To: mercator.Position{Lat: 5}}
	for _, c := range []struct {
		name   string
		edited Voyage
		want   string
	}{
		{"changed", v.Changed(2, func(w *Waypoint) { w.Name = "Z" }), "A0, B1 5kn +1 stay, Z2 7kn GC, D3 9kn -1"},
		{"without speeds", v.WithoutSpeeds(), "A0, B1 +1 stay, C2 GC, D3 -1"},
		{"moved, the leg after", v.Moved(2, x.Position), "A0, B1 5kn +1 stay, C8 7kn GC, D3 9kn"},
		{"moved, the leg before", v.Moved(1, x.Position), "A0, B8 5kn stay, C2 7kn GC, D3 9kn -1"},
		{"moved nowhere", v.Moved(1, v.Waypoints[1].Position), original},
		{"inserted in a great circle", v.Inserted(2, x), "A0, B1 5kn +1 stay, X8 7kn GC, C2 7kn GC, D3 9kn -1"},
		{"inserted in the long way", v.Inserted(3, x), "A0, B1 5kn +1 stay, C2 7kn GC, X8 9kn, D3 9kn"},
		{"inserted first", v.Inserted(0, x), "X8 5kn, " + original},
		{"inserted last", v.Inserted(4, x), original + ", X8"},
		{"appended", v.Appended(x, x), original + ", X8, X8"},
		{"with a leg from the end", reference.Must(v.WithLeg(fromD, "P", "Q")), original + ", Q5 +1"},
		{"with a leg from elsewhere", reference.Must(v.WithLeg(fromElsewhere, "P", "Q")), original + ", P4, Q5"},
		{"with a first leg", reference.Must(Voyage{}.WithLeg(fromElsewhere, "P", "Q")), "P4, Q5"},
		{"to a rhumb line", v.WithOtherSailing(2), "A0, B1 5kn +1 stay, C2 7kn, D3 9kn -1"},
		{"to a great circle", v.WithOtherSailing(2).WithOtherSailing(2), original},
		{"without one", v.Without(2), "A0, B1 5kn +1 stay, D3 9kn"},
		{"without the last", v.Without(3), "A0, B1 5kn +1 stay, C2 7kn GC"},
		{"swapped", v.Swapped(1), "A0, C2 5kn, B1 7kn GC stay, D3 9kn"},
	} {
		if got := outline(c.edited); got != c.want {
			t.Errorf("%s: %s, want %s", c.name, got, c.want)
		}
	}
	if got := outline(v); got != original {
		t.Errorf("the old voyage has become %s", got)
	}
}
