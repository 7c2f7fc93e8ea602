package chart

import (
	"github.com/kurs-nav/kurs/internal/notation"
	"github.com/kurs-nav/kurs/internal/orthodrome"
	"github.com/kurs-nav/kurs/internal/voyage"
)

// mostArrows is the most legs that get an arrow and a great circle for comparison.
const mostArrows = 200

// Passage returns the scene of a plan. Line i is leg i; the marks are the start,
// the end, and then the waypoints between them.
func Passage(p *voyage.Plan) Scene {
	last := len(p.Legs)
	scene := Scene{Earth: p.Solver.Earth(), Lines: make([]Line, last), Marks: make([]Mark, 2, last+1)}
	scene.Marks[0] = Mark{p.Waypoints[0].Position, p.Waypoints[0].Label(0), Start, Name}
	scene.Marks[1] = Mark{p.Waypoints[last].Position, p.Waypoints[last].Label(last), End, Name}
	for i := range p.Legs {
		leg, line := &p.Legs[i], &scene.Lines[i]
		if *line = Rhumb(leg.Leg, Track); leg.Arc != nil {
			*line = GreatCircle(*leg.Arc, Track)
		}
		line.Arrow = last <= mostArrows
		if i > 0 {
			scene.Marks = append(scene.Marks, Mark{leg.From, p.Waypoints[i].Name, Waypoint, Name})
		}
	}
	return scene
}

// Annotate adds to a plan's scene where a leg crosses land and, if it is visibly
// another line, the leg's great circle.
func (s *Scene) Annotate(p *voyage.Plan, leg int) {
	s.MarkLand(p.Land(leg))
	if l := &p.Legs[leg]; l.Arc == nil && p.Saving(leg) > 0.002*l.Distance && p.Waypoints[leg+1].Turns == 0 {
		line := GreatCircle(orthodrome.Between(orthodrome.EarthOf(p.Solver), l.From, l.To), Comparison)
		line.Label = "great circle"
		s.Lines = append(s.Lines, line)
	}
}

// WholePassage is [Passage] with every leg annotated, and the courses on a short voyage's legs.
func WholePassage(p *voyage.Plan) Scene {
	scene := Passage(p)
	for i := range p.Legs {
		if len(p.Legs) > mostArrows {
			scene.MarkLand(p.Land(i))
			continue
		}
		scene.Annotate(p, i)
		if leg := &p.Legs[i]; leg.Arc == nil && leg.Distance > p.Distance/8 {
			scene.Lines[i].Label = notation.Course.Format(leg.Leg)
		}
	}
	return scene
}
