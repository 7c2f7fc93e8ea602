package voyage

import (
	"errors"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file gives a log another speed. What was steered stays, so its positions are reckoned anew.

// restsOnSpeed reports whether a waypoint is reckoned to another position at another speed.
func restsOnSpeed(w Waypoint) bool {
	return w.By != nil && (w.By.Timed || w.Conditions().HasCurrent())
}

// reckonsAnew reports whether the options' speed is that of a log. The way back is a plan, and no log.
func (o Options) reckonsAnew(v Voyage) bool {
	return o.Speed != 0 && !o.Reverse && slices.ContainsFunc(v.Waypoints, restsOnSpeed)
}

// sped returns the voyage from which a log is reckoned, and says what the options' speed replaces.
func (o Options) sped(v Voyage) (Voyage, finding.List) {
	hasOwn := slices.ContainsFunc(v.Waypoints, o.overrulesSpeed)
	switch {
	case o.reckonsAnew(v) && hasOwn:
		return v.withSpeedUnderWay(o.Speed), finding.List{finding.Warnf(finding.Schedule,
			"--speed replaces the logged speeds: the positions are reckoned anew from the courses steered, at %g kn", o.Speed)}
	case o.reckonsAnew(v):
		return v.withSpeedUnderWay(o.Speed), nil
	case hasOwn && v.ConditionNames() != nil:
		return v.withLogSpeed(o.Speed), finding.List{finding.Notef(finding.Schedule,
			"--speed replaces the voyage's own speeds. Its positions stay, and the headings follow from them.")}
	}
	return v.withLogSpeed(o.Speed), nil
}

// overrulesSpeed reports whether the options have another speed than a waypoint, whose own may lie in a distance with its hours.
func (o Options) overrulesSpeed(w Waypoint) bool {
	own := w.Speed
	if own == 0 && w.By != nil && w.By.Hours > 0 {
		own = notation.Knots(float64(w.By.Problem.Distance) / w.By.Hours)
	}
	return o.Speed != 0 && own != 0 && own != o.Speed
}

// withSpeedUnderWay returns the voyage with one speed on all legs, except where the ship is logged as stopped.
func (v Voyage) withSpeedUnderWay(speed notation.Knots) Voyage {
	v.Waypoints = slices.Clone(v.Waypoints)
	for i := range v.Waypoints {
		w := &v.Waypoints[i]
		if mayLieStopped := w.Speed == 0 && w.By != nil && w.By.Timed; !mayLieStopped {
			w.Speed, w.SpeedYields = speed, false
		}
	}
	return v
}

// withLogSpeed returns a voyage whose log has a speed to begin with, if it has none of its own.
func (v Voyage) withLogSpeed(speed notation.Knots) Voyage {
	isReckoned := func(w Waypoint) bool { return w.By != nil }
	if speed == 0 || !slices.ContainsFunc(v.Waypoints, isReckoned) || v.Waypoints[0].Speed != 0 {
		return v
	}
	return v.Changed(0, func(start *Waypoint) { start.Speed = speed })
}

var errArrivalOfLog = errors.New("--arrive would change the speed from which the log's positions are reckoned: " +
	"--speed reckons them anew, and a waypoint with a position takes a time to be met under due")

// checkArrival refuses an arrival that would be met by another speed on the legs of a log.
func (o Options) checkArrival(v Voyage) error {
	if o.Arrive.IsZero() || o.Speed != 0 || o.Reverse || len(v.Waypoints) < 2 {
		return nil
	}
	first := len(v.Waypoints) - 1 // the end of the first leg since a fixed time
	for first > 1 && !v.Waypoints[first-1].hasFixedTime() {
		first--
	}
	findsDeparture := first == 1 && o.Depart.IsZero() && v.Departure.IsZero()
	if !findsDeparture && slices.ContainsFunc(v.Waypoints[first:], restsOnSpeed) {
		return errArrivalOfLog
	}
	return nil
}
