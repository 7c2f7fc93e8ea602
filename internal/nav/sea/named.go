package sea

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
)

// This file says which passages a way takes, and where.

const (
	// narrowStrait is the most miles across a strait that has a waypoint of its own.
	narrowStrait = 130
	// nearStrait is how many miles from a strait's gate a waypoint counts as in it.
	nearStrait = 30
	// straitLeg is the most miles of a leg that counts as one along the strait that it crosses.
	straitLeg = 150
)

// named returns the way through some marks.
func named(marks []mark) Way {
	if len(marks) == 1 {
		marks = append(marks, marks[0])
	}
	w := Way{Turns: []Turn{{Position: coast.Position(marks[0].At)}}}
	for i, m := range marks[1:] {
		end := Turn{Position: coast.Position(m.At)}
		switch {
		case m.isApproach:
			end.Passage = Approach
		case m.along != nil:
			end.Passage, end.Place = m.along.Name, m.along.Name
			w.nameLast(m.along)
		default:
			end = w.cross(water.Rhumb(marks[i].At, m.At), end)
		}
		w.Turns = append(w.Turns, end)
	}
	w.Via = Via(w.Turns)
	return w
}

// Via returns the passages that some rhumb legs take, in their order.
func Via(turns []Turn) (via passage.Set) {
	take := func(p *passage.Passage) {
		if len(via) == 0 || via[len(via)-1] != p && (p.Kind != passage.Zone || !slices.Contains(via, p)) {
			via = append(via, p)
		}
	}
	all := passage.All()
	for i, end := range turns[1:] {
		if dug := slices.IndexFunc(all, func(p *passage.Passage) bool { return p.IsDug() && p.Name == end.Passage }); dug >= 0 {
			take(all[dug])
		} else if end.Passage != Approach {
			for _, c := range all.Crossings(water.Rhumb(coast.Point(turns[i].Position), coast.Point(end.Position))) {
				if c.Kind != passage.River { // its gate may lie in the sea
					take(c.Passage)
				}
			}
		}
	}
	return via
}

func (w *Way) nameLast(p *passage.Passage) {
	if last := &w.Turns[len(w.Turns)-1]; last.Place == "" {
		last.Place = p.Name
	}
}

// cross gives the narrow straits on a leg a waypoint, and returns the leg's end.
func (w *Way) cross(leg coast.Line, end Turn) Turn {
	done := 0.0 // the share of the leg up to the last waypoint
	for _, c := range passage.All().Crossings(leg) {
		if c.Kind == passage.Zone || c.Kind == passage.River || c.Width() > narrowStrait {
			continue
		}
		behind, ahead := (c.Share-done)*leg.Miles, (1-c.Share)*leg.Miles
		switch {
		case behind < nearStrait && behind < ahead && w.Turns[len(w.Turns)-1].Place == "":
			w.nameLast(c.Passage)
		case ahead < nearStrait && end.Place == "":
			end.Place = c.Name
		case min(behind, ahead) >= nearStrait:
			w.Turns, done = append(w.Turns, Turn{Position: coast.Position(leg.At(c.Share)), Place: c.Name}), c.Share
			continue
		}
		if behind+ahead <= straitLeg {
			end.Passage = c.Name
		}
	}
	return end
}
