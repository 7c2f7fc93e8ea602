// Package reference reads the tables of right answers in testdata folders. Only
// tests import it.
package reference

import (
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Row is one line of a table, addressed by the names in its header.
type Row struct {
	tb            testing.TB
	header, cells []string
}

// Rows reads a table separated by commas or, if its name ends in .tsv, by tabs.
// Lines that begin with # say where the figures come from.
func Rows(tb testing.TB, path string) []Row {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(string(data)))
	reader.Comment = '#'
	if strings.HasSuffix(path, ".tsv") {
		reader.Comma, reader.LazyQuotes = '\t', true
	}
	lines, err := reader.ReadAll()
	if err != nil || len(lines) < 2 {
		tb.Fatalf("%s: %d lines, error %v", path, len(lines), err)
	}
	rows := make([]Row, len(lines)-1)
	for i := range rows {
		rows[i] = Row{tb, lines[0], lines[i+1]}
	}
	return rows
}

// Text returns a cell.
func (r Row) Text(column string) string {
	i := slices.Index(r.header, column)
	if i < 0 {
		r.tb.Fatalf("no column %q in %v", column, r.header)
	}
	return r.cells[i]
}

// Has reports whether a cell is filled.
func (r Row) Has(column string) bool { return r.Text(column) != "" }

// Float returns a cell as a number, or 0 if it is empty.
func (r Row) Float(column string) float64 {
	if !r.Has(column) {
		return 0
	}
	x, err := strconv.ParseFloat(r.Text(column), 64)
	if err != nil {
		r.tb.Fatal(err)
	}
	return x
}

// String returns the whole row, for a message.
func (r Row) String() string { return strings.Join(r.cells, ",") }

// Near fails the test unless got lies within tolerance of want.
func Near[T ~float64](tb testing.TB, what string, got T, want, tolerance float64) {
	tb.Helper()
	if off := math.Abs(float64(got) - want); !(off <= tolerance) {
		tb.Errorf("%s = %v, want %v: off by %.3g, allowed %.3g", what, got, want, off, tolerance)
	}
}

// NearAngle is Near for degrees, modulo 360.
func NearAngle[T ~float64](tb testing.TB, what string, got T, want, tolerance float64) {
	tb.Helper()
	Near(tb, what, want+math.Remainder(float64(got)-want, 360), want, tolerance)
}
