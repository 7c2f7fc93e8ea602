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
	minute       = Unit{"min", Duration, 1.0 / 60}
)

// units is the one table of units. Spellings have no spaces or full stops and are in small
// letters, but for M: that is the chart's symbol for the mile, and m is the metre.
var units = []struct {
	Unit
	spellings []string
}{
	{nauticalMile, []string{
		"nm", "M", "nmi", "nms", "'", "mile", "miles", "nmile", "nmiles", "nauticalmile", "nauticalmiles",
		"nautmi", "nautmile", "nautmiles", "nauticalmi", "seamile", "seamiles", "sm", "seemeile", "seemeilen",
		"mn", "millenautique", "millesnautiques", "millemarin", "millesmarins", "millanáutica", "millasnáuticas", "海里",
	}},
	{Unit{"cbl", Length, 0.1}, []string{"cbl", "cbls", "cb", "cable", "cables", "kbl", "kabel", "kabellänge", "kabellängen"}},
	{Unit{"km", Length, 1000 * metre}, []string{
		"km", "kms", "kilometre", "kilometres", "kilometer", "kilometers", "kilometern", "kilomètre", "kilomètres", "км", "公里",
	}},
	{Unit{"m", Length, metre}, []string{"m", "mtr", "mtrs", "metre", "metres", "meter", "meters", "metern", "mètre", "mètres"}},
	{Unit{"mi", Length, statuteMile}, []string{
		"mi", "statutemile", "statutemiles", "statutemi", "statmi", "statmiles", "stmi", "landmile", "landmiles", "landmeile", "landmeilen",
	}},
	{Unit{"yd", Length, 0.9144 * metre}, []string{"yd", "yds", "yard", "yards"}},
	{Unit{"ft", Length, 0.3048 * metre}, []string{"ft", "foot", "feet", "fuß", "fuss"}},

	{knot, []string{
		"kn", "kns", "kt", "kts", "knt", "knts", "knot", "knots", "knoten", "nm/h", "nm/hr", "nmi/h", "nmph", "sm/h", "sm/std",
		"nauticalmiles/h", "nd", "nds", "nœud", "nœuds", "noeud", "noeuds", "nudo", "nudos", "nodi", "knop", "knopen", "уз",
	}},
	{Unit{"km/h", Speed, 1000 * metre}, []string{
		"km/h", "kmh", "kph", "kmph", "km/hr", "kmh-1", "km/std", "kilometres/h", "kilometers/h", "kilometer/h", "км/ч",
	}},
	{Unit{"m/s", Speed, 3600 * metre}, []string{
		"m/s", "mps", "m/sec", "m/sek", "ms-1", "metres/s", "meters/s", "metre/s", "meter/s", "м/с",
	}},
	{Unit{"mph", Speed, statuteMile}, []string{"mph", "mi/h", "mi/hr", "miles/h"}},

	{hour, []string{
		"h", "hr", "hrs", "hs", "hour", "hours", "std", "stdn", "stunde", "stunden", "heure", "heures", "hora", "horas", "時間", "小时",
	}},
	{Unit{"wk", Duration, 7 * 24}, []string{"wk", "w", "wks", "week", "weeks", "woche", "wochen"}},
	{Unit{"d", Duration, 24}, []string{
		"d", "dy", "dys", "day", "days", "t", "tg", "tag", "tage", "tagen", "jour", "jours", "día", "días", "日", "天",
	}},
	{minute, []string{"min", "m", "mn", "mins", "minute", "minutes", "minuten", "minuto", "minutos", "'"}},
	{Unit{"s", Duration, 1.0 / 3600}, []string{"s", "sec", "secs", "second", "seconds", "sek", "sekunde", "sekunden", `"`}},
}

var (
	unitNoise = strings.NewReplacer(" ", "", "\u00a0", "", "\u202f", "", "_", "", ".", "", "^", "", "⁻¹", "-1")
	// perTime shortens the end of a speed's name.
	perTime = strings.NewReplacer("perhour", "/h", "/hour", "/h", "prostunde", "/h", "persecond", "/s", "/second", "/s", "prosekunde", "/s")
)

// ParseUnit reads a unit of a dimension by its symbol or its name: NM, Seemeilen, kts, km/h, Std.
// Spaces, full stops and case do not matter, except that as a length M is the mile and m the metre.
func ParseUnit(text string, d Dimension) (Unit, bool) {
	text = unitNoise.Replace(plainMarks.Replace(strings.TrimSpace(text)))
	for _, spelling := range [...]string{text, perTime.Replace(strings.ToLower(text))} {
		for _, known := range units {
			if known.Dimension == d && slices.Contains(known.spellings, spelling) {
				return known.Unit, true
			}
		}
	}
	return Unit{}, false
}
