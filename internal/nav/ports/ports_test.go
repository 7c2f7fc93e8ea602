package ports

import (
	"errors"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/mercator"
)

func TestEveryPlaceIsAtSeaNearLandAndCanBeFound(t *testing.T) {
	g := New(NoMarks)
	if lines := strings.Count(portText, "\n") - strings.Count(portText, "#"); len(Listed()) != lines || lines < 200 {
		t.Errorf("%d places in %d lines", len(Listed()), lines)
	}
	for _, p := range Listed() {
		if coast.OnLand(p.Position) || !coast.NearShore(p.Position, 35) {
			t.Errorf("%s: on land %v", p.FullName(), coast.OnLand(p.Position))
		}
		if found, err := g.Find(g.ShortName(p)); err != nil || found.Position != p.Position {
			t.Errorf("%s: found %v, error %v", p.FullName(), found, err)
		}
	}
}

func TestNames(t *testing.T) {
	g := New(func() ([]Place, error) {
		buoy, errBuoy := Mark("Buoy 3", mercator.Position{Lat: 50.5, Lon: -1})
		kiel, errKiel := Mark("Kiel", mercator.Position{Lat: 54.4, Lon: 10.2})
		return []Place{buoy, kiel}, errors.Join(errBuoy, errKiel)
	})
	for text, want := range map[string]string{
		"TORSHAVN": "Tórshavn, Faroe Islands", "saint johns": "St John's, Canada", "cartagena colombia": "Cartagena, Colombia",
		"buoy 3": "Buoy 3, own mark", "Kiel": "Kiel, own mark", "Kiel, Germany": "Kiel, Germany",
		"Cartagena": `can be "Cartagena, Spain" or "Cartagena, Colombia"`, "Lisbn": `did you mean "Lisbon, Portugal"`,
		"Atlantis": "no place is called", "91N 10E": "beyond the pole",
	} {
		place, err := g.Find(text)
		got := place.FullName()
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}
