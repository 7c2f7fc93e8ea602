package sailing

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Plane is a problem of plane sailing: the departure, and one more element of the triangle.
type Plane struct {
	From      loxodrome.Position
	Departure loxodrome.Miles  // east positive
	With      notation.Element // which of the next three is given
	DLat      loxodrome.Degrees
	Course    loxodrome.Degrees
	Distance  loxodrome.Miles
}

// ErrPlaneGivens is the error for a departure that has not exactly one more side or the course beside it.
var ErrPlaneGivens = badInput(phrase.New("a departure needs exactly one of dlat, course and dist beside it"))

// Departure returns the miles that a rhumb leg makes east: p = D·sin C.
func Departure(leg loxodrome.Leg) loxodrome.Miles {
	return leg.Distance * loxodrome.Miles(degree.Sin(float64(leg.Course)))
}

// Solve returns every solution, by rising course. The triangle gives the course and the
// distance, and the solver's method the longitude that they lead to.
func (p Plane) Solve(s *loxodrome.Solver) ([]loxodrome.Leg, error) {
	var leg loxodrome.Leg
	var err error
	switch p.With {
	case notation.DLat:
		leg, err = p.withDLat(s)
	case notation.Course:
		leg, err = p.withCourse(s)
	case notation.Dist:
		return p.withDistance(s)
	default:
		err = ErrPlaneGivens
	}
	if err != nil {
		return nil, err
	}
	return []loxodrome.Leg{leg}, nil
}

// withDLat has tan C = p/l.
func (p Plane) withDLat(s *loxodrome.Solver) (loxodrome.Leg, error) {
	meridian, err := s.DLatDLon(p.From, p.DLat, 0)
	if err != nil || p.Departure == 0 {
		return meridian, err
	}
	east, north := float64(p.Departure), math.Copysign(float64(meridian.Distance), float64(p.DLat))
	leg, err := s.Direct(p.From, loxodrome.Degrees(degree.Bearing(east, north)), loxodrome.Miles(math.Hypot(east, north)))
	leg.DLat, leg.To.Lat = meridian.DLat, meridian.To.Lat // as given, without the rounding of the way back
	return leg, err
}

// withCourse has D = p/sin C.
func (p Plane) withCourse(s *loxodrome.Solver) (none loxodrome.Leg, _ error) {
	sin := loxodrome.Miles(degree.Sin(float64(p.Course)))
	switch {
	case sin == 0 && p.Departure == 0:
		return none, undetermined(phrase.New("along a meridian any distance fits: give the distance or the difference of latitude"))
	case sin == 0:
		return none, noSolution(phrase.New("along a meridian a ship makes no departure"))
	case sin*p.Departure < 0:
		return none, noSolution(phrase.New("one of the course and the departure runs east and the other west: reverse one of them"))
	}
	return s.Direct(p.From, p.Course, loxodrome.Miles(math.Abs(float64(p.Departure/sin))))
}

// withDistance has sin C = p/D, which a northerly and a southerly course share. A pole may be in the way of one.
func (p Plane) withDistance(s *loxodrome.Solver) (legs []loxodrome.Leg, err error) {
	east, distance := float64(p.Departure), float64(p.Distance)
	if distance < math.Abs(east) {
		return nil, noSolution(phrase.New("the distance is less than the departure: give at least %s NM", phrase.Figures(notation.FormatPlain(math.Abs(east)))))
	}
	north := math.Sqrt((distance - east) * (distance + east))
	for _, northing := range slices.Compact([]float64{north, -north}) {
		var leg loxodrome.Leg
		if leg, err = s.Direct(p.From, loxodrome.Degrees(degree.Bearing(east, northing)), p.Distance); err == nil {
			legs = append(legs, leg)
		}
	}
	if legs == nil {
		return nil, err
	}
	slices.SortFunc(legs, func(a, b loxodrome.Leg) int { return cmp.Compare(a.Course, b.Course) })
	return legs, nil
}

// ReadPlane returns the problem of a departure and the one element that is typed beside it.
func ReadPlane(from loxodrome.Position, departure loxodrome.Miles, typed notation.Elements) (Plane, error) {
	var given []notation.Element
	var values loxodrome.Problem
	for i, text := range typed {
		if text == "" {
			continue
		}
		given = append(given, notation.Element(i))
		if err := notation.Element(i).Parse(text, 0, &values); err != nil {
			return Plane{}, err
		}
	}
	if len(given) != 1 || given[0] == notation.DLon {
		return Plane{}, ErrPlaneGivens
	}
	return Plane{From: from, Departure: departure, With: given[0], DLat: values.DLat, Course: values.Course, Distance: values.Distance}, nil
}
