package loxodrome

import (
	"errors"
	"fmt"
	"math"
	"strconv"
)

// Every error of this package wraps one of these; [errors.Is] tells them apart.
var (
	// ErrInput means that a given is out of range or not a number.
	ErrInput = errors.New("bad input")
	// ErrNoSolution means that no rhumb line fits the givens.
	ErrNoSolution = errors.New("no solution")
	// ErrUndetermined means that endlessly many rhumb lines fit the givens.
	ErrUndetermined = errors.New("undetermined")
)

// DistanceError is the [ErrNoSolution] for a distance that is too short or too
// long for the other given.
type DistanceError struct {
	// Limit is the nearest distance that has a solution: the run to the pole
	// in problem 1, the meridian arc in problem 3, and the least or the greatest
	// distance to the meridian in problem 6.
	Limit Miles

	reason string
}

// Error says why there is no solution and what would work.
func (e *DistanceError) Error() string { return ErrNoSolution.Error() + ": " + e.reason }

// Unwrap returns [ErrNoSolution].
func (e *DistanceError) Unwrap() error { return ErrNoSolution }

// tooShort returns a DistanceError whose reason has one %s for the least
// distance, rounded up so that the printed figure works.
func tooShort(reason string, least float64) error {
	return &DistanceError{Miles(least), fmt.Sprintf(reason, formatMiles(least*(1-rounding), math.Ceil))}
}

// tooLong is tooShort for the greatest distance, rounded down.
func tooLong(reason string, most float64) error {
	return &DistanceError{Miles(most), fmt.Sprintf(reason, formatMiles(most*(1+rounding), math.Floor))}
}

func formatMiles(miles float64, round func(float64) float64) string {
	decimals := 1
	for decimals < 9 && miles*math.Pow10(decimals) < 100 {
		decimals++
	}
	scale := math.Pow10(decimals)
	return strconv.FormatFloat(round(miles*scale)/scale, 'f', decimals, 64) + " NM"
}

func badInput(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrInput, fmt.Sprintf(format, args...))
}

func noSolution(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrNoSolution, fmt.Sprintf(format, args...))
}

func undetermined(reason string) error { return fmt.Errorf("%w: %s", ErrUndetermined, reason) }

func northOrSouth(x float64) string {
	if x < 0 {
		return "south"
	}
	return "north"
}

func eastOrWest(x float64) string {
	if x < 0 {
		return "west"
	}
	return "east"
}

func offMeridian() error {
	return noSolution("a leg to or from a pole runs along the meridian: use course 000° or 180°")
}
