package routefile

import (
	"cmp"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// writeGPX writes GPX 1.1: the plans, and all that rides with them from GPX files.
func writeGPX(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	documents := gpxDocumentsOf(plans)
	root := gpxRoot(documents)
	widenBounds(root.child("metadata").child("bounds"), plans)
	root.few = slices.Index(root.kids, root.child("metadata")) + 1
	root.many = func(yield func(*node) bool) {
		for _, kind := range [...]string{"wpt", "rte", "trk"} {
			for _, p := range plans {
				if kind != "wpt" && staysTrack(p) == (kind == "trk") && !yield(gpxLineOf(p, kind, root)) {
					return
				}
			}
			for _, d := range documents {
				for i, part := range d.parts {
					if part.is(kind) && (kind == "wpt" || !isPlanned(plans, d, i)) && !yield(d.declared(conformGPX(part.open()), root)) {
						return
					}
				}
			}
		}
	}
	return writeDocument(w, root)
}

// isPlanned reports whether a plan takes the place of a part of a document.
func isPlanned(plans []*voyage.Plan, d *gpxDocument, part int) bool {
	return slices.ContainsFunc(plans, func(p *voyage.Plan) bool {
		r, is := p.Rider.(*gpxRoute)
		return is && r.document == d && r.part == part
	})
}

// gpxRoot returns the root, with the metadata and the extensions of the first document.
func gpxRoot(documents []*gpxDocument) *node {
	root := newNode("gpx")
	if documents != nil {
		root = documents[0].root.openAs("gpx")
		for _, part := range documents[0].parts {
			if part != "" && !part.is("wpt") && !part.is("rte") && !part.is("trk") {
				root.add(part.open())
			}
		}
	}
	root.set("version", "1.1")
	root.set("creator", cmp.Or(root.get("creator"), "kurs"))
	root.set("xmlns", gpx11Namespace)
	root.set("xmlns:opencpn", cmp.Or(root.get("xmlns:opencpn"), "http://www.opencpn.org"))
	root.set("xmlns:kurs", cmp.Or(root.get("xmlns:kurs"), namespace))
	if location := root.get("xsi:schemaLocation"); location != "" {
		root.set("xsi:schemaLocation", strings.ReplaceAll(location, gpx10Namespace, gpx11Namespace))
	}
	gatherMetadata(root)
	return conformGPX(root)
}

// declared gives a node those prefixes of its document that the new root lacks.
func (d *gpxDocument) declared(n, root *node) *node {
	for _, a := range d.root.open().attrs {
		if name := "xmlns:" + a.Name.Local; a.Name.Space == "xmlns" && !n.has(name) && root.get(name) != a.Value {
			n.set(name, a.Value)
		}
	}
	return n
}

// widenBounds makes the file's bounds, if it has any, hold points that are new or moved.
func widenBounds(bounds *node, plans []*voyage.Plan) {
	if bounds == nil {
		return
	}
	widen := func(axis string, x float64) {
		if least, is := plainDecimal(bounds.get("min" + axis)); is && x < least {
			bounds.set("min"+axis, decimal(x))
		}
		if most, is := plainDecimal(bounds.get("max" + axis)); is && x > most {
			bounds.set("max"+axis, decimal(x))
		}
	}
	for _, p := range plans {
		for i := range p.Waypoints {
			at := p.Waypoints[i].Position
			if at.Lon == 180 {
				at.Lon = -180
			}
			widen("lat", float64(at.Lat))
			widen("lon", float64(at.Lon))
		}
	}
}

// gpxLineOf returns a plan as a "rte" or a "trk".
func gpxLineOf(p *voyage.Plan, kind string, root *node) *node {
	n := newNode(kind)
	rider, hasRider := p.Rider.(*gpxRoute)
	if hasRider {
		n = rider.document.declared(rider.node.openAs(kind), root)
	}
	putGPXWords(n, p.Name, p.Note)
	extensions := n.ensure("extensions")
	extensions.ensure("kurs:model").putModel(p)
	if kind == "trk" {
		n.many = gpxSegments(p, rider)
	} else {
		extensions.take(garminStatistics)
		n.many = gpxRoutePoints(p, extensions)
	}
	n.few = len(conformGPX(n).kids)
	return n
}

// putGPXWords writes a name and a note, unless the node has them already.
func putGPXWords(n *node, name, note string) {
	if cleanName(n.child("name").value()) != name {
		n.putText("name", usertext.Clean(name))
	}
	if gpxNote(n) == note {
		return
	}
	description, keepsComment := strings.CutSuffix(note, "\n"+n.child("cmt").value())
	if !keepsComment {
		n.take("cmt")
	}
	n.putText("desc", usertext.CleanLines(description))
}

func gpxPointNode(kind string, w *voyage.Waypoint, name string) *node {
	n := gpxPointOf(w).openAs(kind)
	n.putPosition(w.Position)
	putGPXWords(n, name, w.Notes())
	return n
}

func gpxSegments(p *voyage.Plan, rider *gpxRoute) func(func(*node) bool) {
	return func(yield func(*node) bool) {
		first := 0
		for _, s := range rider.segments {
			segment := conformGPX(s.node.open())
			segment.many = func(yield func(*node) bool) {
				for i := first; i < s.end && yield(gpxTrackPoint(p, i)); i++ {
				}
			}
			if !yield(segment) {
				return
			}
			first = s.end
		}
	}
}

func gpxTrackPoint(p *voyage.Plan, i int) *node {
	w := &p.Waypoints[i]
	n, at := gpxPointNode("trkpt", w, w.Name), w.Details().ETA
	if i == 0 && !p.DepartureFound {
		at = p.Departure
	}
	if !at.IsZero() {
		if old, err := parseXMLTime(n.child("time").value()); err != nil || !old.Equal(at) {
			n.putText("time", at.UTC().Format(time.RFC3339Nano))
		}
	}
	n.ensure("extensions").putText("kurs:zone", zoneText(w))
	return conformGPX(n)
}

// gpxRoutePoints writes a route's schedule into its extensions, and returns its points.
func gpxRoutePoints(p *voyage.Plan, extensions *node) func(func(*node) bool) {
	planned := putRouteSchedule(extensions, p)
	return func(yield func(*node) bool) {
		names := p.PlotterNames(false)
		for i := 0; i < len(p.Waypoints); i++ {
			n := gpxPointNode("rtept", &p.Waypoints[i], names[i])
			putPointSchedule(n.ensure("extensions"), p, i, planned)
			for ; onlyShapes(p, i+1); i++ {
				addShapingPoint(n.child("extensions"), &p.Waypoints[i+1])
			}
			if !yield(conformGPX(n)) {
				return
			}
		}
	}
}

// onlyShapes reports whether a waypoint was one of Garmin's shaping points, and has gained nothing that those cannot hold.
func onlyShapes(p *voyage.Plan, i int) bool {
	if i >= len(p.Legs) || !isShapingPoint(&p.Waypoints[i]) {
		return false
	}
	w := &p.Waypoints[i]
	d := w.Details()
	return w.Name == "" && w.Notes() == "" && w.Stay == 0 && d.ETA.IsZero() && d.ETD.IsZero() && d.Zone == nil &&
		w.Sailing == voyage.Rhumb && p.Speed(i-1) == p.Speed(i)
}

func isShapingPoint(w *voyage.Waypoint) bool {
	point, is := w.Details().Rider.(*gpxPoint)
	return is && point.shapes
}

func addShapingPoint(extensions *node, w *voyage.Waypoint) {
	point := gpxPointOf(w).open()
	point.putPosition(w.Position)
	holder := extensions.child("RoutePointExtension")
	if holder == nil {
		holder = extensions.add(newNode(joinName(point.prefix, "RoutePointExtension")))
	}
	if declaration := strings.TrimSuffix("xmlns:"+point.prefix, ":"); len(holder.attrs) == 0 { // the old holder may have declared it
		holder.set(declaration, "http://www.garmin.com/xmlschemas/GpxExtensions/v3")
	}
	holder.add(point)
}
