package notation

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Miles is the program's distance.
type Miles = loxodrome.Miles

// Knots is a speed in nautical miles an hour.
type Knots float64

// Decimal is a text's decimal mark, '.' or ','. Where it is unknown, 0, a figure
// such as 1,234 is refused.
type Decimal byte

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

const metre = 1.0 / 1852

var (
	// A capital M is the chart's symbol for the mile, a small one the metre.
	distanceUnits = map[string]float64{
		"": 1, "M": 1, "nm": 1, "nmi": 1, "sm": 1, "'": 1, "mile": 1, "miles": 1, "nauticalmile": 1,
		"nauticalmiles": 1, "seemeilen": 1, "km": 1000 * metre, "m": metre, "metres": metre, "meters": metre,
		"cable": 0.1, "cables": 0.1, "cbl": 0.1, "kbl": 0.1, "ft": 0.3048 * metre, "yd": 0.9144 * metre,
		"kilometres": 1000 * metre, "kilometers": 1000 * metre, "kilometer": 1000 * metre, "meter": metre,
		"kilometre": 1000 * metre, "metre": metre, "seemeile": 1, "kabel": 0.1, "yds": 0.9144 * metre,
		"feet": 0.3048 * metre, "yards": 0.9144 * metre, "statutemiles": 1609.344 * metre,
	}
	speedUnits = map[string]float64{
		"": 1, "kn": 1, "kt": 1, "kts": 1, "knot": 1, "knots": 1, "knoten": 1,
		"km/h": 1000 * metre, "kmh": 1000 * metre, "m/s": 3600 * metre, "mph": 1609.344 * metre,
	}
	stayUnits      = map[string]float64{"": 1, "h": 1, "hours": 1, "std": 1, "d": 24, "days": 24, "t": 24, "m": 1.0 / 60, "min": 1.0 / 60}
	quantity       = lazy.Regexp(`^([-+]?[\d.,]+(?:[\s\x{a0}\x{202f}']\d{3}\b[\d.,]*)*(?:[eE][-+]?\d+)?)[\s\x{a0}\x{202f}]*(\D*)$`)
	groupedOnce    = lazy.Regexp(`^\+?[1-9]\d{0,2}[.,]\d{3}$`)
	groupedByComma = lazy.Regexp(`^\+?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	groupedByPoint = lazy.Regexp(`^\+?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	groupSpaces    = strings.NewReplacer(" ", "", "\u00a0", "", "\u202f", "", "'", "")
)

// ParseDistance reads a distance, in nautical miles unless it names another unit:
// 120, 2,934.6 NM, 12,5 sm, 250km, 3 cables.
func ParseDistance(text string, mark Decimal) (Miles, error) {
	if x, ok := Plain(strings.TrimSuffix(text, " NM"), '.'); ok && x >= 0 && x <= 1e12 && (mark == 0 || mark == '.') {
		return Miles(x), nil
	}
	x, err := readQuantity(text, mark, distanceUnits, "120, 120 NM or 250km")
	if err != nil {
		return 0, refusal("distance", text, err)
	}
	return Miles(x), nil
}

// ParseSpeed reads a speed above zero, in knots unless it names another unit.
func ParseSpeed(text string) (Knots, error) {
	x, err := readQuantity(strings.ReplaceAll(text, ",", "."), '.', speedUnits, "12, 6.5 kn or 20 km/h")
	if err == nil && x == 0 {
		err = ErrZeroSpeed
	}
	if err != nil {
		return 0, refusal("speed", text, err)
	}
	return Knots(x), nil
}

// ParseStay reads a time at rest, in hours unless it names another unit: 1.5, 2 d, 45 min or 1:30.
func ParseStay(text string) (time.Duration, error) {
	hours, err := readQuantity(strings.ReplaceAll(text, ",", "."), '.', stayUnits, "1.5, 2 d, 45 min or 1:30")
	if clock, errClock := ParseAngle("", text); errClock == nil && clock >= 0 && strings.Contains(text, ":") {
		hours, err = float64(clock), nil
	}
	if err == nil && hours > 1e5 {
		err = errors.New("is more than 100,000 hours")
	}
	if err != nil {
		return 0, refusal("stay", text, err)
	}
	return time.Duration(hours * float64(time.Hour)).Round(time.Second), nil
}

// ErrZeroSpeed is the cause when [ParseSpeed] reads 0, which in a file means "none".
var ErrZeroSpeed = errors.New("is zero: give a speed above 0")

func readQuantity(text string, mark Decimal, units map[string]float64, examples string) (float64, error) {
	text = strings.TrimSpace(plainMarks.Replace(text))
	if text == "" {
		return 0, errEmpty
	}
	m := quantity().FindStringSubmatch(text)
	if m == nil || len(text) > maxInput {
		return 0, fmt.Errorf("is not a figure such as %s", examples)
	}
	name := strings.ReplaceAll(strings.ReplaceAll(m[2], " ", ""), ".", "")
	unit, known := units[name]
	if !known {
		if unit, known = units[strings.ToLower(name)]; !known {
			return 0, fmt.Errorf("has an unknown unit: write it as %s", examples)
		}
	}
	x, err := readFigure(groupSpaces.Replace(m[1]), mark)
	if err == nil && x < 0 {
		err = errors.New("is negative")
	}
	return x*unit + 0, err
}

// readFigure reads a number that may have its thousands grouped.
func readFigure(text string, mark Decimal) (float64, error) {
	once := groupedOnce().MatchString(text)
	switch {
	case once && mark == InDoubt:
		return 0, errors.New("can have decimals or thousands: --decimal point or --decimal comma settles it")
	case once && strings.Contains(text, ",") && mark == 0:
		return 0, fmt.Errorf("can be %s or %s: write one of these",
			strings.Replace(text, ",", "", 1), strings.Replace(text, ",", ".", 1))
	case groupedByComma().MatchString(text) && (!once || mark == '.'):
		text = strings.ReplaceAll(text, ",", "")
	case groupedByPoint().MatchString(text) && (!once || mark == ','):
		text = strings.ReplaceAll(text, ".", "")
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.Abs(x) > 1e12 {
		return 0, errors.New("is not a number of at most 1e12")
	}
	return x, nil
}
