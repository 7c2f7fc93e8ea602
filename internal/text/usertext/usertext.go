// Package usertext makes what users have written safe to show, and easy to match.
package usertext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Clean makes a user's text safe for a terminal and for XML. Line breaks and tabs
// become spaces; other control characters, overrides of the writing direction and
// bytes that are not UTF-8 become U+FFFD.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= ' ' && r < 0x7f:
			return r
		case r == '\t', r == '\n', r == '\r', r == lineSeparator, r == paragraphSeparator:
			return ' '
		case unicode.IsControl(r), overridesDirection(r), r == 0xfffe, r == 0xffff: // XML forbids the last two
			return utf8.RuneError
		}
		return r
	}, text)
}

const (
	lineSeparator      = 0x2028
	paragraphSeparator = 0x2029
)

// CleanLines is [Clean] that keeps line breaks, as \n.
func CleanLines(text string) string {
	if !strings.Contains(text, "\n") {
		return Clean(text)
	}
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	for i := range lines {
		lines[i] = Clean(lines[i])
	}
	return strings.Join(lines, "\n")
}

// overridesDirection reports whether a character begins or ends a stretch with a writing direction of its own.
func overridesDirection(r rune) bool { return r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069 }

// Quote puts a user's text in quotes for a message, cleaned and cut to 60 characters.
func Quote(text string) string {
	const maxRunes = 60
	runes := []rune(text[:min(len(text), utf8.UTFMax*(maxRunes+1))])
	if len(runes) > maxRunes {
		runes = append(runes[:maxRunes], '…')
	}
	return `"` + Clean(string(runes)) + `"`
}

// plainRunes has the ASCII for what does not come apart into a letter and an accent.
// Each word of the list is a character followed by its ASCII.
var plainRunes = func() map[rune]string {
	table := map[rune]string{}
	for _, pair := range strings.Fields(`°d ′' ″" ’' ‘' “" ”" Δd φf λl ₁1 ₂2 ·. ×x −- –- —- …~ ±+ ≈~ √V ²2 ∞8 Φ# αa βb γg ωw
		→> ←< ↑^ ↓v ▸> ▶> ◀< ▲^ ▼v ●* ○o •* ◆* ✓+ ✗x ─- │| ╭+ ╮+ ╰+ ╯+ ├+ ┤+ ┬+ ┴+ ┼+ ━= ┃|
		øo ØO æae ÆAE œoe ŒOE ßss ðd ÐD þth ÞTh łl ŁL đd ĐD ıi`) {
		r, size := utf8.DecodeRuneInString(pair)
		table[r] = pair[size:]
	}
	return table
}()

// plainSymbols spells symbols out, where a text may grow longer.
var plainSymbols = strings.NewReplacer(
	"°N", "N", "°S", "S", "°E", "E", "°W", "W",
	"©", "(c)", "° · ", " deg, ", "° ", " deg ", " · ", ", ",
	"Δφ", "dLat", "Δλ", "dLon", "φ", "Lat", "λ", "Lon", "√", "sqrt", "∞", "inf",
)

// ASCII transliterates a text. What has no likeness in ASCII becomes a question mark.
func ASCII(text string) string {
	spelled := plainSymbols.Replace(text + " ") // with the space, a ° at the end is "deg" too
	return ASCIIInPlace(strings.TrimSuffix(spelled, " "))
}

// ASCIIInPlace is [ASCII] for text that is laid out already: a symbol becomes one character.
func ASCIIInPlace(text string) string {
	var b strings.Builder
	for _, r := range norm.NFD.String(text) {
		switch plain, known := plainRunes[r]; {
		case r < utf8.RuneSelf:
			b.WriteRune(r)
		case known:
			b.WriteString(plain)
		case !unicode.Is(unicode.Mn, r):
			b.WriteByte('?')
		}
	}
	return b.String()
}

// Fold reduces a name to small letters and digits without accents, with single
// spaces between its words, for matching.
func Fold(name string) string {
	var b strings.Builder
	for _, r := range norm.NFD.String(strings.ToLower(name)) {
		switch plain, known := plainRunes[r]; {
		case unicode.Is(unicode.Mn, r), r == '\'', r == '’', r == '.':
		case !unicode.IsLetter(r) && !unicode.IsNumber(r):
			b.WriteByte(' ')
		case known:
			b.WriteString(plain)
		default:
			b.WriteRune(r)
		}
	}
	return strings.Join(strings.Fields(b.String()), " ")
}
