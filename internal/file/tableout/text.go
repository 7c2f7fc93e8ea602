package tableout

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file keeps a user's text from being obeyed by a terminal or computed by a spreadsheet.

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

// AppendCSVText appends a text as one cell. An apostrophe goes before what a
// spreadsheet would take for a formula; [Unguard] takes it off again.
func AppendCSVText(dst []byte, s string) []byte {
	if isWord(s) {
		return append(dst, s...)
	}
	s = usertext.CleanLines(s)
	if looksLikeFormula(s) {
		s = "'" + s
	}
	if !strings.ContainsAny(s, "\",;\n#/") {
		return append(dst, s...)
	}
	dst = append(dst, '"')
	dst = append(dst, strings.ReplaceAll(s, `"`, `""`)...)
	return append(dst, '"')
}

// isWord is the fast path for most cells: they have only letters and digits of ASCII.
func isWord(s string) bool {
	for i := range len(s) {
		if b := s[i]; (b < 'a' || b > 'z') && (b < 'A' || b > 'Z') && (b < '0' || b > '9') {
			return false
		}
	}
	return true
}

// Unguard undoes the apostrophe of [AppendCSVText].
func Unguard(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && looksLikeFormula(cell) {
		return cell[1:]
	}
	return cell
}

// looksLikeFormula reports whether a spreadsheet would compute a text, once any
// apostrophes before it are gone.
func looksLikeFormula(s string) bool {
	bare := strings.TrimLeft(s, "' ")
	if bare == "" || !strings.ContainsRune("=+-@", rune(bare[0])) {
		return false
	}
	_, err := strconv.ParseFloat(s, 64)
	endsInLetter := s[len(s)-1] > '9' // Go takes -Inf for a number, and a spreadsheet does not
	return err != nil || endsInLetter
}
