package tablein

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// dialect is a way to cut a text into cells.
type dialect struct {
	separator byte   // 0 leaves each line whole
	wrapped   bool   // each line stands in quotes
	aligned   bool   // two spaces or more separate, and a cell's place shows its column
	spans     []span // of the header's cells, if it is aligned
}

// typed stands for the separator of cells that come cut already.
const typed = 0xff

// dialectsOf returns the dialects that a text may have, the likelier first.
func dialectsOf(text string) []dialect {
	dialects := []dialect{{}}
	for _, separator := range []byte("\t;,|") {
		if strings.IndexByte(text, separator) < 0 {
			continue
		}
		if dialects = append(dialects, dialect{separator: separator}); strings.Contains("\n"+text, "\n\"") {
			dialects = append(dialects, dialect{separator: separator, wrapped: true})
		}
	}
	if strings.Count(text, ";") > strings.Count(text, "\n") {
		return dialects
	}
	if strings.Contains(text, "  ") {
		dialects = append(dialects, dialect{separator: ' ', aligned: true})
	}
	return append(dialects, dialect{separator: ' '})
}

// cut reads the first record of a text into a row, and returns what follows it.
func (d dialect) cut(text string, row *Row) (rest string) {
	row.text, rest = cutLine(text)
	row.comment, row.Cells, row.Err = isComment(row.text, d.separator), row.Cells[:0], nil
	switch {
	case d.aligned:
		for _, piece := range alignedCell().FindAllString(row.text, maxCells) {
			row.Cells = append(row.Cells, Cell{Text: strings.Trim(piece, `"`)})
		}
	case row.comment: // its quotes need not be closed
		row.Cells, _, _ = split(row.Cells, row.text, d.separator)
	default:
		row.Cells, rest, row.Err = split(row.Cells, text, d.separator)
	}
	if d.wrapped && row.Err == nil && len(row.Cells) == 1 {
		row.Cells, _, row.Err = split(row.Cells[:0], row.Cells[0].Text, d.separator)
	}
	return rest
}

// isComment reports whether a line is a comment. The header "#", and a spreadsheet's #N/A or #VALUE!, begin none.
func isComment(line string, separator byte) bool {
	line = strings.TrimLeft(line, " \t")
	if !strings.HasPrefix(line, "#") {
		return strings.HasPrefix(line, "//")
	}
	first, _, cut := strings.Cut(line[:min(len(line), 10)], string(separator))
	isError := first == "#N/A" || first == "#NV" || strings.ToUpper(first) == first && strings.ContainsAny(first, "!?")
	return !cut || !isError && (first != "#" || separator == ' ')
}

var alignedCell = lazy.Regexp(`\S+(?: \S+)*`)

// span is where a cell stands in its line, in characters.
type span struct{ from, to int }

func spansOf(row *Row) (spans []span) {
	end, characters := 0, 0
	for _, at := range alignedCell().FindAllStringIndex(row.text, maxCells) {
		from := characters + utf8.RuneCountInString(row.text[end:at[0]])
		end, characters = at[1], from+utf8.RuneCountInString(row.text[at[0]:at[1]])
		spans = append(spans, span{from, characters})
	}
	return spans
}

// align puts the cells of a row that has too few under the headers that they stand nearest to.
func (d dialect) align(row *Row) {
	if len(row.Cells) >= len(d.spans) || row.comment {
		return
	}
	cells := make([]Cell, len(d.spans))
	for i, own := range spansOf(row) {
		overlap := func(s span) int { return min(s.to, own.to) - max(s.from, own.from) }
		nearest := slices.Index(d.spans, slices.MaxFunc(d.spans, func(a, b span) int { return overlap(a) - overlap(b) }))
		cells[nearest].Text = strings.TrimSpace(cells[nearest].Text + " " + row.Cells[i].Text)
	}
	row.Cells = cells
}
