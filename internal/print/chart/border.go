package chart

import (
	"bytes"
	"fmt"
	"math"

	"github.com/golang/geo/r1"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// borderWidth is the width in dots of the graduated border.
const borderWidth = 1.3

// writeBorder draws the scales of longitude and latitude round a cylindrical
// chart, in bars of black and white, as on a sea chart.
func (p *plotter) writeBorder(b *bytes.Buffer) {
	size, central := p.dots(), float64(p.Map.Center.Lon)
	meridians, parallels := p.spacings()
	label := func(x, y float64, anchor string, value float64, letters string) {
		text := figures(p.Language, notation.FormatRound(mercator.Degrees(value), letters))
		fmt.Fprintf(b, `<text x="%.2f" y="%.2f" font-size="2.8" text-anchor="%s">%s</text>`+"\n", x, y, anchor, text)
	}
	xOf := func(lon float64) float64 { return p.place(0, 0, min(max(lon-central, -180), 180)).dot.X }
	yOf := func(lat float64) float64 { return p.place(0, min(max(lat, -90), 90), 0).dot.Y }
	reach := p.reach()
	lons := r1.Interval{Lo: central + reach.X.Lo, Hi: central + reach.X.Hi}

	b.WriteString(`<path d="`)
	meridians.eachBar(lons, xOf, size.X, func(at, length float64) {
		const bar = "M%.2f %gh%.2fv%gh%.2fz"
		fmt.Fprintf(b, bar, at, 0.0, length, -borderWidth, -length)
		fmt.Fprintf(b, bar, at, size.Y, length, borderWidth, -length)
	})
	parallels.eachBar(reach.Y, yOf, size.Y, func(at, length float64) {
		const bar = "M%g %.2fv%.2fh%gv%.2fz"
		fmt.Fprintf(b, bar, 0.0, at, length, -borderWidth, -length)
		fmt.Fprintf(b, bar, size.X, at, length, borderWidth, -length)
	})
	fmt.Fprintf(b, `" fill="#333"/>`+"\n"+`<rect x="%g" y="%[1]g" width="%g" height="%g" fill="none" stroke="#000" stroke-width="0.3"/>`+"\n",
		-borderWidth, size.X+2*borderWidth, size.Y+2*borderWidth)

	for _, lon := range multiples(meridians.step, lons) {
		if x := xOf(lon); x >= 0 && x <= size.X {
			label(x, -2.6, "middle", degree.Wrap180(lon), "EW")
			label(x, size.Y+4.8, "middle", degree.Wrap180(lon), "EW")
		}
	}
	last := math.Inf(1)
	for _, lat := range p.parallelsEvery(parallels.step) {
		if y := yOf(lat); y >= 0 && y <= size.Y && last-y > 3 {
			label(-2.3, y+1, "end", lat, "NS")
			label(size.X+2.3, y+1, "start", lat, "NS")
			last = y
		}
	}
}

// eachBar visits every other part of a scale, cut to the chart's side.
func (s spacing) eachBar(within r1.Interval, dotOf func(float64) float64, side float64, visit func(at, length float64)) {
	part := s.step / s.parts
	for _, start := range multiples(2*part, within.Expanded(part)) {
		bar := r1.IntervalFromPoint(dotOf(start)).AddPoint(dotOf(start + part)).Intersection(r1.Interval{Hi: side})
		if bar.Length() > 0 {
			visit(bar.Lo, bar.Length())
		}
	}
}
