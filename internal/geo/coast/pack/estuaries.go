package main

import (
	"log"
	"slices"

	"github.com/golang/geo/r2"
)

func box(south, north, west, east float64) r2.Rect {
	return r2.RectFromPoints(r2.Point{X: west, Y: south}, r2.Point{X: east, Y: north})
}

// estuaries are where OpenStreetMap's coast cuts off open water as a river. They are chosen from
// what reportDisagreements lists; the rest of that is ice, tidal flats, or an error of Natural Earth's.
var estuaries = []r2.Rect{
	box(-36.5, -32.4, -58.7, -54.8), // Río de la Plata
	box(-2.8, 0.5, -52.8, -48.1),    // Amazon and Pará
	box(-32.2, -29.9, -52.4, -50.4), // Lagoa dos Patos
	box(8.4, 9, -61.7, -60.7),       // Orinoco
	box(26, 28.2, -97.7, -96.9),     // Laguna Madre and Corpus Christi Bay
	box(29.7, 30.05, -94, -93.7),    // Sabine Lake
	box(30, 30.45, -90.5, -89.7),    // Lake Pontchartrain
	box(34.9, 35.55, -77.1, -76.45), // Neuse and Pamlico
	box(37.5, 39, -76.8, -75.85),    // the rivers of Chesapeake Bay
	box(40.9, 41.3, -74, -73.8),     // Hudson
	box(45, 45.6, -74.6, -73.4),     // St Lawrence
	box(58.3, 58.8, -94.4, -94.1),   // Churchill
	box(38.6, 38.95, -9.25, -8.9),   // Tagus
	box(45.2, 45.56, 12.15, 12.6),   // Lagoon of Venice
	box(64.5, 65.1, 39.5, 40.6),     // Northern Dvina
	box(70, 71.8, 82, 83.9),         // Yenisei
	box(52.8, 53.2, 140.6, 141.3),   // Amur
	box(31.6, 32.3, 119.8, 121.3),   // Yangtze
	box(22.1, 23.5, 90.3, 91.2),     // Meghna
	box(16, 16.6, 97.5, 97.7),       // Salween
	box(0.15, 0.55, 102.6, 103.3),   // Kampar
	box(13.2, 13.55, -16.65, -16.1), // Gambia
	box(6.4, 6.65, 3.35, 3.8),       // Lagos Lagoon
}

// openEstuaries returns the tiles that have an estuary, with Natural Earth's water in it. All others are empty.
func openEstuaries(land []tile, mainland, atlas []ring) []tile {
	reportDisagreements(mainland, atlas)
	const perDegree = 2000
	opened := make([]tile, len(land))
	for i, t := range land {
		near := slices.DeleteFunc(slices.Clone(estuaries), func(e r2.Rect) bool { return !e.InteriorIntersects(t.bounds) })
		if len(near) == 0 {
			continue
		}
		g := rasterOf(t.rings, t.bounds, perDegree)
		isMainland, inAtlas := rasterOf(mainland, t.bounds, perDegree).land, rasterOf(atlas, t.bounds, perDegree).land
		for cell := range g.land {
			if isMainland[cell] && !inAtlas[cell] && inAny(near, g.middle(cell)) {
				g.land[cell] = false
			}
		}
		opened[i] = tile{t.bounds, g.outlines()}
	}
	return opened
}

func inAny(boxes []r2.Rect, p r2.Point) bool {
	return slices.ContainsFunc(boxes, func(b r2.Rect) bool { return b.ContainsPoint(p) })
}

// reportDisagreements lists the wide stretches outside the estuaries that are mainland here, and water in Natural Earth.
func reportDisagreements(mainland, atlas []ring) {
	const perDegree, leastCells = 60, 6
	navigable := box(-57, 73, -180, 180)
	g, inAtlas := rasterOf(mainland, navigable, perDegree), rasterOf(atlas, navigable, perDegree).land
	for cell := range g.land {
		g.land[cell] = g.land[cell] && !inAtlas[cell]
	}
	neighbours := [...]int{-1, 1, -g.columns, g.columns, -g.columns - 1, -g.columns + 1, g.columns - 1, g.columns + 1}
	isWide := func(cell int) bool {
		return !slices.ContainsFunc(neighbours[:], func(step int) bool { return cell+step < 0 || cell+step >= len(g.land) || !g.land[cell+step] })
	}
	seen := map[int]bool{}
	for first, disagrees := range g.land {
		if !disagrees || seen[first] || !isWide(first) {
			continue
		}
		seen[first] = true
		cells, wide, bounds := []int{first}, 0, r2.EmptyRect()
		for i := 0; i < len(cells); i++ {
			if at := g.middle(cells[i]); isWide(cells[i]) && !inAny(estuaries, at) {
				wide, bounds = wide+1, bounds.AddPoint(at)
			}
			for _, step := range neighbours {
				if next := cells[i] + step; next >= 0 && next < len(g.land) && g.land[next] && !seen[next] {
					seen[next], cells = true, append(cells, next)
				}
			}
		}
		if wide >= leastCells {
			log.Printf("water only in Natural Earth: %d cells in box(%.2f, %.2f, %.2f, %.2f)", wide, bounds.Y.Lo, bounds.Y.Hi, bounds.X.Lo, bounds.X.Hi)
		}
	}
}
