package loxodrome

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

func rowSolver(t *testing.T, row reference.Row) *Solver {
	t.Helper()
	earth, errEarth := mercator.ParseEarth(row.Text("earth"))
	method, errMethod := ParseMethod(row.Text("method"))
	if err := errors.Join(errEarth, errMethod); err != nil {
		t.Fatal(err)
	}
	return New(earth, method)
}

func at(lat, lon float64) Position { return Position{Lat: Degrees(lat), Lon: Degrees(lon)} }

func rowProblem(row reference.Row, given Given) Problem {
	if row.Has("lat2") {
		given = GivenArrival
	}
	return Problem{
		Given: given,
		From:  at(row.Float("lat1"), row.Float("lon1")), To: at(row.Float("lat2"), row.Float("lon2")),
		Course: Degrees(row.Float("course")), Distance: Miles(row.Float("dist")),
	}
}

// metresOff is the greatest error of a leg's four elements, as a length.
func metresOff(got Leg, want reference.Row) float64 {
	const metresPerDegree = 111_200
	across := math.Cos(want.Float("want_lat2") * math.Pi / 180)
	turn := math.Remainder(float64(got.Course)-want.Float("want_course"), 360) * math.Pi / 180
	return max(
		math.Abs(float64(got.To.Lat)-want.Float("want_lat2"))*metresPerDegree,
		math.Abs(float64(got.DLon)-want.Float("want_dlon"))*metresPerDegree*across,
		math.Abs(turn)*want.Float("want_dist")*1852,
		math.Abs(float64(got.Distance)-want.Float("want_dist"))*1852)
}

func TestEverySolutionMatchesFortyDigits(t *testing.T) {
	rows := reference.Rows(t, "testdata/legs.csv")
	worst := 0.0
	for len(rows) > 0 {
		row, count := rows[0], int(rows[0].Float("solutions"))
		wanted := rows[:count]
		rows = rows[max(count, 1):]
		p := rowProblem(row, Given(row.Float("problem")))
		p.DLat, p.DLon = Degrees(row.Float("dlat")), Degrees(row.Float("dlon"))
		legs, err := rowSolver(t, row).Solve(p)
		if len(legs) != count || errors.Is(err, ErrInput) {
			t.Errorf("%v: %d solutions, error %v", row, len(legs), err)
			continue
		}
		for i, want := range wanted {
			off := metresOff(legs[i], want)
			reference.Near(t, want.String()+": metres", off, 0, want.Float("tol_m"))
			if n := p.Given.Number(); (n == 1 || n == 4) && row.Text("kind") == "ordinary" && row.Text("method") == "exact" {
				worst = max(worst, off)
			}
		}
	}
	t.Logf("ordinary exact legs are at worst %.1f nm off", worst*1e9)
	reference.Near(t, "worst ordinary exact leg, metres", worst, 0, 5e-9)
}

func TestPrintedAnswersAreReproduced(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/textbook.csv") {
		legs, err := rowSolver(t, row).Solve(rowProblem(row, GivenCourseDistance))
		if err != nil {
			t.Fatalf("%v: %v", row, err)
		}
		leg, miles := legs[0], row.Float("tol_nm")
		for _, c := range []struct {
			column         string
			got, tolerance float64
		}{
			{"want_lat2", float64(leg.To.Lat), miles / 60},
			{"want_lon2", float64(leg.To.Lon), miles / 60},
			{"want_course", float64(leg.Course), row.Float("tol_deg")},
			{"want_dist", float64(leg.Distance), miles},
		} {
			if row.Has(c.column) {
				reference.Near(t, row.Text("id")+" "+c.column, c.got, row.Float(c.column), c.tolerance)
			}
		}
	}
}

func TestOnlyMidLatitudeCautionsPast600MilesAndAcrossTheEquator(t *testing.T) {
	for _, c := range []struct {
		method   Method
		lat      float64
		distance Miles
		want     string
	}{
		{MidLatitude, 10, 600, ""}, {MidLatitude, 10, 601, "past 600 NM"},
		{MidLatitude, -1, 100, "across the equator"}, {MidLatitude, 0, 100, ""},
		{Table, -1, 2000, ""}, {Exact, -1, 2000, ""},
	} {
		s := New(nil, c.method)
		got := s.Caution(reference.Must(s.Direct(at(c.lat, 0), 30, c.distance)))
		if (got == "") != (c.want == "") || !strings.Contains(got, c.want) {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
