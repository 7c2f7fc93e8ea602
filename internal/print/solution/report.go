// Package solution puts a solved problem into words, for the command line and the screens.
package solution

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Answer is a problem with its solutions.
type Answer struct {
	Solver   *loxodrome.Solver
	Problem  loxodrome.Problem
	From, To ports.Place // with names, where the ends were given by name
	Legs     []loxodrome.Leg
}

// Lines sets out every solution, with its working if that is wanted.
func (a Answer) Lines(t working.Tradition, steps bool) []string {
	lines := layout.Wrap(t.Title(a.Problem.Given)+" · "+t.Model(a.Solver), layout.Page)
	for i, leg := range a.Legs {
		if lines = append(lines, ""); len(a.Legs) > 1 {
			lines = append(lines, fmt.Sprintf(t.Say("Solution %d of %d", "Lösung %d von %d"), i+1, len(a.Legs)))
		}
		lines = append(lines, a.summary(leg, t)...)
		if steps {
			lines = append(append(lines, ""), working.Of(a.Solver, a.Problem.Given, leg, t).Lines(layout.Page)...)
		}
	}
	if saving, matters := Saving(a.Solver, a.Legs[0]); matters && a.Problem.Given == loxodrome.GivenArrival {
		arc := orthodrome.Between(orthodrome.EarthOf(a.Solver), a.Legs[0].From, a.Legs[0].To)
		lines = append(append(lines, ""), layout.Wrap(t.Figures(fmt.Sprintf(t.Say(
			"The great circle saves %s; its initial course is %s. See kurs plan.",
			"Der Großkreis spart %s; sein Anfangskurs ist %s."), t.Distance(saving), notation.FormatCourse(arc.Initial))), layout.Page)...)
	}
	return lines
}

func (a Answer) summary(leg loxodrome.Leg, t working.Tradition) []string {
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

// Saving returns what the great circle saves, and whether that matters: a mile, and a thousandth of the leg.
func Saving(s *loxodrome.Solver, leg loxodrome.Leg) (saving loxodrome.Miles, matters bool) {
	saving = orthodrome.Saving(s, leg)
	return saving, saving >= 1 && saving >= leg.Distance/1000
}

// Named returns the ends that were given by name.
func (a Answer) Named() []ports.Place {
	return slices.DeleteFunc([]ports.Place{a.From, a.To}, func(p ports.Place) bool { return p.Name == "" })
}

// Doubt speaks up if a given difference is so great that minutes were probably meant.
func (a Answer) Doubt() string {
	given := notation.ElementsOf(a.Problem.Given)
	for i, x := range [...]loxodrome.Degrees{a.Problem.DLat, a.Problem.DLon} {
		if size := max(x, -x); a.Problem.Given != loxodrome.GivenArrival && slices.Contains(given[:], notation.Element(i)) && size > loxodrome.Degrees(90+90*i) {
			return fmt.Sprintf("%s is %g degrees; minutes are written %[2]g'", [...]string{"Δφ", "Δλ"}[i], float32(size))
		}
	}
	return ""
}

// Warnings returns what a navigator must know of the solutions, and whether land is among it.
func (a Answer) Warnings() (warnings []string, land bool) {
	if doubt := a.Doubt(); doubt != "" {
		warnings = append(warnings, doubt)
	}
	for i, leg := range a.Legs {
		line := "the rhumb line"
		if len(a.Legs) > 1 {
			line = fmt.Sprint("solution ", i+1)
		}
		if caution := a.Solver.Caution(leg); caution != "" {
			warnings = append(warnings, line+": "+caution)
		}
		if crossings := voyage.Land(a.Solver, leg); crossings != nil {
			warnings, land = append(warnings, line+" "+voyage.DescribeLand(crossings, leg.Distance)), true
		}
		if a.Problem.Given == loxodrome.GivenArrival && leg.DLon == 180 && math.Abs(float64(leg.From.Lat*leg.To.Lat)) < 90*90 {
			warnings = append(warnings, "the ends are 180° apart: this line goes east, and one as long goes west")
		}
	}
	return warnings, land
}

// Scene returns the chart of one solution, from 0, among the others.
func (a Answer) Scene(chosen int) chart.Scene {
	leg := a.Legs[chosen]
	scene := chart.Solutions(a.Solver, a.Legs, chosen, cmp.Or(a.From.Name, "Start"), cmp.Or(a.To.Name, "Arrival"))
	scene.MarkLand(voyage.Land(a.Solver, leg))
	return scene
}
