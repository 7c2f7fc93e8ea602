// Package coast has Natural Earth's land at three scales, and tells where a track
// crosses it. The land is embedded in tiles, each unpacked on first use.
//
// Points are r2.Point values with the longitude as X and the latitude as Y.
package coast

import (
	_ "embed"
	"encoding/binary"
	"math"
	"sync"
	"sync/atomic"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"
)

//go:generate go run ./pack $WORLD_ATLAS

// Notice is to be shown once wherever the coasts are.
const Notice = "Coasts: Natural Earth. Not for navigation."

const unitsPerDegree = 1000

var (
	//go:embed data/land-110m.bin
	land110m []byte
	//go:embed data/land-50m.bin
	land50m []byte
	//go:embed data/land-10m.bin
	land10m []byte

	coarse, medium, fine = newLevel(land110m, 30), newLevel(land50m, 15), newLevel(land10m, 5)
)

// Level is the land at one scale.
type Level struct {
	data  []byte
	size  float64
	tiles []atomic.Pointer[Tile]
}

func newLevel(data []byte, size int) *Level {
	return &Level{data, float64(size), make([]atomic.Pointer[Tile], (360/size)*(180/size))}
}

// LevelFor returns the level that suits a picture whose finest detail is so many degrees.
func LevelFor(resolution float64) *Level {
	switch {
	case resolution > 0.2:
		return coarse
	case resolution > 0.035:
		return medium
	}
	return fine
}

// Tile is the land in one square of the graticule: what lies inside an odd number of rings.
type Tile struct {
	Bounds r2.Rect
	Rings  []Ring

	bands func() *[bandCount][]edge // the index for land tests, made on first use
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

// Ring is a closed outline.
type Ring struct {
	Bounds r2.Rect
	Points []r2.Point
}

// IsShore reports whether an edge is coastline, rather than a cut along the border of a box.
func IsShore(box r2.Rect, a, b r2.Point) bool {
	return (a.X != b.X || a.X != box.X.Lo && a.X != box.X.Hi) && (a.Y != b.Y || a.Y != box.Y.Lo && a.Y != box.Y.Hi)
}

// Count returns the number of tiles.
func (l *Level) Count() int { return len(l.tiles) }

// Bounds returns a tile's square, and whether it has any land, without unpacking it.
func (l *Level) Bounds(index int) (bounds r2.Rect, land bool) {
	across := int(360 / l.size)
	west, south := float64(index%across)*l.size-180, float64(index/across)*l.size-90
	return r2.Rect{X: r1.Interval{Lo: west, Hi: west + l.size}, Y: r1.Interval{Lo: south, Hi: south + l.size}},
		len(l.packed(index)) > 0
}

func (l *Level) packed(index int) []byte {
	start := uint32(0)
	if index > 0 {
		start = binary.LittleEndian.Uint32(l.data[4*index-4:])
	}
	return l.data[4*len(l.tiles):][start:binary.LittleEndian.Uint32(l.data[4*index:])]
}

// indexAt returns the tile that holds a point, whose longitude may be of any turn.
func (l *Level) indexAt(p r2.Point) int {
	across := int(360 / l.size)
	column := (int(math.Floor((p.X+180)/l.size))%across + across) % across
	return min(max(int((p.Y+90)/l.size), 0), across/2-1)*across + column
}

// Tile returns a tile. It is shared, and must not be changed.
func (l *Level) Tile(index int) *Tile {
	if t := l.tiles[index].Load(); t != nil {
		return t
	}
	t := &Tile{}
	t.bands = sync.OnceValue(t.index)
	t.Bounds, _ = l.Bounds(index)
	data := l.packed(index)
	step := func() float64 {
		x, n := binary.Varint(data)
		data = data[n:]
		return float64(x)
	}
	for len(data) > 0 {
		count, n := binary.Uvarint(data)
		data = data[n:]
		points := make([]r2.Point, count)
		var x, y float64
		for i := range points {
			x += step()
			y += step()
			points[i] = r2.Point{X: t.Bounds.X.Lo + x/unitsPerDegree, Y: t.Bounds.Y.Lo + y/unitsPerDegree}
		}
		t.Rings = append(t.Rings, Ring{r2.RectFromPoints(points...), points})
	}
	l.tiles[index].Store(t)
	return t
}
