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
