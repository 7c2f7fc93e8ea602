package voyage

import (
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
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

// WithSpeed returns the voyage with a speed typed for the leg to a waypoint, or with none
// for 0. The legs after it that carried the old speed on follow.
func (v Voyage) WithSpeed(i int, speed notation.Knots) Voyage {
	old := v.Waypoints[i].Speed
	v = v.Changed(i, func(w *Waypoint) { w.Speed, w.SpeedYields = speed, false })
	for next := i + 1; next < len(v.Waypoints); next++ {
		w := &v.Waypoints[next]
		if !w.SpeedYields || w.Speed != old {
			break
		}
		w.Speed = 0
	}
	return v
}

// InZone returns the voyage with the same times, told in another zone.
func (v Voyage) InZone(zone *time.Location) Voyage {
	if !v.Departure.IsZero() {
		v.Departure = v.Departure.In(zone)
	}
	return v.withTimes(func(t time.Time) time.Time { return t.In(zone) })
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
		w.SetPassage("")
		w.forgetHeading()
	case i == 0 && len(v.Waypoints) > 1:
		w.Speed = v.Waypoints[1].Speed // the new first leg takes its speed from the start
	}
	if i == 0 && v.Recorded && len(v.Waypoints) > 0 { // the departure was recorded at the old start
		departure := v.Departure
		v = v.Changed(0, func(start *Waypoint) { start.Edit(func(d *Details) { d.ETA = departure }) })
		v.Departure = time.Time{}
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
	if i == 0 && len(v.Waypoints) > 0 {
		v.startAnew()
	}
	return v.shortWay(i)
}

// startAnew makes a start of a first waypoint that lay on the way. Its fixed time becomes the departure.
func (v *Voyage) startAnew() {
	start := &v.Waypoints[0]
	switch d := start.Details(); {
	case !d.ETD.IsZero():
		v.Departure, v.DepartureFound = d.ETD, false
	case !d.ETA.IsZero():
		v.Departure, v.DepartureFound = d.ETA.Add(start.Stay), false
	}
	start.Edit(func(d *Details) {
		d.ETA, d.ETD = time.Time{}, time.Time{}
		d.LegNote, d.LegRider, d.conditions = "", nil, nil
	})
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

// NewOnSchedule returns what an edit has done to the fixed times: the schedule's
// findings that the plan before it, which may be nil, did not have. Warnings come first.
func (p *Plan) NewOnSchedule(before *Plan) finding.List {
	findings := slices.Concat(p.idleTimes(), p.scheduleFindings())
	if before != nil {
		known := slices.Concat(before.idleTimes(), before.scheduleFindings())
		findings = slices.DeleteFunc(findings, func(f finding.Finding) bool {
			return slices.ContainsFunc(known, func(old finding.Finding) bool { return old.Error() == f.Error() })
		})
	}
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return int(b.Severity) - int(a.Severity) })
	return findings
}

// idleTimes names the fixed times at the voyage's ends, which the schedule passes over.
func (p *Plan) idleTimes() (findings finding.List) {
	if p.Waypoints[0].hasFixedTime() {
		findings.Add(finding.Warnf(finding.Schedule, "the time fixed at %s does not count while it is the start", p.quoted(0)))
	}
	if last := len(p.Legs); !p.Waypoints[last].Details().ETD.IsZero() {
		findings.Add(finding.Warnf(finding.Schedule, "the departure from %s does not count while it is the end", p.quoted(last)))
	}
	return findings
}

// shortWay makes the legs to the given waypoints go the short way, with no passage and no deviation, as their ends are new.
func (v Voyage) shortWay(indices ...int) Voyage {
	for _, i := range indices {
		if i < len(v.Waypoints) {
			v.Waypoints[i].Turns = 0
			v.Waypoints[i].SetPassage("")
			v.Waypoints[i].forgetHeading()
		}
	}
	return v
}
