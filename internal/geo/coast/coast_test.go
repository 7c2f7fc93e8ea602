package coast

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

type position = mercator.Position

func rhumb(tb testing.TB, from, to position) Track {
	tb.Helper()
	s := loxodrome.New(nil, loxodrome.Exact)
	leg, err := s.Inverse(from, to)
	if err != nil {
		tb.Fatal(err)
	}
	return Track{leg.Distance, func(share float64) position {
		p, _ := s.Along(leg, loxodrome.Miles(share)*leg.Distance)
		return p
	}, [2]float64{InPort, InPort}, nil}
}

// Land is 29 % of the globe.
func TestEveryLevelHasTheWorldsLand(t *testing.T) {
	for _, level := range []*Level{coarse, medium, fine} {
		total := 0.0
		for i := range level.Count() {
			for _, ring := range level.Tile(i).Rings {
				area, a := 0.0, ring.Points[len(ring.Points)-1]
				for _, b := range ring.Points {
					area += (b.X - a.X) * (degree.Sin(a.Y) + degree.Sin(b.Y)) / 2
					a = b
				}
				total += math.Abs(area)
			}
		}
		reference.Near(t, "share of land", total/720, 0.29, 0.006)
	}
	if size := len(land10m) + len(land50m) + len(land110m) + len(shoreData) + len(estuaryData) + len(coastalBits); size > 6e6 {
		t.Errorf("the land takes %d bytes", size)
	}
}

func TestKnownPlacesAreLandOrSea(t *testing.T) {
	for p, want := range map[position]bool{
		{Lat: 40.4, Lon: -3.7}: true, {Lat: 45, Lon: 5}: true, {Lat: -90}: true, {Lat: -87, Lon: 180}: true,
		{Lat: 67, Lon: -180}: true, {Lat: 67, Lon: 179.9}: true,
		{Lat: 59.305, Lon: 4.885}: true, {Lat: -35.2, Lon: -56.3}: false, {Lat: 42, Lon: 50.5}: false, // Utsira, the Plate, the Caspian
		{Lat: 30, Lon: -40}: false, {Lat: 90}: false, {Lat: 0, Lon: 180}: false, {Lat: 35.95, Lon: -5.6}: false,
	} {
		if OnLand(p) != want {
			t.Errorf("%v: on land %v", p, !want)
		}
	}
}

func TestTracksOverLandAreFound(t *testing.T) {
	for _, c := range []struct {
		name     string
		from, to position
		land     bool
	}{
		{"open Atlantic", position{Lat: 38.6, Lon: -9.5}, position{Lat: 45, Lon: -40}, false},
		{"Strait of Gibraltar", position{Lat: 35.9, Lon: -6.2}, position{Lat: 36, Lon: -5.2}, false},
		{"from a berth in Plymouth", position{Lat: 50.368, Lon: -4.13}, position{Lat: 50.1, Lon: -4.2}, false},
		{"over Cornwall", position{Lat: 50, Lon: -5}, position{Lat: 51, Lon: -5}, true},
		{"over Wrangel Island at 180°", position{Lat: 71.2, Lon: 177}, position{Lat: 71.2, Lon: -176}, true},
		{"ten miles across St Helena", position{Lat: -15.88, Lon: -5.72}, position{Lat: -16.04, Lon: -5.7}, true},
		{"across the Isthmus of Corinth", position{Lat: 37.98, Lon: 22.9}, position{Lat: 37.88, Lon: 23.05}, true},
		{"over Ailsa Craig", position{Lat: 55.1, Lon: -5.117}, position{Lat: 55.4, Lon: -5.117}, true},
		{"over Christiansø", position{Lat: 55.2, Lon: 15.189}, position{Lat: 55.4, Lon: 15.189}, true},
		{"over Lundy, close by the waypoints", position{Lat: 51.18, Lon: -4.72}, position{Lat: 51.18, Lon: -4.62}, true},
		{"over Alborán", position{Lat: 35.938, Lon: -3.2}, position{Lat: 35.938, Lon: -2.9}, true},
		{"out of the Plate", position{Lat: -35, Lon: -56.22}, position{Lat: -35.5, Lon: -54}, false},
		{"a mile in Madrid", position{Lat: 40.4, Lon: -3.7}, position{Lat: 40.42, Lon: -3.7}, true},
	} {
		if found := rhumb(t, c.from, c.to).Crossings(); (found != nil) != c.land {
			t.Errorf("%s: crossings %v", c.name, found)
		}
	}
}

// BenchmarkOceanLeg includes the unpacking of tiles, as a single solve pays for it.
func BenchmarkOceanLeg(b *testing.B) {
	track := rhumb(b, position{Lat: 38.6, Lon: -9.5}, position{Lat: 40.4, Lon: -73.8})
	for b.Loop() {
		shore = newSurvey(shoreData)
		track.Crossings()
	}
}

// The two maps are made apart. They differ only near their shores, and in ice and lagoons.
func TestTheShoreAgreesWithTheAtlas(t *testing.T) {
	const samples = 20000
	random, differ := rand.New(rand.NewPCG(1, 2)), 0
	for range samples {
		p := position{Lat: mercator.Degrees(130*random.Float64() - 60), Lon: mercator.Degrees(360*random.Float64() - 180)}
		if OnLand(p) != OnAtlasLand(p) && !nearAtlasShore(p, 5) && !NearShore(p, 5) {
			differ++
		}
	}
	if differ > samples/2000 {
		t.Errorf("%d of %d places far from both shores differ", differ, samples)
	}
}

func TestEveryTileOfTheShoreIsWhole(t *testing.T) {
	edges := 0
	EachShore(func(a, _ r2.Point) {
		if edges++; !isCoastal(r2.RectFromPoints(a)) {
			t.Fatalf("the shore at %v is not marked as coastal", a)
		}
	})
	if edges < 1_700_000 { // the source has 1.78 million points
		t.Errorf("the shore has %d edges", edges)
	}
}
