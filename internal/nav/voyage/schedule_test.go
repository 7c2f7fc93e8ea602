package voyage

import (
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestOnlyAStayOnTheWayDelaysTheArrival(t *testing.T) {
	v := through(Rhumb, 10, -30, 11, -30, 12, -30) // two legs of 60 miles
	v.Waypoints[0].Stay = 10 * time.Hour
	v.Waypoints[1].Stay = 2 * time.Hour
	v.Waypoints[2].Stay = 20 * time.Hour
	p := onSphere(Options{Speed: 12}, v)
	for waypoint, want := range []float64{0, 5, 12} {
		elapsed, _ := p.Elapsed(waypoint)
		reference.Near(t, "hours", elapsed.Hours(), want, 1e-9)
	}
}

func TestThePiecesOfACutLegKeepItsSpeed(t *testing.T) {
	v := through(GreatCircle, 30, -60, 30, -40, 30, -20)
	v.Waypoints[1].Speed = 5
	v.Waypoints[2].Speed = 9
	p := onSphere(Options{Cut: Cut{Degrees: 10}}, v)
	for leg, want := range []float64{5, 5, 9, 9} {
		reference.Near(t, "speed", p.Speed(leg), want, 0)
	}
}
