package voyage

import (
	"cmp"
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file tells what the schedule has found.

// Speed returns the speed through the water on a leg, or 0.
func (p *Plan) Speed(leg int) notation.Knots { return p.Legs[leg].speed }

// SpeedIsFound reports whether a leg's speed follows from a time to be met, and so is not the voyage's own.
func (p *Plan) SpeedIsFound(leg int) bool { return p.Legs[leg].found }

// Time returns the time on a leg, if it has a speed.
func (p *Plan) Time(leg int) (time.Duration, bool) {
	hours := p.hours(leg)
	return duration(hours), p.Speed(leg) != 0 && hours <= maxHours
}

// Elapsed returns the time from the departure to a waypoint, if that is known.
func (p *Plan) Elapsed(waypoint int) (time.Duration, bool) {
	if waypoint == 0 {
		return 0, true
	}
	hours := p.Legs[waypoint-1].arrives - p.Legs[0].leaves
	isSailed := p.Run(waypoint) > 0 || p.Speed(waypoint-1) != 0 || p.HasTimes()
	return duration(hours), !math.IsNaN(hours) && isSailed
}

// HasTimes reports whether the plan has any time of day: a departure, or a fixed time on the way.
func (p *Plan) HasTimes() bool { return !p.origin.IsZero() }

// Zone returns the zone of the departure, or else of the first fixed time. The plan's times are in it.
func (p *Plan) Zone() *time.Location { return cmp.Or(p.Departure, p.origin).Location() }

func (p *Plan) timeOf(hours float64) (time.Time, bool) {
	if math.IsNaN(hours) || !p.HasTimes() {
		return time.Time{}, false
	}
	return p.origin.Add(duration(hours)), true
}

// ETA returns the time of arrival at a waypoint, if it is known. At the first it is the departure.
func (p *Plan) ETA(waypoint int) (time.Time, bool) {
	if waypoint == 0 {
		return p.ETD(0)
	}
	return p.timeOf(p.Legs[waypoint-1].arrives)
}

// ETD returns when the ship leaves a waypoint, if that is known. She does not leave the last.
func (p *Plan) ETD(waypoint int) (time.Time, bool) {
	if waypoint == len(p.Legs) {
		return time.Time{}, false
	}
	return p.timeOf(p.Legs[waypoint].leaves)
}

// Wait returns how long the ship lies at a waypoint: its stay, or until its departure if that is later.
func (p *Plan) Wait(waypoint int) time.Duration {
	w := &p.Waypoints[waypoint]
	if waypoint == 0 || waypoint == len(p.Legs) || w.Details().ETD.IsZero() || math.IsNaN(p.Legs[waypoint-1].arrives) {
		return w.Stay
	}
	return duration(p.Legs[waypoint].leaves - p.Legs[waypoint-1].arrives).Round(time.Second)
}
