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

func TestTheRowsOfAVoyageMustAgree(t *testing.T) {
	earlier := Model{"wgs84", "exact"}
	for row, agrees := range map[Model]bool{
		{}: true, {Earth: "WGS 84"}: true, {Earth: "sphere"}: false, {"wgs84", "table"}: false, {Method: "guess"}: false,
	} {
		if got, err := earlier.Merge(row); got != earlier || (err == nil) != agrees {
			t.Errorf("%v gives %v, error %v", row, got, err)
		}
	}
	if got, err := (Model{Earth: "wgs84"}).Merge(Model{Method: "exact"}); got != earlier {
		t.Errorf("an earth and a method give %v, error %v", got, err)
	}
}
