package coast

import (
	"fmt"
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// stretch lies so many miles north of 1°N, where a minute of latitude is taken for a mile.
type stretch struct{ from, to float64 }

func latitudeAfter(miles float64) float64 { return 1 + miles/60 }

// layIslands puts boxes of land into empty tiles of both maps, for one test.
func layIslands(t *testing.T, boxes ...r2.Rect) {
	t.Helper()
	atlas, survey, cells := fine, shore, coastal
	t.Cleanup(func() { fine, shore, coastal = atlas, survey, cells })
	fine, shore = atlasLevel(land10m, 5), newSurvey(shoreData)
	everywhere := make(cellSums, len(cells()))
	for i := range everywhere {
		everywhere[i] = int32(i / (coastalColumns + 1) * (i % (coastalColumns + 1)))
	}
	coastal = func() cellSums { return everywhere }
	tiles := map[int]*Tile{}
	for _, box := range boxes {
		corners := box.Vertices()
		ring := Ring{Bounds: box, Points: corners[:]}
		tile := fine.Tile(fine.indexAt(box.Center()))
		tile.Rings = append(tile.Rings, ring)
		for _, corner := range corners {
			index := shore.level.indexAt(corner)
			tiles[index] = &Tile{}
			tiles[index].Bounds, _ = shore.level.Bounds(index)
		}
	}
	for index, tile := range tiles {
		for _, box := range boxes {
			if part := box.Intersection(tile.Bounds); !part.IsEmpty() {
				corners := part.Vertices()
				tile.Rings = append(tile.Rings, Ring{Bounds: part, Points: corners[:]})
			}
		}
		shore.tiles[index].Store(indexed(tile))
	}
}

// layLand lays islands that run east and west across 37°30′W.
func layLand(t *testing.T, islands ...stretch) {
	t.Helper()
	var boxes []r2.Rect
	for _, island := range islands {
		boxes = append(boxes, r2.RectFromPoints(r2.Point{X: -37.9, Y: latitudeAfter(island.from)}, r2.Point{X: -37.1, Y: latitudeAfter(island.to)}))
	}
	layIslands(t, boxes...)
}

// On 60°S a tenth of a degree of longitude is 3 NM.
func TestTheShoreIsMeasuredInMilesAtAnyLatitude(t *testing.T) {
	layIslands(t, r2.RectFromPoints(r2.Point{X: -127.5, Y: -60.5}, r2.Point{X: -127, Y: -59.5}))
	west := position{Lat: -60, Lon: -127.6}
	if NearShore(west, 2.9) || !NearShore(west, 3.1) {
		t.Errorf("within 2.9 NM %v, within 3.1 NM %v", NearShore(west, 2.9), NearShore(west, 3.1))
	}
}

func northOfStart(miles float64) position {
	return position{Lat: mercator.Degrees(latitudeAfter(miles)), Lon: -37.5}
}

func TestLandIsExcusedOnlyWhereAHarbourMayBe(t *testing.T) {
	const length = 100
	berth := stretch{-10, 0.5}
	for _, c := range []struct {
		name           string
		start, end     float64 // the allowances
		land, reported []stretch
	}{
		{"a berth 2.9 NM inland", InPort, InPort, []stretch{{-10, 2.9}}, nil},
		{"a berth 3.1 NM inland", InPort, InPort, []stretch{{-10, 3.1}}, []stretch{{0, 3.1}}},
		{"a waypoint 0.18 NM inland", UnderWay, InPort, []stretch{{-10, 0.18}}, nil},
		{"a waypoint 0.3 NM inland", UnderWay, InPort, []stretch{{-10, 0.3}}, []stretch{{0, 0.3}}},
		{"arriving at a berth 2 NM inland", UnderWay, InPort, []stretch{{98, 110}}, nil},
		{"arriving at a waypoint 2 NM inland", InPort, UnderWay, []stretch{{98, 110}}, []stretch{{98, 100}}},
		{"a mole within a mile of the berth", InPort, InPort, []stretch{berth, {0.7, 0.95}}, nil},
		{"a spit beyond a mile of the berth", InPort, InPort, []stretch{berth, {0.8, 1.1}}, []stretch{{0.8, 1.1}}},
		{"a spit beyond a mile of the arrival", InPort, InPort, []stretch{{98.9, 99.2}, {99.5, 110}}, []stretch{{98.9, 99.2}}},
		{"a mole with both ends at sea", InPort, InPort, []stretch{{0.7, 0.95}}, []stretch{{0.7, 0.95}}},
		{"islands 1.9 NM apart", InPort, InPort, []stretch{{40, 41}, {42.9, 44}}, []stretch{{40, 44}}},
		{"islands 2.1 NM apart", InPort, InPort, []stretch{{40, 41}, {43.1, 44}}, []stretch{{40, 41}, {43.1, 44}}},
	} {
		t.Run(c.name, func(t *testing.T) {
			layLand(t, c.land...)
			found := Track{
				Distance: length, Allowance: [2]float64{c.start, c.end},
				At: func(share float64) position { return northOfStart(share * length) },
			}.Crossings()
			if len(found) != len(c.reported) {
				t.Fatalf("crossings %v, want %v", found, c.reported)
			}
			for i, want := range c.reported {
				reference.Near(t, "enters", found[i].Enters*length, want.from, 1e-4)
				reference.Near(t, "leaves", found[i].Leaves*length, want.to, 1e-4)
				reference.Near(t, "latitude", found[i].At.Lat, latitudeAfter(want.from), 1e-4)
			}
		})
	}
}

func TestALoneRockCountsHoweverSmall(t *testing.T) {
	layIslands(t, r2.RectFromCenterSize(Point(northOfStart(20)), r2.Point{X: 0.001, Y: 0.001}))
	if found := rhumb(t, northOfStart(0), northOfStart(40)).Crossings(); len(found) != 1 {
		t.Errorf("crossings %v", found)
	}
}

func TestACornerOfTheShoreMayBeGrazed(t *testing.T) {
	layIslands(t, r2.RectFromPoints(r2.Point{X: -37.5, Y: 1}, r2.Point{X: -37, Y: 1.5}))
	for inland, want := range map[mercator.Degrees]int{0.001: 0, 0.003: 1} { // across the corner for 0.08 and 0.25 NM
		track := rhumb(t, position{Lat: 1.4 - inland, Lon: -37.6}, position{Lat: 1.6 - inland, Lon: -37.4})
		if found := track.Crossings(); len(found) != want {
			t.Errorf("%v° inland: crossings %v, want %d", inland, found, want)
		}
	}
}

func TestALinePassesACapeAtItsDistance(t *testing.T) {
	layIslands(t, r2.RectFromPoints(r2.Point{X: -37.45, Y: 1.25}, r2.Point{X: -37, Y: 1.25001}))
	line := Line{Miles: 60, From: Point(northOfStart(0)), To: Point(northOfStart(60)), At: func(share float64) r2.Point { return Point(northOfStart(60 * share)) }}
	nearest := Pass{Miles: 5}
	line.Skirt(5, func(pass Pass) bool {
		if pass.Miles < nearest.Miles {
			nearest = pass
		}
		return true
	})
	reference.Near(t, "miles", nearest.Miles, 3, 0.002)
	reference.Near(t, "share", nearest.Share, 0.25, 0.001)
}

// Exercises are drawn by this rule.
func TestOnTheAtlasLandNearABerthIsPassedOver(t *testing.T) {
	for _, c := range []struct {
		land []stretch
		want bool
	}{
		{[]stretch{{-10, 2.9}}, false}, {[]stretch{{-10, 3.1}}, true}, {[]stretch{{1.5, 4.5}}, true}, {[]stretch{{3, 4.5}}, false},
		{[]stretch{{-10, 0.5}, {1.5, 4.5}}, false}, {[]stretch{{4.6, 5.1}}, true}, {[]stretch{{94.9, 95.4}}, true},
	} {
		t.Run(fmt.Sprint(c.land), func(t *testing.T) {
			layLand(t, c.land...)
			track := Track{Distance: 100, At: func(share float64) position { return northOfStart(100 * share) }}
			if track.MeetsAtlasLand() != c.want {
				t.Errorf("meets land: %v", !c.want)
			}
		})
	}
}
