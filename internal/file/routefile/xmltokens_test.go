package routefile

import (
	"fmt"
	"strings"
	"testing"
)

// FuzzXMLTokens holds the fast path to what package xml alone reads: the same tokens, lines and faults.
func FuzzXMLTokens(f *testing.F) {
	const begun = "<a></a>" // the fast path begins after an end tag
	for _, seed := range []string{
		`<gpx v="1"> <p:q a="1" b:c="x y"/>` + "\n\t<r>text</r>\n<s a='1'/><t a=\"1\" /></gpx>",
		`<a b="1>2">&amp;</a>`, "<a>\r\n</a>", `<a b="<"/>`, `<a:/>`, `<a:b:c/>`, `<1/>`, `<a b/>`, `<a b="1"c="2"/>`, `</a >`, `<>`, `< a="1"/>`,
		`<a-b/>`, `<a>]]></a>`, `<a><![CDATA[x]]></a><!-- c --><b/>`, "<a>é\x01</a>", "text",
		strings.Repeat("<trkpt lat=\"1.5\" lon=\"-2\"><ele>1</ele></trkpt>\n", 300),
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		fast, plain := newXMLTokens(strings.NewReader(begun+text)), newXMLTokens(strings.NewReader(begun+text))
		for {
			got, errGot := fast.next()
			want, errWant := plain.decoded()
			if fmt.Sprint(got) != fmt.Sprint(want) || fast.line() != plain.line() || (errGot == nil) != (errWant == nil) {
				t.Fatalf("got %v, %v in line %d, want %v, %v in line %d", got, errGot, fast.line(), want, errWant, plain.line())
			}
			if errWant != nil {
				return
			}
		}
	})
}
