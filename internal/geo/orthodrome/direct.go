package orthodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/numeric/geodesic"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Ray is the great circle or geodesic that leaves a position on a course. It is followed half way round the earth.
type Ray struct {
	from   mercator.Position
	course mercator.Degrees
	line   geodesic.Line
	radius float64 // in miles
}

// Leaving returns the ray from a position on a course.
func Leaving(earth *mercator.Earth, from mercator.Position, course mercator.Degrees) Ray {
	sin, cos := degree.Sincos(float64(course))
	return Ray{from, course, geodesic.NewLine(earth.Flattening(), float64(from.Lat), geodesic.Angle{Sin: sin, Cos: cos}), earth.Radius() / 1852}
}

// Length returns how far the ray is followed.
func (r Ray) Length() loxodrome.Miles { return loxodrome.Miles(r.radius * r.line.Length(math.Pi)) }

// Run returns the arc of so many miles, which are at most the ray's length.
func (r Ray) Run(distance loxodrome.Miles) Arc {
	want := float64(distance) / r.radius
	sweep := want
	for range 7 { // each round gains the flattening as a factor
		sweep += want - r.line.Length(sweep)
	}
	arc := r.arc(min(sweep, math.Pi))
	arc.Distance = distance
	return arc
}

// ToDLon returns the arc that makes a difference of longitude, and whether the ray gets so far.
// The ray is no meridian, and runs in the sense of the difference.
func (r Ray) ToDLon(dlon mercator.Degrees) (_ Arc, reached bool) {
	made := mercator.Degrees(math.Abs(float64(dlon)))
	half := r.arc(math.Pi)
	arc := r.arc(math.Pi * half.ShareAtDLon(made))
	arc.DLon = dlon
	arc.To.Lon = mercator.Degrees(degree.Wrap180(float64(r.from.Lon + dlon)))
	return arc, float64(made) <= math.Abs(float64(half.DLon))
}

func (r Ray) arc(sweep float64) Arc {
	arc := Arc{From: r.from, To: r.from, line: r.line, sweep: sweep}
	if sweep == 0 {
		return arc
	}
	_, dlon := r.line.Position(sweep)
	arc.To, arc.DLon = arc.after(sweep), mercator.Degrees(dlon)
	arc.Initial, arc.Final = r.course, mercator.Degrees(r.line.Course(sweep))
	arc.Distance = loxodrome.Miles(r.radius * r.line.Length(sweep))
	return arc
}
