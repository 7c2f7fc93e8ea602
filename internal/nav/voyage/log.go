package voyage

import (
	"cmp"
	"errors"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/traverse"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file reckons a log: the course of a row is the one that was steered, and its distance is run through the water.

// Logged is what a log has in place of a true course or a distance.
type Logged struct {
	ByCompass bool    // the problem's course is by compass
	Timed     bool    // the problem's distance is the speed times the hours
	Hours     float64 // with a distance, they give the speed
	Stopped   bool    // the speed is logged as 0
}

// logbook is what is carried from row to row while a voyage is solved.
type logbook struct {
	speed   notation.Knots // the last that was logged
	stopped bool
	// The first legs whose compass course lacks a correction, counted from 1.
	noVariation, noDeviation int
}

func (b *logbook) take(w *Waypoint) {
	switch {
	case w.By != nil && w.By.Stopped:
		b.speed, b.stopped = 0, true
	case w.Speed != 0:
		b.speed, b.stopped = w.Speed, false
	}
}

func (b *logbook) findings(p *Plan) (findings finding.List) {
	if b.noVariation != 0 {
		findings.Add(finding.Warnf(finding.Compass, "the compass course of %s has no var beside it, so it and the like take that of %s",
			p.legName(b.noVariation-1), magnetic.Model))
	}
	if b.noDeviation != 0 {
		findings.Add(finding.Warnf(finding.Compass, "the compass course of %s has no dev beside it, so it and the like are taken as magnetic; --card gives one",
			p.legName(b.noDeviation-1)))
	}
	return findings
}

// correct returns the true heading of a leg's compass course. The variation becomes the leg's own, so that its compass course stays.
func (p *Plan) correct(leg int, course mercator.Degrees, book *logbook) (mercator.Degrees, error) {
	w := &p.Waypoints[leg+1]
	c := w.Conditions()
	if !c.Variation.Given {
		field := magnetic.At(p.Waypoints[leg].Position, cmp.Or(p.Departure, p.solvedOn))
		if field.Useless() {
			return 0, errors.New("a compass is of no use so near a magnetic pole: give the true course, or the var")
		}
		c.Variation = Correction{field.Variation, true}
		w.SetConditions(c)
		book.noVariation = cmp.Or(book.noVariation, leg+1)
	}
	if !c.Deviation.Given && p.Card == nil {
		book.noDeviation = cmp.Or(book.noDeviation, leg+1)
	}
	return steering.Compass{Variation: c.Variation.Angle, Deviation: c.Deviation.Angle, Card: p.Card}.Correct(course).Heading, nil
}

var errNoLoggedSpeed = errors.New("hours, or a distance in a current, need a speed beside them; --speed gives one")

// overGround returns the problem of a reckoned leg with its course and its distance over the ground.
func (p *Plan) overGround(leg int, book *logbook) (problem loxodrome.Problem, err error) {
	w := &p.Waypoints[leg+1]
	by := w.By
	problem = by.Problem
	if by.ByCompass {
		if problem.Course, err = p.correct(leg, problem.Course, book); err != nil {
			return problem, err
		}
	}
	if !by.Timed && by.Hours > 0 && w.Speed == 0 && problem.Distance > 0 {
		w.Speed = notation.Knots(float64(problem.Distance) / by.Hours)
		book.take(w)
	}
	c := w.Conditions()
	isSteered := problem.Given == notation.GivenBy(notation.Course, notation.Dist)
	if isSteered {
		problem.Course = c.Leeway.WaterTrack(problem.Course)
	}
	inCurrent := isSteered && c.HasCurrent()
	if !by.Timed && !inCurrent {
		return problem, nil
	}
	liesStopped := book.stopped && by.Timed
	if book.speed == 0 && !liesStopped {
		return problem, errNoLoggedSpeed
	}
	hours := by.Hours
	if !by.Timed {
		hours = float64(problem.Distance) / float64(book.speed)
	}
	ground := steering.Vector{Direction: problem.Course, Speed: book.speed}
	if inCurrent {
		ground = steering.MadeGood(ground, c.Current).Ground
	}
	if err := w.sailLogged(book.speed, hours, problem.Course, ground); err != nil {
		return problem, err
	}
	problem.Course, problem.Distance = ground.Direction, loxodrome.Miles(float64(ground.Speed)*hours)
	return problem, nil
}

// sailLogged sets a leg up so that the scheduler finds the hours that are logged, and the helm the course.
func (w *Waypoint) sailLogged(speed notation.Knots, hours float64, waterTrack mercator.Degrees, ground steering.Vector) error {
	w.Speed, w.SpeedYields = speed, false
	switch {
	case ground.Speed == 0:
		wait, err := notation.StayOf(hours)
		w.Stay += wait
		return err
	case speed == 0:
		w.Speed = ground.Speed
		w.SetConditions(Conditions{})
		w.Edit(func(d *Details) { d.LegNote = "adrift: the course and the speed are the current's" })
	case steering.Turn(waterTrack, 90-ground.Direction) > 180:
		c := w.Conditions()
		c.LosingAt = speed
		w.SetConditions(c)
	}
	return nil
}

// MadeGood returns the rhumb line from the start to the end, the short way. A voyage that comes back has no course.
func (p *Plan) MadeGood() (course mercator.Degrees, miles loxodrome.Miles, hasCourse bool) {
	const rounding = 1e-9 // miles
	leg, err := p.Solver.Inverse(p.Waypoints[0].Position, p.Waypoints[len(p.Legs)].Position)
	if err != nil || leg.Distance < rounding { // the positions have been solved before, so none is invalid
		return 0, 0, false
	}
	return leg.Course, leg.Distance, leg.HasCourse()
}

// Traverse returns the legs as they are run through the water, each with its current as one more.
func (p *Plan) Traverse() (traverse.Problem, error) {
	t := traverse.Problem{From: p.Waypoints[0].Position}
	if p.HasGreatCircle() {
		return t, phrase.New("a traverse has only rhumb lines; --cut turns great circles into those")
	}
	for i := range p.Legs {
		h, c := p.Helm(i), p.Waypoints[i+1].Conditions()
		run := traverse.Leg{Course: p.Legs[i].Course, Distance: p.Legs[i].Distance}
		if h.HasCompass && (h.HasDeviation || c.Variation.Given || c.HasLeeway()) {
			run.Steered = &traverse.Correction{
				Compass: h.Compass, Deviation: h.Deviation, Variation: h.Variation, Leeway: steering.Between(h.Heading, h.WaterTrack),
			}
		}
		if !h.HasHeading || !c.HasCurrent() {
			t.Legs = append(t.Legs, run)
			continue
		}
		miles := func(speed notation.Knots) loxodrome.Miles { return loxodrome.Miles(float64(speed) * p.hours(i)) }
		run.Course, run.Distance = h.WaterTrack, miles(p.Speed(i))
		t.Legs = append(t.Legs, run, traverse.Leg{Course: c.Current.Direction, Distance: miles(c.Current.Speed), IsCurrent: true})
	}
	return t, nil
}
