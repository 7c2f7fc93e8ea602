package routefile

import (
	"cmp"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// gpx reads the routes; failing those the tracks; failing those the loose waypoints.
func (t *tree) gpx(root element) error {
	var routes, tracks []voyage.Voyage
	var loose voyage.Voyage
	t.Format = "GPX"
	err := t.children(root, func(e element) error {
		switch e.name {
		case "rte":
			return t.gpxRoute(e, &routes)
		case "trk":
			if routes != nil {
				return t.drop(e)
			}
			return t.gpxRoute(e, &tracks)
		case "wpt":
			return t.gpxPoint(e, &loose)
		}
		return t.drop(e)
	})
	if routes != nil && tracks != nil {
		t.extra("<trk>")
	}
	switch {
	case routes != nil:
		t.Voyages = append(t.Voyages, routes...)
	case tracks != nil:
		t.Voyages = append(t.Voyages, tracks...)
	default:
		t.takeLoose("", loose.Waypoints)
		return err
	}
	if loose.Waypoints != nil {
		t.extra("<wpt>")
	}
	return err
}

// gpxRoute reads a route or a track. One without points is left out.
func (t *tree) gpxRoute(route element, into *[]voyage.Voyage) error {
	var v voyage.Voyage
	var planned notation.Knots
	var departure, zone string
	var visit func(element) error
	visit = func(e element) error {
		switch e.name {
		case "name":
			return t.text(e, &v.Name)
		case "rtept", "trkpt":
			return t.gpxPoint(e, &v)
		case "trkseg":
			if v.Waypoints != nil {
				t.warn(finding.Guess, "a track has several segments, and a leg joins each to the next")
			}
			return t.children(e, visit)
		case "extensions":
			return t.children(e, visit)
		case "planned_speed":
			return parsed(t, e, speed, &planned)
		case "planned_departure":
			return t.text(e, &departure)
		case "model":
			v.Model = e.model()
			zone = e.attr("zone")
			return t.skip(e)
		}
		return t.drop(e)
	}
	if err := t.children(route, visit); err != nil || v.Waypoints == nil {
		return err
	}
	if v.Departure.IsZero() {
		v.Departure = t.departure(departure, time.UTC)
	}
	v.Departure = t.shownIn(v.Departure, zone)
	for i := range v.Waypoints {
		v.Waypoints[i].Speed = cmp.Or(v.Waypoints[i].Speed, planned)
	}
	return addRoute(into, v)
}

// gpxPoint reads a point. Its time is when it was made, and so no ETA.
func (t *tree) gpxPoint(point element, v *voyage.Voyage) (err error) {
	w := voyage.Waypoint{Line: int32(point.line)}
	if w.Position, err = point.position(); err != nil {
		return err
	}
	extension := func(e element) (err error) {
		switch e.name {
		case "rte_properties": // OpenCPN's
			if w.Speed, err = speed(e.attr("planned_speed")); err != nil {
				return finding.FaultAt(e.line, err)
			}
			if etd := e.attr("etd"); etd != "" && v.Waypoints == nil {
				v.Departure = t.departure(etd, time.UTC)
			} else if etd != "" {
				t.warn(finding.Schedule, waitsNotRead)
			}
			return t.skip(e)
		case "sailing":
			return parsed(t, e, voyage.ParseSailing, &w.Sailing)
		case "stay":
			return parsed(t, e, parseStay, &w.Stay)
		}
		return t.drop(e)
	}
	err = t.children(point, func(e element) error {
		switch e.name {
		case "name":
			return t.text(e, &w.Name)
		case "extensions":
			return t.children(e, extension)
		}
		return t.drop(e)
	})
	if err != nil {
		return err
	}
	return t.add(&v.Waypoints, w)
}
