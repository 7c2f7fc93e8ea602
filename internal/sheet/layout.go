package sheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/notation"
)

// Shape tells the kinds of table apart.
type Shape int

// The shapes.
const (
	Unknown  Shape = iota
	Voyage         // a waypoint a row
	Problems       // a problem a row
	Names          // a list of names, which may be places
)

// Layout says how a table's rows are read. It is safe for concurrent use.
type Layout struct {
	Header  []string
	Decimal notation.Decimal

	delimiter   byte
	headerLines int
	columns     [fieldCount][]int // several for an angle in degrees, minutes and hemisphere
	units       [fieldCount]string
	doubts      []string
	// unknown is what unread returns, for a row that lacks an element.
	unknown string
}

// Delimiter returns the byte between cells.
func (l *Layout) Delimiter() byte { return l.delimiter }

// Has reports whether a field has a column.
func (l *Layout) Has(f Field) bool { return len(l.columns[f]) > 0 }

// HasPlace reports whether there are columns for the place that begins with a latitude's field.
func (l *Layout) HasPlace(lat Field) bool { return l.Has(lat) && l.Has(lat+1) || l.Has(lat+2) }

// Column returns a field's column if it has exactly one, without a unit; otherwise -1.
func (l *Layout) Column(f Field) int {
	if len(l.columns[f]) != 1 || l.units[f] != "" {
		return -1
	}
	return l.columns[f][0]
}

// Shape returns the kind of table.
func (l *Layout) Shape() Shape {
	switch {
	case l.HasPlace(Lat1):
		return Problems
	case l.HasPlace(Lat):
		return Voyage
	case l.Has(Name) || l.Has(Student):
		return Names
	}
	return Unknown
}

// Besides returns the named columns that hold none of the given fields.
func (l *Layout) Besides(fields ...Field) []int {
	var others []int
	for i, header := range l.Header {
		if header != "" && !slices.ContainsFunc(fields, func(f Field) bool {
			return slices.Contains(l.columns[f], i) || f.coordinate() && (f-Lat)%3 == 0 && slices.Contains(l.columns[f+2], i)
		}) {
			others = append(others, i)
		}
	}
	return others
}

// newLayout reads a header.
func newLayout(header []string, delimiter byte) (*Layout, error) {
	l := &Layout{Header: header, delimiter: delimiter, headerLines: 1}
	if len(header) == 1 {
		l.delimiter = 0 // in a single column, a comma is part of the text
	}
	var ranks [fieldCount]int
	var twice error
	last, blanks := Other, 0 // the angle that further columns may continue
	for i, text := range header {
		m := meaningOf(text)
		switch f := m.field; {
		case f == continuation && last != Other:
			l.columns[last] = append(l.columns[last], i)
		case text == "" && last != Other && blanks > 0:
			l.columns[last], blanks = append(l.columns[last], i), blanks-1
		case f == northSouth || f == eastWest:
			l.columns[f] = append(l.columns[f], i)
		case f == Other || f == continuation:
			last = Other
		case l.Has(f) && f.coordinate():
			if last = Other; strings.EqualFold(text, header[l.columns[f][0]]) {
				twice = fmt.Errorf("two columns are called %s: name the columns with --columns", notation.Quote(text))
			}
			l.doubts = append(l.doubts, fmt.Sprintf("column %s is read, and %s is not",
				notation.Quote(header[l.columns[f][0]]), notation.Quote(text)))
		case !l.Has(f) || m.rank < ranks[f] && m.unit != magnetic || l.units[f] == magnetic && m.unit != magnetic:
			l.columns[f], ranks[f], l.units[f], last = []int{i}, m.rank, m.unit, Other
			if m.strange != "" {
				l.doubts = append(l.doubts, fmt.Sprintf("%s in column %s is no unit that kurs knows, and is passed over",
					notation.Quote(m.strange), notation.Quote(text)))
			}
			if f.coordinate() {
				last, blanks = f, unnamedParts(header)
			}
		}
	}
	l.attachLetters(northSouth, Lat)
	l.attachLetters(eastWest, Lon)
	if !l.HasPlace(Lat1) && l.HasPlace(Lat) && l.Has(Lat2) && l.Has(Lon2) { // lat, lon, lat2, lon2
		copy(l.columns[Lat1:Lat2], l.columns[Lat:Lat1])
		copy(l.units[Lat1:Lat2], l.units[Lat:Lat1])
	} else if l.Has(Lat) && l.Has(Lon) && !l.Has(Lat1) { // "from" and "to" beside a position are names
		l.columns[position1], l.columns[position2] = nil, nil
	}
	return l, twice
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

// attachLetters gives the columns of hemisphere letters to the angles, in order.
func (l *Layout) attachLetters(letters, first Field) {
	for f := first; f <= Lon2 && l.Has(letters); f += 3 {
		if l.Has(f) {
			l.columns[f], l.columns[letters] = append(l.columns[f], l.columns[letters][0]), l.columns[letters][1:]
		}
	}
}

// findDecimal takes the decimal mark from the figures of the first rows, if they agree on one.
func (l *Layout) findDecimal(rows [][]string) {
	var points, commas bool
	for _, cells := range rows {
		row := Row{Cells: cells, layout: l}
		for f := Lat; f <= Stay; f++ {
			switch text := row.Text(f); {
			case f.coordinate() || f == Course: // these have no thousands
				points, commas = points || strings.Contains(text, "."), commas || strings.Contains(text, ",")
			case f.measures() && f != Time:
				points, commas = points || notation.MarkOf(text) == '.', commas || notation.MarkOf(text) == ','
			}
		}
	}
	switch {
	case points && !commas:
		l.Decimal = '.'
	case commas && !points:
		l.Decimal = ','
	case l.delimiter == ';': // as spreadsheets save where the comma is the mark
		l.Decimal = notation.InDoubt
	}
}

// unread names the columns that mean nothing to kurs, for a message.
func (l *Layout) unread() string {
	var names []string
	for _, column := range l.Besides(allFields...) {
		names = append(names, notation.Quote(l.Header[column]))
	}
	if names == nil {
		return ""
	}
	return "; kurs does not know the column " + strings.Join(names[:min(len(names), 3)], " or ") + " (see --columns)"
}
