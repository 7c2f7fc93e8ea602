package routefile

import (
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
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

// modelAttributes writes what kurs's own element says of a plan.
func modelAttributes(p *voyage.Plan) string {
	text := fmt.Sprintf("earth=%q method=%q", p.Model.Earth, p.Model.Method)
	if !p.Departure.IsZero() {
		text += ` zone="` + escaped(notation.ZoneName(p.Departure)) + `"`
	}
	return text
}

// latLon writes the attributes of a position. The schemas want 180° as -180.
func latLon(p mercator.Position) string {
	if p.Lon == 180 {
		p.Lon = -180
	}
	return `lat="` + decimal(p.Lat) + `" lon="` + decimal(p.Lon) + `"`
}
