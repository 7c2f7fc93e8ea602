package coast

import (
	"github.com/golang/geo/r2"
)

// Tile is the land in one square of the graticule: what lies inside an odd number of rings.
type Tile struct {
	Bounds r2.Rect
	Rings  []Ring

	bands func() *[bandCount][]edge // the index for the test against the atlas, made on first use
}

// Ring is a closed outline.
type Ring struct {
	Bounds r2.Rect
	Points []r2.Point
}

// bandCount is the number of strips of latitude by which a tile's edges are indexed.
const bandCount = 100

type edge struct{ a, b *r2.Point }

func (t *Tile) band(lat float64) int {
	return min(max(int((lat-t.Bounds.Y.Lo)/t.Bounds.Y.Length()*bandCount), 0), bandCount-1)
}

func (t *Tile) index() *[bandCount][]edge {
	var bands [bandCount][]edge
	for _, ring := range t.Rings {
		for i := range ring.Points {
			e := edge{&ring.Points[i], &ring.Points[(i+1)%len(ring.Points)]}
			for band := t.band(min(e.a.Y, e.b.Y)); band <= t.band(max(e.a.Y, e.b.Y)); band++ {
				bands[band] = append(bands[band], e)
			}
		}
	}
	return &bands
}
