package notation

import (
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

var (
	highOrLow    = lazy.Regexp(`(?i)\s*(high|low)$`)
	noCorrection = lazy.Regexp(`(?i)^\s*(nil|none|zero|keine)\.?\s*$`)
	compassLabel = lazy.Regexp(`(?i)^mgk\s*[=:]?\s*|([\d°\s])(?:\(?c\)?|psc|compass|mgk)$`)
	gyroLabel    = lazy.Regexp(`(?i)([\d°\s])(?:\(?g\)?|pgc|gyro)$`)
	magnetLabel  = lazy.Regexp(`(?i)^mwk\s*[=:]?\s*|([\d°\s])(?:\(?m\)?|mag\.?|magnetic|mwk)$`)
)

// ParseCorrection reads a variation, a deviation or a gyro error, east positive: 8W, -8, 2°30′E, nil.
// An error that is "high" is west, and one that is "low" east. Errors call it what.
func ParseCorrection(what phrase.Phrase, text string) (Degrees, error) {
	if noCorrection().MatchString(text) {
		return 0, nil
	}
	named := highOrLow().ReplaceAllStringFunc(text, func(word string) string {
		if strings.EqualFold(strings.TrimSpace(word), "high") {
			return "W"
		}
		return "E"
	})
	return parseAngle(what, named, func(a angle) (float64, error) {
		if a.northSouth() {
			return 0, phrase.New("is named north or south: name it E or W")
		}
		x, err := a.value()
		if err == nil && math.Abs(x) > 180 {
			err = phrase.New("is out of range: it is at most 180° east or west")
		}
		return x, err
	})
}

// ParseCompassCourse is [ParseCourse] for a course by compass, which may say so: 075°C, 075 psc, MgK 075.
func ParseCompassCourse(text string) (Degrees, error) {
	return parseUntrue(compassLabel().ReplaceAllString(text, "$1"))
}

// ParseGyroCourse is [ParseCourse] for a course by gyro, which may say so: 075°G, 075 pgc.
func ParseGyroCourse(text string) (Degrees, error) {
	return parseUntrue(gyroLabel().ReplaceAllString(text, "$1"))
}

// ParseMagneticCourse is [ParseCourse] for a magnetic course, which may say so: 075°M, mwK 075.
func ParseMagneticCourse(text string) (Degrees, error) {
	return parseUntrue(magnetLabel().ReplaceAllString(text, "$1"))
}

// parseUntrue reads a course that has lost its own label, so that any other is a mistake.
func parseUntrue(text string) (Degrees, error) {
	plain := strings.TrimSpace(plainMarks.Replace(text))
	_, isPoint := readPoint(pointLetters.Replace(strings.ToUpper(plain)))
	if !isPoint && (trueLabel().MatchString(plain) || otherLabel().MatchString(plain)) {
		return 0, refusal(phrase.New("course"), text, phrase.New("is marked as another kind of course than is asked for here"))
	}
	return ParseCourse(text)
}
