package routefile_test

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestEGlobeTakesItsDefaults(t *testing.T) {
	text := makersFile("eglobe.rte")
	wantAccount(t, text, routefile.Unsaid, "route North", "A -1.0000 -1.5000",
		"B 0.0000 -1.5000 rhumb 10 kn [XTD port 0.5 NM XTD starboard 0.5 NM] [turn radius 1 NM]",
		"C 1.0000 -1.5000 great-circle 10 kn [XTD port 0.1 NM XTD starboard 0.2 NM]", "taken for the leg that arrives", "extras: colour")
	wantAfterChanges(t, text,
		change{`<position latitude="0" longitude="-1.5"/>`, "", "error: f:5: the waypoint has no position"},
		change{"greatcircle", "spline", "neither a rhumb line nor a great circle"},
	)
}
