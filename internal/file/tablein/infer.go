package tablein

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file finds the columns of a table whose header is missing or not understood.

var errNoHeader = errors.New("no columns of positions found: a voyage needs the header name,lat,lon and " +
	"a table of problems lat1,lon1,…; or name the columns with --columns")

// content is what a cell looks like.
type content int

const (
	empty content = iota
	words
	whole   // a bare integer
	decimal // a bare number with a fraction, or an angle without a letter
	letterNS
	letterEW
	latitude  // with its letter
	longitude // with its letter
	place
)

func contentOf(cell string) content {
	_, errLat := notation.ParseLat(cell)
	_, errLon := notation.ParseLon(cell)
	_, errWhole := strconv.Atoi(cell)
	_, errNumber := notation.ParseAngle("", cell)
	switch upper := strings.ToUpper(cell); {
	case cell == "":
		return empty
	case upper == "N" || upper == "S":
		return letterNS
	case upper == "E" || upper == "W" || upper == "O":
		return letterEW
	case errWhole == nil:
		return whole
	case errNumber == nil:
		return decimal
	case errLat == nil:
		return latitude
	case errLon == nil:
		return longitude
	}
	if _, err := notation.ParsePosition(cell); err == nil {
		return place
	}
	return words
}

func isData(cells []string) bool {
	figures := 0
	for _, cell := range cells[:min(len(cells), 50)] {
		switch contentOf(cell) {
		case place:
			return true
		case whole, decimal, latitude, longitude:
			figures++
		default:
		}
	}
	return figures >= 2
}

// dataRows returns the delimiter that makes the most rows of data, those rows,
// and the index of the first.
func dataRows(lines []string, candidates []byte) (delimiter byte, rows [][]string, first int) {
	for _, candidate := range candidates {
		var found [][]string
		start := 0
		for i, cells := range cellsOf(lines, candidate) {
			if (len(cells) > 1 || candidate == ',') && isData(cells) {
				if found = append(found, cells); len(found) == 1 {
					start = i
				}
			}
		}
		// Earlier delimiters are the less likely to stand inside a cell.
		if len(found) > 2*len(rows) {
			delimiter, rows, first = candidate, found, start
		}
	}
	return delimiter, rows, first
}

// titleAbove checks that no line above the first row may be a faulty row, which
// would otherwise be passed over as a title.
func titleAbove(lines []string, first int, delimiter byte, width int) error {
	for i, cells := range cellsOf(lines[:first], delimiter) {
		if len(cells) >= max(width, 2) && slices.ContainsFunc(cells, func(c string) bool { return contentOf(c) > words }) {
			return placed(i+1, errors.New("the row is neither a header nor a row of positions"))
		}
	}
	return nil
}

// named applies the columns that the user names.
func named(lines []string, candidates []byte, columns []string) (*Reading, int, error) {
	delimiter, rows, first := dataRows(lines, candidates)
	if rows == nil {
		return nil, 0, errors.New("no rows of positions found")
	}
	header := slices.Clone(columns)
	for i, name := range header {
		if name == "" || name == "-" || name == "_" {
			header[i] = fmt.Sprint("column", i+1)
		} else if i > 0 && name == columns[i-1] {
			header[i] = "min"
		}
	}
	for len(header) < len(rows[0]) {
		header = append(header, fmt.Sprint("column", len(header)+1))
	}
	l, err := newLayout(header, delimiter)
	if err == nil && l.Shape() != Voyage && l.Shape() != Problems {
		err = errors.New("--columns must name lat and lon, or position, or lat1 and lon1")
	}
	if err == nil {
		err = titleAbove(lines, first, delimiter, len(rows[0]))
	}
	return l, first, err
}

// infer names the columns by what they hold, and says what it took them for.
func infer(lines []string, candidates []byte) (*Reading, int, error) {
	delimiter, rows, first := dataRows(lines, candidates)
	if rows == nil {
		return nil, 0, errNoHeader
	}
	g := guess{rows: rows, names: make([]string, len(rows[0]))}
	g.classify()
	if !g.byLetters() && !g.byNumbers() {
		return nil, 0, errNoHeader
	}
	if i := slices.Index(g.contents, words); i >= 0 {
		g.names[i] = "name"
	}
	for i, name := range g.names {
		if name == "" {
			g.names[i] = "-"
		}
	}
	l, _, err := named(lines, []byte{delimiter}, g.names)
	if err != nil {
		return nil, 0, err
	}
	doubt := "no header is understood, so the columns are read as " + strings.Join(g.names, ",") + g.doubt
	if slices.Contains(g.names, "-") {
		doubt += "; speeds or times in the other columns are not read"
	}
	l.doubts = append(l.doubts, doubt+"; --columns settles it")
	return l, first, nil
}

type guess struct {
	rows     [][]string
	contents []content // the commonest of each column
	names    []string
	doubt    string
}

func (g *guess) classify() {
	g.contents = make([]content, len(g.names))
	for i := range g.contents {
		var counts [place + 1]int
		for _, cells := range g.rows {
			if i < len(cells) && i < 50 {
				counts[contentOf(cells[i])]++
			}
		}
		if counts[empty] = 0; counts[decimal] > 0 {
			counts[decimal], counts[whole] = counts[decimal]+counts[whole], 0
		}
		g.contents[i] = content(slices.Index(counts[:], slices.Max(counts[:])))
	}
}

func (g *guess) all(wanted ...content) (columns []int) {
	for i, c := range g.contents {
		if slices.Contains(wanted, c) {
			columns = append(columns, i)
		}
	}
	return columns
}

// byLetters names the columns whose hemisphere letters say what they are.
func (g *guess) byLetters() bool {
	suffixes := func(columns []int) []string { return [][]string{nil, {""}, {"1", "2"}, nil}[min(len(columns), 3)] }
	lats, lons, places := g.all(latitude, letterNS), g.all(longitude, letterEW), g.all(place)
	if len(lats) != len(lons) || suffixes(lats) == nil {
		for i, suffix := range suffixes(places) {
			g.names[places[i]] = "position" + suffix
		}
		return suffixes(places) != nil
	}
	// An angle has as many further figures as stand between the two letters, before each or after it.
	first, second := min(lats[0], lons[0]), max(lats[0], lons[0])
	figures, way := second-first-1, -1
	switch alone := g.contents[lats[0]] == letterNS; {
	case !alone && !g.areFigures(first+1, figures):
		figures = 0
	case alone && g.areFigures(second+1, figures) && !g.areFigures(first-figures, figures):
		way = 1
	}
	for i, suffix := range suffixes(lats) {
		for _, letter := range [...]int{lats[i], lons[i]} {
			if figures > 3 || !g.areFigures(min(letter+way, letter+way*figures), figures) {
				return false
			}
		}
		for n := 0; n <= figures; n++ {
			g.names[lats[i]+way*n], g.names[lons[i]+way*n] = "lat"+suffix, "lon"+suffix
		}
	}
	return true
}

// areFigures reports whether so many columns from one on hold bare numbers.
func (g *guess) areFigures(from, n int) bool {
	return n == 0 || from >= 0 && from+n <= len(g.contents) &&
		!slices.ContainsFunc(g.contents[from:from+n], func(c content) bool { return c != whole && c != decimal })
}

// byNumbers names two or four columns of bare numbers, latitude first unless one is beyond 90.
func (g *guess) byNumbers() bool {
	columns := g.all(whole, decimal)
	if len(columns)%2 == 1 && g.contents[columns[0]] == whole && g.counts(columns[0]) {
		columns = columns[1:]
	}
	if len(columns) != 2 && len(columns) != 4 {
		return false
	}
	lat, lon := "lat", "lon"
	switch {
	case g.beyondPole(columns[0]) && len(columns) == 2 && !g.beyondPole(columns[1]):
		lat, lon = lon, lat
	case g.beyondPole(columns[0]) || len(columns) == 4 && g.beyondPole(columns[2]):
		return false
	case !g.beyondPole(columns[1]):
		g.doubt = ", though the longitude could be first"
	}
	for i, column := range columns {
		if g.names[column] = [...]string{lat, lon}[i%2]; len(columns) == 4 {
			g.names[column] += strconv.Itoa(1 + i/2)
		}
	}
	return true
}

// counts reports whether a column numbers the rows.
func (g *guess) counts(column int) bool {
	start, _ := strconv.Atoi(g.rows[0][column])
	for i, cells := range g.rows {
		if n, err := strconv.Atoi(cells[min(column, len(cells)-1)]); err != nil || n != start+i {
			return false
		}
	}
	return true
}

// beyondPole reports whether most of a column is too great for a latitude. One
// such row among many may be a slip, and must not turn the columns round.
func (g *guess) beyondPole(column int) bool {
	beyond := 0
	for _, cells := range g.rows {
		if x, err := notation.ParseAngle("", cells[min(column, len(cells)-1)]); err == nil && math.Abs(float64(x)) > 90 {
			beyond++
		}
	}
	return 2*beyond > len(g.rows) || beyond > 1
}
