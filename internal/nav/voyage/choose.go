package voyage

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Choose picks one of a leg's solutions by east, west, north, south or its number.
// With "" there must be only one.
func Choose(legs []loxodrome.Leg, choice string) (loxodrome.Leg, error) {
	picked, err := fitting(legs, choice)
	if err != nil {
		return loxodrome.Leg{}, err
	}
	if len(picked) == 1 {
		return picked[0], nil
	}
	list := make([]string, len(legs))
	for i, l := range legs {
		list[i] = fmt.Sprintf("%d) %s to %s", i+1, notation.Course.Format(l), notation.FormatPosition(l.To))
	}
	advice := "name one under choose"
	if choice != "" {
		advice = fmt.Sprintf("%s fits %d, so choose by number", usertext.Quote(choice), len(picked))
	}
	return loxodrome.Leg{}, fmt.Errorf("the leg has %s; %s: %s", notation.Count(len(legs), "solution"), advice, strings.Join(list, "; "))
}

// fitting returns the solutions that a choice allows.
func fitting(legs []loxodrome.Leg, choice string) ([]loxodrome.Leg, error) {
	if choice == "" {
		return legs, nil
	}
	if n, err := strconv.Atoi(choice); err == nil {
		if n < 1 || n > len(legs) {
			return nil, nil
		}
		return legs[n-1 : n], nil
	}
	progress := progressToward(strings.ToLower(choice))
	if progress == nil {
		return nil, fmt.Errorf("cannot choose %s: use east, west, north, south or a number", usertext.Quote(choice))
	}
	if len(legs) == 1 && progress(legs[0]) == 0 { // the only solution need only not go the other way
		return legs, nil
	}
	return slices.DeleteFunc(slices.Clone(legs), func(l loxodrome.Leg) bool { return progress(l) <= 0 }), nil
}

// progressToward returns the measure of how far a leg goes in a named direction, or nil for another word.
func progressToward(direction string) func(loxodrome.Leg) mercator.Degrees {
	switch direction {
	case "north", "n", "nord":
		return func(l loxodrome.Leg) mercator.Degrees { return l.DLat }
	case "south", "s", "süd":
		return func(l loxodrome.Leg) mercator.Degrees { return -l.DLat }
	case "east", "e", "ost":
		return func(l loxodrome.Leg) mercator.Degrees { return l.DLon }
	case "west", "w":
		return func(l loxodrome.Leg) mercator.Degrees { return -l.DLon }
	}
	return nil
}
