package tui

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file names what an edit takes away, so that none does so in silence.

// goesWith names what is lost with a waypoint, beyond its name and place. The leg that
// arrives there goes with it, and with the start the leg that leaves.
func goesWith(waypoints []voyage.Waypoint, i int) (gone []string) {
	own := waypoints[i].Details()
	leg, conditions := own, waypoints[i].Conditions()
	if i == 0 && len(waypoints) > 1 {
		leg, conditions = waypoints[1].Details(), waypoints[1].Conditions()
	}
	for _, part := range []struct {
		name string
		has  bool
	}{
		{"its note", own.Note != ""},
		{"its leg's note", leg.LegNote != ""},
		{"its leg's current", conditions.HasCurrent()},
		{"its leg's leeway", conditions.HasLeeway()},
		{"its leg's compass corrections", conditions.Deviation.Given || conditions.Variation.Given},
		{"its stay", waypoints[i].Stay != 0},
		{"its time of arrival", !own.ETA.IsZero()},
		{"its time of departure", !own.ETD.IsZero()},
		{"its zone", own.Zone != nil},
	} {
		if part.has {
			gone = append(gone, part.name)
		}
	}
	const maxNamed = 4
	facts := factsOf(leg.LegRider, own.Rider)
	named := slices.Concat(voyage.SafetyOf(leg.LegRider), voyage.SafetyOf(own.Rider))
	named = named[:min(len(named), maxNamed)]
	for _, f := range named {
		gone = append(gone, f.String())
	}
	if others := len(facts) - len(named); others > 0 {
		gone = append(gone, notation.Count(others, "detail")+" from its file")
	}
	return gone
}

// staysBehind names what the legs have whose ends change when a waypoint and the next change places.
func staysBehind(waypoints []voyage.Waypoint, i int) (left []string) {
	var notes, limits bool
	for end := max(i, 1); end < min(i+3, len(waypoints)); end++ {
		d := waypoints[end].Details()
		notes = notes || d.LegNote != ""
		limits = limits || len(voyage.SafetyOf(d.LegRider)) > 0
	}
	if notes {
		left = append(left, "notes")
	}
	if limits {
		left = append(left, "limits")
	}
	return left
}

// lostBetween says what planning anew has taken from a voyage.
func lostBetween(before, after *voyage.Plan) (losses finding.List) {
	if before.Recorded && !after.Recorded {
		losses.Add(finding.Warnf(finding.Loss, "the track's recorded times are given up"))
	}
	if fewer := countDetailed(before) - countDetailed(after); fewer > 0 && len(after.Waypoints) < len(before.Waypoints) {
		losses.Add(finding.Warnf(finding.Loss, "the recorded times or the file's details of %s go too", notation.Count(fewer, "waypoint")))
	}
	return losses
}

func countDetailed(p *voyage.Plan) (count int) {
	for i := range p.Waypoints {
		if d := p.Waypoints[i].Details(); d.Rider != nil || d.LegRider != nil || !d.ETA.IsZero() {
			count++
		}
	}
	return count
}
