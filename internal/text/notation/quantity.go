package notation

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Miles is the program's distance.
type Miles = loxodrome.Miles

// Knots is a speed in nautical miles an hour.
type Knots float64

// Decimal is a text's decimal mark, '.' or ','. Where it is unknown, 0, a figure
// such as 1,234 is refused.
type Decimal byte

// ParseDecimal reads a decimal mark or its name. The empty text leaves it unknown.
func ParseDecimal(text string) (Decimal, error) {
	mark, known := map[string]Decimal{"": 0, "point": '.', ".": '.', "comma": ',', ",": ','}[text]
	if !known {
		return 0, fmt.Errorf("unknown mark %s: use point or comma", usertext.Quote(text))
	}
	return mark, nil
}

// InDoubt is the mark of a text that may well have decimal commas, so that 1.234 is refused too.
const InDoubt Decimal = 0xff

// MarkOf returns the decimal mark that a figure shows, or 0 if it may only group thousands.
func MarkOf(text string) Decimal {
	text = strings.TrimRightFunc(text, func(r rune) bool { return r < '0' || r > '9' })
	last := strings.LastIndexAny(text, ".,")
	if last < 0 || strings.Count(text, text[last:last+1]) > 1 || groupedOnce().MatchString(text) {
		return 0
	}
	return Decimal(text[last])
}

// dimensions has the words by which a quantity is refused, and the base units.
var dimensions = [...]struct {
	name, examples phrase.Phrase
	base           Unit
}{
	Length:   {phrase.New("distance"), phrase.New("120, 120 NM or 250km"), nauticalMile},
	Speed:    {phrase.New("speed"), phrase.New("12, 6.5 kn or 20 km/h"), knot},
	Duration: {phrase.New("duration"), phrase.New("1.5, 2 d, 45 min or 1:30"), hour},
}

var (
	quantity       = lazy.Regexp(`^([-+]?[\d.,]+(?:[\s\x{a0}\x{202f}']\d{3}\b[\d.,]*)*(?:[eE][-+]?\d+)?)[\s\x{a0}\x{202f}]*(\D*|\D+-1)$`)
	groupedBySpace = lazy.Regexp(`^[-+]?\d{1,3}([\s\x{a0}\x{202f}']\d{3})*([.,](\d{3}[\s\x{a0}\x{202f}'])*\d*)?$`)
	decimalComma   = lazy.Regexp(`(^|\d),(\d)`)
	groupedOnce    = lazy.Regexp(`^\+?[1-9]\d{0,2}[.,]\d{3}$`)
	groupedByComma = lazy.Regexp(`^\+?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	groupedByPoint = lazy.Regexp(`^\+?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	groupSpaces    = strings.NewReplacer(" ", "", "\u00a0", "", "\u202f", "", "'", "")
)

// ParseQuantity reads a figure that is not negative, and returns it in nautical miles, knots
// or hours. One that names no unit is in the bare unit or, if that is the zero Unit, in the
// base unit. A duration may also have parts: 1:30, 1h 30m, 2 d 12:00, PT2H30M.
func ParseQuantity(text string, d Dimension, bare Unit, mark Decimal) (float64, error) {
	x, err := readQuantity(text, d, cmp.Or(bare, dimensions[d].base), mark)
	if err != nil {
		return 0, refusal(dimensions[d].name, text, err)
	}
	return x, nil
}

// ParseDistance reads a distance, in nautical miles unless it names another unit:
// 120, 2,934.6 NM, 12,5 sm, 250km, 3 cables.
func ParseDistance(text string, mark Decimal) (Miles, error) {
	if mark == 0 || mark == '.' { // the fast path
		if x, ok := Plain(strings.TrimSuffix(text, " NM"), '.'); ok && x >= 0 && x <= 1e12 {
			return Miles(x), nil
		}
	}
	x, err := ParseQuantity(text, Length, nauticalMile, mark)
	return Miles(x), err
}

// ParseSpeed reads a speed above zero, in knots unless it names another unit.
func ParseSpeed(text string) (Knots, error) {
	x, err := readQuantity(withDecimalPoint(text), Speed, knot, '.')
	if err == nil && x == 0 {
		err = ErrZeroSpeed
	}
	if err != nil {
		return 0, refusal(phrase.New("speed"), text, err)
	}
	return Knots(x), nil
}

// ParseStay reads a time at rest, in hours unless it names another unit: 1.5, 2 d, 45 min or 1:30.
func ParseStay(text string) (time.Duration, error) {
	hours, err := readQuantity(withDecimalPoint(text), Duration, hour, '.')
	if err == nil && hours > 1e5 {
		err = phrase.New("is more than 100,000 hours")
	}
	if err != nil {
		return 0, refusal(phrase.New("stay"), text, err)
	}
	return time.Duration(hours * float64(time.Hour)).Round(time.Second), nil
}

// StayOf returns hours as a time at rest.
func StayOf(hours float64) (time.Duration, error) { return ParseStay(FormatPlain(hours)) }

// withDecimalPoint rewrites a figure that is too small to have thousands.
func withDecimalPoint(text string) string {
	if !strings.ContainsAny(text, ",，") {
		return text
	}
	return decimalComma().ReplaceAllString(plainMarks.Replace(text), "$1.$2")
}

// ErrZeroSpeed is the cause when [ParseSpeed] reads 0, which in a file means "none".
var ErrZeroSpeed error = phrase.New("is zero: give a speed above 0")

func readQuantity(text string, d Dimension, bare Unit, mark Decimal) (float64, error) {
	text = strings.TrimSpace(plainMarks.Replace(text))
	if text == "" {
		return 0, errEmpty
	}
	if len(text) > maxInput {
		return 0, phrase.New("is too long")
	}
	if d == Duration && bare == hour && IsClockFigures(text) {
		return readDurationParts(text[:2]+":"+text[2:], mark)
	}
	match := quantity().FindStringSubmatch(text)
	if match == nil && d == Duration {
		return readDurationParts(text, mark)
	}
	if match == nil || groupSpaces.Replace(match[1]) != match[1] && !groupedBySpace().MatchString(match[1]) {
		return 0, phrase.New("is not a figure such as %s", dimensions[d].examples)
	}
	figure, unitName := match[1], match[2]
	unit := bare
	if unitNoise.Replace(unitName) != "" {
		var known bool
		if unit, known = ParseUnit(unitName, d); !known {
			return 0, phrase.New("has an unknown unit: write it as %s", dimensions[d].examples)
		}
	}
	x, err := readFigure(groupSpaces.Replace(figure), mark)
	if err == nil && x < 0 {
		err = phrase.New("is negative")
	}
	return x*unit.Size + 0, err // adding 0 turns -0 into 0
}

// readFigure reads a number that may have its thousands grouped.
func readFigure(text string, mark Decimal) (float64, error) {
	once := groupedOnce().MatchString(text)
	switch {
	case once && mark == InDoubt:
		return 0, phrase.New("can have decimals or thousands: --decimal point or --decimal comma settles it")
	case once && strings.Contains(text, ",") && mark == 0:
		return 0, phrase.New("can be %s or %s: write one of these",
			strings.Replace(text, ",", "", 1), strings.Replace(text, ",", ".", 1))
	case groupedByComma().MatchString(text) && (!once || mark == '.'):
		text = strings.ReplaceAll(text, ",", "")
	case groupedByPoint().MatchString(text) && (!once || mark == ','):
		text = strings.ReplaceAll(text, ".", "")
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.Abs(x) > 1e12 {
		return 0, phrase.New("is not a number of at most 1e12")
	}
	return x, nil
}
