package main

import (
	"log"
	"math"
	"slices"

	"github.com/golang/geo/r2"
)

// rocks are lone rocks and islets on ships' ways that the source leaves out as too small. They are model-compiled and approximate.
var rocks = [][2]float64{
	{35.939, -3.036},    // Alborán
	{57.596, -13.687},   // Rockall
	{51.389, -9.603},    // Fastnet
	{52.203, -6.207},    // Tuskar
	{51.721, -5.67},     // The Smalls
	{49.873, -6.446},    // Bishop Rock
	{49.945, -5.808},    // Wolf Rock
	{50.181, -4.265},    // Eddystone
	{49.722, -2.377},    // Casquets
	{56.434, -2.387},    // Bell Rock
	{56.323, -7.115},    // Skerryvore
	{67.149, -18.684},   // Kolbeinsey
	{60.301, 19.13},     // Märket
	{59.505, 20.347},    // Bogskär
	{39.896, 0.686},     // Columbretes
	{35.552, 12.32},     // Lampione
	{37.27, -24.78},     // Formigas
	{26.31, 34.845},     // The Brothers
	{24.93, 35.87},      // Daedalus Reef
	{1.33, 104.405},     // Pedra Branca
	{29.794, 140.342},   // Sofu Gan
	{20.425, 136.08},    // Okinotorishima
	{-26.472, -105.362}, // Salas y Gómez
	{24.633, -82.92},    // Dry Tortugas
	{26.03, -79.09},     // Great Isaac
	{15.67, -63.62},     // Aves
	{0.917, -29.346},    // St Peter and St Paul
	{-3.858, -33.817},   // Rocas
	{-53.55, -42.03},    // Shag Rocks
}

// missingIslands returns the rocks, and those of Natural Earth's islands that lie in the open sea of the tiles.
func missingIslands(land []tile, atlas []ring) (missing []ring) {
	const radius = 0.2 / 60
	var taken []r2.Rect
	for _, rock := range rocks {
		lat, lon := rock[0], rock[1]
		east := radius / math.Cos(lat*math.Pi/180)
		missing = append(missing, ring{{X: lon - east, Y: lat}, {X: lon, Y: lat - radius}, {X: lon + east, Y: lat}, {X: lon, Y: lat + radius}})
		taken = append(taken, r2.RectFromPoints(r2.Point{X: lon, Y: lat}))
	}
	for _, r := range atlas {
		around := r2.RectFromPoints(r...).ExpandedByMargin(0.15) // for Natural Earth's own error
		if len(r) > 2 && around.X.Length() < 0.5 && !slices.ContainsFunc(taken, around.Intersects) && isOpenSea(land, around) {
			missing = append(missing, r)
		}
	}
	log.Print(len(missing)-len(rocks), " islands are taken from Natural Earth")
	return missing
}

func isOpenSea(land []tile, box r2.Rect) bool {
	isOpen := box.X.Lo > -180 && box.X.Hi < 180
	for _, t := range land {
		if part := t.bounds.Intersection(box); isOpen && !part.IsEmpty() {
			t.eachShore(func(a, b r2.Point) { isOpen = isOpen && !box.Intersects(r2.RectFromPoints(a, b)) })
			isOpen = isOpen && !slices.Contains(rasterOf(t.rings, part, 50).land, true)
		}
	}
	return isOpen
}
