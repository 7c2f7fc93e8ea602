package tablein

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file lets a field have several columns, as in a table of two halves side by side.

// Column is one of the columns that have a meaning.
type Column struct {
	Of     *Field // as the shape declares it
	Field  *Field // by which a row gives this column's cell
	Header string
	// Hemisphere is 1 if the header names only north or east, and -1 if only south or west.
	Hemisphere int
}

// Columns returns the columns that have a meaning, from left to right. An angle in several parts is one.
func (r *Reading) Columns() (columns []Column) {
	bindings := slices.Clone(r.bindings)
	slices.SortFunc(bindings, func(a, b *binding) int { return a.column.index - b.column.index })
	for _, b := range bindings {
		c := Column{Of: b.field, Field: b.field, Header: usertext.Clean(b.column.header)}
		if b.repeated != nil {
			c.Of = b.repeated
		}
		if !b.bothHemispheres {
			c.Hemisphere = b.hemisphere
		}
		columns = append(columns, c)
	}
	return columns
}

// repeats reports whether a claim is for one more whole value of its field, and not for a part of the first.
func (a *assignment) repeats(c claim) bool {
	if !c.field.Repeats {
		return false
	}
	isPart := c.part == minutesPart || c.part == secondsPart || c.bothHemispheres && c.column.cells == nil
	isLetters := c.field.Type.isAngle() && c.column.mostly(looksNS|looksEW)
	return a.isFree(c.column) && !isPart && !isLetters && a.fits(c)
}

// bindRepeat gives a column a copy of the field that it repeats.
func (a *assignment) bindRepeat(c claim) {
	original := c.field
	c.field = new(*original)
	a.bind(c)
	a.binding(c.field).repeated = original
}
