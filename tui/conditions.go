package tui

import (
	"cmp"
	"errors"
	"path/filepath"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/cardfile"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file has the forms for what lies between the track and the compass: current, leeway and deviation.

// conditionFields show what some legs have in common.
type conditionFields struct{ set, drift, leeway, wind *field }

// newConditionFields takes the waypoints at which the legs arrive.
func newConditionFields(ends []voyage.Waypoint) conditionFields {
	const differs = "differs from leg to leg"
	c := ends[0].Conditions()
	setHint, leewayHint := "towards which it flows", "degrees"
	if slices.ContainsFunc(ends, func(w voyage.Waypoint) bool { return w.Conditions().Current != c.Current }) {
		c.Current, setHint = steering.Vector{}, differs
	}
	if slices.ContainsFunc(ends, func(w voyage.Waypoint) bool { return w.Conditions().Leeway != c.Leeway }) {
		c.Leeway, leewayHint = steering.Leeway{}, differs
	}
	figure := func(known bool, x float64) string { return ifKnown(known, notation.FormatPlain(x)) }
	return conditionFields{
		set:    newField("Set", figure(c.HasCurrent(), float64(c.Current.Direction))).ifEmpty(setHint),
		drift:  newField("Drift", figure(c.HasCurrent(), float64(c.Current.Speed))).ifEmpty("knots; 0 for none"),
		leeway: newField("Leeway", figure(c.HasLeeway(), float64(c.Leeway.Angle))).ifEmpty(leewayHint),
		wind:   newField("Wind", figure(c.HasLeeway(), float64(c.Leeway.Wind))).ifEmpty("from where: NW, 315"),
	}
}

// options has the current and the leeway, each only if its fields are changed.
func (f conditionFields) options() (o voyage.Options, err error) {
	if f.set.changed() || f.drift.changed() {
		o.Current = new(steering.Vector)
		if *o.Current, err = voyage.ParseCurrent(f.set.text(), f.drift.text()); err != nil {
			return o, err
		}
	}
	if f.leeway.text() == "" && f.wind.text() != "" && f.wind.changed() {
		return o, errors.New("the wind needs the leeway that it makes")
	}
	if f.leeway.changed() || f.wind.changed() {
		o.Leeway = new(steering.Leeway)
		*o.Leeway, err = voyage.ParseLeeway(f.leeway.text(), f.wind.text())
	}
	return o, err
}

func (v *voyageScreen) askConditions(title string, ends []voyage.Waypoint, plan func(voyage.Options) outcome) {
	f := newConditionFields(ends)
	v.ask(title, func([]string) outcome {
		o, err := f.options()
		if err != nil {
			return outcome{err: err}
		}
		result := plan(o)
		result.preview += "\nSpeeds are through the water."
		return result
	}, f.set, f.drift, f.leeway, f.wind)
}

// askCurrent does what --set, --drift, --leeway and --wind do.
func (v *voyageScreen) askCurrent() {
	v.askConditions("Current and leeway on all legs", v.Waypoints[1:], func(o voyage.Options) outcome { return v.replanned(v.Voyage, o) })
}

// askLegCurrent is askCurrent for the selected leg or, at the start, the first.
func (v *voyageScreen) askLegCurrent() {
	end := max(v.selected, 1)
	own := v.Waypoints[end].Conditions()
	v.askConditions("Current and leeway to "+v.Waypoints[end].Label(end), v.Waypoints[end:end+1], func(o voyage.Options) outcome {
		current, leeway := cmp.Or(o.Current, &own.Current), cmp.Or(o.Leeway, &own.Leeway)
		return v.replanned(v.WithCurrentAndLeeway(end, *current, *leeway), voyage.Options{})
	})
}

// askForCard asks for a deviation card, and reads it once the name is accepted. No name stands for no card.
func (m *app) askForCard(proposed string, use func(card *steering.Card, path string)) {
	read := func(path string) {
		if path == "" {
			use(nil, "")
			return
		}
		var card *steering.Card
		absolute, err := filepath.Abs(path) // so that - is a file, and not the keyboard
		if err == nil {
			card, err = cardfile.Read(absolute, load.Options{}, func(f finding.Finding) { m.tellAlso(m.warning, sentence(f.Words)) })
		}
		if err != nil {
			m.tell(m.warning, sentence(err))
			return
		}
		use(card, path)
	}
	m.ask("Deviation card", func(texts []string) outcome {
		preview := "A table with two of the columns compass, magnetic and deviation. It replaces a typed deviation."
		return outcome{preview: preview, apply: func() { read(texts[0]) }}
	}, newField("File", proposed).ifEmpty("no card"))
}

// askCard does what --card does.
func (v *voyageScreen) askCard() {
	v.askForCard("", func(card *steering.Card, _ string) {
		if card == v.Card { // there was none, and is none
			return
		}
		next := v.Voyage
		next.Card = nil
		plan, err := v.planWith(next, voyage.Options{Card: card})
		if err != nil {
			v.tell(v.warning, sentence(err))
			return
		}
		done := "The courses to steer are by compass now"
		if card == nil {
			done = "The deviation card is taken away"
		}
		if v.change(plan.Voyage, v.selected) {
			v.tellAlso(v.good, done+"; u undoes that.")
			v.announce("The deviation card", plan.Remarks)
		}
	})
}
