package notation

import (
	"slices"
	"strings"
)

// Dimension is what a unit measures.
type Dimension int

// The dimensions. Their base units are the nautical mile, the knot and the hour.
const (
	Length Dimension = iota
	Speed
	Duration
)

// Unit is a unit of length, speed or time.
type Unit struct {
	Name      string // the usual symbol, which [ParseUnit] reads
	Dimension Dimension
	Size      float64 // in nautical miles, knots or hours
}

const (
	metre       = 1.0 / 1852
	statuteMile = 1609.344 * metre
)

var (
	nauticalMile = Unit{"NM", Length, 1}
	knot         = Unit{"kn", Speed, 1}
	hour         = Unit{"h", Duration, 1}
)

// units is the one table of units. Spellings have no spaces or full stops and are in small
// letters, but for M: that is the chart's symbol for the mile, and m is the metre.
var units = []struct {
	Unit
	spellings []string
}{
	{nauticalMile, []string{
		"nm", "M", "nmi", "nms", "'", "mile", "miles", "nmile", "nmiles", "nauticalmile", "nauticalmiles",
		"sm", "seemeile", "seemeilen",
	}},
	{Unit{"cbl", Length, 0.1}, []string{"cbl", "cable", "cables", "kbl", "kabel", "kabellänge", "kabellängen"}},
	{Unit{"km", Length, 1000 * metre}, []string{"km", "kms", "kilometre", "kilometres", "kilometer", "kilometers"}},
	{Unit{"m", Length, metre}, []string{"m", "metre", "metres", "meter", "meters"}},
	{Unit{"mi", Length, statuteMile}, []string{"mi", "statutemile", "statutemiles", "landmeile", "landmeilen"}},
	{Unit{"yd", Length, 0.9144 * metre}, []string{"yd", "yds", "yard", "yards"}},
	{Unit{"ft", Length, 0.3048 * metre}, []string{"ft", "foot", "feet", "fuß", "fuss"}},

	{knot, []string{"kn", "kt", "kts", "knot", "knots", "knoten", "nm/h", "sm/h"}},
	{Unit{"km/h", Speed, 1000 * metre}, []string{"km/h", "kmh", "kph", "kmph", "km/hr", "km/std"}},
	{Unit{"m/s", Speed, 3600 * metre}, []string{"m/s", "mps", "m/sec", "m/sek"}},
	{Unit{"mph", Speed, statuteMile}, []string{"mph", "mi/h"}},

	{hour, []string{"h", "hr", "hrs", "hour", "hours", "std", "stunde", "stunden"}},
	{Unit{"d", Duration, 24}, []string{"d", "day", "days", "t", "tag", "tage"}},
	{Unit{"min", Duration, 1.0 / 60}, []string{"min", "m", "mins", "minute", "minutes", "minuten"}},
	{Unit{"s", Duration, 1.0 / 3600}, []string{"s", "sec", "secs", "second", "seconds", "sek", "sekunde", "sekunden"}},
}

var unitNoise = strings.NewReplacer(" ", "", "\u00a0", "", ".", "", "′", "'")

// ParseUnit reads a unit of a dimension in English or German: NM, Seemeilen, kts, km/h, Std.
// Spaces, full stops and case do not matter, except that as a length M is the mile and m the metre.
func ParseUnit(text string, d Dimension) (Unit, bool) {
	text = unitNoise.Replace(strings.TrimSpace(text))
	for _, spelling := range [...]string{text, strings.ToLower(text)} {
		for _, known := range units {
			if known.Dimension == d && slices.Contains(known.spellings, spelling) {
				return known.Unit, true
			}
		}
	}
	return Unit{}, false
}
