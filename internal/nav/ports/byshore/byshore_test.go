package byshore

import (
	"testing"

	"github.com/kurs-nav/kurs/mercator"
)

func TestAPortLiesByTheCoastOrByAPassage(t *testing.T) {
	for _, c := range []struct {
		name string
		at   mercator.Position
		want bool
	}{
		{"Brest", mercator.Position{Lat: 48.38, Lon: -4.49}, true},
		{"Rosario, on the Paraná", mercator.Position{Lat: -32.95, Lon: -60.63}, true},
		{"Madrid", mercator.Position{Lat: 40.42, Lon: -3.7}, false},
	} {
		if Lies(c.at) != c.want {
			t.Errorf("%s: want %v", c.name, c.want)
		}
	}
}
