package mapnet

import (
	"errors"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// atStart puts a label at the start of its line, since a share of 0 stands for the middle.
const atStart = 1e-9

// scene returns the net's lines and their labels, with longitudes from Greenwich.
func (n *Net) scene() chart.Scene {
	scene := chart.Scene{NoGraticule: true, NoScale: true, NoLand: true}
	lats, lons := n.lines(n.Lats), n.lines(n.Lons)
	if n.Kind == projection.Mercator {
		lats = slices.DeleteFunc(lats, func(lat degrees) bool { return math.Abs(float64(lat)) == 90 })
	}
	if len(lats) == 0 || len(lons) == 0 {
		return scene
	}
	south, north := lats[0], lats[len(lats)-1]
	west, east := lons[0], lons[len(lons)-1]
	if n.Reach != 0 { // the lines run on to the limit circle
		south, north = -90, 90
		west, east = n.Center.Lon-180, n.Center.Lon+180
	}
	scene.Crossings = &chart.Crossings{Step: float64(n.Step)}
	for _, lat := range lats {
		scene.Crossings.Lats = append(scene.Crossings.Lats, float64(lat))
	}
	for _, lon := range lons {
		scene.Crossings.Lons = append(scene.Crossings.Lons, float64(lon+n.Prime))
	}
	at := func(lat, lon degrees) mercator.Position { return mercator.Position{Lat: lat, Lon: lon + n.Prime} }
	for _, lat := range append(lats, n.Extra...) {
		scene.Lines = append(scene.Lines, chart.Line{
			From: at(lat, west), To: at(lat, east), DLon: east - west, Role: chart.Net, Label: notation.FormatRound(lat, "NS"), LabelAt: atStart,
		})
	}
	if n.Center.Lat < 0 {
		south, north = north, south
	}
	for _, lon := range lons {
		line := chart.Line{From: at(south, lon), To: at(north, lon), Role: chart.Net, LabelAt: atStart}
		if lon-lons[0] < 360 {
			line.Label = notation.FormatRound(degrees(degree.Wrap180(float64(lon))), "EW")
		}
		scene.Lines = append(scene.Lines, line)
	}
	return scene
}

// SVG draws the net so that it prints true to scale. Without a scale it takes a
// round one at which the net fits a page.
func (n Net) SVG(land, tissot bool) ([]byte, error) {
	spec := n.Spec
	spec.Center.Lon += n.Prime
	m, err := projection.New(spec)
	if err != nil {
		return nil, err
	}
	scene := n.scene()
	scene.NoLand, scene.Tissot = !land, tissot
	if scene.Lines == nil {
		return nil, errors.New("the range has no line of the net")
	}
	box := scene.Bounds(m)
	if n.Reach != 0 {
		box = r2.RectFromCenterSize(r2.Point{}, r2.Point{X: 2 * m.Radius(), Y: 2 * m.Radius()})
	}
	if n.Scale == 0 {
		n.Scale = n.fittingScale(box)
	}
	perUnit := 10 * n.centimetres() * n.plane() // millimetres for a unit of the map
	dot := max(0.7, perUnit*max(box.X.Length(), box.Y.Length())/400)
	view := chart.View{Map: m, Middle: box.Center(), Scale: dot / perUnit}
	view.Size = chart.Size{Cols: max(int(box.X.Length()/view.Scale/2)+16, 100), Rows: int(box.Y.Length()/view.Scale/4) + 6}
	heading := n.heading()
	return chart.SVG(&scene, view, chart.Print{
		Title: heading[0], Caption: heading[len(heading)-1] + ". Print at 100 %.", Dot: dot, Plain: true, Ruler: true,
	}), nil
}

// fittingScale returns a round scale at which a part of the map is at most 15 cm wide and 20 cm high.
func (n Net) fittingScale(box r2.Rect) float64 {
	n.Scale = 1 // of a copy, to measure the net at full size
	least := n.centimetres() * n.plane() * max(box.X.Length()/15, box.Y.Length()/20, 1e-6)
	power := math.Pow(10, math.Floor(math.Log10(least)))
	return power * math.Ceil(2*least/power) / 2
}
