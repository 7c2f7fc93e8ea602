// Package coast has the world's land, and tells how near a line comes to it. OpenStreetMap's coast
// serves all tests and close views, and Natural Earth's the wider ones. Both are embedded in
// tiles, each unpacked on first use.
//
// Points are r2.Point values with the longitude as X and the latitude as Y.
package coast

import (
	_ "embed"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

//go:generate go run ./pack $WORLD_ATLAS $EARTH_SEAS

// Notice is to be shown once wherever the coasts are.
const Notice = "Coasts © OpenStreetMap contributors (ODbL), Natural Earth. Not for navigation."

// Credit is the notice for the frame of a chart, and ShortCredit for one that has no room for that.
const (
	Credit      = "© OpenStreetMap. Not for navigation."
	ShortCredit = "© OpenStreetMap"
)

var (
	//go:embed data/land-110m.bin
	land110m []byte
	//go:embed data/land-50m.bin
	land50m []byte
	//go:embed data/land-10m.bin
	land10m []byte
	//go:embed data/shore.bin
	shoreData []byte
	// Those tiles of the shore that have an estuary, with the estuary as water.
	//go:embed data/estuaries.bin
	estuaryData []byte
	//go:embed data/coastal.bin
	coastalBits []byte

	coarse, medium, fine = atlasLevel(land110m, 30), atlasLevel(land50m, 15), atlasLevel(land10m, 5)
	shore, estuaries     = newSurvey(shoreData), newSurvey(estuaryData)
	detailed             = surveyLevel(shoreData).withPatches(estuaries.level)
)

// LevelFor returns the level that suits a picture whose finest detail is so many degrees.
func LevelFor(resolution float64) *Level {
	switch {
	case resolution > 0.2:
		return coarse
	case resolution > 0.035:
		return medium
	case resolution > 0.008:
		return fine
	}
	return detailed
}

// Point returns a position as a point.
func Point(p mercator.Position) r2.Point {
	return r2.Point{X: degree.Wrap180(float64(p.Lon)), Y: float64(p.Lat)}
}

// Position returns a point as a position.
func Position(p r2.Point) mercator.Position {
	return mercator.Position{Lat: mercator.Degrees(p.Y), Lon: mercator.Degrees(degree.Wrap180(p.X))}
}

// OnLand reports whether a position is on land. Lakes and rivers count as land, but wide estuaries do not.
func OnLand(p mercator.Position) bool {
	at := Point(p)
	return shore.contains(at) && (!estuaries.has(at) || estuaries.contains(at))
}

// AtSea reports whether a point lies seaward of the shore, and so in no estuary.
func AtSea(p r2.Point) bool { return !shore.contains(p) }

// InOpenSea reports whether it is quickly seen that there is only sea within so many miles.
func InOpenSea(p mercator.Position, miles float64) bool {
	at := Point(p)
	return miles <= boxMiles && !isCoastal(Piece{From: at, To: at}.surroundings(0, miles)) && !OnLand(p)
}

// NearShore reports whether there is a shore within so many miles, up to some tens.
func NearShore(p mercator.Position, miles float64) (near bool) {
	at := Point(p)
	for _, s := range [...]*survey{shore, estuaries} {
		s.skirt(Piece{From: at, To: at}, miles, func(Pass) bool {
			near = true
			return false
		})
	}
	return near
}

// EachShore visits every edge of the shore.
func EachShore(visit func(a, b r2.Point)) {
	for i := range shore.tiles {
		t := shore.tile(i)
		for n := 1; n < len(t.points); n++ {
			if t.kinds[n] == shoreEdge {
				visit(t.points[n-1].wide(), t.points[n].wide())
			}
		}
	}
}
