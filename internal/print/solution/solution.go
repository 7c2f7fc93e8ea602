// Package solution puts a solved problem into words, for the command line and the screens.
package solution

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Lines sets out every solution, with its working if that is wanted.
func Lines(a problem.Answer, t working.Tradition, steps bool) []string {
	title := t.Title(a.Problem.Given)
	if a.Plane != nil {
		title = t.PlaneTitle(a.Plane.With)
	}
	lines := layout.Wrap(title+" · "+t.Model(a.Solver), layout.Page)
	for i, leg := range a.Legs {
		lines = append(lines, "")
		if len(a.Legs) > 1 {
			lines = append(lines, t.Language().Say("Solution %d of %d", i+1, len(a.Legs)))
		}
		lines = append(lines, summary(a, leg, t)...)
		if steps {
			lines = append(lines, "")
			lines = append(lines, workingOf(a, leg, t).Lines(layout.Page)...)
		}
	}
	return slices.Concat(lines, parallelJump(a, t), greatCircle(a, t))
}

func workingOf(a problem.Answer, leg loxodrome.Leg, t working.Tradition) working.Working {
	if a.Plane != nil {
		return working.OfPlane(a.Solver, a.Plane.With, leg, t)
	}
	return working.Of(a.Solver, a.Problem.Given, leg, t)
}

// parallelJump returns a paragraph on why a leg along a parallel is not as long as one just beside it, if that is so.
func parallelJump(a problem.Answer, t working.Tradition) []string {
	for _, leg := range a.Legs {
		if jump, shows := problem.ParallelJump(a.Solver, leg); shows {
			text := t.Language().Say("Due east or west the table method changes to parallel sailing, Δλ·cos φ, which takes the earth for a sphere: "+
				"%s, but %s just off the parallel. The exact method has no such jump.",
				phrase.Figures(t.Distance(jump.Along)), phrase.Figures(t.Distance(jump.Beside)))
			return append([]string{""}, layout.Wrap(text, layout.Page)...)
		}
	}
	return nil
}

// greatCircle returns a paragraph on the great circle, where an arrival is given and the saving matters.
func greatCircle(a problem.Answer, t working.Tradition) []string {
	leg := a.Legs[0]
	saving, matters := problem.Saving(a.Solver, leg)
	if !matters || a.Problem.Given != loxodrome.GivenArrival {
		return nil
	}
	arc := orthodrome.Between(orthodrome.EarthOf(a.Solver), leg.From, leg.To)
	text := t.Language().Say("The great circle saves %s; its initial course is %s. See kurs plan.",
		phrase.Figures(t.Distance(saving)), phrase.Figures(notation.FormatCourse(arc.Initial)))
	if onSphere := arc.Distance + saving; t.Distance(onSphere) != t.Distance(leg.Distance) {
		text += " " + t.Language().Say("Both are measured on the sphere, where the rhumb line has %s and the great circle %s.",
			phrase.Figures(t.Distance(onSphere)), phrase.Figures(t.Distance(arc.Distance)))
	}
	return append([]string{""}, layout.Wrap(text, layout.Page)...)
}

const (
	firstFormWidth = 11 // of an angle, before the same in minutes or by its quadrant
	maxNameWidth   = 46 // what the page has left beside a position
)

// inTwoForms sets two forms of an angle side by side. The first is never cut.
func inTwoForms(first, second string) string {
	return layout.Left(first, max(firstFormWidth, layout.Width(first))) + " " + second
}

func summary(a problem.Answer, leg loxodrome.Leg, t working.Tradition) []string {
	lang := t.Language()
	rows := endRows(a, leg, t, maxNameWidth)
	if a.Plane != nil {
		size, side := notation.DepartureSide(a.Plane.Departure)
		rows = append(rows, []string{t.Names().Departure, t.Figures(t.Distance(size)) + " " + side})
	}
	return layout.Grid("l", append(rows,
		[]string{lang.Say("Course"), courseText(leg, leg.Course, t)},
		[]string{lang.Say("Distance"), t.Figures(t.Distance(leg.Distance))}))
}

// courseText writes one of a leg's courses in both forms.
func courseText(leg loxodrome.Leg, course loxodrome.Degrees, t working.Tradition) string {
	if !leg.HasCourse() {
		return t.Language().Say("none")
	}
	return t.Figures(inTwoForms(notation.FormatCourse(course), notation.FormatQuadrantal(course)))
}

// endRows returns the rows of a leg's ends and their differences.
func endRows(a problem.Answer, leg loxodrome.Leg, t working.Tradition, nameWidth int) [][]string {
	lang := t.Language()
	place := func(at loxodrome.Position, named ports.Place) string {
		if named.Name == "" {
			return t.Figures(notation.FormatPosition(at))
		}
		return t.Figures(notation.FormatPosition(at)) + "  " + layout.Cut(named.Origin().In(lang), nameWidth)
	}
	names := t.Names()
	return [][]string{
		{lang.Say("From"), place(leg.From, a.From)},
		{lang.Say("To"), place(leg.To, a.To)},
		{names.DLat, t.Figures(inTwoForms(notation.FormatDLat(leg.DLat), notation.FormatMinutes(leg.DLat, "NS")))},
		{names.DLon, t.Figures(inTwoForms(notation.FormatDLon(leg.DLon), notation.FormatMinutes(leg.DLon, "EW")))},
	}
}
