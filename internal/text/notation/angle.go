package notation

import (
	"math"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

// Degrees is the program's angle.
type Degrees = mercator.Degrees

// part is the degrees, the minutes or the seconds of an angle, as written.
type part struct {
	text string
	unit partUnit
}

// partUnit is what a part counts.
type partUnit int

const (
	inDegrees partUnit = iota
	inMinutes
	inSeconds
)

var (
	perDegree  = [...]float64{inDegrees: 1, inMinutes: 60, inSeconds: 3600}
	unitOfMark = map[string]partUnit{"°": inDegrees, "'": inMinutes, `"`: inSeconds}
)

// angle is one angle as written, before it is known to be a latitude or anything else.
type angle struct {
	parts               []part
	sign, letter, label string
	marked              bool // it has ° ′ ″, a hyphen or a colon to show its parts
}

var errShape error = phrase.New("is not one angle in degrees, minutes and seconds")

// newAngle accepts a label, a sign or a hemisphere, and up to three parts.
func newAngle(tokens []token) (angle, error) {
	var a angle
	for i, t := range tokens {
		last := i == len(tokens)-1
		before, after := token{kind: separator}, token{kind: separator}
		if i > 0 {
			before = tokens[i-1]
		}
		if !last {
			after = tokens[i+1]
		}
		switch {
		case t.kind == label && i == 0:
			a.label = t.text
		case t.kind == sign && a.sign == "" && a.parts == nil:
			a.sign = t.text
		case t.kind == letter && a.letter == "" && (a.parts == nil || last ||
			len(a.parts) == 1 && t.tight && after.tight && t.text != "O"): // 38N41.5
			a.letter = t.text
		case t.kind == number:
			unit := inDegrees
			if a.parts != nil {
				unit = a.parts[len(a.parts)-1].unit + 1
			}
			if unit == inSeconds && t.tight && before.text == "'" && after.kind != mark && len(t.text) == 1 {
				return a, phrase.New("can have tenths of a minute or seconds after its ′: write 41.5′ or 41′05″")
			}
			a.parts = append(a.parts, part{t.text, unit})
		case t.kind == mark && before.kind == number:
			p := &a.parts[len(a.parts)-1]
			unit := unitOfMark[t.text]
			if unit < p.unit {
				return a, errShape
			}
			p.unit = unit
			a.marked = true
		case t.kind == joiner && before.kind == number && after.kind == number:
			a.marked = true
		case t.text == "," && i > 0 && !last && (before.kind == letter || after.kind == letter): // NMEA
		default:
			return a, errShape
		}
	}
	if a.parts == nil || a.parts[len(a.parts)-1].unit > inSeconds {
		return a, errShape
	}
	return a, nil
}

// value returns the angle with its sign.
func (a angle) value() (float64, error) {
	if a.sign == "-" && a.letter != "" || a.sign == "+" && (a.letter == "S" || a.letter == "W") {
		return 0, phrase.New("has both a sign and a hemisphere: give one of them")
	}
	sum := 0.0
	for i, p := range a.parts {
		x, err := strconv.ParseFloat(p.text, 64)
		isLast := i == len(a.parts)-1
		tooMany := i > 0 && (x > 60 || x == 60 && !isLast) // a last part may have been rounded up to 60
		switch {
		case err != nil:
			return 0, phrase.New("has a figure that is not a number")
		case !isLast && strings.ContainsAny(p.text, ".eE"):
			return 0, phrase.New("has decimals before its last part: only that may have them")
		case tooMany && p.unit == inMinutes:
			return 0, phrase.New("has %s minutes: they must be below 60", phrase.Figures(p.text))
		case tooMany:
			return 0, phrase.New("has %s seconds: they must be below 60", phrase.Figures(p.text))
		}
		sum += x / perDegree[p.unit]
	}
	if a.sign == "-" || a.letter == "S" || a.letter == "W" {
		sum = 0 - sum // unlike -sum, this never gives -0
	}
	return sum, nil
}

// unpacked splits DDMM.m and DDMMSS.s into their parts.
func (a angle) unpacked() (angle, error) {
	whole, _, _ := strings.Cut(a.parts[0].text, ".")
	text := a.parts[0].text
	n := len(whole)
	switch {
	case n < 4 || len(a.parts) > 1 || a.marked || strings.ContainsAny(whole, "eE"):
	case a.letter == "":
		return a, phrase.New("has too many digits for degrees: packed degrees and minutes need N, S, E or W")
	case n <= 5:
		a.parts = []part{{text[:n-2], inDegrees}, {text[n-2:], inMinutes}}
	default:
		a.parts = []part{{text[:n-4], inDegrees}, {text[n-4 : n-2], inMinutes}, {text[n-2:], inSeconds}}
	}
	return a, nil
}

func (a angle) northSouth() bool { return a.letter == "N" || a.letter == "S" || a.label == "N" }
func (a angle) eastWest() bool {
	return a.letter == "E" || a.letter == "W" || a.letter == "O" || a.label == "E"
}

func (a angle) coordinate() (float64, error) {
	a, err := a.unpacked()
	if err != nil {
		return 0, err
	}
	return a.value()
}

var (
	errLetterO         error = phrase.New("has the letter O: write 0 for zero or E for east")
	errLongitudeLetter error = phrase.New("has a longitude's letter; are latitude and longitude swapped?")
	errLatitudeLetter  error = phrase.New("has a latitude's letter; are latitude and longitude swapped?")
)

func (a angle) latitude() (float64, error) {
	if a.eastWest() {
		return 0, errLongitudeLetter
	}
	x, err := a.coordinate()
	if err == nil && math.Abs(x) > 90 {
		err = phrase.New("lies beyond the pole: a latitude is at most 90°")
	}
	return x, err
}

func (a angle) longitude() (float64, error) {
	if a.northSouth() {
		return 0, errLatitudeLetter
	}
	x, err := a.coordinate()
	limit := 360.0 // decimal degrees east may run on round the world
	if a.letter != "" && a.marked && len(a.parts) > 1 {
		limit = 180
	}
	if err == nil && (x < -180 || x > limit) {
		err = phrase.New("is out of range: a longitude is at most 180° east or west")
	}
	return degree.Wrap180(x), err
}

// parseAngle reads text as one angle, in which a comma is a decimal mark.
func parseAngle(what phrase.Phrase, text string, read func(angle) (float64, error)) (Degrees, error) {
	tokens, err := scan(text)
	if err != nil {
		return 0, refusal(what, text, err)
	}
	a, err := newAngle(joinCommas(tokens, allDecimal))
	if err != nil {
		return 0, refusal(what, text, err)
	}
	// An O is Ost after marks, decimals or a space. Elsewhere it may be a mistyped zero.
	end := tokens[len(tokens)-1]
	endsInOst := end.kind == letter && (!end.tight || strings.ContainsAny(text, ".,"))
	if a.letter == "O" && !a.marked && !endsInOst {
		return 0, refusal(what, text, errLetterO)
	}
	x, err := read(a)
	if err != nil {
		return 0, refusal(what, text, err)
	}
	return Degrees(x), nil
}

// ParseLat reads a latitude, such as 38.69, 38°41.5′N, S 12 30 or 3841.5N.
func ParseLat(text string) (Degrees, error) {
	if x, ok := Plain(text, '.'); ok && math.Abs(x) <= 90 {
		return Degrees(x), nil
	}
	if x, ok := wholeNamed(text, NorthSouth, 90); ok {
		return x, nil
	}
	return parseAngle(phrase.New("latitude"), text, angle.latitude)
}

// ParseLon reads a longitude and returns it in [-180, 180]. Decimal degrees east
// may run on to 360.
func ParseLon(text string) (Degrees, error) {
	if x, ok := Plain(text, '.'); ok && math.Abs(x) <= 180 {
		return Degrees(x), nil
	}
	if x, ok := wholeNamed(text, EastWest, 180); ok {
		return x, nil
	}
	return parseAngle(phrase.New("longitude"), text, angle.longitude)
}

// ParseDLat reads a difference of latitude, such as -1.5, 95′ or 1°35′N.
func ParseDLat(text string) (Degrees, error) {
	if x, ok := Plain(text, '.'); ok {
		return Degrees(x), nil
	}
	return parseAngle(phrase.New("difference of latitude"), text, func(a angle) (float64, error) {
		if a.eastWest() {
			return 0, phrase.New("is named east or west: name it N or S")
		}
		return a.difference(text)
	})
}

// ParseDLon reads a difference of longitude of any size, such as 12.5W or 553.3′E.
func ParseDLon(text string) (Degrees, error) {
	if x, ok := Plain(text, '.'); ok {
		return Degrees(x), nil
	}
	return parseAngle(phrase.New("difference of longitude"), text, func(a angle) (float64, error) {
		if a.northSouth() {
			return 0, phrase.New("is named north or south: name it E or W")
		}
		return a.difference(text)
	})
}

func (a angle) difference(text string) (float64, error) {
	if p := a.parts[0]; p.unit > inDegrees && strings.Contains(text, ",") && groupedOnce().MatchString(p.text) {
		return 0, phrase.New("can be read as decimals or as thousands: leave out the comma or use a point")
	}
	return a.value()
}

// ParseAngle reads an angle that has no hemisphere, such as 1, 10′ or 0°30′.
// Errors call it what.
func ParseAngle(what, text string) (Degrees, error) {
	return parseAngle(phrase.Verbatim(what), text, func(a angle) (float64, error) {
		if a.letter != "" {
			return 0, phrase.New("takes no hemisphere")
		}
		return a.value()
	})
}

// ParseList reads angles with commas between them or, if they have decimal commas, semicolons.
func ParseList(text string, parse func(string) (Degrees, error)) (angles []Degrees, _ error) {
	separator := ","
	if strings.Contains(text, ";") {
		separator = ";"
	}
	for part := range strings.SplitSeq(text, separator) {
		x, err := parse(part)
		if err != nil {
			return nil, err
		}
		angles = append(angles, x)
	}
	return angles, nil
}
