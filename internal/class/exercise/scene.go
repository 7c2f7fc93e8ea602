package exercise

import (
	"cmp"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// HasScene reports whether the answer can be drawn on a chart.
func (e *Exercise) HasScene() bool { return e.Task == nil || e.Task.Scene != nil }

// Scene returns the chart of the right answer, beside the legs that a student's answer stands for.
func (e *Exercise) Scene(t working.Tradition, answered ...loxodrome.Leg) chart.Scene {
	if e.Task != nil {
		return e.Task.Scene(t)
	}
	scene := chart.Scene{
		Earth:    e.Solver.Earth(),
		Language: t.Language(),
		Marks:    []chart.Mark{{At: e.Problem.From, Label: e.Port, Symbol: chart.Start, Role: chart.Name}},
	}
	for _, leg := range answered {
		line := chart.Rhumb(leg, chart.Warning)
		line.Label = t.Language().Say("yours")
		line.LabelAt = 0.8 // clear of the right line's label
		line.Arrow = true
		scene.Lines = append(scene.Lines, line)
		scene.Marks = append(scene.Marks, chart.Mark{At: leg.To, Role: chart.Warning})
	}
	for _, leg := range e.Solutions {
		line := chart.Rhumb(leg, chart.Right)
		line.Label = AskCourse.Of(leg, t)
		line.Arrow = true
		scene.Lines = append(scene.Lines, line)
		scene.Marks = append(scene.Marks, chart.Mark{At: leg.To, Symbol: chart.End, Role: chart.Right})
	}
	return scene
}

// BlankScene returns the chart of the start, and of the waters as far as the leg reaches in any direction.
// That of a task has only the places that its text gives, which may be none.
func (e *Exercise) BlankScene() chart.Scene {
	if e.Task != nil {
		return e.givenPlaces()
	}
	from := e.Problem.From
	scene := chart.Scene{
		Earth: e.Solver.Earth(),
		Marks: []chart.Mark{{At: from, Label: cmp.Or(e.Port, "Start"), Symbol: chart.Start, Role: chart.Name}},
	}
	scene.Marks = append(scene.Marks, e.around(from, e.Solutions[0].Distance)...)
	return scene
}

// around returns unseen marks that make a chart reach so far from a place.
func (e *Exercise) around(place position, reach loxodrome.Miles) (marks []chart.Mark) {
	for course := degrees(0); course < 360; course += 90 {
		if leg, err := e.Solver.Direct(place, course, reach); err == nil {
			marks = append(marks, chart.Mark{At: leg.To, Symbol: chart.Bare})
		}
	}
	return marks
}

func (e *Exercise) givenPlaces() (blank chart.Scene) {
	if !e.HasScene() {
		return blank
	}
	solved, text := e.Scene(working.Book), e.Text(working.Book)
	blank.Earth, blank.NoLand = solved.Earth, solved.NoLand
	for _, mark := range solved.Marks {
		if strings.Contains(text, notation.FormatPosition(mark.At)) {
			blank.Marks = append(blank.Marks, mark)
		}
	}
	if len(blank.Marks) != 1 {
		return blank
	}
	// One place alone gives the chart no scale.
	const maxReach = 900 // miles; more would shrink the chart to the whole world
	place, reach := blank.Marks[0].At, loxodrome.Miles(0)
	for _, mark := range solved.Marks {
		if leg, err := e.Solver.Inverse(place, mark.At); err == nil {
			reach = max(reach, leg.Distance)
		}
	}
	blank.Marks = append(blank.Marks, e.around(place, min(reach, maxReach))...)
	return blank
}
