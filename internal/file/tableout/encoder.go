package tableout

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Encoder turns records into lines of CSV or JSON. It is safe for concurrent use.
type Encoder struct {
	format  fileformat.Format
	columns []string
	keys    [][]byte // "name":
}

// NewEncoder returns an encoder for [fileformat.CSV] or [fileformat.JSON].
func NewEncoder(format fileformat.Format, columns []string) *Encoder {
	e := &Encoder{format: format, columns: columns}
	for _, name := range columns {
		e.keys = append(e.keys, append(AppendJSONText(nil, name), ':'))
	}
	return e
}

// Header returns the first line of CSV, and nothing for JSON.
func (e *Encoder) Header() []byte {
	if e.format == fileformat.JSON {
		return nil
	}
	names := make([]record.Value, len(e.columns))
	for i, name := range e.columns {
		names[i] = record.Text(name)
	}
	return e.Append(nil, names)
}

// Append appends a record and its newline.
func (e *Encoder) Append(dst []byte, values []record.Value) []byte {
	if e.format == fileformat.JSON {
		return append(e.AppendObject(dst, values), '\n')
	}
	for i := range values {
		switch v := &values[i]; v.Kind() {
		case record.IsNumber:
			dst = notation.AppendPlain(dst, v.Number())
		case record.IsText, record.IsBoolean:
			dst = AppendCSVText(dst, v.Text())
		case record.IsAbsent, record.IsNull:
			if len(values) == 1 { // an empty line would be no record
				dst = append(dst, `""`...)
			}
		}
		dst = append(dst, ',')
	}
	dst[len(dst)-1] = '\n'
	return dst
}

// AppendObject appends a record as a JSON object.
func (e *Encoder) AppendObject(dst []byte, values []record.Value) []byte {
	dst = append(dst, '{')
	for i := range values {
		v := &values[i]
		if v.Kind() == record.IsAbsent {
			continue
		}
		if dst[len(dst)-1] != '{' {
			dst = append(dst, ',')
		}
		dst = append(dst, e.keys[i]...)
		switch v.Kind() {
		case record.IsNumber:
			dst = notation.AppendPlain(dst, v.Number())
		case record.IsText:
			dst = AppendJSONText(dst, v.Text())
		case record.IsBoolean:
			dst = append(dst, v.Text()...)
		default:
			dst = append(dst, "null"...)
		}
	}
	return append(dst, '}')
}

// AppendJSONText appends a JSON string, with all that a terminal would obey escaped.
func AppendJSONText(dst []byte, s string) []byte {
	dst = append(dst, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case r >= ' ' && r < 0x7f:
			dst = append(dst, byte(r))
		case usertext.Clean(string(r)) != string(r):
			dst = fmt.Appendf(dst, `\u%04x`, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}

// cleanLines is usertext.Clean that keeps line breaks.
func cleanLines(s string) string {
	if !strings.Contains(s, "\n") {
		return usertext.Clean(s)
	}
	lines := strings.Split(s, "\n")
	for i := range lines {
		lines[i] = usertext.Clean(lines[i])
	}
	return strings.Join(lines, "\n")
}

// looksLikeFormula reports whether a spreadsheet would compute a text, once any
// apostrophes before it are gone.
func looksLikeFormula(s string) bool {
	bare := strings.TrimLeft(s, "' ")
	if bare == "" || !strings.ContainsRune("=+-@", rune(bare[0])) {
		return false
	}
	_, err := strconv.ParseFloat(s, 64)
	return err != nil || s[len(s)-1] > '9' // -5 is a number, -Inf is not
}

// AppendCSVText appends a text as one cell. An apostrophe goes before what a
// spreadsheet would take for a formula; [Unguard] takes it off again.
func AppendCSVText(dst []byte, s string) []byte {
	if s = cleanLines(s); looksLikeFormula(s) {
		s = "'" + s
	}
	if !strings.ContainsAny(s, "\",;\n#/") {
		return append(dst, s...)
	}
	return append(append(append(dst, '"'), strings.ReplaceAll(s, `"`, `""`)...), '"')
}

// Unguard undoes the apostrophe of [AppendCSVText].
func Unguard(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && looksLikeFormula(cell) {
		return cell[1:]
	}
	return cell
}
