package working

import (
	"time"

	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// PassageSteps is a passage's working as steps alone, which can be shown one by one.
type PassageSteps struct {
	Working
	// These are the places of some steps. One that the passage does not have is at 0.
	ToUT, Formula, Elapsed, FromUT int
}

// OfPassageInSteps is [OfPassage] for a student. A passage without zones keeps one clock, and needs no UT.
func OfPassageInSteps(p clock.Passage, hasZones bool, t Tradition) PassageSteps {
	w := passageWorker{sheet: newSheet(t), Passage: p, hasZones: hasZones}
	departs, arrives := w.lang.Say("Departs"), w.lang.Say("Arrives")
	switch {
	case p.Depart.IsZero():
		w.formula()
	case p.Given.Arrive.IsZero():
		w.carry(departs, p.Depart, " + ", arrives, p.Arrive)
	case p.Given.Depart.IsZero():
		w.carry(arrives, p.Arrive, " − ", departs, p.Depart)
	default:
		w.toUT(departs, p.Depart)
		w.toUT(arrives, p.Given.Arrive)
		w.places.Elapsed = len(w.Steps)
		stops, stay := w.stops(" − ")
		w.add(t.clockNames().time+" = "+arrives+" − "+departs+stops, w.common(p.Arrive)+" − "+w.common(p.Depart)+stay,
			notation.FormatDuration(p.Steaming())+" = "+notation.Fixed(p.Hours, 3)+" h")
		w.formula()
	}
	if hasZones {
		w.Notes = OfPassage(p, t).Notes
	}
	w.places.Working = w.Working
	return w.places
}

type passageWorker struct {
	sheet
	clock.Passage
	hasZones bool
	places   PassageSteps
}

func (w *passageWorker) formula() {
	w.places.Formula = len(w.Steps)
	w.Steps = append(w.Steps, speedTimeDistance(w.Passage, w.tradition))
}

// common writes an end by the clock that both share.
func (w *passageWorker) common(when time.Time) string {
	if w.hasZones {
		when = when.UTC()
	}
	return wallClock(when)
}

// stops returns the term for the stops, in words and in figures.
func (w *passageWorker) stops(operator string) (words, figures string) {
	if w.Given.Stay == 0 {
		return "", ""
	}
	return operator + w.lang.Say("Stops"), operator + notation.FormatDuration(w.Given.Stay)
}

func (w *passageWorker) toUT(end string, when time.Time) {
	if n := w.tradition.clockNames(); w.hasZones {
		w.add(end+", "+n.universal+" = "+n.zoneTime+" + "+n.description,
			wallClock(when)+" + ("+signedHours(clock.ZoneDescription(when))+")", w.common(when))
	}
}

// carry leads from the end that is given to the other.
func (w *passageWorker) carry(given string, from time.Time, operator, sought string, to time.Time) {
	n := w.tradition.clockNames()
	w.formula()
	w.places.ToUT = len(w.Steps)
	w.toUT(given, from)
	w.places.Elapsed = len(w.Steps)
	stops, stay := w.stops(operator)
	found := sought
	if w.hasZones {
		found += ", " + n.universal
	}
	w.add(found+" = "+given+operator+n.time+stops, w.common(from)+operator+notation.FormatDuration(w.Steaming())+stay, w.common(to))
	if w.hasZones {
		w.places.FromUT = len(w.Steps)
		w.add(sought+", "+n.zoneTime+" = "+n.universal+" − "+n.description,
			w.common(to)+" − ("+signedHours(clock.ZoneDescription(to))+")", wallClock(to))
	}
}
