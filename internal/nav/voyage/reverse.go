package voyage

import (
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// reversed returns the plan sailed the other way. What belongs to a leg goes with it, and so
// does the speed at which it was sailed. Fixed times cannot: a wait for one becomes a stay.
func (p *Plan) reversed(o Options) (*Plan, error) {
	v, last := p.Voyage, len(p.Legs)
	v.Waypoints = slices.Clone(p.Waypoints)
	slices.Reverse(v.Waypoints)
	v.Rider, v.Recorded = reversedRider(v.Rider), false
	hadTimes := false
	for i := range v.Waypoints {
		w, old := &v.Waypoints[i], last-i
		var leg Waypoint // no leg arrives at the start
		if w.Stay, w.Turns = p.Wait(old), 0; i > 0 {
			// The leg leaves the waypoint at which it arrived before, and which describes it.
			leg = p.Waypoints[old+1]
			leg.Speed = p.Speed(old)
			w.Turns = TurnsOf(leg.Position, w.Position, -leg.dlonFrom(w.Position))
		}
		hadTimes = hadTimes || w.hasFixedTime()
		w.takeLeg(leg)
		w.forgetHeading()
		if o.Leeway == nil { // the same wind is now on her other side
			c := w.Conditions()
			c.Leeway.Side = -c.Leeway.Side
			w.SetConditions(c)
		}
		if w.details != nil {
			w.Edit(func(d *Details) {
				d.ETA, d.ETD = time.Time{}, time.Time{}
				d.Rider, d.LegRider = reversedRider(d.Rider), reversedRider(d.LegRider)
			})
		}
	}
	if v.DepartureFound {
		v.Departure, v.DepartureFound = time.Time{}, false
	}
	reversed, err := solveTrack(o.retimed(v), p.Solver)
	if err != nil {
		return nil, err
	}
	reversed.Remarks = slices.Concat(p.Remarks, p.deviationLost())
	if hadTimes {
		reversed.Remarks.Add(finding.Warnf(finding.Schedule, "the fixed times on the way do not hold for the way back, and are left out; speeds and waits are kept"))
	}
	if slices.ContainsFunc(v.Waypoints, func(w Waypoint) bool { return namesASide().MatchString(w.Notes()) }) {
		reversed.Remarks.Add(finding.Warnf(finding.Track, "some notes speak of port or starboard, and were written for the other way"))
	}
	return reversed, nil
}

var namesASide = lazy.Regexp(`(?i)\b(to port|port[- ]?(side|hand)|starboard|stbd|backbord|steuerbord)\b`)
