package plan

import (
	"bufio"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

// The marks by which a printed plan is read back. Each paragraph of a note begins
// with its mark, and its further lines are indented by as much.
const (
	Heading      = "Passage plan: "
	LegIndent    = waypointIndent + "  " // of the lines below a leg's figures
	GreatCircle  = "great circle"
	LongWay      = "the long way: Δλ "
	VoyageNote   = "About    "
	WaypointNote = waypointIndent + "note: "
	LegNote      = LegIndent + "note: "
)

const (
	waypointIndent = "       " // of the lines below a waypoint
	labelWidth     = 24        // the room for a waypoint's number and name
)

type textPrinter struct {
	out *bufio.Writer // keeps its first error for Flush
}

// WriteText writes plans with a line for each waypoint, and between them a line for
// each leg. Times are shown in a zone or, if that is nil, in the departure's.
func WriteText(w io.Writer, plans []*voyage.Plan, zone *time.Location) error {
	printer := textPrinter{bufio.NewWriter(w)}
	for n, p := range plans {
		if n > 0 {
			printer.line("\n")
		}
		printer.print(newSheet(p, zone))
	}
	printer.line(coast.Notice)
	return printer.out.Flush()
}

func (p textPrinter) line(text string) { _, _ = p.out.WriteString(strings.TrimRight(text, " ") + "\n") }

// hang writes each text that is not empty after the lead.
func (p textPrinter) hang(lead string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			_, _ = p.out.WriteString(layout.Join(layout.Hang(lead, text, layout.Page)))
		}
	}
}

func (p textPrinter) print(s sheet) {
	p.hang(Heading, s.Title())
	p.hang("", s.basis()...)
	p.line("")
	titles := waypoint{Name: "Waypoint", Position: "Position", Run: "Run NM", ToGo: "To go NM"}
	if s.HasTimes() {
		titles.ETA = "ETA"
	}
	p.columns("#", titles)
	p.line(strings.Repeat("─", layout.Page))
	for i := range s.Waypoints {
		p.waypoint(s.waypoint(i))
		if i < len(s.Legs) {
			p.leg(s.leg(i))
		}
	}
	p.line(strings.Repeat("─", layout.Page))
	for _, e := range s.totals() {
		p.entry(e)
	}
	p.hang(VoyageNote, paragraphs(s.Note)...)
	for _, e := range slices.Concat(labelled("Note", s.remarks()...), labelled("Warning", s.warnings()...)) {
		p.entry(e)
	}
	p.line("")
}

func (p textPrinter) entry(e entry) { p.hang(layout.Left(e.Label, len(VoyageNote)), e.Text) }

func (p textPrinter) columns(number string, w waypoint) {
	number = layout.Right(number, 3) + "  "
	room := labelWidth - len(number)
	if layout.Width(w.Name) > room {
		p.hang(number, w.Name)
		number = strings.Repeat(" ", len(number))
		w.Name = ""
	}
	p.line(number + layout.Left(w.Name, room) + "  " + layout.Left(w.Position, 20) + layout.Right(w.Run, 10) + layout.Right(w.ToGo, 10) + "  " + w.ETA)
}

func (p textPrinter) waypoint(w waypoint) {
	p.hang(waypointIndent, w.ClockChange)
	p.columns(strconv.Itoa(w.Number), w)
	if w.LocalETA != "" {
		p.line(waypointIndent + layout.Right("local time "+w.LocalETA, layout.Page-len(waypointIndent)))
	}
	for _, text := range w.Times {
		label, rest, _ := strings.Cut(text, " ")
		p.hang(waypointIndent+label+" ", rest)
	}
	p.hang(waypointIndent+"limits: ", w.Limits)
	p.hang(WaypointNote, w.Notes...)
}

func (p textPrinter) leg(l leg) {
	p.line(waypointIndent + "↓ " + layout.Left(l.Course, 9) + layout.Left(l.Magnetic, 9) + layout.Left(l.Variation, 12) +
		layout.Right(l.Distance, 12) + layout.Right(l.Speed, 9) + layout.Right(l.Time, 14))
	p.hang(LegIndent, l.Helm, l.Allowances, l.Track)
	p.hang(LegIndent+"limits: ", l.Limits)
	p.hang(LegNote, l.Notes...)
}
