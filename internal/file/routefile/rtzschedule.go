package routefile

import (
	"cmp"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads the schedules of RTZ. What the officer typed wins over what the ECDIS calculated.

// rtzSailed are the attributes of a row that make the plan.
var rtzSailed = []string{"etd", "eta", "stay", "speed"}

func isRTZRow(name string) bool { return name == "scheduleElement" || name == "sheduleElement" } // so spelt in 1.0

// rtzSchedulesIn returns the schedules among the children of a node.
func rtzSchedulesIn(schedules *node) []*node {
	return slices.DeleteFunc(slices.Clone(schedules.children()), func(n *node) bool { return n.name != "schedule" })
}

// schedules keeps the rows in the document, and all else in a node.
func (r *rtzReader) schedules(e element, into *node) error {
	return r.children(e, func(e element) error {
		if r.nodes++; e.name != "schedule" || r.nodes > maxNodes {
			return r.keep(e, into)
		}
		var rows rtzSchedule
		schedule := into.add(r.shell(e))
		err := r.children(e, func(e element) error {
			switch {
			case schedule.child(e.name) != nil:
			case e.name == "manual":
				return r.rows(e, schedule.add(r.shell(e)), &rows.manual)
			case e.name == "calculated":
				return r.rows(e, schedule.add(r.shell(e)), &rows.calculated)
			}
			return r.keep(e, schedule)
		})
		r.document.schedules = append(r.document.schedules, rows)
		return err
	})
}

func (r *rtzReader) rows(e element, part *node, rows *[]rtzRow) error {
	return r.children(e, func(e element) error {
		if !isRTZRow(e.name) {
			return r.keep(e, part)
		}
		if len(*rows) >= voyage.MaxWaypoints {
			return voyage.ErrTooMany
		}
		n, err := r.passing(e)
		if err == nil {
			*rows = append(*rows, rtzRow{n.get("waypointId"), n.pack()})
		}
		return err
	})
}

// saysAnything reports whether a schedule has a time, a speed or a note for a waypoint of the route.
func (r *rtzReader) saysAnything(s rtzSchedule) bool {
	return slices.ContainsFunc(slices.Concat(s.manual, s.calculated), func(row rtzRow) bool {
		_, known := r.indexByID[row.id]
		n := row.node.open()
		return known && (slices.ContainsFunc(rtzSailed, n.has) || n.has("Note"))
	})
}

// sailSchedule gives the voyage the first schedule that says anything.
func (r *rtzReader) sailSchedule(all *node) error {
	d, schedules := r.document, rtzSchedulesIn(all)
	d.used = slices.IndexFunc(d.schedules, r.saysAnything)
	if len(schedules) > 1 || d.used < 0 && len(schedules) == 1 && d.schedules[0].manual != nil {
		d.facts.name("other schedules")
	}
	for _, kid := range all.children() {
		if kid.name != "schedule" {
			d.facts.name("<" + shortName(kid.name) + ">")
		}
	}
	if d.used < 0 {
		if r.hasLimits {
			r.warn(finding.Schedule, "the route has speed limits but no planned speeds; --speed gives one")
		}
		return nil
	}
	used := schedules[d.used]
	if slices.ContainsFunc(d.schedules[d.used+1:], r.saysAnything) {
		r.warn(finding.Schedule, "of several schedules, %s is used", usertext.Quote(cmp.Or(used.get("name"), used.get("id"))))
	}
	if used.has("name") {
		d.facts.name("the schedule's name")
	}
	d.facts.rtzRest(used, "manual", "calculated")
	d.facts.rtzRest(used.child("manual"))
	d.facts.rtzRest(used.child("calculated"))
	return r.sailRows(r.byWaypoint(d.schedules[d.used].manual), r.byWaypoint(d.schedules[d.used].calculated))
}

// byWaypoint returns each waypoint's row.
func (r *rtzReader) byWaypoint(rows []rtzRow) []packed {
	placed := make([]packed, len(r.Waypoints))
	for _, row := range rows {
		i, known := r.indexByID[row.id]
		switch {
		case !known:
			r.warn(finding.Unread, "the schedule has a row for waypoint %s, which the route lacks", usertext.Quote(row.id))
		case placed[i] != "":
			r.warn(finding.Unread, "the schedule has two rows for waypoint %s, and the last is used", usertext.Quote(row.id))
			fallthrough
		default:
			placed[i] = row.node
		}
	}
	return placed
}

func (r *rtzReader) sailRows(manual, calculated []packed) error {
	for i := range r.Waypoints {
		typed, derived := manual[i].open(), calculated[i].open()
		for _, row := range [...]*node{typed, derived} {
			r.document.facts.attributes(row, "waypointId", "etd", "eta", "stay", "speed", "Note")
			r.document.facts.rtzRest(row)
		}
		if err := r.sailRow(i, typed, derived); err != nil {
			return finding.FaultAt(int(r.Waypoints[i].Line), err)
		}
	}
	r.doubtZeroSpeeds(&r.Voyage, func(i int) bool { // with a calculated speed, the row has said so
		return manual[i].open().get("speed") != "" && !calculated[i].open().has("speed")
	})
	legs := r.Waypoints[1:]
	isFixed := slices.ContainsFunc(legs, func(w voyage.Waypoint) bool { return !w.Details().ETA.IsZero() })
	if r.Departure.IsZero() {
		r.Departure = r.departure(calculated[0].open().get("etd"), time.UTC)
		r.DepartureFound = isFixed && legs[0].Speed != 0 && !r.Departure.IsZero()
	}
	if isFixed || slices.ContainsFunc(legs, func(w voyage.Waypoint) bool { return w.Speed != 0 }) {
		return nil
	}
	for i := range legs { // without speeds, the calculated times give them
		if eta := r.time(calculated[i+1].open().get("eta")); !eta.IsZero() {
			legs[i].Edit(func(d *voyage.Details) { d.ETA = eta })
			r.Recorded = true
		}
	}
	return nil
}

// sailRow reads a waypoint's rows, either of which may be nil.
func (r *rtzReader) sailRow(i int, typed, derived *node) (err error) {
	w := &r.Waypoints[i]
	eta, etd := r.time(typed.get("eta")), time.Time{}
	if i == 0 {
		r.Departure = cmp.Or(r.departure(typed.get("etd"), time.UTC), eta)
		eta = time.Time{}
	} else {
		etd = r.time(typed.get("etd"))
	}
	if note := noteOf(typed.get("Note"), derived.get("Note")); note != "" || !eta.IsZero() || !etd.IsZero() {
		w.Edit(func(d *voyage.Details) { d.Note, d.ETA, d.ETD = note, eta, etd })
	}
	if typed.get("stay") != "" {
		w.Stay = r.stay(typed)
	} else if etd.IsZero() {
		w.Stay = r.calculatedStay(derived)
	}
	if typed.get("speed") == "" {
		w.Speed, err = speed(derived.get("speed"))
		w.SpeedYields = true
		return err
	}
	w.Speed, err = speed(typed.get("speed"))
	if err == nil && w.Speed == 0 && i > 0 && derived.has("speed") {
		r.warn(finding.Schedule, "the speed typed for the leg to %s is 0, so the calculated one is not used", usertext.Quote(w.Label(i)))
	}
	return err
}

func (r *rtzReader) stay(row *node) time.Duration {
	stay, err := parseStay(row.get("stay"))
	if err != nil {
		r.warn(finding.Schedule, "%v, so ETAs count no wait there", err)
	}
	return stay
}

func (r *rtzReader) calculatedStay(row *node) time.Duration {
	if stay := r.stay(row); stay != 0 || !row.has("eta") || !row.has("etd") {
		return stay
	}
	if eta, etd := r.time(row.get("eta")), r.time(row.get("etd")); !eta.IsZero() && etd.After(eta) {
		return etd.Sub(eta)
	}
	return 0
}
