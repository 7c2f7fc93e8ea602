package plan

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// leastShown is the least distance, in miles, that does not print as 0.0.
const leastShown = 0.05

// entry is a statement on the whole voyage.
type entry struct{ Label, Text string }

func labelled(label string, texts ...string) (entries []entry) {
	for _, text := range texts {
		if text != "" {
			entries = append(entries, entry{label, text})
		}
	}
	return entries
}

func (s sheet) totals() []entry {
	last := len(s.Legs)
	total := notation.FormatDistance(s.Distance) + " in " + notation.Count(last, "leg")
	if elapsed, known := s.Elapsed(last); known {
		total += ", " + notation.FormatDuration(elapsed)
	}
	entries := append(labelled("Total", total), labelled("Net", s.madeGood())...)
	if !s.Departure.IsZero() {
		entries = append(entries, entry{"Depart", s.dated(0)})
	}
	if s.HasTimes() {
		entries = append(entries, entry{"Arrive", s.dated(last)})
	}
	entries = append(entries, labelled("Via", strings.Join(s.Via(), ", "))...)
	entries = append(entries, labelled("Saving", s.saving())...)
	entries = append(entries, labelled("Area", s.area())...)
	return slices.Concat(entries, labelled("Limits", limits(s.Rider)), s.progress())
}

// dated returns the time at a waypoint with its year, and the local time beside it.
func (s sheet) dated(waypoint int) string {
	eta, known := s.ETA(waypoint)
	if !known {
		return "unknown, as a speed is missing; --speed gives one"
	}
	text := notation.FormatTime(eta.In(s.zone))
	if local := s.local(waypoint, eta); local != "" {
		text += " (" + local + ")"
	}
	return text
}

// saving says what great circles would save. Unless the method is exact they lie on the sphere, and the
// totals differ by the change of method too. The sum is then set out, from figures rounded as they are printed.
func (s sheet) saving() string {
	saving := s.TotalSaving()
	if saving < leastShown || s.IsBySea() { // by sea the great circles have been weighed, and may cross land
		return ""
	}
	text := notation.FormatDistance(saving) + " if the rhumb legs were great circles"
	if s.Solver.Method() == loxodrome.Exact {
		return text
	}
	var shortest loxodrome.Miles
	for i := range s.Legs {
		shortest += orthodrome.Between(orthodrome.EarthOf(s.Solver), s.Legs[i].From, s.Legs[i].To).Distance
	}
	byMethod := tenths(s.Distance) - tenths(saving) - tenths(shortest)
	if max(byMethod, -byMethod) < 3*leastShown { // no more than rounding
		return text
	}
	sign := "−"
	if byMethod < 0 {
		sign, byMethod = "+", -byMethod
	}
	return fmt.Sprintf("%s, both on the sphere. Their total would read %s: %s − %s saved %s %s for the change from this method to the sphere.",
		text, notation.FormatDistance(shortest), notation.FormatMiles(s.Distance), notation.FormatMiles(tenths(saving)), sign, notation.FormatMiles(byMethod))
}

func tenths(miles loxodrome.Miles) loxodrome.Miles {
	return loxodrome.Miles(math.Round(10*float64(miles)) / 10)
}

// remarks returns how the plan was made.
func (s sheet) remarks() (notes []string) {
	onSphere := s.Solver.Method() != loxodrome.Exact && s.Solver.Earth().Flattening() != 0
	if onSphere && s.HasGreatCircle() {
		notes = append(notes, "Great circles lie on the sphere; --method exact gives the ellipsoid's.")
	}
	isInNote := func(remark string) bool { return strings.Contains(s.Note, remark) }
	return append(notes, slices.DeleteFunc(s.Findings().Words(finding.Note), isInNote)...)
}

func (s sheet) warnings() []string { return s.Findings().Words(finding.Warning) }
