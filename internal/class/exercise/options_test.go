package exercise

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/class/topic"
)

func TestTheKeyHasTheLetterOfTheOptionWithoutASlip(t *testing.T) {
	e := Exercise{Options: []Option{{Slip: topic.Quadrant}, {Slip: topic.Unknown}, {}, {Slip: topic.Hemisphere}}}
	if got := e.WithRightLetter("090°"); got != "(C) 090°" {
		t.Errorf("the key says %s", got)
	}
}
