package ports

import (
	"testing"

	"github.com/kurs-nav/kurs/mercator"
)

func TestNearest(t *testing.T) {
	for _, c := range []struct {
		at    mercator.Position
		miles float64
		want  string
	}{
		{mercator.Position{Lat: 36.9, Lon: -9.2}, 20, "Cape St Vincent"},
		{mercator.Position{Lat: 36.9, Lon: -9.2}, 2, ""},
		{mercator.Position{Lat: 30, Lon: -40}, 100, ""},
	} {
		if got, found := Nearest(c.at, c.miles); got.Name != c.want || found != (c.want != "") {
			t.Errorf("within %g NM of %v: %q, want %q", c.miles, c.at, got.Name, c.want)
		}
	}
}

func TestAHeadlandIsPreferredUnlessAPortIsMuchNearer(t *testing.T) {
	// Gibraltar's position is 2.6 NM from Europa Point.
	for lat, want := range map[mercator.Degrees]string{36.087: "Europa Point", 36.07: "Gibraltar"} {
		if got, _ := Nearest(mercator.Position{Lat: lat, Lon: -5.365}, 10); got.Name != want {
			t.Errorf("at %v: %s, want %s", lat, got.Name, want)
		}
	}
}
