package parts

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// Formula is a way to compute the parts.
type Formula uint8

// The formulas.
const (
	Exact  Formula = iota // the closed form
	Series                // the first three terms of Delambre's series
	Secant                // the book's sum of secants, one for each step of the table
)

// FormulaNames are the names that [ParseFormula] takes.
var FormulaNames = []string{Exact: "exact", Series: "series", Secant: "secant"}

func (f Formula) String() string { return FormulaNames[f] }

// ParseFormula reads a formula's name.
func ParseFormula(name string) (Formula, error) {
	i := slices.Index(FormulaNames, name)
	if i < 0 {
		return Exact, fmt.Errorf("unknown formula %s: use exact, series or secant", usertext.Quote(name))
	}
	return Formula(i), nil
}

func (f Formula) parts(earth *mercator.Earth, lat, step mercator.Degrees) (mercator.Minutes, error) {
	switch f {
	case Series:
		return earth.SeriesParts(lat)
	case Secant:
		return earth.SecantParts(lat, step)
	}
	return earth.Parts(lat)
}
