package marking

import (
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file finds the exercises that a sheet has twice for one student.

type attempt struct{ student, id string }

// firstLines has the line on which a sheet first has each attempt.
type firstLines map[attempt]int

// enter notes a row, and returns the line that it repeats, or 0. A row without an id repeats none.
func (f firstLines) enter(row *Row) int {
	if row.ID == "" || row.RowErr != nil {
		return 0
	}
	key := attempt{plainName(row.Student), row.ID}
	first, isKnown := f[key]
	if !isKnown {
		f[key] = row.Line
	}
	return first
}

// repetition warns of a row that repeats another.
func repetition(row *Row) finding.Finding {
	const format = "%s has the id %s on lines %d and %d, and both count: delete one, or give it another id"
	return finding.Warnf(finding.Guess, format, usertext.Quote(row.Student), usertext.Quote(row.ID), row.repeatsLine, row.Line).At(row.Line)
}
