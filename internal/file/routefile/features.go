package routefile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// feature is a placemark of KML or a feature of GeoJSON.
type feature struct {
	name, note  string
	description string // a note, which is HTML if it comes from KML
	line        int    // in the file
	points      part
	lines       []part
	own         ownProperties
	others      []property
	times       []string // of the lines' points
	isPath      bool     // it is GPSBabel's line, which may repeat a track
	isVertex    bool     // it is one of GPSBabel's points for each of a line's
}

// part is a list of points, which is of no use if one of them is bad.
type part struct {
	points []voyage.Waypoint
	fault  error
}

func (p *part) fail(line int, err error) {
	if p.fault == nil {
		p.fault = finding.FaultAt(line, err)
	}
}

func (p *part) merge(other part) {
	if other.fault == nil {
		p.points = append(p.points, other.points...)
	}
	p.fault = cmp.Or(p.fault, other.fault)
}

// features gathers features into voyages.
type features struct {
	*File
	isKML       bool
	own         ownRoutes
	lines       []foreignLine
	lastOfName  map[string]int // among the lines
	points      part
	vertices    []voyage.Waypoint
	drawnPoints int
	leftOut     []leftOut
}

// leftOut is a part of the file that gives no route.
type leftOut struct {
	what  string
	fault error
}

// called returns a kind of thing with its name, if it has one.
func called(kind, name string) string {
	if name == "" {
		return kind
	}
	return kind + " " + usertext.Quote(name)
}

func (g *features) leaveOut(kind, name string, fault error) {
	if len(g.leftOut) < maxLeftOut {
		g.leftOut = append(g.leftOut, leftOut{called(kind, name), fault})
	}
}

const maxLeftOut = 100

// addPoint appends a point to a part of a feature. A line that kurs drew has no waypoints, and
// so does not count against their limit. It is given up if it is longer than that.
func (g *features) addPoint(f *feature, into *part, w voyage.Waypoint) error {
	if f.own.get(roleKey) != routeRole {
		return g.add(&into.points, w)
	}
	g.drawnPoints++
	if g.drawnPoints > voyage.MaxWaypoints {
		into.points = nil
		into.fail(int(w.Line), voyage.ErrTooMany)
		return nil
	}
	into.points = append(into.points, w)
	return nil
}

func (g *features) take(f *feature) error {
	role := f.own.get(roleKey)
	if (g.isKML || role != "") && f.description != "" {
		f.description = g.descriptionText(f.description)
	}
	if role != "" || f.description != f.name { // GPSBabel fills an empty description with the name
		f.addNote(f.description)
	}
	switch role {
	case routeRole:
		return g.takeOwnLine(f)
	case waypointRole:
		return g.takeOwnPoint(f)
	}
	for _, p := range f.own {
		if p.text != "" && (p.key != sailingKey || f.lines != nil) {
			g.extra("property " + usertext.Quote(p.key))
		}
	}
	if f.lines == nil && f.points.points == nil && (f.name != "" || f.note != "" || f.others != nil) {
		g.extra("features without a line or a point")
	}
	g.takePoints(f)
	return g.takeLines(f)
}

// described returns a point with the name, the note and the rider of its feature.
func (f *feature) described(w voyage.Waypoint) voyage.Waypoint {
	w.Name = f.name
	if f.note != "" || f.others != nil {
		w.Edit(func(d *voyage.Details) { d.Note, d.Rider = f.note, f.rider() })
	}
	return w
}

func (g *features) takePoints(f *feature) {
	if f.points.fault != nil {
		g.points.fault = cmp.Or(g.points.fault, f.points.fault)
		g.leaveOut("the point", f.name, f.points.fault)
	}
	var sailing voyage.Sailing
	if text := f.own.get(sailingKey); text != "" {
		var err error
		if sailing, err = voyage.ParseSailing(text); err != nil {
			g.extra("property " + usertext.Quote(sailingKey))
		}
	}
	for _, w := range f.points.points {
		w.Sailing = sailing
		if f.isVertex {
			g.vertices = append(g.vertices, f.described(w))
		} else {
			g.points.points = append(g.points.points, f.described(w))
		}
	}
}

// finish takes each line as a route, named by the points that lie on it, and the
// points alone only if there is no line. A fault ends the reading only if no route is left.
func (g *features) finish() error {
	own := g.finishOwn()
	routes := slices.Concat(own, g.finishLines())
	if len(routes) == 0 && len(g.Voyages) == 0 {
		loose := slices.Concat(g.points.points, g.vertices)
		for _, l := range g.leftOut {
			if len(loose) < 2 || !errors.Is(l.fault, voyage.ErrTooShort) {
				return l.fault
			}
		}
		g.takeLoose("", loose)
	} else if len(g.points.points) > 0 {
		g.extra("other points")
	}
	for _, l := range g.leftOut {
		g.warn(finding.Input, "%s is left out: %s", l.what, placedWords(l.fault))
	}
	g.Voyages = append(g.Voyages, routes...)
	return nil
}

// placedWords returns a fault for use within a sentence.
func placedWords(fault error) string {
	f := finding.Of(fault)
	return fmt.Sprintf("on line %d, %v", f.Line, f.At(0))
}

// noteHeight names a position's third figure as dropped, unless it is zero.
func (f *File) noteHeight(figure string) {
	if strings.Trim(figure, "-+0. ") != "" {
		f.extra("heights")
	}
}
