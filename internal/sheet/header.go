package sheet

import "strings"

// findHeader looks for the first line that names the columns of a table. Failing
// that it takes a comment, as some ECDIS write their header in one, and then the
// header of a list of names.
func findHeader(lines []string, candidates []byte, names bool) (layout *Layout, first int, err error) {
	for pass := plainHeader; pass <= namesHeader; pass++ {
		for i, line := range lines {
			numberSign := strings.HasPrefix(line, "#,") || strings.HasPrefix(line, "#;") || strings.HasPrefix(line, "#\t")
			if isComment(line) && !numberSign && pass != commentHeader {
				continue
			}
			for _, delimiter := range candidates {
				cells := headerCells(line, delimiter)
				if cells == nil || delimiter == ' ' && pass != plainHeader || len(cells) == 1 && delimiter != ',' && len(candidates) > 1 {
					continue
				}
				if l, err := newLayout(cells, delimiter); l.isHeader(pass == namesHeader, names) {
					return l, i + 1, placed(i+1, err)
				}
			}
		}
	}
	return nil, 0, nil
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

// isHeader tells a header from a title that happens to have a known word in it.
func (l *Layout) isHeader(lastPass, namesWanted bool) bool {
	known := len(l.Header) - len(l.Besides(allFields...))
	switch shape := l.Shape(); {
	case l.delimiter == ' ':
		return shape != Names && shape != Unknown && known >= 2 && known >= len(l.Header)-1 && !l.Has(position1)
	case shape == Names:
		return lastPass && (namesWanted || known == len(l.Header) && !l.Has(Lat) && !l.Has(Lon))
	case shape == Problems && !l.Has(Lat1):
		return l.HasPlace(Lat2) || l.Has(Course) || l.Has(Dist) || l.Has(DLat)
	default:
		return shape != Unknown
	}
}

var allFields = func() (all []Field) {
	for f := Lat; f < fieldCount; f++ {
		all = append(all, f)
	}
	return all
}()
