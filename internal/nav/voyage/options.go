package voyage

import (
	"errors"
	"fmt"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// Options are the navigator's wishes for a plan. They win over what a file says.
type Options struct {
	Models         *model.Choice
	Speed          notation.Knots
	Depart, Arrive time.Time
	Sailing        *Sailing          // for all legs that are given by positions
	Limit          *mercator.Degrees // the latitude that no great circle may pass
	Cut            Cut
}

// PlanThrough plans a voyage through places. Typed places say nothing of their legs,
// so to cut or to limit them is to ask for great circles.
func (o Options) PlanThrough(places []ports.Place) (*Plan, error) {
	sailing := Rhumb
	if o.Limit != nil || o.Cut != (Cut{}) {
		sailing = GreatCircle
	}
	var v Voyage
	for _, place := range places {
		v.Waypoints = append(v.Waypoints, Waypoint{Name: place.Name, Position: place.Position, Sailing: sailing})
	}
	return o.Plan(v)
}

// Plan solves a voyage with the options.
func (o Options) Plan(v Voyage) (*Plan, error) {
	solver, err := o.Models.Solver(v.Model)
	if err != nil {
		return nil, err
	}
	if !o.Depart.IsZero() {
		v.Departure = o.Depart
	}
	p, err := Solve(v, solver)
	if err == nil && o.Sailing != nil {
		for i := range p.Legs {
			if v.Waypoints[i+1].By == nil {
				p.Waypoints[i+1].Sailing = *o.Sailing
			}
		}
		p, err = Solve(p.Voyage, solver)
	}
	if err == nil && o.Limit != nil {
		p, err = p.limited(*o.Limit)
	}
	if err == nil && o.Cut != (Cut{}) {
		p, err = p.cut(o.Cut)
	}
	if err == nil && o.Speed != 0 {
		err = p.setSpeed(o.Speed)
	}
	if err == nil && !o.Arrive.IsZero() {
		err = p.arriveAt(o.Arrive, o.Speed != 0, !o.Depart.IsZero())
	}
	return p, err
}

func (p *Plan) setSpeed(speed notation.Knots) error {
	for i := range p.Waypoints {
		p.Waypoints[i].Speed = speed
	}
	return p.schedule()
}

// arriveAt finds the speed that arrives on time or, with the speed fixed or no
// departure known, the departure. With both fixed it only says what speed would do.
func (p *Plan) arriveAt(arrival time.Time, speedFixed, departureFixed bool) error {
	if speedFixed && !departureFixed || p.Departure.IsZero() {
		elapsed, known := p.Elapsed(len(p.Legs))
		if !known {
			return errors.New("a time of arrival needs a departure or a speed beside it")
		}
		p.Departure = arrival.Add(-elapsed).Truncate(time.Second)
		p.remark(finding.Schedule, "Departure needed to arrive on time: %s.", notation.FormatTime(p.Departure))
		return nil
	}
	underWay := arrival.Sub(p.Departure)
	for _, w := range p.Waypoints[1:len(p.Legs)] {
		underWay -= w.Stay
	}
	if underWay <= 0 || p.Distance == 0 {
		return fmt.Errorf("no speed arrives at %s from a departure at %s", notation.FormatTime(arrival), notation.FormatTime(p.Departure))
	}
	speed := notation.Knots(float64(p.Distance) / underWay.Hours())
	p.remark(finding.Schedule, "Speed needed to arrive on time: %.2f kn.", speed)
	if speedFixed {
		p.remark(finding.Schedule, "The plan keeps the speed and the departure that are given.")
		return nil
	}
	return p.setSpeed(speed)
}
