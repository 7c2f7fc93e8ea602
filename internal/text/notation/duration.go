package notation

import (
	"math"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// This file reads durations that have several parts: 1:30, 2 d 12:00, 13h 32m, 1h30, PT2H30M.

var (
	// A figure, its unit, and what joins it to the next part.
	durationPart = lazy.Regexp(`^(\d+(?:[.,]\d+)?) ?([\pL'"]+)(?:\.$|\.?(?:,? (?:and |und )?|,)|)`)
	clockPart    = lazy.Regexp(`^(\d+):([0-5]?\d)(?::([0-5]?\d))?([.,]\d+)? ?([\pL.]*)$`)
	barePart     = lazy.Regexp(`^[0-5]\d$`)
	// Years and months have no fixed length, so they must be zero.
	isoDuration = lazy.Regexp(`(?i)^P(?:0+Y)?(?:0+M)?([\d.,]+W)?([\d.,]+D)?(?:T([\d.,]+H)?([\d.,]+M)?([\d.,]+S)?)?$`)
)

var errDurationParts error = phrase.New("is not a duration such as 1:30, 1h 30m, 2 d 12:00 or PT2H30M")

// IsClockFigures reports whether a duration is written as 0130, which is read as hours and minutes.
func IsClockFigures(text string) bool {
	return len(text) == 4 && text[0] == '0' && isDigit(text[1]) && barePart().MatchString(text[2:])
}

// readDurationParts returns hours. Each part has a smaller unit than the one before, and only the last has decimals.
func readDurationParts(text string, mark Decimal) (hours float64, _ error) {
	rest := strings.Join(strings.Fields(strings.TrimPrefix(text, "+")), " ")
	if m := isoDuration().FindStringSubmatch(rest); m != nil {
		rest = strings.Join(m[1:], "")
		mark = '.' // the standard groups no thousands
		rest = strings.ReplaceAll(rest, ",", ".")
	}
	last := Unit{Size: math.Inf(1)}
	for {
		m := durationPart().FindStringSubmatch(rest)
		if m == nil {
			tail, err := readLastPart(rest, last)
			return hours + tail, err
		}
		whole, figure := m[0], m[1]
		rest = rest[len(whole):]
		unit, known := ParseUnit(m[2], Duration)
		decimalsTooSoon := rest != "" && strings.ContainsAny(figure, ".,")
		mayBeDecimals := strings.HasSuffix(whole, ",") && barePart().MatchString(rest) // 1h,50
		if !known || unit.Size >= last.Size || decimalsTooSoon || mayBeDecimals {
			return 0, errDurationParts
		}
		x, err := readFigure(figure, mark)
		if err != nil {
			return 0, err
		}
		hours += x * unit.Size
		if rest == "" {
			return hours, nil
		}
		last = unit
	}
}

// readLastPart reads a part without a unit: a clock's figures, alone or after days, or the two digits of 1h30.
func readLastPart(text string, before Unit) (hours float64, _ error) {
	if barePart().MatchString(text) && (before == hour || before == minute) {
		sixtieths, _ := strconv.Atoi(text) // it is two digits
		return float64(sixtieths) * before.Size / 60, nil
	}
	m := clockPart().FindStringSubmatch(text)
	if m == nil || before.Size <= hour.Size {
		return 0, errDurationParts
	}
	if unit, _ := ParseUnit(m[5], Duration); m[5] != "" && unit != hour { // 1:30 min may be 90 seconds or 90 minutes
		return 0, errDurationParts
	}
	minutes, seconds, decimals := m[2], m[3], m[4]
	if seconds == "" {
		minutes += decimals
	} else {
		seconds += decimals
	}
	for i, figure := range [...]string{m[1], minutes, seconds} {
		x, err := readFigure("0"+figure, 0) // with a zero before it, no figure looks like thousands
		if err != nil {
			return 0, err
		}
		hours += x / perDegree[i] // hours divide as degrees do
	}
	return hours, nil
}
