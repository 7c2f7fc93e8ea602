package loxodrome

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

var allMethods = []Method{Exact, Table, MidLatitude}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func exactSolver(row reference.Row) *Solver {
	return New(must(mercator.ParseEarth(row.Text("earth"))), Exact)
}

func rowPosition(row reference.Row, suffix string) Position {
	return at(row.Float("lat"+suffix), row.Float("lon"+suffix))
}

func metresApart(a, b Position) float64 {
	return 1852 * float64(must(New(nil, Exact).Inverse(a, b)).Distance)
}

// around returns a position within so many degrees of another, in latitude and longitude.
func around(random *rand.Rand, p Position, lat, lon float64) Position {
	return at(float64(p.Lat)+lat*(2*random.Float64()-1), float64(p.Lon)+lon*(2*random.Float64()-1))
}

func TestLineAgreesWithDirectAheadAndAstern(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, method := range allMethods {
		s := New(nil, method)
		for range 3000 {
			from, course, run := around(random, Position{}, 80, 180), Degrees(15*random.IntN(24)), Miles(3000*random.Float64())
			line := must(s.Line(from, course))
			for turn, signed := range map[Degrees]Miles{0: run, 180: -run} {
				want, wantErr := s.Direct(from, course+turn, run)
				got, err := line.At(signed)
				if (err == nil) != (wantErr == nil) || (math.Abs(float64(got.Lat)) < 80 && metresApart(got, want.To) > 2e-8) {
					t.Fatalf("%v from %v on %v for %v: got %v, %v, want %v, %v", method, from, course, signed, got, err, want.To, wantErr)
				}
			}
		}
	}
	for _, line := range []*Line{{}, must(New(nil, Exact).Line(at(0, 0), 90))} {
		if _, err := line.At(Miles(math.NaN())); !errors.Is(err, ErrInput) {
			t.Errorf("a run that is no number: %v", err)
		}
	}
}

func TestCrossingsOfTheReference(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/crossings.csv") {
		got, err := exactSolver(row).Cross(rowPosition(row, "_a"), Degrees(row.Float("course_a")),
			rowPosition(row, "_b"), Degrees(row.Float("course_b")))
		if !row.Has("lat") {
			if !errors.Is(err, ErrNoSolution) {
				t.Errorf("%v: got %v, %v", row, got, err)
			}
			continue
		}
		reference.Near(t, row.String(), metresApart(got.At, rowPosition(row, "")), 0, 1e-6)
	}
}

func TestLinesDrawnToAPointCrossThere(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, method := range allMethods {
		s := New(nil, method)
		for i := range 3000 {
			point := around(random, at(0, 180), 75, 10)
			a, b := around(random, point, 4, 8), around(random, point, 4, 8)
			switch i % 5 {
			case 0:
				a.Lat = point.Lat
			case 1:
				b.Lat = point.Lat
			case 2:
				b.Lon = point.Lon
			}
			legA, legB := must(s.Inverse(a, point)), must(s.Inverse(b, point))
			if math.Abs(math.Remainder(float64(legA.Course-legB.Course), 180)) < 10 {
				continue
			}
			got := must(s.Cross(a, legA.Course, b, legB.Course+180))
			reference.Near(t, method.String()+" point", metresApart(got.At, point), 0, 1e-6)
			reference.Near(t, method.String()+" run ahead", got.RunA, float64(legA.Distance), 1e-8)
			reference.Near(t, method.String()+" run astern", got.RunB, -float64(legB.Distance), 1e-8)
		}
	}
}

func TestCrossingsAtAndRoundAPole(t *testing.T) {
	s := New(mercator.Sphere(), Exact)
	a, b, point := at(89, 0), at(89, 170), at(89.5, -100)
	got := must(s.Cross(a, must(s.Inverse(a, point)).Course, b, must(s.Inverse(b, point)).Course))
	reference.Near(t, "behind the pole", metresApart(got.At, point), 0, 1e-6)

	got = must(s.Cross(at(90, 20), 180, at(60, 10), 90))
	reference.Near(t, "from the pole", metresApart(got.At, at(60, 20)), 0, 1e-6)
	reference.Near(t, "run from the pole", got.RunA, 1800, 1e-9)
	reference.Near(t, "run along the parallel", got.RunB, 300, 1e-9)

	if _, err := s.Cross(at(10, 20), 0, at(30, 20), 180); !errors.Is(err, ErrUndetermined) {
		t.Errorf("one meridian twice: %v", err)
	}
	if _, err := s.Cross(at(10, 20), 29.2, at(30, 20), 209.2); !errors.Is(err, ErrNoSolution) {
		t.Errorf("opposite courses: %v", err)
	}
}
