package problems

import (
	"slices"
	"strings"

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

// passedThrough returns the columns of a table that go into the output as they are, and their names.
func (o *Options) passedThrough(table *tablein.Reading) (passed []int, names []string) {
	unused, headers := table.Unused()
	if o.BySea != nil {
		for _, column := range namedEnds(table) {
			place, _ := slices.BinarySearch(unused, column)
			unused, headers = slices.Insert(unused, place, column), slices.Insert(headers, place, table.Header[column])
		}
	}
	for i, name := range headers {
		if isOutput(table) && slices.Contains(o.keys(), name) { // it is written anew
			continue
		}
		for slices.Contains(o.keys(), name) || slices.Contains(names, name) {
			name += "_in"
		}
		passed, names = append(passed, unused[i]), append(names, name)
	}
	return passed, names
}

// sources returns where each column of the output comes from in a table. The first
// table settles the columns of CSV and XLSX, and the header is then written.
func (r *Run) sources(file string, table *tablein.Reading) ([]source, error) {
	passed, names := r.passedThrough(table)
	keys := r.keys()
	if r.Fields != nil {
		keys = append(slices.Clip(keys), "file", "line")
	}
	if r.Fields != nil && r.BySea == nil {
		keys = append(keys, sailingKeys...)
	}
	all := slices.Concat(names, keys)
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
		if n := record.Index(all, name); n >= 0 && n < len(names) {
			sources[i].column = passed[n]
		}
	}
	if first {
		return sources, r.begin()
	}
	return sources, nil
}
