package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/numeric/geodesic"
	"github.com/kurs-nav/kurs/internal/numeric/meridian"
	"github.com/kurs-nav/kurs/mercator"
)

// maxTurns is how often a leg may circle the globe, if its nearest point is to be found.
const maxTurns = 1001

// Approach is the point of a leg that lies nearest a position.
type Approach struct {
	At    Position
	Run   Miles // from the start of the leg
	Cross Miles // the shortest way to the position; positive if that lies to starboard
}

// Nearest returns the point nearest a position on a leg that this solver found.
// It may be an end of the leg. Nearness is measured along the geodesic: on the
// solver's earth with [Exact], and else on the sphere whose minute is a mile.
//
// With [Exact], between 80°S and 80°N and up to 1,000 NM off the leg, Cross is
// right to a micrometre, and Run to a millimetre unless the position lies near
// the centre of the leg's curve, from where all its points are about as far.
func (s *Solver) Nearest(leg Leg, position Position) (Approach, error) {
	if err := s.check(position, float64(leg.Course), 0); err != nil {
		return Approach{}, err
	}
	if err := s.check(leg.To, float64(leg.Distance), 0); err != nil {
		return Approach{}, err
	}
	if _, err := s.Along(leg, 0); err != nil {
		return Approach{}, err
	}
	earth := mercator.Sphere()
	if s.method == Exact {
		earth = s.earth
	}
	radius := earth.Radius() / meridian.Mile
	if math.Abs(float64(leg.DLon)) > 360*maxTurns || float64(leg.Distance) > 2*math.Pi*radius*maxTurns {
		return Approach{}, badInput("the leg circles the globe too often: give a part of it")
	}
	track := geodesic.Track{
		Flattening: earth.Flattening(),
		Length:     float64(leg.Distance) / radius,
		At:         func(share float64) geodesic.Point { return s.pointOf(leg, Miles(share)*leg.Distance) },
	}
	share, offset := track.Nearest(float64(position.Lat), float64(position.Lon))
	run := Miles(share) * leg.Distance
	return Approach{At: s.onLeg(leg, run), Run: run, Cross: Miles(offset * radius)}, nil
}

// onLeg is Along for a leg that has been checked. A run past an end gives that end.
func (s *Solver) onLeg(leg Leg, run Miles) Position {
	at, _ := s.Along(leg, min(max(run, 0), leg.Distance))
	return at
}

// pointOf returns a point of a leg with the leg's direction there. On the sphere
// the lines of the textbook methods do not quite hold their course, so it is measured.
func (s *Solver) pointOf(leg Leg, run Miles) geodesic.Point {
	at := s.onLeg(leg, run)
	point := geodesic.Point{Lat: float64(at.Lat), Lon: float64(at.Lon), Course: float64(leg.Course)}
	if s.method != Exact && !atPole(leg.From.Lat) && !atPole(leg.To.Lat) {
		const halfChord = 0.001
		astern, ahead := s.onLeg(leg, run-halfChord), s.onLeg(leg, run+halfChord)
		departure := degree.Diff(float64(astern.Lon), float64(ahead.Lon)) * degree.Cos(point.Lat)
		point.Course = degree.Bearing(departure, float64(ahead.Lat-astern.Lat))
	}
	return point
}
