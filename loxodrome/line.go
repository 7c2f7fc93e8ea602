package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Line is a rhumb line through a position, ahead and astern, with all that its
// points have in common worked out once. It is immutable and safe for concurrent use.
type Line struct {
	solver        *Solver
	from          Position
	course        Degrees
	sin, cos      float64
	width         float64 // miles in a degree of longitude at the start
	ahead, astern float64 // the runs to the poles; infinite due east or west
}

// Line returns the rhumb line through a position on a course. Through a pole the
// course must be 000 or 180.
func (s *Solver) Line(from Position, course Degrees) (*Line, error) {
	if err := s.check(from, float64(course), 0); err != nil {
		return nil, err
	}
	from.Lon = Degrees(degree.Wrap180(float64(from.Lon)))
	lat := float64(from.Lat)
	l := &Line{solver: s, from: from, course: course, width: s.parallel(lat, 0), ahead: math.Inf(1), astern: math.Inf(1)}
	l.sin, l.cos = degree.Sincos(float64(course))
	if atPole(from.Lat) && l.sin != 0 {
		return nil, offMeridian()
	}
	if l.cos != 0 {
		pole := math.Copysign(90, l.cos)
		l.ahead = math.Abs(s.surface.Arc(lat, pole-lat) / l.cos)
		l.astern = math.Abs(s.surface.Arc(lat, -pole-lat) / l.cos)
	}
	return l, nil
}

// At returns the position after a run, which is astern if negative. It is as
// exact as [Solver.Direct], and like that fails with a [*DistanceError] past a
// pole. At allocates nothing unless it fails.
func (l *Line) At(run Miles) (Position, error) {
	const wellShort = 1 - 1e-6 // of a pole, where Direct decides what is past it
	miles := float64(run)
	if miles < wellShort*l.ahead && -miles < wellShort*l.astern && math.Abs(miles) <= maxMagnitude {
		return l.after(miles), nil
	}
	if l.solver == nil {
		return Position{}, badInput("the line is empty: make it with Solver.Line")
	}
	course := l.course
	if run < 0 {
		course += 180
	}
	leg, err := l.solver.Direct(l.from, course, Miles(math.Abs(miles)))
	return leg.To, err
}

// after is At for a run that ends short of the poles.
func (l *Line) after(run float64) Position {
	if l.cos == 0 || run == 0 {
		return l.alongParallel(run)
	}
	dlat := l.solver.surface.AfterArc(float64(l.from.Lat), run*l.cos)
	if l.sin == 0 {
		return arrive(l.from, dlat, 0)
	}
	_, width := l.solver.span(l.from.Lat, l.from.Lat+Degrees(dlat), dlat)
	return arrive(l.from, dlat, run*l.sin/width)
}

func (l *Line) alongParallel(run float64) Position {
	if run == 0 {
		return l.from
	}
	return arrive(l.from, 0, run*l.sin/l.width)
}
