package chart

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// maxArrows is the most legs that get an arrow.
const maxArrows = 200

// Passage returns the scene of a plan. Line i is leg i; the marks are the start,
// the end, and then the waypoints between them.
func Passage(p *voyage.Plan) Scene {
	last := len(p.Legs)
	scene := Scene{Earth: p.Solver.Earth(), Ports: true, Lines: make([]Line, last), Marks: make([]Mark, 2, last+1)}
	scene.Marks[0] = Mark{At: p.Waypoints[0].Position, Label: p.Waypoints[0].Label(0), Symbol: Start, Role: Name}
	scene.Marks[1] = Mark{At: p.Waypoints[last].Position, Label: p.Waypoints[last].Label(last), Symbol: End, Role: Name}
	for i := range p.Legs {
		leg, line := &p.Legs[i], &scene.Lines[i]
		*line = Rhumb(leg.Leg, Track)
		if leg.Arc != nil {
			*line = GreatCircle(*leg.Arc, Track)
		}
		line.Arrow = last <= maxArrows
		if i > 0 {
			scene.Marks = append(scene.Marks, Mark{At: leg.From, Label: p.Waypoints[i].Name, Symbol: Waypoint, Role: Name})
		}
	}
	return scene
}

// comparison returns a rhumb leg's great circle, if that is visibly another line.
func comparison(p *voyage.Plan, leg int) []Line {
	l := &p.Legs[leg]
	if p.Saving(leg) <= minSaving*l.Distance || p.Waypoints[leg+1].Turns != 0 {
		return nil
	}
	return []Line{greatCircleBeside(p.Solver, l.Leg)}
}

// Selecting returns a plan's scene with a waypoint brought out, and the leg that arrives there.
func (s Scene) Selecting(p *voyage.Plan, waypoint int) Scene {
	w := &p.Waypoints[waypoint]
	s.Over.Marks = []Mark{{At: w.Position, Label: w.Label(waypoint), Symbol: End, Role: Selected}}
	if waypoint == 0 {
		s.Over.Marks[0].Symbol = Start
		return s
	}
	line := s.Lines[waypoint-1]
	line.Role, line.Arrow = Selected, true
	s.Over.Lines = append(comparison(p, waypoint-1), line)
	for _, c := range p.Land(waypoint - 1) {
		s.Over.Marks = append(s.Over.Marks, Mark{At: c.At, Symbol: Hazard, Role: Warning})
	}
	return s
}

// WholePassage is [Passage] with the land that it crosses, and the course and the
// great circle of each long rhumb leg.
func WholePassage(p *voyage.Plan) Scene {
	scene := Passage(p)
	for i := range p.Legs {
		scene.MarkLand(p.Land(i))
		if leg := &p.Legs[i]; leg.Arc == nil && leg.Distance > p.Distance/8 {
			scene.Lines = append(scene.Lines, comparison(p, i)...)
			scene.Lines[i].wording = courseWording(leg.Leg)
		}
	}
	return scene
}

// MarkShip puts a ship on the chart, with her way to the next waypoint. Nil stands for no ship.
func (s *Scene) MarkShip(at *voyage.Progress) {
	if at == nil {
		return
	}
	way := Rhumb(at.Next.Leg, Selected)
	if at.Next.Arc != nil {
		way = GreatCircle(*at.Next.Arc, Selected)
	}
	s.Lines = append(s.Lines, way)
	s.Marks = slices.Insert(s.Marks, 0, Mark{At: at.Position, Label: "Ship", Symbol: Start, Role: Selected})
}
