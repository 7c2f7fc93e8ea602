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

// passedThrough returns the columns of a table that go into the output as they are, and their names.
func passedThrough(table *tablein.Reading) (passed []int, names []string) {
	isOutput := slices.Contains(table.Header, "solution") && slices.Contains(table.Header, "error")
	unused, headers := table.Unused()
	for i, name := range headers {
		if isOutput && slices.Contains(Keys, name) { // it is written anew
			continue
		}
		for slices.Contains(Keys, name) || slices.Contains(names, name) {
			name += "_in"
		}
		passed, names = append(passed, unused[i]), append(names, name)
	}
	return passed, names
}

// sources returns where each column of the output comes from in a table. The first
// table settles the columns of CSV and XLSX, and the header is then written.
func (r *Run) sources(file string, table *tablein.Reading) ([]source, error) {
	passed, names := passedThrough(table)
	keys := Keys
	if r.Fields != nil {
		keys = append(slices.Clip(Keys), "file", "line")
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
		sources[i] = source{key: key(slices.Index(keys, name)), column: -1}
		if n := record.Index(all, name); n >= 0 && n < len(names) {
			sources[i].column = passed[n]
		}
	}
	if first {
		return sources, r.begin()
	}
	return sources, nil
}
