package voyage

import (
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// "Variation west, compass best": in the middle of the North Atlantic it is about 12°W.
func TestAWesterlyVariationIsAddedToTheTrueCourse(t *testing.T) {
	p := onSphere(Options{Depart: time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC)}, through(Rhumb, 30, -40, 30, -39))
	compass, steerable := p.Compass(0)
	if !steerable {
		t.Fatal("the leg has no magnetic course")
	}
	reference.Near(t, "magnetic course", compass.Course, 90+12, 2)
}
