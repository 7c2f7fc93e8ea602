package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/polygon"
)

// world turns the rings of the seas into those of the land, as an odd number of rings is inside.
var world = ring{{X: -180, Y: -90}, {X: 180, Y: -90}, {X: 180, Y: 90}, {X: -180, Y: 90}}

// readSeas reads the rings of OpenStreetMap's seas from GeoJSON.
func readSeas(path string) (rings []ring, _ error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var seas struct {
		Geometries []struct{ Coordinates [][][][2]float64 }
	}
	if err := json.Unmarshal(data, &seas); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(seas.Geometries) != 1 {
		return nil, errors.New(path + " is not one MultiPolygon")
	}
	for _, sea := range seas.Geometries[0].Coordinates {
		for _, points := range sea {
			var r ring
			for _, p := range points[1:] { // the first is also the last
				r = append(r, r2.Point{X: p[0], Y: p[1]})
			}
			rings = append(rings, r)
		}
	}
	return rings, nil
}

// largeRings leaves out the islands that Natural Earth may lack.
func largeRings(rings []ring) (large []ring) {
	const squareDegrees = 0.5
	for _, r := range rings {
		if math.Abs(polygon.Area(r)) > squareDegrees {
			large = append(large, r)
		}
	}
	return large
}

// coastalCells returns a bit for each quarter of a degree, by rows from the south-west, that is set where a shore may pass.
func coastalCells(land []tile) []byte {
	const perDegree = 4
	bits := make([]byte, 360*perDegree*180*perDegree/8)
	cell := func(x, origin float64) int { return min(max(int((x+origin)*perDegree), 0), int(2*origin)*perDegree-1) }
	for _, t := range land {
		t.eachShore(func(a, b r2.Point) {
			box := r2.RectFromPoints(a, b).ExpandedByMargin(0.001) // for the rounding of the points
			for row := cell(box.Y.Lo, 90); row <= cell(box.Y.Hi, 90); row++ {
				for column := cell(box.X.Lo, 180); column <= cell(box.X.Hi, 180); column++ {
					bit := row*360*perDegree + column
					bits[bit/8] |= 1 << (bit % 8)
				}
			}
		})
	}
	return bits
}
