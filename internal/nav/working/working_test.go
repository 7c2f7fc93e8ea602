package working

import (
	"fmt"
	"math"
	"math/rand/v2"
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
