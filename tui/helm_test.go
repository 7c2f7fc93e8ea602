package tui

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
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

// inCurrent opens a voyage with a current and a deviation on each leg, with B selected.
func inCurrent(t *testing.T) driver {
	t.Chdir(t.TempDir())
	const text = `name,lat,lon,speed,set,drift,dev,var
A,30,-40,,,,,
B,31,-40,5,90,3,2E,7W
C,32,-40,5,270,3,1W,7W
`
	reference.Must(0, os.WriteFile("current.csv", []byte(text), 0o600))
	return start(t, Config{File: "current.csv", Earth: "sphere"}, 160, 36).selects(1)
}

func TestEditsKeepTheCurrentAndSayWhatTheyDrop(t *testing.T) {
	for _, c := range []struct{ name, keys, says, want string }{
		{"rename", "r X enter", "steer 328.1°C", "90 dev, 270 dev"},
		{"insert", "i 30.5,-40.1 enter", "deviation of a changed leg", "90, 90, 270 dev"},
		{"delete", "d", "its leg's current", "270"},
		{"reverse", "R", "deviation", "270, 90"},
		{"undo", "d u", "steer 328.1°C", "90 dev, 270 dev"},
	} {
		t.Run(c.name, func(t *testing.T) {
			d := inCurrent(t).press(strings.Fields(c.keys)...).shows(c.says)
			var legs []string
			for _, w := range d.voyage.Waypoints[1:] {
				has := w.Conditions()
				legs = append(legs, fmt.Sprint(float64(has.Current.Direction))+ifKnown(has.Deviation.Given, " dev"))
			}
			if got := strings.Join(legs, ", "); got != c.want {
				t.Errorf("the legs have %s, want %s", got, c.want)
			}
		})
	}
}
