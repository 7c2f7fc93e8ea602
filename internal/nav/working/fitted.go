package working

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/text/layout"
)

// Fitted sets as much of the working as fits a height, and reports whether that is all of it.
// The steps come first, then the columns from the left, the tables and the notes.
// The result is higher only if even [Working.Brief] is.
func (w Working) Fitted(width, height int) (lines []string, whole bool) {
	if lines = w.Lines(width); len(lines) <= height {
		return lines, true
	}
	steps := w.StepLines(width)
	if len(steps) > height {
		if lines = w.Within(width, height); len(lines) <= height {
			return lines, false
		}
		return w.Brief(width), false
	}
	room := height - len(steps)
	whole = true
	take := func(part []string) []string {
		if len(part) > room {
			whole = false
			return nil
		}
		room -= len(part)
		return part
	}
	for len(w.columnLines(width)) > room {
		w.Columns = w.Columns[:len(w.Columns)-1]
		whole = false
	}
	columns := take(w.columnLines(width))
	above := slices.Concat(take(w.tableLines()), columns)
	var notes []string
	for _, note := range w.Notes {
		notes = append(notes, take(layout.Wrap(note, width))...)
	}
	if room > 0 && len(above) > 0 {
		above = append(above, "")
	}
	return slices.Concat(above, steps, notes), whole
}
