package voyage

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// ParseCurrent reads a set and a drift. Both may be empty, and a drift of 0 needs no set.
func ParseCurrent(set, drift string) (steering.Vector, error) {
	if set == "" && drift == "" {
		return steering.Vector{}, nil
	}
	if drift == "" {
		return steering.Vector{}, ErrHalfCurrent
	}
	knots, err := notation.ParseQuantity(strings.ReplaceAll(drift, ",", "."), notation.Speed, notation.Unit{}, '.')
	if err != nil {
		return steering.Vector{}, fmt.Errorf("drift: %w", err)
	}
	direction, err := notation.ParseCourse(cmp.Or(set, "0"))
	switch {
	case err != nil:
		return steering.Vector{}, fmt.Errorf("set: %w", err)
	case knots == 0:
		return steering.Vector{}, nil
	case set == "":
		return steering.Vector{}, ErrHalfCurrent
	}
	return steering.Vector{Direction: direction, Speed: notation.Knots(knots)}, nil
}

// ParseLeeway reads the size of the leeway, with its side or the point from which the wind blows, or both.
// Without leeway the wind is not read.
func ParseLeeway(leeway, wind string) (steering.Leeway, error) {
	if leeway == "" {
		return steering.Leeway{}, nil
	}
	angle, side, err := notation.ParseLeeway(leeway)
	switch {
	case err != nil || angle == 0:
		return steering.Leeway{}, err
	case angle < 0 || angle >= 90:
		return steering.Leeway{}, fmt.Errorf("leeway %s is not from 0° to below 90°: give its size, with the wind or with a side, as in 5 port", usertext.Quote(leeway))
	case wind == "" && side != 0:
		return steering.Leeway{Angle: angle, Side: side, WindUnknown: true}, nil
	case wind == "":
		return steering.Leeway{}, ErrNoWind
	}
	from, err := notation.ParseCourse(wind)
	if err != nil {
		return steering.Leeway{}, fmt.Errorf("wind: %w", err)
	}
	return steering.Leeway{Angle: angle, Wind: from, Side: side}, nil
}
