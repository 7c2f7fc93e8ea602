package notation

import (
	"math"
	"testing"

	"github.com/kurs-nav/kurs/internal/text/phrase"
)

func TestACorrectionIsEastPositive(t *testing.T) {
	for text, want := range map[string]Degrees{"8W": -8, "-8": -8, "+3": 3, "2°30′E": 2.5, "1,5 w": -1.5, "2 high": -2, "1° low": 1, "Nil": 0} {
		if got, err := ParseCorrection(phrase.Verbatim("error"), text); got != want || err != nil {
			t.Errorf("%q is %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "8N", "-8W", "200", "high"} {
		if got, err := ParseCorrection(phrase.Verbatim("error"), text); err == nil {
			t.Errorf("%q is %v", text, got)
		}
	}
}

func TestACourseByCompassTakesOnlyItsOwnLabel(t *testing.T) {
	for text, accepted := range map[string]bool{"090": true, "090°C": true, "90 psc": true, "MgK 090": true, "east": true, "090T": false, "090°M": false} {
		if got, err := ParseCompassCourse(text); (err == nil) != accepted || accepted && got != 90 {
			t.Errorf("%q is %v, %v", text, got, err)
		}
	}
}

func TestLeewayMayNameItsSide(t *testing.T) {
	for text, want := range map[string]Side{"5": 0, "5 port": Port, "5° to Port": Port, "5Bb": Port, "stbd 5": Starboard, "5 starboard": Starboard} {
		if angle, side, err := ParseLeeway(text); angle != 5 || side != want || err != nil {
			t.Errorf("%q is %v to %v, %v", text, angle, side, err)
		}
	}
	for _, text := range []string{"port", "-5 stbd", "+5 port", "5 port stbd", "5 port tack"} {
		if angle, side, err := ParseLeeway(text); err == nil {
			t.Errorf("%q is %v to %v", text, angle, side)
		}
	}
}

func FuzzLeeway(f *testing.F) {
	f.Add("5° to port")
	f.Fuzz(func(t *testing.T, text string) {
		if angle, side, err := ParseLeeway(text); err == nil && (math.IsNaN(float64(angle)) || side != 0 && angle < 0) {
			t.Errorf("%q is %v to %v", text, angle, side)
		}
	})
}

func FuzzCorrection(f *testing.F) {
	f.Add("2°30′ high")
	f.Add("075 pgc")
	f.Fuzz(func(t *testing.T, text string) {
		if x, err := ParseCorrection(phrase.Verbatim("error"), text); err == nil && !(math.Abs(float64(x)) <= 180) {
			t.Errorf("%q is %v", text, x)
		}
		for _, parse := range []func(string) (Degrees, error){ParseCompassCourse, ParseGyroCourse, ParseMagneticCourse} {
			if x, err := parse(text); err == nil && !(x >= 0 && x < 360) {
				t.Errorf("%q is %v", text, x)
			}
		}
	})
}
