// Package sailing has the sailings beside the six problems: great-circle, composite and plane sailing.
// Its errors wrap those of package loxodrome.
package sailing

import (
	"math"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// GreatCircle is a problem of great-circle sailing. It gives an arrival, or the initial
// course with a distance or a difference of longitude.
type GreatCircle struct {
	loxodrome.Problem
	// Limit, unless it is nil, is a parallel that the track must not pass. It needs an arrival.
	Limit *loxodrome.Degrees
}

// ErrCircleGivens is the error for givens that fix no great circle.
var ErrCircleGivens = badInput(phrase.New("a great circle needs an arrival position, or a course with dist or dlon"))

// Track is a solved great-circle or composite sailing.
type Track struct {
	// Leg has the ends, the initial course and the whole distance.
	loxodrome.Leg
	Final loxodrome.Degrees
	// Circle is the great circle between the ends, whether or not a limit keeps the ship off it.
	Circle orthodrome.Arc
	// Composite is nil unless the circle passes the limit.
	Composite *Composite
}

// Vertex is the point of a great circle that lies nearest a pole.
type Vertex struct {
	loxodrome.Position
	Passed bool // it lies between the ends
}

// IsPole reports whether the circle is a meridian, whose vertex has no longitude.
func (v Vertex) IsPole() bool { return math.Abs(float64(v.Lat)) > 90-negligible }

// negligible is an angle that only rounding makes: a tenth of a millimetre on the earth.
const negligible = 1e-9

// Vertex returns the vertex of the circle that is nearer its middle. The equator has none, nor has a track of no length.
func (t Track) Vertex() (_ Vertex, exists bool) {
	at, passed := t.Circle.Vertex()
	return Vertex{at, passed}, t.HasCourse() && math.Abs(float64(at.Lat)) > negligible
}

// SolverFor returns the model in which a solver's great circles are reckoned: the exact
// method's own earth, where they are geodesics, and for the other methods the sphere.
func SolverFor(s *loxodrome.Solver) *loxodrome.Solver {
	if s.Method() == loxodrome.Exact {
		return s
	}
	return loxodrome.New(mercator.Sphere(), loxodrome.Exact)
}

// Solve finds the track, in the model that [SolverFor] gives.
func (p GreatCircle) Solve(s *loxodrome.Solver) (Track, error) {
	s = SolverFor(s)
	p.From.Lon = loxodrome.Degrees(degree.Wrap180(float64(p.From.Lon)))
	p.To.Lon = loxodrome.Degrees(degree.Wrap180(float64(p.To.Lon)))
	arc, err := p.circle(s.Earth())
	if err != nil {
		return Track{}, err
	}
	leg := loxodrome.Leg{From: arc.From, To: arc.To, DLat: arc.To.Lat - arc.From.Lat, DLon: arc.DLon, Course: arc.Initial, Distance: arc.Distance}
	track := Track{Leg: leg, Final: arc.Final, Circle: arc}
	if p.Limit == nil {
		return track, nil
	}
	return track.limited(s, *p.Limit)
}

func (p GreatCircle) circle(earth *mercator.Earth) (none orthodrome.Arc, _ error) {
	switch {
	case p.Given == loxodrome.GivenArrival && areAntipodes(p.From, p.To):
		return none, undetermined(phrase.New("the ends are antipodes, so no one great circle joins them: give a course and a distance"))
	case p.Given == loxodrome.GivenArrival:
		return orthodrome.Between(earth, p.From, p.To), nil
	case p.Limit != nil:
		return none, badInput(phrase.New("composite sailing needs an arrival position"))
	case p.Given != loxodrome.GivenCourseDistance && p.Given != loxodrome.GivenDLonCourse:
		return none, ErrCircleGivens
	case math.Abs(float64(p.From.Lat)) == 90 && p.Course != 90+p.From.Lat:
		return none, noSolution(phrase.New("from this pole the only course is %s", phrase.Figures(notation.FormatCourse(90+p.From.Lat))))
	}
	ray := orthodrome.Leaving(earth, p.From, p.Course)
	if p.Given == loxodrome.GivenDLonCourse {
		return p.toMeridian(ray)
	}
	if p.Distance > ray.Length()+negligible {
		return none, noSolution(phrase.New("a great circle is followed only half way round the earth, for %s NM",
			phrase.Figures(notation.FormatMiles(ray.Length()))))
	}
	return ray.Run(p.Distance), nil
}

func (p GreatCircle) toMeridian(ray orthodrome.Ray) (none orthodrome.Arc, _ error) {
	easting := degree.Sin(float64(p.Course))
	switch {
	case easting == 0:
		return none, noSolution(phrase.New("along a meridian the longitude fixes no point: give the distance"))
	case easting*float64(p.DLon) < 0:
		return none, noSolution(phrase.New("one of the course and the difference of longitude runs east and the other west: reverse one of them"))
	}
	arc, reached := ray.ToDLon(p.DLon)
	if !reached {
		return none, noSolution(phrase.New("that meridian lies more than half way round the earth"))
	}
	return arc, nil
}

func areAntipodes(a, b loxodrome.Position) bool {
	opposite := math.Abs(degree.Diff(float64(a.Lon), float64(b.Lon))) > 180-negligible
	return math.Abs(float64(a.Lat+b.Lat)) < negligible && (opposite || math.Abs(float64(a.Lat)) == 90)
}
