package voyage

import (
	"slices"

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
// leg, both halves keep its sailing and its speed.
func (v Voyage) Inserted(i int, w Waypoint) Voyage {
	if i < len(v.Waypoints) && i > 0 {
		w.Sailing, w.Speed = v.Waypoints[i].Sailing, v.Waypoints[i].Speed
	} else if i == 0 && len(v.Waypoints) > 1 {
		w.Speed = v.Waypoints[1].Speed
	}
	v.Waypoints = slices.Concat(v.Waypoints[:i], []Waypoint{w}, v.Waypoints[i:])
	return v.shortWay(i + 1)
}

// Without returns the voyage without a waypoint.
func (v Voyage) Without(i int) Voyage {
	v.Waypoints = slices.Concat(v.Waypoints[:i], v.Waypoints[i+1:])
	return v.shortWay(i)
}

// Swapped returns the voyage with a waypoint and the next in each other's place.
// The legs keep their sailings and speeds.
func (v Voyage) Swapped(i int) Voyage {
	v.Waypoints = slices.Clone(v.Waypoints)
	a, b := &v.Waypoints[i], &v.Waypoints[i+1]
	a.Name, b.Name, a.Position, b.Position, a.Stay, b.Stay = b.Name, a.Name, b.Position, a.Position, b.Stay, a.Stay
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

// Reversed returns the voyage sailed the other way. Each leg keeps its sailing and its speed.
func (v Voyage) Reversed() Voyage {
	old := v.Waypoints
	v.Waypoints = slices.Clone(old)
	slices.Reverse(v.Waypoints)
	for i := range v.Waypoints {
		w := &v.Waypoints[i]
		w.Sailing, w.Speed, w.Turns = Rhumb, 0, 0
		if i == 0 {
			continue
		}
		leg := old[len(old)-i]
		w.Sailing, w.Speed = leg.Sailing, leg.Speed
		w.Turns = TurnsOf(v.Waypoints[i-1].Position, w.Position, -leg.dlonFrom(w.Position))
	}
	return v
}
