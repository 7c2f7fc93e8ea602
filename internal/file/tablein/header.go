package tablein

import (
	"slices"
	"strings"
)

// findHeader looks for the first line that names the columns of a table. Failing
// that it takes a comment, as some ECDIS write their header in one, and then the
// header of a list of names.
func findHeader(lines []string, candidates []byte, names bool) (layout *Reading, first int, err error) {
	for pass := plainHeader; pass <= namesHeader; pass++ {
		for i := range lines {
			l, err := headerAt(lines[i:], candidates, pass, names)
			if l == nil {
				continue
			}
			// "From,Bergen" is only a title, if a header with latitudes follows.
			for n := i + 1; n < min(i+10, len(lines)) && !l.Has(Lat) && !l.Has(Lat1) && (!l.Has(Name) || !l.Has(position)); n++ {
				if better, errBetter := headerAt(lines[n:], candidates, plainHeader, names); better != nil && (better.Has(Lat1) || better.HasPlace(Lat)) {
					l, i, err = better, n, errBetter
				}
			}
			return l, i + l.headerLines, placed(i+1, err)
		}
	}
	return nil, 0, nil
}

// headerAt reads the header that the lines begin with, or returns nil.
func headerAt(lines []string, candidates []byte, pass int, names bool) (*Reading, error) {
	line := lines[0]
	numberSign := strings.HasPrefix(line, "#,") || strings.HasPrefix(line, "#;") || strings.HasPrefix(line, "#\t")
	if isComment(line) && !numberSign && pass != commentHeader {
		return nil, nil
	}
	for _, delimiter := range candidates {
		cells := headerCells(line, delimiter)
		wrapped := len(cells) == 1 && strings.HasPrefix(line, `"`) && pass == plainHeader && delimiter != ' '
		if wrapped && len(headerCells(cells[0], delimiter)) > 1 {
			cells = headerCells(cells[0], delimiter)
		}
		if cells == nil || delimiter == ' ' && pass != plainHeader || len(cells) == 1 && delimiter != ',' && len(candidates) > 1 {
			continue
		}
		if pass == plainHeader {
			if l := twoLineLayout(cells, lines[1:], delimiter); l != nil {
				return l, nil
			}
		}
		if l, err := newLayout(cells, delimiter); l.isHeader(pass == namesHeader, names) {
			l.wrapped = wrapped && len(cells) > 1
			return l, err
		}
	}
	return nil, nil
}

// joinQuoted returns the lines with each record whose cells have line breaks in its last line.
func joinQuoted(lines []string, candidates []byte) []string {
	const mostBreaks = 20
	joined := slices.Clone(lines)
	for i := 0; i < len(lines); i++ {
		if strings.Count(lines[i], `"`)%2 == 0 || len(lines[i]) > 4096 {
			continue
		}
		text := strings.Join(lines[i:min(i+mostBreaks, len(lines))], "\n") + "\n"
		for _, delimiter := range candidates {
			_, rest, err := split(nil, text, delimiter)
			if n := strings.Count(text[:len(text)-len(rest)], "\n"); err == nil && n > 1 {
				clear(joined[i : i+n])
				joined[i+n-1], i = strings.Join(lines[i:i+n], " "), i+n-1
				break
			}
		}
	}
	return joined
}

// The passes of findHeader.
const (
	plainHeader = iota
	commentHeader
	namesHeader
)

// headerCells cuts a line that may be a header, without the marks of a comment.
func headerCells(line string, delimiter byte) []string {
	cells, _, err := split(nil, strings.TrimLeft(line, "/ "), delimiter)
	if err != nil || len(cells) > 500 {
		return nil
	}
	if cells[0] != "#" {
		cells[0] = strings.TrimLeft(cells[0], "# ")
	}
	return cells
}

// twoLineLayout reads a header that goes on in the next line, with units or with
// the parts of merged cells. It returns nil if either line does better alone.
func twoLineLayout(upper, below []string, delimiter byte) *Reading {
	if len(below) == 0 || delimiter == ' ' || strings.ContainsAny(below[0], "0123456789") {
		return nil
	}
	lower := headerCells(below[0], delimiter)
	if countFilled(upper) < 2 || countFilled(lower) < 2 || slices.Equal(upper, lower) {
		return nil
	}
	joined, merged := make([]string, max(len(upper), len(lower))), ""
	for i := range joined {
		above, under := cellAt(upper, i), cellAt(lower, i)
		if above != "" || under == "" {
			merged = above
		}
		if joined[i] = strings.TrimSpace(merged + " " + under); meaningOf(joined[i]).field == Other {
			joined[i] = strings.TrimSpace(above + " " + under)
		}
		if meaningOf(above).field != Other && meaningOf(joined[i]).field == Other { // a row, such as Lisbon under name
			return nil
		}
		if alone := meaningOf(under).field; meaningOf(joined[i]).field == Other && alone != Other {
			joined[i] = under
		}
	}
	l, err := newLayout(joined, delimiter)
	if err != nil || !l.isHeader(false, false) {
		return nil
	}
	upperAlone, _ := newLayout(upper, delimiter) // a fault leaves fewer columns known
	lowerAlone, _ := newLayout(lower, delimiter)
	if l.known() < upperAlone.known() || l.known() <= lowerAlone.known() {
		return nil
	}
	l.headerLines = 2
	return l
}

func countFilled(cells []string) int {
	return len(slices.DeleteFunc(slices.Clone(cells), isPlaceholder))
}

// known returns how many columns have a meaning.
func (l *Reading) known() int { return countFilled(l.Header) - len(l.Besides(allFields...)) }

// isHeader tells a header from a title that happens to have a known word in it.
func (l *Reading) isHeader(lastPass, namesWanted bool) bool {
	known := len(l.Header) - len(l.Besides(allFields...))
	switch shape := l.Shape(); {
	case l.delimiter == ' ':
		return shape != Names && shape != Unknown && known >= 2 && known >= len(l.Header)-1 && !l.Has(position1)
	case shape == Names:
		if namesWanted { // a student can be called Mark
			return lastPass && (l.Has(Student) || l.Has(FirstName) || l.hasHeader("name"))
		}
		return lastPass && (known == len(l.Header) || l.hasHeader("port hafen harbour harbor")) && !l.Has(Lat) && !l.Has(Lon)
	case shape == Problems && !l.Has(Lat1):
		return l.HasPlace(Lat2) || l.Has(Course) || l.Has(Dist) || l.Has(DLat)
	default:
		return shape != Unknown
	}
}

func (l *Reading) hasHeader(words string) bool {
	return slices.ContainsFunc(l.Header, func(header string) bool { return among(strings.Join(wordsOf(header), ""), words) })
}

var allFields = func() (all []Field) {
	for f := Lat; f < continuation; f++ {
		all = append(all, f)
	}
	return all
}()
