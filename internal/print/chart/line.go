package chart

import (
	"cmp"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// drawLine draws a line of the scene, with its arrow, and notes where its label belongs.
func (p *plotter) drawLine(l *Line) {
	var pieces []segment
	length := 0.0
	p.trace(l, degree.Wrap180(float64(l.From.Lon-p.Map.Center.Lon)), func(a, b r2.Point) {
		p.surface.stroke(l.Role, a, b)
		if l.Role != Net { // a net has no room between its lines
			p.labels.keepClear(a, b)
		}
		if l.Arrow || l.labelled() {
			pieces = append(pieces, segment{a, b})
			length += b.Sub(a).Norm()
		}
	})
	if l.Arrow && p.arrowIsDue(length) {
		at, direction := along(pieces, 0.66*length)
		p.surface.arrow(l.Role, at, direction)
		p.labels.keepClear(chevron(at, direction))
	}
	if l.labelled() && length > 0 {
		at, direction := along(pieces, cmp.Or(l.LabelAt, 0.45)*length)
		p.labels.waiting = append(p.labels.waiting, lineLabel{p.label(l.Label, l.wording), l.Role, at, direction})
	}
}

// arrowIsDue reports whether a line of so many dots gets its arrow. A long line does, and of short ones one now and then.
func (p *plotter) arrowIsDue(length float64) bool {
	const long, shortest, spacing = 16, 6, 48
	p.sinceArrow += length
	if length <= long && (length < shortest || p.sinceArrow < spacing) {
		return false
	}
	p.sinceArrow = 0
	return true
}

// segment is a straight piece of a line.
type segment struct{ from, to r2.Point }

// along returns the place and the direction after so many dots on a line's pieces.
func along(pieces []segment, dots float64) (at, direction r2.Point) {
	for _, piece := range pieces {
		run := piece.to.Sub(piece.from)
		direction = run.Normalize()
		at = piece.from.Add(direction.Mul(dots))
		if dots <= run.Norm() {
			break
		}
		dots -= run.Norm()
	}
	return at, direction
}

// chevron returns the ends of an arrowhead's two barbs.
func chevron(tip, direction r2.Point) (first, second r2.Point) {
	back, aside := tip.Sub(direction.Mul(3.6)), direction.Ortho().Mul(2.4)
	return back.Add(aside), back.Sub(aside)
}

// joined returns as one line the first lines of a track that together are shorter than
// half a detail, and how many they are. That makes a track of many points quick to draw.
func (p *plotter) joined(lines []Line) (line Line, n int) {
	plain := func(l *Line) bool { return l.Curve == nil && !l.Arrow && !l.labelled() && l.Role == lines[0].Role }
	line, n = lines[0], 1
	if len(lines) < maxArrows || !plain(&line) {
		return line, n
	}
	// Where the scale is greatest on most nets, a degree is stretched by the secant of the latitude.
	room := degree.PerRadian * p.Scale * degree.Cos(float64(line.From.Lat)) / (2 * p.fineness)
	room -= line.extent()
	for ; n < len(lines) && plain(&lines[n]) && lines[n].From == line.To; n++ {
		room -= lines[n].extent()
		if room < 0 {
			break
		}
		line.To = lines[n].To
		line.DLon += lines[n].DLon
	}
	return line, n
}
