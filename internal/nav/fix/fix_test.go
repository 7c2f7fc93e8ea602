package fix

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

var sphere = loxodrome.New(mercator.Sphere(), loxodrome.Exact)

// near returns the position so many minutes north and east of 0°N 0°E, where the chart is a plane.
func near(north, east loxodrome.Degrees) loxodrome.Position {
	return loxodrome.Position{Lat: north / 60, Lon: east / 60}
}

func sighted(mark loxodrome.Position, bearing loxodrome.Degrees) Sight {
	return Sight{Mark: mark, Bearing: bearing}
}

func solved(t *testing.T, s *loxodrome.Solver, p Problem) Fix {
	t.Helper()
	f, err := Solve(s, p)
	if err != nil {
		t.Fatalf("%+v: %v", p, err)
	}
	return f
}

func milesApart(a, b loxodrome.Position) float64 {
	leg, _ := sphere.Inverse(a, b)
	return float64(leg.Distance)
}

func TestTheFixIsWhereTheBearingsWereTaken(t *testing.T) {
	random := rand.New(rand.NewPCG(14, 4))
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	for round := range 900 {
		s := loxodrome.New(mercator.WGS84(), []loxodrome.Method{loxodrome.Exact, loxodrome.Table, loxodrome.MidLatitude}[round%3])
		start := loxodrome.Position{Lat: loxodrome.Degrees(between(-80, 80)), Lon: loxodrome.Degrees(between(179, 181))}
		var p Problem
		if random.IntN(2) == 0 {
			p.Run = Run{loxodrome.Degrees(between(0, 360)), loxodrome.Miles(between(1, 60))}
		}
		run, _ := s.Direct(start, p.Run.Course, p.Run.Distance)
		bearing := between(0, 360)
		p.Sights = make([]Sight, 2+random.IntN(3))
		for i := range p.Sights {
			from := run.To
			if p.IsTransferred(i) {
				from = start
			}
			bearing += between(20, 55)
			toMark, _ := s.Direct(from, loxodrome.Degrees(bearing), loxodrome.Miles(between(0.5, 30)))
			p.Sights[i] = sighted(toMark.To, toMark.Course)
		}
		f := solved(t, s, p)
		if off := max(milesApart(f.At, run.To), milesApart(f.Earlier, start)); off > 1e-6 {
			t.Fatalf("%v, %+v: the fix is %g NM off", s.Method(), p, off)
		}
	}
}

// The lines x = 0, y = 0 and x + y = 1 have the least sum of squares at x = y = 1/4.
func TestTheFixInACockedHatIsNearestToAllLines(t *testing.T) {
	f := solved(t, sphere, Problem{Sights: []Sight{sighted(near(5, 0), 0), sighted(near(0, 5), 90), sighted(near(-4, 5), 135)}})
	if off := milesApart(f.At, near(0.25, 0.25)); off > 1e-4 {
		t.Errorf("the fix %v is %g NM off", f.At, off)
	}
	for i, want := range []loxodrome.Position{near(0, 0), near(1, 0), near(0, 1)} {
		if milesApart(f.Corners[i].At, want) > 1e-4 {
			t.Errorf("corner %d is %v, want %v", i, f.Corners[i].At, want)
		}
	}
	if size := float64(f.HatSize()); math.Abs(size-math.Sqrt2) > 1e-4 {
		t.Errorf("the longest side is %v NM, want √2", size)
	}
}

func TestTwoParallelLinesAreHalvedByAThird(t *testing.T) {
	f := solved(t, sphere, Problem{Sights: []Sight{sighted(near(5, 0), 0), sighted(near(-5, 0.2), 180), sighted(near(0, 5), 90)}})
	if off := milesApart(f.At, near(0, 0.1)); off > 1e-6 {
		t.Errorf("the fix %v is %g NM off", f.At, off)
	}
}

func TestDoublingTheAngleOnTheBowGivesTheRunAsTheRange(t *testing.T) {
	f := solved(t, sphere, Problem{Sights: []Sight{sighted(near(0, 0), 60), sighted(near(0, 0), 30)}, Run: Run{90, 4}})
	abeam, known := f.Abeam()
	if math.Abs(float64(f.Ranges[1])-4) > 1e-4 || !known || math.Abs(float64(abeam)-2*math.Sqrt(3)) > 1e-4 {
		t.Errorf("the range is %v and the distance abeam %v, want 4 and 2√3", f.Ranges[1], abeam)
	}
}

func TestBearingsThatFixNothingAreRefused(t *testing.T) {
	north, east := near(5, 0), near(0, 5)
	for want, p := range map[string]Problem{
		"from 2 to 12":  {Sights: []Sight{sighted(north, 0)}},
		"parallel":      {Sights: []Sight{sighted(north, 20), sighted(east, 20)}},
		"the same":      {Sights: []Sight{sighted(north, 0), sighted(near(-5, 0), 180)}},
		"behind mark 2": {Sights: []Sight{sighted(north, 0), sighted(east, 270)}},
		"behind mark 3": {Sights: []Sight{sighted(north, 0), sighted(east, 90), sighted(near(3, 3), 225)}},
		"behind mark 1": {Sights: []Sight{sighted(north, 30), sighted(north, 60)}, Run: Run{90, 4}},
		"mark 2 itself": {Sights: []Sight{sighted(north, 0), sighted(near(0, 0), 90)}},
		"at one time":   {Sights: []Sight{sighted(north, 0), sighted(north, 90)}},
		"far side":      {Sights: []Sight{sighted(north, 90), sighted(east, 90.01)}},
	} {
		if _, err := Solve(sphere, p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want one with %q", err, want)
		}
	}
}

func TestADoubtfulFixHasOneWarningThatSaysWhy(t *testing.T) {
	north := sighted(near(5, 0), 0)
	for want, others := range map[string][]Sight{
		"":                   {sighted(near(math.Sqrt2, math.Sqrt2), 45)},
		"cut is only 20.0°":  {sighted(near(-4.7, 1.71), 160)},
		"bearings disagree":  {sighted(near(0, 5), 90), sighted(near(-4, 5), 135)},
		"mark 2 is 100.0 NM": {sighted(near(0, 100), 90)},
	} {
		findings := solved(t, sphere, Problem{Sights: append([]Sight{north}, others...)}).Findings()
		if len(findings) != min(len(want), 1) || want != "" && !strings.Contains(findings[0].Words.Error(), want) {
			t.Errorf("findings %v, want %q", findings, want)
		}
	}
}
