package mapnet

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// ParseRange returns a parser for "A,B" in which each end is read by parse.
func ParseRange(parse func(string) (degrees, error)) func(string) (*Range, error) {
	return func(text string) (*Range, error) {
		ends, err := notation.ParseList(text, parse)
		if err == nil && len(ends) != 2 {
			err = fmt.Errorf("%s is not a range such as 30N,70N", usertext.Quote(text))
		}
		if err != nil {
			return nil, err
		}
		return &Range{ends[0], ends[1]}, nil
	}
}

// ParseScale reads 1:3,000,000, or only its second number.
func ParseScale(text string) (float64, error) {
	digits := strings.TrimPrefix(strings.ReplaceAll(text, " ", ""), "1:")
	if !strings.ContainsAny(digits, "eE") {
		digits = strings.NewReplacer(",", "", ".", "", "_", "", "'", "").Replace(digits)
	}
	scale, err := strconv.ParseFloat(digits, 64)
	if err != nil || !(scale >= 1 && scale <= 1e12) {
		return 0, fmt.Errorf("%s is not a scale such as 1:3,000,000", usertext.Quote(text))
	}
	return scale, nil
}

// ParseRadius reads the Earth's radius in kilometres.
func ParseRadius(text string) (float64, error) {
	radius, ok := notation.Plain(strings.TrimSpace(strings.TrimSuffix(text, "km")), '.')
	if !ok || radius < 1 || radius > 1e6 {
		return 0, fmt.Errorf("%s is not a radius in kilometres, such as 6371", usertext.Quote(text))
	}
	return radius, nil
}
