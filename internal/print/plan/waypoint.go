package plan

import (
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

const (
	clockLayout = "02 Jan 15:04"
	zonedLayout = clockLayout + " MST"
)

// waypoint is what a plan says of a waypoint. What is unknown is empty.
type waypoint struct {
	Number                         int
	Name, Position, Run, ToGo, ETA string
	LocalETA                       string   // where the place's clocks differ from the plan's
	ClockChange                    string   // since the waypoint before
	Times                          []string // a time to be met, a stay, a departure
	Limits                         string
	Notes                          []string
}

func (s sheet) waypoint(i int) waypoint {
	w := &s.Waypoints[i]
	words := waypoint{
		Number: i + 1, Name: w.Name, Position: notation.FormatPosition(w.Position),
		Run: notation.FormatMiles(s.Run(i)), ToGo: notation.FormatMiles(s.Distance - s.Run(i)),
		Times: s.times(i), Limits: limits(w.Details().Rider), Notes: paragraphs(w.Details().Note),
	}
	eta, known := s.ETA(i)
	if !known {
		return words
	}
	eta = s.shown(eta)
	words.ETA, words.LocalETA = eta.Format(clockLayout), s.local(i, eta)
	if previous, known := s.ETA(max(i-1, 0)); known && offset(s.shown(previous)) != offset(eta) {
		words.ClockChange = "the clocks change: times from here are " + eta.Format("MST (UTC-07:00)")
	}
	return words
}

// shown returns a time in the sheet's zone, to the minute.
func (s sheet) shown(t time.Time) time.Time { return t.In(s.zone).Round(time.Minute) }

func offset(t time.Time) int {
	_, seconds := t.Zone()
	return seconds
}

// local returns a time by a waypoint's own clocks, or "" if they show the same as the plan's.
func (s sheet) local(waypoint int, t time.Time) string {
	zone := s.Waypoints[waypoint].Details().Zone
	if zone == nil || offset(t.In(zone)) == offset(s.shown(t)) {
		return ""
	}
	return s.shown(t).In(zone).Format(zonedLayout)
}

// inBothZones returns a time in the plan's zone, and in a waypoint's if that is another.
func (s sheet) inBothZones(waypoint int, t time.Time) string {
	text := s.shown(t).Format(zonedLayout)
	if local := s.local(waypoint, t); local != "" {
		text += " (" + local + ")"
	}
	return text
}

// times returns the time that is to be met at a waypoint, and how long the ship lies there.
func (s sheet) times(i int) (lines []string) {
	fixed := s.Waypoints[i].Details()
	if i > 0 && !fixed.ETA.IsZero() && !s.Recorded {
		lines = append(lines, "due "+s.inBothZones(i, fixed.ETA))
	}
	if i == 0 || i == len(s.Legs) {
		return lines
	}
	wait := s.Wait(i)
	etd, known := s.ETD(i)
	if wait > 0 {
		lines = append(lines, "stay "+notation.FormatDuration(wait))
	}
	switch {
	case !known || wait <= 0 && fixed.ETD.IsZero():
	case fixed.ETD.IsZero():
		lines = append(lines, "departs "+s.inBothZones(i, etd))
	case s.shown(etd).Equal(s.shown(fixed.ETD)):
		lines = append(lines, "departs "+s.inBothZones(i, etd)+", as fixed")
	default:
		lines = append(lines, "departs "+s.inBothZones(i, etd)+", though fixed for "+s.shown(fixed.ETD).Format(zonedLayout))
	}
	return lines
}
