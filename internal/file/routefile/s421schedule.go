package routefile

import (
	"cmp"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const s421Row = "routeScheduleElement"

// s421Schedule is the rows that the officer typed, and those that the ECDIS calculated.
type s421Schedule struct{ manual, calculated []*branch }

func (s s421Schedule) isSet() bool {
	return slices.ContainsFunc(slices.Concat(s.manual, s.calculated), isS421RowSet)
}

func isS421RowSet(row *branch) bool {
	return cmp.Or(row.child(s421Row+"PlanSOG"), row.child(s421Row+"ETA"), row.child(s421Row+"ETD"), row.child(s421Row+"Note")) != nil
}

// schedule gives a voyage its speeds and times. What was typed wins over what was calculated.
func (d *s421Dataset) schedule(v *voyage.Voyage, points []*branch) error {
	chosen := d.chooseSchedule()
	places := d.placesOfRows(points)
	typed, err := d.readRows(v, chosen.manual, places, false)
	if err != nil {
		return err
	}
	calculated, err := d.readRows(v, chosen.calculated, places, true)
	if err != nil {
		return err
	}
	fixTimes(v, typed)
	d.followTimes(v, calculated)
	return nil
}

// chooseSchedule returns the first schedule that has values. Where no links lead to one, the rows tell their own kind.
func (d *s421Dataset) chooseSchedule() (chosen s421Schedule) {
	var name string
	for _, schedule := range d.features("RouteSchedule") {
		ownName := cmp.Or(schedule.take("routeScheduleName"), schedule.take("routeScheduleID"))
		own := s421Schedule{d.rowsOf(schedule.child("routeScheduleManual")), d.rowsOf(schedule.child("routeScheduleCalculated"))}
		switch {
		case !own.isSet():
		case !chosen.isSet():
			chosen, name = own, ownName
		default:
			d.warn(finding.Schedule, "of several schedules, %s is used", usertext.Quote(name))
			return chosen
		}
	}
	if chosen.isSet() {
		return chosen
	}
	for _, row := range d.features(s421Row) {
		kind := row.take(s421Row + "Type")
		switch {
		case kind == "manual" || row.child(s421Row+"ManualCollection") != nil:
			chosen.manual = append(chosen.manual, row)
		case kind == "calculated" || row.child(s421Row+"CalculatedCollection") != nil:
			chosen.calculated = append(chosen.calculated, row)
		case isS421RowSet(row) && !chosen.isSet():
			d.warn(finding.Schedule, "the schedule's row %s is not used: it is neither manual nor calculated", usertext.Quote(row.take("id")))
		}
	}
	return chosen
}

// rowsOf returns the rows of the part of a schedule that a link leads to.
func (d *s421Dataset) rowsOf(part *branch) (rows []*branch) {
	list := d.linked(part)
	if list == nil && part != nil {
		d.warn(finding.Schedule, "the schedule's link to %s is broken", usertext.Quote(part.take("href")))
	}
	for _, link := range list.all(s421Row) {
		if row := d.linked(link); row != nil {
			rows = append(rows, row)
		} else {
			d.warn(finding.Schedule, "the schedule's link to %s is broken, so that row is left out", usertext.Quote(link.take("href")))
		}
	}
	return rows
}

// placesOfRows returns the index of each row's waypoint: by its number, or else by a link either way.
func (d *s421Dataset) placesOfRows(points []*branch) map[*branch]int {
	places := map[*branch]int{}
	byNumber := map[string]int{}
	for i, point := range points {
		places[point] = i
		byNumber[point.take("routeWaypointID")] = i
		for _, link := range slices.Concat(point.all(s421Row), point.all("targetWaypoint")) {
			if row := d.follow(link); row != nil && row.is(s421Row) {
				places[row] = i
			}
		}
	}
	delete(byNumber, "")
	for _, row := range d.features(s421Row) {
		if i, isKnown := byNumber[row.take("routeWaypointID")]; isKnown {
			places[row] = i
		} else if i, isKnown := places[d.follow(row.child("targetWaypoint"))]; isKnown {
			places[row] = i
		}
	}
	return places
}

// readRows sets speeds and notes where there are none yet, and returns the rows' times for each waypoint.
func (d *s421Dataset) readRows(v *voyage.Voyage, rows []*branch, places map[*branch]int, isCalculated bool) ([]visit, error) {
	visits := make([]visit, len(v.Waypoints))
	for _, row := range rows {
		i, isKnown := places[row]
		if !isKnown {
			d.warn(finding.Schedule, "the schedule's row %s is left out: the route does not have its waypoint", usertext.Quote(row.take("id")))
			continue
		}
		knots, err := speedIn(row, s421Row+"PlanSOG", 1)
		if err != nil {
			return nil, err
		}
		w := &v.Waypoints[i]
		if w.Speed == 0 {
			w.Speed, w.SpeedYields = knots, isCalculated
		}
		if note := joinedNotes(row.take(s421Row + "Note")); note != w.Details().Note {
			w.Edit(func(details *voyage.Details) { details.Note = joinedNotes(details.Note, note) })
		}
		visits[i] = visit{d.rowTime(row, "ETA"), d.rowTime(row, "ETD")}
		if i == 0 && !visits[i].eta.IsZero() {
			d.extra("the ETA at the first waypoint")
		}
	}
	return visits, nil
}

func (d *s421Dataset) rowTime(row *branch, key string) time.Time {
	text := row.take(s421Row + key)
	if text == "" {
		return time.Time{}
	}
	t, err := notation.ParseTime(text, time.UTC)
	if err != nil {
		d.warn(finding.Schedule, "an %s is left out: %v", key, err)
	}
	return t
}
