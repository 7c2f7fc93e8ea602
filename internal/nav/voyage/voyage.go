// Package voyage has a route and its passage plan.
package voyage

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/steering"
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
	Note      string
	Rider     Rider // what the file holds of the route as a whole, beyond what kurs understands
	// DepartureFound says that the departure follows from a later time, and is found anew with each change.
	DepartureFound bool
	// Recorded says that the waypoints' times are those of a track: they give its speeds, and need not be met.
	Recorded bool
	// Reckoned says that some positions were reckoned from a course and a distance.
	Reckoned bool
	Card     *steering.Card // replaces the legs' own deviations; it may be nil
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
	// SpeedYields says that the speed was not typed for this leg, but is carried on or
	// calculated, so that a time to be met wins over it.
	SpeedYields bool

	details *Details
}

// Reckoning gives a leg by two of its elements.
type Reckoning struct {
	Problem loxodrome.Problem // without its start
	Choose  string            // east, west, north, south or a solution's number
	Logged
}

// Sailing is the kind of line that a leg follows.
type Sailing uint8

// The sailings.
const (
	Rhumb Sailing = iota
	GreatCircle
)

// SailingNames are the headers of a column of sailings, with spaces between them.
const SailingNames = "sailing legtype rlgc segelart kursart"

func (s Sailing) String() string {
	if s == GreatCircle {
		return "great-circle"
	}
	return "rhumb"
}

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
