package tui

import (
	"cmp"
	"errors"

	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file has the forms that edit a voyage's waypoints.

// The labels of the fields that a key may give the focus to.
const (
	nameLabel      = "Name"
	positionLabel  = "Position"
	speedLabel     = "Speed"
	departureLabel = "Departure"
	arrivalLabel   = "Arrive by"
	noteLabel      = "Note"
)

func (v *voyageScreen) findPlace(text string) (ports.Place, error) {
	if text == "" {
		return ports.Place{}, errors.New("type a position or a port")
	}
	return v.places.Find(text)
}

// positionsAt returns the positions of those of some waypoints that exist.
func (v *voyageScreen) positionsAt(indexes ...int) (positions []loxodrome.Position) {
	for _, i := range indexes {
		if i >= 0 && i < len(v.Waypoints) {
			positions = append(positions, v.Waypoints[i].Position)
		}
	}
	return positions
}

// placePreview shows what a text was taken for.
func placePreview(place ports.Place) string {
	if place.Name == "" {
		return notation.FormatPosition(place.Position)
	}
	return notation.FormatPosition(place.Position) + "  " + place.Origin().In(phrase.English)
}

func (v *voyageScreen) askLastWaypoint(text string) {
	v.askWaypoint("Add a waypoint at the end", len(v.Waypoints), text)
}

func (v *voyageScreen) askWaypoint(title string, index int, text string) {
	position := newPlaceField(positionLabel, text, v.places)
	name := newField(nameLabel, "")
	v.ask(title, func([]string) outcome {
		place, err := v.findPlace(position.text())
		if err != nil {
			return outcome{err: err}
		}
		w := voyage.Waypoint{Name: cmp.Or(name.text(), place.Name), Position: place.Position}
		doubts := v.typist.Place(position.text(), place, v.positionsAt(index-1, index)...)
		return outcome{preview: placePreview(place), doubts: doubts, apply: func() { v.change(v.Inserted(index, w), index) }}
	}, position, name)
}

// askLeg adds a leg at the end by any of the six problems.
func (v *voyageScreen) askLeg() {
	last := len(v.Waypoints) - 1
	start := v.Waypoints[last]
	dlat, dlon := newField("Δφ", ""), newField("Δλ", "")
	course, distance := newField("Course", ""), newField("Distance", "")
	choose, name := newField("Choose", ""), newField(nameLabel, "")
	v.ask("Add a leg from "+start.Label(last), func([]string) outcome {
		elements := notation.Elements{
			notation.DLat: dlat.text(), notation.DLon: dlon.text(), notation.Course: course.text(), notation.Dist: distance.text(),
		}
		leg, err := v.reckon(start.Position, elements, choose.text())
		if err != nil {
			return outcome{err: err}
		}
		arrival, err := voyage.Arrival(name.text(), leg)
		if err != nil {
			return outcome{err: err}
		}
		preview := notation.Course.Format(leg) + "  " + notation.FormatDistance(leg.Distance) + " to " + notation.FormatPosition(leg.To)
		return outcome{preview: preview, doubts: v.typist.Elements(elements), apply: func() { v.change(v.Appended(arrival), last+1) }}
	}, dlat, dlon, course, distance, choose, name)
}

// reckon solves a leg from two of its elements, and picks the chosen solution.
func (v *voyageScreen) reckon(from mercator.Position, elements notation.Elements, choice string) (loxodrome.Leg, error) {
	given, err := elements.Problem(0)
	if errors.Is(err, notation.ErrElementCount) {
		err = errors.New("fill in two of the first four")
	}
	if err != nil {
		return loxodrome.Leg{}, err
	}
	given.From = from
	legs, err := v.solver.Solve(given)
	if err != nil {
		return loxodrome.Leg{}, err
	}
	return voyage.Choose(legs, choice)
}
