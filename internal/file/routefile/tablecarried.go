package routefile

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file carries the columns that kurs does not read from one table into the next.

// carriedColumns are a table's columns without a meaning.
type carriedColumns struct {
	places []int
	names  []string // none of which kurs writes itself
}

func carriedColumnsOf(table *tablein.Reading) *carriedColumns {
	c := &carriedColumns{}
	var headers []string
	c.places, headers = table.Unused()
	for _, name := range headers {
		for record.Index(tableColumns, name) >= 0 || record.Index(c.names, name) >= 0 || name == "file" {
			name += "_in"
		}
		c.names = append(c.names, name)
	}
	return c
}

// carriedCells is the rider of a table's row.
type carriedCells struct {
	*carriedColumns
	cells []string
}

// carry gives a waypoint the row's cells, unless all are empty.
func (c *carriedColumns) carry(row *tablein.Row, w *voyage.Waypoint) {
	if !slices.ContainsFunc(c.places, func(place int) bool { return row.Cell(place) != "" }) {
		return
	}
	rider := carriedCells{c, make([]string, len(c.places))}
	for i, place := range c.places {
		rider.cells[i] = strings.Clone(usertext.CleanLines(row.Cell(place)))
	}
	w.Edit(func(d *voyage.Details) { d.Rider = rider })
}

func (c carriedCells) Facts() (facts []voyage.Fact) {
	for i, cell := range c.cells {
		if cell != "" {
			facts = append(facts, voyage.Fact{Name: "column " + usertext.Quote(c.names[i]), Value: cell})
		}
	}
	return facts
}

func (c carriedCells) Reversed() voyage.Rider { return c }

// carriedNames returns the columns that any of the plans carries.
func carriedNames(plans []*voyage.Plan) (names []string) {
	var last *carriedColumns
	for _, p := range plans {
		for i := range p.Waypoints {
			if c, carries := p.Waypoints[i].Details().Rider.(carriedCells); carries && c.carriedColumns != last {
				last = c.carriedColumns
				names = append(names, slices.DeleteFunc(slices.Clone(c.names), func(name string) bool { return slices.Contains(names, name) })...)
			}
		}
	}
	return names
}

// appendCarried appends a waypoint's cells in the columns of these names.
func appendCarried(row []record.Value, w *voyage.Waypoint, names []string) []record.Value {
	c, carries := w.Details().Rider.(carriedCells)
	for _, name := range names {
		var value record.Value
		if carries && slices.Contains(c.names, name) {
			value = record.Optional(c.cells[slices.Index(c.names, name)])
		}
		row = append(row, value)
	}
	return row
}
