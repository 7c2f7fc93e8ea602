package problem

import (
	"time"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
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

// Place has the doubts of the text by which a place was found. A name leaves none.
func (t Typist) Place(text string, found ports.Place) finding.List {
	if found.Name != "" {
		return nil
	}
	return t.Longitude(text)
}

// Elements has the doubts of Δλ and the course.
func (t Typist) Elements(texts notation.Elements) finding.List {
	return append(guess(notation.DoubtOfDirection(texts[notation.DLon], t.German)),
		guess(notation.DoubtOfDirection(texts[notation.Course], t.German))...)
}

// Times has the doubts of the zones of times. A zero time has none.
func (Typist) Times(times ...time.Time) (doubts finding.List) {
	for _, when := range times {
		doubts = append(doubts, guess(notation.DoubtOfTime(when))...)
	}
	return doubts
}
