// Package orthodrome finds the shortest way between two positions: the great
// circle on the sphere, and the geodesic on an ellipsoid.
package orthodrome

import (
	"math"

	"github.com/golang/geo/s2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/numeric/geodesic"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Arc is the shortest way from one position to another. Between antipodes it is
// one of the many.
type Arc struct {
	From, To       mercator.Position
	DLon           mercator.Degrees // the short way round
	Initial, Final mercator.Degrees // the true courses at the two ends
	Distance       loxodrome.Miles

	line  geodesic.Line
	sweep float64 // the arc on the auxiliary sphere, in radians
}

// EarthOf returns the earth on which a solver's great circles lie: its own under
// the exact method, else the sphere.
func EarthOf(s *loxodrome.Solver) *mercator.Earth {
	if s.Method() == loxodrome.Exact {
		return s.Earth()
	}
	return mercator.Sphere()
}

// Between returns the shortest way on an earth, to within a millimetre.
func Between(earth *mercator.Earth, from, to mercator.Position) Arc {
	dlon := degree.Diff(float64(from.Lon), float64(to.Lon))
	f, miles := earth.Flattening(), earth.Radius()/1852
	course, sweep := geodesic.Shortest(f, float64(from.Lat), float64(to.Lat), dlon)
	arc := Arc{From: from, To: to, DLon: mercator.Degrees(dlon), line: geodesic.NewLine(f, float64(from.Lat), course), sweep: sweep}
	if f == 0 {
		arc.sweep = s2.PointFromLatLng(from.LatLng()).Distance(s2.PointFromLatLng(to.LatLng())).Radians()
	}
	if from.Lat == to.Lat && (dlon == 0 || math.Abs(float64(from.Lat)) == 90) {
		arc.sweep = 0
		return arc
	}
	arc.Distance = loxodrome.Miles(miles * arc.line.Length(arc.sweep))
	arc.Initial = mercator.Degrees(degree.Bearing(course.Sin, course.Cos))
	arc.Final = mercator.Degrees(arc.line.Course(arc.sweep))
	// At the north pole a ship arrives on 000° and leaves on 180°; at the south pole the reverse.
	if math.Abs(float64(from.Lat)) == 90 {
		arc.Initial = 90 + from.Lat
	}
	if math.Abs(float64(to.Lat)) == 90 {
		arc.Final = 90 - to.Lat
	}
	return arc
}

// At returns the position after a share of the way, from 0 to 1. On an ellipsoid
// equal shares differ in length by up to the flattening.
func (a Arc) At(share float64) mercator.Position {
	switch {
	case share <= 0 || a.sweep == 0:
		return a.From
	case share >= 1:
		return a.To
	}
	return a.after(share * a.sweep)
}

// after returns the position after an arc on the auxiliary sphere.
func (a Arc) after(sweep float64) mercator.Position {
	lat, dlon := a.line.Position(sweep)
	return mercator.Position{Lat: mercator.Degrees(lat), Lon: mercator.Degrees(degree.Wrap180(float64(a.From.Lon) + dlon))}
}

// Vertex returns the point of the whole circle that lies nearest a pole, on the
// side of the arc's middle, and whether the arc itself passes it.
func (a Arc) Vertex() (vertex mercator.Position, passed bool) {
	sweep := a.sweepToVertex()
	return a.after(sweep), sweep > 0 && sweep < a.sweep
}

func (a Arc) sweepToVertex() float64 {
	middle := a.line.Start + a.sweep/2
	return math.Floor(middle/math.Pi)*math.Pi + math.Pi/2 - a.line.Start
}

// RunToVertex returns the miles from the start of an arc that has a length to its vertex, negative if that lies astern.
func (a Arc) RunToVertex() loxodrome.Miles {
	return a.Distance * loxodrome.Miles(a.line.Length(a.sweepToVertex())/a.line.Length(a.sweep))
}

// Equator returns where and on what course the arc goes from one hemisphere into the other, if it does.
func (a Arc) Equator() (lon, course mercator.Degrees, crosses bool) {
	sweep := math.Ceil(a.line.Start/math.Pi)*math.Pi - a.line.Start
	return a.after(sweep).Lon, mercator.Degrees(a.line.Course(sweep)), a.From.Lat*a.To.Lat < 0
}

// ShareAtRun returns the share of the way at which the arc has run so many miles.
func (a Arc) ShareAtRun(run loxodrome.Miles) float64 {
	want, whole := float64(run/a.Distance), a.line.Length(a.sweep)
	share := want
	for range 5 {
		share += want - a.line.Length(share*a.sweep)/whole
	}
	return share
}

// ShareAtDLon returns the share of the way at which the arc has made so many
// degrees of its difference of longitude.
func (a Arc) ShareAtDLon(made mercator.Degrees) float64 {
	lo, hi := 0.0, 1.0
	for range 52 {
		middle := (lo + hi) / 2
		if _, dlon := a.line.Position(middle * a.sweep); math.Abs(dlon) < float64(made) {
			lo = middle
		} else {
			hi = middle
		}
	}
	return lo
}

// Touch returns the point at which a great circle from a position just touches a
// parallel, going east or west by the sign of sense. The position lies nearer the
// equator than the parallel.
func Touch(earth *mercator.Earth, from mercator.Position, parallel, sense mercator.Degrees) mercator.Position {
	f := earth.Flattening()
	// Clairaut: cos β·sin C is the same all along, and at the vertex sin C = 1.
	sin := min(geodesic.Reduced(f, float64(parallel)).Cos/geodesic.Reduced(f, float64(from.Lat)).Cos, 1)
	l := geodesic.NewLine(f, float64(from.Lat), geodesic.Angle{Sin: sin, Cos: math.Copysign(math.Sqrt(1-sin*sin), float64(parallel))})
	vertex := math.Copysign(math.Pi/2, float64(parallel)) // its arc from the equator
	_, dlon := l.Position(math.Abs(math.Remainder(vertex-l.Start, 2*math.Pi)))
	return mercator.Position{Lat: parallel, Lon: mercator.Degrees(degree.Wrap180(float64(from.Lon) + math.Copysign(dlon, float64(sense))))}
}

// Saving returns by how much the shortest way is shorter than a rhumb leg. Both
// are measured on [EarthOf] the solver, so it is never negative.
func Saving(s *loxodrome.Solver, leg loxodrome.Leg) loxodrome.Miles {
	rhumb := leg.Distance
	if s.Method() != loxodrome.Exact {
		onSphere, err := sphereSolver.DLatDLon(leg.From, leg.DLat, leg.DLon)
		if err != nil {
			return 0
		}
		rhumb = onSphere.Distance
	}
	return max(rhumb-Between(EarthOf(s), leg.From, leg.To).Distance, 0)
}

var sphereSolver = loxodrome.New(mercator.Sphere(), loxodrome.Exact)
