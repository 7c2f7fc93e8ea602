package ports

import (
	"errors"
	"strings"
	"testing"

	"github.com/agnivade/levenshtein"

	"github.com/kurs-nav/kurs/mercator"
)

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
		"NLRTM": "Rotterdam, Netherlands", "nl rtm": "Rotterdam, Netherlands", "JPTYO": "Yokohama, Japan", "ITLIV": "Livorno, Italy",
		"Leghorn": "Livorno, Italy", "Piraiévs, Greece": "Piraeus, Greece", "Horta, Azores": "Horta, Portugal",
		"Sydney": "Sydney, Australia", "Sydney, Nova Scotia": "Sydney, Canada", "Mobile, Alabama, USA": "Mobile, United States",
		"Portsmouth, England": "Portsmouth, United Kingdom", "Lisbon, Azores": "no place is called", "NLXXX": "no place is called",
		"Wilmington": `can be "Wilmington North Carolina, United States" or "Wilmington Delaware, United States"`,
		"Atlantis":   "no place is called", "91N 10E": "beyond the pole",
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

func TestSearch(t *testing.T) {
	g := New(NoMarks)
	for text, want := range map[string]string{"NLRTM": "Rotterdam", "azores": "Ponta Delgada", "nz": "Auckland", "Horta, Azores": "Horta", "Lisbn": "Lisbon"} {
		if found := g.Search(text); len(found) == 0 || found[0].Name != want {
			t.Errorf("%s finds %v, want %s first", text, found, want)
		}
	}
}

func TestTheBoundOfEditsIsNeverTooHigh(t *testing.T) {
	for _, typed := range []string{"lisbn", "roterdamm", "st jhons", "київ"} {
		for _, s := range listIndex().spellings() {
			if bound, edits := s.fewestEdits(spell(typed)), levenshtein.ComputeDistance(typed, s.key); bound > edits {
				t.Fatalf("%s and %s: bound %d, but %d edits", typed, s.key, bound, edits)
			}
		}
	}
}

func BenchmarkFind(b *testing.B) {
	g := New(NoMarks)
	for _, text := range []string{"Livorno, Italy", "NLRTM", "Nowhere Harbour"} {
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				_, _ = g.Find(text)
			}
		})
	}
}

func BenchmarkIndex(b *testing.B) {
	for b.Loop() {
		newIndex(Listed())
	}
}
