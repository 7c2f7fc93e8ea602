package topic

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// Description has a slip in words. In every language they are written with the symbols Δφ, Δλ, ΔM
// and φm, and with {C}, {D} and {p} for course angle, distance and departure. Readers get
// the terms of their own tradition in their place.
type Description struct {
	Name   phrase.Phrase // a few words
	Advice phrase.Phrase // what went wrong, and how to mend it
}

// Name names the slip for people. Records have the slip itself, in any language.
func (s Slip) Name(t working.Tradition) string { return inTermsOf(t, s.description().Name) }

// Advice says in a sentence what went wrong and how to mend it.
func (s Slip) Advice(t working.Tradition) string { return inTermsOf(t, s.description().Advice) }

func (s Slip) description() Description {
	if d, isCommon := descriptions[s]; isCommon || s == NoSlip {
		return d
	}
	for _, t := range All() {
		if d, isDescribed := t.Slips[s]; isDescribed {
			return d
		}
	}
	return Description{Name: phrase.Verbatim(string(s))}
}

func inTermsOf(t working.Tradition, words phrase.Phrase) string {
	text := words.In(t.Language())
	if !strings.ContainsAny(text, "Δφ{") {
		return text
	}
	n := t.Names()
	angleAtEnd := strings.TrimSuffix(n.Angle, ".") + "." // an abbreviation's point ends the sentence too
	return strings.NewReplacer(
		"Δφ", n.DLat, "Δλ", n.DLon, "ΔM", n.DParts, "φm", n.MidLat,
		"{C}.", angleAtEnd, "{C}", n.Angle, "{D}", n.Dist, "{p}", n.Departure,
	).Replace(text)
}

// NameWith names a slip, and a second one if there is any.
func (s Slip) NameWith(second Slip, t working.Tradition) string {
	if second == NoSlip || second == s {
		return s.Name(t)
	}
	return s.Name(t) + " + " + second.Name(t)
}

// AdviceWith gives the advice on a slip, and on a second one if there is any.
func (s Slip) AdviceWith(second Slip, t working.Tradition) string {
	if second == NoSlip || second == s {
		return s.Advice(t)
	}
	return s.Advice(t) + " " + second.Advice(t)
}
