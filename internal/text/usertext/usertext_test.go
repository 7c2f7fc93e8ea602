package usertext

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

func expect(t *testing.T, convert func(string) string, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		if got := convert(text); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestCleanLeavesOnlyText(t *testing.T) {
	expect(t, Clean, map[string]string{
		"Ærø 東京 ~":                 "Ærø 東京 ~",
		"a\tb\r\nc\u2028d\u2029":   "a b  c d ",
		"\x1b[0m\x00\x7f\u009b":    "\ufffd[0m\ufffd\ufffd\ufffd",
		"\u202a\u202e\u2066\u2069": "\ufffd\ufffd\ufffd\ufffd",
		"\xff\ufffe\uffff":         "\ufffd\ufffd\ufffd",
		"1\u202f234":               "1\u202f234",
	})
}

func TestQuoteCutsAfterSixtyCharacters(t *testing.T) {
	sixty := strings.Repeat("😀", 60)
	expect(t, Quote, map[string]string{"a\nb": `"a b"`, sixty: `"` + sixty + `"`, sixty + "😀": `"` + sixty + `…"`})
}

func TestASCII(t *testing.T) {
	expect(t, ASCII, map[string]string{
		"Ærø 38°41.5′N Δφ": "AEro 38d41.5'N dLat", "40°N 9°W": "40N 9W", "284.3° · 5 NM": "284.3 deg, 5 NM", "90°": "90 deg", "São 東": "Sao ?",
	})
	expect(t, ASCIIInPlace, map[string]string{"╭─ 40°N Δφ ∞": "+- 40dN df 8"})
}

func TestFoldKeepsLettersAndDigits(t *testing.T) {
	expect(t, Fold, map[string]string{
		" São-Tomé ": "sao tome", "St. John’s": "st johns", "TROMSØ  (2)": "tromso 2", "Straße": "strasse", "東京": "東京", "—": "",
	})
}

func FuzzClean(f *testing.F) {
	f.Add("a\x1b[0m\xff\n")
	f.Fuzz(func(t *testing.T, text string) {
		for _, got := range []string{Clean(text), Quote(text)} {
			if !utf8.ValidString(got) || strings.ContainsFunc(got, unicode.IsControl) {
				t.Errorf("%q becomes %q", text, got)
			}
		}
	})
}
