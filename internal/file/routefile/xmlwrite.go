package routefile

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// namespace is that of kurs's own extensions in GPX and RTZ.
const namespace = "https://github.com/kurs-nav/kurs/1"

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

func escaped(text string) string { return xmlEscapes.Replace(usertext.Clean(text)) }

// decimal writes a number for a schema, which allows no exponent and, in some
// validators, no more than 18 digits.
func decimal[T ~float64](x T) string {
	text := notation.FormatPlain(x)
	if len(text) > 20 {
		return strings.TrimRight(strings.TrimRight(notation.Fixed(x, 16), "0"), ".")
	}
	return text
}
