package chart

import (
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/mercator"
)

// drawText draws the marks, and then all text, the more important first.
func (p *plotter) drawText(edgeLabels []edgeLabel) {
	named := p.drawMarks()
	for _, n := range p.thinned(named) {
		away := 3
		if n.Symbol == Waypoint && len(named) > 8 { // among many, a distant name would be taken for another's
			away = 1
		}
		p.labels.near(n.Role, n.dot, p.label(n.Label, n.wording), away)
	}
	for _, w := range p.labels.waiting {
		p.labels.nearLine(w)
	}
	if !p.bordered {
		p.writeEdgeLabels(edgeLabels)
	}
	if !p.NoScale {
		p.drawScaleBar()
	}
	if p.Ports && !p.NoLand {
		p.drawPorts(named)
	}
	if p.Cursor != nil {
		if at, shown := p.locate(*p.Cursor); shown {
			p.surface.symbol(cursor, Selected, at, "")
		}
	}
}

// thinned leaves out the waypoints that lie close to an earlier mark, where a terminal's
// chart has so many names that they would hide the track.
func (p *plotter) thinned(named []placedMark) (kept []placedMark) {
	const many, apart = 12, 20 // marks, and dots
	if len(named) <= many || p.fineness > 1 {
		return named
	}
	for _, n := range named {
		isClose := func(earlier placedMark) bool { return earlier.dot.Sub(n.dot).Norm() < apart }
		if n.Symbol != Waypoint || !slices.ContainsFunc(kept, isClose) {
			kept = append(kept, n)
		}
	}
	return kept
}

// placedMark is a mark with its place on the chart.
type placedMark struct {
	*Mark
	dot r2.Point
}

// drawMarks draws the marks' symbols, and returns the marks that are to be named.
func (p *plotter) drawMarks() (named []placedMark) {
	occupied := make([]bool, p.Cols*p.Rows)
	for i := range len(p.Over.Marks) + len(p.Marks) {
		m := p.mark(i)
		dot, shown := p.locate(m.At)
		if !shown {
			continue
		}
		col, row := cellOf(dot)
		crowded := occupied[row*p.Cols+col]
		mayOverlap := p.fineness > 1 && i < maxOverlapping
		if m.Symbol != Bare && (!crowded || mayOverlap) {
			p.surface.symbol(m.Symbol, m.Role, dot, m.wording.in(p.Language, m.Label))
			p.labels.keepClear(dot, dot)
			occupied[row*p.Cols+col] = true
		}
		if !m.labelled() || len(named) == maxLabels || crowded && m.Symbol == Waypoint {
			continue
		}
		isOver := i < len(p.Over.Marks)
		if isOver || !p.overlaid(m.At) {
			named = append(named, placedMark{m, dot})
		}
	}
	return named
}

// overlaid reports whether one of the marks that lie over the rest is at a position.
func (s *Scene) overlaid(at mercator.Position) bool {
	return slices.ContainsFunc(s.Over.Marks, func(over Mark) bool { return over.At == at })
}

// label returns a label as it will be written, so that it is placed by its true width.
func (p *plotter) label(given string, own wording) string {
	text := own.in(p.Language, given)
	if p.ascii {
		return asciiLabel(p.Language, text)
	}
	return text
}

// mark counts through the marks that lie over the rest, and then the rest.
func (s *Scene) mark(i int) *Mark {
	if i < len(s.Over.Marks) {
		return &s.Over.Marks[i]
	}
	return &s.Marks[i-len(s.Over.Marks)]
}
