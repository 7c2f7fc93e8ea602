package loxodrome

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

func TestNearestPointsOfTheReference(t *testing.T) {
	for _, row := range reference.Rows(t, "testdata/nearest.csv") {
		s := exactSolver(row)
		got := must(s.Nearest(must(s.Inverse(rowPosition(row, "1"), rowPosition(row, "2"))), rowPosition(row, "")))
		reference.Near(t, "run", got.Run, row.Float("along"), 1e-3/1852)
		reference.Near(t, "cross", got.Cross, row.Float("cross"), 1e-6/1852)
	}
}

func TestNoPointOfALegIsNearerThanTheOneFound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 4))
	for i := range 600 {
		s := New(mercator.Sphere(), allMethods[i%3])
		if s.Method() == Table {
			s = New(nil, Table)
		}
		from, to, position := around(random, Position{}, 89, 180), around(random, Position{}, 89, 500), around(random, Position{}, 90, 180)
		switch i % 7 {
		case 0:
			to.Lat = from.Lat
		case 1:
			to.Lon = 0
		case 2:
			from.Lat = 90
		case 3:
			to.Lat = -90
		}
		leg := must(s.DLatDLon(from, to.Lat-from.Lat, to.Lon))
		milesFrom := func(p Position) float64 { return 60 * p.LatLng().Distance(position.LatLng()).Degrees() }
		got := must(s.Nearest(leg, position))
		least := math.Abs(float64(got.Cross))
		reference.Near(t, "the distance", least, milesFrom(got.At), 1e-6)
		for step := range 501 {
			if p := s.onLeg(leg, leg.Distance*Miles(step)/500); milesFrom(p) < least-1e-6 {
				t.Fatalf("%v, %+v from %v: got %+v, but %v is %v off", s.Method(), leg, position, got, p, milesFrom(p))
			}
		}
	}
}

func TestNearestOnALegWithoutLengthOrFromAPole(t *testing.T) {
	s := New(mercator.Sphere(), Exact)
	got := must(s.Nearest(must(s.Inverse(at(10, 20), at(10, 20))), at(11, 20)))
	reference.Near(t, "off a point", got.Cross, 60, 1e-9)

	got = must(s.Nearest(must(s.Inverse(at(90, 77), at(-10, 0))), at(0, 1)))
	reference.Near(t, "run from the pole", got.Run, 5400, 1e-9)
	reference.Near(t, "east of a southward leg", got.Cross, -60, 1e-9)

	wantBadInput(t, "endless turns", errorOf(s.Nearest(must(s.Direct(at(0, 0), 90, 1e11)), at(1, 1))), "too often")
}
