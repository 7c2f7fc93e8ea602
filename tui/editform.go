package tui

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file has the form that edits one waypoint, with its leg and its times.

func asTyped(text string) (string, error) { return text, nil }

// zoneText returns the name by which a zone is typed, or "" for nil.
func zoneText(zone *time.Location) string {
	if zone == nil {
		return ""
	}
	now := time.Now().In(zone)
	return cmp.Or(notation.ZoneName(now), now.Format("-07:00"))
}

// timeText writes a time with its zone, so that it means the same whatever the form's other fields say.
func timeText(t time.Time) string {
	return ifKnown(!t.IsZero(), t.Format(dateAndClock)+" "+zoneText(t.Location()))
}

func stayText(stay time.Duration) string {
	switch {
	case stay == 0:
		return ""
	case stay%(15*time.Minute) == 0:
		return notation.FormatPlain(stay.Hours()) + " h"
	}
	return notation.FormatPlain(stay.Round(time.Minute).Minutes()) + " min"
}

// waypointFields show what is typed. What follows from that is only their hint.
type waypointFields struct {
	name, position, speed, stay, arrival, departure, zone, note, legNote *field
}

func (v *voyageScreen) fieldsOf(i int) waypointFields {
	w := &v.Waypoints[i]
	d := w.Details()
	f := waypointFields{
		name:      newField(nameLabel, w.Name),
		position:  newPlaceField(positionLabel, notation.FormatPosition(w.Position), v.places),
		speed:     newField("Leg speed", ifKnown(!w.SpeedYields, speedText(w.Speed))),
		stay:      newField("Stay", stayText(w.Stay)),
		arrival:   newField(arrivalLabel, timeText(d.ETA)),
		departure: newField("Leave at", timeText(d.ETD)),
		zone:      newField("Own zone", zoneText(d.Zone)),
		note:      newNoteField(noteLabel, d.Note),
		legNote:   newNoteField("Leg note", d.LegNote),
	}
	if i == 0 {
		return f
	}
	if v.plan.Speed(i-1) != 0 && !speedIsTyped(v.plan, i-1) {
		f.speed.ifEmpty(speedFact(v.plan, i-1))
	}
	if eta, known := v.plan.ETA(i); known && d.ETA.IsZero() {
		f.arrival.ifEmpty("follows: " + notation.FormatTime(eta))
	}
	if etd, known := v.plan.ETD(i); known && d.ETD.IsZero() {
		f.departure.ifEmpty("follows: " + notation.FormatTime(etd))
	}
	return f
}

// askEdit edits the selected waypoint. A field that means nothing at the start or the end is there only to be emptied.
func (v *voyageScreen) askEdit(focus string) {
	i := v.selected
	f := v.fieldsOf(i)
	var idle []*field
	switch i {
	case 0:
		idle = []*field{f.speed, f.stay, f.arrival, f.departure, f.legNote}
	case len(v.Waypoints) - 1:
		idle = []*field{f.stay, f.departure}
	}
	fields := []*field{f.name, f.position, f.speed, f.arrival, f.stay, f.departure, f.zone, f.note, f.legNote}
	fields = slices.DeleteFunc(fields, func(f *field) bool { return f.text() == "" && slices.Contains(idle, f) })
	v.ask("Edit "+v.Waypoints[i].Label(i), func([]string) outcome {
		if !slices.ContainsFunc(fields, (*field).changed) {
			return outcome{preview: waypointPreview(v.plan, i), apply: func() {}}
		}
		return v.edited(i, f)
	}, fields...).focusOn(focus)
}

// edited previews the voyage with a waypoint as its fields have it.
func (v *voyageScreen) edited(i int, f waypointFields) outcome {
	next, err := f.applyTo(v.Voyage, i, v.zone())
	if err != nil {
		return outcome{err: err}
	}
	var result outcome
	if f.position.changed() {
		place, err := v.findPlace(f.position.text())
		if err != nil {
			return outcome{err: err}
		}
		next = next.Moved(i, place.Position)
		result.preview = placePreview(place) + "\n"
		result.doubts = v.typist.Place(f.position.text(), place, v.positionsAt(i-1, i+1)...)
	}
	plan := v.plan
	if plan != nil && (f.changeTimes() || f.position.changed() && v.has.fixedTimes) {
		if plan, err = voyage.Solve(next, v.solver); err != nil {
			return outcome{err: err}
		}
		d := next.Waypoints[i].Details()
		result.doubts = slices.Concat(result.doubts, v.typist.Times(d.ETA, d.ETD), plan.NewOnSchedule(v.plan))
	}
	if plan != v.plan || !f.position.changed() {
		result.preview += waypointPreview(plan, i)
	}
	result.apply = func() { v.change(next, i) }
	return result
}

// waypointPreview says when the ship is at a waypoint and at the end. The plan may be nil.
func waypointPreview(p *voyage.Plan, i int) string {
	if p == nil {
		return ""
	}
	var lines []string
	if eta, known := p.ETA(i); known && i > 0 {
		lines = append(lines, "Here "+notation.FormatTime(eta))
	}
	if times := timeFacts(p, i); times != nil {
		lines = append(lines, strings.Join(times, " · "))
	}
	return strings.Join(append(lines, totals(p)), "\n")
}

func (f waypointFields) changeTimes() bool {
	return slices.ContainsFunc([]*field{f.speed, f.stay, f.arrival, f.departure, f.zone}, (*field).changed)
}

// applyTo returns a voyage with all that is changed but the position. A time that
// names no zone is in the waypoint's own, or else in the given one.
func (f waypointFields) applyTo(v voyage.Voyage, i int, zone *time.Location) (voyage.Voyage, error) {
	w := v.Waypoints[i]
	d := *w.Details()
	if err := readInto(&d.Zone, f.zone, notation.ParseZone); err != nil {
		return v, err
	}
	parseTime := timeIn(cmp.Or(d.Zone, zone))
	speed := w.Speed
	err := cmp.Or(
		readInto(&w.Name, f.name, asTyped),
		readInto(&speed, f.speed, notation.ParseSpeed),
		readInto(&d.ETA, f.arrival, parseTime),
		readInto(&w.Stay, f.stay, notation.ParseStay),
		readInto(&d.ETD, f.departure, parseTime),
		readInto(&d.Note, f.note, parseNote),
		readInto(&d.LegNote, f.legNote, parseNote),
	)
	if err != nil {
		return v, err
	}
	w.Edit(func(details *voyage.Details) { *details = d })
	v = v.Changed(i, func(old *voyage.Waypoint) { *old = w })
	if f.speed.changed() {
		v = v.WithSpeed(i, speed)
	}
	return v, nil
}
