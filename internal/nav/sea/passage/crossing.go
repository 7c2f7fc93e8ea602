package passage

import (
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/mercator"
)

// Crossing is where a line goes through a passage, or first lies in a zone.
type Crossing struct {
	*Passage
	Share float64 // of the line
}

// Crossings returns those of the passages that a line goes through, in its order.
func (s Set) Crossings(line coast.Line) (found []Crossing) {
	isOpen := func(p *Passage, box r2.Rect) bool {
		return p.touches(box) && !slices.ContainsFunc(found, func(c Crossing) bool { return c.Passage == p })
	}
	matters := func(box r2.Rect) bool { return slices.ContainsFunc(s, func(p *Passage) bool { return isOpen(p, box) }) }
	line.Pieces(0, matters, func(piece coast.Piece) bool {
		box := r2.RectFromPoints(piece.From, piece.To)
		for _, p := range s {
			if !isOpen(p, box) {
				continue
			}
			if share, crosses := p.crossedBy(piece); crosses {
				found = append(found, Crossing{p, piece.First + share*(piece.Last-piece.First)})
			}
		}
		return true
	})
	return found
}

// touches reports whether a box, whose longitudes may run past 180°, touches the bounds.
func (p *Passage) touches(box r2.Rect) bool {
	for i := range p.bounds {
		b := &p.bounds[i]
		if box.Y.Lo > b.Y.Hi || box.Y.Hi < b.Y.Lo {
			continue
		}
		if box.X.Lo <= b.X.Hi && box.X.Hi >= b.X.Lo || box.X.Lo+360 <= b.X.Hi || box.X.Hi-360 >= b.X.Lo {
			return true
		}
	}
	return false
}

// Holds reports whether the passage is a zone in which a point lies.
func (p *Passage) Holds(at r2.Point) bool {
	at.X = degree.Wrap180(at.X)
	return p.Kind == Zone && slices.ContainsFunc(p.bounds, func(b r2.Rect) bool { return b.ContainsPoint(at) })
}

func (p *Passage) crossedBy(piece coast.Piece) (share float64, crosses bool) {
	if p.Kind == Zone {
		return 0, p.Holds(piece.From) || p.Holds(piece.To)
	}
	run := piece.To.Sub(piece.From)
	from := r2.Point{X: p.gate[0].X + degree.Diff(p.gate[0].X, piece.From.X), Y: piece.From.Y}
	for i, b := range p.gate[1:] {
		a := p.gate[i]
		before, after := b.Sub(a).Cross(from.Sub(a)), b.Sub(a).Cross(from.Add(run).Sub(a))
		if (before > 0) != (after > 0) && (run.Cross(a.Sub(from)) > 0) != (run.Cross(b.Sub(from)) > 0) {
			return before / (before - after), true
		}
	}
	return 0, false
}

// Width returns the miles from one end of the passage's gate to the other, or 0 for a zone.
func (p *Passage) Width() float64 {
	if p.gate == nil {
		return 0
	}
	return water.Miles(p.gate[0], p.gate[len(p.gate)-1])
}

// Middle returns a point by which the passage can be found on a chart.
func (p *Passage) Middle() mercator.Position { return coast.Position(p.bounds[0].Center()) }

// InChannel reports whether a position lies on the line of a canal or a river, as nearly as a route's waypoints do.
func InChannel(at mercator.Position) bool {
	const halfWidth = 0.35 // miles
	point := coast.Point(at)
	for _, p := range All() {
		for _, line := range p.Lines {
			for i := range line[1:] {
				a, b := water.Offset(point, line[i]), water.Offset(point, line[i+1])
				along := b.Sub(a)
				if along.Norm() < 200 && a.Add(along.Mul(min(max(-a.Dot(along)/along.Dot(along), 0), 1))).Norm() <= halfWidth {
					return true
				}
			}
		}
	}
	return false
}
