package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file has the two problems in which Δφ is given and the course is sought.

// DLatDistance solves problem 3: which courses reach a parallel in a distance.
//
//	cos C = Δs/D,  Δλ = ΔM·tan C
//
// It returns the eastern and then the western solution, or the one along the
// meridian. If the distance is less than the meridian arc, the error is a
// [*DistanceError] with that arc.
func (s *Solver) DLatDistance(from Position, dlat Degrees, distance Miles) ([]Leg, error) {
	if err := s.check(from, float64(dlat), float64(distance)); err != nil {
		return nil, err
	}
	if distance < 0 {
		return nil, negative(distance)
	}
	rise, miles := float64(dlat), float64(distance)
	lat2, err := arrivalLatitude(from, rise)
	if err != nil {
		return nil, err
	}
	arc, width := s.span(from.Lat, lat2, rise)
	spare := miles - math.Abs(arc)
	switch {
	case math.Abs(spare) <= rounding*miles:
		return []Leg{newLeg(from, rise, 0, degree.Bearing(0, rise), miles)}, nil
	case spare < 0:
		return nil, tooShort("that parallel is %s away along the meridian: give at least that distance", math.Abs(arc))
	case atPole(from.Lat) || atPole(lat2):
		return nil, tooLong("a leg to or from a pole runs along the meridian, which is %s long here", math.Abs(arc))
	}
	departure := math.Sqrt(spare * (miles + math.Abs(arc)))
	return []Leg{
		newLeg(from, rise, departure/width, degree.Bearing(departure, arc), miles),
		newLeg(from, rise, -departure/width, degree.Bearing(-departure, arc), miles),
	}, nil
}

// DLatDLon solves problem 4: the course and distance for two differences.
//
//	tan C = Δλ/ΔM,  D = Δs·sec C
//
// There is no solution if Δφ leads past a pole. DLatDLon allocates nothing unless
// it fails.
func (s *Solver) DLatDLon(from Position, dlat, dlon Degrees) (Leg, error) {
	if err := s.check(from, float64(dlat), float64(dlon)); err != nil {
		return Leg{}, err
	}
	lat2, err := arrivalLatitude(from, float64(dlat))
	if err != nil {
		return Leg{}, err
	}
	course, distance := s.join(from.Lat, lat2, float64(dlat), float64(dlon))
	return newLeg(from, float64(dlat), float64(dlon), course, distance), nil
}

// Inverse solves problem 4 for an arrival position, which it reaches the short
// way round; at exactly 180° it goes east. It allocates nothing unless it fails.
func (s *Solver) Inverse(from, to Position) (Leg, error) {
	if err := s.check(from, float64(to.Lon), 0); err != nil {
		return Leg{}, err
	}
	if !(math.Abs(float64(to.Lat)) <= 90) {
		return Leg{}, badLatitude(to.Lat)
	}
	if math.Abs(float64(from.Lon)) > 180 || math.Abs(float64(to.Lon)) > 180 {
		from.Lon = Degrees(degree.Wrap180(float64(from.Lon)))
		to.Lon = Degrees(degree.Wrap180(float64(to.Lon)))
	}
	dlat, dlon := float64(to.Lat-from.Lat)+0, degree.Diff(float64(from.Lon), float64(to.Lon))
	course, distance := s.join(from.Lat, to.Lat, dlat, dlon)
	return Leg{from, to, Degrees(dlat), Degrees(dlon), Degrees(course), Miles(distance)}, nil
}

// join works problem 4 through the departure, Δλ·Δs/ΔM: unlike Δs·sec C, the
// hypotenuse of arc and departure stays exact near 090 and 270.
func (s *Solver) join(lat1, lat2 Degrees, dlat, dlon float64) (course, distance float64) {
	arc, width := s.span(lat1, lat2, dlat)
	if atPole(lat1) || atPole(lat2) {
		width = 0
	}
	departure := dlon * width
	distance = math.Sqrt(math.FMA(departure, departure, arc*arc))
	if distance == 0 {
		return 0, 0
	}
	return degree.Bearing(departure, arc), distance
}
