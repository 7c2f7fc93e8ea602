package passage

import (
	"slices"
	"strings"
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/mercator"
)

// A gate that ended in the water could be sailed round, and a passage so be taken unseen.
func TestEveryStraitsGateRunsFromLandToLand(t *testing.T) {
	for _, p := range All() {
		if p.Kind != Strait && p.Kind != Shoal {
			continue
		}
		for _, end := range []r2.Point{p.gate[0], p.gate[len(p.gate)-1]} {
			if coast.AtSea(end) {
				t.Errorf("%s ends at sea, at %v", p.Key, coast.Position(end))
			}
		}
	}
}

func TestPassagesAreFoundByKeyOrName(t *testing.T) {
	set, err := Parse("SUEZ, Bab el Mandeb,bosphorus,Río de la Plata")
	if want := []string{"Suez Canal", "Bab el Mandeb", "Bosporus", "Río de la Plata"}; err != nil || !slices.Equal(set.Names(), want) {
		t.Errorf("got %v, %v", set.Names(), err)
	}
	if _, err := Parse("suez,gibralter"); err == nil || !strings.Contains(err.Error(), `"gibralter" (did you mean gibraltar?)`) {
		t.Errorf("a slip gives %v", err)
	}
}

func TestALineCrossesGatesAndZones(t *testing.T) {
	for want, line := range map[string]coast.Line{
		"Strait of Gibraltar": water.Rhumb(r2.Point{X: -7, Y: 35.95}, r2.Point{X: -4, Y: 35.97}),
		"Southern Ocean":      water.GreatCircle(r2.Point{X: 150, Y: -55}, r2.Point{X: -100, Y: -55}),
		"":                    water.Rhumb(r2.Point{X: 150, Y: -55}, r2.Point{X: -100, Y: -55}),
	} {
		var names []string
		for _, c := range All().Crossings(line) {
			names = append(names, c.Name)
		}
		if got := strings.Join(names, ", "); got != want {
			t.Errorf("crosses %q, want %q", got, want)
		}
	}
}

func TestOnlyTheLineOfACanalIsAChannel(t *testing.T) {
	if !InChannel(mercator.Position{Lat: 31, Lon: 32.317}) || InChannel(mercator.Position{Lat: 31, Lon: 32.35}) {
		t.Error("the Suez Canal runs along 32°19′E at 31°N")
	}
}

func FuzzParse(f *testing.F) {
	f.Add("suez, Kiel Canal,,x")
	f.Fuzz(func(t *testing.T, text string) {
		if set, err := Parse(text); err == nil && len(set) != strings.Count(text, ",")+1 {
			t.Errorf("%q gives %v", text, set.Names())
		}
	})
}
