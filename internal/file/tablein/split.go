package tablein

import (
	"errors"
	"strings"
	"unicode"
)

// maxCells bounds a row; it is the width of a spreadsheet.
const maxCells = 16384

var (
	errOpenQuote = errors.New("a quote is opened and never closed")
	errWide      = errors.New("the row has more than 16,384 cells")
)

func cutLine(text string) (line, rest string) {
	if i := strings.IndexByte(text, '\n'); i >= 0 {
		return text[:i], text[i+1:]
	}
	return text, ""
}

// split appends the cells of the first record of text, and returns what follows
// the record. A quote counts only at the start of a cell, so that 38°41'30"N needs
// none. After an error, rest begins at the next line.
func split(cells []Cell, text string, separator byte) (all []Cell, rest string, err error) {
	line, next := cutLine(text)
	for rest = text; len(cells) < maxCells; {
		if separator == ' ' {
			rest = strings.TrimLeft(rest, " \t")
		}
		end := 0
		for end < len(rest) && (rest[end] != separator || separator == 0) && rest[end] != '\n' {
			end++
		}
		cell := trim(rest[:end])
		if cell != "" && cell[0] == '"' {
			rest = rest[strings.IndexByte(rest, '"'):]
			inner, length, closed := quoted(rest, separator)
			switch {
			case closed:
				cell, end = trim(inner), length
			case length >= 0 || strings.Count(line, `"`)%2 == 1 && strings.Count(cell, `"`) == 1:
				return cells, next, errOpenQuote
			default: // "Old" Harry: the quotes are part of the text
				end = strings.Index(rest, cell) + len(cell)
				end += len(rest[end:]) - len(strings.TrimLeft(rest[end:], " "))
			}
		}
		cells = append(cells, Cell{Text: cell})
		if end >= len(rest) || rest[end] == '\n' {
			return cells, rest[min(end+1, len(rest)):], nil
		}
		rest = rest[end+1:]
	}
	return cells, next, errWide
}

func trim(cell string) string {
	if cell != "" && cell[0] > ' ' && cell[0] < 0x7f && cell[len(cell)-1] > ' ' && cell[len(cell)-1] < 0x7f {
		return cell
	}
	return strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == 0 || r == '\ufeff' })
}

// quoted reads a cell that begins with a quote, and returns its length up to the
// separator. If it is not closed, the length is that of the text when more text
// might close it, and otherwise -1.
func quoted(text string, separator byte) (cell string, length int, closed bool) {
	for at := 1; ; {
		i := strings.IndexByte(text[at:], '"')
		if i < 0 {
			if strings.Contains(strings.ReplaceAll(text[1:], `""`, ""), `"`) {
				return "", -1, false
			}
			return "", len(text), false
		}
		at += i + 1
		end := at
		for end < len(text) && text[end] == ' ' && separator != ' ' {
			end++
		}
		switch {
		case at < len(text) && text[at] == '"':
			at++
		case end == len(text) || text[end] == separator || text[end] == '\n':
			return strings.ReplaceAll(text[1:at-1], `""`, `"`), end, true
		case !strings.ContainsRune("0123456789", rune(text[at-2])) || strings.Contains(text[:at], "\n"):
			return "", -1, false // only a mark for seconds may stand alone in quotes
		}
	}
}
