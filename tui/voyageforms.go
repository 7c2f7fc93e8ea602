package tui

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file has the forms that edit a voyage.

func (v *voyageScreen) findPlace(text string) (place ports.Place, taken string, err error) {
	if text == "" {
		return place, "", errors.New("type a position or a port")
	}
	place, err = v.places.Find(text)
	if taken = notation.FormatPosition(place.Position); place.Name != "" {
		taken += "  " + place.Origin().In(phrase.English)
	}
	return place, taken, err
}

func (v *voyageScreen) askWaypoint(title string, index int, text string) {
	v.ask(title, func(texts []string) outcome {
		place, taken, err := v.findPlace(texts[0])
		return outcome{taken, func() {
			v.change(v.Inserted(index, voyage.Waypoint{Name: cmp.Or(texts[1], place.Name), Position: place.Position}), index)
		}, err}
	}, newPlaceField("Position", text, v.places), newField("Name", ""))
}

// addPasted adds waypoints at the end, and reports whether a text has several lines that are all places.
func (v *voyageScreen) addPasted(text string) bool {
	lines, next := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }), v.Voyage
	next.Waypoints = slices.Clone(v.Waypoints)
	for _, line := range lines {
		place, err := v.places.Find(usertext.Clean(strings.TrimSpace(line)))
		if err != nil {
			return false
		}
		next.Waypoints = append(next.Waypoints, voyage.Waypoint{Name: place.Name, Position: place.Position})
	}
	if len(lines) < 2 {
		return false
	}
	v.tell(v.good, notation.Count(len(lines), "waypoint")+" are added at the end.")
	v.change(next, len(next.Waypoints))
	return true
}

// optionalSpeed reads a speed that may be left empty.
func optionalSpeed(text string) (notation.Knots, error) {
	if text == "" {
		return 0, nil
	}
	return notation.ParseSpeed(text)
}

func speedText(speed notation.Knots) string {
	if speed == 0 {
		return ""
	}
	return notation.FormatPlain(math.Round(100*float64(speed)) / 100)
}

// askEdit edits the selected waypoint. What is left as shown keeps all its digits.
func (v *voyageScreen) askEdit(focus int) {
	i, old := v.selected, v.Waypoints[v.selected]
	shown := notation.FormatPosition(old.Position)
	fields := []*field{newField("Name", old.Name), newPlaceField("Position", shown, v.places), newField("Leg speed", speedText(old.Speed))}
	v.ask("Edit "+old.Label(i), func(texts []string) outcome {
		place, taken, errPlace := v.findPlace(texts[1])
		speed, errSpeed := optionalSpeed(append(texts, "")[2])
		if texts[1] == shown {
			place.Position = old.Position
		}
		if i > 0 && texts[2] == speedText(old.Speed) {
			speed = old.Speed
		}
		return outcome{taken, func() {
			v.change(v.Moved(i, place.Position).Changed(i, func(w *voyage.Waypoint) { w.Name, w.Speed = texts[0], speed }), i)
		}, cmp.Or(errPlace, errSpeed)}
	}, fields[:min(2+i, 3)]...).current = focus
}

// askLeg adds a leg at the end by any of the six problems.
func (v *voyageScreen) askLeg() {
	n := len(v.Waypoints)
	last := v.Waypoints[n-1]
	v.ask("Add a leg from "+last.Label(n-1), func(texts []string) outcome {
		problem, err := notation.Elements(texts[:4]).Problem(0)
		if errors.Is(err, notation.ErrElementCount) {
			err = errors.New("fill in two of the first four")
		}
		if err != nil {
			return outcome{err: err}
		}
		problem.From = last.Position
		legs, err := v.solver.Solve(problem)
		if err != nil {
			return outcome{err: err}
		}
		leg, errChoice := voyage.Choose(legs, texts[4])
		arrival, errArrival := voyage.Arrival(texts[5], leg)
		return outcome{
			notation.Course.Format(leg) + "  " + notation.FormatDistance(leg.Distance) + " to " + notation.FormatPosition(leg.To),
			func() { v.change(v.Inserted(n, arrival), n) }, cmp.Or(errChoice, errArrival),
		}
	}, newField("Δφ", ""), newField("Δλ", ""), newField("Course", ""), newField("Distance", ""), newField("Choose", ""), newField("Name", ""))
}

// askPassage sets the speed of all legs, the departure and the voyage's name. A time
// of arrival finds the speed or, with no departure, that.
func (v *voyageScreen) askPassage(focus int) {
	speed, departure, zoneName := speedText(v.plan.Speed(0)), "", "local"
	if slices.ContainsFunc(v.Waypoints[1:], func(w voyage.Waypoint) bool { return w.Speed != v.plan.Speed(0) }) {
		speed = ""
	}
	if !v.Departure.IsZero() {
		departure, zoneName = v.Departure.Format("2006-01-02 15:04"), notation.ZoneName(v.Departure)
	}
	v.ask("Speed and departure", func(texts []string) outcome {
		zone, err := notation.ParseZone(cmp.Or(texts[3], "local"))
		if err != nil {
			return outcome{err: err}
		}
		next, o := v.Voyage, voyage.Options{}
		var errSpeed, errDeparture, errArrival error
		if next.Name = texts[4]; texts[1] != departure || texts[3] != zoneName {
			next.Departure, errDeparture = optionalTime(texts[1], zone)
		}
		if o.Arrive, errArrival = optionalTime(texts[2], zone); texts[0] != speed && (o.Arrive.IsZero() || next.Departure.IsZero()) {
			o.Speed, errSpeed = optionalSpeed(texts[0])
			next = next.WithoutSpeeds()
		}
		if err := cmp.Or(errSpeed, errDeparture, errArrival); err != nil {
			return outcome{err: err}
		}
		return v.replanned(next, o)
	}, newField("Speed", speed), newField("Departure", departure), newField("Arrive by", ""), newField("Zone", zoneName),
		newField("Voyage", v.Name)).current = focus
}

func optionalTime(text string, zone *time.Location) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	return notation.ParseTime(text, zone)
}

// askCut turns the great circles into rhumb legs.
func (v *voyageScreen) askCut() {
	if !v.plan.HasGreatCircle() {
		v.tell(v.hint, "No leg is a great circle, so there is none to cut: g makes the selected leg one.")
		return
	}
	v.ask("Cut great circles into rhumb legs", func(texts []string) outcome {
		var o voyage.Options
		var errCut, errLimit error
		if texts[0] != "" {
			o.Cut, errCut = voyage.ParseCut(texts[0])
		}
		if texts[1] != "" {
			o.Limit = new(notation.Degrees)
			*o.Limit, errLimit = notation.ParseLat(texts[1])
		}
		if err := cmp.Or(errCut, errLimit); err != nil {
			return outcome{err: err}
		}
		return v.replanned(v.Voyage, o)
	}, newField("Every", "10deg"), newField("Limit lat.", ""))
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
