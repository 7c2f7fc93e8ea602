package routefile

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// This file gives what was read from one version of RTZ the form of another.

// rtzVersion is "1.2" or "1.0", and of a file that is read also "1.1".
type rtzVersion string

const (
	rtz10 rtzVersion = "1.0"
	rtz12 rtzVersion = "1.2"
)

var rtzVersions = map[fileformat.Format]rtzVersion{fileformat.RTZ: rtz12, fileformat.RTZ10: rtz10}

func (v rtzVersion) namespace() string {
	return "http://www.cirm.org/RTZ/" + strings.Replace(string(v), ".", "/", 1)
}

// holds reports whether a measure lies in the range that the schema allows.
func (v rtzVersion) holds(attribute, value string) bool {
	x, isNumber := plainDecimal(value)
	switch {
	case !isNumber || x < 0:
		return false
	case attribute == "radius" && v != rtz10:
		return x <= 5
	case attribute == "radius", strings.HasSuffix(attribute, "XTD"):
		return x < 10
	}
	return true
}

// The children that the schemas allow, in their order.
var rtzOrders = map[string][]string{
	"route":           {"routeInfo", "waypoints", "schedules", "extensions"},
	"routeInfo":       {"extensions"},
	"waypoints":       {"defaultWaypoint", "extensions"},
	"defaultWaypoint": {"leg", "extensions"},
	"waypoint":        {"position", "leg", "extensions"},
	"leg":             {"extensions"},
	"schedules":       {"schedule", "extensions"},
	"schedule":        {"manual", "calculated", "extensions"},
	"manual":          {"extensions"},
	"calculated":      {"extensions"},
	"scheduleElement": {"extensions"},
}

// conform makes a node and its children valid in the version that is written, and lists what that costs.
func (w *rtzWriter) conform(n *node) *node {
	order, known := rtzOrders[n.name]
	if !known {
		return n
	}
	n.text = ""
	if leg := n.child("leg"); w.version == rtz10 && leg.child("extensions") != nil {
		n.ensure("extensions").adopt(leg.take("extensions"))
	}
	for _, stray := range n.remove(func(kid *node) bool { return !containsName(order, kid) }) {
		if stray.name != "" {
			n.ensure("extensions").add(stray)
		}
	}
	w.conformExtensions(n.child("extensions"))
	n.sortKids(order)
	for _, kid := range n.kids {
		w.conform(kid)
	}
	switch n.name {
	case "routeInfo":
		w.conformInfo(n)
	case "waypoint", "defaultWaypoint":
		w.conformMeasure(n, rtzRadius)
	case "leg":
		for _, m := range rtzLegMeasures {
			w.conformMeasure(n, m)
		}
	case "scheduleElement":
		w.conformRow(n)
	}
	return n
}

func containsName(names []string, n *node) bool {
	return n.prefix == "" && slices.Contains(names, n.name)
}

// conformExtensions wraps what 1.0 allows and later versions do not.
func (w *rtzWriter) conformExtensions(extensions *node) {
	if w.version == rtz10 {
		return
	}
	for i, e := range extensions.children() {
		if e.name != "extension" || e.prefix != "" || e.has("xmlns") {
			extensions.kids[i] = newNode("extension", "manufacturer", cmp.Or(e.get("manufacturer"), "unknown"), "name", cmp.Or(e.get("name"), e.name, "text"))
			extensions.kids[i].add(e)
			continue
		}
		e.set("manufacturer", cmp.Or(e.get("manufacturer"), "unknown"))
		e.set("name", cmp.Or(e.get("name"), "unknown"))
		e.put("version", e.get("version"))
		if e.value() != "" { // text needs an element round it
			e.add(newNode("text")).text, e.text = e.text, ""
		}
	}
}

func (w *rtzWriter) conformMeasure(n *node, m rtzMeasure) {
	value := n.get(m.attribute)
	if w.version.holds(m.attribute, value) {
		return
	}
	if n.unset(m.attribute); value != "" {
		w.lost.add(voyage.Fact{Name: m.name + " beyond what RTZ " + string(w.version) + " allows", Safety: true})
	}
}

func (w *rtzWriter) conformInfo(info *node) {
	w.convertWind(info, "vesselMaxWind")
	const history = "routeChangesHistory" // a number in the schema of 1.0
	if w.version == rtz10 && info.has(history) && !w.version.holds(history, info.get(history)) {
		info.unset(history)
		w.lost.addIf(true, history)
	}
}

// convertWind converts between the metres a second of 1.0 and the knots of later versions.
func (w *rtzWriter) convertWind(n *node, attribute string) {
	const knot = 1852.0 / 3600 // m/s
	x, isNumber := plainDecimal(n.get(attribute))
	if !isNumber || (w.document.version == rtz10) == (w.version == rtz10) {
		return
	}
	factor := 1 / knot
	if w.version == rtz10 {
		factor = knot
	}
	n.set(attribute, decimal(math.Round(x*factor*1e4)/1e4))
}

func (w *rtzWriter) conformRow(row *node) {
	w.convertWind(row, "windSpeed")
	saving := cmp.Or(row.get("absFuelSave"), row.get("absFuelSace"))
	row.unset("absFuelSave", "absFuelSace")
	if w.version == rtz10 { // so spelt there
		row.name = "sheduleElement"
		row.put("absFuelSace", saving)
	} else {
		row.put("absFuelSave", saving)
	}
	for _, attribute := range [...]string{"stay", "etdWindowBefore", "etdWindowAfter", "etaWindowBefore", "etaWindowAfter"} {
		text := row.get(attribute)
		if text == "" || w.version != rtz10 && strings.HasPrefix(strings.TrimPrefix(text, "-"), "P") {
			continue
		}
		span, err := parseStay(text)
		switch {
		case err != nil || w.version == rtz10 && span >= 24*time.Hour:
			row.unset(attribute)
			w.lost.addIf(true, attribute+" beyond what RTZ "+string(w.version)+" allows")
		case w.version == rtz10:
			row.set(attribute, time.Time{}.Add(span).Format(time.TimeOnly))
		default:
			row.set(attribute, formatStay(span))
		}
	}
}
