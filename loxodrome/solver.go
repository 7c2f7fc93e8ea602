package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/numeric/meridian"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	// maxMagnitude bounds every given, so that no square overflows.
	maxMagnitude = 1e12
	// negligible is a Δφ below which Δs/ΔM is taken at its limit.
	negligible = 1e-100
	// rounding is the relative difference up to which two lengths are the same.
	rounding = 2e-15
	// poleRounding is how far rounding may put a latitude from the pole it means.
	poleRounding = 1e-13
	// midLatitudeReach is the longest leg for which the plane chart is taught.
	midLatitudeReach = 600
)

// Solver works the six problems on one earth by one method. It is immutable and
// safe for concurrent use. Longitudes, courses, differences and distances may be
// of any size up to 1e12.
type Solver struct {
	earth   *mercator.Earth
	method  Method
	surface surface
}

// New returns a solver. A nil earth stands for the method's usual one: Delambre
// for [Table], WGS 84 for [Exact] and the sphere for [MidLatitude]. With an
// unknown method or a zero earth every problem fails with [ErrInput].
func New(earth *mercator.Earth, method Method) *Solver {
	if earth == nil {
		earth = method.defaultEarth()
	}
	s := &Solver{earth: earth, method: method}
	if earth.Radius() == 0 {
		return s
	}
	switch method {
	case Table:
		s.surface = &tabled{table: earth.Table()}
	case Exact:
		s.surface = meridian.New(earth.Radius(), earth.Flattening())
	case MidLatitude:
		s.surface = planeChart{}
	}
	return s
}

// Earth returns the solver's earth.
func (s *Solver) Earth() *mercator.Earth { return s.earth }

// Method returns the solver's method.
func (s *Solver) Method() Method { return s.method }

// Caution says in a sentence why the method should not be trusted on this leg,
// or returns "". [MidLatitude] has one past 600 NM and across the equator.
func (s *Solver) Caution(leg Leg) string {
	switch {
	case s.method != MidLatitude:
		return ""
	case leg.From.Lat*leg.To.Lat < 0:
		return "mid-latitude sailing is unreliable across the equator: use the table or exact method"
	case leg.Distance > midLatitudeReach:
		return "mid-latitude sailing is unreliable past 600 NM: use the table or exact method"
	}
	return ""
}

// check vets the start and the two givens of a problem.
func (s *Solver) check(from Position, a, b float64) error {
	if s.surface != nil && math.Abs(float64(from.Lat)) <= 90 &&
		math.Abs(float64(from.Lon))+math.Abs(a)+math.Abs(b) <= maxMagnitude {
		return nil
	}
	return s.fault(from, a, b)
}

func (s *Solver) fault(from Position, a, b float64) error {
	if s.surface == nil {
		return badInput("the solver has no method or no earth: make it with New, and its earth with package mercator")
	}
	if !(math.Abs(float64(from.Lat)) <= 90) {
		return badLatitude(from.Lat)
	}
	for _, x := range [...]float64{float64(from.Lon), a, b} {
		if !(math.Abs(x) <= maxMagnitude) {
			return badInput("%v is not a number of at most 1e12", x)
		}
	}
	return nil
}

func badLatitude(lat Degrees) error {
	return badInput("latitude %v is not between -90 and 90", lat)
}

func negative(distance Miles) error {
	return badInput("distance %v is negative: give the opposite course instead", distance)
}

func atPole(lat Degrees) bool { return math.Abs(float64(lat)) == 90 }

func cotangent(course Degrees) float64 {
	sin, cos := degree.Sincos(float64(course))
	return cos / sin
}

// arrive returns the position dlat and dlon from the start.
func arrive(from Position, dlat, dlon float64) Position {
	lat := float64(from.Lat) + dlat
	if math.Abs(lat) > 90-poleRounding && math.Abs(lat) < 90+poleRounding && dlat*lat > 0 {
		lat = math.Copysign(90, lat)
	}
	return Position{Lat: Degrees(lat), Lon: Degrees(degree.Wrap180(float64(from.Lon) + dlon))}
}

// arrivalLatitude returns the latitude dlat from the start, unless that lies
// beyond a pole.
func arrivalLatitude(from Position, dlat float64) (Degrees, error) {
	lat := arrive(from, dlat, 0).Lat
	if math.Abs(float64(lat)) > 90 {
		room := math.Abs(math.Copysign(90, dlat) - float64(from.Lat))
		return 0, noSolution("that difference of latitude leads past the %s pole, which is %.6g° away",
			northOrSouth(dlat), room)
	}
	return lat, nil
}

// newLeg puts a solution together. Adding 0 turns -0 into 0.
func newLeg(from Position, dlat, dlon, course, distance float64) Leg {
	if distance == 0 {
		course = 0
	}
	if math.Abs(float64(from.Lon)) > 180 {
		from.Lon = Degrees(degree.Wrap180(float64(from.Lon)))
	}
	return Leg{
		From: from, To: arrive(from, dlat, dlon),
		DLat: Degrees(dlat + 0), DLon: Degrees(dlon + 0),
		Course: Degrees(degree.Wrap360(course)), Distance: Miles(distance + 0),
	}
}

// span returns Δs, and Δs/ΔM: the miles of departure in a degree of longitude.
// That ratio is what keeps nearly east-west legs right, where both tend to 0.
func (s *Solver) span(lat1, lat2 Degrees, dlat float64) (arc, width float64) {
	if math.Abs(dlat) < negligible {
		return s.surface.Arc(float64(lat1), dlat), s.parallel(float64(lat1), dlat)
	}
	arc, parts := s.surface.Span(float64(lat1), float64(lat2), dlat)
	return arc, arc / parts
}

func (s *Solver) parallel(lat, dlat float64) float64 {
	if dlat == 0 && s.method == Table {
		return 60 * degree.Cos(lat) // parallel sailing
	}
	return s.surface.Parallel(lat)
}
