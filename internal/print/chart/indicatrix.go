package chart

import (
	"math"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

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
	lats := multiples(parallels.step, reach.Y)
	lons := multiples(meridians.step, r1.Interval{Lo: central + reach.X.Lo, Hi: central + reach.X.Hi - 1e-3})
	if c := p.Crossings; c != nil {
		lats, lons = c.Lats, c.Lons
		meridians.step, parallels.step = c.Step, c.Step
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
	from := centre.Add(first)
	for angle := 10.0; angle <= 360; angle += 10 {
		sin, cos := degree.Sincos(angle)
		to := centre.Add(first.Mul(cos)).Add(second.Mul(sin))
		if a, b, ok := clip(from, to, p.frame); ok {
			p.surface.stroke(indicatrix, a, b)
		}
		from = to
	}
}
