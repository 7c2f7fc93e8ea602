package plan

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Progress says where the ship is on a plan, a paragraph for each thought, or returns nil if her position is not given.
func Progress(p *voyage.Plan) (paragraphs []string) {
	for _, e := range newSheet(p, nil).progress() {
		paragraphs = append(paragraphs, strings.TrimSpace(e.Label+" "+e.Text))
	}
	return paragraphs
}

// progress says where the ship is on the plan, if her position is given.
func (s sheet) progress() []entry {
	at := s.Progress
	if at == nil {
		return nil
	}
	next := usertext.Clean(s.Waypoints[at.Leg+1].Label(at.Leg + 1))
	way := "at " + next
	if at.Next.HasCourse() {
		way = notation.FormatCourse(at.Next.Course) + " true, " + notation.FormatDistance(at.Next.Distance) + " to " + next
		if at.Next.Arc != nil {
			way += " by great circle"
		}
	}
	entries := []entry{
		{"Ship", fmt.Sprintf("%s, %s", notation.FormatPosition(at.Position), OffTrack(s.Plan))},
		{"Along", notation.FormatDistance(at.Along) + " from the start, at " + notation.FormatPosition(at.Nearest)},
		{"Next", way + s.timeLeft(at.HoursToNext, at.NextETA)},
	}
	if s.IsSteered(at.Leg) && at.Helm.HasHeading {
		entries = append(entries, entry{"", s.helmWords(at.Leg, at.Helm, at.GroundSpeed)})
	}
	entries = append(entries, entry{"To go", notation.FormatDistance(at.ToGo) + s.timeLeft(at.HoursToGo, at.ETA)})
	if !at.Planned.IsZero() {
		entries = append(entries, entry{"", "These ETAs hold if she is there at " + notation.FormatTime(at.Planned.In(s.zone)) + ", as planned."})
	}
	return entries
}

// OffTrack says on which leg a plan's ship is, and how far off it. Her position must be given.
func OffTrack(p *voyage.Plan) string {
	const onTrack = 0.005 // miles
	at := p.Progress
	off, side := at.Cross, "starboard"
	if off < 0 {
		off, side = -off, "port"
	}
	switch {
	case off < onTrack:
		return fmt.Sprintf("on leg %d", at.Leg+1)
	case at.Along == 0:
		return notation.FormatDistance(off) + " from the start"
	case at.Nearest == p.Legs[len(p.Legs)-1].To && at.Leg == len(p.Legs)-1:
		return notation.FormatDistance(off) + " from the end"
	}
	return fmt.Sprintf("%s to %s of leg %d", notation.FormatDistance(off), side, at.Leg+1)
}

func (s sheet) timeLeft(hours float64, eta time.Time) (text string) {
	if hours > 0 {
		text = ", " + notation.FormatDuration(time.Duration(hours*float64(time.Hour)))
	}
	if !eta.IsZero() {
		text += ", ETA " + notation.FormatTime(eta.In(s.zone))
	}
	return text
}

// area says what a closed voyage encloses, or returns "".
func (s sheet) area() string {
	const leastArea = 1e-6 // square miles; a voyage out and back encloses only rounding
	area, known := s.Area()
	size := math.Abs(float64(area))
	switch {
	case s.IsClosed() && s.HasGreatCircle() && len(s.Legs) > 2:
		return "known only for rhumb legs; --cut makes them of great circles"
	case !known || size < leastArea:
		return ""
	}
	words := []string{notation.FormatMiles(loxodrome.Miles(size)), "NM², sailed round", "counter-clockwise"}
	if area < 0 {
		words[2] = "clockwise"
	}
	return strings.Join(words, " ")
}
