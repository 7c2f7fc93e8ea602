// Package plan lays out the passage plan for the bridge, as text and as a page to print.
// A sheet puts a plan into words once, and both forms only arrange those.
package plan

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// sheet is a plan with the zone in which its times are shown.
type sheet struct {
	*voyage.Plan
	zone *time.Location
}

// newSheet shows times in a zone or, if that is nil, in the plan's own.
func newSheet(p *voyage.Plan, zone *time.Location) sheet { return sheet{p, cmp.Or(zone, p.Zone())} }

// basis returns two lines on what the figures rest on.
func (s sheet) basis() []string {
	basis, day := model.Title(s.Solver), "today"
	if s.HasTimes() {
		basis += " · times in " + s.zoneName()
		day = "the day it is sailed"
	}
	if s.HasGivenVariation() {
		return []string{basis, "Variation as given, or else by " + magnetic.Model + " for " + day}
	}
	return []string{basis, "Variation by " + magnetic.Model + " at the start of each leg, for " + day}
}

// zoneName names the zone of the times, with its first offset unless the name shows that.
func (s sheet) zoneName() string {
	first := s.firstTime().In(s.zone)
	abbreviation, offset := first.Zone()
	name := s.zone.String()
	showsOffset := name == abbreviation && (offset == 0 || strings.HasPrefix(name, "UTC"))
	switch {
	case name == "Local":
		return fmt.Sprintf("local time (%s)", abbreviation)
	case name == "":
		return "UTC" + first.Format("-07:00")
	case showsOffset:
		return name
	}
	return fmt.Sprintf("%s (UTC%s)", name, first.Format("-07:00"))
}

// firstTime returns the departure, or else the first time that is known.
func (s sheet) firstTime() time.Time {
	for i := range s.Waypoints {
		if eta, known := s.ETA(i); known {
			return eta
		}
		if etd, known := s.ETD(i); known {
			return etd
		}
	}
	return s.Departure
}

// paragraphs returns the lines of a user's note that are not empty.
func paragraphs(note string) (lines []string) {
	for line := range strings.Lines(usertext.CleanLines(note)) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

// limits lists the facts of a rider on which safety rests, or returns "".
func limits(r voyage.Rider) string {
	var facts []string
	for _, f := range voyage.SafetyOf(r) {
		facts = append(facts, usertext.Clean(f.String()))
	}
	return strings.Join(facts, ", ")
}
