package sea

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/sea/graph"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

type position = mercator.Position

var (
	rotterdam, singapore = position{Lat: 52.02, Lon: 3.9}, position{Lat: 1.2, Lon: 103.88}
	lisbon, piraeus      = position{Lat: 38.6, Lon: -9.5}, position{Lat: 37.87, Lon: 23.58}
	yokohama, seattle    = position{Lat: 34.83, Lon: 139.68}, position{Lat: 47.65, Lon: -122.47}
	hamburg, venice      = position{Lat: 53.54, Lon: 9.97}, position{Lat: 45.35, Lon: 12.5}

	exact = loxodrome.New(mercator.WGS84(), loxodrome.Exact)
)

func router(tb testing.TB, avoid, via string, offing loxodrome.Miles) *Router {
	tb.Helper()
	parse := func(text string) passage.Set {
		set, err := passage.Parse(text)
		if err != nil && text != "" {
			tb.Fatal(err)
		}
		return set
	}
	r, err := New(Options{Avoid: parse(avoid), Via: parse(via), Offing: offing})
	if err != nil {
		tb.Fatal(err)
	}
	return r
}

func legsOf(tb testing.TB, w Way) (legs []loxodrome.Leg, miles loxodrome.Miles) {
	tb.Helper()
	for i, end := range w.Turns[1:] {
		leg, err := exact.Inverse(w.Turns[i].Position, end.Position)
		if err != nil {
			tb.Fatal(err)
		}
		legs, miles = append(legs, leg), miles+leg.Distance
	}
	return legs, miles
}

// lineOf returns a leg as the ship sails it on the ellipsoid.
func lineOf(leg loxodrome.Leg) coast.Line {
	return coast.Line{Miles: float64(leg.Distance), From: coast.Point(leg.From), To: coast.Point(leg.To), At: func(share float64) r2.Point {
		at, _ := exact.Along(leg, loxodrome.Miles(share)*leg.Distance)
		return coast.Point(at)
	}}
}

// randomPairs returns pairs of places at sea. Every other one lies within five miles of a shore, where ways are hard to find.
func randomPairs(count int) (pairs [][2]position) {
	random := rand.New(rand.NewPCG(13, 151))
	place := func(isInshore bool) position {
		for {
			p := position{Lat: mercator.Degrees(128*random.Float64() - 57), Lon: mercator.Degrees(360*random.Float64() - 180)}
			inCaspian := p.Lat > 36 && p.Lat < 48 && p.Lon > 46 && p.Lon < 55
			if coast.AtSea(coast.Point(p)) && !inCaspian && (!isInshore || coast.NearShore(p, 5)) {
				return p
			}
		}
	}
	for i := range count {
		pairs = append(pairs, [2]position{place(i%2 == 0), place(i%4 < 2)})
	}
	return pairs
}

func TestNoLegTouchesLandAndNoWayBeatsTheGreatCircle(t *testing.T) {
	routers := []*Router{router(t, "", "", 0), router(t, "", "", 0), router(t, "", "", 0.3), router(t, "", "", 12)}
	refused := 0
	for i, pair := range randomPairs(pairsTested) {
		r := routers[i/4%len(routers)]
		way, err := r.Way(pair[0], pair[1])
		if _, isInLagoon := errors.AsType[*EndError](err); isInLagoon && refused < pairsTested/100 {
			refused++
			continue
		}
		if err != nil {
			t.Errorf("%v: %v", pair, err)
			continue
		}
		legs, miles := legsOf(t, way)
		if shortest := orthodrome.Between(mercator.WGS84(), pair[0], pair[1]).Distance; miles < shortest {
			t.Errorf("%v: %.1f NM, and the great circle has %.1f", pair, miles, shortest)
		}
		for n, leg := range legs {
			name := way.Turns[n+1].Passage
			isDug := slices.ContainsFunc(way.Via, func(p *passage.Passage) bool { return p.IsDug() && p.Name == name })
			switch {
			case name == Approach && leg.Distance > MaxApproach:
				t.Errorf("%v: an approach of %.1f NM", pair, leg.Distance)
			case name == Approach || isDug:
			case !coast.AtSea(coast.Point(leg.From)) || !lineOf(leg).Skirt(0, func(coast.Pass) bool { return false }):
				t.Errorf("%v at an offing of %v: the leg from %v to %v touches land", pair, r.Offing, leg.From, leg.To)
			}
		}
	}
}

const pairsTested = 200

// The graph tells ways apart only to a few in a thousand, as the manual says.
func TestClosingAPassageShortensNoWayButANearTie(t *testing.T) {
	const nearTie = 0.003
	open, closers := router(t, "", "", 0), map[string]*Router{}
	for _, pair := range randomPairs(30) {
		way, err := open.Way(pair[0], pair[1])
		if err != nil {
			continue
		}
		_, miles := legsOf(t, way)
		for _, p := range way.Via {
			if closers[p.Key] == nil {
				closers[p.Key] = router(t, p.Key, "", 0)
			}
			other, err := closers[p.Key].Way(pair[0], pair[1])
			if err != nil {
				continue // an end lies behind it
			}
			if _, round := legsOf(t, other); round < miles*(1-nearTie) || slices.Contains(other.Via, p) {
				t.Errorf("%v: %.1f NM through %s, and %.1f NM with it closed, by %v", pair, miles, p.Key, round, other.Via.Names())
			}
		}
	}
}

func TestAWayTakesThePassagesThatShipsTake(t *testing.T) {
	for _, c := range []struct {
		from, to         position
		avoid, via, want string
	}{
		{rotterdam, singapore, "", "", "dover gibraltar suez bab-el-mandeb malacca"},
		{lisbon, singapore, "suez", "", "good-hope malacca"},
		{lisbon, singapore, "suez", "sunda", "good-hope sunda"},
		{position{Lat: 40.45, Lon: -73.82}, position{Lat: -33, Lon: -71.7}, "", "cape-horn", "cape-horn"},
		{piraeus, venice, "", "", ""},
		{piraeus, venice, "", "corinth", "corinth"},
		{position{Lat: 44.1, Lon: 28.8}, piraeus, "", "", "bosporus dardanelles"},
		{hamburg, position{Lat: 54.5, Lon: 10.28}, "", "", "elbe kiel"},
		{hamburg, position{Lat: 54.5, Lon: 10.28}, "kiel,little-belt", "", "elbe skaw great-belt"},
		{position{Lat: -34.6, Lon: -58.3}, lisbon, "", "", "plata"},
		{position{Lat: 9.95, Lon: 76.12}, position{Lat: 13.1, Lon: 80.38}, "", "", ""}, // round Sri Lanka
		{position{Lat: 69.4, Lon: 33.6}, position{Lat: 64, Lon: -170}, "", "northeast-passage", "northeast-passage bering"},
		{position{Lat: 69.4, Lon: 33.6}, position{Lat: 73.6, Lon: 80}, "", "", "northeast-passage"},
		{position{Lat: -57, Lon: -70}, position{Lat: -48, Lon: 170}, "", "", ""}, // the great circle passes 60°S
	} {
		way, err := router(t, c.avoid, c.via, 0).Way(c.from, c.to)
		var keys []string
		for _, p := range way.Via {
			keys = append(keys, p.Key)
		}
		if got := strings.Join(keys, " "); err != nil || got != c.want {
			t.Errorf("%v to %v, avoiding %q and by %q: %q, %v; want %q", c.from, c.to, c.avoid, c.via, got, err, c.want)
		}
	}
}

func TestEveryPassageCanBeTaken(t *testing.T) {
	g, err := network()
	if err != nil || g.Checksum != passage.Checksum() {
		t.Fatalf("the graph is damaged or older than the passages: run go generate (%v)", err)
	}
	for _, p := range passage.All() {
		isUsed := slices.ContainsFunc(g.Uses, func(use graph.Use) bool { return use.Along == p.Number || slices.Contains(use.Crosses, p.Number) })
		if !isUsed && p.Kind != passage.Shoal && p.Kind != passage.River {
			t.Errorf("no edge leads through %s", p.Key)
		}
		for _, line := range p.Lines {
			if _, err := router(t, "", "", 0).Way(coast.Position(line[len(line)-1]), coast.Position(line[0])); err != nil {
				t.Errorf("%s: %v", p.Key, err)
			}
		}
	}
}

func TestAnOceanIsCrossedTheShortWayAndNearTheGreatCircle(t *testing.T) {
	from, to := position{Lat: 30, Lon: 150}, position{Lat: 35, Lon: -130}
	way, err := router(t, "", "", 0).Way(from, to)
	if err != nil {
		t.Fatal(err)
	}
	legs, miles := legsOf(t, way)
	if excess := miles/orthodrome.Between(mercator.WGS84(), from, to).Distance - 1; excess > 0.001 || len(legs) > 12 {
		t.Errorf("%d legs, %.2f %% longer than the great circle", len(legs), 100*excess)
	}
}

func TestCapesAreRoundedAtTheOffing(t *testing.T) {
	for _, offing := range []loxodrome.Miles{0.5, 2, 10} {
		way, err := router(t, "", "", offing).Way(position{Lat: 38, Lon: -9.6}, position{Lat: 36.5, Lon: -7.5}) // round Cape St Vincent
		if err != nil {
			t.Fatal(err)
		}
		legs, _ := legsOf(t, way)
		nearest := math.Inf(1)
		for _, leg := range legs {
			lineOf(leg).Skirt(20, func(pass coast.Pass) bool {
				nearest = min(nearest, pass.Miles)
				return true
			})
		}
		if share := nearest / float64(offing); share < 0.85 || share > 1.4 || len(legs) > 4 {
			t.Errorf("offing %v: %.2f NM off, in %d legs", offing, nearest, len(legs))
		}
	}
}

func TestWhatCannotBeMetIsNamed(t *testing.T) {
	for _, c := range []struct {
		from, to         position
		avoid, via, want string
	}{
		{piraeus, singapore, "suez,gibraltar,dover", "", "avoids suez and gibraltar"},
		{lisbon, piraeus, "", "gibraltar,bosporus", "through bosporus after gibraltar"},
		{position{Lat: 69.4, Lon: 33.6}, yokohama, "", "bering", "through northeast-passage, which is shut"},
		{lisbon, rotterdam, "", "menai", "menai: it is too narrow"},
		{position{Lat: 40.4, Lon: -3.7}, lisbon, "", "", "the start lies on land, about 16"},
		{lisbon, position{Lat: 42, Lon: 50.5}, "", "", "the destination lies in a closed water"},
	} {
		if _, err := router(t, c.avoid, c.via, 0).Way(c.from, c.to); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
	suez, _ := passage.Parse("Suez Canal")
	if _, err := New(Options{Avoid: suez, Via: suez}); err == nil {
		t.Error("a passage can be both demanded and avoided")
	}
	_, err := router(t, "", "", 0).Ways([]position{lisbon, piraeus, {Lat: 40.4, Lon: -3.7}})
	if end, _ := errors.AsType[*EndError](err); end == nil || end.Stop != 2 {
		t.Errorf("the third stop is inland, but the error is %v", err)
	}
}

func TestADemandFallsToTheLegThatItLengthensLeast(t *testing.T) {
	ways, err := router(t, "", "lombok", 0).Ways([]position{lisbon, {Lat: -32, Lon: 115.6}, yokohama, seattle})
	if err != nil {
		t.Fatal(err)
	}
	for leg, way := range ways {
		if slices.Contains(way.Via.Names(), "Lombok Strait") != (leg == 1) {
			t.Errorf("leg %d goes by %v", leg+1, way.Via.Names())
		}
	}
}

func TestTheGuideChangesNoWay(t *testing.T) {
	guided := router(t, "", "", 0)
	guided.guide.asked.Store(searchesWithoutGuide)
	for _, pair := range randomPairs(12) {
		slow, _ := router(t, "", "", 0).Way(pair[0], pair[1])
		if fast, _ := guided.Way(pair[0], pair[1]); !slices.Equal(slow.Turns, fast.Turns) {
			t.Errorf("%v: %v with the guide, and %v without", pair, fast.Turns, slow.Turns)
		}
	}
}

func TestAWayToItsOwnStartHasOneLegOfNoLength(t *testing.T) {
	way, err := router(t, "", "", 0).Way(hamburg, hamburg)
	if legs, miles := legsOf(t, way); err != nil || len(legs) != 1 || miles != 0 {
		t.Errorf("%v, %v", way, err)
	}
}

func BenchmarkWay(b *testing.B) {
	r, pairs := router(b, "", "", 0), randomPairs(500)
	for _, pair := range pairs {
		_, _ = r.Way(pair[0], pair[1])
	}
	for i := 0; b.Loop(); i++ {
		if _, err := r.Way(pairs[i%len(pairs)][0], pairs[i%len(pairs)][1]); err != nil {
			b.Fatal(err)
		}
	}
}

func TestATurnOffACapeIsInTenthsOfAMinute(t *testing.T) {
	legs, _ := legsOf(t, reference.Must(router(t, "", "", 10).Way(position{Lat: 38, Lon: -9.6}, position{Lat: 36.5, Lon: -7.5})))
	if len(legs) < 2 {
		t.Fatal("the way has no turn at Cape St Vincent")
	}
	for _, leg := range legs[1:] {
		reference.Near(t, "tenths of latitude", math.Remainder(600*float64(leg.From.Lat), 1), 0, 1e-6)
		reference.Near(t, "tenths of longitude", math.Remainder(600*float64(leg.From.Lon), 1), 0, 1e-6)
	}
}
