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
	zoneSuffix = lazy.Regexp(`(?i)^(.*?\d(?:\s*[ap]m)?)\s*(z|lt|local|(?:utc|gmt|zd)?\s*[-+]\d\d?(?::?\d\d)?|\b[a-z]{3,4}|\b[a-z]+/[-+\w/]+|utc|gmt)$`)
	zoneOffset = lazy.Regexp(`^(?:UTC|GMT|ZD)?\s*([-+])(\d\d?)(?::?(\d\d))?$`)
	timeNoise  = lazy.Regexp(`(?i)^\s*(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |, |\buhr\b|[()]`)
	slashDate  = lazy.Regexp(`^(\d\d?)/(\d\d?)/(\d{4})`)
	dateGroup  = lazy.Regexp(`^(\d\d)(\d{4})Z? ([A-Z]{3}) (?:20)?(\d\d)$`) // 280030Z MAR 27

	// zoneHours has the abbreviations that mean one thing only.
	zoneHours = map[string]int{
		"WET": 0, "WEST": 1, "BST": 1, "CET": 1, "CEST": 2, "MEZ": 1, "MESZ": 2, "EET": 2, "EEST": 3, "JST": 9,
		"EST": -5, "EDT": -4, "MST": -7, "MDT": -6, "PST": -8, "PDT": -7, "NZST": 12, "NZDT": 13, "AEST": 10, "AEDT": 11,
	}
	dateLayouts = []string{
		"2006-1-2", "2006/1/2", "2.1.2006", "2.1.06", "20060102", "2 Jan 2006", "2 January 2006", "2-Jan-2006",
		"Jan 2 2006", "January 2 2006",
	}
	clockLayouts = []string{
		"T15:04:05", "T15:04", " 15:04:05", " 15:04", " 1504", "T1504", "T150405",
		" 3:04 PM", " 3:04PM", " 3:04:05 PM", " 3PM", " 3 PM", "",
	}
)

// ParseZone reads UTC, local, an offset such as +01:00 or UTC-5, a zone description
// such as ZD+5, which is UTC-5, an abbreviation such as CET, or a name such as Europe/Lisbon.
func ParseZone(text string) (*time.Location, error) {
	text = strings.TrimSpace(text)
	name := strings.ToUpper(text)
	if hours, known := zoneHours[name]; known {
		return time.FixedZone(name, 3600*hours), nil
	}
	if m := zoneOffset().FindStringSubmatch(name); m != nil {
		hours, _ := strconv.Atoi(m[2])
		minutes, _ := strconv.Atoi("0" + m[3])
		if hours <= 14 && minutes < 60 {
			seconds := 3600*hours + 60*minutes
			sign := "+"
			isDescription := strings.HasPrefix(name, "ZD") // what is added to get UTC, so its sign is the opposite
			if (m[1] == "-") != isDescription {
				sign, seconds = "-", -seconds
			}
			return time.FixedZone(fmt.Sprintf("UTC%s%02d:%02d", sign, hours, minutes), seconds), nil
		}
	}
	switch {
	case name == "Z" || name == "UTC" || name == "GMT":
		return time.UTC, nil
	case name == "LOCAL" || name == "LT":
		return time.Local, nil
	case strings.Contains(text, "/"):
		if zone, err := time.LoadLocation(text); err == nil {
			return zone, nil
		}
	}
	return nil, refusal(phrase.Verbatim("zone"), text, errors.New("is unknown: give UTC, local, +01:00 or a name such as Europe/Lisbon"))
}

// ParseTime reads a date with an optional time of day and zone, or "now". Without
// a zone it lies in the given one. It refuses a date whose day and month can
// change places, and a time that summer time skips or repeats.
func ParseTime(text string, zone *time.Location) (time.Time, error) {
	t, err := readTime(strings.Join(strings.Fields(timeNoise().ReplaceAllString(text, " ")), " "), zone)
	if err != nil {
		return time.Time{}, refusal(phrase.Verbatim("time"), text, err)
	}
	return t, nil
}

func readTime(text string, zone *time.Location) (time.Time, error) {
	switch {
	case text == "":
		return time.Time{}, errEmpty
	case len(text) > maxInput:
		return time.Time{}, errNoTime
	case strings.EqualFold(text, "now"):
		return time.Now().In(zone).Truncate(time.Minute), nil
	}
	if m := dateGroup().FindStringSubmatch(strings.ToUpper(text)); m != nil && strings.ContainsAny(text, "Zz") {
		day, clock, month, year := m[1], m[2], m[3], m[4]
		text = fmt.Sprintf("%s %s 20%s %s UTC", day, month, year, clock)
	}
	wall, err := readWall(text)
	if m := zoneSuffix().FindStringSubmatch(text); m != nil && errors.Is(err, errNoTime) {
		if wall, err = readWall(m[1]); err == nil {
			if zone, err = ParseZone(m[2]); err != nil {
				err = fmt.Errorf("has a fault: %w", err)
			}
		}
	}
	if err != nil {
		return time.Time{}, err
	}
	return inZone(wall, zone)
}

var errNoTime = errors.New("is not a time such as 2027-03-28 06:30, 2027-03-28T06:30Z or 28.3.2027 06:30 CET")

// readWall reads what a clock and a calendar show, as if in UTC.
func readWall(text string) (time.Time, error) {
	text = strings.ToUpper(text)
	if m := slashDate().FindStringSubmatch(text); m != nil {
		day, _ := strconv.Atoi(m[1])
		month, _ := strconv.Atoi(m[2])
		if day != month && max(day, month) <= 12 {
			return time.Time{}, errors.New("can have the day or the month first: write it as year-month-day")
		}
		text = fmt.Sprintf("%s-%d-%d%s", m[3], min(day, month), max(day, month), text[len(m[0]):])
	}
	for _, date := range dateLayouts {
		for _, clock := range clockLayouts {
			t, err := time.Parse(date+clock, text)
			if err == nil && t.Year() < 1900 && clock == "" && strings.HasSuffix(date, " 2006") { // 5 Jun 0800
				return t, errors.New("needs its year, as in 5 Jun 2027 0800")
			}
			if err == nil && t.Year() >= 1000 {
				return t, nil
			}
		}
	}
	return time.Time{}, errNoTime
}

// inZone finds the one instant at which the zone's clocks show wall.
func inZone(wall time.Time, zone *time.Location) (time.Time, error) {
	var found time.Time
	for _, days := range [...]int{-1, 1} {
		_, offset := wall.AddDate(0, 0, days).In(zone).Zone()
		t := wall.Add(-time.Duration(offset) * time.Second).In(zone)
		if _, actual := t.Zone(); actual != offset {
			continue
		}
		if !found.IsZero() && !found.Equal(t) {
			return time.Time{}, errors.New("occurs twice as the clocks go back: add the offset, such as +01:00")
		}
		found = t
	}
	if found.IsZero() {
		return found, errors.New("does not exist, as the clocks go forward then: give it in UTC")
	}
	return found, nil
}

// ZoneName returns the name by which [ParseZone] finds a time's zone again.
func ZoneName(t time.Time) string {
	if t.Location() == time.Local {
		return "local"
	}
	return t.Location().String()
}

// FormatUTC writes a time for files: RFC 3339, in UTC, to the second.
func FormatUTC(t time.Time) string { return t.UTC().Round(time.Second).Format(time.RFC3339) }

// FormatTime writes 2027-03-28 06:30 CEST, in the time's own zone.
func FormatTime(t time.Time) string { return t.Round(time.Minute).Format("2006-01-02 15:04 MST") }
