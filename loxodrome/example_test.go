package loxodrome_test

import (
	"errors"
	"fmt"

	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Bowditch's example of Mercator sailing, from Bermuda to the Chesapeake.
func ExampleSolver_Inverse() {
	s := loxodrome.New(mercator.WGS84(), loxodrome.Table)
	leg, err := s.Inverse(
		loxodrome.Position{Lat: 32 + 14.7/60, Lon: -(66 + 28.9/60)},
		loxodrome.Position{Lat: 36 + 58.7/60, Lon: -(75 + 42.2/60)})
	fmt.Printf("%.1f° %.1f NM %v\n", leg.Course, leg.Distance, err)
	// Output: 301.8° 538.2 NM <nil>
}

// At 60° a minute of longitude is half a mile.
func ExampleSolver_Direct() {
	s := loxodrome.New(mercator.Sphere(), loxodrome.Exact)
	leg, err := s.Direct(loxodrome.Position{Lat: 60, Lon: 175}, 90, 300)
	fmt.Printf("%.1f %.1f %v\n", leg.To.Lat, leg.To.Lon, err)
	// Output: 60.0 -175.0 <nil>
}

// Problem 3 has a solution to the east and one to the west.
func ExampleSolver_DLatDistance() {
	legs, _ := loxodrome.New(nil, loxodrome.Table).DLatDistance(loxodrome.Position{Lat: 40}, 5, 600)
	for _, leg := range legs {
		fmt.Printf("%05.1f°\n", leg.Course)
	}
	// Output:
	// 060.0°
	// 300.0°
}

func ExampleSolver_Along() {
	s := loxodrome.New(mercator.Sphere(), loxodrome.Exact)
	leg, _ := s.Inverse(loxodrome.Position{Lat: -10, Lon: 170}, loxodrome.Position{Lat: 30, Lon: -170})
	middle, _ := s.Along(leg, leg.Distance/2)
	fmt.Printf("%.1f\n", middle.Lat)
	// Output: 10.0
}

func ExampleDistanceError() {
	_, err := loxodrome.New(nil, loxodrome.Table).Direct(loxodrome.Position{Lat: 80}, 60, 2000)
	if tooFar, ok := errors.AsType[*loxodrome.DistanceError](err); ok {
		fmt.Printf("%v, at most %.0f NM\n", errors.Is(err, loxodrome.ErrNoSolution), tooFar.Limit)
	}
	// Output: true, at most 1200 NM
}
