package voyage

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Plan is a solved voyage. Its waypoints all have their positions and speeds, and
// leg i runs from waypoint i to waypoint i+1.
type Plan struct {
	Voyage
	Solver   *loxodrome.Solver
	Legs     []Leg
	Distance loxodrome.Miles
	Remarks  finding.List // on how the plan was made

	land     landTests
	findings finding.List
	checked  bool // the findings have been looked for
}

// Leg is a solved leg. On a great circle its course is the initial one.
type Leg struct {
	loxodrome.Leg
	Arc     *orthodrome.Arc // nil on a rhumb line
	Run     loxodrome.Miles // from the start of the voyage to the end of the leg
	elapsed float64         // hours from the departure to the end of the leg; NaN if a speed is missing
}

// ErrTooShort is the error for a voyage of fewer than two waypoints.
var ErrTooShort = errors.New("a voyage needs at least two waypoints")

// maxHours is about 200 years, which a time.Duration still holds.
const maxHours = 1.75e6

func (w *Waypoint) dlonFrom(from mercator.Position) mercator.Degrees {
	return mercator.Degrees(degree.Diff(float64(from.Lon), float64(w.Lon)) + 360*float64(w.Turns))
}

// TurnsOf returns by how many whole turns a difference of longitude exceeds the short way.
func TurnsOf(from, to mercator.Position, dlon mercator.Degrees) int16 {
	return int16(math.Round((float64(dlon) - degree.Diff(float64(from.Lon), float64(to.Lon))) / 360))
}

// MaxTurns is how often one leg may circle the globe.
const MaxTurns = 1000

// Arrival returns the waypoint at the end of a leg.
func Arrival(name string, leg loxodrome.Leg) (Waypoint, error) {
	if math.Abs(float64(leg.DLon)) > 360*MaxTurns {
		return Waypoint{}, fmt.Errorf("the leg circles the globe more than %d times", MaxTurns)
	}
	return Waypoint{Name: name, Position: leg.To, Turns: TurnsOf(leg.From, leg.To, leg.DLon)}, nil
}

// Solve works out a voyage. One faulty waypoint fails it, since leaving that out
// would give a wrong course; the error is a finding with its line.
func Solve(v Voyage, s *loxodrome.Solver) (*Plan, error) {
	if len(v.Waypoints) < 2 {
		return nil, ErrTooShort
	}
	p := &Plan{Voyage: v, Solver: s, Legs: make([]Leg, len(v.Waypoints)-1)}
	p.Waypoints, p.Model = slices.Clone(v.Waypoints), model.Of(s)
	if start := &p.Waypoints[0]; start.By != nil {
		return nil, finding.Of(errors.New("the first waypoint needs a position")).At(int(start.Line))
	}
	for i := range p.Legs {
		if err := p.solveLeg(i); err != nil {
			w := &p.Waypoints[i+1]
			return nil, finding.Of(fmt.Errorf("leg to %s: %w", usertext.Quote(w.Label(i+1)), err)).At(int(w.Line))
		}
		p.Distance += p.Legs[i].Distance
		p.Legs[i].Run = p.Distance
	}
	return p, p.schedule()
}

func (p *Plan) solveLeg(i int) (err error) {
	leg, from, w := &p.Legs[i], p.Waypoints[i].Position, &p.Waypoints[i+1]
	switch {
	case w.By != nil:
		leg.Leg, err = w.reckon(p.Solver, from)
	case w.Sailing == GreatCircle:
		arc := orthodrome.Between(orthodrome.EarthOf(p.Solver), from, w.Position)
		leg.Arc, w.Turns = &arc, 0
		leg.Leg = loxodrome.Leg{From: from, To: w.Position, DLat: w.Lat - from.Lat, DLon: arc.DLon, Course: arc.Initial, Distance: arc.Distance}
	case w.Turns != 0:
		leg.Leg, err = p.Solver.DLatDLon(from, w.Lat-from.Lat, w.dlonFrom(from))
		leg.To = w.Position
	default:
		leg.Leg, err = p.Solver.Inverse(from, w.Position)
	}
	return err
}

// reckon solves a leg that is given by its elements, and puts the position in their place.
func (w *Waypoint) reckon(s *loxodrome.Solver, from mercator.Position) (loxodrome.Leg, error) {
	if w.Sailing == GreatCircle {
		return loxodrome.Leg{}, errors.New("a great circle needs an arrival position, not the elements of a rhumb line")
	}
	problem := w.By.Problem
	problem.From = from
	legs, err := s.Solve(problem)
	if err != nil {
		return loxodrome.Leg{}, err
	}
	leg, err := Choose(legs, w.By.Choose)
	if err != nil {
		return leg, err
	}
	end, err := Arrival(w.Name, leg)
	w.Position, w.Turns, w.By = end.Position, end.Turns, nil
	return leg, err
}

// schedule carries each speed on to the legs that have none, and adds up the hours.
func (p *Plan) schedule() error {
	hours := 0.0
	for i := range p.Legs {
		before, w := &p.Waypoints[i], &p.Waypoints[i+1]
		if w.Speed == 0 {
			w.Speed = before.Speed
		}
		if i > 0 {
			hours += before.Stay.Hours()
		}
		if w.Speed == 0 {
			hours = math.NaN()
		}
		if hours += float64(p.Legs[i].Distance) / float64(w.Speed); hours > maxHours {
			return finding.Of(fmt.Errorf("at %g kn the voyage takes over 200 years", w.Speed)).At(int(w.Line))
		}
		p.Legs[i].elapsed = hours
	}
	p.Waypoints[0].Speed, p.Waypoints[0].Sailing, p.Waypoints[0].Turns = 0, Rhumb, 0 // no leg arrives there
	return nil
}

func (p *Plan) remark(kind finding.Kind, format string, args ...any) {
	p.Remarks = append(p.Remarks, finding.Notef(kind, format, args...))
}

func duration(hours float64) time.Duration { return time.Duration(hours * float64(time.Hour)) }

// Speed returns the speed on a leg, or 0.
func (p *Plan) Speed(leg int) notation.Knots { return p.Waypoints[leg+1].Speed }

// Time returns the time on a leg, if it has a speed.
func (p *Plan) Time(leg int) (time.Duration, bool) {
	hours := float64(p.Legs[leg].Distance) / float64(p.Speed(leg))
	return duration(hours), hours <= maxHours
}

// Elapsed returns the time from the departure to a waypoint, if all speeds up to it are known.
func (p *Plan) Elapsed(waypoint int) (time.Duration, bool) {
	if waypoint == 0 {
		return 0, true
	}
	hours := p.Legs[waypoint-1].elapsed
	return duration(hours), !math.IsNaN(hours)
}

// ETA returns the time of arrival at a waypoint, if it is known. At the first it is the departure.
func (p *Plan) ETA(waypoint int) (time.Time, bool) {
	elapsed, known := p.Elapsed(waypoint)
	return p.Departure.Add(elapsed), known && !p.Departure.IsZero()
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
