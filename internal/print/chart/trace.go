package chart

import (
	"math"

	"github.com/golang/geo/r1"
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/projection"
)

// place is a point of a line.
type place struct {
	share  float64
	dot    r2.Point
	turn   float64 // how often the line has crossed the seam
	inside bool
}

func (p *plotter) place(share, lat, dlon float64) place {
	at := place{share: share}
	if math.Abs(dlon) > 180 && p.Map.Kind.Family() != projection.Plane {
		at.turn = math.Round(dlon / 360)
	}
	image, inside := p.Map.Plot(lat, dlon-360*at.turn)
	at.dot, at.inside = p.dot(image), inside
	return at
}

// trace calls piece for the straight pieces of a line that lie on the chart. It
// halves a stretch until it is straight, and so also finds the seam and the edge.
func (p *plotter) trace(l *Line, start float64, piece func(a, b r2.Point)) {
	emit := func(a, b place) {
		if from, to, ok := clip(a.dot, b.dot, p.frame); ok {
			piece(from, to)
		}
	}
	straight := l.Curve == nil && p.Map.Kind == projection.Mercator && math.Abs(float64(l.From.Lat*l.To.Lat)) < 89*89
	if l.extent() < 1 {
		a, b := p.place(0, float64(l.From.Lat), start), p.place(1, float64(l.To.Lat), start+float64(l.DLon))
		if a.turn == b.turn && a.inside && b.inside && (straight || a.dot.Sub(b.dot).Norm() < 8) {
			emit(a, b)
			return
		}
	}
	path := p.pathOf(l)
	at := func(share float64) place {
		lat, dlon := path(share)
		return p.place(share, lat, start+dlon)
	}
	var halve func(a, b place, depth int)
	halve = func(a, b place, depth int) {
		whole := a.turn == b.turn && a.inside && b.inside
		if !a.inside && !b.inside || depth > 24 || math.Abs(a.turn-b.turn) > 2 {
			return
		}
		middle, chord := at((a.share+b.share)/2), b.dot.Sub(a.dot)
		off := math.Abs(chord.Cross(middle.dot.Sub(a.dot))) / max(chord.Norm(), 1e-9)
		switch {
		case whole && off*p.fineness < 0.3:
			emit(a, b)
		case !whole || r2.RectFromPoints(a.dot, b.dot).ExpandedByMargin(2*off).Intersects(p.frame):
			halve(a, middle, depth+1)
			halve(middle, b, depth+1)
		}
	}
	steps := min(math.Ceil(l.extent()/10), 4000)
	a := at(0)
	for step := 1.0; step <= steps; step++ {
		b := at(step / steps)
		halve(a, b, 0)
		a = b
	}
}

// clip cuts a segment to a box (Liang and Barsky).
func clip(a, b r2.Point, box r2.Rect) (from, to r2.Point, ok bool) {
	if box.ContainsPoint(a) && box.ContainsPoint(b) {
		return a, b, true
	}
	d, kept := b.Sub(a), r1.Interval{Lo: 0, Hi: 1}
	for _, axis := range [...]struct {
		start, run float64
		within     r1.Interval
	}{{a.X, d.X, box.X}, {a.Y, d.Y, box.Y}} {
		if axis.run != 0 {
			atLo := (axis.within.Lo - axis.start) / axis.run
			atHi := (axis.within.Hi - axis.start) / axis.run
			kept = kept.Intersection(r1.IntervalFromPoint(atLo).AddPoint(atHi))
		} else if !axis.within.Contains(axis.start) {
			return a, b, false
		}
	}
	return box.ClampPoint(a.Add(d.Mul(kept.Lo))), box.ClampPoint(a.Add(d.Mul(kept.Hi))), kept.Lo <= kept.Hi
}
