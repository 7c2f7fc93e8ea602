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
		case r == '\t', r == '\n', r == '\r', r == 0x2028, r == 0x2029:
			return ' '
		case unicode.IsControl(r), r >= 0x202a && r <= 0x202e, r >= 0x2066 && r <= 0x2069, r == 0xfffe, r == 0xffff:
			return utf8.RuneError
		}
		return r
	}, text)
}

// Quote puts a user's text in quotes for a message, cleaned and cut to 60 characters.
func Quote(text string) string {
	const most = 60
	runes := []rune(text[:min(len(text), utf8.UTFMax*(most+1))])
	if len(runes) > most {
		runes = append(runes[:most], '…')
	}
	return `"` + Clean(string(runes)) + `"`
}

// plainRunes has the ASCII for what does not come apart into a letter and an accent.
var plainRunes = func() map[rune]string {
	table := map[rune]string{}
	for _, pair := range strings.Fields(`°d ′' ″" ’' ‘' “" ”" Δd φf λl ₁1 ₂2 ·. ×x −- –- —- …~ ±+ ≈~ √V ²2 ∞8 Φ# αa ωw
		→> ←< ↑^ ↓v ▸> ▶> ◀< ▲^ ▼v ●* ○o •* ◆* ✓+ ✗x ─- │| ╭+ ╮+ ╰+ ╯+ ├+ ┤+ ┬+ ┴+ ┼+ ━= ┃|
		øo ØO æae ÆAE œoe ŒOE ßss ðd ÐD þth ÞTh łl ŁL đd ĐD ıi`) {
		r, size := utf8.DecodeRuneInString(pair)
		table[r] = pair[size:]
	}
	return table
}()

var plainSymbols = strings.NewReplacer("°N", "N", "°S", "S", "°E", "E", "°W", "W", "° · ", " deg, ", "° ", " deg ", " · ", ", ", "Δφ", "dLat", "Δλ", "dLon", "φ", "Lat", "λ", "Lon", "√", "sqrt", "∞", "inf")

// ASCII transliterates a text. What has no likeness in ASCII becomes a question mark.
func ASCII(text string) string {
	return ASCIIInPlace(strings.TrimSuffix(plainSymbols.Replace(text+" "), " "))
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
