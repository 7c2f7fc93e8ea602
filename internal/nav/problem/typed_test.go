package problem

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/ports"
)

func TestTheNameOfAMarkIsNeverInDoubt(t *testing.T) {
	if doubts := (Typist{}).Place("Buoy O", ports.Place{Name: "Buoy O"}); doubts != nil {
		t.Errorf("a name has the doubts %v", doubts)
	}
}
