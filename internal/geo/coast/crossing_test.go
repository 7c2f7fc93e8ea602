package coast

import (
	"testing"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// stretch lies so many miles north of 1°N, where a minute of latitude is taken for a mile.
type stretch struct{ from, to float64 }

func latitudeAfter(miles float64) float64 { return 1 + miles/60 }

// layIslands puts boxes of land into an empty tile, for one test.
func layIslands(t *testing.T, boxes ...r2.Rect) {
	t.Helper()
	world := fine
	t.Cleanup(func() { fine = world })
	fine = newLevel(land10m, 5)
	for _, box := range boxes {
		tile := fine.Tile(fine.indexAt(box.Center()))
		corners := box.Vertices()
		tile.Rings = append(tile.Rings, Ring{Bounds: box, Points: corners[:]})
	}
}

// layLand lays islands that run east and west across 37°30′W.
func layLand(t *testing.T, islands ...stretch) {
	t.Helper()
	var boxes []r2.Rect
	for _, island := range islands {
		boxes = append(boxes, r2.RectFromPoints(r2.Point{X: -39, Y: latitudeAfter(island.from)}, r2.Point{X: -36, Y: latitudeAfter(island.to)}))
	}
	layIslands(t, boxes...)
}

// On 60°S a tenth of a degree of longitude is 3 NM.
func TestTheShoreIsMeasuredInMilesAtAnyLatitude(t *testing.T) {
	layIslands(t, r2.RectFromPoints(r2.Point{X: -128, Y: -60}, r2.Point{X: -127, Y: -59}))
	west := position{Lat: -60, Lon: -128.1}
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
		{"a waypoint 0.9 NM inland", UnderWay, InPort, []stretch{{-10, 0.9}}, nil},
		{"a waypoint 1.1 NM inland", UnderWay, InPort, []stretch{{-10, 1.1}}, []stretch{{0, 1.1}}},
		{"arriving at a berth 2 NM inland", UnderWay, InPort, []stretch{{98, 110}}, nil},
		{"arriving at a waypoint 2 NM inland", InPort, UnderWay, []stretch{{98, 110}}, []stretch{{98, 100}}},
		{"a spit within 5 NM of the berth", InPort, InPort, []stretch{berth, {4.4, 4.9}}, nil},
		{"a spit beyond 5 NM of the berth", InPort, InPort, []stretch{berth, {4.6, 5.1}}, []stretch{{4.6, 5.1}}},
		{"a spit beyond 5 NM of the arrival", InPort, InPort, []stretch{{94.9, 95.4}, {99.5, 110}}, []stretch{{94.9, 95.4}}},
		{"an island 3 NM wide off a berth", InPort, InPort, []stretch{berth, {1.5, 4.5}}, nil},
		{"the same with both ends at sea", InPort, InPort, []stretch{{1.5, 4.5}}, []stretch{{1.5, 4.5}}},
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
				reference.Near(t, "enters", found[i].Enters*length, want.from, 1e-6)
				reference.Near(t, "leaves", found[i].Leaves*length, want.to, 1e-6)
				reference.Near(t, "latitude", found[i].At.Lat, latitudeAfter(want.from), 1e-6)
			}
		})
	}
}
