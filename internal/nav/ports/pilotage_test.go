package ports

import (
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/mercator"
)

func TestPilotageIsToldOnlyWhereItMatters(t *testing.T) {
	elbe, maas := mercator.Position{Lat: 54, Lon: 8.12}, mercator.Position{Lat: 52.02, Lon: 3.9}
	if got := LeftOut(208, elbe, maas).Warning(); !strings.Contains(got, "Hamburg") || !strings.Contains(got, "80 NM") || strings.Contains(got, "Rotterdam") {
		t.Errorf("a short way: %q", got)
	}
	if got := LeftOut(3355, elbe); got != nil {
		t.Errorf("an ocean passage: %v", got)
	}
	for _, p := range pilotages() {
		if p.miles < 25 {
			t.Errorf("%s has %d NM", p.port.Name, p.miles)
		}
	}
}
