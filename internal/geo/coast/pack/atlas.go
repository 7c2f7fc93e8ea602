package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"

	"github.com/golang/geo/r2"
)

type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][][2]float64
	Objects   struct {
		Land struct{ Geometries []struct{ Arcs [][][]int } }
	}
}

// readAtlas reads Natural Earth's land from TopoJSON.
func readAtlas(path string) ([]ring, error) {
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
