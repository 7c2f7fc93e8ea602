package tablein

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"
)

// FuzzSplit holds the splitter to encoding/csv wherever that accepts a record.
func FuzzSplit(f *testing.F) {
	for _, seed := range []string{`a,"b,""c""",`, "\"a\nb\",c\nd", `1°2'3"N,x`, `"a" b,c`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, rest, err := split(nil, text, ',')
		if text != "" && len(rest) >= len(text) {
			t.Fatalf("no progress on %q", text)
		}
		want, errCSV := csv.NewReader(strings.NewReader(text)).Read()
		if errCSV != nil || text[0] == '\n' || strings.Contains(text, "\r") {
			return
		}
		for i := range want {
			want[i] = trim(want[i])
		}
		if err != nil || !slices.EqualFunc(got, want, func(c Cell, text string) bool { return c.Text == text }) {
			t.Errorf("%q: got %v, want %q, error %v", text, got, want, err)
		}
	})
}
