package chart

import (
	"math"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// The first line is the meridian of 30°W, so 6 miles east along the equator carry it to 29°54′W.
func TestARunningFixShowsItsTransferredLineThroughTheFix(t *testing.T) {
	f, err := fix.Solve(loxodrome.New(mercator.Sphere(), loxodrome.Exact), fix.Problem{
		Sights: []fix.Sight{
			{Mark: mercator.Position{Lat: 0.1, Lon: -30}, Bearing: 0},
			{Mark: mercator.Position{Lon: -29.8}, Bearing: 90},
		},
		Run: fix.Run{Course: 90, Distance: 6},
	})
	if err != nil {
		t.Fatal(err)
	}
	lines := map[Role][]Line{}
	for _, line := range Fixed(f).Lines {
		lines[line.Role] = append(lines[line.Role], line)
	}
	if len(lines[Construction]) != 2 || len(lines[Given]) != 1 || len(lines[Track]) != 1 {
		t.Fatalf("the lines are %v, want two bearings, one of them transferred, and the run", lines)
	}
	moved := lines[Given][0]
	if math.Abs(float64(moved.From.Lon)+29.9) > 1e-6 || math.Abs(float64(moved.To.Lon)+29.9) > 1e-6 || moved.From.Lat*moved.To.Lat >= 0 {
		t.Errorf("the transferred line runs from %v to %v", moved.From, moved.To)
	}
}
