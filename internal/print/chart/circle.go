package chart

import (
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// OfCircle returns the figure of a great circle beside its rhumb line, or of a composite track beside its great circle.
func OfCircle(c problem.Circle, language phrase.Language) Figure {
	track := c.Track
	ends := solutions(c.Solver(), []loxodrome.Leg{track.Leg}, 0, c.Posed.From.Name, c.Posed.To.Name).Marks
	scene := Scene{Earth: c.Solver().Earth(), Ports: true, Marks: ends}
	sail := func(arc orthodrome.Arc) {
		if arc.Distance > 0 {
			line := GreatCircle(arc, Track)
			line.Arrow = true
			scene.Lines = append(scene.Lines, line)
		}
	}
	mark := func(at loxodrome.Position, words phrase.Phrase) {
		scene.Marks = append(scene.Marks, Mark{At: at, Symbol: Waypoint, Role: Name, wording: words.In})
	}
	beside := Rhumb(track.Leg, Comparison)
	beside.wording = phrase.New("rhumb line").In
	if parts := track.Composite; parts != nil {
		beside = greatCircleBeside(c.Solver(), track.Leg)
		sail(parts.First)
		scene.Lines = append(scene.Lines, Rhumb(parts.Parallel, Track))
		sail(parts.Last)
		mark(parts.First.To, phrase.New("Reach the limit"))
		mark(parts.Last.From, phrase.New("Leave the limit"))
	} else {
		sail(track.Circle)
		if vertex, exists := track.Vertex(); exists && vertex.Passed && !vertex.IsPole() {
			mark(vertex.Position, phrase.New("Vertex"))
		}
	}
	if track.Composite != nil || orthodrome.Saving(c.Posed.Solver, rhumbBetween(c)) > minSaving*track.Distance {
		scene.Lines = append(scene.Lines, beside)
	}
	scene.MarkLand(c.Land)
	title := saying(distancePhrase(track.Distance))(language)
	if c.Posed.From.Name != "" && c.Posed.To.Name != "" {
		title = language.Say("%s to %s · %s", c.Posed.From.Name, c.Posed.To.Name, title)
	}
	return newFigure(scene, title, c.Solver(), language)
}

// rhumbBetween returns the rhumb line between a track's ends, or a leg of no length if there is none.
func rhumbBetween(c problem.Circle) loxodrome.Leg {
	leg, _ := c.Solver().Inverse(c.Track.From, c.Track.To)
	return leg
}
