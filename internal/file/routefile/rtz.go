package routefile

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// rtzReader reads a route of IEC 61174.
type rtzReader struct {
	*tree
	voyage.Voyage
	document   *rtzDocument
	points     []packed // the waypoints, until the defaults are known
	lines      []int32
	indexByID  map[string]int
	hasLimits  bool
	pointFacts voyage.Facts // the last, to be shared
	legFacts   voyage.Facts
}

func (t *tree) rtz(e element) error {
	t.Format = "RTZ"
	root := t.shell(e)
	r := &rtzReader{tree: t, indexByID: map[string]int{}, document: &rtzDocument{version: rtzVersion(root.get("version")), used: -1}}
	err := t.children(e, func(e element) error {
		switch {
		case e.name == "waypoints":
			return r.waypoints(e, root)
		case e.name == "schedules" && root.child(e.name) == nil:
			return r.schedules(e, root.add(t.shell(e)))
		}
		return t.keep(e, root)
	})
	if err != nil {
		return err
	}
	if r.points == nil {
		return errors.New("the route has no waypoints as RTZ has them")
	}
	defaults := root.child("waypoints").child("defaultWaypoint")
	for i, point := range r.points {
		if err := r.waypoint(point.open(), defaults, r.lines[i]); err != nil {
			return finding.FaultAt(int(r.lines[i]), err)
		}
	}
	if err := r.sailSchedule(root.child("schedules")); err != nil {
		return err
	}
	r.describe(root)
	return addRoute(&t.Voyages, r.Voyage)
}

func (r *rtzReader) waypoints(e element, root *node) error {
	rest := root.child(e.name)
	if rest == nil {
		rest = root.add(r.shell(e))
	}
	return r.children(e, func(e element) error {
		if e.name != "waypoint" {
			return r.keep(e, rest)
		}
		if len(r.points) >= voyage.MaxWaypoints {
			return voyage.ErrTooMany
		}
		n, err := r.passing(e)
		if err == nil {
			r.points, r.lines = append(r.points, n.pack()), append(r.lines, int32(e.line))
		}
		return err
	})
}

// describe reads what is said of the route as a whole, and keeps the rest.
func (r *rtzReader) describe(root *node) {
	d, info, waypoints := r.document, root.child("routeInfo"), root.child("waypoints")
	r.Name = cleanName(info.get("routeName"))
	if own := ownExtension(root); own != nil {
		r.Model, r.Note = own.model(), noteOf(own.get("note"))
		r.Departure = r.shownIn(r.Departure, own.get("zone"))
	}
	defaults := waypoints.child("defaultWaypoint")
	d.facts.attributes(root, "version")
	d.facts.attributes(info, "routeName")
	d.facts.attributes(defaults, "radius")
	d.facts.attributes(defaults.child("leg"), rtzLegAttributes...)
	d.facts.rtzRest(root, "routeInfo", "waypoints", "schedules")
	d.facts.rtzRest(info)
	d.facts.rtzRest(waypoints, "defaultWaypoint")
	d.facts.rtzRest(defaults, "leg")
	d.facts.rtzRest(defaults.child("leg"))
	d.hasExtensions = d.hasExtensions || hasExtensionFact(d.facts)
	d.root = root.pack()
	d.track, d.timing = fingerprints(&r.Voyage)
	r.Rider = d
}

func (r *rtzReader) waypoint(n, defaults *node, line int32) (err error) {
	w, id := voyage.Waypoint{Name: cleanName(n.get("name")), Line: line}, n.get("id")
	position := n.child("position")
	if position == nil {
		return errors.New("the waypoint has no position")
	}
	if w.Position, err = coordinates(position.attr("lat"), position.attr("lon")); err != nil {
		return err
	}
	leg := n.take("leg")
	if geometry := cmp.Or(leg.get("geometryType"), defaults.child("leg").get("geometryType")); geometry != "" {
		if w.Sailing, err = voyage.ParseSailing(geometry); err != nil {
			return err
		}
	}
	var d voyage.Details
	if r.Waypoints == nil {
		r.document.idleLeg, r.document.firstID = leg.pack(), id
	} else {
		d.LegNote, d.LegRider = rtzLegNote(leg, defaults.child("leg")), r.leg(id, n, leg, defaults.child("leg"))
	}
	if zone := ownExtension(n).get("zone"); zone != "" {
		d.Zone = r.zone(zone, time.UTC)
	}
	var facts factList
	facts.measure(rtzRadius, n, defaults)
	if id != strconv.Itoa(len(r.Waypoints)+1) && id != "" {
		facts.name("waypoint ids")
	}
	if cmp.Or(n.get("revision"), "0") != "0" {
		facts.name("revision")
	}
	facts.attributes(n, "id", "revision", "name", "radius")
	facts.attributes(position, "lat", "lon")
	facts.rtzRest(n, "position")
	d.Rider = &rtzPoint{id, n.pack(), facts.sharedWith(&r.pointFacts)}
	w.Edit(func(details *voyage.Details) { *details = d })
	r.document.hasExtensions = r.document.hasExtensions || hasExtensionFact(r.pointFacts) || hasExtensionFact(r.legFacts)
	if number, err := strconv.ParseUint(id, 10, 62); err == nil {
		r.document.lastID = max(r.document.lastID, number)
	}
	r.indexByID[id] = len(r.Waypoints)
	return r.add(&r.Waypoints, w)
}

// leg returns the rider of a leg, which may be nil in the file. It takes from
// the waypoint those extensions that speak of the leg, which had no place for them before 1.2.
func (r *rtzReader) leg(id string, point, leg, defaults *node) *rtzLeg {
	holder := newNode("waypoint")
	if leg != nil {
		holder.add(leg)
	}
	speaksOfLeg := func(e *node) bool {
		return strings.Contains(e.get("name"), "Leg") || strings.HasPrefix(e.get("name"), "leg")
	}
	if extensions := point.child("extensions").remove(speaksOfLeg); extensions != nil {
		holder.ensure("extensions").kids = extensions
		holder.child("extensions").attrs = slices.Concat(point.attrs, point.child("extensions").attrs)
		holder.child("extensions").keepDeclarations()
	}
	var facts factList
	for _, m := range rtzLegMeasures {
		facts.measure(m, leg, defaults)
	}
	facts.attributes(leg, rtzLegAttributes...)
	facts.rtzRest(leg)
	facts.rtzRest(holder, "leg")
	r.hasLimits = r.hasLimits || leg.has("speedMax")
	return &rtzLeg{id, holder.pack(), facts.sharedWith(&r.legFacts)}
}
