package meeting

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var sphere = loxodrome.New(mercator.Sphere(), loxodrome.Exact)

// On the equator of the sphere a minute is a mile in any direction.
var origin = loxodrome.Position{Lon: -30}

func minutesOff(north, east loxodrome.Degrees) loxodrome.Position {
	return loxodrome.Position{Lat: north / 60, Lon: origin.Lon + east/60}
}

func TestTheTriangleAndTheRhumbLinesAgreeOnThreeFourFive(t *testing.T) {
	for targetCourse, want := range map[loxodrome.Degrees]float64{90: 36.8699, 270: 323.1301} {
		m, err := Solve(sphere, Problem{From: origin, Speed: 5, Target: loxodrome.Ship{At: minutesOff(8, 0), Course: targetCourse, Speed: 3}})
		plane, exists := m.Triangle()
		if err != nil || !exists {
			t.Fatalf("error %v, and a triangle: %v", err, exists)
		}
		for name, off := range map[string]float64{
			"hours": m.Hours - 2, "course": float64(m.Leg.Course) - want, "target's run": float64(m.TargetLeg.Distance) - 6,
			"plane hours": plane.Hours - 2, "plane course": float64(plane.Course) - want, "closing speed": float64(plane.Closing) - 4,
		} {
			if math.Abs(off) > 1e-3 {
				t.Errorf("with the target on %v°, %s is off by %g", targetCourse, name, off)
			}
		}
	}
}

// A target 61 miles ahead at 12 knots is caught in 20 hours at 12 + 61/20 knots, and in 240 at 12 + 61/240.
func TestATargetOutOfReachTellsTheSpeedThatWouldDo(t *testing.T) {
	p := Problem{From: origin, Speed: 6, Target: loxodrome.Ship{At: minutesOff(0, 61), Course: 90, Speed: 12}}
	for within, want := range map[time.Duration]string{20 * time.Hour: "20 h: that takes 15.1 kn", 0: "240 h: that takes 12.3 kn"} {
		p.Within = within
		if _, err := Solve(sphere, p); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestATargetThatComesRoundTheEarthIsMetWithAWarning(t *testing.T) {
	m, err := Solve(sphere, Problem{
		From: loxodrome.Position{Lat: -60}, Speed: 1, Within: 1000 * time.Hour,
		Target: loxodrome.Ship{At: loxodrome.Position{Lat: -60, Lon: 2}, Course: 90, Speed: 19},
	})
	// 358° of longitude at 30 miles each are closed at 20 knots.
	if err != nil || math.Abs(m.Hours-358*30/20) > 1e-6 || !m.Findings().Has(finding.Track) {
		t.Fatalf("met after %v hours, error %v", m.Hours, err)
	}
	if _, exists := m.Triangle(); exists {
		t.Error("in the plane a faster ship that runs away has a triangle")
	}
}
