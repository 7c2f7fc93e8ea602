package chart

import (
	"math"

	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// drawScaleBar draws a round number of miles as they are along the middle parallel.
func (p *plotter) drawScaleBar() {
	middle, ok := p.positionAt(p.frame.Center())
	if !ok || p.Map.Kind.Family() != projection.Cylinder && p.visible.X.Length() > 300 {
		middle = p.Map.Center // of a whole world
	}
	d, ok := p.Map.Distortion(middle)
	if !ok {
		return
	}
	perCell := 2 * p.Scale * degree.PerRadian * 60 / d.K
	miles := roundBelow(perCell * min(float64(p.Cols)/4, 20))
	cols := int(math.Round(miles/perCell)) + 1 // it runs from the middle of a cell to the middle of another
	words := milesPhrase(notation.FormatCount(int(miles)))
	if miles < 1 {
		words = distancePhrase(loxodrome.Miles(miles))
	}
	if p.visible.Y.Length() > 3 {
		words = phrase.New("%s at %s", words, notation.FormatRound(mercator.Degrees(math.Round(float64(middle.Lat))), "NS"))
	}
	text := figures(p.Language, words.In(p.Language))
	width := cols + 1 + layout.Width(text)
	const left = 9 // clear of the parallels' labels
	right, bottom := p.Cols-width-1, p.Rows-2
	for _, try := range [...]spot{{right, bottom}, {right, 0}, {left, bottom}, {left, 0}} {
		if cols > 2 && p.labels.claim(try.col, try.row, width) {
			p.surface.scaleBar(try.col, try.row, cols, miles/perCell)
			p.surface.text(scaleText, try.col+cols+1, try.row, text)
			return
		}
	}
}

// roundBelow returns the greatest of 1, 2 or 5 times a power of ten that is within a limit.
func roundBelow(limit float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(limit)))
	for _, factor := range [...]float64{5, 2} {
		if power*factor <= limit {
			return power * factor
		}
	}
	return power
}
