package voyage

import (
	"errors"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// Conditions are what lies between a leg's track and its compass course. The zero value is none.
type Conditions struct {
	Current              steering.Vector
	Leeway               steering.Leeway
	Deviation, Variation Correction
	// LosingAt is a speed at which the ship heads against the current and is carried along the leg stern first, or 0.
	LosingAt notation.Knots
}

// Correction is a deviation or a variation that may be given. East is positive.
type Correction struct {
	Angle mercator.Degrees
	Given bool
}

// HasCurrent reports whether the water moves.
func (c Conditions) HasCurrent() bool { return c.Current.Speed != 0 }

// HasLeeway reports whether the wind sets the ship off her heading.
func (c Conditions) HasLeeway() bool { return c.Leeway.Angle != 0 }

// The errors for half a current and half a leeway.
var (
	ErrHalfCurrent = errors.New("a current needs both its set and its drift")
	ErrNoWind      = errors.New("leeway needs the wind, as the point from which it blows, or a side, as in 5 port")
)

// Conditions returns those of the leg that arrives at the waypoint.
func (w *Waypoint) Conditions() Conditions {
	if w.details == nil || w.details.conditions == nil {
		return Conditions{}
	}
	return *w.details.conditions
}

// SetConditions gives the leg that arrives at the waypoint its conditions.
func (w *Waypoint) SetConditions(c Conditions) {
	if c == w.Conditions() {
		return
	}
	w.Edit(func(d *Details) {
		d.conditions = nil
		if c != (Conditions{}) {
			d.conditions = new(c)
		}
	})
}

// WithCurrentAndLeeway gives them to the leg that arrives at a waypoint. The leg loses
// its deviation if its heading changes, which that of a reckoned leg does not.
func (v Voyage) WithCurrentAndLeeway(i int, current steering.Vector, leeway steering.Leeway) Voyage {
	return v.Changed(i, func(w *Waypoint) {
		c := w.Conditions()
		turns := w.By == nil && (c.Current != current || c.Leeway != leeway)
		c.Current, c.Leeway = current, leeway
		w.SetConditions(c)
		if turns {
			w.forgetHeading()
		}
	})
}

// forgetHeading drops what holds only on the heading that the leg had.
func (w *Waypoint) forgetHeading() {
	c := w.Conditions()
	c.Deviation, c.LosingAt = Correction{}, 0
	w.SetConditions(c)
}

// hasConditions reports whether any leg's conditions pass a test.
func (v *Voyage) hasConditions(test func(Conditions) bool) bool {
	return slices.ContainsFunc(v.Waypoints, func(w Waypoint) bool {
		return w.details != nil && w.details.conditions != nil && test(*w.details.conditions)
	})
}

func hasDeviation(c Conditions) bool { return c.Deviation.Given }

// HasGivenVariation reports whether any leg has a variation of its own.
func (v *Voyage) HasGivenVariation() bool {
	return v.hasConditions(func(c Conditions) bool { return c.Variation.Given })
}

// ConditionNames names the kinds of conditions that the voyage has.
func (v *Voyage) ConditionNames() (names []string) {
	if v.hasConditions(Conditions.HasCurrent) {
		names = append(names, "set and drift")
	}
	if v.hasConditions(Conditions.HasLeeway) {
		names = append(names, "leeway and wind")
	}
	if v.Card != nil || v.hasConditions(hasDeviation) {
		names = append(names, "deviation")
	}
	if v.HasGivenVariation() {
		names = append(names, "the given variation")
	}
	return names
}

// deviationLost warns that the legs' own deviations do not hold on new headings, if the voyage has any.
func (v *Voyage) deviationLost() finding.List {
	if v.Card != nil || !v.hasConditions(hasDeviation) {
		return nil
	}
	return finding.List{finding.Warnf(finding.Compass, "the deviations hold only on the old headings, and are left out; --card gives one for each heading")}
}

// DeviationsLostSince warns if an edit has given new headings to legs that had a deviation. The plan before it may be nil.
func (p *Plan) DeviationsLostSince(before *Plan) finding.List {
	if before == nil {
		return nil
	}
	had, has := before.countDeviations(), p.countDeviations()
	if has >= had || len(p.Legs)-has <= len(before.Legs)-had {
		return nil
	}
	return finding.List{finding.Warnf(finding.Loss, "the deviation of a changed leg is left out, as it holds only on the old heading")}
}

func (p *Plan) countDeviations() (count int) {
	for leg := range p.Legs {
		if hasDeviation(p.Waypoints[leg+1].Conditions()) {
			count++
		}
	}
	return count
}

// turnsFromDeviation reports whether the options change the heading of a leg that has a deviation.
// A reckoned leg keeps its heading.
func (o Options) turnsFromDeviation(w Waypoint) bool {
	c := w.Conditions()
	if w.By != nil || !hasDeviation(c) {
		return false
	}
	newCurrent := o.Current != nil && *o.Current != c.Current
	newLeeway := o.Leeway != nil && *o.Leeway != c.Leeway
	newSpeed := o.Speed != 0 && o.Speed != w.Speed
	return newCurrent || newLeeway || newSpeed && c.HasCurrent()
}

// conditioned returns a voyage with the options' current, leeway and card, and says what they replace.
func (o Options) conditioned(v Voyage) (_ Voyage, remarks finding.List) {
	if o.Card != nil {
		v.Card = o.Card
	}
	for _, own := range o.overruledConditions(v) {
		remarks.Add(finding.Notef(finding.Compass, "The flags replace %s.", own))
	}
	if v.Card == nil && slices.ContainsFunc(v.Waypoints, o.turnsFromDeviation) {
		remarks.Add(finding.Warnf(finding.Compass, "the headings change, but the deviations are still those of the old ones; --card gives one for each heading"))
	}
	if o.Current == nil && o.Leeway == nil {
		return v, remarks
	}
	v.Waypoints = slices.Clone(v.Waypoints)
	var old, changed *Details // legs in a row that shared their details share the new ones
	for i := 1; i < len(v.Waypoints); i++ {
		w := &v.Waypoints[i]
		if i > 1 && w.details == old {
			w.details = changed
			continue
		}
		old = w.details
		c := w.Conditions()
		if o.Current != nil {
			c.Current = *o.Current
		}
		if o.Leeway != nil {
			c.Leeway = *o.Leeway
		}
		w.SetConditions(c)
		changed = w.details
	}
	return v, remarks
}

func (o Options) overruledConditions(v Voyage) (lost []string) {
	if o.Current != nil && v.hasConditions(func(c Conditions) bool { return c.HasCurrent() && c.Current != *o.Current }) {
		lost = append(lost, "the voyage's own currents")
	}
	if o.Leeway != nil && v.hasConditions(func(c Conditions) bool { return c.HasLeeway() && c.Leeway != *o.Leeway }) {
		lost = append(lost, "the voyage's own leeway")
	}
	if o.Card != nil && v.hasConditions(hasDeviation) {
		lost = append(lost, "the voyage's own deviations")
	}
	return lost
}
