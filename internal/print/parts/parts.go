// Package parts lays out Möllinger's table of meridional parts, for several earths side by side.
package parts

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// Table is a run of rows. It goes south if To lies south of From.
type Table struct {
	Earths   []*mercator.Earth
	From, To mercator.Degrees
	Step     mercator.Degrees // 0 is a degree, or a minute if the run is shorter than a degree
	Formula  Formula
}

// ParseEarths reads a list of earths, in which two numbers are one earth, A,RF.
func ParseEarths(list string) ([]*mercator.Earth, error) {
	var earths []*mercator.Earth
	items := strings.Split(list, ",")
	for len(items) > 0 {
		taken := 1
		if isNumber(items[0]) && len(items) > 1 {
			taken = 2
		}
		earth, err := mercator.ParseEarth(strings.Join(items[:taken], ","))
		if err != nil {
			return nil, err
		}
		earths = append(earths, earth)
		items = items[taken:]
	}
	return earths, nil
}

func isNumber(text string) bool {
	_, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return err == nil
}

// Row is one latitude of a table, with the parts of each of its earths.
type Row struct {
	lat      mercator.Degrees
	parts    []mercator.Minutes
	previous []mercator.Minutes // the parts of the row before; nil in the first
}

// Parts returns the parts of the table's i-th earth, as they are printed.
func (r Row) Parts(i int) string { return figure(r.parts[i]) }

// Diff returns by how much the i-th earth's parts exceed those of the row before, or "" in the first row.
func (r Row) Diff(i int) string {
	if r.previous == nil {
		return ""
	}
	return figure(r.parts[i] - r.previous[i])
}

// Apart returns by how much the first earth's parts exceed the second's.
func (r Row) Apart() string { return figure(r.parts[0] - r.parts[1]) }

func figure(parts mercator.Minutes) string { return notation.Fixed(parts, 3) }

const (
	maxRows = 1_000_000
	// maxSecants bounds the terms that the secant formula adds up for a whole table.
	maxSecants = 3e8
)

func (t Table) span() float64 { return math.Abs(float64(t.To - t.From)) }

// step returns Step, or its default.
func (t Table) step() mercator.Degrees {
	switch {
	case t.Step != 0:
		return t.Step
	case t.span() > 0 && t.span() < 1:
		return 1.0 / 60
	}
	return 1
}

// length returns the number of rows. A pole has no parts, so the table ends before it.
func (t Table) length() (int, error) {
	step := float64(t.step())
	rows := math.Floor(t.span()/step+1e-9) + 1
	switch {
	case math.Abs(float64(t.From)) == 90:
		return 0, errors.New("a pole has no meridional parts: start the table short of it")
	case step < 0:
		return 0, errors.New("the step is negative: for a table that runs south, exchange --from and --to")
	case rows > maxRows, t.Formula == Secant && rows*90/step > maxSecants:
		return 0, errors.New("the table would be too long: give a greater step or a shorter range")
	case math.Abs(float64(t.lat(int(rows)-1))) >= 90:
		rows--
	}
	return int(rows), nil
}

// lat returns a row's latitude. It is rounded to 1e-8″, so that three steps of 0.1° give
// 0.3° and not 0.30000000000000004°.
func (t Table) lat(row int) mercator.Degrees {
	const unitsPerDegree = 3600 * 1e8
	if row == 0 {
		return t.From
	}
	lat := float64(t.From) + math.Copysign(float64(row)*float64(t.step()), float64(t.To-t.From))
	return mercator.Degrees(math.Round(lat*unitsPerDegree) / unitsPerDegree)
}

func (t Table) partsOf(row int) ([]mercator.Minutes, error) {
	all := make([]mercator.Minutes, len(t.Earths))
	for i, earth := range t.Earths {
		parts, err := t.Formula.parts(earth, t.lat(row), t.step())
		if err != nil {
			return nil, err
		}
		all[i] = parts
	}
	return all, nil
}

// each visits all rows.
func (t Table) each(visit func(Row) error) error {
	length, err := t.length()
	if err != nil {
		return err
	}
	var previous []mercator.Minutes
	for i := range length {
		parts, err := t.partsOf(i)
		if err != nil {
			return err
		}
		if err := visit(Row{lat: t.lat(i), parts: parts, previous: previous}); err != nil {
			return err
		}
		previous = parts
	}
	return nil
}
