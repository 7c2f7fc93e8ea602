package main

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/polygon"
)

// tile is the land in one square: what lies inside an odd number of rings.
type tile struct {
	bounds r2.Rect
	rings  []ring
}

func (t tile) eachShore(visit func(a, b r2.Point)) {
	for _, r := range t.rings {
		for i, a := range r {
			if b := r[(i+1)%len(r)]; !polygon.OnBorder(t.bounds, a, b) {
				visit(a, b)
			}
		}
	}
}

// add adds the piece of a ring. Two that fill the whole tile cancel.
func (t *tile) add(piece ring) {
	isWhole := func(r ring) bool { return math.Abs(polygon.Area(r)) > t.bounds.X.Length()*t.bounds.Y.Length()-1e-9 }
	if isWhole(piece) {
		if twin := slices.IndexFunc(t.rings, isWhole); twin >= 0 {
			t.rings = slices.Delete(t.rings, twin, twin+1)
			return
		}
	}
	if math.Abs(polygon.Area(piece)) > 1e-7 {
		t.rings = append(t.rings, piece)
	}
}

// cut returns the tiles of a size in degrees, by rows from the south-west.
func cut(rings []ring, size float64) (tiles []tile) {
	for south := -90.0; south < 90; south += size {
		var band []ring
		var bounds []r2.Rect
		for _, r := range rings {
			if r = polygon.Between(r, polygon.Y, south, south+size); len(r) > 2 {
				band, bounds = append(band, r), append(bounds, r2.RectFromPoints(r...))
			}
		}
		for west := -180.0; west < 180; west += size {
			t := tile{bounds: r2.RectFromPoints(r2.Point{X: west, Y: south}, r2.Point{X: west + size, Y: south + size})}
			for i, r := range band {
				for turn := -360.0; turn <= 360; turn += 360 {
					if bounds[i].X.Hi > west+turn && bounds[i].X.Lo < west+turn+size {
						t.add(shifted(polygon.Between(r, polygon.X, west+turn, west+turn+size), -turn))
					}
				}
			}
			tiles = append(tiles, t)
		}
	}
	return tiles
}

func shifted(r ring, east float64) ring {
	for i := range r {
		r[i].X += east
	}
	return r
}

// format is how a level is stored. Package coast reads it with the same figures.
type format struct {
	size, units float64 // of a tile in degrees, and in a degree
	deflated    bool
}

// pack writes the offset of each tile's end, and then the tiles.
func (f format) pack(tiles []tile) []byte {
	var offsets, body []byte
	for _, t := range tiles {
		var data []byte
		for _, r := range t.rings {
			data = f.appendRing(data, r, t.bounds.Lo())
		}
		if f.deflated && data != nil {
			data = deflate(data)
		}
		body = append(body, data...)
		offsets = binary.LittleEndian.AppendUint32(offsets, uint32(len(body)))
	}
	return append(offsets, body...)
}

func deflate(data []byte) []byte {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression) // the level is valid, and a buffer takes all
	_, _ = w.Write(data)
	_ = w.Close()
	return packed.Bytes()
}

// appendRing writes the count of points and then the step to each, from the tile's corner.
func (f format) appendRing(dst []byte, r ring, corner r2.Point) []byte {
	var points [][2]int64
	for _, p := range r {
		p = p.Sub(corner).Mul(f.units)
		points = append(points, [2]int64{int64(math.Round(p.X)), int64(math.Round(p.Y))})
	}
	points = slices.Compact(points)
	dst = binary.AppendUvarint(dst, uint64(len(points)))
	var at [2]int64
	for _, p := range points {
		dst = binary.AppendVarint(binary.AppendVarint(dst, p[0]-at[0]), p[1]-at[1])
		at = p
	}
	return dst
}
