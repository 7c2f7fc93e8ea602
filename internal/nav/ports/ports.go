// Package ports finds places by name: about 250 ports, capes, canal ends and
// straits, and the user's own marks. The list is model-compiled and approximate.
package ports

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

//go:embed ports.txt
var portText string

// Place is a position, with a name if it was found by one.
type Place struct {
	Name    string
	Country string // "own mark" for one of the user's
	mercator.Position
	Kind Kind

	keys []string // its names, folded
}

// Kind says what a listed place is.
type Kind uint8

// The kinds.
const (
	Port     Kind = iota
	Headland      // also a light or a small island
)

const ownMark = "own mark"

// FullName returns the name with the country, which is never ambiguous.
func (p Place) FullName() string { return p.Name + ", " + p.Country }

// Origin says where a named position comes from.
func (p Place) Origin() phrase.Phrase {
	if p.Country == ownMark {
		return phrase.New("%s, own mark", p.Name)
	}
	return phrase.New("%s (approximate)", p.FullName())
}

// Approximate reports whether the position is one of the list's.
func (p Place) Approximate() bool { return p.Name != "" && p.Country != ownMark }

// Listed returns the built-in places.
var Listed = sync.OnceValue(func() []Place {
	var places []Place
	for line := range strings.Lines(portText) {
		cells := strings.Split(strings.TrimSpace(line), "|")
		if len(cells) != 4 {
			continue
		}
		names := strings.Split(cells[0], "/")
		lat, _ := notation.Plain(cells[2], '.') // a test reads every entry
		lon, _ := notation.Plain(cells[3], '.')
		p := Place{Name: names[0], Country: cells[1], Position: mercator.Position{Lat: mercator.Degrees(lat), Lon: mercator.Degrees(lon)}}
		for _, name := range names {
			p.keys = append(p.keys, key(name))
		}
		places = append(places, p)
	}
	return places
})

// key returns a name as it is compared: folded, and with "saint" as "st".
func key(name string) string {
	return strings.TrimSpace(strings.ReplaceAll(" "+usertext.Fold(name), " saint ", " st "))
}

const (
	maxNameBytes   = 200 // of a text that is looked up
	maxSuggestions = 3   // in an error
)

// Gazetteer is the list with a user's marks. It is safe for concurrent use.
type Gazetteer struct{ places func() ([]Place, error) }

// Mark returns a place of the user's own.
func Mark(name string, at mercator.Position) (Place, error) {
	if key(name) == "" {
		return Place{}, phrase.New("a mark needs a name")
	}
	return Place{Name: name, Country: ownMark, Position: at, keys: []string{key(name)}}, nil
}

// New returns a gazetteer that asks for the user's marks when the first name is looked up.
func New(marks func() ([]Place, error)) *Gazetteer {
	return &Gazetteer{sync.OnceValues(func() ([]Place, error) {
		own, err := marks()
		return append(own, Listed()...), err
	})}
}

// NoMarks is for a gazetteer that has only the list.
func NoMarks() ([]Place, error) { return nil, nil }

// All returns the user's marks and the listed places.
func (g *Gazetteer) All() ([]Place, error) { return g.places() }

// Position is [Gazetteer.Find] without the name.
func (g *Gazetteer) Position(text string) (mercator.Position, error) {
	place, err := g.Find(text)
	return place.Position, err
}

// Find reads a position in any notation, or else looks up a name, with or without
// its country. A user's mark wins over a listed place. It never takes a near miss.
func (g *Gazetteer) Find(text string) (Place, error) {
	at, errPosition := notation.ParsePosition(text)
	wanted := key(text[:min(len(text), maxNameBytes)])
	if errPosition == nil || wanted == "" {
		return Place{Position: at}, errPosition
	}
	places, err := g.places()
	found := filter(places, func(p Place) bool { return p.isCalled(wanted) })
	if own := filter(found, func(p Place) bool { return p.Country == ownMark }); own != nil {
		found = own
	}
	switch {
	case len(found) == 0 && looksLikeFigures(wanted):
		return Place{}, errPosition
	case err != nil:
		return Place{}, err
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return Place{}, phrase.New("%s can be %s", usertext.Quote(text), choices(found))
	}
	if near := g.Suggest(text); near != nil {
		return Place{}, phrase.New("no place is called %s; did you mean %s?", usertext.Quote(text), choices(near[:min(len(near), maxSuggestions)]))
	}
	return Place{}, phrase.New("no place is called %s: give a position, or see kurs ports", usertext.Quote(text))
}

// isCalled reports whether a key is one of the place's names, alone or followed by its country.
func (p Place) isCalled(wanted string) bool {
	return slices.ContainsFunc(p.keys, func(name string) bool {
		rest, begins := strings.CutPrefix(wanted, name)
		return begins && (rest == "" || rest == " "+key(p.Country))
	})
}

// looksLikeFigures tells a mistyped position from an unknown name: it has digits, and its
// first word has no more letters than a hemisphere or a slip accounts for.
func looksLikeFigures(folded string) bool {
	first, _, _ := strings.Cut(folded, " ")
	return strings.ContainsAny(folded, "0123456789") && len(strings.Trim(first, "0123456789d")) <= 3
}

func filter(places []Place, keep func(Place) bool) (kept []Place) {
	for _, p := range places {
		if keep(p) {
			kept = append(kept, p)
		}
	}
	return kept
}

// choices joins the full names of one or more places with "or".
func choices(places []Place) phrase.Phrase {
	first := phrase.Verbatim(usertext.Quote(places[0].FullName()))
	if len(places) == 1 {
		return first
	}
	return phrase.New("%s or %s", first, choices(places[1:]))
}
