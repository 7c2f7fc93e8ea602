package topic

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const clockPattern = `(\d\d?:?\d\d)(?: ?(?:h|hrs|uhr))?`

var (
	bareClock  = lazy.Regexp(`(?i)^` + clockPattern + `$`)
	clockFirst = lazy.Regexp(`(?i)^` + clockPattern + `,? (?:on |am )?(.+?)( \(.*\))?$`)
	lacksYear  = lazy.Regexp(`(?i)^(\d\d? [a-z]{3,9}|[a-z]{3,9} \d\d?|\d\d?\.\d\d?\.),? ` + clockPattern + `( \D.*)?$`)
)

// parseInstant also reads a time as a sheet prints it and as students write it: before its date,
// without the year, or alone if the passage ends on the day on which it begins.
func (q Question) parseInstant(text string) (float64, error) {
	right := time.Unix(int64(math.Round(3600*q.Right)), 0).In(q.Zone)
	full := strings.NewReplacer(" um ", " ", " at ", " ", "ZD 0", "Z", "ZD ", "ZD", "Zone 0", "Z", "Zone ", "ZD").Replace(strings.Join(strings.Fields(text), " "))
	if bareClock().MatchString(full) {
		if !q.needsNoDate {
			return 0, phrase.New("the time %s needs its date", usertext.Quote(text))
		}
		full += " " + right.Format(time.DateOnly)
	}
	full = clockFirst().ReplaceAllString(full, "$2 $1$3")
	if m := lacksYear().FindStringSubmatch(full); m != nil {
		date, rest := strings.Replace(m[1]+" ", ". ", ".", 1), " "+m[2]+m[3]
		for _, year := range [...]int{right.Year(), right.Year() - 1, right.Year() + 1} {
			const halfAYear = 184 * 24 * time.Hour
			if t, err := notation.ParseTime(date+strconv.Itoa(year)+rest, q.Zone); err == nil && t.Sub(right).Abs() < halfAYear {
				return Hours(t), nil
			}
		}
	}
	t, err := notation.ParseTime(full, q.Zone)
	if err != nil { // the error then quotes what the student wrote
		t, err = notation.ParseTime(text, q.Zone)
	}
	return Hours(t), err
}
