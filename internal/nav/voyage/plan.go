package voyage

import (
	"math"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Plan is a solved voyage. Its waypoints all have their positions, and
// leg i runs from waypoint i to waypoint i+1.
type Plan struct {
	Voyage
	Solver   *loxodrome.Solver
	Legs     []Leg
	Distance loxodrome.Miles
	Remarks  finding.List // on how the plan was made
	Progress *Progress    // nil unless the ship's position is given

	origin     time.Time // of the legs' clock; zero if no time of day is known
	onSchedule []legFinding
	solvedOn   time.Time // the day whose variation holds for a plan without times
	land       landTests
	findings   finding.List
	checked    bool // the findings have been looked for
}

// Leg is a solved leg. On a great circle its course is the initial one.
type Leg struct {
	loxodrome.Leg
	Arc *orthodrome.Arc // nil on a rhumb line
	Run loxodrome.Miles // from the start of the voyage to the end of the leg
	timing
}

func (p *Plan) remark(kind finding.Kind, format string, args ...any) {
	p.Remarks = append(p.Remarks, finding.Notef(kind, format, args...))
}

// Run returns the distance from the start to a waypoint.
func (p *Plan) Run(waypoint int) loxodrome.Miles {
	if waypoint == 0 {
		return 0
	}
	return p.Legs[waypoint-1].Run
}

// At returns the position after a share of a leg.
func (p *Plan) At(leg int, share float64) mercator.Position {
	l := &p.Legs[leg]
	if l.Arc != nil {
		return l.Arc.At(share)
	}
	return along(p.Solver, l.Leg, share)
}

func along(s *loxodrome.Solver, leg loxodrome.Leg, share float64) mercator.Position {
	at, err := s.Along(leg, loxodrome.Miles(min(max(share, 0), 1))*leg.Distance)
	if err != nil { // only on a leg of more than 1e12 miles
		return leg.From
	}
	return at
}

// Saving returns how much shorter a rhumb leg would be as a great circle.
func (p *Plan) Saving(leg int) loxodrome.Miles {
	if l := &p.Legs[leg]; l.Arc == nil && math.Abs(float64(l.DLon)) > 0.01 {
		return orthodrome.Saving(p.Solver, l.Leg)
	}
	return 0
}

// TotalSaving is the sum of [Plan.Saving].
func (p *Plan) TotalSaving() (sum loxodrome.Miles) {
	for i := range p.Legs {
		sum += p.Saving(i)
	}
	return sum
}

// Vertex describes where a leg's great circle comes nearest a pole.
func (l *Leg) Vertex() string {
	vertex, passed := l.Arc.Vertex()
	text := notation.FormatPosition(vertex)
	if !passed && text != notation.FormatPosition(l.From) && text != notation.FormatPosition(l.To) {
		text += " (off leg)"
	}
	return text
}

// HasGreatCircle reports whether any leg is a great circle.
func (p *Plan) HasGreatCircle() bool {
	return slices.ContainsFunc(p.Legs, func(l Leg) bool { return l.Arc != nil })
}

// Title returns the voyage's name, or else its ends.
func (p *Plan) Title() string {
	if p.Name != "" {
		return p.Name
	}
	last := len(p.Legs)
	return p.Waypoints[0].Label(0) + " to " + p.Waypoints[last].Label(last)
}
