package tui

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file has the forms that plan a whole voyage anew.

// timeIn returns the reader of times that lie in a zone unless they name their own.
func timeIn(zone *time.Location) func(string) (time.Time, error) {
	return func(text string) (time.Time, error) { return notation.ParseTime(text, zone) }
}

// zone returns the zone in which the voyage's times are shown and typed.
func (v *voyageScreen) zone() *time.Location {
	if v.plan != nil && v.plan.HasTimes() {
		return v.plan.Zone()
	}
	return time.Local
}

const dateAndClock = "2006-01-02 15:04"

func speedText(speed notation.Knots) string {
	if speed == 0 {
		return ""
	}
	return notation.FormatPlain(math.Round(100*float64(speed)) / 100)
}

// speedField has the speed that all legs have. It is empty if they differ, or follow from times.
func (v *voyageScreen) speedField() *field {
	for leg := range v.plan.Legs {
		if v.plan.SpeedIsFound(leg) {
			return newField(speedLabel, "").ifEmpty("follows from the times")
		}
		if v.plan.Speed(leg) != v.plan.Speed(0) {
			return newField(speedLabel, "").ifEmpty("differs from leg to leg")
		}
	}
	return newField(speedLabel, speedText(v.plan.Speed(0)))
}

func (v *voyageScreen) departureField() *field {
	switch {
	case v.Departure.IsZero():
		return newField(departureLabel, "")
	case v.DepartureFound:
		return newField(departureLabel, "").ifEmpty("follows: " + notation.FormatTime(v.Departure))
	}
	return newField(departureLabel, v.Departure.Format(dateAndClock))
}

// scheduleFields are the fields of the form for speed and times.
type scheduleFields struct{ speed, departure, arrival, zone, name, note *field }

// askSchedule does what --speed, --depart and --arrive do, and sets the voyage's name and note.
func (v *voyageScreen) askSchedule(focus string) {
	f := scheduleFields{
		speed:     v.speedField(),
		departure: v.departureField(),
		arrival:   newField(arrivalLabel, ""),
		zone:      newField("Zone", zoneText(v.zone())),
		name:      newField(nameLabel, v.Name),
		note:      newNoteField(noteLabel, v.Note),
	}
	v.ask("The whole voyage", func([]string) outcome { return v.rescheduled(f) },
		f.speed, f.departure, f.arrival, f.zone, f.name, f.note).focusOn(focus)
}

// rescheduled takes each field that was changed as its flag, and leaves the others alone.
func (v *voyageScreen) rescheduled(f scheduleFields) outcome {
	next, zone := v.Voyage, v.zone()
	if err := readInto(&zone, f.zone, notation.ParseZone); err != nil {
		return outcome{err: err}
	}
	zone = cmp.Or(zone, time.Local)
	var o voyage.Options
	err := cmp.Or(
		readInto(&o.Speed, f.speed, notation.ParseSpeed),
		readInto(&o.Depart, f.departure, timeIn(zone)),
		readInto(&o.Arrive, f.arrival, timeIn(zone)),
		readInto(&next.Name, f.name, asTyped),
		readInto(&next.Note, f.note, parseNote),
	)
	if f.zone.changed() {
		next = next.InZone(zone)
		if err == nil && f.departure.text() != "" && !f.departure.changed() && !v.Recorded { // a typed clock time stays as it is read
			o.Depart, err = notation.ParseTime(f.departure.text(), zone)
		}
	}
	if err != nil {
		return outcome{err: err}
	}
	if f.speed.changed() {
		next = next.WithoutSpeeds()
	}
	if f.departure.changed() && o.Depart.IsZero() {
		next.Departure = time.Time{}
	}
	result := v.replanned(next, o)
	result.doubts = slices.Concat(v.typist.Times(o.Depart, o.Arrive), result.doubts)
	if isMovedByZone := !f.departure.changed() && !o.Depart.IsZero() && !o.Depart.Equal(v.Departure); isMovedByZone {
		moved := finding.Warnf(finding.Schedule, "the departure keeps its clock time, and so moves: it was %s", notation.FormatTime(v.Departure.In(zone)))
		result.doubts = append(finding.List{moved}, result.doubts...)
	}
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

// askMarks sets marks along the legs, as --every does.
func (v *voyageScreen) askMarks() {
	every := newField("Every", "10deg").ifEmpty("10deg, 300NM or 24h")
	v.ask("Set marks along the legs", func([]string) outcome {
		if every.text() == "" {
			return outcome{err: errors.New("type a step of longitude, distance or time")}
		}
		step, err := voyage.ParseEvery(every.text())
		if err != nil {
			return outcome{err: err}
		}
		return v.replanned(v.Voyage, voyage.Options{Every: step})
	}, every)
}

// askThin leaves out waypoints, as --thin does.
func (v *voyageScreen) askThin() {
	within := newField("Within", "0.1NM").ifEmpty("0.1NM or 20m")
	v.ask("Thin the track", func([]string) outcome {
		if within.text() == "" {
			return outcome{err: errors.New("type how far the track may move")}
		}
		tolerance, err := voyage.ParseThin(within.text())
		if err != nil {
			return outcome{err: err}
		}
		return v.replanned(v.Voyage, voyage.Options{Thin: tolerance})
	}, within)
}

func (v *voyageScreen) reverse() {
	back, err := v.planWith(v.Voyage, voyage.Options{Reverse: true})
	if err != nil {
		v.tell(v.warning, sentence(err))
		return
	}
	if v.change(back.Voyage, len(v.Waypoints)-1-v.selected) {
		v.announce("The voyage is reversed", back.Remarks)
	}
}

func (v *voyageScreen) planWith(next voyage.Voyage, o voyage.Options) (*voyage.Plan, error) {
	o.Models = &model.Choice{Typed: model.Of(v.solver)}
	return o.Plan(next)
}

// replanned previews the voyage as planned with some options.
func (v *voyageScreen) replanned(next voyage.Voyage, o voyage.Options) outcome {
	plan, err := v.planWith(next, o)
	if err != nil {
		return outcome{err: err}
	}
	preview := totals(plan)
	if eta, known := plan.ETA(len(plan.Legs)); known {
		preview += "\nArrives " + notation.FormatTime(eta)
	}
	if o.Every != (voyage.Every{}) {
		preview += "\n" + newMarks(v.plan, plan)
	}
	doubts := slices.Concat(lostBetween(v.plan, plan), plan.Remarks, plan.NewOnSchedule(v.plan))
	return outcome{preview: preview, doubts: doubts, apply: func() { v.change(plan.Voyage, v.selected) }}
}

// newMarks counts the marks that a plan has gained, and names the first.
func newMarks(before, after *voyage.Plan) string {
	const maxNamed = 4
	count := len(after.Waypoints) - len(before.Waypoints)
	if count == 0 {
		return "No leg is long enough for a mark."
	}
	var names []string
	old := 0
	for _, w := range after.Waypoints {
		if old < len(before.Waypoints) && w.Position == before.Waypoints[old].Position {
			old++
		} else if len(names) < maxNamed {
			names = append(names, w.Name)
		}
	}
	return "Adds " + notation.Count(count, "mark") + ": " + strings.Join(names, ", ") + ifKnown(count > maxNamed, ", …")
}
