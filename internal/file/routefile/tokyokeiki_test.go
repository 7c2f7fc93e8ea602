package routefile_test

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/file/routefile"
)

func TestTokyoKeikiRowsHaveTheLeavingLeg(t *testing.T) {
	text := makersFile("tokyokeiki.csv")
	wantAccount(t, text, routefile.Unsaid, "route North \"\"\nA -1.0000 -1.5000",
		"B 0.0000 -1.5000 rhumb 10 kn [XTD port 0.5 NM XTD starboard 0.5 NM] [turn radius 1 NM]",
		"C 1.0000 -1.5000 great-circle 20 kn", "taken for the leg that leaves", "ETAs name no time zone")
	wantAccount(t, text, routefile.Arriving, "B 0.0000 -1.5000 great-circle 20 kn")
	wantAfterChanges(t, text, change{"(kn)", "（kn）", "rhumb 10 kn"}, change{"ID,LAT,LON", `"ID","LAT","LON"`, "B 0.0000 -1.5000 rhumb 10 kn"})
	wantAfterChanges(t, text, change{"01-00.000'N", "91-00.000'N", "error: f:10: "})
}
