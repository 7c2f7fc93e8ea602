package notation

import (
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file has the readings that are documented but may not be what the writer meant.
// They are kept, and the caller shows the words as a warning.

// germanWords are those of a position or a course that no French or Spanish text has.
var germanWords = []string{"OST", "SÜD", "LÄNGE", "BREITE", "GRAD", "RW", "KURS", "KÜG", "Z"}

// DoubtOfDirection speaks up if a longitude, Δλ, position or course that has been read has the
// letter O: that is east in German, but west in French and Spanish. There is no doubt
// if the writer is known to be German, or if the text has a German word.
func DoubtOfDirection(text string, german bool) (phrase.Phrase, bool) {
	if german || !strings.ContainsAny(text, "OoＯｏ") || !hasLetterO(plainMarks.Replace(text)) {
		return phrase.Phrase{}, false
	}
	return phrase.New("the O in %s is read as east (Ost): for ouest or oeste write W", usertext.Quote(strings.TrimSpace(text))), true
}

// hasLetterO reports whether an O stands for a direction in a text that has no German word.
func hasLetterO(text string) bool {
	if tokens, err := scan(unwrapped(text)); err == nil && !slices.ContainsFunc(tokens, func(t token) bool { return t.text == "O" }) {
		return false // it is part of a word, or the degree sign of 38o41.5'
	}
	text = strings.ToUpper(text)
	if slices.ContainsFunc(germanWords, func(word string) bool { return strings.Contains(text, word) }) {
		return false
	}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		// Beside the O may stand other directions, "by", T for true, and the marks d, m and s.
		if strings.Contains(word, "O") && strings.Trim(word, "ONSBYXTDM") == "" {
			return true
		}
	}
	return false
}

// DoubtOfLongitude is [DoubtOfDirection] for a longitude or a position. It also speaks up
// if the longitude is named east and runs on past 180°.
func DoubtOfLongitude(text string, german bool) (phrase.Phrase, bool) {
	ofLetter, inDoubt := DoubtOfDirection(text, german)
	lon, isPast := eastPast180(plainMarks.Replace(text))
	if !isPast {
		return ofLetter, inDoubt
	}
	past := phrase.New("%s runs on past 180°, so it is read as %s", usertext.Quote(strings.TrimSpace(text)), phrase.Figures(FormatLon(lon)))
	if inDoubt {
		return phrase.New("%s; %s", ofLetter, past), true
	}
	return past, true
}

// eastPast180 returns the longitude of a text, if that has a letter and is more than 180°.
func eastPast180(text string) (lon Degrees, isPast bool) {
	if !strings.ContainsAny(text, "EeOo") || !mayPass180(text) {
		return 0, false
	}
	tokens, err := scan(unwrapped(text))
	if err != nil {
		return 0, false
	}
	var angles []angle
	if lon, err = ParseLon(text); err == nil {
		alone, _ := newAngle(joinCommas(tokens, allDecimal)) // it has just been read
		angles = append(angles, alone)
	} else if p, err := ParsePosition(text); err == nil {
		lon = p.Lon
		for _, r := range readings(tokens) {
			angles = append(angles, r.first, r.second)
		}
	}
	return lon, slices.ContainsFunc(angles, func(a angle) bool {
		if a.letter == "" || !a.eastWest() {
			return false
		}
		x, err := a.coordinate()
		return err == nil && x > 180 && Degrees(degree.Wrap180(x)) == lon
	})
}

// mayPass180 spares most texts a second reading: it looks for a figure whose first three digits are 180 to 360.
func mayPass180(text string) bool {
	for figure := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '.' && !unicode.IsDigit(r) }) {
		whole, _, _ := strings.Cut(strings.TrimLeft(figure, "."), ".")
		if whole = strings.TrimLeft(whole, "0"); len(whole) >= 3 && whole[:3] >= "180" && whole[:3] <= "360" {
			return true
		}
	}
	return false
}

// seasonalZone is a pair of abbreviations, and a place whose clocks change between them.
type seasonalZone struct {
	winter, summer string
	region         func() (*time.Location, error)
}

func region(name string) func() (*time.Location, error) {
	return sync.OnceValues(func() (*time.Location, error) { return time.LoadLocation(name) })
}

var seasonalZones = []seasonalZone{
	{"GMT", "BST", region("Europe/London")}, // GMT itself is read as UTC, and never in doubt
	{"WET", "WEST", region("Europe/Lisbon")},
	{"CET", "CEST", region("Europe/Berlin")},
	{"MEZ", "MESZ", region("Europe/Berlin")},
	{"EET", "EEST", region("Europe/Athens")},
	{"EST", "EDT", region("America/New_York")},
	{"MST", "MDT", region("America/Denver")},
	{"PST", "PDT", region("America/Los_Angeles")},
	{"AEST", "AEDT", region("Australia/Sydney")},
	{"NZST", "NZDT", region("Pacific/Auckland")},
}

// DoubtOfTime speaks up if a time's zone is the abbreviation of a winter time, and that
// region keeps summer time then, or the reverse. So it does of the zone letters H and L.
func DoubtOfTime(t time.Time) (phrase.Phrase, bool) {
	name := t.Location().String()
	if isDoubtfulLetter(name) {
		return phrase.New("the %s in %s is read as the zone letter of UTC%s: leave it out if it means hours or local time",
			name, t.Format("2006-01-02 1504MST"), t.Format("-07:00")), true
	}
	i := slices.IndexFunc(seasonalZones, func(z seasonalZone) bool { return name == z.winter || name == z.summer })
	if i < 0 {
		return phrase.Phrase{}, false
	}
	zone := seasonalZones[i]
	place, err := zone.region()
	if err != nil {
		return phrase.Phrase{}, false
	}
	when := t.Format("2006-01-02 15:04 MST")
	switch isSummer := t.In(place).IsDST(); {
	case isSummer && name == zone.winter:
		return phrase.New("%s is read as winter time, but clocks show summer time then: for that write %s or %s", when, zone.summer, place), true
	case !isSummer && name == zone.summer:
		return phrase.New("%s is read as summer time, but clocks show winter time then: for that write %s or %s", when, zone.winter, place), true
	}
	return phrase.Phrase{}, false
}
