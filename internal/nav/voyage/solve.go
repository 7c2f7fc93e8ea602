package voyage

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// ErrTooShort is the error for a voyage of fewer than two waypoints.
var ErrTooShort = errors.New("a voyage needs at least two waypoints")

// Solve works out a voyage. One faulty waypoint fails it, since leaving that out
// would give a wrong course; the error is a finding with its line.
func Solve(v Voyage, s *loxodrome.Solver) (*Plan, error) {
	p, err := solveTrack(v, s)
	if err != nil {
		return p, err
	}
	if err := p.tooSlow(); err != nil {
		return nil, err
	}
	return p, nil
}

// solveTrack is [Solve] for a voyage whose legs or speeds may yet change, so that a current need not be stemmed.
func solveTrack(v Voyage, s *loxodrome.Solver) (*Plan, error) {
	if len(v.Waypoints) < 2 {
		return nil, ErrTooShort
	}
	p := &Plan{Voyage: v, Solver: s, solvedOn: today(), Legs: make([]Leg, len(v.Waypoints)-1)}
	p.Waypoints = slices.Clone(v.Waypoints)
	p.Model = model.Of(s)
	if start := &p.Waypoints[0]; start.By != nil {
		return nil, finding.Of(errors.New("the first waypoint needs a position")).At(int(start.Line))
	}
	book := logbook{speed: p.Waypoints[0].Speed}
	if err := p.solveLegs(&book); err != nil {
		return nil, err
	}
	for i := range p.Legs {
		p.Distance += p.Legs[i].Distance
		p.Legs[i].Run = p.Distance
	}
	p.Remarks = book.findings(p)
	return p, p.schedule()
}

func (p *Plan) solveLegs(book *logbook) error {
	if p.solveOnAllCores() {
		return nil
	}
	for i := range p.Legs {
		w := &p.Waypoints[i+1]
		book.take(w)
		if err := p.solveLeg(i, book); err != nil {
			return finding.Of(fmt.Errorf("leg to %s: %w", usertext.Quote(w.Label(i+1)), err)).At(int(w.Line))
		}
	}
	return nil
}

// solveOnAllCores solves the legs of a long track. It reports false if they must
// be solved in turn: for a short one, and where a leg is reckoned or fails.
func (p *Plan) solveOnAllCores() bool {
	const longTrack = 4096 // legs
	if len(p.Legs) < longTrack {
		return false
	}
	var shares sync.WaitGroup
	var mustGoInTurn atomic.Bool
	size := len(p.Legs)/runtime.GOMAXPROCS(0) + 1
	for first := 0; first < len(p.Legs); first += size {
		shares.Go(func() {
			for i := first; i < min(first+size, len(p.Legs)); i++ {
				if p.Waypoints[i+1].By != nil || p.solveLeg(i, nil) != nil {
					mustGoInTurn.Store(true)
					return
				}
			}
		})
	}
	shares.Wait()
	return !mustGoInTurn.Load()
}

func (p *Plan) solveLeg(i int, book *logbook) (err error) {
	leg := &p.Legs[i]
	from, w := p.Waypoints[i].Position, &p.Waypoints[i+1]
	switch {
	case w.By != nil:
		leg.Leg, err = p.reckon(i, book)
	case w.Sailing == GreatCircle:
		arc := orthodrome.Between(orthodrome.EarthOf(p.Solver), from, w.Position)
		leg.Arc = &arc
		w.Turns = 0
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
func (p *Plan) reckon(i int, book *logbook) (loxodrome.Leg, error) {
	w := &p.Waypoints[i+1]
	if w.Sailing == GreatCircle {
		return loxodrome.Leg{}, errors.New("a great circle needs an arrival position, not the elements of a rhumb line")
	}
	problem, err := p.overGround(i, book)
	if err != nil {
		return loxodrome.Leg{}, err
	}
	problem.From = p.Waypoints[i].Position
	p.Reckoned = p.Reckoned || problem.Given == notation.GivenBy(notation.Course, notation.Dist)
	legs, err := p.Solver.Solve(problem)
	if err != nil {
		return loxodrome.Leg{}, err
	}
	leg, err := Choose(legs, w.By.Choose)
	if err != nil {
		return leg, err
	}
	end, err := Arrival(w.Name, leg)
	w.Position, w.Turns = end.Position, end.Turns
	w.By = nil
	return leg, err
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

// TurnsOf returns by how many whole turns a difference of longitude exceeds the short way.
func TurnsOf(from, to mercator.Position, dlon mercator.Degrees) int16 {
	return int16(math.Round((float64(dlon) - degree.Diff(float64(from.Lon), float64(to.Lon))) / 360))
}

// dlonFrom returns the difference of longitude from a position to w, with its whole turns.
func (w *Waypoint) dlonFrom(from mercator.Position) mercator.Degrees {
	return mercator.Degrees(degree.Diff(float64(from.Lon), float64(w.Lon)) + 360*float64(w.Turns))
}
