// Package workbook reads the sheets of an XLSX file as rows of typed cells.
package workbook

// Kind is what a cell holds, by its type and its number format.
type Kind uint8

// The kinds.
const (
	Text     Kind = iota // also TRUE, FALSE and an error such as #N/A
	Number               // Number is the stored number
	Duration             // Number is hours; also a time of day without a date
	Time                 // Number is the Unix time at which a clock in UTC shows the same
	Angle                // Number is degrees, from a format that shows degrees and minutes
	Unsaved              // a formula that was saved without its value
)

// Cell is one cell of a row. The zero Cell is empty.
type Cell struct {
	// Text is the cell for people, with all its digits: 100.25 km, 2027-06-05 08:30, 40:30:00, =A1+B1.
	Text   string
	Number float64
	// Unit is what the format shows beside the figure: a unit, a zone, "%", or one of N, S, E, W and O.
	// With a hemisphere, Number has no sign of its own.
	Unit string
	Kind Kind
	// Merged says that the cell is merged with the one above it, whose value it repeats.
	Merged bool
}
