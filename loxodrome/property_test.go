package loxodrome

import (
	"errors"
	"flag"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

// TestMain seeds the properties; -rapid.seed and -rapid.checks still win.
func TestMain(m *testing.M) {
	if errors.Join(flag.Set("rapid.seed", "1882"), flag.Set("rapid.checks", "3000"), flag.Set("rapid.nofailfile", "true")) != nil {
		os.Exit(2)
	}
	m.Run()
}

func anySolver(t *rapid.T) *Solver {
	return New(rapid.SampledFrom(mercator.Earths()).Draw(t, "earth"), Method(rapid.IntRange(0, 2).Draw(t, "method")))
}

// anyAngle returns whole thousandths of a degree, so that round angles come up too.
func anyAngle(t *rapid.T, name string, most int) Degrees {
	return Degrees(rapid.IntRange(-1000*most, 1000*most).Draw(t, name)) / 1000
}

func anyLeg(t *rapid.T, s *Solver) Leg {
	from := Position{Lat: anyAngle(t, "lat1", 85), Lon: anyAngle(t, "lon1", 180)}
	leg, err := s.DLatDLon(from, anyAngle(t, "lat2", 85)-from.Lat, anyAngle(t, "dlon", 400))
	if err != nil {
		t.Fatal(err)
	}
	return leg
}

func TestALegIsFoundByAllSixProblems(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySolver(t)
		leg := anyLeg(t, s)
		for given := GivenCourseDistance; given <= GivenDLonDistance; given++ {
			found, err := s.Solve(Problem{given, leg.From, leg.To, leg.DLat, leg.DLon, leg.Course, leg.Distance})
			if errors.Is(err, ErrUndetermined) || !leg.HasCourse() {
				continue
			}
			// At a turning point of problem 3 or 6, half the digits are lost.
			near := 1e-6 + 1e-5*float64(leg.Distance)
			if !slices.ContainsFunc(found, func(l Leg) bool {
				return 60*math.Abs(float64(l.DLat-leg.DLat))+60*math.Abs(float64(l.DLon-leg.DLon))*math.Cos(float64(leg.To.Lat)*math.Pi/180)+
					math.Abs(float64(l.Distance-leg.Distance)) < near
			}) {
				t.Fatalf("problem %d: %+v is not among %+v, error %v", given, leg, found, err)
			}
		}
	})
}

func TestTheFastSearchOfProblem6AgreesWithThePlainOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySolver(t)
		from, dlon := Position{Lat: anyAngle(t, "lat", 89)}, float64(anyAngle(t, "dlon", 400))+0.0004
		r := newReach(s, float64(from.Lat), dlon, float64(rapid.IntRange(1, 22000).Draw(t, "miles"))+0.37)
		fast, plain := r.solutions(from, r.knots(nil)), r.solutions(from, r.scannedKnots(nil))
		if !slices.EqualFunc(fast, plain, func(a, b Leg) bool { return math.Abs(float64(a.DLat-b.DLat)) < 1e-7 }) {
			t.Fatalf("fast %+v, plain %+v", fast, plain)
		}
	})
}

func TestPointsAlongALegKeepItsCourse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := New(nil, Method(rapid.IntRange(0, 1).Draw(t, "method")))
		leg := anyLeg(t, s)
		run := leg.Distance * Miles(rapid.IntRange(0, 100).Draw(t, "percent")) / 100
		got, err := s.Along(leg, min(run, leg.Distance))
		want, _ := s.Direct(leg.From, leg.Course, run)
		if err != nil || math.Abs(float64(got.Lat-want.To.Lat))+math.Abs(math.Remainder(float64(got.Lon-want.To.Lon), 360)) > 1e-6 {
			t.Fatalf("%v after %v NM of %+v, want %v; error %v", got, run, leg, want.To, err)
		}
	})
}

func TestFailuresAreToldApartAndSayWhatWouldWork(t *testing.T) {
	s, from := New(mercator.Sphere(), Table), at(60, 0)
	for _, c := range []struct {
		problem Problem
		want    error
		says    string
	}{
		{Problem{Given: GivenCourseDistance, Course: 60, Distance: 4000}, ErrNoSolution, "north pole after 3600.0 NM"},
		{Problem{Given: GivenCourseDLat, Course: 45, DLat: -1}, ErrNoSolution, "reverse"},
		{Problem{Given: GivenCourseDLat, Course: 90}, ErrUndetermined, "any distance"},
		{Problem{Given: GivenDLatDistance, DLat: 2, Distance: 100}, ErrNoSolution, "120.0 NM"},
		{Problem{Given: GivenDLatDLon, DLat: 31}, ErrNoSolution, "past the north pole"},
		{Problem{Given: GivenDLonCourse, Course: 180}, ErrUndetermined, "any distance"},
		{Problem{Given: GivenDLonDistance, DLon: 10, Distance: 100}, ErrNoSolution, "at least 299.2 NM"},
		{Problem{Given: GivenCourseDistance, Distance: -1}, ErrInput, "negative"},
		{Problem{Given: GivenArrival, To: at(math.NaN(), 0)}, ErrInput, "latitude"},
		{Problem{}, ErrInput, "what is given"},
	} {
		c.problem.From = from
		if _, err := s.Solve(c.problem); !errors.Is(err, c.want) || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%+v: error %v, want %v with %q", c.problem, err, c.want, c.says)
		}
	}
	_, err := s.Direct(from, 60, 4000)
	tooFar, ok := errors.AsType[*DistanceError](err)
	if !ok {
		t.Fatalf("error %v", err)
	}
	reference.Near(t, "run to the pole", tooFar.Limit, 3600, 1e-9)
}

func TestProblems1And4AllocateNothing(t *testing.T) {
	for method := range MidLatitude + 1 {
		s := New(nil, method)
		if n := testing.AllocsPerRun(10, func() {
			leg, _ := s.Inverse(at(10, 20), at(30, -170))
			_, _ = s.Direct(leg.From, leg.Course, leg.Distance)
		}); n != 0 {
			t.Errorf("%v: %v allocations", method, n)
		}
	}
}

func FuzzSolve(f *testing.F) {
	f.Add(uint8(5), 50.0, -10.0, -20.0, 900.0)
	f.Add(uint8(7), 90.0, 0.0, 180.0, 1.0)
	f.Fuzz(func(t *testing.T, kind uint8, lat, lon, a, b float64) {
		p := Problem{Given: Given(1 + kind%7), From: at(lat, lon), To: at(a, b), DLat: Degrees(a), DLon: Degrees(a), Course: Degrees(b), Distance: Miles(b)}
		switch p.Given {
		case GivenCourseDistance:
			p.Course = Degrees(a)
		case GivenDLatDLon:
			p.DLon = Degrees(b)
		default:
		}
		legs, err := New(nil, Method(kind/7%3)).Solve(p)
		if (err == nil) == (len(legs) == 0) {
			t.Fatalf("%+v: %d legs, error %v", p, len(legs), err)
		}
		for _, l := range legs {
			if !(math.Abs(float64(l.To.Lat)) <= 90 && math.Abs(float64(l.To.Lon)) <= 180 && l.Course >= 0 && l.Course < 360 &&
				l.Distance >= 0 && l.Distance < math.MaxFloat64 && math.Abs(float64(l.DLon)) < math.MaxFloat64) {
				t.Fatalf("%+v: %+v", p, l)
			}
		}
	})
}
