package voyage

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file tells the scheduler what a current does to a leg. A leg's speed is that through the water.

// triangle returns the current triangle that keeps a track at a speed.
func (c Conditions) triangle(track mercator.Degrees, speed notation.Knots) (steering.Triangle, error) {
	found, err := steering.ToSteer(track, speed, c.Current)
	switch {
	case err != nil:
		return steering.Triangle{}, err
	case speed == c.LosingAt:
		return found[len(found)-1], nil
	}
	return found[0], nil
}

// arcPieces is into how many pieces a great circle is cut, since it meets the current at a changing angle.
const arcPieces = 32

// tracks returns a leg's courses at even distances, from end to end. A rhumb line has one.
func (p *Plan) tracks(leg int) []mercator.Degrees {
	l := &p.Legs[leg]
	tracks := []mercator.Degrees{l.Course}
	if l.Arc == nil {
		return tracks
	}
	for k := 1; k < arcPieces; k++ {
		at := l.Arc.At(l.Arc.ShareAtRun(l.Distance * loxodrome.Miles(k) / arcPieces))
		tracks = append(tracks, orthodrome.Between(orthodrome.EarthOf(p.Solver), at, l.To).Initial)
	}
	return append(tracks, l.Arc.Final)
}

// pace returns the hours to a mile over the ground, by the trapezoid rule. It is infinite where the current cannot be stemmed.
func (c Conditions) pace(tracks []mercator.Degrees, speed notation.Knots) float64 {
	var sum, weights float64
	for i, track := range tracks {
		triangle, err := c.triangle(track, speed)
		if err != nil {
			return math.Inf(1)
		}
		weight := 2.0
		if i == 0 || i == len(tracks)-1 {
			weight = 1
		}
		sum += weight / float64(triangle.Ground.Speed)
		weights += weight
	}
	return sum / weights
}

func (p *Plan) inCurrent(leg int) bool {
	return p.Waypoints[leg+1].Conditions().HasCurrent() && p.Legs[leg].Distance > 0
}

// hours returns the time on a leg. It is NaN without a speed, or with one that cannot stem the current.
func (p *Plan) hours(leg int) float64 {
	l := &p.Legs[leg]
	switch {
	case l.Distance == 0:
		return 0
	case p.GroundSpeed(leg) == 0:
		return math.NaN()
	}
	return float64(l.Distance) / float64(p.GroundSpeed(leg))
}

// GroundSpeed returns the mean speed over the ground on a leg, or 0.
func (p *Plan) GroundSpeed(leg int) notation.Knots {
	if p.Speed(leg) == 0 || !p.inCurrent(leg) {
		return p.Speed(leg)
	}
	return notation.Knots(1 / p.Waypoints[leg+1].Conditions().pace(p.tracks(leg), p.Speed(leg)))
}

// speedFor returns the one speed through the water at which some legs, of those between two
// waypoints, take so many hours. Where a fair current is faster even than that, it is the least that keeps the track.
func (p *Plan) speedFor(from, to int, counts func(leg int) bool, hours float64) notation.Knots {
	type stretch struct {
		Conditions
		tracks []mercator.Degrees
		miles  float64
	}
	var stretches []stretch
	var stillMiles, allMiles float64
	var strongest notation.Knots
	for i := from; i < to; i++ {
		if !counts(i) {
			continue
		}
		miles := float64(p.Legs[i].Distance)
		allMiles += miles
		if !p.inCurrent(i) {
			stillMiles += miles
			continue
		}
		c := Conditions{Current: p.Waypoints[i+1].Conditions().Current}
		stretches = append(stretches, stretch{c, p.tracks(i), miles})
		strongest = max(strongest, c.Current.Speed)
	}
	fast := notation.Knots(allMiles/hours) + strongest
	if stretches == nil {
		return fast
	}
	const steerageWay, precision = 0.01, 1e-12 // knots, and a share of the speed
	for slow := notation.Knots(steerageWay); fast-slow > precision*fast; {
		middle := (slow + fast) / 2
		taken := stillMiles / float64(middle)
		for _, s := range stretches {
			taken += s.miles * s.pace(s.tracks, middle)
		}
		if taken > hours {
			slow = middle
		} else {
			fast = middle
		}
	}
	return fast
}

// tooSlow returns the error for a voyage with a leg whose current cannot be stemmed. It names the leg that needs the most speed.
func (p *Plan) tooSlow() error {
	var worst steering.TooStrong
	var failure error
	for i := range p.Legs {
		if p.Speed(i) == 0 || p.GroundSpeed(i) != 0 {
			continue
		}
		end := &p.Waypoints[i+1]
		for _, track := range p.tracks(i) {
			_, err := end.Conditions().triangle(track, p.Speed(i))
			if strong, is := errors.AsType[steering.TooStrong](err); is && (failure == nil || strong.Least > worst.Least) {
				worst = strong
				failure = finding.Of(fmt.Errorf("leg to %s: %w", p.quoted(i+1), err)).At(int(end.Line))
			}
		}
	}
	return failure
}

// HasSpeedInCurrent reports whether [Plan.OverGround] changes a speed.
func (p *Plan) HasSpeedInCurrent() bool {
	for leg := range p.Legs {
		if p.inCurrent(leg) && p.Speed(leg) > 0 {
			return true
		}
	}
	return false
}

// OverGround returns the plan for a format that knows no current: its speeds are those over the ground, so that its times stay.
func (p *Plan) OverGround() *Plan {
	if !p.hasConditions(Conditions.HasCurrent) {
		return p
	}
	over := *p
	over.Waypoints, over.Legs = slices.Clone(p.Waypoints), slices.Clone(p.Legs)
	for i := range over.Legs {
		end := &over.Waypoints[i+1]
		over.Legs[i].speed = p.GroundSpeed(i)
		if end.Speed != 0 && p.inCurrent(i) {
			end.Speed = p.GroundSpeed(i)
		}
		end.SpeedYields = end.SpeedYields && end.Speed == over.Waypoints[i].Speed
		end.SetConditions(Conditions{})
	}
	return &over
}
