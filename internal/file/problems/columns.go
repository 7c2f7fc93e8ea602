package problems

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file settles the columns of the output, and where each comes from.

// keyNames has the name of each key, in their order.
var keyNames = slices.Concat(keysBySea, []string{"file", "line"}, sailingKeys)

// keys returns the keys of the run's records.
func (o *Options) keys() []string {
	if o.BySea != nil {
		return keysBySea
	}
	return Keys
}

// isOutput reports whether a table is one of solutions.
func isOutput(table *tablein.Reading) bool {
	return slices.Contains(table.Header, "solution") && slices.Contains(table.Header, "error")
}

// passing is a column of a table that goes into the output as it is.
type passing struct {
	column int
	name   string
}

// passedThrough returns the columns that stand before the keys in the output, and those that stand after them.
func (o *Options) passedThrough(table *tablein.Reading) (before, after []passing) {
	var taken []string
	pass := func(to *[]passing, column int, name string) {
		if isOutput(table) && slices.Contains(o.keys(), name) { // it is written anew
			return
		}
		for slices.Contains(o.keys(), name) || slices.Contains(taken, name) {
			name += "_in"
		}
		*to, taken = append(*to, passing{column, name}), append(taken, name)
	}
	unused, headers := table.Unused()
	for i, column := range unused {
		pass(&before, column, headers[i])
	}
	// The ends keep their names. Without --by-sea they go last, as the columns before them are promised.
	if o.BySea == nil {
		for _, column := range headedColumns(table, columns.Start.Both, columns.End.Both) {
			pass(&after, column, table.Header[column])
		}
		return before, after
	}
	for _, column := range headedColumns(table, columns.Start.Both, columns.End.Both, columns.Dist) {
		pass(&before, column, table.Header[column])
	}
	slices.SortStableFunc(before, func(a, b passing) int { return a.column - b.column })
	return before, nil
}

// headedColumns returns the columns of some fields, as far as the table has them under a header.
func headedColumns(table *tablein.Reading, fields ...*tablein.Field) (found []int) {
	for _, field := range fields {
		if column := table.Column(field); column >= 0 && column < len(table.Header) && table.Header[column] != "" {
			found = append(found, column)
		}
	}
	return found
}

func namesOf(passed []passing) (names []string) {
	for _, p := range passed {
		names = append(names, p.name)
	}
	return names
}

// sources returns where each column of the output comes from in a table. The first
// table settles the columns of CSV and XLSX, and the header is then written.
func (r *Run) sources(file string, table *tablein.Reading) ([]source, error) {
	before, after := r.passedThrough(table)
	keys := r.keys()
	if r.Fields != nil {
		keys = append(slices.Clip(keys), "file", "line")
	}
	if r.Fields != nil && r.BySea == nil {
		keys = append(keys, sailingKeys...)
	}
	all := slices.Concat(namesOf(before), keys, namesOf(after))
	for _, name := range r.Fields {
		if r.Several && record.Index(all, name) < 0 {
			r.Report(finding.Warnf(finding.Input, "there is no column %s, so that field stays empty", usertext.Quote(name)).In(file))
			all = append(all, strings.TrimSpace(name))
		}
	}
	first := r.columns == nil
	if first || r.Format == fileformat.JSON {
		places, err := record.Select(all, r.Fields)
		if err != nil {
			return nil, err
		}
		r.columns = record.Pick(nil, all, places)
	}
	passed := slices.Concat(before, after)
	names := namesOf(passed)
	for _, name := range names {
		if r.Fields == nil && record.Index(r.columns, name) < 0 {
			r.Report(finding.Warnf(finding.Loss,
				"column %s is left out, as the first table has none such; --fields or --format json keeps it", usertext.Quote(name)).In(file))
		}
	}
	sources := make([]source, len(r.columns))
	for i, name := range r.columns {
		sources[i] = source{key: -1, column: -1}
		if slices.Contains(keys, name) {
			sources[i].key = key(slices.Index(keyNames, name))
		}
		if n := slices.Index(names, name); n >= 0 {
			sources[i].column = passed[n].column
		}
	}
	if first {
		return sources, r.begin()
	}
	return sources, nil
}
