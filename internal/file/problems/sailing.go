package problems

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// A problem is always one of a rhumb line. This file finds the rows that ask for something else.

var notGreatCircle = finding.Warnf(finding.Unread, "the row asks for a great circle, but is solved as a rhumb line; a voyage can have great circles")

// sailingColumn returns the column that names each row's sailing, or -1.
func sailingColumn(table *tablein.Reading) int {
	unused, names := table.Unused()
	for i, name := range names {
		if slices.Contains(strings.Fields(voyage.SailingNames), strings.ReplaceAll(usertext.Fold(name), " ", "")) {
			return unused[i]
		}
	}
	return -1
}

func (j *job) asksGreatCircle(row *tablein.Row) bool {
	if j.sailing < 0 || row.Cell(j.sailing) == "" {
		return false
	}
	sailing, err := voyage.ParseSailing(row.Cell(j.sailing))
	return err == nil && sailing == voyage.GreatCircle
}
