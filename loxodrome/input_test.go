package loxodrome

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// call is a method of the solver, with its two givens as plain numbers.
type call func(s *Solver, from Position, a, b float64) error

func errorOf[T any](_ T, err error) error { return err }

// calls has every way to pose a problem. Each has a solution from goodStart with goodA and goodB.
func calls() map[string]call {
	all := map[string]call{
		"Direct": func(s *Solver, p Position, a, b float64) error { return errorOf(s.Direct(p, Degrees(a), Miles(b))) },
		"CourseDLat": func(s *Solver, p Position, a, b float64) error {
			return errorOf(s.CourseDLat(p, Degrees(a), Degrees(b)))
		},
		"DLatDistance": func(s *Solver, p Position, a, b float64) error {
			return errorOf(s.DLatDistance(p, Degrees(a), Miles(b)))
		},
		"DLatDLon": func(s *Solver, p Position, a, b float64) error { return errorOf(s.DLatDLon(p, Degrees(a), Degrees(b))) },
		"DLonCourse": func(s *Solver, p Position, a, b float64) error {
			return errorOf(s.DLonCourse(p, Degrees(a), Degrees(b)))
		},
		"DLonDistance": func(s *Solver, p Position, a, b float64) error {
			return errorOf(s.DLonDistance(p, Degrees(a), Miles(b)))
		},
		"Inverse": func(s *Solver, p Position, a, b float64) error { return errorOf(s.Inverse(p, at(a, b))) },
		"Along": func(s *Solver, p Position, a, b float64) error {
			return errorOf(s.Along(Leg{From: p, DLat: Degrees(a), DLon: Degrees(b), Course: 90, Distance: 1000}, 1))
		},
	}
	for name, problem := range map[string]func(a, b float64) Problem{
		"1": func(a, b float64) Problem {
			return Problem{Given: GivenCourseDistance, Course: Degrees(a), Distance: Miles(b)}
		},
		"2": func(a, b float64) Problem {
			return Problem{Given: GivenCourseDLat, Course: Degrees(a), DLat: Degrees(b)}
		},
		"3": func(a, b float64) Problem {
			return Problem{Given: GivenDLatDistance, DLat: Degrees(a), Distance: Miles(b)}
		},
		"4": func(a, b float64) Problem { return Problem{Given: GivenDLatDLon, DLat: Degrees(a), DLon: Degrees(b)} },
		"5": func(a, b float64) Problem {
			return Problem{Given: GivenDLonCourse, DLon: Degrees(a), Course: Degrees(b)}
		},
		"6": func(a, b float64) Problem {
			return Problem{Given: GivenDLonDistance, DLon: Degrees(a), Distance: Miles(b)}
		},
		"arrival": func(a, b float64) Problem { return Problem{Given: GivenArrival, To: at(a, b)} },
	} {
		all["Solve "+name] = func(s *Solver, from Position, a, b float64) error {
			p := problem(a, b)
			p.From = from
			return errorOf(s.Solve(p))
		}
	}
	return all
}

const goodA, goodB = 0.1, 30

var (
	goodStart  = at(10, 20)
	badNumbers = []float64{math.NaN(), math.Inf(1), math.Inf(-1), 1.1e12, -1.1e12}
)

func wantBadInput(t *testing.T, what string, err error, cause string) {
	t.Helper()
	if !errors.Is(err, ErrInput) || !strings.Contains(err.Error(), cause) {
		t.Errorf("%s: got %v, want bad input that says %q", what, err, cause)
	}
}

func TestEveryMethodRefusesBadStartsAndNumbers(t *testing.T) {
	for _, method := range []Method{Table, Exact, MidLatitude} {
		s := New(nil, method)
		for name, solve := range calls() {
			name = method.String() + " " + name
			if err := solve(s, goodStart, goodA, goodB); err != nil {
				t.Errorf("%s refuses good givens: %v", name, err)
			}
			for _, lat := range append([]float64{90.000001, -90.000001}, badNumbers...) {
				wantBadInput(t, name+", latitude", solve(s, at(lat, 20), goodA, goodB), "is not between -90 and 90")
			}
			for _, bad := range badNumbers {
				wantBadInput(t, name+", longitude", solve(s, at(10, bad), goodA, goodB), "is not a number")
				wantBadInput(t, name+", first given", solve(s, goodStart, bad, goodB), " is not ")
				wantBadInput(t, name+", second given", solve(s, goodStart, goodA, bad), "is not a number")
			}
		}
	}
}

func TestASolverWithoutAMethodRefusesEverything(t *testing.T) {
	for name, solve := range calls() {
		wantBadInput(t, name, solve(&Solver{}, goodStart, goodA, goodB), "make it with New")
		wantBadInput(t, name, solve(New(nil, Method(3)), goodStart, goodA, goodB), "has no method")
	}
}

func TestGivensOutOfTheirRangeAreRefused(t *testing.T) {
	s := New(nil, Exact)
	for _, name := range []string{"Direct", "DLatDistance", "DLonDistance"} {
		wantBadInput(t, name, calls()[name](s, goodStart, goodA, -0.001), "is negative")
	}
	wantBadInput(t, "arrival", errorOf(s.Inverse(goodStart, at(-90.5, 0))), "latitude -90.5")
	wantBadInput(t, "no givens", errorOf(s.Solve(Problem{From: goodStart})), "what is given")
	wantBadInput(t, "method", errorOf(ParseMethod("plane")), `"plane"`)
	leg := reference.Must(s.Direct(goodStart, 45, 100))
	for _, run := range []float64{-0.001, 100.001, math.NaN()} {
		wantBadInput(t, "run", errorOf(s.Along(leg, Miles(run))), "is not on a leg of 100 NM")
	}
}

func TestAZeroEarthIsRefused(t *testing.T) {
	for _, method := range []Method{Table, Exact, MidLatitude} {
		if _, err := New(&mercator.Earth{}, method).Inverse(at(1, 2), at(3, 4)); !errors.Is(err, ErrInput) {
			t.Errorf("%s: error %v", method, err)
		}
	}
}
