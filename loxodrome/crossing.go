package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// parallelCut is the sine of the angle up to which two courses are the same but for rounding.
const parallelCut = 2e-15

// Crossing is the point in which two rhumb lines cut.
type Crossing struct {
	At         Position
	RunA, RunB Miles // from the position of each line; negative astern
}

// Cross returns where the line through a on courseA cuts the line through b on
// courseB, ahead or astern. Both are straight on the Mercator chart, so from a
//
//	ΔM = cos A·(Δλab·cos B − ΔMab·sin B) / sin(A − B)
//
// Lines that wind round a pole cut again and again. Cross returns the nearest
// crossing to which neither makes more than 180° of longitude, or else the one
// on the chart that has a and b the short way apart.
//
// Parallel lines, two meridians among them, have no solution, and a line with
// itself is undetermined. With [Exact], between 80°S and 80°N, the point lies
// within a micrometre of both lines.
func (s *Solver) Cross(a Position, courseA Degrees, b Position, courseB Degrees) (Crossing, error) {
	first, err := s.Line(a, courseA)
	if err != nil {
		return Crossing{}, err
	}
	second, err := s.Line(b, courseB)
	if err != nil {
		return Crossing{}, err
	}
	if !atPole(a.Lat) {
		return first.cross(second)
	}
	found, err := second.cross(first) // a pole is not on the chart, so start from the other
	return Crossing{At: found.At, RunA: found.RunB, RunB: found.RunA}, err
}

func (l *Line) cross(other *Line) (Crossing, error) {
	gap := degree.Diff(float64(l.from.Lon), float64(other.from.Lon))
	cut := degree.Sin(degree.Diff(float64(other.course), float64(l.course)))
	if math.Abs(cut) < parallelCut {
		const sameLine = 1e-12 // degrees on the chart
		if math.Abs(other.offset(gap, l.partsTo(other.from.Lat))) < sameLine {
			return Crossing{}, undetermined("the two lines are one and the same: give lines that cut")
		}
		return Crossing{}, noSolution("the two lines are parallel: give lines that cut")
	}
	best, found := l.crossOnChart(other, gap, cut)
	wound, woundFound := l.crossOnChart(other, gap-math.Copysign(360, gap), cut)
	if woundFound && wound.shortWay && (!found || !best.shortWay || wound.runs() < best.runs()) {
		return wound.Crossing, nil
	}
	if !found {
		return Crossing{}, noSolution("the two lines do not cut short of a pole: give lines that cut at a wider angle")
	}
	return best.Crossing, nil
}

// chartCrossing is one of the crossings of two lines.
type chartCrossing struct {
	Crossing
	shortWay bool // neither line makes more than 180° of longitude to it
}

func (c chartCrossing) runs() float64 { return math.Abs(float64(c.RunA)) + math.Abs(float64(c.RunB)) }

// crossOnChart finds the crossing with a line whose position lies gap degrees to
// the east. cut is the sine of the angle from that line's course to this one's.
func (l *Line) crossOnChart(other *Line, gap, cut float64) (chartCrossing, bool) {
	s, lat := l.solver, float64(l.from.Lat)
	rise := l.partsTo(other.from.Lat)
	// On the plane chart parts do not add up: the rise depends on the latitude
	// of the crossing, so it is corrected until it settles.
	for range 500 {
		length := other.offset(gap, rise) / cut
		dlat := 0.0
		switch {
		case other.cos == 0:
			dlat = float64(other.from.Lat) - lat
		case length*l.cos != 0:
			dlat = s.surface.AfterParts(lat, length*l.cos)
		}
		if !(math.Abs(lat+dlat) < 90-poleRounding) {
			break
		}
		at := arrive(l.from, dlat, length*l.sin)
		if s.method == MidLatitude && other.sin != 0 {
			before := rise
			rise = l.partsTo(at.Lat) - other.partsTo(at.Lat)
			if math.Abs(rise-before) > 1e-13*(1+math.Abs(length)) {
				continue
			}
		}
		dlon := length * l.sin
		if other.cos == 0 {
			at.Lat = other.from.Lat
		}
		if other.sin == 0 {
			at.Lon = other.from.Lon
		}
		return chartCrossing{
			Crossing: Crossing{At: at, RunA: l.runTo(dlat, dlon), RunB: other.runTo(float64(l.from.Lat-other.from.Lat)+dlat, dlon-gap)},
			shortWay: math.Abs(dlon) <= 180 && math.Abs(dlon-gap) <= 180,
		}, true
	}
	return chartCrossing{}, false
}

// offset returns how far to starboard of the line a step on the chart leads.
func (l *Line) offset(dlon, parts float64) float64 {
	if l.sin == 0 { // the parts may be a pole's, and infinite
		return dlon * l.cos
	}
	return dlon*l.cos - parts*l.sin
}

// partsTo returns ΔM from the line's position to a latitude.
func (l *Line) partsTo(lat Degrees) float64 {
	if lat == l.from.Lat {
		return 0
	}
	_, parts := l.solver.surface.Span(float64(l.from.Lat), float64(lat), float64(lat-l.from.Lat))
	return parts
}

// runTo returns the run to a point of the line: D = Δs·cos C + departure·sin C.
func (l *Line) runTo(dlat, dlon float64) Miles {
	if l.cos == 0 {
		return Miles(dlon*l.width*l.sin + 0)
	}
	if math.Abs(l.cos) > 0.5 {
		return Miles(l.solver.surface.Arc(float64(l.from.Lat), dlat)/l.cos + 0)
	}
	arc, width := l.solver.span(l.from.Lat, l.from.Lat+Degrees(dlat), dlat)
	return Miles(arc*l.cos + dlon*width*l.sin + 0)
}
