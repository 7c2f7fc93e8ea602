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

func ExampleSolver_Line() {
	line, _ := loxodrome.New(nil, loxodrome.Table).Line(loxodrome.Position{Lat: 60, Lon: 175}, 90)
	for _, run := range []loxodrome.Miles{-120, 120, 240} {
		at, _ := line.At(run)
		fmt.Printf("%.1f\n", at.Lon)
	}
	// Output:
	// 171.0
	// 179.0
	// -177.0
}

// One mark bears 000° and another 090°. The ship lies astern of both.
func ExampleSolver_Cross() {
	s := loxodrome.New(nil, loxodrome.Table)
	fix, _ := s.Cross(loxodrome.Position{Lat: 60.1, Lon: 5}, 0, loxodrome.Position{Lat: 60, Lon: 5.3}, 90)
	fmt.Printf("%.1f %.1f, %.1f and %.1f NM\n", fix.At.Lat, fix.At.Lon, fix.RunA, fix.RunB)
	// Output: 60.0 5.0, -6.0 and -9.0 NM
}

// The target is 12 miles to the north, and runs east at 9 knots.
func ExampleSolver_Meet() {
	target := loxodrome.Ship{At: loxodrome.Position{Lat: 0.2}, Course: 90, Speed: 9}
	meeting, _ := loxodrome.New(nil, loxodrome.MidLatitude).Meet(loxodrome.Position{}, 15, target, 24)
	fmt.Printf("%05.1f° for %.2f h\n", meeting.Leg.Course, meeting.Hours)
	// Output: 036.9° for 1.00 h
}

// North of an eastward leg is to port.
func ExampleSolver_Nearest() {
	s := loxodrome.New(mercator.Sphere(), loxodrome.Exact)
	leg, _ := s.Inverse(loxodrome.Position{Lat: 60, Lon: 175}, loxodrome.Position{Lat: 60, Lon: -175})
	nearest, _ := s.Nearest(leg, loxodrome.Position{Lat: 60.5, Lon: -179})
	fmt.Printf("%.1f NM along, %.1f NM across\n", nearest.Run, nearest.Cross)
	// Output: 180.0 NM along, -30.0 NM across
}

// The cap north of 30°N is a quarter of the sphere, whose area is 148,510,661 square miles.
func ExampleSolver_Area() {
	s := loxodrome.New(mercator.Sphere(), loxodrome.Exact)
	area, _ := s.Area([]loxodrome.Position{{Lat: 30, Lon: 0}, {Lat: 30, Lon: 120}, {Lat: 30, Lon: -120}})
	fmt.Printf("%.0f\n", area)
	// Output: 37127665
}
