package routefile_test

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestJRCRowsHaveTheArrivingLeg(t *testing.T) {
	text := makersFile("jrc.csv")
	const legToB = "B 0.0000 -1.5000 rhumb 10 kn [XTD port 0.1 NM XTD starboard 0.2 NM] [turn radius 0.5 NM]"
	wantAccount(t, text, routefile.Unsaid, "route North \"By day\"\nA -1.0000 -1.5000", legToB,
		"C 1.0000 -1.5000 great-circle 20 kn [] [] \"\"\nextras: ")
	wantAfterChanges(t, text,
		change{",", ";", legToB},
		change{"WPT No.,LAT,,,LON,,,PORT[NM],STBD[NM]", "WP No.,Lat,,,Lon,,,Prt [nm],Stb [nm]", legToB},
		change{"01,00.000,N", "01,61.000,N", "error: f:6: "},
		change{"01:00,W", "99:00,W", "time zone"},
	)
}
