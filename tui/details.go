package tui

import (
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file shows what only some waypoints have: waits, fixed times, zones, limits and notes.

// features say what a voyage has anywhere. The screen keeps room for just these, and
// the same room for all waypoints, so that the chart stays still as the selection moves.
type features struct {
	speeds, times, waits, fixedTimes, zones, limits, notes bool
	steered, currents                                      bool

	nameWidth int // of the longest name, with its sign

	passages []string // of a voyage by sea
}

// featuresOf surveys waypoints and their plan, which may be nil.
func featuresOf(waypoints []voyage.Waypoint, p *voyage.Plan) (has features) {
	has.nameWidth = widestName(waypoints)
	if p == nil {
		return has
	}
	has.times = p.HasTimes()
	has.notes = ownNote(p) != ""
	has.passages = p.Via()
	for i := range p.Waypoints {
		w := &p.Waypoints[i]
		d := w.Details()
		has.speeds = has.speeds || i > 0 && p.Speed(i-1) != 0
		has.waits = has.waits || w.Stay != 0 || !d.ETD.IsZero()
		has.fixedTimes = has.fixedTimes || !d.ETA.IsZero() && !p.Recorded || !d.ETD.IsZero()
		has.steered = has.steered || i > 0 && p.IsSteered(i-1)
		has.currents = has.currents || i > 0 && w.Conditions().HasCurrent()
		has.zones = has.zones || d.Zone != nil
		has.notes = has.notes || d.Note != "" || d.LegNote != ""
	}
	has.limits = hasLimits(p)
	return has
}

// hasLimits looks at the first waypoints only, since a rider may take long to list its facts.
// Of a longer voyage that has riders it assumes the answer.
func hasLimits(p *voyage.Plan) bool {
	for i := range p.Waypoints {
		d := p.Waypoints[i].Details()
		if d.Rider == nil && d.LegRider == nil {
			continue
		}
		if i > maxCheckedLegs || limitFacts(d) != nil {
			return true
		}
	}
	return false
}

func (has features) timeFacts() bool { return has.waits || has.fixedTimes || has.zones }

// detailsHeight returns how many lines [voyageScreen.detailLines] has.
func (has features) detailsHeight() (lines int) {
	for _, needed := range [...]bool{has.timeFacts(), has.limits, has.notes} {
		if needed {
			lines++
		}
	}
	return lines
}

// detailLines has a line each for the selection's times, limits and notes, if the voyage has any such.
func (v *voyageScreen) detailLines(width int) []string {
	if v.plan == nil {
		return nil
	}
	var lines []string
	add := func(p pen, facts []string) {
		if len(facts) > 0 {
			lines = append(lines, p.text(layout.Cut(inOneLine(strings.Join(facts, " · ")), width)))
		}
	}
	add(v.plain, timeFacts(v.plan, v.selected))
	if v.has.limits {
		add(v.given, limitFacts(v.Waypoints[v.selected].Details()))
	}
	add(v.hint, noteFacts(v.plan, v.selected))
	return lines
}

// timeFacts has a waypoint's own time of arrival, its time to be met, its wait and its departure.
func timeFacts(p *voyage.Plan, i int) (facts []string) {
	d := p.Waypoints[i].Details()
	if d.Zone != nil {
		facts = append(facts, zoneFact(p, i))
	}
	if !d.ETA.IsZero() && !p.Recorded && p.HasTimes() {
		facts = append(facts, "due "+typedSign+dayAndClock(d.ETA.In(p.Zone())))
	}
	if wait := p.Wait(i); wait != 0 {
		facts = append(facts, "waits "+ifKnown(wait == p.Waypoints[i].Stay, typedSign)+notation.FormatDuration(wait))
	}
	if etd, known := p.ETD(i); known && i > 0 && (p.Wait(i) != 0 || !d.ETD.IsZero()) {
		facts = append(facts, "leaves "+ifKnown(etd.Sub(d.ETD).Abs() <= time.Minute, typedSign)+dayAndClock(etd))
	}
	return facts
}

// zoneFact has the time by a waypoint's own clocks, or else just its zone.
func zoneFact(p *voyage.Plan, i int) string {
	zone := p.Waypoints[i].Details().Zone
	eta, known := p.ETA(i)
	if !known {
		return "zone " + zoneText(zone)
	}
	return "local " + ifKnown(i > 0, "ETA ") + eta.In(zone).Round(time.Minute).Format("02 Jan 15:04 MST")
}

func limitFacts(d *voyage.Details) (facts []string) {
	for _, f := range slices.Concat(voyage.SafetyOf(d.LegRider), voyage.SafetyOf(d.Rider)) {
		facts = append(facts, f.String())
	}
	return facts
}

// noteFacts has the notes on a waypoint and its leg, and at the start the voyage's.
func noteFacts(p *voyage.Plan, i int) (facts []string) {
	d := p.Waypoints[i].Details()
	if d.Note != "" {
		facts = append(facts, "Note: "+d.Note)
	}
	if d.LegNote != "" {
		facts = append(facts, "Leg: "+d.LegNote)
	}
	if note := ownNote(p); i == 0 && note != "" {
		facts = append(facts, "Voyage: "+note)
	}
	return facts
}

// showDetails lists all that is known of the selection, uncut.
func (v *voyageScreen) showDetails() {
	i := v.selected
	w := &v.Waypoints[i]
	var lines []string
	add := func(p pen, texts ...string) {
		for _, text := range texts {
			for line := range strings.SplitSeq(text, "\n") {
				lines = append(lines, p.lines(layout.Wrap(usertext.Clean(line), dialogTextWidth))...)
			}
		}
	}
	add(v.plain, notation.FormatPosition(w.Position))
	if i > 0 {
		add(v.plain, legFacts(v.plan, i-1))
	}
	if eta, known := v.plan.ETA(i); known {
		add(v.plain, "here "+notation.FormatTime(eta))
	}
	add(v.plain, timeFacts(v.plan, i)...)
	add(v.given, limitFacts(w.Details())...)
	add(v.hint, noteFacts(v.plan, i)...)
	if v.IsBySea() {
		add(v.plain, viaText(v.has.passages))
		add(v.hint, sea.Caution)
	}
	riders := []voyage.Rider{w.Details().LegRider, w.Details().Rider}
	for _, f := range factsOf(riders...) {
		if !f.Safety {
			add(v.muted, f.String())
		}
	}
	if i == 0 {
		for _, f := range factsOf(v.Rider) {
			add(v.muted, f.String())
		}
	}
	v.askQuestion(w.Label(i), lines, goOn())
}

// factsOf returns the facts of riders, any of which may be nil.
func factsOf(riders ...voyage.Rider) (facts []voyage.Fact) {
	for _, r := range riders {
		if r != nil {
			facts = append(facts, r.Facts()...)
		}
	}
	return facts
}
