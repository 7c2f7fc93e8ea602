package tablein

import (
	"math"
	"slices"
	"strconv"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file finds the columns of positions by what they hold, where no header names them.

// placeByContent binds the positions that the shape needs, and reports whether it has found them.
// Bare whole numbers count only if anyFigures is set.
func (a *assignment) placeByContent(anyFigures bool) bool {
	for _, found := range [...]struct {
		columns []*column
		first   Type
	}{{a.letteredAngles(), Latitude}, {a.freeColumns(looksPlace), Position}, {a.bareAngles(anyFigures), Latitude}} {
		if found.columns == nil {
			continue
		}
		for _, need := range a.Shape.Needs {
			if len(need) == len(found.columns) && need[0].Type == found.first && need[len(need)-1].Type == max(found.first, Longitude) {
				for i, f := range need {
					a.bindFound(f, found.columns[i])
				}
				return true
			}
		}
		return false // they belong to another shape
	}
	return false
}

func (a *assignment) bindFound(f *Field, c *column) {
	if !a.Has(f) {
		a.bind(claim{naming: naming{field: f}, column: c})
	}
}

// freeColumns returns the columns of a look that are free, or that are coordinates by their names.
func (a *assignment) freeColumns(wanted look) (found []*column) {
	for _, c := range a.columns {
		owner := a.owners[c.index]
		if (a.isFree(c) || owner != nil && owner.field.Type <= Longitude) && c.mostly(wanted) {
			found = append(found, c)
		}
	}
	return found
}

// letteredAngles returns the first column of each latitude and its longitude, by their hemispheres.
func (a *assignment) letteredAngles() (anchors []*column) {
	lats, lons := a.freeColumns(looksLat|looksNS), a.freeColumns(looksLon|looksEW)
	for i := range min(len(lats), len(lons), 2) {
		// Each angle has as many more figures as stand between the two letters: before its letter, or after it.
		first, second := min(lats[i].index, lons[i].index), max(lats[i].index, lons[i].index)
		if first == second {
			continue // one column cannot be both
		}
		figures := second - first - 1
		if figures > 3 || !a.areFigures(first+1, figures) {
			figures = 0
		}
		if figures == 0 && lats[i].mostly(looksNS) {
			continue // such as the wind's directions
		}
		if !a.areFigures(first-figures, figures) || a.areFigures(second+1, figures) && a.columns[0].numbersRows() && first == 1 {
			figures = 0
		}
		anchors = append(anchors, a.columns[lats[i].index-figures], a.columns[lons[i].index-figures])
	}
	return anchors
}

// areFigures reports whether so many columns from one on hold bare figures.
func (a *assignment) areFigures(from, n int) bool {
	return from >= 0 && from+n <= len(a.columns) && !slices.ContainsFunc(a.columns[from:from+n], func(c *column) bool { return !c.mostly(looksFigure) })
}

// bareAngles returns two or four columns of bare figures, each latitude before its
// longitude. Of more it takes the first two that have many decimals.
func (a *assignment) bareAngles(anyFigures bool) []*column {
	figures := slices.DeleteFunc(a.freeColumns(looksFigure), func(c *column) bool { return c.mostly(looksTime) })
	if len(figures)%2 == 1 && figures[0].numbersRows() {
		figures = figures[1:]
	}
	isLog := a.freeColumns(looksTime) != nil
	if len(figures) == 4 && anyFigures && !isLog && !figures[0].mostlyBeyond(90) && !figures[2].mostlyBeyond(90) {
		return figures
	}
	if len(figures) != 2 || !anyFigures {
		figures = slices.DeleteFunc(figures, func(c *column) bool { return !c.mostly(looksFine) || c.mostlyBeyond(360) })
	}
	if len(figures) < 2 {
		return nil
	}
	lat, lon := figures[0], figures[1]
	if lat.mostlyBeyond(90) || a.owners[lon.index] != nil && a.owners[lon.index].field.Type == Latitude ||
		a.owners[lat.index] != nil && a.owners[lat.index].field.Type == Longitude {
		lat, lon = lon, lat
	}
	if lat.mostlyBeyond(90) {
		return nil
	}
	a.mayBeSwapped = lat.index < lon.index && !lon.mostlyBeyond(90)
	return []*column{lat, lon}
}

// numbersRows reports whether a column counts up by one.
func (c *column) numbersRows() bool {
	previous := 0
	for i, cell := range c.cells {
		n, err := strconv.Atoi(cell.Text)
		if err != nil || i > 0 && n != previous+1 {
			return false
		}
		previous = n
	}
	return c.cells != nil
}

// mostlyBeyond reports whether a column is too great for an angle. One such row among
// many may be a slip, and must not turn the columns round.
func (c *column) mostlyBeyond(degrees float64) bool {
	beyond := c.countIf(func(cell Cell) bool {
		x, err := notation.ParseAngle("", cell.Text)
		return err == nil && math.Abs(float64(x)) > degrees
	})
	return 2*beyond > len(c.cells) || beyond > 1
}
