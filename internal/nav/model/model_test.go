package model

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

func TestAFlagWinsOverAFileAndAFileOverTheEnvironment(t *testing.T) {
	m := &Choice{Typed: Model{Earth: "sphere"}, Environment: Model{"clarke1880", "midlat"}}
	for stored, want := range map[Model]Model{{}: {"sphere", "midlat"}, {"wgs84", "exact"}: {"sphere", "exact"}} {
		if got := Of(reference.Must(m.Solver(stored))); got != want {
			t.Errorf("%v gives %v, want %v", stored, got, want)
		}
	}
}

func TestTitles(t *testing.T) {
	for m, want := range map[Model][2]string{
		{}:                 {"Delambre · table", "Delambre · vergrößerte Breite"},
		{Method: "exact"}:  {"WGS 84 · exact", "WGS 84 · exakt"},
		{Method: "midlat"}: {"Sphere · midlat", "Kugel · Mittelbreite"},
	} {
		s := reference.Must(m.Solver())
		if got := [2]string{Title(s), TitleIn(s, phrase.German)}; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
