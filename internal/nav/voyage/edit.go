package voyage

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file has the edits of a voyage whose waypoints have their positions. Each
// returns a new voyage and leaves the old one as it is, so that it can be undone.

// Changed returns the voyage with one waypoint changed.
func (v Voyage) Changed(i int, change func(*Waypoint)) Voyage {
	v.Waypoints = slices.Clone(v.Waypoints)
	change(&v.Waypoints[i])
	return v
}

// WithoutSpeeds returns the voyage with no speed on any leg.
func (v Voyage) WithoutSpeeds() Voyage {
	v.Waypoints = slices.Clone(v.Waypoints)
	for i := range v.Waypoints {
		v.Waypoints[i].Speed = 0
	}
	return v
}

// Moved returns the voyage with a waypoint at another position.
func (v Voyage) Moved(i int, to mercator.Position) Voyage {
	if v.Waypoints[i].Position == to {
		return v
	}
	return v.Changed(i, func(w *Waypoint) { w.Position = to }).shortWay(i, i+1)
}

// Inserted returns the voyage with a new waypoint at an index. If that divides a
// leg, both halves keep all that it has.
func (v Voyage) Inserted(i int, w Waypoint) Voyage {
	switch {
	case i > 0 && i < len(v.Waypoints):
		w.takeLeg(v.Waypoints[i])
	case i == 0 && len(v.Waypoints) > 1:
		w.Speed = v.Waypoints[1].Speed // the new first leg takes its speed from the start
	}
	v.Waypoints = slices.Concat(v.Waypoints[:i], []Waypoint{w}, v.Waypoints[i:])
	return v.shortWay(i + 1)
}

// Appended returns the voyage with more waypoints at its end.
func (v Voyage) Appended(more ...Waypoint) Voyage {
	v.Waypoints = slices.Concat(v.Waypoints, more)
	return v
}

// EndsAt reports whether the last waypoint lies at a position, as far as the two are shown.
func (v Voyage) EndsAt(at mercator.Position) bool {
	if len(v.Waypoints) == 0 {
		return false
	}
	last := v.Waypoints[len(v.Waypoints)-1]
	return notation.FormatPosition(last.Position) == notation.FormatPosition(at)
}

// WithLeg returns the voyage with a solved leg at its end, whose ends have the given
// names. The leg's start is added too, unless the voyage ends there.
func (v Voyage) WithLeg(leg loxodrome.Leg, from, to string) (Voyage, error) {
	arrival, err := Arrival(to, leg)
	if err != nil {
		return v, err
	}
	if v.EndsAt(leg.From) {
		return v.Appended(arrival), nil
	}
	return v.Appended(Waypoint{Name: from, Position: leg.From}, arrival), nil
}

// WithOtherSailing returns the voyage with the leg to a waypoint turned from a rhumb
// line into a great circle, or back.
func (v Voyage) WithOtherSailing(i int) Voyage {
	other := GreatCircle
	if v.Waypoints[i].Sailing == GreatCircle {
		other = Rhumb
	}
	return v.Changed(i, func(w *Waypoint) { w.Sailing = other })
}

// Without returns the voyage without a waypoint. The leg that closes the gap has the
// sailing and the speed of the later of the two that it replaces.
func (v Voyage) Without(i int) Voyage {
	v.Waypoints = slices.Concat(v.Waypoints[:i], v.Waypoints[i+1:])
	return v.shortWay(i)
}

// Swapped returns the voyage with a waypoint and the next in each other's place.
// The legs keep their sailings and speeds.
func (v Voyage) Swapped(i int) Voyage {
	v.Waypoints = slices.Clone(v.Waypoints)
	a, b := &v.Waypoints[i], &v.Waypoints[i+1]
	first, second := *a, *b
	*a, *b = second, first
	a.takeLeg(first)
	b.takeLeg(second)
	return v.shortWay(i, i+1, i+2)
}

// shortWay makes the legs to the given waypoints go the short way, as their ends are new.
func (v Voyage) shortWay(indices ...int) Voyage {
	for _, i := range indices {
		if i < len(v.Waypoints) {
			v.Waypoints[i].Turns = 0
		}
	}
	return v
}
