package voyage

import (
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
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
	Reverse        bool
	Thin           loxodrome.Miles // how far the track may move; 0 keeps all waypoints
	Every          Every
	BySea          *sea.Router        // replaces each leg by its way by sea; it may be nil
	At             *mercator.Position // where the ship is; it may be nil
	// These are for all legs, unless they are nil.
	Current *steering.Vector
	Leeway  *steering.Leeway
	Card    *steering.Card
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
	doubts := o.doubtLocalTimes(v)
	v, replaced := o.conditioned(v)
	if err := o.checkArrival(v); err != nil {
		return nil, err
	}
	v, replacedSpeeds := o.sped(v)
	p, err := o.layTrack(v, solver)
	if err != nil {
		return nil, err
	}
	p.Remarks = slices.Concat(doubts, replaced, replacedSpeeds, p.Remarks)
	if o.Speed != 0 && !o.reckonsAnew(v) {
		if err := p.setSpeed(o.Speed); err != nil {
			return nil, err
		}
	}
	if !o.Arrive.IsZero() {
		if err := p.arriveAt(o.Arrive, o.Speed != 0, !o.Depart.IsZero()); err != nil {
			return nil, err
		}
	}
	if err := p.tooSlow(); err != nil {
		return nil, err
	}
	if o.Every != (Every{}) {
		if p, err = p.marked(o.Every); err != nil {
			return nil, err
		}
	}
	if o.At != nil {
		if err := p.locate(*o.At); err != nil {
			return nil, err
		}
	}
	return p, nil
}

// layTrack solves a voyage with the wanted sailing and direction, and thins it.
// Then it leads it by sea, or limits and cuts its great circles.
func (o Options) layTrack(v Voyage, solver *loxodrome.Solver) (*Plan, error) {
	if !o.Reverse {
		v = o.retimed(v)
	}
	p, err := solveTrack(v, solver)
	if err != nil {
		return nil, err
	}
	ofLog := p.Remarks
	if o.Sailing != nil {
		for i := range p.Legs {
			if v.Waypoints[i+1].By == nil {
				p.Waypoints[i+1].Sailing = *o.Sailing
			}
		}
		if p, err = solveTrack(p.Voyage, solver); err != nil {
			return nil, err
		}
		p.Remarks = ofLog
	}
	if o.Reverse {
		if p, err = p.reversed(o); err != nil {
			return nil, err
		}
	}
	if o.Thin != 0 {
		if p, err = p.thinned(o.Thin); err != nil {
			return nil, err
		}
	}
	if o.BySea != nil {
		return p.BySea(o.BySea)
	}
	if o.Limit != nil {
		if p, err = p.limited(*o.Limit); err != nil {
			return nil, err
		}
	}
	if o.Cut != (Cut{}) {
		return p.cut(o.Cut)
	}
	return p, nil
}

// thins reports whether the options take any waypoint out of a voyage.
func (o Options) thins(v Voyage) bool {
	if o.Thin == 0 {
		return false
	}
	p, err := Options{Models: o.Models, Sailing: o.Sailing, Reverse: o.Reverse, Thin: o.Thin}.Plan(v)
	return err != nil || len(p.Waypoints) < len(v.Waypoints)
}

// Overrules names what a voyage has of its own that the options put aside.
func (o Options) Overrules(v Voyage) (lost []string) {
	has := func(test func(Waypoint) bool) bool { return slices.ContainsFunc(v.Waypoints, test) }
	if o.thins(v) {
		lost = append(lost, "the waypoints that are thinned out")
	}
	if (o.Speed != 0 || !o.Arrive.IsZero()) && has(func(w Waypoint) bool { return w.Speed != 0 && w.Speed != o.Speed }) {
		lost = append(lost, "its own speeds")
	}
	isRetimed := o.Reverse || !o.Arrive.IsZero() || !o.Depart.IsZero() && !o.Depart.Equal(v.Departure) || v.Recorded && o.Speed != 0
	if isRetimed && (!v.Departure.IsZero() || has(func(w Waypoint) bool { return w.hasFixedTime() })) {
		lost = append(lost, "its own times")
	}
	if (o.Sailing != nil || o.Cut != Cut{}) && has(func(w Waypoint) bool { return w.Sailing == GreatCircle }) {
		lost = append(lost, "its great circles")
	}
	if o.BySea != nil {
		lost = append(lost, "its own legs")
	}
	if o.Reverse && v.hasConditions(hasDeviation) {
		lost = append(lost, "its deviations")
	}
	return append(lost, o.overruledConditions(v)...)
}
