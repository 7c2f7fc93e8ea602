package input

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestUnicodeIsDecodedWithOrWithoutItsMark(t *testing.T) {
	for _, data := range []string{"5°N", "\xef\xbb\xbf5°N", "\xff\xfe5\x00\xb0\x00N\x00", "\xfe\xff\x005\x00\xb0\x00N", "5\x00\xb0\x00N\x00", "\x005\x00\xb0\x00N"} {
		if got := reference.Must(io.ReadAll(Decode(strings.NewReader(data)))); string(got) != "5°N" {
			t.Errorf("%q reads as %q", data, got)
		}
	}
}

// In Windows-1252, B0 is the degree sign and 92 the right single quotation mark.
func TestOnlyBytesThatAreNotUTF8AreReadAsWindows1252(t *testing.T) {
	const data, want = "Ærø 54\xb053\x92", "Ærø 54°53’"
	repairs := 0
	got := reference.Must(io.ReadAll(Repaired(iotest.OneByteReader(strings.NewReader(data)), func() { repairs++ })))
	if string(got) != want || repairs != 2 || RepairedLine(data) != want {
		t.Errorf("%q after %d repairs, and as a line %q", got, repairs, RepairedLine(data))
	}
}
