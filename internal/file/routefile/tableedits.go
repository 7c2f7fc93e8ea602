package routefile

import (
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file hands the rows of a table that kurs wrote to the check for edits.

// writtenColumn is a column with a header as kurs writes it, so that its unit is known.
type writtenColumn struct {
	quantity quantity
	field    *tablein.Field
}

func writtenColumnsOf(table *tablein.Reading) (written []writtenColumn) {
	for _, c := range table.Columns() {
		if q, known := quantityOf(c.Header); known && c.Field.Key == c.Header {
			written = append(written, writtenColumn{q, c.Field})
		}
	}
	return written
}

func (t *voyageTable) figuresIn(row *tablein.Row) figures {
	cells := make([]cell, 0, quantities)
	for _, c := range t.written {
		cells = appendCell(cells, c.quantity, row.Text(c.field))
	}
	return figuresOf(cells)
}

// hasFoundSpeed reports whether a row's speed is still the one that kurs found from a time to be met.
func (t *voyageTable) hasFoundSpeed(row *tablein.Row) bool {
	if !strings.EqualFold(row.Text(speedFoundField), "true") {
		return false
	}
	written := t.figuresIn(row)
	return !written.hasOtherSpeed(row.Text(sailingField) == voyage.GreatCircle.String())
}

// checkEdits checks a row of a voyage that kurs wrote. Such a one has no leg in its first row.
func (t *voyageTable) checkEdits(row *tablein.Row, v *voyage.Voyage, w voyage.Waypoint, facts rowFacts) {
	isStart := len(v.Waypoints) == 0
	if isStart && t.table.HasDerived() && t.options.Legs != Leaving && !facts.hasLeg() {
		t.edits = &editCheck{file: t.File, isTable: true}
	}
	if t.edits == nil {
		return
	}
	written := writtenRow{
		figures: t.figuresIn(row), label: w.Label(len(v.Waypoints)), eta: writtenETA(row),
		movesLater: !isStart && row.Has(stayField) && !row.Has(etdField),
	}
	end := &w
	if facts.placed {
		w.By = nil
	} else if w.By == nil {
		end = nil
	}
	t.edits.take(end, written, row.Line, v.Model)
}

// checksEdits reports whether a field is checked against the positions, as one that kurs wrote.
func (t *voyageTable) checksEdits(f *tablein.Field) bool {
	return t.edits != nil && slices.ContainsFunc(t.written, func(c writtenColumn) bool { return c.field == f })
}

func writtenETA(row *tablein.Row) time.Time {
	if !row.Has(etaField) {
		return time.Time{}
	}
	eta, err := time.Parse(time.RFC3339, row.Text(etaField))
	if err == nil {
		return eta
	}
	if eta, err = row.Time(etaField, tablein.Clock{Zone: time.UTC}); err != nil {
		row.Doubt(finding.Unread, "%v; kurs works out the eta anew, and a time to be met goes under due", err)
	}
	return eta
}
