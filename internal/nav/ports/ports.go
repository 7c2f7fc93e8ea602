// Package ports finds places by name, code or position: ports, headlands and straits,
// and the user's own marks. The list is approximate, and much of it is model-compiled.
package ports

import (
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/mercator"
)

// Place is a position, with a name if it was found by one.
type Place struct {
	Name    string
	Country string // "own mark" for one of the user's
	mercator.Position
	Kind Kind

	otherNames string // parted by slashes
	codes      string // parted by spaces
	keepsName  bool   // against namesakes that were listed later
}

// Kind says what a place is.
type Kind string

// The kinds.
const (
	Port     Kind = "port"
	Headland Kind = "headland" // also a light or a small island
	Strait   Kind = "strait"
	Own      Kind = "mark"
)

const ownMark = "own mark"

// Code returns a port's UN/LOCODE, or "" if it has none.
func (p Place) Code() string { return p.codes[:min(len(p.codes), codeLength)] }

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
