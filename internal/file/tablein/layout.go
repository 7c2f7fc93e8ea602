package tablein

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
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

// Reading says how a table's rows are read. It is safe for concurrent use.
type Reading struct {
	Header  []string
	Decimal notation.Decimal

	delimiter   byte
	headerLines int
	columns     [fieldCount][]int // several for an angle in degrees, minutes and hemisphere
	units       [fieldCount]string
	wrapped     bool // each line stands in quotes
	// named says of which coordinates the first rows have an S or a W, and lettered whether any row may lack a part.
	named    [fieldCount]bool
	lettered bool
	rowLike  atomic.Int64 // the line of a comment that looks like a row
	doubts   []string
	// unknown is what unread returns, for a row that lacks an element.
	unknown string
}

// Delimiter returns the byte between cells.
func (l *Reading) Delimiter() byte { return l.delimiter }

// Has reports whether a field has a column.
func (l *Reading) Has(f Field) bool { return len(l.columns[f]) > 0 }

// HasPlace reports whether there are columns for the place that begins with a latitude's field.
func (l *Reading) HasPlace(lat Field) bool { return l.Has(lat) && l.Has(lat+1) || l.Has(lat+2) }

// Column returns a field's column if it has exactly one, without a unit; otherwise -1.
func (l *Reading) Column(f Field) int {
	if len(l.columns[f]) != 1 || l.units[f] != "" || f == Dist && l.Has(distUnit) {
		return -1
	}
	return l.columns[f][0]
}

// Shape returns the kind of table.
func (l *Reading) Shape() Shape {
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
func (l *Reading) Besides(fields ...Field) []int {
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

// findDecimal takes the decimal mark from the figures of the first rows, if they agree on one.
func (l *Reading) findDecimal(rows [][]string) {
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
func (l *Reading) unread() string {
	var names []string
	for _, column := range l.Besides(allFields...) {
		names = append(names, usertext.Quote(l.Header[column]))
	}
	if names == nil {
		return ""
	}
	return "; kurs does not know the column " + strings.Join(names[:min(len(names), 3)], " or ") + " (see --columns)"
}
