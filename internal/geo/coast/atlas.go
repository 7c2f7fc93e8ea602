package coast

import (
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/polygon"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// This file tests against Natural Earth's land. Exercises are drawn by it, so its answers
// must never change: a seed keeps its exercises.

const (
	chord     = 20    // the length in miles of the straight pieces that stand for a track
	maxChords = 20000 // bounds the work on a line that winds round the globe for ever
)

// MeetsAtlasLand reports whether a track lies over Natural Earth's land, other than in a harbour.
func (t Track) MeetsAtlasLand() bool {
	shares := t.atlasShares()
	for i := 1; i < len(shares) && t.Distance != 0; i++ {
		enters, leaves := shares[i-1], shares[i]
		if enters != leaves && OnAtlasLand(t.At((enters+leaves)/2)) && !t.inAtlasHarbour(enters, leaves) {
			return true
		}
	}
	return false
}

// atlasShares returns 0, the shares at which the track meets a coastline, and 1.
func (t Track) atlasShares() []float64 {
	shares := []float64{0, 1}
	chords := min(math.Ceil(float64(t.Distance)/chord), maxChords)
	to := Point(t.At(0))
	for i := 0.0; i < chords; i++ {
		from := r2.Point{X: degree.Wrap180(to.X), Y: to.Y}
		to = Point(t.At((i + 1) / chords))
		to.X = from.X + degree.Diff(from.X, to.X)
		along := to.Sub(from)
		// The margin brings in both tiles where the track runs along their border.
		eachAtlasShore(r2.RectFromPoints(from, to).ExpandedByMargin(1e-6), func(a, b r2.Point) {
			sideA, sideB := along.Cross(a.Sub(from)), along.Cross(b.Sub(from))
			if (sideA > 0) == (sideB > 0) {
				return
			}
			if share := a.Sub(from).Cross(b.Sub(a)) / (sideB - sideA); share >= 0 && share <= 1 {
				shares = append(shares, (i+share)/chords)
			}
		})
	}
	slices.Sort(shares)
	return shares
}

// inAtlasHarbour reports whether a stretch of land lies near an end, and not far inland.
func (t Track) inAtlasHarbour(enters, leaves float64) bool {
	const radius, probes = 5, 8
	reach, inland := radius/float64(t.Distance), 3.0
	if !OnAtlasLand(t.At(0)) && !OnAtlasLand(t.At(1)) {
		inland = 1
	}
	for i := range probes + 1 {
		share := enters + (leaves-enters)*float64(i)/probes
		if share > reach && 1-share > reach || !nearAtlasShore(t.At(share), inland) {
			return false
		}
	}
	return true
}

// OnAtlasLand reports whether a position is on Natural Earth's land.
func OnAtlasLand(p mercator.Position) bool {
	at := Point(p)
	at.X, at.Y = min(at.X, 180-1e-9), max(at.Y, -90+1e-9)
	inside := false
	tile := fine.Tile(fine.indexAt(at))
	for _, e := range tile.bands()[tile.band(at.Y)] {
		// Count the edges that a ray to the east crosses.
		a, b := e.a, e.b
		if (a.Y > at.Y) != (b.Y > at.Y) && at.X < a.X+(at.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
			inside = !inside
		}
	}
	return inside
}

// eachAtlasShore calls visit for the edges of coastline that may touch a small box,
// whose longitudes may run past 180°. The edges are moved to the box's turn, and
// one can come more than once.
func eachAtlasShore(box r2.Rect, visit func(a, b r2.Point)) {
	for y := math.Floor(box.Y.Lo/fine.size) * fine.size; y <= box.Y.Hi; y += fine.size {
		for x := math.Floor(box.X.Lo/fine.size) * fine.size; x <= box.X.Hi; x += fine.size {
			tile := fine.Tile(fine.indexAt(r2.Point{X: x + 1, Y: y + 1}))
			turn := r2.Point{X: x - tile.Bounds.X.Lo}
			west, east := box.X.Lo-turn.X, box.X.Hi-turn.X
			for _, band := range tile.bands()[tile.band(box.Y.Lo) : tile.band(box.Y.Hi)+1] {
				for _, e := range band {
					if max(e.a.X, e.b.X) >= west && min(e.a.X, e.b.X) <= east && !polygon.OnBorder(tile.Bounds, *e.a, *e.b) {
						visit(e.a.Add(turn), e.b.Add(turn))
					}
				}
			}
		}
	}
}

// nearAtlasShore reports whether there is coastline within so many miles, up to some tens.
func nearAtlasShore(p mercator.Position, miles float64) bool {
	at, across := Point(p), max(degree.Cos(float64(p.Lat)), 0.01)
	local := func(q r2.Point) r2.Point { return r2.Point{X: 60 * across * (q.X - at.X), Y: 60 * (q.Y - at.Y)} }
	near := false
	height := 2 * miles / 60 // of the box round the circle, in degrees
	eachAtlasShore(r2.RectFromCenterSize(at, r2.Point{X: height / across, Y: height}), func(a, b r2.Point) {
		a, edge := local(a), local(b).Sub(local(a))
		share := min(max(-a.Dot(edge)/edge.Dot(edge), 0), 1)
		near = near || a.Add(edge.Mul(share)).Norm() <= miles
	})
	return near
}
