package routefile_test

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestNMEARoutesJoinTheirSentences(t *testing.T) {
	text := makersFile("log.nmea")
	wantAccount(t, text, routefile.Unsaid, "route North \"\"\nA -1.0000 -1.5000", "\"\"\nB 0.0000 -1.5000", "\"\"\nC 1.0000 -1.5000",
		"extras: sentences other than WPL and RTE")
	if once, twice := account(text, routefile.Unsaid), account(text+text, routefile.Unsaid); once != twice {
		t.Errorf("a route that is sent twice gives\n%s", twice)
	}
	wantAfterChanges(t, text,
		change{"0100.00,S", "0200.00,S", "error: f:5: the WPL sentence cannot be used: its checksum"},
		change{"$GPRTE,2,2", "$GPXXX,2,2", "only 1 of its 2 RTE sentences"},
		change{"$GPWPL,0000", "$GPXXX,0000", `no WPL sentence gives the position of "B"`},
		change{"$GPRTE", "$GPXXX", "only loose waypoints"},
	)
}
