package tui

import (
	"cmp"
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file has the forms that plan a whole voyage anew.

// optionalSpeed reads a speed that may be left empty.
func optionalSpeed(text string) (notation.Knots, error) {
	if text == "" {
		return 0, nil
	}
	return notation.ParseSpeed(text)
}

func optionalTime(text string, zone *time.Location) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	return notation.ParseTime(text, zone)
}

func speedText(speed notation.Knots) string {
	if speed == 0 {
		return ""
	}
	return notation.FormatPlain(math.Round(100*float64(speed)) / 100)
}

// commonSpeed returns the speed that all legs have, or 0 if they differ.
func (v *voyageScreen) commonSpeed() notation.Knots {
	for leg := range v.plan.Legs {
		if v.plan.Speed(leg) != v.plan.Speed(0) {
			return 0
		}
	}
	return v.plan.Speed(0)
}

// scheduleFields are the fields of the form for speed and times.
type scheduleFields struct{ speed, departure, arrival, zone, name *field }

// askSchedule sets the speed of all legs, the departure and the voyage's name. A time
// of arrival finds the speed or, if there is no departure, the departure.
func (v *voyageScreen) askSchedule(focus string) {
	departure, zone := "", "local"
	if !v.Departure.IsZero() {
		departure = v.Departure.Format("2006-01-02 15:04")
		zone = notation.ZoneName(v.Departure)
	}
	f := scheduleFields{
		speed:     newField(speedLabel, speedText(v.commonSpeed())),
		departure: newField(departureLabel, departure),
		arrival:   newField("Arrive by", ""),
		zone:      newField("Zone", zone),
		name:      newField("Voyage", v.Name),
	}
	v.ask("Speed and departure", func([]string) outcome { return v.rescheduled(f) },
		f.speed, f.departure, f.arrival, f.zone, f.name).focusOn(focus)
}

// rescheduled applies only the fields that were changed, since the others are shown rounded.
func (v *voyageScreen) rescheduled(f scheduleFields) outcome {
	zone, err := notation.ParseZone(cmp.Or(f.zone.text(), "local"))
	if err != nil {
		return outcome{err: err}
	}
	next := v.Voyage
	next.Name = f.name.text()
	var o voyage.Options
	var errSpeed, errDeparture, errArrival error
	if f.departure.changed() || f.zone.changed() {
		next.Departure, errDeparture = optionalTime(f.departure.text(), zone)
	}
	o.Arrive, errArrival = optionalTime(f.arrival.text(), zone)
	timesFixSpeed := !o.Arrive.IsZero() && !next.Departure.IsZero()
	if f.speed.changed() && !timesFixSpeed {
		o.Speed, errSpeed = optionalSpeed(f.speed.text())
		next = next.WithoutSpeeds()
	}
	if err := cmp.Or(errSpeed, errDeparture, errArrival); err != nil {
		return outcome{err: err}
	}
	result := v.replanned(next, o)
	result.doubts = v.typist.Times(next.Departure, o.Arrive)
	return result
}

// askCut turns the great circles into rhumb legs.
func (v *voyageScreen) askCut() {
	if !v.plan.HasGreatCircle() {
		v.tell(v.hint, "No leg is a great circle, so there is none to cut: g makes the selected leg one.")
		return
	}
	every, limit := newField("Every", "10deg"), newField("Limit lat.", "")
	v.ask("Cut great circles into rhumb legs", func([]string) outcome {
		var o voyage.Options
		var errCut, errLimit error
		if every.text() != "" {
			o.Cut, errCut = voyage.ParseCut(every.text())
		}
		if limit.text() != "" {
			o.Limit = new(notation.Degrees)
			*o.Limit, errLimit = notation.ParseLat(limit.text())
		}
		if err := cmp.Or(errCut, errLimit); err != nil {
			return outcome{err: err}
		}
		return v.replanned(v.Voyage, o)
	}, every, limit)
}

func (v *voyageScreen) replanned(next voyage.Voyage, o voyage.Options) outcome {
	o.Models = &model.Choice{Typed: model.Of(v.solver)}
	plan, err := o.Plan(next)
	if err != nil {
		return outcome{err: err}
	}
	preview := totals(plan)
	if eta, known := plan.ETA(len(plan.Legs)); known {
		preview += "\nArrives " + notation.FormatTime(eta)
	}
	for _, remark := range plan.Remarks {
		preview += "\n" + remark.Words.Error()
	}
	return outcome{preview: preview, apply: func() { v.change(plan.Voyage, v.selected) }}
}
