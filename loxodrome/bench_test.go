package loxodrome

import (
	"math/rand/v2"
	"testing"

	"github.com/kurs-nav/kurs/mercator"
)

// randomEnds returns too many legs for the branch predictor to learn.
func randomEnds() *[1 << 16][2]Position {
	random := rand.New(rand.NewPCG(1, 2))
	var ends [1 << 16][2]Position
	for i := range ends {
		for j := range ends[i] {
			ends[i][j] = at(160*random.Float64()-80, 360*random.Float64()-180)
		}
	}
	return &ends
}

func BenchmarkInverse(b *testing.B) {
	s, ends := New(mercator.WGS84(), Exact), randomEnds()
	for i := uint16(0); b.Loop(); i++ {
		if _, err := s.Inverse(ends[i][0], ends[i][1]); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkDirect(b *testing.B) {
	s, ends := New(mercator.WGS84(), Exact), randomEnds()
	for i := uint16(0); b.Loop(); i++ {
		from := Position{Lat: ends[i][0].Lat / 2, Lon: ends[i][0].Lon}
		if _, err := s.Direct(from, ends[i][1].Lon, 1e6/1852.0); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkProblem6(b *testing.B) {
	for _, method := range []Method{Exact, Table, MidLatitude} {
		b.Run(method.String(), func(b *testing.B) {
			s := New(nil, method)
			var legs [1 << 12]Leg
			for i, e := range randomEnds()[:len(legs)] {
				legs[i], _ = s.Inverse(e[0], e[1])
			}
			for i := 0; b.Loop(); i++ {
				leg := &legs[i%len(legs)]
				if _, err := s.DLonDistance(leg.From, leg.DLon, leg.Distance); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkLineAt(b *testing.B) {
	line := must(New(nil, Exact).Line(at(10, 20), 70))
	for i := uint16(0); b.Loop(); i++ {
		must(line.At(Miles(i) / 16))
	}
}

func BenchmarkCross(b *testing.B) {
	s, ends := New(nil, Exact), randomEnds()
	for i := uint16(0); b.Loop(); i++ {
		must(s.Cross(ends[i][0], 20, ends[i][1], 95))
	}
}

func BenchmarkMeet(b *testing.B) {
	s, ends := New(nil, Exact), randomEnds()
	for i := uint16(0); b.Loop(); i++ {
		must(s.Meet(ends[i][0], 20, Ship{ends[i][1], 89, 10}, 1e4))
	}
}

func BenchmarkNearest(b *testing.B) {
	s := New(nil, Exact)
	leg := must(s.Inverse(at(40, -10), at(45, -20)))
	for i := uint16(0); b.Loop(); i++ {
		must(s.Nearest(leg, at(42, -10-float64(i)/6000)))
	}
}

func BenchmarkAreaOf100Corners(b *testing.B) {
	s, corners := New(nil, Exact), make([]Position, 100)
	for i, ends := range randomEnds()[:len(corners)] {
		corners[i] = ends[0]
	}
	for b.Loop() {
		must(s.Area(corners))
	}
}
