package routefile

import (
	"testing"
	"time"
)

func TestAStayIsReadAsADurationOrAsAClockTime(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"":                 0,
		"PT2H30M":          150 * time.Minute,
		"P2D":              48 * time.Hour,
		"P0Y0M1DT2H3M4.5S": 26*time.Hour + 3*time.Minute + 4*time.Second,
		"02:30":            150 * time.Minute,
		"1.02:03:04Z":      26*time.Hour + 3*time.Minute + 4*time.Second,
	} {
		if got, err := parseStay(text); got != want || err != nil {
			t.Errorf("%q is %v, error %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"P1M", "2", "-PT1H"} {
		if got, err := parseStay(text); err == nil {
			t.Errorf("%q is taken as %v", text, got)
		}
	}
}
