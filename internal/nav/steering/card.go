package steering

import (
	"cmp"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// MaxDeviation is the greatest deviation that is believed.
const MaxDeviation = 90

// Entry is one line of a deviation card.
type Entry struct{ Compass, Deviation Degrees }

// Magnetic returns the magnetic heading of the line.
func (e Entry) Magnetic() Degrees { return Turn(e.Compass, e.Deviation) }

func (e Entry) compass() Degrees { return e.Compass }

// Card is a deviation card. Between its lines the deviation runs evenly, round through
// north, so that entering it by compass and by magnetic heading are each other's inverse.
type Card struct{ entries []Entry }

// NewCard makes a card of lines in any order. A line may be repeated, as 000° is by 360°.
func NewCard(entries []Entry) (*Card, error) {
	entries = slices.Clone(entries)
	for i, e := range entries {
		entries[i].Compass = Turn(e.Compass, 0)
		if !(math.Abs(float64(e.Deviation)) <= MaxDeviation) {
			return nil, phrase.New("the deviation on %s is more than %d°", courseText(e.Compass), MaxDeviation)
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Compare(a.Compass, b.Compass) })
	entries = slices.Compact(entries)
	if len(entries) < 2 {
		return nil, phrase.New("a deviation card needs two headings or more")
	}
	for i, e := range entries {
		next := entries[(i+1)%len(entries)]
		step := Turn(next.Compass, -e.Compass)
		if step == 0 {
			return nil, phrase.New("the card has two deviations on %s", courseText(e.Compass))
		}
		if step+next.Deviation-e.Deviation <= 0 {
			return nil, phrase.New("from %s to %s by compass the card's magnetic heading does not rise: check those deviations", courseText(e.Compass), courseText(next.Compass))
		}
	}
	return &Card{entries}, nil
}

// ByCompass returns the deviation on a compass course.
func (c *Card) ByCompass(compass Degrees) Degrees { return c.interpolate(compass, Entry.compass) }

// ByMagnetic returns the deviation on a magnetic heading.
func (c *Card) ByMagnetic(magnetic Degrees) Degrees { return c.interpolate(magnetic, Entry.Magnetic) }

// Around returns the lines before and after a compass course. The first may be that course's own.
func (c *Card) Around(compass Degrees) (before, after Entry) { return c.around(compass, Entry.compass) }

func (c *Card) around(course Degrees, heading func(Entry) Degrees) (before, after Entry) {
	nearest := 0
	for i, e := range c.entries {
		if Turn(course, -heading(e)) < Turn(course, -heading(c.entries[nearest])) {
			nearest = i
		}
	}
	return c.entries[nearest], c.entries[(nearest+1)%len(c.entries)]
}

func (c *Card) interpolate(course Degrees, heading func(Entry) Degrees) Degrees {
	before, after := c.around(course, heading)
	past := Turn(course, -heading(before))
	if past == 0 {
		return before.Deviation
	}
	share := min(1, past/Turn(heading(after), -heading(before)))
	return before.Deviation + share*(after.Deviation-before.Deviation)
}

// WidestGap returns the two neighbouring compass courses that lie farthest apart.
func (c *Card) WidestGap() (from, to Degrees) {
	for i, e := range c.entries {
		next := c.entries[(i+1)%len(c.entries)]
		if Turn(next.Compass, -e.Compass) > Turn(to, -from) {
			from, to = e.Compass, next.Compass
		}
	}
	return from, to
}
