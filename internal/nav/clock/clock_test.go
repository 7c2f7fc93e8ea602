package clock

import (
	"math"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

func at(text string) time.Time { return reference.Must(notation.ParseTime(text, time.UTC)) }

func zone(name string) *time.Location { return reference.Must(notation.ParseZone(name)) }

func TestOneEndGivesTheOther(t *testing.T) {
	for _, c := range []struct {
		given          Problem
		depart, arrive string
	}{
		// 4245 / 13.6 is 13 days and 8 minutes; eastwards over the date line.
		{Problem{Distance: 4245, Speed: 13.6, Depart: at("2027-07-23 13:30 ZD-9"), Zone: zone("ZD+8")},
			"2027-07-23 13:30 UTC+09:00", "2027-08-04 20:38 UTC-08:00"},
		{Problem{Distance: 20, Speed: 10, Depart: at("2027-12-31 23:00 ZD+12"), Zone: zone("ZD-12")},
			"2027-12-31 23:00 UTC-12:00", "2028-01-02 01:00 UTC+12:00"},
		{Problem{Distance: 100, Speed: 10, Stay: 90 * time.Minute, Arrive: at("2027-06-05 06:00Z"), Zone: zone("+05:30")},
			"2027-06-05 00:00 UTC+05:30", "2027-06-05 06:00 UTC"},
		{Problem{Speed: 6, Steaming: 4 * time.Hour, Depart: at("2027-03-28 00:00 Europe/Oslo")},
			"2027-03-28 00:00 CET", "2027-03-28 05:00 CEST"},
	} {
		p := reference.Must(Solve(c.given))
		if depart, arrive := notation.FormatTime(p.Depart), notation.FormatTime(p.Arrive); depart != c.depart || arrive != c.arrive {
			t.Errorf("got %s to %s, want %s to %s", depart, arrive, c.depart, c.arrive)
		}
	}
}

func TestAnyTwoGiveTheThird(t *testing.T) {
	depart, arrive := at("2027-06-05 08:00 ZD+5"), at("2027-06-06 01:00 ZD-1") // 11 hours apart
	for _, given := range []Problem{
		{Distance: 120, Speed: 12},
		{Distance: 120, Steaming: 10 * time.Hour},
		{Speed: 12, Steaming: 10 * time.Hour},
		{Distance: 120, Depart: depart, Arrive: arrive, Stay: time.Hour},
		{Distance: 120, Speed: 12, Steaming: 10 * time.Hour, Depart: depart, Arrive: arrive, Stay: time.Hour},
	} {
		p := reference.Must(Solve(given))
		if p.Distance != 120 || p.Speed != 12 || math.Abs(p.Hours-10) > 1e-12 {
			t.Errorf("%+v gives %v NM at %v kn in %v h", given, p.Distance, p.Speed, p.Hours)
		}
	}
}

func TestWhatHasNoAnswerSaysWhy(t *testing.T) {
	noon, evening := at("2027-06-05 12:00"), at("2027-06-05 18:00")
	for want, given := range map[string]Problem{
		"give two":            {Distance: 5, Depart: noon},
		"take 10h 00m":        {Distance: 120, Speed: 12, Steaming: 9 * time.Hour},
		"not after":           {Distance: 5, Depart: evening, Arrive: noon},
		"the stops take all":  {Distance: 5, Depart: noon, Arrive: evening, Stay: 6 * time.Hour},
		"leave 6h 00m":        {Distance: 5, Depart: noon, Arrive: evening, Steaming: time.Hour},
		"more than 100,000 h": {Distance: 1e12, Speed: 1e-9},
	} {
		if _, err := Solve(given); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
