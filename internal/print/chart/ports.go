package chart

import (
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

const (
	// cellsPerPort is the share of the chart that each named port gets, so that names stay a background.
	cellsPerPort = 160
	// smallPortsBelow is the span of latitude, in degrees, from which on only large ports are named.
	smallPortsBelow = 14
	// portMargin is the number of free cells to either side of a port and its name.
	portMargin = 1
)

// drawPorts names ports where all else has left room, the larger first.
func (p *plotter) drawPorts(named []placedMark) {
	large, other := ports.BySize()
	if p.visible.Y.Length() >= smallPortsBelow {
		other = nil
	}
	reach := p.reach()
	room := p.Cols * p.Rows / cellsPerPort
	for _, group := range [...][]ports.Place{large, other} {
		for i := 0; i < len(group) && room > 0; i++ {
			port := &group[i]
			if !reach.ContainsPoint(r2.Point{X: degree.Wrap180(float64(port.Lon - p.Map.Center.Lon)), Y: float64(port.Lat)}) {
				continue
			}
			isMark := func(m placedMark) bool { return m.Label == port.Name || m.At == port.Position }
			if !slices.ContainsFunc(named, isMark) && p.drawPort(port) {
				room--
			}
		}
	}
}

// drawPort draws a dot with a name to its right or left, if there is room for both.
func (p *plotter) drawPort(port *ports.Place) bool {
	dot, shown := p.locate(port.Position)
	if !shown {
		return false
	}
	name := p.label(port.Name, nil)
	col, row := cellOf(dot)
	width := layout.Width(name)
	for _, start := range [...]int{col + 1, col - width} {
		left := min(start, col) - portMargin
		if p.labels.clearAround(left, row, width+1+2*portMargin) && p.labels.claim(left, row, width+1+2*portMargin) {
			p.surface.port(dot, name, start)
			return true
		}
	}
	return false
}

// clearAround reports whether the cells above and below so many are free.
func (l *labeller) clearAround(col, row, width int) bool {
	if col < 0 || col+width > l.Cols {
		return false
	}
	for y := max(row-1, 0); y <= min(row+1, l.Rows-1); y++ {
		if slices.Contains(l.taken[y*l.Cols+col:][:width], true) {
			return false
		}
	}
	return true
}
