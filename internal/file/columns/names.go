package columns

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file finds the columns that say more of a place. They are no fields, as they also pass through to the output.

const countryWords = "countrycode countryname country ctry cntry land pays pais"

// Beside has the columns of a place's name and of its country. Either is -1 if there is none.
type Beside struct{ Name, Country int }

// heads reports whether a header is one of some words with one of some tags before or after it, or alone if there are no tags.
func heads(header, words, tags string) bool {
	header = strings.ReplaceAll(usertext.Fold(strings.TrimSuffix(header, "_in")), " ", "")
	for word := range strings.FieldsSeq(words) {
		before, after, found := strings.Cut(header, word)
		tag := strings.TrimPrefix(before+after, "of")
		if found && (tag == tags || slices.Contains(strings.Fields(tags), tag)) {
			return true
		}
	}
	return false
}

// IsCountry reports whether a header is that of the country of a row's only place.
func IsCountry(header string) bool {
	return heads(header, countryWords, "") || heads(header, countryWords, "port iso")
}

// Unused returns the first column without a meaning whose header fits, or -1.
func Unused(table *tablein.Reading, fits func(header string) bool) int {
	unused, headers := table.Unused()
	if i := slices.IndexFunc(headers, fits); i >= 0 {
		return unused[i]
	}
	return -1
}

// BesideEnds returns the columns beside the start and the end of a problem.
func BesideEnds(table *tablein.Reading) (start, end Beside) {
	start = besideEnd(table, Start, startTags)
	end = besideEnd(table, End, strings.TrimSuffix(endTags, " 1"))
	hasCountryNext := func(b Beside) bool {
		return b.Name >= 0 && b.Country < 0 && b.Name+1 < len(table.Header) && IsCountry(table.Header[b.Name+1])
	}
	if hasCountryNext(start) && hasCountryNext(end) { // from,country,to,country
		start.Country, end.Country = start.Name+1, end.Name+1
	}
	return start, end
}

func besideEnd(table *tablein.Reading, p tablein.Place, tags string) Beside {
	b := Beside{Name: table.Column(p.Both)}
	if b.Name < 0 {
		b.Name = Unused(table, func(header string) bool {
			return heads(header, p.Both.Weak, "") || heads(header, "portname name port hafen locode", tags)
		})
	}
	b.Country = Unused(table, func(header string) bool { return heads(header, countryWords, tags) })
	return b
}

// CountryIn returns a row's country from a column, which may be -1. It warns of one that it cannot use, and returns "".
func CountryIn(row *tablein.Row, column int, name string) string {
	if column < 0 {
		return ""
	}
	country := strings.TrimSpace(row.Cell(column))
	if usertext.Fold(country) == "" || ports.Meanings(name) == nil {
		return ""
	}
	if !ports.IsCountry(country) {
		row.Doubt(finding.Unread, "kurs knows no ports in a country %s, so %s is looked up without it", usertext.Quote(country), usertext.Quote(name))
		return ""
	}
	return country
}

// Find looks up a name in a country, which may be "".
func Find(places tablein.Places, name, country string) (notation.Position, error) {
	if country == "" {
		return places(name)
	}
	return ports.FindIn(country, name, places)
}
