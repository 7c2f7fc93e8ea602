package plan

import (
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/mercator"
)

func at(lat, lon mercator.Degrees) mercator.Position { return mercator.Position{Lat: lat, Lon: lon} }

func solved(v voyage.Voyage) *voyage.Plan {
	return reference.Must(voyage.Options{Models: &model.Choice{}}.Plan(v))
}

func printed(v voyage.Voyage, zone *time.Location) string {
	var b strings.Builder
	reference.Must(0, WriteText(&b, []*voyage.Plan{solved(v)}, zone))
	return b.String()
}

func TestThePrintedPlanFitsAPageOverAChangeOfClocks(t *testing.T) {
	text := printed(voyage.Voyage{
		Name: "@home, <sweet>", Departure: time.Date(2027, 3, 28, 0, 30, 0, 0, time.UTC), Model: model.Model{Method: "exact"},
		Waypoints: []voyage.Waypoint{
			{Name: `=1+1 <b>&"Ærø"`, Position: at(-16.5, 178)},
			{Name: "# a name that is too long for its column", Position: at(1e-7, 180), Speed: 7.5, Stay: 90 * time.Minute},
			{Name: "Total", Position: at(10.1, -170), Speed: 12, Sailing: voyage.GreatCircle},
			{Position: at(10.1, -170)},
			{Name: "'-5", Position: at(40, 170), Speed: 1.0 / 3},
		},
	}, reference.Must(time.LoadLocation("Europe/Berlin")))
	reference.Golden(t, "testdata/plan.txt", text)
	if width := layout.Widest(strings.Split(text, "\n")); width > layout.Page {
		t.Errorf("the plan is %d columns wide", width)
	}
}

func TestTheHeadingNamesTheZoneWithItsOffset(t *testing.T) {
	v := voyage.Voyage{
		Departure: time.Date(2027, 7, 1, 0, 0, 0, 0, time.UTC),
		Waypoints: []voyage.Waypoint{{Position: at(30, -40)}, {Position: at(31, -40)}},
	}
	for want, zone := range map[string]*time.Location{
		"UTC":                     time.UTC,
		"UTC-05:00":               time.FixedZone("UTC-05:00", -5*3600),
		"EST (UTC-05:00)":         time.FixedZone("EST", -5*3600),
		"Europe/Oslo (UTC+02:00)": reference.Must(time.LoadLocation("Europe/Oslo")),
	} {
		if text := printed(v, zone); !strings.Contains(text, "times in "+want+"\n") {
			t.Errorf("want times in %s:\n%s", want, text)
		}
	}
}
