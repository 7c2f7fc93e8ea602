package routefile

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads kurs's own record of a voyage, one a line.

// voyageRecord is a record while it is read.
type voyageRecord struct {
	voyage.Voyage
	stops  []recordedStop // one for each waypoint
	legs   []recordedLeg
	totals []cell
	zone   string
}

type recordedLeg struct {
	sailing    voyage.Sailing
	speed      notation.Knots
	dlon       float64 // NaN if it is not given
	passage    string
	conditions *voyage.Conditions // nil if it has none
	cells      []cell
}

func (s *stream) recordMember(key string, r *voyageRecord) error {
	switch key {
	case "earth":
		return s.text(&r.Model.Earth)
	case "method":
		return s.text(&r.Model.Method)
	case "note":
		return s.text(&r.Note)
	case "zone":
		return s.text(&r.zone)
	case "dist", "hours", "saving":
		return s.figureMember(key, nil, &r.totals)
	case "waypoints":
		return s.value(visitor{item: func() error { return s.recordWaypoint(r) }})
	case "legs":
		return s.value(visitor{item: func() error { return s.recordLeg(r) }})
	}
	return s.skip()
}

func (s *stream) recordWaypoint(r *voyageRecord) error {
	var name, lat, lon, eta, stay, note, etd, due, zone string
	texts := []field{{"name", &name}, {"lat", &lat}, {"lon", &lon}, {"eta", &eta}, {"stay", &stay}, {"note", &note}, {"etd", &etd}, {"due", &due}, {"zone", &zone}}
	var stop recordedStop
	err := s.value(visitor{member: func(key string) error {
		if i := slices.IndexFunc(texts, func(f field) bool { return f.key == key }); i >= 0 {
			return s.figureMember(key, texts[i].into, &stop.cells)
		}
		return s.figureMember(key, nil, &stop.cells)
	}})
	if err != nil {
		return err
	}
	at, err := coordinates(lat, lon)
	if err != nil {
		return finding.FaultAt(s.line(), err)
	}
	if r.Waypoints == nil {
		r.Departure = s.departure(eta, time.UTC)
		stop.eta = r.Departure
	} else {
		stop.eta = s.recordedETA(eta)
	}
	r.stops = append(r.stops, stop)
	w := voyage.Waypoint{Name: cleanName(name), Position: at, Line: int32(s.line())}
	if w.Stay, err = notation.ParseStay(cmp.Or(stay, "0")); err != nil {
		return finding.FaultAt(s.line(), err)
	}
	if etd != "" {
		w.Stay = 0 // it is the wait until then
	}
	if note != "" || etd != "" || due != "" || zone != "" {
		w.Edit(func(d *voyage.Details) {
			d.Note, d.ETD, d.ETA = usertext.CleanLines(note), s.departure(etd, time.UTC), s.departure(due, time.UTC)
			if zone != "" {
				d.Zone = s.zone(zone, time.UTC)
			}
		})
	}
	return s.add(&r.Waypoints, w)
}

func (s *stream) recordLeg(r *voyageRecord) error {
	var sailing, knots, dlon, passage string
	var texts conditionTexts
	var cells []cell
	isFound := false
	err := s.value(visitor{member: func(key string) error {
		if text := texts.member(key); text != nil {
			return s.figureMember(key, text, &cells)
		}
		switch key {
		case "sailing":
			return s.text(&sailing)
		case "speed":
			return s.figureMember(key, &knots, &cells)
		case "dlon":
			return s.figureMember(key, &dlon, &cells)
		case "passage":
			return s.text(&passage)
		case "speed_found": // kurs writes it only where it is true
			isFound = true
		}
		return s.figureMember(key, nil, &cells)
	}})
	if err != nil {
		return err
	}
	if written := figuresOf(cells); isFound && !written.hasOtherSpeed(sailing == voyage.GreatCircle.String()) {
		knots = ""
	}
	leg := recordedLeg{dlon: math.NaN(), passage: cleanName(passage), cells: slices.Clone(cells)}
	if x, err := strconv.ParseFloat(dlon, 64); err == nil {
		leg.dlon = x
	}
	var errSailing, errSpeed error
	leg.sailing, errSailing = voyage.ParseSailing(cmp.Or(sailing, "rhumb"))
	leg.speed, errSpeed = speed(knots)
	texts.speed = knots
	conditions, errConditions := texts.parse()
	if conditions != (voyage.Conditions{}) {
		leg.conditions = new(conditions)
	}
	if err := cmp.Or(errSailing, errSpeed, errConditions); err != nil {
		return finding.FaultAt(s.line(), err)
	}
	r.legs = append(r.legs, leg)
	if len(r.legs) > voyage.MaxWaypoints {
		return voyage.ErrTooMany
	}
	return nil
}

// addRecord gives a record's waypoints their legs, and adds the voyage.
func (s *stream) addRecord(name string, r *voyageRecord) error {
	if r.legs != nil && len(r.legs) != len(r.Waypoints)-1 {
		return finding.FaultAt(s.line(), errors.New("the record needs one leg fewer than waypoints"))
	}
	for i, leg := range r.legs {
		w := &r.Waypoints[i+1]
		w.Sailing, w.Speed = leg.sailing, leg.speed
		w.SetPassage(leg.passage)
		if leg.conditions != nil {
			w.SetConditions(*leg.conditions)
		}
		if math.Abs(leg.dlon) < 360*voyage.MaxTurns { // false for NaN too
			w.Turns = voyage.TurnsOf(r.Waypoints[i].Position, w.Position, notation.Degrees(leg.dlon))
		}
	}
	s.checkEdits(r)
	r.Name, r.Note = name, usertext.CleanLines(r.Note)
	r.Departure = s.shownIn(r.Departure, r.zone)
	return addRoute(&s.Voyages, r.Voyage)
}
