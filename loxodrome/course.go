package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file has the three problems in which the course is given.

// Direct solves problem 1: where a course and a distance lead.
//
//	Δs = D·cos C,  Δλ = ΔM·tan C
//
// If the line reaches a pole first, the error is a [*DistanceError] with the run
// to the pole. Direct allocates nothing unless it fails.
func (s *Solver) Direct(from Position, course Degrees, distance Miles) (Leg, error) {
	if err := s.check(from, float64(course), float64(distance)); err != nil {
		return Leg{}, err
	}
	if distance < 0 {
		return Leg{}, negative(distance)
	}
	lat, miles := float64(from.Lat), float64(distance)
	sin, cos := degree.Sincos(float64(course))
	departure := miles * sin
	if atPole(from.Lat) && departure != 0 {
		return Leg{}, offMeridian()
	}
	dlat := s.surface.AfterArc(lat, miles*cos)
	if end := math.Abs(lat + dlat); end > 90+poleRounding || (end > 90-poleRounding && departure != 0 && dlat*(lat+dlat) > 0) {
		toPole := s.surface.Arc(lat, math.Copysign(90, cos)-lat) / cos
		return Leg{}, tooLong("the line reaches the "+northOrSouth(cos)+" pole after %s: give a shorter distance",
			math.Abs(toPole))
	}
	dlon := 0.0
	if departure != 0 {
		_, width := s.span(from.Lat, Degrees(lat+dlat), dlat)
		dlon = departure / width
	}
	return newLeg(from, dlat, dlon, float64(course), miles), nil
}

// CourseDLat solves problem 2: where a course meets a parallel.
//
//	D = Δs·sec C,  Δλ = ΔM·tan C
//
// There is no solution if the course runs the other way or along the parallel;
// 090 or 270 with Δφ = 0 is undetermined.
func (s *Solver) CourseDLat(from Position, course, dlat Degrees) (Leg, error) {
	if err := s.check(from, float64(course), float64(dlat)); err != nil {
		return Leg{}, err
	}
	rise := float64(dlat)
	sin, cos := degree.Sincos(float64(course))
	switch {
	case cos == 0 && dlat == 0:
		return Leg{}, undetermined("due east or west the latitude never changes, " +
			"so any distance fits: give the distance or the difference of longitude")
	case cos == 0:
		return Leg{}, noSolution("due %s the latitude never changes: give a %serly course",
			eastOrWest(sin), northOrSouth(rise))
	case dlat == 0:
		return newLeg(from, 0, 0, 0, 0), nil
	case (cos < 0) != (dlat < 0):
		return Leg{}, noSolution("the course runs %s but the difference of latitude is %s: reverse one of them",
			northOrSouth(cos), northOrSouth(rise))
	}
	lat2, err := arrivalLatitude(from, rise)
	if err != nil {
		return Leg{}, err
	}
	arc, width := s.span(from.Lat, lat2, rise)
	if sin == 0 {
		return newLeg(from, rise, 0, float64(course), math.Abs(arc)), nil
	}
	if atPole(from.Lat) || atPole(lat2) {
		return Leg{}, offMeridian()
	}
	distance := arc / cos
	return newLeg(from, rise, distance*sin/width, float64(course), distance), nil
}

// DLonCourse solves problem 5: where a course meets a meridian.
//
//	ΔM = Δλ·cot C,  D = Δs·sec C
//
// There is no solution if the course runs the other way or along the meridian;
// 000 or 180 with Δλ = 0 is undetermined.
func (s *Solver) DLonCourse(from Position, dlon, course Degrees) (Leg, error) {
	if err := s.check(from, float64(dlon), float64(course)); err != nil {
		return Leg{}, err
	}
	lat, run := float64(from.Lat), float64(dlon)
	sin, cos := degree.Sincos(float64(course))
	switch {
	case sin == 0 && (dlon == 0 || atPole(from.Lat)):
		return Leg{}, undetermined("due north or south the longitude never changes, " +
			"so any distance fits: give the distance or the difference of latitude")
	case sin == 0:
		return Leg{}, noSolution("due %s the longitude never changes: give a course to the %s",
			northOrSouth(cos), eastOrWest(run))
	case dlon == 0:
		return newLeg(from, 0, 0, 0, 0), nil
	case atPole(from.Lat):
		return Leg{}, offMeridian()
	case (sin < 0) != (dlon < 0):
		return Leg{}, noSolution("the course runs %s but the difference of longitude is %s: reverse one of them",
			eastOrWest(sin), eastOrWest(run))
	case math.Abs(run*cos) < negligible*math.Abs(sin):
		return newLeg(from, 0, run, float64(course), run*s.parallel(lat, cos)/sin), nil
	}
	parts := math.Copysign(min(math.Abs(run*cos/sin), maxMagnitude), cos)
	dlat := s.surface.AfterParts(lat, parts)
	if math.IsInf(dlat, 0) {
		return Leg{}, noSolution("on the plane chart the line reaches the %s pole first: use the table or exact method",
			northOrSouth(cos))
	}
	return newLeg(from, dlat, run, float64(course), math.Abs(s.surface.Arc(lat, dlat)/cos)), nil
}
