package chart

import (
	"math"
	"slices"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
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
	draw := func(l Line, start float64, label edgeLabel) {
		var pieces []r2.Point
		p.trace(&l, start, func(a, b r2.Point) {
			p.surface.stroke(graticule, a, b)
			pieces = append(pieces, a, b)
		})
		if pieces != nil {
			label.text = figures(p.Language, label.text)
			label.places = []r2.Point{pieces[0], pieces[len(pieces)-1]}
			if !label.meridian && !p.frame.InteriorContainsPoint(pieces[0]) || p.Map.Kind.Family() == projection.Cylinder {
				label.places = label.places[:1]
			}
			labels = append(labels, label)
		}
	}
	meridians, parallels := p.spacings()
	for _, lat := range p.parallelsEvery(parallels.step) {
		if at := (mercator.Position{Lat: mercator.Degrees(lat)}); math.Abs(lat) < 90-1e-9 {
			draw(Line{From: at, To: at, DLon: mercator.Degrees(reach.X.Length())}, reach.X.Lo,
				edgeLabel{text: notation.FormatRound(at.Lat, "NS")})
		}
	}
	// Meridians are named at the end where they lie farthest apart.
	south, north := mercator.Position{Lat: mercator.Degrees(reach.Y.Lo)}, mercator.Position{Lat: mercator.Degrees(reach.Y.Hi)}
	if p.Map.Kind.Family() != projection.Cylinder && p.Map.Center.Lat < 0 {
		south, north = north, south
	}
	for _, lon := range multiples(meridians.step, r1.Interval{Lo: central + reach.X.Lo, Hi: central + min(reach.X.Hi, 180-1e-6)}) {
		draw(Line{From: south, To: north}, max(lon-central, -180),
			edgeLabel{text: notation.FormatRound(mercator.Degrees(degree.Wrap180(lon)), "EW"), meridian: true})
	}
	return labels
}

// Crossings are the points at which the lines of a net cross, in degrees.
type Crossings struct {
	Lats, Lons []float64
	Step       float64
}

// drawIndicatrices draws Tissot's ellipses where the graticule's lines cross: the
// images of circles that are all one size on the Earth.
func (p *plotter) drawIndicatrices() {
	meridians, parallels := p.spacings()
	reach, central := p.reach(), float64(p.Map.Center.Lon)
	lats, lons := multiples(parallels.step, reach.Y), multiples(meridians.step, r1.Interval{Lo: central + reach.X.Lo, Hi: central + reach.X.Hi - 1e-3})
	if c := p.Crossings; c != nil {
		lats, lons, meridians.step, parallels.step = c.Lats, c.Lons, c.Step, c.Step
	}
	radius := 0.27 * min(parallels.step, meridians.step*degree.Cos(p.visible.Y.Center()))
	const nudge = 1e-5
	for _, lat := range lats {
		if math.Abs(lat) > 80 || radius/degree.Cos(lat) >= 0.5*meridians.step {
			continue
		}
		for _, lon := range lons {
			at := p.place(0, lat, lon-central)
			north := p.place(0, lat+nudge, lon-central).dot.Sub(at.dot).Mul(radius / nudge)
			east := p.place(0, lat, lon-central+nudge).dot.Sub(at.dot).Mul(radius / nudge / degree.Cos(lat))
			if at.inside && p.shows(at.dot) {
				p.drawEllipse(at.dot, north, east)
			}
		}
	}
}

// drawEllipse draws an ellipse by two conjugate radii, unless it reaches over the map's edge.
func (p *plotter) drawEllipse(centre, first, second r2.Point) {
	for _, radius := range [...]r2.Point{first, second, first.Mul(-1), second.Mul(-1)} {
		if _, onMap := p.positionAt(centre.Add(radius)); !onMap {
			return
		}
	}
	for from, angle := centre.Add(first), 10.0; angle <= 360; angle += 10 {
		sin, cos := degree.Sincos(angle)
		to := centre.Add(first.Mul(cos)).Add(second.Mul(sin))
		if a, b, ok := clip(from, to, p.frame); ok {
			p.surface.stroke(indicatrix, a, b)
		}
		from = to
	}
}
