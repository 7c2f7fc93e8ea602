package routefile

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// gpxReader reads one GPX file.
type gpxReader struct {
	*tree
	document       *gpxDocument
	routes, tracks []*gpxLine
	loose          gpxLine
	lastFacts      voyage.Facts
}

// gpxLine is a route, a track or the loose waypoints while they are read.
type gpxLine struct {
	voyage.Voyage
	rider   *gpxRoute
	whole   packer // for the case that it is not sailed
	fault   error  // the first
	shaping []*node
}

func (l *gpxLine) isGood() bool { return l.fault == nil && len(l.Waypoints) > 1 }

func (t *tree) gpx(root element) error {
	t.Format = "GPX"
	g := &gpxReader{tree: t, document: &gpxDocument{root: t.shell(root).pack()}}
	g.document.facts.attributes(t.shell(root), "version", "creator")
	err := t.children(root, func(e element) error {
		switch e.name {
		case "rte":
			return g.line(e, &g.routes)
		case "trk":
			return g.line(e, &g.tracks)
		}
		n, err := t.passing(e)
		if err != nil {
			return err
		}
		if len(g.document.parts) > voyage.MaxWaypoints {
			return voyage.ErrTooMany
		}
		g.document.parts = append(g.document.parts, n.pack())
		if e.name == "wpt" {
			return g.point(n, &g.loose)
		}
		g.document.facts.name("<" + shortName(e.name) + ">")
		return nil
	})
	if err != nil {
		return err
	}
	return g.choose()
}

// choose takes the routes; failing those the tracks; failing those the loose waypoints. All else rides along.
func (g *gpxReader) choose() error {
	lines := slices.Concat(g.routes, g.tracks)
	if !slices.ContainsFunc(lines, (*gpxLine).isGood) {
		return g.chooseAmongPoor(lines)
	}
	hasRoute := slices.ContainsFunc(g.routes, (*gpxLine).isGood)
	for _, l := range lines {
		isTrack := l.rider.segments != nil
		switch {
		case isTrack && hasRoute && l.fault == nil:
			if g.leave(l); l.isGood() {
				g.File.tracks = append(g.File.tracks, l.Voyage)
			}
		case !l.isGood():
			g.passOverLine(l)
		default:
			if err := g.sail(l); err != nil {
				return err
			}
		}
	}
	g.leaveLoose()
	return nil
}

// chooseAmongPoor is choose for a file in which no route and no track can be sailed.
func (g *gpxReader) chooseAmongPoor(lines []*gpxLine) error {
	for _, l := range lines {
		if l.fault != nil {
			return l.fault
		}
	}
	begun := slices.IndexFunc(lines, func(l *gpxLine) bool { return l.Waypoints != nil })
	if begun >= 0 && !g.loose.isGood() { // it can still be opened and continued
		for _, l := range slices.Delete(slices.Clone(lines), begun, begun+1) {
			g.passOverLine(l)
		}
		g.leaveLoose()
		return g.sail(lines[begun])
	}
	if g.loose.fault != nil || g.loose.Waypoints == nil {
		return g.loose.fault
	}
	for _, l := range lines {
		g.passOverLine(l)
	}
	g.takeLoose("", g.loose.Waypoints)
	g.Voyages[len(g.Voyages)-1].Rider = &gpxRoute{document: g.document, part: -1}
	return nil
}

func (g *gpxReader) sail(l *gpxLine) error {
	filled := slices.CompactFunc(slices.Clone(l.rider.segments), func(a, b gpxSegment) bool { return a.end == b.end })
	if len(filled) > 2 || len(filled) == 2 && filled[0].end > 0 {
		g.warn(finding.Guess, "a track has several segments, and a leg joins each to the next")
	}
	return addRoute(&g.Voyages, l.Voyage)
}

// leave keeps a line in the document as it is.
func (g *gpxReader) leave(l *gpxLine) {
	whole := l.whole.packed()
	g.document.parts[l.rider.part] = whole
	if whole.is("trk") {
		g.document.facts.name("<trk>")
	} else {
		g.document.facts.name("<rte>")
	}
}

func (g *gpxReader) leaveLoose() {
	if g.loose.Waypoints != nil || g.loose.fault != nil {
		g.document.facts.name("<wpt>")
	}
}

// passOverLine leaves a line that cannot be sailed, and says so.
func (g *gpxReader) passOverLine(l *gpxLine) {
	g.leave(l)
	kind := "route"
	if g.document.parts[l.rider.part].is("trk") {
		kind = "track"
	}
	name := "a " + kind
	if l.Name != "" {
		name = "the " + kind + " " + usertext.Quote(l.Name)
	}
	if l.fault != nil || l.Waypoints != nil {
		g.passOverPart(name, cmp.Or(l.fault, errOnePoint))
	}
}

var errOnePoint = errors.New("it has only one point")

// line reads a route or a track.
func (g *gpxReader) line(e element, into *[]*gpxLine) error {
	if len(*into) >= maxRoutes {
		return errTooManyRoutes
	}
	l := &gpxLine{rider: &gpxRoute{document: g.document, part: len(g.document.parts)}}
	g.document.parts, *into = append(g.document.parts, ""), append(*into, l)
	held := g.nodes
	n, err := g.lineContent(e, l)
	if g.nodes = held; err != nil {
		return err
	}
	if e.name == "trk" && l.rider.segments == nil {
		l.rider.segments = []gpxSegment{{newNode("trkseg").pack(), len(l.Waypoints)}}
	}
	l.Name, l.Note, l.Rider = cleanName(n.child("name").value()), gpxNote(n), l.rider
	l.rider.node, l.rider.points = n.pack(), len(l.Waypoints)
	l.rider.facts.attributes(n)
	l.rider.facts.elements(n, "name", "desc", "cmt", "extensions")
	l.rider.facts.elements(n.child("extensions"), "model", "planned_speed", "planned_departure")
	if l.isGood() {
		l.fault = g.schedule(n.child("extensions"), l)
	}
	return nil
}

// lineContent reads the points of a route, a track or a segment, and returns the rest.
func (g *gpxReader) lineContent(e element, l *gpxLine) (*node, error) {
	rest := g.shell(e)
	l.whole.open(rest)
	err := g.children(e, func(child element) error {
		switch child.name {
		case "trkseg":
			held := g.nodes
			segment, err := g.lineContent(child, l)
			if g.nodes = held; len(l.rider.segments) > voyage.MaxWaypoints {
				return voyage.ErrTooMany
			}
			l.rider.segments = append(l.rider.segments, gpxSegment{segment.pack(), len(l.Waypoints)})
			l.rider.facts.elements(segment)
			return err
		case "rtept", "trkpt":
			n, err := g.passing(child)
			if err != nil {
				return err
			}
			l.whole.add(n)
			return g.point(n, l)
		}
		n, err := g.node(child)
		if err == nil {
			l.whole.add(rest.add(n))
		}
		return err
	})
	l.whole.close()
	return rest, err
}

func gpxNote(n *node) string { return noteOf(n.child("desc").value(), n.child("cmt").value()) }

// point adds a point to a line, after the points that shape the leg to it. A bad one spoils only its line.
func (g *gpxReader) point(n *node, l *gpxLine) error {
	shaping := l.shaping
	l.shaping = n.child("extensions").child("RoutePointExtension").remove(func(kid *node) bool { return kid.name == "rpt" })
	w, err := g.waypoint(n)
	l.fault = cmp.Or(l.fault, err)
	for _, shape := range shaping {
		on, err := g.waypoint(shape)
		l.fault = cmp.Or(l.fault, err)
		on.Speed, on.SpeedYields = w.Speed, w.SpeedYields
		if err := g.add(&l.Waypoints, on); err != nil {
			return err
		}
	}
	return g.add(&l.Waypoints, w)
}

func (g *gpxReader) waypoint(n *node) (w voyage.Waypoint, err error) {
	w.Line = int32(n.line)
	if w.Position, err = n.position(); err != nil {
		return w, err
	}
	if n.kids == nil && len(n.attrs) == 2 && n.name != "rpt" {
		return w, nil
	}
	w.Name = cleanName(n.child("name").value())
	d := voyage.Details{Note: gpxNote(n)}
	understood := []string{"name", "desc", "cmt", "extensions"}
	if n.name == "trkpt" { // in a route, it is when the point was made
		d.ETA, understood = g.time(n.child("time").value()), append(understood, "time")
	}
	extensions := n.child("extensions")
	if extensions != nil {
		err = g.pointSchedule(extensions, &w, &d)
	}
	if len(n.kids) > 1 || n.child("name") == nil || len(n.attrs) > 2 {
		var facts factList
		facts.attributes(n, "lat", "lon")
		facts.elements(n, understood...)
		facts.elements(extensions, gpxPointExtensions...)
		facts.attributes(extensions.child("rte_properties"), "planned_speed", "etd")
		facts.elements(extensions.child("RoutePointExtension"))
		facts.elements(extensions.child(garminVia), garminDeparture, garminStay, garminArrival)
		n.unset("lat", "lon")
		d.Rider = &gpxPoint{n.pack(), facts.sharedWith(&g.lastFacts), n.name == "rpt"}
	}
	if d != (voyage.Details{}) {
		w.Edit(func(details *voyage.Details) { *details = d })
	}
	return w, err
}

func (g *gpxReader) isByOpenCPN() bool {
	return strings.Contains(strings.ToLower(g.root.attr("creator")), "opencpn")
}
