package traverse

import (
	"errors"
	"math"
	"testing"

	"github.com/kurs-nav/kurs/loxodrome"
)

// Bowditch (2019), section 1216, prints 192.3° and 67.3 miles.
func TestBowditchsTraverse(t *testing.T) {
	table, err := Solve(Problem{Legs: []Leg{
		{Course: 158, Distance: 15.5}, {Course: 135, Distance: 33.7}, {Course: 259, Distance: 16.1},
		{Course: 293, Distance: 39}, {Course: 169, Distance: 40.4},
	}})
	if err != nil || math.Abs(float64(table.Course)-192.3) > 0.1 || math.Abs(float64(table.Distance)-67.3) > 0.1 {
		t.Errorf("made good %v°, %v NM: %v", table.Course, table.Distance, err)
	}
	if want := (Components{North: 15.2, South: 81, East: 37.3, West: 51.7}); table.Total != want {
		t.Errorf("totals %v, want %v", table.Total, want)
	}
}

func TestDepartureIsConvertedOnceAtTheMiddleLatitude(t *testing.T) {
	from := loxodrome.Position{Lat: 59, Lon: 179.5}
	table, err := Solve(Problem{From: from, Legs: []Leg{{Course: 90, Distance: 30}, {Course: 0, Distance: 120}}})
	if err != nil || table.To.Lat != 61 || math.Abs(float64(table.To.Lon)+179.5) > 1e-12 { // cos 60° is a half
		t.Errorf("arrives at %v: %v", table.To, err)
	}
}

func TestNoTraverseCrossesAPole(t *testing.T) {
	_, err := Solve(Problem{From: loxodrome.Position{Lat: 89}, Legs: []Leg{{Distance: 90}}})
	if !errors.Is(err, ErrPole) {
		t.Errorf("got %v", err)
	}
}
