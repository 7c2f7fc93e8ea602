// Package voyage has a route and its passage plan.
package voyage

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Voyage is a route as it is stored.
type Voyage struct {
	Name      string
	File      string // where it was read, if anywhere
	Waypoints []Waypoint
	Departure time.Time   // zero if unknown; ETAs are shown in its zone
	Model     model.Model // what the file says, if anything
}

// Waypoint is a place on a route, with the leg that arrives there.
type Waypoint struct {
	Name string
	mercator.Position
	By      *Reckoning     // the leg's elements, if they stand in for the position
	Speed   notation.Knots // 0 keeps the speed of the leg before
	Stay    time.Duration
	Line    int32 // in the file, for messages
	Turns   int16 // whole turns east, or west, beyond the short way
	Sailing Sailing
}

// Reckoning gives a leg by two of its elements.
type Reckoning struct {
	Problem loxodrome.Problem // without its start
	Choose  string            // east, west, north, south or a solution's number
}

// Sailing is the kind of line that a leg follows.
type Sailing uint8

// The sailings.
const (
	Rhumb Sailing = iota
	GreatCircle
)

func (s Sailing) String() string { return [...]string{"rhumb", "great-circle"}[s] }

// ParseSailing reads rhumb or great-circle, by any of their usual names.
func ParseSailing(text string) (Sailing, error) {
	switch strings.ReplaceAll(usertext.Fold(text), " ", "") {
	case "rhumb", "rhumbline", "rl", "loxodrome", "loxodrom", "lox", "mercator":
		return Rhumb, nil
	case "greatcircle", "gc", "orthodrome", "orthodrom", "grosskreis", "gk", "geodesic":
		return GreatCircle, nil
	}
	return 0, fmt.Errorf("unknown sailing %s: use rhumb or great-circle", usertext.Quote(text))
}

// Label returns the waypoint's name, or its number in the route if it has none.
func (w *Waypoint) Label(index int) string {
	if w.Name == "" {
		return "WP " + strconv.Itoa(index+1)
	}
	return w.Name
}

// Choose picks one of a leg's solutions by east, west, north, south or its number.
// With "" there must be only one.
func Choose(legs []loxodrome.Leg, choice string) (loxodrome.Leg, error) {
	word := strings.ToLower(choice)
	picked := legs
	if n, err := strconv.Atoi(word); err == nil {
		picked = nil
		if n >= 1 && n <= len(legs) {
			picked = legs[n-1 : n]
		}
	} else if word != "" {
		heads, known := headings[word]
		if !known {
			return loxodrome.Leg{}, fmt.Errorf("cannot choose %s: use east, west, north, south or a number", usertext.Quote(choice))
		}
		picked = slices.DeleteFunc(slices.Clone(legs), func(l loxodrome.Leg) bool {
			return heads[0]*l.DLat+heads[1]*l.DLon <= 0 && (len(legs) > 1 || heads[0]*l.DLat+heads[1]*l.DLon < 0)
		})
	}
	if len(picked) == 1 {
		return picked[0], nil
	}
	list := make([]string, len(legs))
	for i, l := range legs {
		list[i] = fmt.Sprintf("%d) %s to %s", i+1, notation.Course.Format(l), notation.FormatPosition(l.To))
	}
	what := "name one under choose"
	if word != "" {
		what = fmt.Sprintf("%s fits %d, so choose by number", usertext.Quote(choice), len(picked))
	}
	return loxodrome.Leg{}, fmt.Errorf("the leg has %s; %s: %s", notation.Count(len(legs), "solution"), what, strings.Join(list, "; "))
}

// headings has the signs of Δφ and Δλ that each word asks for.
var headings = map[string][2]mercator.Degrees{
	"north": {1, 0}, "n": {1, 0}, "nord": {1, 0}, "south": {-1, 0}, "s": {-1, 0}, "süd": {-1, 0},
	"east": {0, 1}, "e": {0, 1}, "ost": {0, 1}, "west": {0, -1}, "w": {0, -1},
}
