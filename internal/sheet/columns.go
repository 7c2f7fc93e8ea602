package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/notation"
)

// This file gives the fields their columns: by the header, and then by the first rows.

// newLayout reads a header.
func newLayout(header []string, delimiter byte) (*Layout, error) {
	l := &Layout{Header: header, delimiter: delimiter, headerLines: 1}
	if len(header) == 1 {
		l.delimiter = 0 // in a single column, a comma is part of the text
	}
	meanings := meaningsOf(header)
	var claims [fieldCount][]int
	for i, m := range meanings {
		claims[m.field] = append(claims[m.field], i)
	}
	var twice error
	for f := Lat; f < continuation; f++ {
		twice = cmp.Or(twice, l.settle(f, claims[f], meanings))
	}
	for _, letters := range [...]Field{northSouth, eastWest} {
		for _, column := range claims[letters] {
			l.attachLetters(letters, column, meanings)
		}
	}
	switch {
	case !l.HasPlace(Lat1) && l.HasPlace(Lat) && l.Has(Lat2) && l.Has(Lon2): // lat, lon, lat2, lon2
		copy(l.columns[Lat1:Lat2], l.columns[Lat:Lat1])
		copy(l.units[Lat1:Lat2], l.units[Lat:Lat1])
	case l.Has(Lat) && l.Has(Lon) && !l.Has(Lat1): // beside a position, these are names
		for _, f := range [...]Field{position2, position, position1} {
			if !l.Has(Name) && l.Has(f) && l.units[f] == "" {
				l.columns[Name], l.columns[f] = l.columns[f], nil
			}
		}
		l.columns[position1], l.columns[position2] = nil, nil
	}
	return l, twice
}

// meaningsOf reads each header, and gives a column that only continues an angle to that angle.
func meaningsOf(header []string) []meaning {
	meanings := make([]meaning, len(header))
	fromZero := slices.ContainsFunc(header, func(text string) bool { return strings.EqualFold(text, "lat0") })
	last, blanks := meaning{}, 0
	for i, text := range header {
		if fromZero {
			text = strings.NewReplacer("0", "1", "1", "2").Replace(text)
		}
		m := meaningOf(text)
		switch {
		case m.field == continuation:
			m = meaning{field: last.field, part: m.part}
		case text == "" && blanks > 0:
			m, blanks = meaning{field: last.field, part: minutesPart}, blanks-1
		case m.field == northSouth || m.field == eastWest:
			blanks = 0
		case m.field.coordinate():
			last, blanks = m, unnamedParts(header)
		case m.field.angle():
			last, blanks = m, 0
		default:
			last, blanks = meaning{}, 0
		}
		meanings[i] = m
	}
	return meanings
}

// unnamedParts returns how many unnamed columns belong to each angle, as in
// "LAT,,,LON,,": as many as stand between the first two angles.
func unnamedParts(header []string) int {
	first := slices.IndexFunc(header, func(h string) bool { return meaningOf(h).field.coordinate() })
	n := 0
	for first+n+1 < len(header) && header[first+n+1] == "" {
		n++
	}
	return min(n, 3)
}

// settle picks a field's column among those that claim it, and after it those of its other parts.
func (l *Layout) settle(f Field, claims []int, meanings []meaning) (twice error) {
	order := func(column int) int {
		m := meanings[column]
		if m.part != degreesPart {
			return 1000 * int(m.part)
		} else if m.unit == magnetic {
			return 500
		}
		return m.rank
	}
	slices.SortStableFunc(claims, func(a, b int) int { return order(a) - order(b) })
	for n, column := range claims {
		m, text := meanings[column], notation.Quote(l.Header[column])
		switch first := l.Header[claims[0]]; {
		case n == 0 && m.strange != "":
			l.doubts = append(l.doubts, fmt.Sprintf("%s in column %s is no unit that kurs knows, and is passed over", notation.Quote(m.strange), text))
			fallthrough
		case n == 0:
			l.columns[f], l.units[f] = []int{column}, m.unit
		case m.part != degreesPart:
			l.columns[f] = append(l.columns[f], column)
		case f.coordinate() && strings.EqualFold(first, l.Header[column]):
			twice = fmt.Errorf("two columns are called %s: name the columns with --columns", text)
		case f.coordinate():
			l.doubts = append(l.doubts, fmt.Sprintf("column %s is read, and %s is not", notation.Quote(first), text))
		}
	}
	return twice
}

// attachLetters gives a column of hemisphere letters to the nearest angle before it
// that has none, or else to the next.
func (l *Layout) attachLetters(letters Field, column int, meanings []meaning) {
	best, least := Other, 0
	for f := Lat; f <= AnswerDLon; f++ {
		if !f.angle() || f.letters() != letters || !l.Has(f) || meanings[l.columns[f][len(l.columns[f])-1]].field == letters {
			continue
		}
		away := column - l.columns[f][0]
		if away < 0 {
			away = len(meanings) - away
		}
		if best == Other || away < least {
			best, least = f, away
		}
	}
	if best != Other {
		l.columns[best] = append(l.columns[best], column)
	}
}

// filledIn returns what the first rows have in a column.
func (r *Reader) filledIn(column int) (cells []string) {
	for _, row := range r.sample {
		if cell := (&Row{Cells: row}).Cell(column); !isPlaceholder(cell) {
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

// dropMisfits takes back the columns whose vague headers mean something else here, as their first rows show.
func (r *Reader) dropMisfits() {
	if r.Has(distUnit) && !slices.ContainsFunc(r.filledIn(r.columns[distUnit][0]), func(cell string) bool {
		_, known := meaning{field: Dist}.withUnit(cell)
		return known
	}) {
		r.columns[distUnit] = nil
	}
	if r.units[Sailing] == yesOrNo && r.holdsOnly(r.columns[Sailing][0], func(cell string) bool { return contentOf(cell) == whole || contentOf(cell) == decimal }) &&
		!r.holdsOnly(r.columns[Sailing][0], func(cell string) bool { return cell == "0" || cell == "1" }) { // the great circle's length
		r.columns[Sailing], r.units[Sailing] = nil, ""
	}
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
			return strings.ContainsAny((&Row{Cells: cells, layout: r.Layout}).Text(f), "SW")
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
	is := func(wanted ...content) func(string) bool {
		return func(cell string) bool { return slices.Contains(wanted, contentOf(cell)) }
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
		case r.holdsOnly(column, is(letter)) && r.holdsOnly(column-1, is(whole, decimal)):
			return append(parts, column)
		case r.holdsOnly(column, sixtieths) && r.holdsOnly(column-1, is(whole)):
			parts = append(parts, column)
		default:
			return parts
		}
	}
}
