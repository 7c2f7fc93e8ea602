package routefile

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/mercator"
)

// feature is a placemark of KML or a feature of GeoJSON.
type feature struct {
	name    string
	points  []voyage.Waypoint
	lines   [][]voyage.Waypoint
	role    string // "route" on a line that kurs drew, "waypoint" on its points
	sailing string
	model   model.Model
}

// ownProperty returns the field for one of the properties that kurs writes, or nil.
func (f *feature) ownProperty(key string) *string {
	switch key {
	case "kurs":
		return &f.role
	case "sailing":
		return &f.sailing
	case "earth":
		return &f.model.Earth
	case "method":
		return &f.model.Method
	}
	return nil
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
		if last := len(lines) - 1; last >= 0 && endsAt(lines[last], part[0].Position) {
			lines[last] = append(lines[last], part[1:]...)
		} else {
			lines = append(lines, part)
		}
	}
	return lines
}

// endsAt reports whether a line ends at a position, to about a centimetre.
func endsAt(line []voyage.Waypoint, at mercator.Position) bool {
	end := line[len(line)-1]
	dlat := float64(end.Lat - at.Lat)
	dlon := math.Remainder(float64(end.Lon-at.Lon), 360)
	return math.Abs(dlat)+math.Abs(dlon) < 1e-7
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
