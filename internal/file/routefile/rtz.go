package routefile

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// rtzRoute is a route of IEC 61174 while it is read.
type rtzRoute struct {
	*tree
	voyage.Voyage
	indexByID          map[string]int // of the waypoints, for the schedule
	typed              []bool         // the waypoint's leg names its own geometry
	sailing            voyage.Sailing // of the legs that name none
	hasLimits, hasETAs bool
	zoneName           string
	scheduled          string // the name of the schedule that is used
}

func (t *tree) rtz(root element) error {
	r := &rtzRoute{tree: t, indexByID: map[string]int{}}
	t.Format = "RTZ"
	err := t.children(root, func(e element) error {
		switch e.name {
		case "routeInfo":
			r.Name = cleanName(e.attr("routeName"))
			r.otherAttributes(e, "routeName")
		case "waypoints":
			return t.children(e, r.waypoint)
		case "schedules":
			return t.children(e, r.schedule)
		case "extensions":
			return t.children(e, r.extension)
		}
		return t.children(e, t.drop)
	})
	if err != nil {
		return err
	}
	if r.Waypoints == nil {
		return errors.New("the route has no waypoints as RTZ has them")
	}
	for i, typed := range r.typed {
		if !typed {
			r.Waypoints[i].Sailing = r.sailing
		}
	}
	if r.hasLimits && r.Waypoints[len(r.Waypoints)-1].Speed == 0 && r.scheduled == "" {
		t.warn(finding.Schedule, "the route has speed limits but no planned speeds; --speed gives one")
	}
	if r.hasETAs && !slices.ContainsFunc(r.Waypoints, func(w voyage.Waypoint) bool { return w.Speed != 0 }) {
		t.warn(finding.Schedule, "the schedule has ETAs but no speeds; --speed or --arrive gives one")
	}
	r.Departure = t.shownIn(r.Departure, r.zoneName)
	return addRoute(&t.Voyages, r.Voyage)
}

// otherAttributes notes an element's attributes as extras, but for those that are kept.
func (r *rtzRoute) otherAttributes(e element, kept ...string) {
	for _, a := range e.attrs {
		if !slices.Contains(kept, a.Name.Local) {
			r.extra(strings.Trim(usertext.Quote(a.Name.Local), `"`))
		}
	}
}

func (r *rtzRoute) extension(e element) error {
	if e.attr("manufacturer") != "kurs" {
		return r.drop(e)
	}
	r.Model = e.model()
	r.zoneName = e.attr("zone")
	return r.skip(e)
}

// waypoint reads a waypoint, or the defaults for all.
func (r *rtzRoute) waypoint(point element) error {
	if point.name != "waypoint" && point.name != "defaultWaypoint" {
		return r.drop(point)
	}
	w := voyage.Waypoint{Name: cleanName(point.attr("name")), Line: int32(point.line)}
	var placed, typed bool
	r.otherAttributes(point, "id", "revision", "name")
	err := r.children(point, func(e element) (err error) {
		switch e.name {
		case "position":
			w.Position, err = e.position()
			placed = true
		case "leg":
			r.otherAttributes(e, "geometryType")
			r.hasLimits = r.hasLimits || e.attr("speedMax") != ""
			typed = e.attr("geometryType") != ""
			if typed {
				if w.Sailing, err = voyage.ParseSailing(e.attr("geometryType")); err != nil {
					err = finding.FaultAt(e.line, err)
				}
			}
		default:
			return r.drop(e)
		}
		return cmp.Or(err, r.children(e, r.drop))
	})
	switch {
	case err != nil:
		return err
	case point.name == "defaultWaypoint":
		r.sailing = w.Sailing
		return nil
	case !placed:
		return finding.FaultAt(point.line, errors.New("the waypoint has no position"))
	}
	r.indexByID[cleanName(point.attr("id"))] = len(r.Waypoints)
	r.typed = append(r.typed, typed)
	return r.add(&r.Waypoints, w)
}

// schedule reads the first schedule that has rows. What the officer typed wins
// over what the ECDIS calculated.
func (r *rtzRoute) schedule(schedule element) error {
	name := usertext.Quote(cmp.Or(schedule.attr("name"), schedule.attr("id")))
	if r.scheduled != "" {
		r.warn(finding.Schedule, "of several schedules, %s is used", r.scheduled)
		return r.drop(schedule)
	}
	return r.children(schedule, func(part element) error {
		return r.children(part, func(e element) error {
			i, known := r.indexByID[e.attr("waypointId")]
			isRow := e.name == "scheduleElement" || e.name == "sheduleElement" // so spelt in 1.0
			if !known || !isRow {
				return r.drop(e)
			}
			r.scheduled = name
			if err := r.scheduleRow(e, i, part.name == "manual"); err != nil {
				return finding.FaultAt(e.line, err)
			}
			return r.skip(e)
		})
	})
}

func (r *rtzRoute) scheduleRow(e element, i int, manual bool) error {
	w := &r.Waypoints[i]
	knots, errSpeed := speed(e.attr("speed"))
	stay, errStay := parseStay(e.attr("stay"))
	etd := r.departure(e.attr("etd"), time.UTC)
	eta, errETA := notation.ParseTime(e.attr("eta"), time.UTC)
	if stay == 0 && errETA == nil && etd.After(eta) {
		stay = etd.Sub(eta)
	}
	if errStay != nil {
		r.warn(finding.Schedule, "%v, so ETAs count no wait there", errStay)
	}
	onTheWay := i > 0 && i < len(r.Waypoints)-1
	hasOnlyETD := stay == 0 && !etd.IsZero() && e.attr("eta") == ""
	if manual && onTheWay && hasOnlyETD {
		r.warn(finding.Schedule, waitsNotRead)
	}
	r.hasETAs = r.hasETAs || e.attr("eta") != ""
	if knots != 0 && (manual || w.Speed == 0) {
		w.Speed = knots
	}
	if stay != 0 && (manual || w.Stay == 0) {
		w.Stay = stay
	}
	if i == 0 && !etd.IsZero() && (manual || r.Departure.IsZero()) {
		r.Departure = etd
	}
	return errSpeed
}
