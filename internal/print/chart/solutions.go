package chart

import (
	"math"
	"strconv"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// minSaving is the share of a rhumb line that its great circle must save to be visibly another line.
const minSaving = 0.001

// Solved returns the scene of one solution, from 0, among the others, with the land that it crosses.
func Solved(a problem.Answer, chosen int) Scene {
	scene := solutions(a.Solver, a.Legs, chosen, a.From.Name, a.To.Name)
	scene.MarkLand(a.Land(chosen))
	return scene
}

// solutions returns every solution, and beside the chosen one its great circle, where
// that is visibly another line. The ends need have no names.
func solutions(s *loxodrome.Solver, legs []loxodrome.Leg, chosen int, from, to string) Scene {
	leg := legs[chosen]
	arrival := phrase.New("Arrival")
	if to != "" {
		arrival = phrase.Verbatim(to)
	}
	if len(legs) > 1 {
		arrival = phrase.New("%d %s", chosen+1, arrival)
	}
	scene := Scene{Earth: s.Earth(), Ports: true, Marks: []Mark{
		{At: leg.From, Label: from, Symbol: Start, Role: Name, wording: phrase.New("Start").In},
		{At: leg.To, Symbol: End, Role: Name, wording: arrival.In},
	}}
	for i, solution := range legs {
		line := Rhumb(solution, Alternative)
		if i == chosen {
			line.Role, line.Arrow = Track, true
			line.wording = courseWording(leg)
		} else {
			scene.Marks = append(scene.Marks, Mark{At: solution.To, Label: strconv.Itoa(i + 1), Symbol: Waypoint, Role: Alternative})
		}
		scene.Lines = append(scene.Lines, line)
	}
	if orthodrome.Saving(s, leg) > minSaving*leg.Distance && math.Abs(float64(leg.DLon)) <= 180 {
		scene.Lines = append(scene.Lines, greatCircleBeside(s, leg))
	}
	return scene
}

// greatCircleBeside returns the great circle between the ends of a rhumb leg.
func greatCircleBeside(s *loxodrome.Solver, leg loxodrome.Leg) Line {
	line := GreatCircle(orthodrome.Between(orthodrome.EarthOf(s), leg.From, leg.To), Comparison)
	line.wording = phrase.New("great circle").In
	return line
}
