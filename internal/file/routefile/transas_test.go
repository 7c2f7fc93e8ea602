package routefile_test

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestTransasHasMinutesAndASchedule(t *testing.T) {
	text := makersFile("transas.rt3")
	wantAccount(t, text, routefile.Unsaid, "route North", "A -1.0000 -1.5000",
		"B 0.0000 -1.5000 rhumb 10 kn [XTD port 0.1 NM XTD starboard 0.2 NM] [turn radius 0.5 NM]",
		"C 1.0000 -1.5000 great-circle 20 kn", "taken for the leg that arrives", "extras: WayPoint Colour")
	wantAccount(t, text, routefile.Leaving, "C 1.0000 -1.5000 rhumb 10 kn [XTD port 0.1 NM")
	wantArrival(t, text, "2027-01-01T09:00:00Z")
	wantArrival(t, strings.Replace(text, "1798761600", "1798761600000", 1), "2027-01-01T09:00:00Z")
	wantAfterChanges(t, text,
		change{`Lat="60"`, `Lat="5401"`, "error: f:5: "},
		change{`LegType="1"`, `LegType="7"`, "neither a rhumb line nor a great circle"},
		change{`WPCount="3"`, `WPCount="4"`, "counts 4 waypoints, but has 3"},
		change{`<WayPointEx Speed="20"/>`, "", "2 rows for 3 waypoints"},
	)
}
