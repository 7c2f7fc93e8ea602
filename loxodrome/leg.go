package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/mercator"
)

// Degrees is an angle, the same type as in package mercator.
type Degrees = mercator.Degrees

// Position is a place on the Earth, the same type as in package mercator.
type Position = mercator.Position

// Miles is a distance in nautical miles of 1852 m.
type Miles float64

// Leg is a solved stretch of a rhumb line.
type Leg struct {
	From, To Position // longitudes in [-180, 180]
	DLat     Degrees  // north positive
	DLon     Degrees  // east positive; beyond ±180 if the leg goes the long way or winds
	Course   Degrees  // true, in [0, 360); 0 if the leg has no length
	Distance Miles    // never negative
}

// HasCourse reports whether the leg has a length, and so a course.
func (l Leg) HasCourse() bool { return l.Distance > 0 }

// Along returns the position after a run from the start of a leg that this
// solver found, as exactly as [Solver.Direct] would. The run lies between 0 and
// the leg's distance, and these two give the leg's own ends.
func (s *Solver) Along(leg Leg, run Miles) (Position, error) {
	from := leg.From
	if err := s.check(from, float64(leg.DLat), float64(leg.DLon)); err != nil {
		return Position{}, err
	}
	switch {
	case !(run >= 0 && run <= leg.Distance && leg.Distance <= maxMagnitude):
		return Position{}, badInput("a run of %v NM is not on a leg of %v NM", run, leg.Distance)
	case run == 0:
		return from, nil
	case run == leg.Distance:
		return leg.To, nil
	}
	lat, share := float64(from.Lat), float64(run/leg.Distance)
	arc := s.surface.Arc(lat, float64(leg.DLat))
	dlat := s.surface.AfterArc(lat, share*arc)
	switch {
	case atPole(from.Lat):
		return arrive(from, dlat, float64(leg.DLon)), nil
	case leg.Course == 0 || leg.Course == 180:
		return arrive(from, dlat, 0), nil
	case math.Abs(dlat) < negligible:
		return arrive(from, dlat, share*float64(leg.DLon)), nil
	}
	// The line is straight on the chart, so Δλ grows in step with ΔM.
	_, part := s.surface.Span(lat, lat+dlat, dlat)
	_, all := s.surface.Span(lat, float64(leg.To.Lat), float64(leg.DLat))
	if math.IsInf(all, 0) { // a spiral that ends nearer a pole than a float can tell
		all = float64(leg.DLon) * cotangent(leg.Course)
	}
	return arrive(from, dlat, float64(leg.DLon)*min(part/all, 1)), nil
}
