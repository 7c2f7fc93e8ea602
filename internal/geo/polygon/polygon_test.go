package polygon

import (
	"testing"

	"github.com/golang/geo/r2"
)

func TestAStripOfATriangleHasTheTrapezoidsArea(t *testing.T) {
	triangle := []r2.Point{{X: 0, Y: 0}, {X: 4, Y: 0}, {X: 0, Y: 4}}
	for _, axis := range []Axis{X, Y} {
		if got := Area(Between(triangle, axis, 1, 3)); got != 4 {
			t.Errorf("area %v, want 4", got)
		}
	}
}
