package coast

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"io"
	"math"
	"sync"
	"sync/atomic"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"
)

// Level is the land at one scale.
type Level struct {
	data     []byte
	size     float64 // of a tile, in degrees
	units    float64 // of the stored points, in a degree
	deflated bool
	patches  *Level // tiles that take the place of its own; it may be nil
	tiles    []atomic.Pointer[Tile]
}

func atlasLevel(data []byte, size int) *Level {
	return &Level{data: data, size: float64(size), units: 1000, tiles: make([]atomic.Pointer[Tile], (360/size)*(180/size))}
}

func surveyLevel(data []byte) *Level {
	l := atlasLevel(data, surveyTileSize)
	l.units, l.deflated = 4000, true
	return l
}

func (l *Level) withPatches(patches *Level) *Level {
	l.patches = patches
	return l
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
	if l.patches != nil && len(l.patches.packed(index)) > 0 {
		return l.patches.Tile(index)
	}
	if t := l.tiles[index].Load(); t != nil {
		return t
	}
	t := l.unpack(index)
	l.tiles[index].Store(t)
	return t
}

func (l *Level) unpack(index int) *Tile {
	t := &Tile{}
	t.bands = sync.OnceValue(t.index)
	t.Bounds, _ = l.Bounds(index)
	data := l.packed(index)
	if l.deflated && len(data) > 0 {
		data = inflate(data)
	}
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
			points[i] = r2.Point{X: t.Bounds.X.Lo + x/l.units, Y: t.Bounds.Y.Lo + y/l.units}
		}
		t.Rings = append(t.Rings, Ring{r2.RectFromPoints(points...), points})
	}
	return t
}

var inflaters = sync.Pool{New: func() any { return flate.NewReader(nil) }}

// inflate unpacks embedded data, all of which a test reads.
func inflate(data []byte) []byte {
	r := inflaters.Get().(io.ReadCloser)
	defer inflaters.Put(r)
	_ = r.(flate.Resetter).Reset(bytes.NewReader(data), nil)
	unpacked, _ := io.ReadAll(r)
	return unpacked
}
