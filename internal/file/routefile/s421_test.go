package routefile_test

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestS421FollowsItsLinksAndItsSchedule(t *testing.T) {
	text := makersFile("iec.s421")
	wantAccount(t, text, routefile.Unsaid, "route North \"\"\nA -1.0000 -1.5000",
		"B 0.0000 -1.5000 rhumb 10 kn [safety depth 14 m] [] \"Nets\"\nC 1.0000 -1.5000 great-circle 20 kn [] [] \"\"\nextras: routeInfoAuthor")
	wantArrival(t, text, "2027-01-01T11:00:00Z") // it leaves B at 08:00
	wantAfterChanges(t, text,
		change{"orthodrome", "2", "C 1.0000 -1.5000 great-circle"},
		change{"RouteWaypoint", "routeWaypoint", "C 1.0000 -1.5000 great-circle 20 kn"},
		change{`"#B"`, `"#X"`, `"B" is taken for it`},
		change{`"#L2"`, `"#X"`, "taken as a rhumb line"},
		change{`"#E3"`, `"#X"`, "that row is left out"},
		change{`<gml:pos>0`, `<gml:pos srsName="EPSG:3857">0`, "not in WGS 84"},
	)
}
