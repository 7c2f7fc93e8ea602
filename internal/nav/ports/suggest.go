package ports

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Complete returns the places whose name begins with a text, and then those in
// whose name or country a word does.
func (g *Gazetteer) Complete(text string) []Place {
	places, _ := g.places() // Find reports a faulty file of marks
	typed := key(text)
	if typed == "" {
		return nil
	}
	begins := func(p Place) bool {
		return slices.ContainsFunc(p.keys, func(k string) bool { return strings.HasPrefix(k+" "+key(p.Country), typed) })
	}
	laterWordBegins := func(p Place) bool { return !begins(p) && strings.Contains(p.words(), " "+typed) }
	return append(filter(places, begins), filter(places, laterWordBegins)...)
}

// words returns the words of a place's names and country, each with a space on both sides.
func (p Place) words() string { return " " + strings.Join(p.keys, " ") + " " + key(p.Country) + " " }

const (
	maxMistypedBytes = 60
	maxEdits         = 3
	lettersPerEdit   = 3 // a short name with more slips could be anything
)

// Suggest returns the places that a mistyped name may mean, the nearest first.
func (g *Gazetteer) Suggest(text string) []Place {
	places, _ := g.places()
	typed := key(text[:min(len(text), maxMistypedBytes)])
	// A whole word comes first: York for New York, Panama for its ports.
	hasWord := func(p Place) bool { return strings.Contains(p.words(), " "+typed+" ") }
	if named := filter(g.Complete(text), hasWord); named != nil {
		return named
	}
	for edits := 1; edits <= min(len(typed)/lettersPerEdit, maxEdits); edits++ {
		near := filter(places, func(p Place) bool {
			return slices.ContainsFunc(p.keys, func(k string) bool { return levenshtein.ComputeDistance(typed, k) <= edits })
		})
		if near != nil {
			return near
		}
	}
	return g.Complete(text)
}

// ShortName returns the shortest text by which [Gazetteer.Find] finds a place.
func (g *Gazetteer) ShortName(p Place) string {
	if found, err := g.Find(p.Name); err == nil && found.Position == p.Position {
		return p.Name
	}
	return p.FullName()
}
