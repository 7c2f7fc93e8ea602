package routefile

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/mercator"
)

// This file has what KML and GeoJSON share. Their viewers join points by great
// circles or by straight lines in degrees, so kurs writes the waypoints as points,
// and beside them a line of many points that is marked as only drawn.

// drawnLine returns a plan's track in steps of at most 30 NM and half a degree of
// longitude, cut at 180°.
func drawnLine(p *voyage.Plan) [][]mercator.Position {
	parts := [][]mercator.Position{{p.Waypoints[0].Position}}
	extend := func(at mercator.Position) {
		part := &parts[len(parts)-1]
		last := (*part)[len(*part)-1]
		lon := float64(last.Lon) + degree.Diff(float64(last.Lon), float64(at.Lon))
		if math.Abs(lon) <= 180+1e-9 {
			if math.Abs(float64(at.Lon)) == 180 {
				at.Lon = mercator.Degrees(math.Copysign(180, lon))
			}
			*part = append(*part, at)
			return
		}
		edge := mercator.Degrees(math.Copysign(180, lon))
		lat := last.Lat + (at.Lat-last.Lat)*(edge-last.Lon)/(mercator.Degrees(lon)-last.Lon)
		if last.Lon != edge {
			*part = append(*part, mercator.Position{Lat: lat, Lon: edge})
		}
		parts = append(parts, []mercator.Position{{Lat: lat, Lon: -edge}, at})
	}
	for i := range p.Legs {
		var step func(from, to float64, a, b mercator.Position, depth int)
		step = func(from, to float64, a, b mercator.Position, depth int) {
			// Close in on 180°, so that the cut lies on the track.
			dlon, miles := math.Abs(float64(b.Lon-a.Lon)), (to-from)*float64(p.Legs[i].Distance)
			if depth >= 16 || dlon <= 0.5 && miles <= 30 || dlon >= 359.5 && miles <= 1 {
				extend(b)
				return
			}
			middle := p.At(i, (from+to)/2)
			step(from, (from+to)/2, a, middle, depth+1)
			step((from+to)/2, to, middle, b, depth+1)
		}
		step(0, 1, p.Legs[i].From, p.Legs[i].To, 0)
	}
	return slices.DeleteFunc(parts, func(part []mercator.Position) bool { return len(part) < 2 })
}

// feature is a placemark of KML or a feature of GeoJSON.
type feature struct {
	name    string
	points  []voyage.Waypoint
	lines   [][]voyage.Waypoint
	role    string // "route" on a line that kurs drew, "waypoint" on its points
	sailing string
	model   model.Model
}

// features gathers features into voyages.
type features struct {
	*File
	own    []voyage.Voyage // of a file that kurs wrote
	lines  []voyage.Voyage
	points []voyage.Waypoint
}

func (g *features) take(f feature) (err error) {
	switch f.role {
	case "route":
		return addRoute(&g.own, voyage.Voyage{Name: f.name, Model: f.model})
	case "waypoint":
		if len(f.points) == 1 && f.sailing != "" {
			if f.points[0].Sailing, err = voyage.ParseSailing(f.sailing); err != nil {
				return finding.FaultAt(int(f.points[0].Line), err)
			}
		}
	}
	into := &g.points
	if f.role == "waypoint" && g.own != nil {
		into = &g.own[len(g.own)-1].Waypoints
	}
	for _, w := range f.points {
		w.Name = f.name
		*into = append(*into, w)
	}
	for _, line := range joined(f.lines) {
		if err := addRoute(&g.lines, voyage.Voyage{Name: f.name, Waypoints: line}); err != nil {
			return err
		}
	}
	return nil
}

// joined joins the parts of a line where one begins at the end of the last, as at 180°.
func joined(parts [][]voyage.Waypoint) (lines [][]voyage.Waypoint) {
	for _, part := range parts {
		if len(part) == 0 {
			continue
		}
		if n := len(lines); n > 0 {
			end := lines[n-1][len(lines[n-1])-1]
			if math.Abs(float64(end.Lat-part[0].Lat))+math.Abs(math.Remainder(float64(end.Lon-part[0].Lon), 360)) < 1e-7 {
				lines[n-1] = append(lines[n-1], part[1:]...)
				continue
			}
		}
		lines = append(lines, part)
	}
	return lines
}

// finish takes each line as a route, named by the points that lie on it, and the
// points alone only if there is no line.
func (g *features) finish() {
	if g.own == nil && g.lines == nil {
		g.takeLoose("", g.points)
		return
	}
	names := make(map[mercator.Position]string, len(g.points))
	for _, w := range g.points {
		names[w.Position] = w.Name
		g.extra("other points")
	}
	for _, v := range g.lines {
		for i := range v.Waypoints {
			v.Waypoints[i].Name = names[v.Waypoints[i].Position]
		}
	}
	g.Voyages = slices.Concat(g.Voyages, g.own, g.lines)
}
