// Package solution puts a solved problem into words, for the command line and the screens.
package solution

import (
	"fmt"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Lines sets out every solution, with its working if that is wanted.
func Lines(a problem.Answer, t working.Tradition, steps bool) []string {
	lines := layout.Wrap(t.Title(a.Problem.Given)+" · "+t.Model(a.Solver), layout.Page)
	for i, leg := range a.Legs {
		if lines = append(lines, ""); len(a.Legs) > 1 {
			lines = append(lines, fmt.Sprintf(t.Say("Solution %d of %d", "Lösung %d von %d"), i+1, len(a.Legs)))
		}
		lines = append(lines, summary(a, leg, t)...)
		if steps {
			lines = append(append(lines, ""), working.Of(a.Solver, a.Problem.Given, leg, t).Lines(layout.Page)...)
		}
	}
	if saving, matters := problem.Saving(a.Solver, a.Legs[0]); matters && a.Problem.Given == loxodrome.GivenArrival {
		arc := orthodrome.Between(orthodrome.EarthOf(a.Solver), a.Legs[0].From, a.Legs[0].To)
		lines = append(append(lines, ""), layout.Wrap(t.Figures(fmt.Sprintf(t.Say(
			"The great circle saves %s; its initial course is %s. See kurs plan.",
			"Der Großkreis spart %s; sein Anfangskurs ist %s."), t.Distance(saving), notation.FormatCourse(arc.Initial))), layout.Page)...)
	}
	return lines
}

func summary(a problem.Answer, leg loxodrome.Leg, t working.Tradition) []string {
	course := t.Say("none", "keiner")
	if leg.HasCourse() {
		course = layout.Left(notation.FormatCourse(leg.Course), 12) + notation.FormatQuadrantal(leg.Course)
	}
	place := func(at loxodrome.Position, named ports.Place) string {
		if named.Name == "" {
			return t.Figures(notation.FormatPosition(at))
		}
		return t.Figures(notation.FormatPosition(at)) + "  " + layout.Cut(named.Origin(), 46)
	}
	names := t.Names()
	return layout.Grid("l", [][]string{
		{t.Say("From", "Von"), place(leg.From, a.From)},
		{t.Say("To", "Nach"), place(leg.To, a.To)},
		{names.DLat, t.Figures(layout.Left(notation.FormatDLat(leg.DLat), 11) + " " + notation.FormatMinutes(leg.DLat, "NS"))},
		{names.DLon, t.Figures(notation.FormatDLon(leg.DLon) + layout.Left("", 11-layout.Width(notation.FormatDLon(leg.DLon))) +
			" " + notation.FormatMinutes(leg.DLon, "EW"))},
		{t.Say("Course", "Kurs"), t.Figures(course)},
		{t.Say("Distance", "Distanz"), t.Figures(t.Distance(leg.Distance))},
	})
}
