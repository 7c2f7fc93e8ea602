package notation

import (
	"math"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// ParseDeparture reads miles made east or west, and returns them east positive: -203, 203W, 203′ W, 40 km E.
func ParseDeparture(text string, mark Decimal) (Miles, error) {
	size := strings.TrimSpace(plainMarks.Replace(text))
	sign, signs := Miles(1), 0
	for _, name := range [...]struct {
		text string
		sign Miles
	}{{"-", -1}, {"+", 1}, {"W", -1}, {"w", -1}, {"E", 1}, {"e", 1}} {
		rest, found := strings.CutPrefix(size, name.text)
		if !found && !endsInWord(size) {
			rest, found = strings.CutSuffix(size, name.text)
		}
		if found {
			size, sign, signs = strings.TrimSpace(rest), name.sign, signs+1
		}
	}
	miles, err := ParseDistance(strings.TrimSuffix(size, "'"), mark)
	if err != nil || signs > 1 {
		return 0, phrase.New("departure %s is not a distance east or west, such as 203E, 203W or -203", usertext.Quote(text))
	}
	return sign * miles, nil
}

// endsInWord reports whether the last letter belongs to a unit, such as mile.
func endsInWord(text string) bool {
	return strings.HasSuffix(text, "le") || strings.HasSuffix(text, "re")
}

// DepartureSide returns the size of a departure, and E or W.
func DepartureSide(departure Miles) (size Miles, side string) {
	return Miles(math.Abs(float64(departure))), named(departure < 0, "EW")
}
