package coast

import (
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

func point(p mercator.Position) r2.Point {
	return r2.Point{X: degree.Wrap180(float64(p.Lon)), Y: float64(p.Lat)}
}

// OnLand reports whether a position is on land. Lakes and rivers count as land.
func OnLand(p mercator.Position) bool {
	at := point(p)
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

// eachShore calls visit for the edges of coastline that may touch a small box,
// whose longitudes may run past 180°. The edges are moved to the box's turn, and
// one can come more than once.
func eachShore(box r2.Rect, visit func(a, b r2.Point)) {
	for y := math.Floor(box.Y.Lo/fine.size) * fine.size; y <= box.Y.Hi; y += fine.size {
		for x := math.Floor(box.X.Lo/fine.size) * fine.size; x <= box.X.Hi; x += fine.size {
			tile := fine.Tile(fine.indexAt(r2.Point{X: x + 1, Y: y + 1}))
			turn := r2.Point{X: x - tile.Bounds.X.Lo}
			west, east := box.X.Lo-turn.X, box.X.Hi-turn.X
			for _, band := range tile.bands()[tile.band(box.Y.Lo) : tile.band(box.Y.Hi)+1] {
				for _, e := range band {
					if max(e.a.X, e.b.X) >= west && min(e.a.X, e.b.X) <= east && IsShore(tile.Bounds, *e.a, *e.b) {
						visit(e.a.Add(turn), e.b.Add(turn))
					}
				}
			}
		}
	}
}

// NearShore reports whether there is coastline within so many miles, up to some tens.
func NearShore(p mercator.Position, miles float64) bool {
	at, across := point(p), max(degree.Cos(float64(p.Lat)), 0.01)
	local := func(q r2.Point) r2.Point { return r2.Point{X: 60 * across * (q.X - at.X), Y: 60 * (q.Y - at.Y)} }
	near := false
	height := 2 * miles / 60 // of the box round the circle, in degrees
	eachShore(r2.RectFromCenterSize(at, r2.Point{X: height / across, Y: height}), func(a, b r2.Point) {
		a, edge := local(a), local(b).Sub(local(a))
		share := min(max(-a.Dot(edge)/edge.Dot(edge), 0), 1)
		near = near || a.Add(edge.Mul(share)).Norm() <= miles
	})
	return near
}
