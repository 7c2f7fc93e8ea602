package loxodrome

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// parallelSlack is how near, in miles, a distance must be to that of parallel
// sailing for the table method to offer 090 or 270 in problem 6.
const parallelSlack = 0.05

// DLonDistance solves problem 6: which courses reach a meridian in a distance.
// The book solves it by trial; the equation is
//
//	D = Δs·√(1 + (Δλ/ΔM)²)
//
// It returns every solution by rising course, leaving out spirals that end within
// 0.0001° of a pole. As a rule there are one to four. On an ellipsoid there can
// be more: a start on the equator with Δλ near 99° has up to six, and [Table]
// also offers 090 or 270 when the distance is that of parallel sailing to 0.05 NM.
//
// If the distance is too short or too long for any line to that meridian, the
// error is a [*DistanceError] with the least or the greatest distance.
func (s *Solver) DLonDistance(from Position, dlon Degrees, distance Miles) ([]Leg, error) {
	if err := s.check(from, float64(dlon), float64(distance)); err != nil {
		return nil, err
	}
	if distance < 0 {
		return nil, negative(distance)
	}
	if math.Abs(float64(dlon)) < negligible || atPole(from.Lat) {
		return s.alongMeridian(from, float64(dlon), float64(distance))
	}
	r := newReach(s, float64(from.Lat), float64(dlon), float64(distance))
	var room [8]sample
	knots := r.knots(room[:0])
	legs := s.withParallelSailing(r.solutions(from, knots), from, float64(dlon), float64(distance))
	if len(legs) == 0 {
		return nil, r.failure(knots)
	}
	slices.SortFunc(legs, func(a, b Leg) int {
		return cmp.Or(cmp.Compare(a.Course, b.Course), cmp.Compare(b.DLat, a.DLat))
	})
	return legs, nil
}

// alongMeridian solves problem 6 for Δλ = 0 or from a pole.
func (s *Solver) alongMeridian(from Position, dlon, miles float64) ([]Leg, error) {
	if miles == 0 {
		return []Leg{newLeg(from, 0, dlon, 0, 0)}, nil
	}
	var legs []Leg
	for _, course := range [...]Degrees{0, 180} {
		if leg, err := s.Direct(from, course, Miles(miles)); err == nil {
			legs = append(legs, newLeg(from, float64(leg.DLat), dlon, float64(course), miles))
		}
	}
	if legs == nil {
		lat := math.Abs(float64(from.Lat))
		return nil, tooLong("along the meridian the farther pole is %s away: give at most that distance",
			-s.surface.Arc(lat, -90-lat))
	}
	return legs, nil
}

// withParallelSailing adds the leg due east or west where the table method finds
// it by parallel sailing, which on an ellipsoid is not the limit of its other legs.
func (s *Solver) withParallelSailing(legs []Leg, from Position, dlon, miles float64) []Leg {
	if s.method != Table || s.earth.Flattening() == 0 || miles == 0 ||
		math.Abs(math.Abs(dlon)*s.parallel(float64(from.Lat), 0)-miles) > parallelSlack ||
		slices.ContainsFunc(legs, func(l Leg) bool { return l.DLat == 0 }) {
		return legs
	}
	return append(legs, newLeg(from, 0, dlon, degree.Bearing(dlon, 0), miles))
}
