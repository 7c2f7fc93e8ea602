// Pack cuts Natural Earth's land into the tiles that package coast embeds.
//
// Its argument is the unpacked npm package world-atlas 2.0.2, which has the land
// as TopoJSON. It writes to the folder data.
package main

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/polygon"
)

const unitsPerDegree = 1000

type ring = []r2.Point

type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][][2]float64
	Objects   struct {
		Land struct{ Geometries []struct{ Arcs [][][]int } }
	}
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("set WORLD_ATLAS to the folder of the npm package world-atlas 2.0.2")
	}
	for name, size := range map[string]float64{"110m": 30, "50m": 15, "10m": 5} {
		rings, err := read(filepath.Join(os.Args[1], "land-"+name+".json"))
		if err == nil {
			err = os.WriteFile(filepath.Join("data", "land-"+name+".bin"), pack(rings, size), 0o644)
		}
		if err != nil {
			log.Fatal(err)
		}
	}
}

func read(path string) ([]ring, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var t topology
	if err := json.Unmarshal(data, &t); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	var rings []ring
	for _, geometry := range t.Objects.Land.Geometries {
		for _, arcs := range slices.Concat(geometry.Arcs...) {
			var r ring
			for _, index := range arcs {
				r = append(r, t.arc(index)...)
			}
			rings = append(rings, unwrapped(r))
		}
	}
	if rings == nil {
		return nil, errors.New(path + " has no land")
	}
	return rings, nil
}

// arc decodes an arc; a negative index means the arc ^index, backwards.
func (t *topology) arc(index int) ring {
	var r ring
	var x, y float64
	backwards := index < 0
	if backwards {
		index = ^index
	}
	for _, delta := range t.Arcs[index] {
		x, y = x+delta[0], y+delta[1]
		r = append(r, r2.Point{
			X: x*t.Transform.Scale[0] + t.Transform.Translate[0],
			Y: y*t.Transform.Scale[1] + t.Transform.Translate[1],
		})
	}
	if backwards {
		slices.Reverse(r)
	}
	return r
}

// unwrapped lets longitudes run on past 180°, and closes a ring round the south
// pole along the bottom of the map.
func unwrapped(r ring) ring {
	for i := 1; i < len(r); i++ {
		r[i].X = r[i-1].X + math.Remainder(r[i].X-r[i-1].X, 360)
	}
	first, last := r[0], r[len(r)-1]
	if math.Abs(last.X-first.X) < 180 {
		return r
	}
	if !slices.ContainsFunc(r, func(p r2.Point) bool { return p.Y > -89 }) {
		return nil // the rim that the source leaves round the pole itself
	}
	// Start at 180°, so that the closing edges lie on the border of a tile.
	r = r[:len(r)-1]
	start := 0
	for i, p := range r {
		if math.Abs(math.Remainder(p.X, 360)) > math.Abs(math.Remainder(r[start].X, 360)) {
			start = i
		}
	}
	var round ring
	for i := start; i <= start+len(r); i++ {
		p := r[i%len(r)]
		p.X += float64(i/len(r)) * (last.X - first.X)
		round = append(round, p)
	}
	west, east := &round[0], &round[len(round)-1]
	west.X, east.X = math.Round(west.X), math.Round(east.X)
	return append(round, r2.Point{X: east.X, Y: -90}, r2.Point{X: west.X, Y: -90})
}

// pack writes the offset of each tile's end, and then the tiles, by rows from the south-west.
func pack(rings []ring, size float64) []byte {
	var offsets, body []byte
	for south := -90.0; south < 90; south += size {
		var band []ring
		for _, r := range rings {
			if r = polygon.Between(r, polygon.Y, south, south+size); len(r) > 2 {
				band = append(band, r)
			}
		}
		for west := -180.0; west < 180; west += size {
			for _, r := range band {
				for turn := -360.0; turn <= 360; turn += 360 {
					piece := polygon.Between(r, polygon.X, west+turn, west+turn+size)
					if math.Abs(polygon.Area(piece)) > 1e-7 {
						body = appendRing(body, piece, r2.Point{X: west + turn, Y: south})
					}
				}
			}
			offsets = binary.LittleEndian.AppendUint32(offsets, uint32(len(body)))
		}
	}
	return append(offsets, body...)
}

// appendRing writes the count of points and then the step to each, from the tile's corner.
func appendRing(dst []byte, r ring, corner r2.Point) []byte {
	var points [][2]int64
	for _, p := range r {
		p = p.Sub(corner).Mul(unitsPerDegree)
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
