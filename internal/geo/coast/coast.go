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
	size  float64 // of a tile, in degrees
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

// Count returns the number of tiles.
func (l *Level) Count() int { return len(l.tiles) }

// Bounds returns a tile's square, and whether it has any land, without unpacking it.
func (l *Level) Bounds(index int) (bounds r2.Rect, land bool) {
	across := int(360 / l.size)
	west, south := float64(index%across)*l.size-180, float64(index/across)*l.size-90
	return r2.Rect{X: r1.Interval{Lo: west, Hi: west + l.size}, Y: r1.Interval{Lo: south, Hi: south + l.size}},
		len(l.packed(index)) > 0
}

// packed returns a tile's bytes. The data begin with the offset of each tile's end, in four bytes.
func (l *Level) packed(index int) []byte {
	start := uint32(0)
	if index > 0 {
		start = binary.LittleEndian.Uint32(l.data[4*index-4:])
	}
	end := binary.LittleEndian.Uint32(l.data[4*index:])
	body := l.data[4*len(l.tiles):]
	return body[start:end]
}

// indexAt returns the tile that holds a point, whose longitude may be of any turn.
func (l *Level) indexAt(p r2.Point) int {
	across := int(360 / l.size)
	column := (int(math.Floor((p.X+180)/l.size))%across + across) % across
	row := min(max(int((p.Y+90)/l.size), 0), across/2-1)
	return row*across + column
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
