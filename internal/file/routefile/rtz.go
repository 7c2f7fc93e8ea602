package routefile

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// rtzRoute is a route of IEC 61174 while it is read.
type rtzRoute struct {
	*tree
	voyage.Voyage
	ids                map[string]int
	typed              []bool // the waypoint's leg names its own geometry
	sailing            voyage.Sailing
	hasLimits, hasETAs bool
	zoneName           string
	scheduled          string // the name of the schedule that is used
}

func (t *tree) rtz(root element) error {
	r := &rtzRoute{tree: t, ids: map[string]int{}}
	t.fromPlotter = true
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
	r.Model, r.zoneName = model.Model{Earth: e.attr("earth"), Method: e.attr("method")}, e.attr("zone")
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
			if typed = e.attr("geometryType") != ""; typed {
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
	r.ids[cleanName(point.attr("id"))], r.typed = len(r.Waypoints), append(r.typed, typed)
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
			i, known := r.ids[e.attr("waypointId")]
			if !known || e.name != "scheduleElement" && e.name != "sheduleElement" { // so spelt in 1.0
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
	if eta, err := notation.ParseTime(e.attr("eta"), time.UTC); stay == 0 && err == nil && etd.After(eta) {
		stay = etd.Sub(eta)
	}
	if errStay != nil {
		r.warn(finding.Schedule, "%v, so ETAs count no wait there", errStay)
	}
	if manual && stay == 0 && !etd.IsZero() && e.attr("eta") == "" && i > 0 && i < len(r.Waypoints)-1 {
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

var stayPattern = lazy.Regexp(`^(?:P(?:0Y)?(?:0M)?(?:(\d{1,4})D)?(?:T(?:(\d{1,5})H)?(?:(\d{1,7})M)?(?:(\d{1,9})(?:\.\d+)?S)?)?|` +
	`(?:(\d{1,3})\.)?(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?Z?)$`)

// parseStay reads PT2H30M, or 02:30:00 as RTZ 1.0 has it.
func parseStay(text string) (stay time.Duration, err error) {
	m := stayPattern().FindStringSubmatch(text)
	if m == nil && text != "" {
		return 0, fmt.Errorf("stay %s is not a duration such as PT2H30M", usertext.Quote(text))
	}
	for i := 1; i < len(m); i++ {
		n, _ := strconv.Atoi(m[i]) // 0 for a part that is left out
		stay += time.Duration(n) * [...]time.Duration{time.Second, 24 * time.Hour, time.Hour, time.Minute}[i%4]
	}
	return stay, nil
}

func formatStay(stay time.Duration) string {
	return fmt.Sprintf("PT%dH%dM%dS", stay/time.Hour, stay/time.Minute%60, stay/time.Second%60)
}

// rtzVersion is "1.2" or "1.0".
type rtzVersion string

func (v rtzVersion) write(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	if len(plans) != 1 {
		return fmt.Errorf("an RTZ file holds one route, and there are %d: pick one with --route", len(plans))
	}
	p, out := plans[0], &printer{w: w}
	out.printf(xml.Header+"<route xmlns=\"http://www.cirm.org/RTZ/%s\" version=%q>\n", strings.Replace(string(v), ".", "/", 1), v)
	out.printf("  <routeInfo routeName=\"%s\"/>\n  <waypoints>\n", escaped(p.Title()))
	for i, point := range p.Waypoints {
		name, leg := "", ""
		if point.Name != "" {
			name = ` name="` + escaped(point.Name) + `"`
		}
		if i > 0 {
			leg = `<leg geometryType="` + [...]string{"Loxodrome", "Orthodrome"}[point.Sailing] + `"/>`
		}
		out.printf("    <waypoint id=\"%d\" revision=\"0\"%s><position %s/>%s</waypoint>\n", i+1, name, latLon(point.Position), leg)
	}
	out.printf("  </waypoints>\n")
	if err := v.writeSchedule(out, p); err != nil {
		return err
	}
	out.printf("  <extensions>\n    <extension manufacturer=\"kurs\" name=\"model\" version=\"1\" %s/>\n"+
		"  </extensions>\n</route>\n", modelAttributes(p))
	return out.err
}

func (v rtzVersion) writeSchedule(out *printer, p *voyage.Plan) error {
	row := "scheduleElement"
	if v == "1.0" {
		row = "sheduleElement"
	}
	begun := false
	for i := range p.Waypoints {
		attributes, err := v.scheduleAttributes(p, i)
		if err != nil {
			return err
		}
		if attributes == "" {
			continue
		}
		if !begun {
			out.printf("  <schedules>\n    <schedule id=\"1\">\n      <manual>\n")
		}
		begun = true
		out.printf("        <%s waypointId=\"%d\"%s/>\n", row, i+1, attributes)
	}
	if begun {
		out.printf("      </manual>\n    </schedule>\n  </schedules>\n")
	}
	return nil
}

func (v rtzVersion) scheduleAttributes(p *voyage.Plan, i int) (attributes string, err error) {
	w := &p.Waypoints[i]
	if i == 0 && !p.Departure.IsZero() {
		attributes = ` etd="` + notation.FormatUTC(p.Departure) + `"`
	}
	switch {
	case w.Stay == 0:
	case v != "1.0":
		attributes += ` stay="` + formatStay(w.Stay) + `"`
	case w.Stay >= 24*time.Hour:
		return "", fmt.Errorf("RTZ 1.0 cannot hold the stay of a day or more at %s: write RTZ 1.2", usertext.Quote(w.Label(i)))
	default:
		attributes += ` stay="` + time.Time{}.Add(w.Stay).Format(time.TimeOnly) + `"`
	}
	if w.Speed != 0 {
		attributes += ` speed="` + decimal(w.Speed) + `"`
	}
	return attributes, nil
}
