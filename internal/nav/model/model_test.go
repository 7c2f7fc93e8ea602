package model

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestAFlagWinsOverAFileAndAFileOverTheEnvironment(t *testing.T) {
	m := &Choice{Typed: Model{Earth: "sphere"}, Environment: Model{"clarke1880", "midlat"}}
	for stored, want := range map[Model]Model{{}: {"sphere", "midlat"}, {"wgs84", "exact"}: {"sphere", "exact"}} {
		if got := Of(reference.Must(m.Solver(stored))); got != want {
			t.Errorf("%v gives %v, want %v", stored, got, want)
		}
	}
}
