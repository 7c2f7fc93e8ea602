package tablein

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file gives the fields their columns by the header.

// newLayout reads a header.
func newLayout(header []string, delimiter byte) (*Reading, error) {
	l := &Reading{Header: header, delimiter: delimiter, headerLines: 1}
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
	// Minutes after only one of two angles, or after an answer, are something else.
	for i, m := range meanings {
		twin := m.field + 1
		if m.field.letters() == eastWest {
			twin = m.field - 1
		}
		has := func(part part) bool {
			return slices.ContainsFunc(meanings, func(other meaning) bool { return other.field == twin && other.part == part })
		}
		if meaningOf(header[i]).field == continuation && !has(m.part) && (has(degreesPart) || m.field != DLat && m.field != DLon) {
			meanings[i] = meaning{}
		}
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
func (l *Reading) settle(f Field, claims []int, meanings []meaning) (twice error) {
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
		m, text := meanings[column], usertext.Quote(l.Header[column])
		switch first := l.Header[claims[0]]; {
		case n == 0 && m.strange != "":
			l.doubts = append(l.doubts, fmt.Sprintf("%s in column %s is no unit that kurs knows, and is passed over", usertext.Quote(m.strange), text))
			fallthrough
		case n == 0:
			l.columns[f], l.units[f] = []int{column}, m.unit
		case m.part != degreesPart:
			l.columns[f] = append(l.columns[f], column)
		case f.coordinate() && strings.EqualFold(first, l.Header[column]):
			twice = fmt.Errorf("two columns are called %s: name the columns with --columns", text)
		case f.coordinate():
			l.doubts = append(l.doubts, fmt.Sprintf("column %s is read, and %s is not", usertext.Quote(first), text))
		}
	}
	return twice
}

// attachLetters gives a column of hemisphere letters to the nearest angle before it
// that has none, or else to the next.
func (l *Reading) attachLetters(letters Field, column int, meanings []meaning) {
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
