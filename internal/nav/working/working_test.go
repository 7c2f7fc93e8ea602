package working

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Bowditch (2019), article 1219: the figures are the printed ones.
func TestWorkingHasBowditchsFigures(t *testing.T) {
	s := loxodrome.New(mercator.WGS84(), loxodrome.Table)
	leg, err := s.Inverse(loxodrome.Position{Lat: 32 + 14.7/60, Lon: -66 - 28.9/60}, loxodrome.Position{Lat: 36 + 58.7/60, Lon: -75 - 42.2/60})
	if err != nil {
		t.Fatal(err)
	}
	for tradition, wanted := range map[Tradition][]string{
		US: {"284.0′N", "553.3′W", "2033.", "2377.", "tan C = DLo/m", "Cn = N 58.2° W = 301.8°", "538.2 nm", "D = 538.9 nm"},
		UK: {"d'lat", "DMP", "Answer: course 301.8° (T)"},
		DE: {"1. ΔΦ", "-553,3′", "rwK = N 58,2° W = 301,8°", "auf 58,2° gerundetem α ist d = 538,9 sm"},
	} {
		text := layout.Join(Of(s, loxodrome.GivenArrival, leg, tradition).Lines(layout.Page))
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				t.Errorf("%v: no %q in\n%s", tradition, want, text)
			}
		}
	}
}

func TestThePrintedPartsAddUp(t *testing.T) {
	s, random := loxodrome.New(nil, loxodrome.Table), rand.New(rand.NewPCG(5, 5))
	for i := range 600 {
		from := loxodrome.Position{Lat: loxodrome.Degrees(100*random.Float64() - 50)}
		leg := reference.Must(s.DLatDLon(from, loxodrome.Degrees(20*random.NormFloat64()*random.Float64()/3), 7))
		column := Of(s, loxodrome.Given(1+i%6), leg, US).Columns[1]
		var x [3]float64
		for n := range x {
			x[n] = reference.Must(strconv.ParseFloat(column[n].Value, 64))
		}
		reference.Near(t, fmt.Sprint(column), math.Abs(x[1]-x[0]), x[2], 1e-9)
	}
}

func TestEveryWorkingIsWholeAndFits(t *testing.T) {
	for method := range loxodrome.MidLatitude + 1 {
		s := loxodrome.New(nil, method)
		for _, d := range [][2]loxodrome.Degrees{{-45, 20}, {0, -10}, {5, 0}, {0, 0}, {60, 0}, {1e-7, 3}} {
			leg, err := s.DLatDLon(loxodrome.Position{Lat: 30, Lon: 170}, d[0], d[1])
			if err != nil {
				t.Fatal(err)
			}
			for given := loxodrome.GivenCourseDistance; given <= loxodrome.GivenArrival; given++ {
				for tradition := range DE + 1 {
					lines := Of(s, given, leg, tradition).Lines(38)
					if text := layout.Join(lines); layout.Widest(lines) > 38 || strings.ContainsAny(text, "{%") ||
						strings.Contains(text, "NaN") || strings.Contains(text, "Inf") {
						t.Errorf("%v, problem %d, %v:\n%s", method, given, tradition, text)
					}
				}
			}
		}
	}
}

// On the sphere the parts are 7915.7·log tan(45° + φ/2): 603.1 at 10°, 1225.1 at 20° and 1888.4 at 30°.
func TestTheStepsAreThoseOfAHandCalculation(t *testing.T) {
	s := loxodrome.New(mercator.Sphere(), loxodrome.Table)
	from := func(lat loxodrome.Degrees) loxodrome.Position { return loxodrome.Position{Lat: lat} }
	const toLongitude, toDistance = "Δλ = D·sec φ₁ = 300.0 × sec 60°00.0′ = 600.0′E", "D = Δλ·cos φ₁ = 600.0 × cos 60°00.0′ = 300.0 NM"
	for _, c := range []struct {
		problem loxodrome.Problem
		want    string
	}{
		{loxodrome.Problem{Given: loxodrome.GivenDLonCourse, From: from(30), DLon: 10, Course: 135}, "M₂ = 1888.4 − 600.0 = 1288.4"},
		{loxodrome.Problem{Given: loxodrome.GivenDLonCourse, From: from(30), DLon: 10, Course: 45}, "M₂ = 1888.4 + 600.0 = 2488.4"},
		{loxodrome.Problem{Given: loxodrome.GivenDLatDLon, From: from(-10), DLat: 30, DLon: 5}, "ΔM, across the equator = 1225.1 + 603.1 = 1828.2"},
		{loxodrome.Problem{Given: loxodrome.GivenDLatDLon, From: from(-10), DLat: -20, DLon: 5}, "ΔM = 1888.4 − 603.1 = 1285.3"},
		{loxodrome.Problem{Given: loxodrome.GivenCourseDistance, From: from(60), Course: 90, Distance: 300}, toLongitude},
		{loxodrome.Problem{Given: loxodrome.GivenDLatDistance, From: from(60), Distance: 300}, toLongitude},
		{loxodrome.Problem{Given: loxodrome.GivenDLatDLon, From: from(60), DLon: 10}, toDistance},
		{loxodrome.Problem{Given: loxodrome.GivenCourseDistance, Course: 180, Distance: 90}, "Δφ = D = 90.0 = 90.0′S"},
		{loxodrome.Problem{Given: loxodrome.GivenCourseDLat, DLat: 1.5}, "D = Δφ = 90.0 = 90.0 NM"},
	} {
		leg := reference.Must(s.Solve(c.problem))[0]
		if steps := Of(s, c.problem.Given, leg, Book).StepTexts(); !slices.Contains(steps, c.want) {
			t.Errorf("no %q in\n%s", c.want, layout.Join(steps))
		}
	}
}
