package notation

import (
	"math"
	"testing"
)

func TestADepartureIsEastPositive(t *testing.T) {
	for text, want := range map[string]Miles{"-203": -203, "−203": -203, "203W": -203, "W 203": -203, "203′ W": -203, "12.5 NM E": 12.5, "1 mile": 1, "1852m w": -1} {
		if got, err := ParseDeparture(text, 0); got != want || err != nil {
			t.Errorf("%q is %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "W", "-203W", "E203W", "203N", "--3", "Oslo"} {
		if got, err := ParseDeparture(text, 0); err == nil {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

func FuzzParseDeparture(f *testing.F) {
	f.Add("203′ W")
	f.Fuzz(func(t *testing.T, text string) {
		if got, err := ParseDeparture(text, 0); err == nil && (math.IsNaN(float64(got)) || math.IsInf(float64(got), 0)) {
			t.Errorf("%q is read as %v", text, got)
		}
	})
}

func TestBothFormsOfACourseAreTheSameCourse(t *testing.T) {
	for twentieths := range 7200 {
		course := Degrees(twentieths) / 20
		circular, errCircular := ParseCourse(FormatCourse(course))
		quadrantal, errQuadrantal := ParseCourse(FormatQuadrantal(course))
		if errCircular != nil || errQuadrantal != nil || math.Abs(float64(circular-quadrantal)) > 1e-9 {
			t.Fatalf("%s stands beside %s", FormatCourse(course), FormatQuadrantal(course))
		}
	}
}
