package main

import (
	"math"
	"slices"

	"github.com/golang/geo/r2"
)

// raster tells for the middle of each cell of a box whether it is land.
type raster struct {
	origin        r2.Point
	perDegree     float64
	columns, rows int
	land          []bool
}

func rasterOf(rings []ring, box r2.Rect, perDegree float64) raster {
	g := raster{origin: box.Lo(), perDegree: perDegree, columns: int(box.X.Length() * perDegree), rows: int(box.Y.Length() * perDegree)}
	g.land = make([]bool, g.columns*g.rows)
	firstPast := func(x float64, limit int) int { return min(max(int(math.Ceil(x-0.5)), 0), limit) }
	for _, r := range rings {
		for i := range r {
			a, b := r[i].Sub(g.origin).Mul(perDegree), r[(i+1)%len(r)].Sub(g.origin).Mul(perDegree)
			for row := firstPast(min(a.Y, b.Y), g.rows); row < firstPast(max(a.Y, b.Y), g.rows); row++ {
				x := a.X + (float64(row)+0.5-a.Y)/(b.Y-a.Y)*(b.X-a.X)
				if column := firstPast(x, g.columns); column < g.columns {
					g.land[row*g.columns+column] = !g.land[row*g.columns+column]
				}
			}
		}
	}
	for i := range g.land { // so far a cell tells only whether it differs from the one to its west
		if i%g.columns > 0 {
			g.land[i] = g.land[i] != g.land[i-1]
		}
	}
	return g
}

func (g raster) middle(cell int) r2.Point {
	return g.origin.Add(r2.Point{X: float64(cell%g.columns) + 0.5, Y: float64(cell/g.columns) + 0.5}.Mul(1 / g.perDegree))
}

func (g raster) at(column, row int) bool {
	return column >= 0 && column < g.columns && row >= 0 && row < g.rows && g.land[row*g.columns+column]
}

// corner is where four cells meet.
type corner struct{ column, row int }

// outlines returns the rings round the land, without their stairs.
func (g raster) outlines() (rings []ring) {
	next := map[corner][]corner{}
	var starts []corner
	for cell, isLand := range g.land {
		if !isLand {
			continue
		}
		x, y := cell%g.columns, cell/g.columns
		corners := [...]corner{{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}}
		for side, beyond := range [...]corner{{x, y - 1}, {x + 1, y}, {x, y + 1}, {x - 1, y}} {
			if !g.at(beyond.column, beyond.row) {
				next[corners[side]] = append(next[corners[side]], corners[(side+1)%4])
				starts = append(starts, corners[side])
			}
		}
	}
	for _, at := range starts {
		var stairs ring
		for len(next[at]) > 0 {
			stairs = append(stairs, r2.Point{X: float64(at.column), Y: float64(at.row)})
			at, next[at] = next[at][0], next[at][1:]
		}
		if r := g.smoothed(stairs); len(r) > 2 {
			rings = append(rings, r)
		}
	}
	return rings
}

// smoothed thins a ring of corners and gives it in degrees. Where it meets the raster's border, it stays there.
func (g raster) smoothed(stairs ring) (r ring) {
	if stairs == nil {
		return nil
	}
	sides := func(p r2.Point) [4]bool {
		return [4]bool{p.X == 0, p.Y == 0, p.X == float64(g.columns), p.Y == float64(g.rows)}
	}
	stairs = append(stairs, stairs[0])
	from := 0
	for i := 1; i < len(stairs); i++ {
		here := sides(stairs[i])
		isFixed := i == len(stairs)-1 || i == len(stairs)/2 ||
			slices.Contains(here[:], true) && (here != sides(stairs[i-1]) || here != sides(stairs[i+1]))
		if isFixed {
			r, from = appendThinned(r, stairs[from:i+1]), i
		}
	}
	for i, p := range r {
		r[i] = g.origin.Add(r2.Point{X: p.X / g.perDegree, Y: p.Y / g.perDegree})
	}
	return r
}

// appendThinned appends the points that keep a line within a cell of itself, but for its last (Douglas and Peucker).
func appendThinned(dst, line ring) ring {
	across := line[len(line)-1].Sub(line[0]).Ortho().Normalize()
	farthest, most := 0, 1.0
	for i, p := range line {
		if off := math.Abs(p.Sub(line[0]).Dot(across)); off > most {
			farthest, most = i, off
		}
	}
	if farthest == 0 {
		return append(dst, line[0])
	}
	return appendThinned(appendThinned(dst, line[:farthest+1]), line[farthest:])
}
