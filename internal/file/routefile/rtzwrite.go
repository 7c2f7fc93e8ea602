package routefile

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// rtzWriter writes a plan, and all that rides with it from an RTZ file.
type rtzWriter struct {
	version  rtzVersion
	plan     *voyage.Plan
	document *rtzDocument
	ids      []string
	lost     *lossList
	// Whether the waypoints with their ids, and the speeds and times, are still those of the document.
	sameTrack, sameTiming bool
}

func (v rtzVersion) write(out io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	if len(plans) != 1 {
		return fmt.Errorf("an RTZ file holds one route, and there are %d: pick one with --route", len(plans))
	}
	points := plans[0].Waypoints
	if i := slices.IndexFunc(points, func(w voyage.Waypoint) bool { return w.Stay >= 24*time.Hour }); i >= 0 && v == rtz10 {
		return fmt.Errorf("RTZ 1.0 cannot hold the stay of a day or more at %s: write RTZ 1.2", usertext.Quote(points[i].Label(i)))
	}
	return writeDocument(out, v.route(plans[0], &lossList{}))
}

// addRTZ lists what a version of RTZ has no place for, by a trial.
func (l *lossList) addRTZ(p *voyage.Plan, version rtzVersion) {
	hasRider := func(w voyage.Waypoint) bool { return w.Details().Rider != nil || w.Details().LegRider != nil }
	if p.Legs != nil && (p.Rider != nil || slices.ContainsFunc(p.Waypoints, hasRider)) {
		_ = writeDocument(io.Discard, version.route(p, l)) // Discard never fails
	}
}

// route returns the root. The list of losses is whole once that has been written.
func (v rtzVersion) route(p *voyage.Plan, lost *lossList) *node {
	w := &rtzWriter{version: v, plan: p, document: &rtzDocument{version: v, used: -1}, lost: lost}
	if d, is := p.Rider.(*rtzDocument); is {
		track, timing := fingerprints(&p.Voyage)
		w.document, w.sameTrack, w.sameTiming = d, track == d.track, timing == d.timing
	} else if p.Rider != nil {
		lost.add(p.Rider.Facts()...)
	}
	w.giveIDs()
	root := w.document.root.openAs("route")
	root.set("xmlns", v.namespace())
	root.set("version", string(v))
	if w.document.version != v {
		root.unset("xsi:schemaLocation")
	}
	if info := root.ensure("routeInfo"); p.Name == "" || cleanName(info.get("routeName")) != p.Name {
		info.set("routeName", usertext.Clean(p.Title()))
	}
	waypoints := root.ensure("waypoints")
	w.putSchedules(root)
	own := newOwnExtension(root, "model")
	own.putModel(p)
	own.put("note", usertext.CleanLines(p.Note))
	w.conform(root)
	defaults := waypoints.child("defaultWaypoint")
	waypoints.few = slices.Index(waypoints.kids, defaults) + 1
	waypoints.many = func(yield func(*node) bool) {
		for i, name := range p.PlotterNames(false) {
			if !yield(w.conform(w.waypoint(i, name, defaults.child("leg")))) {
				return
			}
		}
	}
	return root
}

// newOwnExtension gives a node an extension of kurs, in place of the one that it has.
func newOwnExtension(n *node, name string) *node {
	extensions := n.ensure("extensions")
	extensions.remove(isOwnExtension)
	return extensions.add(newNode("extension", "manufacturer", "kurs", "name", name, "version", "1"))
}

// giveIDs lets waypoints keep their ids. The others get numbers that none has had.
func (w *rtzWriter) giveIDs() {
	w.ids = make([]string, len(w.plan.Waypoints))
	taken, last := map[uint64]bool{}, w.document.lastID
	for i := range w.ids {
		id := w.pointID(i)
		if n, err := strconv.ParseUint(id, 10, 63); err == nil && !taken[n] {
			w.ids[i], taken[n], last = id, true, max(last, n)
		}
	}
	for i, id := range w.ids {
		if id == "" {
			last++
			w.ids[i], w.sameTrack = strconv.FormatUint(last, 10), false
		}
	}
}

// pointID returns the id that a waypoint had in the document, or "".
func (w *rtzWriter) pointID(i int) string {
	if point, is := w.plan.Waypoints[i].Details().Rider.(*rtzPoint); is {
		return point.id
	}
	return ""
}

// legID returns the id under which the document has the leg to a waypoint, or "".
func (w *rtzWriter) legID(i int) string {
	if leg, is := w.plan.Waypoints[i].Details().LegRider.(*rtzLeg); is {
		return leg.id
	}
	return ""
}

func (w *rtzWriter) waypoint(i int, name string, defaultLeg *node) *node {
	point := &w.plan.Waypoints[i]
	n := newNode("waypoint", "id", "", "revision", "0")
	if rider, is := point.Details().Rider.(*rtzPoint); is {
		n = rider.node.open()
	} else {
		w.putFacts(n, point.Details().Rider, rtzRadius)
	}
	n.set("id", w.ids[i])
	revision, err := strconv.ParseUint(n.get("revision"), 10, 63)
	if n.ensure("position").putPosition(point.Position) {
		n.set("revision", strconv.FormatUint(revision+1, 10))
	} else if err != nil {
		n.set("revision", "0")
	}
	if cleanName(n.get("name")) != name {
		n.set("name", usertext.Clean(name))
	}
	n.child("extensions").remove(isOwnExtension)
	if zone := zoneText(point); zone != "" {
		newOwnExtension(n, "zone").set("zone", zone)
	}
	if i > 0 {
		w.putLeg(n, point, defaultLeg)
	} else if idle := w.document.idleLeg.open(); idle != nil {
		n.add(idle)
	}
	return n
}

func (w *rtzWriter) putLeg(n *node, point *voyage.Waypoint, defaults *node) {
	d, leg := point.Details(), newNode("leg")
	rider, isOwn := d.LegRider.(*rtzLeg)
	mustBe := true
	if isOwn {
		holder := rider.node.open()
		mustBe, leg = holder.child("leg") != nil, holder.ensure("leg")
		if extensions := holder.child("extensions"); extensions != nil {
			n.ensure("extensions").adopt(extensions)
		}
	} else {
		w.putFacts(leg, d.LegRider, rtzLegMeasures...)
	}
	geometry := rtzGeometry(point.Sailing)
	if !isOwn || geometry != cmp.Or(leg.get("geometryType"), defaults.get("geometryType"), rtzGeometry(voyage.Rhumb)) {
		leg.set("geometryType", geometry)
	}
	if rtzLegNote(leg, defaults) != d.LegNote {
		for _, attribute := range rtzLegNotes {
			if leg.unset(attribute); defaults.get(attribute) != "" {
				leg.set(attribute, "")
			}
		}
		if d.LegNote != "" {
			leg.set(rtzLegNotes[0], usertext.CleanLines(d.LegNote))
		}
	}
	if mustBe || len(leg.attrs) > 0 {
		n.add(leg)
	}
}

// putFacts writes those facts of another format's rider that are among some measures, and lists the others.
func (w *rtzWriter) putFacts(n *node, rider voyage.Rider, measures ...rtzMeasure) {
	if rider == nil {
		return
	}
	for _, f := range rider.Facts() {
		i := slices.IndexFunc(measures, func(m rtzMeasure) bool { return strings.EqualFold(m.name, f.Name) && m.unit == f.Unit })
		if i < 0 {
			w.lost.add(f)
		} else {
			n.set(measures[i].attribute, f.Value)
		}
	}
}

func rtzGeometry(s voyage.Sailing) string {
	if s == voyage.GreatCircle {
		return "Orthodrome"
	}
	return "Loxodrome"
}
