package routefile

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/plan"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// printedNote gathers the lines of one note of a printed plan.
type printedNote struct {
	mark    string // with which each of its paragraphs begins
	pieces  []string
	inAWord bool // the last line is full and has no space, so a word was broken
}

// startNote returns the note that begins on a line, or nil.
func startNote(line string) *printedNote {
	for _, mark := range [...]string{plan.VoyageNote, plan.WaypointNote, plan.LegNote} {
		if strings.HasPrefix(line, mark) {
			note := &printedNote{mark: mark}
			note.take(line)
			return note
		}
	}
	return nil
}

// take adds a line, and reports whether it belongs to the note.
func (n *printedNote) take(line string) bool {
	joint := "\n"
	if !strings.HasPrefix(line, n.mark) {
		if !strings.HasPrefix(line, strings.Repeat(" ", len(n.mark))) {
			return false
		}
		joint = " "
		if n.inAWord {
			joint = ""
		}
	}
	text := line[len(n.mark):]
	n.pieces = append(n.pieces, joint, text)
	n.inAWord = layout.Width(line) >= layout.Page-1 && !strings.Contains(text, " ")
	return true
}

// attach gives the note to the voyage, to its last waypoint, or to the leg that arrives at the next.
func (n *printedNote) attach(v *voyage.Voyage, next *voyage.Waypoint) {
	text := strings.TrimSpace(usertext.CleanLines(strings.Join(n.pieces, "")))
	switch {
	case n.mark == plan.VoyageNote:
		v.Note = text
	case n.mark == plan.LegNote:
		next.Edit(func(d *voyage.Details) { d.LegNote = text })
	case len(v.Waypoints) > 0:
		v.Waypoints[len(v.Waypoints)-1].Edit(func(d *voyage.Details) { d.Note = text })
	}
}
