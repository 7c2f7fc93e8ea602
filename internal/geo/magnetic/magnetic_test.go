package magnetic

import (
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

func TestFieldMatchesNOAA(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/noaa.csv") {
		p := mercator.Position{Lat: mercator.Degrees(row.Float("lat")), Lon: mercator.Degrees(row.Float("lon"))}
		field := at(p, 1000*row.Float("alt"), row.Float("date"))
		reference.NearAngle(t, row.String()+": variation", field.Variation, row.Float("decl"), 0.00501)
		reference.Near(t, row.String()+": strength", field.Strength, row.Float("h"), 0.0501)
	}
}

func TestModelKnowsItsYears(t *testing.T) {
	for year, want := range map[int]bool{2024: false, 2025: true, 2029: true, 2030: false} {
		if got := Covers(time.Date(year, 7, 1, 0, 0, 0, 0, time.UTC)); got != want {
			t.Errorf("%d: covered %v", year, got)
		}
	}
}

// The model's makers put the caution zone below 6000 nT, and the blackout zone below 2000 nT.
func TestACompassWeakensAndThenFailsNearAPole(t *testing.T) {
	for strength, want := range map[float64]struct{ weak, useless bool }{
		6001: {false, false}, 5999: {true, false}, 2001: {true, false}, 1999: {true, true},
	} {
		if f := (Field{Strength: strength}); f.Weak() != want.weak || f.Useless() != want.useless {
			t.Errorf("%v nT: weak %v, useless %v", strength, f.Weak(), f.Useless())
		}
	}
}

func TestTheMiddleOfAYearIsAHalf(t *testing.T) {
	reference.Near(t, "a common year", year(time.Date(2027, 7, 2, 12, 0, 0, 0, time.UTC)), 2027.5, 1e-9)
	reference.Near(t, "a leap year", year(time.Date(2028, 7, 2, 0, 0, 0, 0, time.UTC)), 2028.5, 1e-9)
}
