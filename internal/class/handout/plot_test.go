package handout

import (
	"testing"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestATasksToleranceIsAMillimetreOnItsPlottingSheet(t *testing.T) {
	plotted := 0
	for level := 1; level <= exercise.Levels; level++ {
		set := exercise.Set{Solver: sphere, Topics: []*topic.Topic{topic.Current, topic.Fix}, Count: 100, Level: level, Seed: 3}
		for _, e := range reference.Must(set.Sheet(1)) {
			if !isPlotted(&e) {
				continue
			}
			plotted++
			if mm := bundleOf().taskSheet(&e).Mile() * finestTolerance(e.Task); mm < 1 {
				t.Errorf("the tolerance is %.2f mm in: %s", mm, e.Text(0))
			}
		}
	}
	if plotted < 200 {
		t.Errorf("only %d tasks are plotted", plotted)
	}
}
