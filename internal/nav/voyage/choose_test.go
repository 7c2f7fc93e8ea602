package voyage

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/loxodrome"
)

func TestAChoicePicksItsSolution(t *testing.T) {
	northEast := loxodrome.Leg{DLat: 1, DLon: 2}
	southWest := loxodrome.Leg{DLat: -1, DLon: -2}
	for choice, want := range map[string]loxodrome.Leg{
		"north": northEast, "East": northEast, "ost": northEast, "1": northEast,
		"S": southWest, "süd": southWest, "west": southWest, "2": southWest,
	} {
		if got, err := Choose([]loxodrome.Leg{northEast, southWest}, choice); err != nil || got != want {
			t.Errorf("%s picks %+v, error %v", choice, got, err)
		}
	}
	for choice, want := range map[string]string{"": "name one under choose", "0": "fits 0", "3": "fits 0", "up": "cannot choose"} {
		if _, err := Choose([]loxodrome.Leg{northEast, southWest}, choice); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives the error %v, want %q", choice, err, want)
		}
	}
}

func TestAnOnlySolutionIsRefusedIfItGoesTheOtherWay(t *testing.T) {
	dueNorth := []loxodrome.Leg{{DLat: 1}}
	for choice, fits := range map[string]bool{"": true, "north": true, "east": true, "south": false} {
		if _, err := Choose(dueNorth, choice); (err == nil) != fits {
			t.Errorf("%q gives the error %v", choice, err)
		}
	}
}
