package routefile

import (
	"bytes"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

func TestAPrintedPlansNotesReadBackAndAreNotTakenForItsLines(t *testing.T) {
	for _, note := range []string{
		"Call VTS",
		"great circle\nthe long way: Δλ 300°E\nPassage plan: other\n7 Rock 10°00.0′N 010°00.0′E 1.0 2.0\nnote: About",
		strings.Repeat("great circle ", 30) + "ends",
		"see " + strings.Repeat("w", 150),
	} {
		v := voyage.Voyage{Note: note, Waypoints: make([]voyage.Waypoint, 3)}
		for i := range v.Waypoints {
			v.Waypoints[i].Position = mercator.Position{Lat: mercator.Degrees(30 + i), Lon: -40}
		}
		v.Waypoints[1].Edit(func(d *voyage.Details) { d.Note, d.LegNote = note, "leg\n"+note })
		p := reference.Must(voyage.Options{Models: &model.Choice{}}.Plan(v))
		var text bytes.Buffer
		reference.Must(0, plan.WriteText(&text, []*voyage.Plan{p, p}, nil))
		var f File
		reference.Must(0, f.readPlanText(bytes.NewReader(text.Bytes())))
		if len(f.Voyages) != 2 {
			t.Fatalf("%d voyages from\n%s", len(f.Voyages), &text)
		}
		for _, got := range f.Voyages {
			if len(got.Waypoints) != 3 || got.Note != note {
				t.Fatalf("%+v from\n%s", got, &text)
			}
			for i, w := range got.Waypoints {
				want := v.Waypoints[i]
				if w.Notes() != want.Notes() || w.Position != want.Position || w.Sailing != voyage.Rhumb || w.Turns != 0 {
					t.Errorf("waypoint %d is %+v with %q, from\n%s", i+1, w, w.Notes(), &text)
				}
			}
		}
	}
}
