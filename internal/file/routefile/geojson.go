package routefile

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tableout"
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
		o.points, err = slices.Concat(o.lists...), o.fault
	case "LineString", "MultiLineString":
		o.lines, err = o.lists, o.fault
	case "Polygon", "MultiPolygon":
		s.extra("polygons")
	}
	switch {
	case err != nil:
		return err
	case o.record.Waypoints != nil:
		return s.addRecord(o.name, &o.record)
	case owner != nil:
		owner.points, owner.lines = append(owner.points, o.points...), append(owner.lines, o.lines...)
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
		return s.positions(o)
	case "crs":
		return s.crs()
	case "lat1":
		return errors.New("records of problems are read as JSON Lines, one a line, with no voyage among them")
	}
	return s.recordMember(key, &o.record)
}

func (s *stream) property(key string, f *feature) error {
	switch strings.ToLower(key) {
	case "name", "title":
		return s.value(visitor{scalar: func(text string) { f.name = cleanName(text) }})
	case "kurs":
		return s.text(&f.role)
	case "sailing":
		return s.text(&f.sailing)
	case "earth":
		return s.text(&f.model.Earth)
	case "method":
		return s.text(&f.model.Method)
	}
	s.extra("property " + usertext.Quote(key))
	return s.skip()
}

// positions reads lists of positions at any depth, or one figure of a position.
func (s *stream) positions(o *geoObject) error {
	var read func(figures *[]string) error
	read = func(figures *[]string) error {
		own, items := make([]string, 0, 2), 0
		err := s.value(visitor{item: func() error {
			items++
			return read(&own)
		}, scalar: func(text string) {
			if len(*figures) < 2 {
				*figures = append(*figures, text)
			}
		}})
		last := &o.lists[len(o.lists)-1]
		switch {
		case err != nil || len(*figures) > 0:
			return err
		case items > 0 && len(own) == 0 && *last != nil: // a list of positions has ended
			o.lists = append(o.lists, nil)
		case len(own) > 0:
			at, err := coordinates(append(own, "")[1], own[0])
			if err != nil && o.fault == nil {
				o.fault = finding.FaultAt(s.line(), fmt.Errorf("%w (GeoJSON has the longitude first)", err))
			}
			return s.add(last, voyage.Waypoint{Position: at, Line: int32(s.line())})
		}
		return nil
	}
	return read(new([]string))
}

// crs refuses the old member that names coordinates other than degrees of WGS 84.
func (s *stream) crs() error {
	name := "CRS84"
	err := s.value(visitor{member: func(string) error { return s.fields(map[string]*string{"name": &name, "code": &name}) }})
	if err == nil && !strings.HasSuffix(name, "CRS84") && !strings.HasSuffix(name, "4326") && !strings.HasSuffix(name, "4258") {
		return fmt.Errorf("the coordinates are in %s: save the file in WGS 84 degrees", usertext.Quote(name))
	}
	return err
}

func writeGeoJSON(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	const feature = `{"type":"Feature","properties":{"kurs":%q,"name":%s%s},"geometry":{"type":%q,"coordinates":`
	out := &printer{w: w}
	out.printf(`{"type":"FeatureCollection","features":[`)
	for n, p := range plans {
		parts, kind, opening, closing := drawnLine(p), "LineString", "[", "]"
		if len(parts) > 1 {
			kind, opening, closing = "MultiLineString", "[[", "]]"
		}
		model := fmt.Sprintf(`,"earth":%q,"method":%q`, p.Model.Earth, p.Model.Method)
		out.printf("%s\n"+feature+"%s", commaAfterFirst(n), "route", tableout.AppendJSONText(nil, p.Name), model, kind, opening)
		for i, part := range parts {
			if i > 0 {
				out.printf("],[")
			}
			for j, at := range part {
				out.printf("%s[%s]", commaAfterFirst(j), kmlTuple(at))
			}
		}
		out.printf("%s}}", closing)
		for i, point := range p.Waypoints {
			sailing := ""
			if i > 0 {
				sailing = fmt.Sprintf(`,"sailing":%q`, point.Sailing)
			}
			out.printf(",\n"+feature+"[%s]}}", "waypoint", tableout.AppendJSONText(nil, point.Name), sailing, "Point", kmlTuple(point.Position))
		}
	}
	out.printf("\n]}\n")
	return out.err
}

func commaAfterFirst(index int) string { return ","[:min(index, 1)] }
