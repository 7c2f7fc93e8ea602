package problem

import (
	"time"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Typist is whoever types values. Its methods warn of values that have been read, but may be meant otherwise.
type Typist struct {
	German bool // so an O is Ost
}

func guess(words phrase.Phrase, inDoubt bool) finding.List {
	if !inDoubt {
		return nil
	}
	return finding.List{finding.Warn(finding.Guess, words)}
}

// Longitude has the doubts of a longitude or a position.
func (t Typist) Longitude(text string) finding.List {
	return guess(notation.DoubtOfLongitude(text, t.German))
}

// Place has the doubts of the text by which a place was found. The other ends of its legs, if any, help to judge a name.
func (t Typist) Place(text string, found ports.Place, ends ...mercator.Position) finding.List {
	if found.Name != "" {
		return ports.Namesake(text, found.Position, ends...)
	}
	return t.Longitude(text)
}

// Places has the doubts of places that follow one another, each once.
func (t Typist) Places(texts []string, found []ports.Place) (doubts finding.List) {
	for i, text := range texts {
		var ends []mercator.Position
		for _, next := range [...]int{i - 1, i + 1} {
			if next >= 0 && next < len(found) {
				ends = append(ends, found[next].Position)
			}
		}
		doubts.AddOnce(t.Place(text, found[i], ends...)...)
	}
	return doubts
}

// Ends has the doubts of a problem's start and, if that is given, its arrival.
func (t Typist) Ends(from, to string, a Answer) finding.List {
	if a.Problem.Given != loxodrome.GivenArrival {
		return t.Place(from, a.From)
	}
	return t.Places([]string{from, to}, []ports.Place{a.From, a.To})
}

// Direction has the doubts of a course, or of an angle that is named east or west.
func (t Typist) Direction(text string) finding.List {
	return guess(notation.DoubtOfDirection(text, t.German))
}

// Elements has the doubts of Δλ and the course.
func (t Typist) Elements(texts notation.Elements) finding.List {
	return append(t.Direction(texts[notation.DLon]), t.Direction(texts[notation.Course])...)
}

// Times has the doubts of the zones of times. A zero time has none.
func (Typist) Times(times ...time.Time) (doubts finding.List) {
	for _, when := range times {
		doubts = append(doubts, guess(notation.DoubtOfTime(when))...)
	}
	return doubts
}
