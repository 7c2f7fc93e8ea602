package topic

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const clockPattern = `(\d\d?:?\d\d)(?: ?(?:hours|hrs?|h|uhr))?`

var (
	bareClock      = lazy.Regexp(`(?i)^` + clockPattern + `$`)
	clockFirst     = lazy.Regexp(`(?i)^` + clockPattern + `( ?(?:z|utc|gmt))?,? (?:on |am )?(.+?)( \(.*\))?$`)
	lacksYear      = lazy.Regexp(`(?i)^(\d\d? [a-z]{3,9}|[a-z]{3,9} \d\d?|\d\d?\.\d\d?\.),? ` + clockPattern + `( \D.*|[a-z].*)?$`)
	dateGroup      = lazy.Regexp(`(?i)^(\d\d)(\d{4}) ?([a-z])? ?([a-z]{3})(?: ?(?:20)?(\d\d))?$`) // 110038 JUL, 110038Z JUL 27
	doubtfulLetter = lazy.Regexp(`^(.*\d:?\d\d) ?([HLl])\b(.*)$`)
	// lastZone has a time, and the signed number after it. Without a space or a word, that must follow a clock and not a date.
	lastZone = lazy.Regexp(`(?i)^(?:(.*?)(?:,? ?\(?(?:zone|zd) ?|,? \(?|\()|((?:.* )?\d\d:?\d\d))([-+]\d\d?(?:[:.]\d\d?)?)\)?$`)

	spelledOut = strings.NewReplacer(" um ", " ", " at ", " ", "ZD 0", "Z", "ZD ", "ZD", "Zone 0", "Z", "Zone ", "ZD")
)

// NoDateError says that a time of day needs its date.
type NoDateError struct {
	phrase.Phrase
	// Nearest is the instant with that time of day which lies nearest the right one.
	Nearest float64
}

// parseInstant reads a student's time. The L of 1900L is for local and the H of 1900H for hours,
// unless the answer is right with the letter for a zone.
func (q Question) parseInstant(text string) (float64, error) {
	plain := plainTime(text)
	m := doubtfulLetter().FindStringSubmatch(plain)
	if m == nil {
		return q.readInstant(plain, text)
	}
	plain = m[1] + m[3]
	if zone, err := notation.ParseZone(m[2]); err == nil {
		lettered := q
		lettered.Zone = zone
		if value, err := lettered.readInstant(plain, text); err == nil && q.Accepts(value) {
			return value, nil
		}
	}
	return q.readInstant(plain, text)
}

// readInstant also reads a time as a sheet prints it and as students write it: before its date,
// without the year, or alone if the passage ends on the day on which it begins. Errors quote the text.
func (q Question) readInstant(plain, text string) (float64, error) {
	right := time.Unix(int64(math.Round(3600*q.Right)), 0).In(q.Zone)
	full := spelledOut.Replace(withoutZoneOf(right, plain))
	if m := bareClock().FindStringSubmatch(full); m != nil {
		t, err := notation.ParseZoneTime(right.Format(time.DateOnly)+" "+m[1], q.Zone)
		switch {
		case err != nil: // it is refused below
		case q.needsNoDate:
			return Hours(t), nil
		default:
			nearest := q.Right + math.Remainder(Hours(t)-q.Right, 24)
			return 0, NoDateError{phrase.New("the time %s needs its date", usertext.Quote(text)), nearest}
		}
	}
	if m := dateGroup().FindStringSubmatch(full); m != nil {
		day, hour, zone, month, year := m[1], m[2], strings.ToUpper(m[3]), m[4], m[5]
		if year != "" {
			month += " 20" + year
		}
		full = strings.TrimSpace(strings.Join([]string{day, month, hour, zone}, " "))
	}
	full = clockFirst().ReplaceAllString(full, "$3 $1$2$4")
	if m := lacksYear().FindStringSubmatch(full); m != nil {
		date, rest := strings.Replace(m[1]+" ", ". ", ".", 1), " "+m[2]+m[3]
		for _, year := range [...]int{right.Year(), right.Year() - 1, right.Year() + 1} {
			const halfAYear = 184 * 24 * time.Hour
			if t, err := notation.ParseZoneTime(date+strconv.Itoa(year)+rest, q.Zone); err == nil && t.Sub(right).Abs() < halfAYear {
				return Hours(t), nil
			}
		}
	}
	t, err := notation.ParseZoneTime(full, q.Zone)
	if err != nil { // the error then quotes what the student wrote
		t, err = notation.ParseZoneTime(text, q.Zone)
	}
	return Hours(t), err
}

// withoutZoneOf takes from the end of a text the description of the zone in which a time is asked.
// As a bare number, -10 would be read as an offset from UTC, whose sign is the opposite.
func withoutZoneOf(asked time.Time, text string) string {
	m := lastZone().FindStringSubmatch(text)
	if m == nil {
		return text
	}
	const isoOffset = len("+10:00")
	if isOffset := m[2] != "" && len(m[3]) == isoOffset; isOffset {
		return text
	}
	described, err := notation.ParseZone("ZD" + m[3])
	if err != nil || clock.ZoneDescription(asked.In(described)) != clock.ZoneDescription(asked) {
		return text
	}
	return m[1] + m[2]
}
