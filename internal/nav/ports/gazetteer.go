package ports

import (
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	maxNameBytes   = 200 // of a text that is looked up
	maxSuggestions = 3   // in an error
)

// Gazetteer is the list with a user's marks. It is safe for concurrent use.
type Gazetteer struct{ marks func() (*index, error) }

// Mark returns a place of the user's own.
func Mark(name string, at mercator.Position) (Place, error) {
	if key(name) == "" {
		return Place{}, phrase.New("a mark needs a name")
	}
	return Place{Name: name, Country: ownMark, Position: at, Kind: Own}, nil
}

// New returns a gazetteer that asks for the user's marks when the first name is looked up.
func New(marks func() ([]Place, error)) *Gazetteer {
	return &Gazetteer{sync.OnceValues(func() (*index, error) {
		own, err := marks()
		return newIndex(own), err
	})}
}

// NoMarks is for a gazetteer that has only the list.
func NoMarks() ([]Place, error) { return nil, nil }

// All returns the user's marks and the listed places.
func (g *Gazetteer) All() ([]Place, error) {
	own, err := g.marks()
	return slices.Concat(own.places, Listed()), err
}

// Position is [Gazetteer.Find] without the name.
func (g *Gazetteer) Position(text string) (mercator.Position, error) {
	place, err := g.Find(text)
	return place.Position, err
}

// Find reads a position in any notation, or else looks up a name, with or without its country,
// or else a UN/LOCODE. A user's mark wins over a listed place. It never takes a near miss.
func (g *Gazetteer) Find(text string) (Place, error) {
	at, errPosition := notation.ParsePosition(text)
	if errPosition == nil {
		return Place{Position: at}, nil
	}
	wanted := key(text[:min(len(text), maxNameBytes)])
	if wanted == "" {
		return Place{Position: at}, errPosition
	}
	own, err := g.marks()
	found := own.called(wanted)
	if found == nil {
		found = listIndex().called(wanted)
	}
	if found == nil {
		found = listIndex().coded(wanted)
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
	case isInland(wanted):
		return Place{}, phrase.New("%s is an inland port, which kurs does not list: give a position", usertext.Quote(text))
	}
	if near := g.Suggest(text); near != nil {
		return Place{}, phrase.New("no place is called %s; did you mean %s?", usertext.Quote(text), choices(near[:min(len(near), maxSuggestions)]))
	}
	return Place{}, phrase.New("no place is called %s: give a position, or see kurs ports", usertext.Quote(text))
}

// ShortName returns the shortest text by which [Gazetteer.Find] finds a place.
func (g *Gazetteer) ShortName(p Place) string {
	if found, err := g.Find(p.Name); err == nil && found.Position == p.Position {
		return p.Name
	}
	return p.FullName()
}

// looksLikeFigures tells a mistyped position from an unknown name: it has digits, and its
// first word has no more letters than a hemisphere or a slip accounts for.
func looksLikeFigures(folded string) bool {
	first, _, _ := strings.Cut(folded, " ")
	return strings.ContainsAny(folded, "0123456789") && len(strings.Trim(first, "0123456789d")) <= 3
}

// choices joins the full names of one or more places with "or".
func choices(places []Place) phrase.Phrase {
	first := phrase.Verbatim(usertext.Quote(places[0].FullName()))
	if len(places) == 1 {
		return first
	}
	return phrase.New("%s or %s", first, choices(places[1:]))
}
