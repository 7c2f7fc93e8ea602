package notation

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // zones work where the system has no database

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

var (
	zoneOffset = lazy.Regexp(`^(?:UTC|GMT|ZD)?\s*([-+])(\d\d?)(?::?(\d\d))?$`)

	// partsOfHours spells out the half hour of ZD-5.5.
	partsOfHours = strings.NewReplacer(".75", ":45", ".5", ":30", "½", ":30")

	// zoneHours has the abbreviations that mean one thing only.
	zoneHours = map[string]int{
		"WET": 0, "WEST": 1, "BST": 1, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2, "EET": 2, "EEST": 3, "JST": 9,
		"EST": -5, "EDT": -4, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "NZST": 12, "NZDT": 13, "AEST": 10, "AEDT": 11,
	}
)

// The zone letters, from one hour to twelve. J is local time and Z is UTC.
const (
	lettersEast = "ABCDEFGHIKLM"
	lettersWest = "NOPQRSTUVWXY"
)

// ParseZone reads UTC, local, an offset such as +01:00 or UTC-5, a zone description such as
// ZD+5, which is UTC-5, a capital zone letter, an abbreviation such as CET, or a name such as Europe/Lisbon.
func ParseZone(text string) (*time.Location, error) {
	text = strings.TrimSpace(plainMarks.Replace(text))
	name := strings.ToUpper(text)
	if hours, known := zoneHours[name]; known {
		return time.FixedZone(name, 3600*hours), nil
	}
	if zone, known := zoneOfLetter(text); known {
		return zone, nil
	}
	if m := zoneOffset().FindStringSubmatch(partsOfHours.Replace(name)); m != nil {
		hours, _ := strconv.Atoi(m[2])
		minutes, _ := strconv.Atoi("0" + m[3])
		if hours <= 14 && minutes < 60 {
			isDescription := strings.HasPrefix(name, "ZD") // what is added to get UTC, so its sign is the opposite
			return offsetZone((m[1] == "-") != isDescription, hours, minutes), nil
		}
	}
	switch {
	case name == "Z" || name == "UTC" || name == "GMT":
		return time.UTC, nil
	case name == "LOCAL" || name == "LT" || text == "J":
		return time.Local, nil
	case strings.Contains(text, "/"):
		if zone, err := time.LoadLocation(text); err == nil {
			return zone, nil
		}
	}
	return nil, refusal(phrase.Verbatim("zone"), text, errors.New("is unknown: give UTC, local, +01:00 or a name such as Europe/Lisbon"))
}

func offsetZone(west bool, hours, minutes int) *time.Location {
	sign, seconds := "+", 3600*hours+60*minutes
	if west {
		sign, seconds = "-", -seconds
	}
	return time.FixedZone(fmt.Sprintf("UTC%s%02d:%02d", sign, hours, minutes), seconds)
}

func zoneOfLetter(text string) (zone *time.Location, known bool) {
	east, west := strings.Index(lettersEast, text)+1, strings.Index(lettersWest, text)+1
	switch {
	case len(text) != 1 || east+west == 0:
		return nil, false
	case isDoubtfulLetter(text):
		return time.FixedZone(text, 3600*east), true // it keeps its name for [DoubtOfTime]
	}
	return offsetZone(west > 0, east+west, 0), true
}

// isDoubtfulLetter reports whether a zone letter is also written for "hours" or for "local".
func isDoubtfulLetter(name string) bool { return name == "H" || name == "L" }

// ZoneName returns the name by which [ParseZone] finds a time's zone again.
func ZoneName(t time.Time) string {
	if t.Location() == time.Local {
		return "local"
	}
	return t.Location().String()
}

// FormatZoneDescription writes what is added to a zone time to get UT, as [ParseZone] reads it: ZD+8, ZD-5:30.
func FormatZoneDescription(d time.Duration) string {
	minutes := int(d.Abs().Minutes())
	text := "ZD" + named(d < 0, "+-") + strconv.Itoa(minutes/60)
	if minutes%60 != 0 {
		text += fmt.Sprintf(":%02d", minutes%60)
	}
	return text
}
