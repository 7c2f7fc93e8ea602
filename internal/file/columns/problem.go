package columns

import (
	"errors"
	"fmt"
	"math"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// A bare lat and lon may be the start. Columns such as From and To are places only where the rows need them.
func init() {
	Start.Lat.Weak, Start.Lat.Loose = latNames, true
	Start.Lon.Weak, Start.Lon.Loose = lonNames, true
	Start.Both.Weak, Start.Both.Unless = "from von start origin departure pol", [][]*tablein.Field{{Start.Lat}}
	End.Both.Weak, End.Both.Unless = "to nach ziel destination end arrival pod", [][]*tablein.Field{{End.Lat}}
	for i, first := range Elements {
		for _, second := range Elements[i+1:] {
			End.Both.Unless = append(End.Both.Unless, []*tablein.Field{Start.Lat, first, second})
		}
	}
}

// ErrNoPositions is the error for a table that is neither a voyage nor one of problems.
var ErrNoPositions = errors.New("no columns of positions found: a voyage needs the header name,lat,lon and " +
	"a table of problems lat1,lon1,…; or name the columns with --columns")

// ProblemShape returns the shape of a table with a problem in each row, and any further fields.
func ProblemShape(name string, further ...*tablein.Field) *tablein.Shape {
	s := &tablein.Shape{
		Name: name, Place: Start, Carries: true,
		Fields: append([]*tablein.Field{Start.Lat, Start.Lon, Start.Both, End.Lat, End.Lon, End.Both, DLat, DLon, Course, Dist, Earth, Method}, further...),
		Needs: [][]*tablein.Field{
			{Start.Lat, Start.Lon, End.Lat, End.Lon}, {Start.Both, End.Both}, {Start.Lat, Start.Lon, End.Both}, {Start.Both, End.Lat, End.Lon},
			{Start.Lat, Start.Lon},
		},
		Lacking: ErrNoPositions,
	}
	for _, element := range Elements {
		s.Needs = append(s.Needs, []*tablein.Field{Start.Both, element})
	}
	return s
}

// Problems is the shape of a table of problems.
var Problems = ProblemShape("a table of problems")

// Leg reads the two elements that a row gives. It leaves the start to the caller.
func Leg(row *tablein.Row) (p loxodrome.Problem, _ error) {
	given := make([]notation.Element, 0, len(Elements))
	var values [len(Elements)]float64
	for e, field := range Elements {
		if row.Has(field) {
			given = append(given, notation.Element(e))
		}
	}
	if len(given) != 2 {
		return p, fmt.Errorf("%w%s", notation.CountError(given), row.Hint())
	}
	for _, e := range given {
		var err error
		if values[e], err = row.Number(Elements[e]); err != nil {
			return p, err
		}
	}
	return loxodrome.Problem{
		Given: notation.GivenBy(given[0], given[1]),
		DLat:  loxodrome.Degrees(values[notation.DLat]), DLon: loxodrome.Degrees(values[notation.DLon]),
		Course: loxodrome.Degrees(values[notation.Course]), Distance: loxodrome.Miles(values[notation.Dist]),
	}, nil
}

// Turns returns by how many whole turns a row's dlon differs from the short way
// between two longitudes. It is 0 unless the two agree modulo 360°.
func Turns(row *tablein.Row, from, to notation.Degrees) float64 {
	if !row.Has(DLon) {
		return 0
	}
	dlon, err := row.Number(DLon)
	beyond := dlon - degree.Diff(float64(from), float64(to))
	if err != nil || math.Abs(math.Remainder(beyond, 360)) > 0.01 {
		return 0
	}
	return math.Round(beyond / 360)
}

// Problem reads a row of a table of problems. An arrival position wins over the elements beside it.
func Problem(row *tablein.Row, places tablein.Places) (loxodrome.Problem, error) {
	return ProblemBetween(row, places, places)
}

// ProblemBetween is [Problem] with a look-up for each end.
func ProblemBetween(row *tablein.Row, starts, ends tablein.Places) (loxodrome.Problem, error) {
	if row.Err != nil {
		return loxodrome.Problem{}, row.Err
	}
	from, given, err := row.Place(Start, starts)
	if err == nil && !given {
		err = errors.New("the start is missing: fill in its port, or its latitude and longitude")
	}
	if err != nil {
		return loxodrome.Problem{}, err
	}
	to, given, err := row.Place(End, ends)
	if !given {
		p, err := Leg(row)
		p.From = from
		return p, err
	}
	p := loxodrome.Problem{Given: loxodrome.GivenArrival, From: from, To: to}
	if turns := Turns(row, from.Lon, to.Lon); turns != 0 {
		p.Given, p.DLat = loxodrome.GivenDLatDLon, to.Lat-from.Lat
		p.DLon = notation.Degrees(degree.Diff(float64(from.Lon), float64(to.Lon)) + 360*turns)
	}
	return p, err
}
