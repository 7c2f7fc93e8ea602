package notation

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

var (
	zoneSuffix      = lazy.Regexp(`(?i)^(.*?\d(?:\s*[ap]m\b)?)\s*(z|lt|local|(?:utc|gmt|zd)?\s*[-+]\d\d?(?::?\d\d|\.7?5)?|[a-z]{3,4}|[a-z]|\b[a-z]+/[-+\w/]+)$`)
	offsetAndName   = lazy.Regexp(`^(.*\d ?(?:UTC|GMT)?[-+]\d\d:?\d\d) ([A-Z]{3,4})$`) // +0200 CEST
	endOfDay        = lazy.Regexp(`([ T])24(:00(?::00(?:[.,]0+)?)?|00(?:00)?)$`)
	twelveHourClock = lazy.Regexp(`[ T](0?[1-9]|1[0-2]):\d\d(:\d\d)?$`)
	hoursWord       = lazy.Regexp(`(\d) ?(?:h|(?i:hrs?|hours))\b\.?( |$)`)
	timeNoise       = lazy.Regexp(`(?i)^\s*(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |, |\buhr\b|[()]`)
	localWord       = lazy.Regexp(`(?i)(\d|\d ?(?:[ap]m|h|hrs?|hours|uhr))[ ,]*\(?(?:(?:local|zone) time|local|ortszeit|lt|zt|j)\b\)?`)
	slashDate       = lazy.Regexp(`^(\d\d?)/(\d\d?)/(\d{4})`)
	dateGroup       = lazy.Regexp(`^(\d\d)(\d{4})([A-Z]) ?([A-Z]{3}) ?(?:20)?(\d\d)$`) // 280030Z MAR 27

	dateLayouts = []string{
		"2006-1-2", "2006/1/2", "2.1.2006", "2.1.06", "20060102", "2 Jan 2006", "2 January 2006", "2-Jan-2006",
		"Jan 2 2006", "January 2 2006",
	}
	clockLayouts = []string{
		"T15:04:05", "T15:04", " 15:04:05", " 15:04", " 1504", "T1504", "T150405",
		" 3:04 PM", " 3:04PM", " 3:04:05 PM", " 3PM", " 3 PM", "",
	}
)

// ParseTime reads a date with an optional time of day and zone, or "now". Without
// a zone it lies in the given one. It refuses a date whose day and month can
// change places, and a time that summer time skips or repeats.
func ParseTime(text string, zone *time.Location) (time.Time, error) {
	return parseTime(text, zone, time.Local)
}

// parseTime takes one zone for a time that names none, and another for one that is called local.
func parseTime(text string, zone, local *time.Location) (time.Time, error) {
	plain := timeNoise().ReplaceAllString(plainMarks.Replace(text), " ")
	plain = hoursWord().ReplaceAllString(plain, "$1 ")
	t, err := readTime(strings.Join(strings.Fields(plain), " "), zone, local)
	if err != nil {
		return time.Time{}, refusal(phrase.New("time"), text, err)
	}
	return t, nil
}

// ParseZoneTime is [ParseTime] for a ship's clock: local time is that of the given zone, and never the computer's.
func ParseZoneTime(text string, zone *time.Location) (time.Time, error) {
	if t, err := parseTime(WithoutLocal(text), zone, zone); err == nil {
		return t, nil
	}
	return parseTime(text, zone, zone)
}

// WithoutLocal takes from a time the word that calls it local or zone time, such as LT, ZT or J.
func WithoutLocal(text string) string { return localWord().ReplaceAllString(text, "$1") }

func readTime(text string, zone, local *time.Location) (time.Time, error) {
	switch {
	case text == "":
		return time.Time{}, errEmpty
	case len(text) > maxInput:
		return time.Time{}, errNoTime
	case strings.EqualFold(text, "now"):
		return time.Now().In(zone).Truncate(time.Minute), nil
	}
	if m := dateGroup().FindStringSubmatch(strings.ToUpper(text)); m != nil {
		text = fmt.Sprintf("%s %s 20%s %s%s", m[1], m[4], m[5], m[2], m[3]) // day, month, year, clock and zone letter
	}
	if m := offsetAndName().FindStringSubmatch(text); m != nil {
		return readTwiceZoned(m[1], m[2])
	}
	wall, err := readWall(text)
	if m := zoneSuffix().FindStringSubmatch(text); m != nil && errors.Is(err, errNoTime) {
		if wall, err = readWall(m[1]); err == nil {
			zone, err = zoneAfter(m[1], m[2])
		}
		if zone == time.Local {
			zone = local
		}
	}
	if err != nil {
		return time.Time{}, err
	}
	return inZone(wall, zone)
}

// readTwiceZoned reads a time with an offset, which the name of a zone after it must not contradict.
func readTwiceZoned(text, name string) (time.Time, error) {
	t, err := readTime(text, time.UTC, time.UTC)
	if err != nil {
		return t, err
	}
	zone, err := ParseZone(name)
	if err != nil {
		return t, nil //nolint:nilerr // the offset is enough
	}
	_, offset := t.Zone()
	if _, named := t.In(zone).Zone(); named != offset {
		return t, fmt.Errorf("has an offset that is not that of %s: give one of them", name)
	}
	return t, nil
}

// zoneAfter reads the zone that follows a date or a time, unless it may be something else.
func zoneAfter(wall, name string) (*time.Location, error) {
	isLetter := len(name) == 1 && !strings.EqualFold(name, "Z")
	switch {
	case isDate(wall) && (isLetter || strings.HasPrefix(name, "-")): // 2027-06-05-0800 may have its time after a hyphen
		return nil, errNoTime
	case (name == "A" || name == "P") && twelveHourClock().MatchString(wall):
		return nil, fmt.Errorf("can have %s for %[1]sM or for a zone: write %[1]sM, or four digits as in 0800%[1]s", name)
	}
	zone, err := ParseZone(name)
	if err != nil {
		return nil, fmt.Errorf("has a fault: %w", err)
	}
	return zone, nil
}

// isDate reports whether a text that has been read has no time of day: only then does it take one more.
func isDate(wall string) bool {
	_, err := readWall(wall + " 00:00")
	return err == nil
}

var errNoTime error = phrase.New("is not a time such as 2027-03-28 06:30, 2027-03-28T06:30Z or 28.3.2027 06:30 CET")

// readWall reads what a clock and a calendar show, as if in UTC.
func readWall(text string) (time.Time, error) {
	text = strings.ToUpper(text)
	if midnight := endOfDay().ReplaceAllString(text, "${1}00$2"); midnight != text {
		t, err := readWall(midnight)
		return t.AddDate(0, 0, 1), err
	}
	if m := slashDate().FindStringSubmatch(text); m != nil {
		day, _ := strconv.Atoi(m[1])
		month, _ := strconv.Atoi(m[2])
		if day != month && max(day, month) <= 12 {
			return time.Time{}, phrase.New("can have the day or the month first: write it as year-month-day")
		}
		text = fmt.Sprintf("%s-%d-%d%s", m[3], min(day, month), max(day, month), text[len(m[0]):])
	}
	for _, date := range dateLayouts {
		for _, clock := range clockLayouts {
			t, err := time.Parse(date+clock, text)
			if err == nil && t.Year() < 1900 && clock == "" && strings.HasSuffix(date, " 2006") { // 5 Jun 0800
				return t, phrase.New("needs its year, as in 5 Jun 2027 0800")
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

// FormatUTC writes a time for files: RFC 3339, in UTC, to the second.
func FormatUTC(t time.Time) string { return t.UTC().Round(time.Second).Format(time.RFC3339) }

// FormatTime writes 2027-03-28 06:30 CEST, in the time's own zone.
func FormatTime(t time.Time) string { return t.Round(time.Minute).Format("2006-01-02 15:04 MST") }
