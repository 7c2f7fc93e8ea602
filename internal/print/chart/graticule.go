package chart

import (
	"math"
	"slices"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// roundMinutes are the spacings of a graticule, each with the parts into which a
// graduated border divides it.
var roundMinutes = [...]struct{ minutes, parts float64 }{
	{0.1, 5}, {0.2, 4}, {0.5, 5}, {1, 5}, {2, 4}, {5, 5}, {10, 5}, {20, 4}, {30, 6},
	{60, 6}, {120, 4}, {300, 5}, {600, 10}, {1200, 4}, {1800, 6}, {3600, 6},
}

// spacing is the step of the meridians or of the parallels.
type spacing struct {
	step  float64 // degrees
	parts float64
}

func spacingAbove(degrees float64) spacing {
	for _, round := range roundMinutes {
		if round.minutes >= 60*degrees {
			return spacing{round.minutes / 60, round.parts}
		}
	}
	return spacing{90, 3}
}

// multiples returns the multiples of a step in an interval.
func multiples(step float64, within r1.Interval) []float64 {
	var all []float64
	for k := math.Ceil(within.Lo/step - 1e-9); k*step <= within.Hi+1e-9 && len(all) < 2000; k++ {
		all = append(all, k*step)
	}
	return all
}

// spacings chooses round steps that leave room for the labels.
func (p *plotter) spacings() (meridians, parallels spacing) {
	world := r2.RectFromPoints(worldOutline(p.Map, mercatorEdge)...).Size().Mul(1 / p.Scale)
	width, height := min(world.X, p.frame.X.Hi), min(world.Y, p.frame.Y.Hi)
	// These are the degrees in a dot. Meridians want 19 dots between them, and parallels 13.
	across, up := p.visible.X.Length()/width, p.visible.Y.Length()/height
	return spacingAbove(min(across*min(19, width/2.5), 60)), spacingAbove(min(up*min(13, height/2.5), 30))
}

// parallelsEvery returns the graticule's parallels. Near a pole Mercator's chart has room for more.
func (p *plotter) parallelsEvery(step float64) []float64 {
	lats := multiples(step, p.reach().Y)
	for _, lat := range [...]float64{-89.9, -89.5, -88, 88, 89.5, 89.9} {
		if p.Map.Kind == projection.Mercator && step > 90-math.Abs(lat) && p.visible.Y.Contains(lat) {
			lats = append(lats, lat)
		}
	}
	slices.Sort(lats)
	return lats
}

// edgeLabel names a line of the graticule, at the first free place along it.
type edgeLabel struct {
	text     string
	places   []r2.Point
	meridian bool
}

func (p *plotter) drawGraticule() []edgeLabel {
	var labels []edgeLabel
	reach, central := p.reach(), float64(p.Map.Center.Lon)
	if reach.IsEmpty() {
		return nil
	}
	cylinder := p.Map.Kind.Family() == projection.Cylinder
	draw := func(l Line, start float64, label edgeLabel) {
		var pieces []r2.Point
		p.trace(&l, start, func(a, b r2.Point) {
			p.surface.stroke(graticule, a, b)
			pieces = append(pieces, a, b)
		})
		if pieces == nil {
			return
		}
		first, last := pieces[0], pieces[len(pieces)-1]
		label.text = figures(p.Language, label.text)
		label.places = []r2.Point{first}
		// A parallel that comes in at the frame is named there or not at all.
		if !cylinder && (label.meridian || p.frame.InteriorContainsPoint(first)) {
			label.places = append(label.places, last)
		}
		labels = append(labels, label)
	}
	meridians, parallels := p.spacings()
	for _, lat := range p.parallelsEvery(parallels.step) {
		if math.Abs(lat) < 90-1e-9 {
			at := mercator.Position{Lat: mercator.Degrees(lat)}
			draw(Line{From: at, To: at, DLon: mercator.Degrees(reach.X.Length())}, reach.X.Lo,
				edgeLabel{text: notation.FormatRound(at.Lat, "NS")})
		}
	}
	// Meridians are named at the end where they lie farthest apart.
	south, north := mercator.Position{Lat: mercator.Degrees(reach.Y.Lo)}, mercator.Position{Lat: mercator.Degrees(reach.Y.Hi)}
	if !cylinder && p.Map.Center.Lat < 0 {
		south, north = north, south
	}
	for _, lon := range multiples(meridians.step, r1.Interval{Lo: central + reach.X.Lo, Hi: central + min(reach.X.Hi, 180-1e-6)}) {
		draw(Line{From: south, To: north}, max(lon-central, -180),
			edgeLabel{text: notation.FormatRound(mercator.Degrees(degree.Wrap180(lon)), "EW"), meridian: true})
	}
	return labels
}

func (p *plotter) writeEdgeLabels(labels []edgeLabel) {
	slices.Reverse(labels) // meridians first: they own the bottom row
	cylinder := p.Map.Kind.Family() == projection.Cylinder
	for _, label := range labels {
		for _, at := range label.places {
			col, row := cellOf(at)
			width := layout.Width(label.text)
			if label.meridian {
				col -= width / 2
			}
			if !label.meridian || !cylinder {
				col = min(max(col, 0), p.Cols-width)
			}
			if !label.meridian && row == p.Rows-1 && cylinder {
				continue
			}
			if p.labels.write(scaleText, col, row, label.text) {
				break
			}
		}
	}
}
