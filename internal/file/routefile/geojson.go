package routefile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// geoObject is any object of GeoJSON, or a voyage record, while it is read. Its
// members can come in any order.
type geoObject struct {
	feature
	kind   string
	lists  [][]voyage.Waypoint // the innermost lists of positions
	fault  error               // in those, which counts only if they are a route's
	record voyageRecord
}

// geoValue reads an object or a list of them. A geometry goes to its feature, if it has one.
func (s *stream) geoValue(all *features, owner *feature) error {
	var o geoObject
	err := s.value(visitor{
		item:   func() error { return s.geoValue(all, owner) },
		member: func(key string) error { return s.geoMember(key, all, &o) },
	})
	if err != nil {
		return err
	}
	switch o.kind {
	case "Point", "MultiPoint":
		o.points = slices.Concat(o.lists...)
		err = o.fault
	case "LineString", "MultiLineString":
		o.lines = o.lists
		err = o.fault
	case "Polygon", "MultiPolygon":
		s.extra("polygons")
	}
	switch {
	case err != nil:
		return err
	case o.record.Waypoints != nil:
		return s.addRecord(o.name, &o.record)
	case owner != nil:
		owner.points = append(owner.points, o.points...)
		owner.lines = append(owner.lines, o.lines...)
		return nil
	}
	return all.take(o.feature)
}

func (s *stream) geoMember(key string, all *features, o *geoObject) error {
	switch key {
	case "type":
		return s.text(&o.kind)
	case "name":
		return s.property(key, &o.feature)
	case "features":
		return s.geoValue(all, nil)
	case "geometry", "geometries":
		if o.role == "route" {
			return s.skip()
		}
		return s.geoValue(all, &o.feature)
	case "properties":
		return s.value(visitor{member: func(key string) error { return s.property(key, &o.feature) }})
	case "coordinates":
		o.lists = [][]voyage.Waypoint{nil}
		return s.positions(o, &lonLat{})
	case "crs":
		return s.crs()
	case "lat1":
		return errors.New("records of problems are read as JSON Lines, one a line, with no voyage among them")
	}
	return s.recordMember(key, &o.record)
}

func (s *stream) property(key string, f *feature) error {
	lower := strings.ToLower(key)
	if lower == "name" || lower == "title" {
		return s.value(visitor{scalar: func(text string) { f.name = cleanName(text) }})
	}
	if into := f.ownProperty(lower); into != nil {
		return s.text(into)
	}
	s.extra("property " + usertext.Quote(key))
	return s.skip()
}

// lonLat gathers the first two figures of a position. A height is passed over.
type lonLat struct {
	lon, lat string
	figures  int
}

func (p *lonLat) add(figure string) {
	switch p.figures {
	case 0:
		p.lon = figure
	case 1:
		p.lat = figure
	}
	p.figures++
}

// positions reads one value among the coordinates: a figure, which goes to the
// enclosing position; a position; or a list of positions, nested to any depth.
func (s *stream) positions(o *geoObject, enclosing *lonLat) error {
	var own lonLat
	items := 0
	err := s.value(visitor{scalar: enclosing.add, item: func() error {
		items++
		return s.positions(o, &own)
	}})
	if err != nil || enclosing.figures > 0 {
		return err
	}
	list := &o.lists[len(o.lists)-1]
	if own.figures == 0 {
		if items > 0 && *list != nil { // a list of positions has ended
			o.lists = append(o.lists, nil)
		}
		return nil
	}
	at, err := coordinates(own.lat, own.lon)
	if err != nil && o.fault == nil {
		o.fault = finding.FaultAt(s.line(), fmt.Errorf("%w (GeoJSON has the longitude first)", err))
	}
	return s.add(list, voyage.Waypoint{Position: at, Line: int32(s.line())})
}

// crs refuses the old member that names coordinates other than degrees of WGS 84.
func (s *stream) crs() error {
	name := "CRS84"
	err := s.value(visitor{member: func(string) error { return s.fields(field{"name", &name}, field{"code", &name}) }})
	// EPSG 4326 is WGS 84, and 4258 is ETRS89, which lies within a metre of it.
	inDegrees := strings.HasSuffix(name, "CRS84") || strings.HasSuffix(name, "4326") || strings.HasSuffix(name, "4258")
	if err == nil && !inDegrees {
		return fmt.Errorf("the coordinates are in %s: save the file in WGS 84 degrees", usertext.Quote(name))
	}
	return err
}
