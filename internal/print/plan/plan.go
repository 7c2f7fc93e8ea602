// Package plan lays out the passage plan for the bridge.
package plan

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The marks by which a printed plan is read back.
const (
	Heading   = "Passage plan: "
	LegIndent = "       "
)

// labelWidth is the room for a waypoint's number and name.
const labelWidth = 24

// minSaving is the least saving, in miles, that does not print as 0.0.
const minSaving = 0.05

type planPrinter struct {
	*voyage.Plan
	out  *bufio.Writer // keeps its first error for Flush
	zone *time.Location
}

// WriteText writes plans with a line for each waypoint, and between them a line for
// each leg. Times are shown in a zone or, if that is nil, in the departure's.
func WriteText(w io.Writer, plans []*voyage.Plan, zone *time.Location) error {
	printer := planPrinter{out: bufio.NewWriter(w)}
	for n, p := range plans {
		if n > 0 {
			printer.line("\n")
		}
		printer.Plan = p
		printer.zone = cmp.Or(zone, p.Departure.Location())
		printer.print()
	}
	printer.line(coast.Notice)
	return printer.out.Flush()
}

func (p planPrinter) line(text string) { _, _ = p.out.WriteString(strings.TrimRight(text, " ") + "\n") }

func (p planPrinter) hang(lead, text string) {
	_, _ = p.out.WriteString(layout.Join(layout.Hang(lead, text, layout.Page)))
}

func (p planPrinter) print() {
	p.hang(Heading, p.Title())
	basis := model.Title(p.Solver)
	day := "today"
	etaTitle := ""
	if !p.Departure.IsZero() {
		basis += " · times in " + p.zoneName()
		day = "the day it is sailed"
		etaTitle = "ETA"
	}
	p.hang("", basis)
	p.hang("", "Variation by "+magnetic.Model+" at the start of each leg, for "+day)
	p.line("")
	p.waypointLine("#", "Waypoint", "Position", "Run NM", "To go NM", etaTitle)
	p.line(strings.Repeat("─", layout.Page))
	for i := range p.Waypoints {
		p.waypoint(i)
		if i < len(p.Legs) {
			p.leg(i)
		}
	}
	p.line(strings.Repeat("─", layout.Page))
	p.totals()
}

// zoneName names the zone of the times, with its offset at the departure unless the name shows that.
func (p planPrinter) zoneName() string {
	departure := p.Departure.In(p.zone)
	abbreviation, offset := departure.Zone()
	name := p.zone.String()
	showsOffset := name == abbreviation && (offset == 0 || strings.HasPrefix(name, "UTC"))
	switch {
	case name == "Local":
		return fmt.Sprintf("local time (%s)", abbreviation)
	case showsOffset:
		return name
	}
	return fmt.Sprintf("%s (UTC%s)", name, departure.Format("-07:00"))
}

func (p planPrinter) waypointLine(number, name, position, run, toGo, eta string) {
	number = layout.Right(number, 3) + "  "
	room := labelWidth - len(number)
	if layout.Width(name) > room {
		p.hang(number, name)
		number = strings.Repeat(" ", len(number))
		name = ""
	}
	p.line(number + layout.Left(name, room) + "  " + layout.Left(position, 20) + layout.Right(run, 10) + layout.Right(toGo, 10) + "  " + eta)
}

func (p planPrinter) waypoint(i int) {
	w := &p.Waypoints[i]
	clock := ""
	if eta, known := p.ETA(i); known {
		eta = eta.In(p.zone).Round(time.Minute)
		clock = eta.Format("02 Jan 15:04")
		previous, _ := p.ETA(max(i-1, 0)) // known, since a later one is
		if previous.In(p.zone).Format("-0700") != eta.Format("-0700") {
			p.line(LegIndent + "the clocks change: times from here are " + eta.Format("MST (UTC-07:00)"))
		}
	}
	p.waypointLine(fmt.Sprint(i+1), w.Name, notation.FormatPosition(w.Position),
		notation.FormatMiles(p.Run(i)), notation.FormatMiles(p.Distance-p.Run(i)), clock)
	if w.Stay > 0 && i > 0 && i < len(p.Legs) {
		p.line(LegIndent + "stay " + notation.FormatDuration(w.Stay))
	}
}

func (p planPrinter) leg(i int) {
	leg := &p.Legs[i]
	course := "—"
	var compass, speed string
	if leg.HasCourse() {
		course = notation.FormatCourse(leg.Course) + "T"
	}
	if c, steers := p.Compass(i); steers {
		compass = notation.FormatCourse(c.Course) + "M  var " + notation.FormatVariation(c.Variation)
	}
	if spent, timed := p.Time(i); timed {
		speed = layout.Right(notation.Fixed(p.Speed(i), 1), 6) + " kn" + layout.Right(notation.FormatDuration(spent), 14)
	}
	p.line(LegIndent + "↓ " + layout.Left(course, 9) + layout.Left(compass, 21) + layout.Right(notation.FormatDistance(leg.Distance), 12) + speed)
	if leg.Arc != nil && leg.HasCourse() {
		p.line(LegIndent + "  great circle, ends on " + notation.FormatCourse(leg.Arc.Final) + "; vertex " + leg.Vertex())
	} else if p.Waypoints[i+1].Turns != 0 {
		p.line(LegIndent + "  the long way: Δλ " + notation.FormatDLon(leg.DLon))
	}
}

func (p planPrinter) totals() {
	total := notation.FormatDistance(p.Distance) + " in " + notation.Count(len(p.Legs), "leg")
	if elapsed, known := p.Elapsed(len(p.Legs)); known {
		total += ", " + notation.FormatDuration(elapsed)
	}
	p.hang("Total    ", total)
	if !p.Departure.IsZero() {
		p.hang("Depart   ", notation.FormatTime(p.Departure.In(p.zone)))
	}
	if eta, known := p.ETA(len(p.Legs)); known {
		p.hang("Arrive   ", notation.FormatTime(eta.In(p.zone)))
	} else if !p.Departure.IsZero() {
		p.hang("Arrive   ", "unknown, as a speed is missing; --speed gives one")
	}
	onSphere := p.Solver.Method() != loxodrome.Exact && p.Solver.Earth().Flattening() != 0
	if saving := p.TotalSaving(); saving >= minSaving {
		text := notation.FormatDistance(saving) + " if the rhumb legs were great circles"
		if onSphere {
			text += ", both on the sphere"
		}
		p.hang("Saving   ", text)
	}
	if onSphere && p.HasGreatCircle() {
		p.hang("Note     ", "Great circles lie on the sphere; --method exact gives the ellipsoid's.")
	}
	for _, remark := range p.Findings().Words(finding.Note) {
		p.hang("Note     ", remark)
	}
	for _, warning := range p.Findings().Words(finding.Warning) {
		p.hang("Warning  ", warning)
	}
	p.line("")
}
