package voyage

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

var midnight = time.Date(2027, 6, 1, 0, 0, 0, 0, time.UTC)

func atHour(hour float64) time.Time { return midnight.Add(duration(hour)) }

// northward has four waypoints in open water, 60 miles apart on the sphere. Each stop is
// "speed eta etd stay" with the times in hours after midnight, and a dash for what it lacks.
func northward(departs bool, stops ...string) Voyage {
	v := through(Rhumb, 30, -40, 31, -40, 32, -40, 33, -40)
	if departs {
		v.Departure = midnight
	}
	for i, stop := range stops {
		var x [4]float64
		for n, text := range strings.Fields(stop) {
			x[n], _ = strconv.ParseFloat(text, 64)
		}
		w := &v.Waypoints[i+1]
		w.Speed, w.Stay = notation.Knots(x[0]), duration(x[3])
		w.Edit(func(d *Details) {
			if x[1] != 0 {
				d.ETA = atHour(x[1])
			}
			if x[2] != 0 {
				d.ETD = atHour(x[2])
			}
		})
	}
	return v
}

// hoursOf lists the ETAs in hours after midnight.
func hoursOf(p *Plan) string {
	var hours []string
	for i := range p.Waypoints {
		text := "?"
		if eta, known := p.ETA(i); known {
			text = fmt.Sprint(eta.Round(time.Second).Sub(midnight).Hours())
		}
		hours = append(hours, text)
	}
	return strings.Join(hours, " ")
}

func TestFixedTimesAreSailed(t *testing.T) {
	recorded := northward(true, "- 6", "- 10", "- 22")
	recorded.Recorded = true
	for _, c := range []struct {
		name        string
		o           Options
		v           Voyage
		hours, says string
	}{
		{"a time to be met slows the leg without a speed", Options{}, northward(true, "10", "- 18"), "0 6 18 24", "needs 5.0 kn"},
		{"or needs more than is planned", Options{}, northward(true, "10", "- 9"), "0 6 9 15", "needs 20.0 kn, where 10.0 kn are planned"},
		{"with a stay on the way", Options{}, northward(true, "- - - 2", "- 14"), "0 6 14 20", "needs 10.0 kn"},
		{"typed speeds win", Options{}, northward(true, "10", "10 7"), "0 6 12 18", "5 h late; on time needs 17.1 kn"},
		{"also if they are early", Options{}, northward(true, "10", "10 13.5"), "0 6 12 18", "1 h 30 min early"},
		{"no speed will do", Options{}, northward(true, "10", "- 5"), "0 6 12 18", "at any speed: the ship is 7 h late"},
		{"it sets the departure", Options{}, northward(false, "10", "10", "10 24"), "6 12 18 24", "Departure needed"},
		{"the times before it may be unknown", Options{}, northward(false, "- 12", "10"), "? 12 18 24", ""},
		{"a departure on the way", Options{}, northward(true, "10 - 20"), "0 6 26 32", ""},
		{"that cannot be made", Options{}, northward(true, "10 - 1"), "0 6 12 18", "leaves 5 h late"},
		{"a stay may outlast it", Options{}, northward(true, "10 - 8 3"), "0 6 15 21", "leaves 1 h late"},
		{"later times count from it", Options{}, northward(true, "10 - 20", "- 23"), "0 6 23 29", "needs 20.0 kn"},
		{"an arrival after it", Options{Arrive: atHour(44)}, northward(true, "10 - 20", "10", "10"), "0 6 32 44", "needs 5.0 kn"},
		{"a track keeps its times", Options{}, recorded, "0 6 10 22", ""},
		{"they move with its departure", Options{Depart: atHour(1)}, recorded, "1 7 11 23", ""},
		{"and give way to a speed", Options{Speed: 20}, recorded, "0 3 6 9", ""},
		{"the way back keeps speeds and waits", Options{Reverse: true}, northward(true, "10 - 8", "- 20"), "0 6 18 26", "do not hold for the way back"},
	} {
		p := onSphere(c.o, c.v)
		said := fmt.Sprint(p.Findings())
		if hoursOf(p) != c.hours || !strings.Contains(said, c.says) || c.says == "" && len(p.Findings()) > 0 {
			t.Errorf("%s: hours %s, want %s; findings %s, want %q", c.name, hoursOf(p), c.hours, said, c.says)
		}
		if again := onSphere(Options{}, p.Voyage); hoursOf(again) != c.hours {
			t.Errorf("%s: solved again, hours %s", c.name, hoursOf(again))
		}
	}
}

func TestTheWaitFollowsFromTheDeparture(t *testing.T) {
	if wait := onSphere(Options{}, northward(true, "10 - 20")).Wait(1); wait != 14*time.Hour {
		t.Error(wait)
	}
}
