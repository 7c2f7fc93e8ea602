package parts

import (
	"fmt"
	"io"
	"math"

	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/mercator"
)

// Columns are the keys of a record.
var Columns = []string{"lat", "earth", "parts", "diff", "formula"}

// WriteRecords writes a record for each latitude and earth.
func (t Table) WriteRecords(out record.Writer) error {
	formula := record.Text(t.Formula.String())
	return t.each(func(row Row) error {
		for i, earth := range t.Earths {
			var diff record.Value
			if row.previous != nil {
				diff = record.Number(row.parts[i] - row.previous[i])
			}
			err := out.Write(record.Number(row.lat), record.Text(earth.String()), record.Number(row.parts[i]), diff, formula)
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// WriteText writes the table as the book prints it: each earth's parts with their
// first differences and, for two earths, how far they lie apart.
func (t Table) WriteText(w io.Writer) error {
	columns := t.textColumns()
	var header []string
	for _, c := range columns {
		header = append(header, c.title)
	}
	grid := [][]string{header}
	err := t.each(func(row Row) error {
		cells := make([]string, len(columns))
		for i, c := range columns {
			cells[i] = c.cell(row)
		}
		grid = append(grid, cells)
		return nil
	})
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "Meridional parts in minutes of the equator · %s formula\n\n%s", t.Formula, layout.Join(layout.Grid("r", grid)))
	return err
}

type textColumn struct {
	title string
	cell  func(Row) string
}

func (t Table) textColumns() []textColumn {
	const maxEarthsWithDiffs = 3 // more would not fit the page
	columns := []textColumn{{"Latitude", t.latText}}
	for i, earth := range t.Earths {
		columns = append(columns, textColumn{earth.Title(), func(r Row) string { return r.Parts(i) }})
		if len(t.Earths) <= maxEarthsWithDiffs {
			columns = append(columns, textColumn{"Diff.", func(r Row) string { return r.Diff(i) }})
		}
	}
	if len(t.Earths) == 2 {
		columns = append(columns, textColumn{"  Apart", Row.Apart})
	}
	return columns
}

// latText writes a row's latitude in the coarsest unit in which all rows are whole.
func (t Table) latText(row Row) string {
	const degrees, tenthsOfMinutes, seconds = 1, 600, 3600
	wholeIn := func(perDegree float64) bool {
		fraction := func(x mercator.Degrees) float64 { return math.Abs(math.Remainder(float64(x)*perDegree, 1)) }
		return fraction(t.From)+fraction(t.step()) < 1e-6
	}
	switch {
	case wholeIn(degrees):
		return notation.Fixed(row.lat, 0) + "°"
	case wholeIn(tenthsOfMinutes):
		return notation.FormatLat(row.lat)
	case wholeIn(seconds):
		return notation.FormatDMS(row.lat)
	}
	return notation.Fixed(row.lat, 8) + "°"
}
