package tablein

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file corrects what the header seems to say by what the first rows hold.

// filledIn returns what the first rows have in a column.
func (r *Reader) filledIn(column int) (cells []string) {
	for _, row := range r.sample {
		if cell := cellAt(row, column); !isPlaceholder(cell) {
			cells = append(cells, cell)
		}
	}
	return cells
}

func (r *Reader) holdsOnly(column int, fits func(cell string) bool) bool {
	cells := r.filledIn(column)
	return cells != nil && !slices.ContainsFunc(cells, func(cell string) bool { return !fits(cell) })
}

// Adopt gives a field that has no column the first unknown column whose first rows
// hold something, and nothing that does not fit. It returns the column's header, or "".
func (r *Reader) Adopt(f Field, fits func(cell string) bool) string {
	for _, column := range r.Besides(allFields...) {
		if !r.Has(f) && r.holdsOnly(column, fits) && (f != Name || r.Has(Lat) && column < r.columns[Lat][0]) {
			r.columns[f] = []int{column}
			return r.Header[column]
		}
	}
	return ""
}

// Disown takes a field's column back, with a warning, if none of its first rows fits.
func (r *Reader) Disown(f Field, fits func(cell string) bool) {
	if r.Has(f) && r.holdsOnly(r.columns[f][0], func(cell string) bool { return !fits(cell) }) {
		r.doubts = append(r.doubts, fmt.Sprintf("column %s holds something else than kurs takes it for, and is not read", usertext.Quote(r.Header[r.columns[f][0]])))
		r.columns[f], r.units[f] = nil, ""
	}
}

var clock = lazy.Regexp(`^(\d{4}-\d\d-\d\d ?)?(\d\d?:\d\d(:\d\d)?)?$`)

// dropMisfits takes back the columns whose vague headers mean something else here.
func (r *Reader) dropMisfits() {
	drop := func(f Field, misfit func(column int) bool) {
		if r.Has(f) && misfit(r.columns[f][0]) {
			r.columns[f], r.units[f] = nil, ""
		}
	}
	drop(distUnit, func(column int) bool {
		return !slices.Contains(r.columns[Dist], column-1) || !slices.ContainsFunc(r.filledIn(column), func(cell string) bool {
			_, known := meaning{field: Dist}.withUnit(cell)
			return known
		})
	})
	drop(Sailing, func(column int) bool { // the great circle's length
		return r.units[Sailing] == yesOrNo && r.holdsOnly(column, holding(whole, decimal)) &&
			!r.holdsOnly(column, func(cell string) bool { return cell == "0" || cell == "1" })
	})
	drop(Speed, func(column int) bool {
		return column > 0 && among(strings.ToLower(r.Header[column]), "kn knots") &&
			among(usertext.Fold(r.Header[column-1]), "wind current tide stream strom")
	})
	// "From" and "To" are only labels or times where the rows say enough without them.
	drop(position1, func(column int) bool {
		return r.holdsOnly(column, clock().MatchString) || r.allRows(func(row *Row) bool { return row.Text(Lat1) != "" })
	})
	drop(position2, func(column int) bool {
		return r.holdsOnly(column, clock().MatchString) || r.allRows(func(row *Row) bool {
			_, err := row.Elements(DLat).Problem('.')
			return row.Text(Lat2) != "" || row.Text(Lat1) != "" && err == nil && contentOf(row.Cell(column)) != place
		})
	})
	for column, header := range r.Header {
		taken := slices.ContainsFunc(r.columns[:], func(columns []int) bool { return slices.Contains(columns, column) })
		if header == "" && !taken && r.filledIn(column) != nil && r.Shape() == Problems {
			r.Header[column] = fmt.Sprint("column", column+1)
		}
	}
}

// allRows reports whether there are first rows, and all but their totals are so.
func (r *Reader) allRows(so func(*Row) bool) bool {
	seen := false
	for _, cells := range r.sample {
		if row := (&Row{Cells: cells, layout: r.Reading}); !row.skipped() {
			if seen = true; !so(row) {
				return false
			}
		}
	}
	return seen
}

func holding(wanted ...content) func(cell string) bool {
	return func(cell string) bool { return slices.Contains(wanted, contentOf(cell)) }
}

// completeAngles gives a latitude and its longitude the unknown columns after them, if
// after both these hold minutes or hemispheres. It then notes which have letters.
func (r *Reader) completeAngles() {
	for _, f := range [...]Field{Lat, Lat1, Lat2, DLat} {
		if lat, lon := r.partsAfter(f), r.partsAfter(f+1); len(lat) == len(lon) {
			r.columns[f], r.columns[f+1] = withParts(r.columns[f], lat), withParts(r.columns[f+1], lon)
		}
	}
	for f := Lat; f <= Lon2; f++ {
		r.named[f] = f.coordinate() && r.units[f] == "" && slices.ContainsFunc(r.sample, func(cells []string) bool {
			return strings.ContainsAny((&Row{Cells: cells, layout: r.Reading}).Text(f), "SW")
		})
		r.lettered = r.lettered || r.named[f] || len(r.columns[f]) > 1
	}
}

// withParts puts further columns of an angle in their place.
func withParts(columns, more []int) []int {
	if more != nil {
		columns = slices.Sorted(slices.Values(slices.Concat(columns, more)))
	}
	return columns
}

// partsAfter returns the unknown columns that follow whole figures of an angle with up
// to 60, or any of its figures with a hemisphere.
func (r *Reader) partsAfter(f Field) (parts []int) {
	if !r.Has(f) {
		return nil
	}
	sixtieths := func(cell string) bool {
		x, err := notation.ParseAngle("", cell)
		return err == nil && x >= 0 && x < 60
	}
	letter, unknown := letterEW, r.Besides(allFields...)
	if f.letters() == northSouth {
		letter = letterNS
	}
	for column := r.columns[f][0] + 1; ; column++ {
		switch {
		case slices.Contains(r.columns[f], column):
		case !slices.Contains(unknown, column):
			return parts
		case r.holdsOnly(column, holding(letter)) && r.holdsOnly(column-1, holding(whole, decimal)):
			return append(parts, column)
		case r.holdsOnly(column, sixtieths) && r.holdsOnly(column-1, holding(whole)):
			parts = append(parts, column)
		default:
			return parts
		}
	}
}
