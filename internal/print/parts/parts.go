// Package parts lays out Möllinger's table of meridional parts, for several earths side by side.
package parts

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// Formulas are the ways to compute the parts.
var Formulas = []string{"exact", "series", "secant"}

// Columns are the keys of a record.
var Columns = []string{"lat", "earth", "parts", "diff", "formula"}

// Table is a run of rows. It goes south if To lies south of From.
type Table struct {
	Earths   []*mercator.Earth
	From, To mercator.Degrees
	Step     mercator.Degrees // 0 is a degree, or a minute if the run is shorter than a degree
	Formula  string
}

// ParseEarths reads a list of earths, in which two numbers are one earth, A,RF.
func ParseEarths(list string) (earths []*mercator.Earth, err error) {
	for names := strings.Split(list, ","); len(names) > 0; {
		n := 1
		if _, err := strconv.ParseFloat(strings.TrimSpace(names[0]), 64); err == nil {
			n = min(2, len(names))
		}
		earth, err := mercator.ParseEarth(strings.Join(names[:n], ","))
		if err != nil {
			return nil, err
		}
		earths, names = append(earths, earth), names[n:]
	}
	return earths, nil
}

const (
	mostRows = 1_000_000
	// mostSecants bounds the terms that the secant formula adds up for a whole table.
	mostSecants = 3e8
)

// rows settles the step and returns the number of rows. A pole ends the table before it.
func (t *Table) rows() (int, error) {
	span := math.Abs(float64(t.To - t.From))
	if t.Step == 0 {
		if t.Step = 1; span > 0 && span < 1 {
			t.Step = 1.0 / 60
		}
	}
	rows := math.Floor(span/float64(t.Step)+1e-9) + 1
	switch {
	case !slices.Contains(Formulas, t.Formula):
		return 0, fmt.Errorf("unknown formula %s: use exact, series or secant", usertext.Quote(t.Formula))
	case math.Abs(float64(t.From)) == 90:
		return 0, errors.New("a pole has no meridional parts: start the table short of it")
	case t.Step < 0:
		return 0, errors.New("the step is negative: for a table that runs south, exchange --from and --to")
	case rows > mostRows || t.Formula == "secant" && rows*90/float64(t.Step) > mostSecants:
		return 0, errors.New("the table would be too long: give a greater step or a shorter range")
	case math.Abs(float64(t.lat(int(rows)-1))) >= 90:
		rows--
	}
	return int(rows), nil
}

// lat returns a row's latitude, rounded so that 0.1° steps give 0.3 and not its neighbour.
func (t *Table) lat(row int) mercator.Degrees {
	if row == 0 {
		return t.From
	}
	lat := float64(t.From) + math.Copysign(float64(row)*float64(t.Step), float64(t.To-t.From))
	return mercator.Degrees(math.Round(lat*36e10) / 36e10)
}

func (t *Table) parts(earth *mercator.Earth, row int) (mercator.Minutes, error) {
	switch t.Formula {
	case "series":
		return earth.SeriesParts(t.lat(row))
	case "secant":
		return earth.SecantParts(t.lat(row), t.Step)
	}
	return earth.Parts(t.lat(row))
}

// each visits the rows with the parts of each earth, and those of the row before, or nil.
func (t *Table) each(visit func(lat mercator.Degrees, parts, before []mercator.Minutes) error) error {
	rows, err := t.rows()
	var before []mercator.Minutes
	for row := 0; row < rows && err == nil; row++ {
		parts := make([]mercator.Minutes, len(t.Earths))
		for i, earth := range t.Earths {
			if parts[i], err = t.parts(earth, row); err != nil {
				return err
			}
		}
		err, before = visit(t.lat(row), parts, before), parts
	}
	return err
}

// WriteRecords writes a record for each latitude and earth.
func (t Table) WriteRecords(out record.Writer) error {
	return t.each(func(lat mercator.Degrees, parts, before []mercator.Minutes) (err error) {
		for i := 0; i < len(parts) && err == nil; i++ {
			var diff record.Value
			if before != nil {
				diff = record.Number(parts[i] - before[i])
			}
			err = out.Write(record.Number(lat), record.Text(t.Earths[i].String()), record.Number(parts[i]), diff, record.Text(t.Formula))
		}
		return err
	})
}

// WriteText writes the table as the book prints it: each earth's parts with their
// first differences and, for two earths, how far they lie apart.
func (t Table) WriteText(w io.Writer) error {
	withDiffs := len(t.Earths) <= 3
	rows := [][]string{{"Latitude"}}
	for _, earth := range t.Earths {
		if rows[0] = append(rows[0], earth.Title()); withDiffs {
			rows[0] = append(rows[0], "Diff.")
		}
	}
	if len(t.Earths) == 2 {
		rows[0] = append(rows[0], "  Apart")
	}
	err := t.each(func(lat mercator.Degrees, parts, before []mercator.Minutes) error {
		row := []string{t.latText(lat)}
		for i, m := range parts {
			if row = append(row, notation.Fixed(m, 3)); withDiffs && before != nil {
				row = append(row, notation.Fixed(m-before[i], 3))
			} else if withDiffs {
				row = append(row, "")
			}
		}
		if len(parts) == 2 {
			row = append(row, notation.Fixed(parts[0]-parts[1], 3))
		}
		rows = append(rows, row)
		return nil
	})
	if err == nil {
		_, err = fmt.Fprintf(w, "Meridional parts in minutes of the equator · %s formula\n\n%s", t.Formula, layout.Join(layout.Grid("r", rows)))
	}
	return err
}

// latText writes a latitude as finely as the rows differ.
func (t *Table) latText(lat mercator.Degrees) string {
	whole := func(perDegree float64) bool {
		return math.Abs(math.Remainder(float64(t.From)*perDegree, 1))+math.Abs(math.Remainder(float64(t.Step)*perDegree, 1)) < 1e-6
	}
	switch {
	case whole(1):
		return notation.Fixed(lat, 0) + "°"
	case whole(600):
		return notation.FormatLat(lat)
	case whole(3600):
		return notation.FormatDMS(lat)
	}
	return notation.Fixed(lat, 8) + "°"
}
