package routefile_test

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestSperryHasRadiansAndLeavingLegs(t *testing.T) {
	text := makersFile("sperry.route")
	wantAccount(t, text, routefile.Unsaid, "route North \"By day\"\nA -1.0000 0.0000",
		"B 0.0000 0.0000 rhumb 10 kn [XTD port 0.5 NM XTD starboard 0.5 NM]",
		"C 1.0000 0.0000 great-circle 20 kn [] [] \"\"\nextras: Colour")
	wantArrival(t, text, "2027-01-01T09:00:00Z")
	wantAfterChanges(t, text,
		change{"221149", "300000", "gives its distance as 162.0 NM"},
		change{">10<", ">2<", "two waypoints have the SequenceNumber 2"},
		change{">0.017453292519943", ">54.5", "no position in radians"},
	)
	withEmpty := strings.Replace(text, "<Summaries>", "<Summaries><Name>Empty</Name></Summaries><Summaries>", 1)
	wantAccount(t, withEmpty, routefile.Unsaid, "route North", "it has no waypoints")
}
