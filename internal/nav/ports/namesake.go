package ports

import (
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// This file tells places of one name apart.

// farMiles is how far apart two positions must be to be different places. A port and its approach are not.
const farMiles = 150

// Meanings returns all listed places that a name or a code may stand for, whichever keeps the name.
func Meanings(text string) []Place {
	wanted := key(text[:min(len(text), maxNameBytes)])
	if found := listIndex().meanings(wanted); found != nil {
		return found
	}
	return listIndex().coded(wanted)
}

// Namesake says which place was taken for a name that others far away have too. It is a warning if
// one of those lies less than half as far from the other ends of the place's legs, and else a note.
func Namesake(text string, taken mercator.Position, ends ...mercator.Position) finding.List {
	places := Meanings(text)
	if len(places) < 2 || places[0].Position != taken { // a user's mark leaves no doubt
		return nil
	}
	first := places[0]
	others := slices.DeleteFunc(places[1:], func(p Place) bool { return p.MilesFrom(taken) <= farMiles })
	if len(others) == 0 {
		return nil
	}
	milesToEnds := func(p Place) (miles float64) {
		for _, end := range ends {
			miles += p.MilesFrom(end)
		}
		return miles
	}
	nearer := slices.DeleteFunc(slices.Clone(others), func(p Place) bool { return 2*milesToEnds(p) >= milesToEnds(first) })
	name := usertext.Quote(text)
	if len(nearer) > 0 {
		words := phrase.New("%s is taken as %s; if you mean the much nearer place, write %s", name, first.FullName(), choices(nearer))
		return finding.List{finding.Warn(finding.Name, words)}
	}
	words := phrase.New("%s is taken as %s; for another, write %s", name, first.FullName(), choices(others))
	return finding.List{finding.Warn(finding.Name, words).With(finding.Note)}
}

// countryKey folds the name of a country or a region. A code of three letters becomes that of two.
func countryKey(text string) string {
	wanted := key(text)
	if len(wanted) == 3 && !knownRegions()[wanted] {
		if region, err := language.ParseRegion(wanted); err == nil {
			return key(region.String())
		}
	}
	return wanted
}

// IsCountry reports whether a text names a country or a region of the list.
func IsCountry(text string) bool { return knownRegions()[countryKey(text)] }

// territories has the codes of the territories that lists of ports often file under a state.
var territories = map[string]string{
	"us": "as gu mp pr vi",
	"gb": "ac ai bm fk gi gs io ky pn sh tc vg",
	"fr": "bl gf gp mq nc pf pm re yt",
	"nl": "aw bq cw sx",
	"dk": "fo gl",
	"au": "cc cx",
	"nz": "ck",
}

// Within returns those of some places that lie in a country or a region, or else in one of its territories.
func Within(country string, places []Place) []Place {
	wanted := countryKey(country)
	within := slices.DeleteFunc(slices.Clone(places), func(p Place) bool { return !p.liesIn(wanted) })
	if len(within) > 0 {
		return within
	}
	codes := strings.Fields(territories[countryCodes()[wanted]])
	return slices.DeleteFunc(slices.Clone(places), func(p Place) bool { return !slices.Contains(codes, countryCodes()[key(p.Country)]) })
}

// Misnamed warns if all the places that a name may stand for lie far from the position beside it.
// A user's mark, which find knows, wins over them.
func Misnamed(name string, places []Place, at mercator.Position, find func(string) (mercator.Position, error)) finding.List {
	isNear := func(p Place) bool { return p.MilesFrom(at) <= farMiles }
	if places == nil || slices.ContainsFunc(places, isNear) {
		return nil
	}
	meant := places[0]
	if own, err := find(name); err == nil && !slices.ContainsFunc(Meanings(name), func(p Place) bool { return p.Position == own }) {
		meant = Place{Name: name, Country: "own mark", Position: own}
	}
	if isNear(meant) {
		return nil
	}
	return finding.List{finding.Warnf(finding.Name, "%s is not read: %s lies %.0f NM from the row's position, which is used; empty the latitude and longitude to use the name",
		usertext.Quote(name), meant.FullName(), meant.MilesFrom(at))}
}

// FindIn is find for a name whose country is given apart. A position or a user's mark needs none.
func FindIn(country, text string, find func(string) (mercator.Position, error)) (mercator.Position, error) {
	at, err := find(text)
	places := Meanings(text)
	isOwn := err == nil && !slices.ContainsFunc(places, func(p Place) bool { return p.Position == at })
	if places == nil || isOwn {
		return at, err
	}
	switch within := Within(country, places); {
	case len(within) == 0:
		return mercator.Position{}, phrase.New("%s is not listed in %s: kurs knows %s", usertext.Quote(text), usertext.Quote(country), choices(places))
	case len(within) == 1 || within[0].keepsName && !within[1].keepsName:
		return within[0].Position, nil
	default:
		return mercator.Position{}, phrase.New("%s can be %s", usertext.Quote(text), choices(within))
	}
}
