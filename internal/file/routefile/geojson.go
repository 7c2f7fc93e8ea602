package routefile

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// geoObject is any object of GeoJSON while it is read. Its members can come in any order.
type geoObject struct {
	feature
	owner     *feature // of a geometry
	kind      string
	hasParts  bool   // it has features, a geometry or coordinates
	lists     []part // the innermost lists of positions
	pointMeta []pointMeta
}

// geoValue reads an object or a list of them. A geometry goes to its feature, if it has one.
func (s *stream) geoValue(all *features, owner *feature) error {
	o := &geoObject{owner: owner}
	err := s.value(visitor{
		item:   func() error { return s.geoValue(all, owner) },
		member: func(key string) error { return s.geoMemberOrExtra(key, all, o) },
	})
	if err != nil {
		return err
	}
	return s.finishObject(all, o)
}

func (s *stream) finishObject(all *features, o *geoObject) error {
	switch o.kind {
	case "Point", "MultiPoint":
		for _, list := range o.lists {
			o.points.merge(list)
		}
		if o.points.points == nil {
			o.points.fail(s.line(), errors.New("a point has no position"))
		}
	case "LineString", "MultiLineString":
		o.lines = o.lists
		if o.lines == nil {
			o.lines = []part{{}}
		}
	case "Polygon", "MultiPolygon":
		s.extra("polygons")
	case "FeatureCollection":
		o.name = "" // a layer's, and no route's
	default:
		if o.lists != nil {
			s.extra("geometries of the type " + usertext.Quote(o.kind))
		}
	}
	if o.owner != nil {
		o.owner.points.merge(o.points)
		o.owner.lines = append(o.owner.lines, o.lines...)
		return nil
	}
	o.line = s.line()
	o.isPath = o.name == babelLine
	s.applyPointMeta(o)
	return all.take(&o.feature)
}

func (s *stream) geoMemberOrExtra(key string, all *features, o *geoObject) error {
	if isKnown, err := s.geoMember(key, all, o); isKnown {
		return err
	}
	s.extra("member " + usertext.Quote(key))
	return s.skip()
}

// geoMember reads a member, if it is one of GeoJSON's.
func (s *stream) geoMember(key string, all *features, o *geoObject) (isKnown bool, _ error) {
	switch key {
	case "type":
		return true, s.text(&o.kind)
	case "name":
		return true, s.property(key, all, o)
	case "features":
		o.hasParts = true
		return true, s.geoValue(all, nil)
	case "geometry", "geometries":
		o.hasParts = true
		return true, s.geoValue(all, &o.feature)
	case "properties":
		return true, s.value(visitor{member: func(key string) error { return s.property(key, all, o) }})
	case "coordinates":
		o.hasParts = true
		return true, s.geoCoordinates(all, o)
	case "crs":
		return true, s.crs()
	case "bbox":
		return true, s.skip()
	}
	return false, nil
}

// holder returns the feature that an object is, or is the geometry of.
func (o *geoObject) holder() *feature {
	if o.owner != nil {
		return o.owner
	}
	return &o.feature
}

func (s *stream) property(key string, all *features, o *geoObject) error {
	switch key {
	case "coordinatesMeta":
		return s.readPointMeta(o)
	case "coordinateProperties":
		return s.value(visitor{member: func(key string) error {
			if key == "times" {
				return s.lineTimes(&o.feature)
			}
			s.extra("property " + usertext.Quote(key))
			return s.skip()
		}})
	case "coordTimes":
		return s.lineTimes(&o.feature)
	case "times":
		if s.follows('[') {
			return s.lineTimes(&o.feature)
		}
	}
	p := property{key: key}
	if s.follows('"') {
		err := s.text(&p.text)
		all.setProperty(&o.feature, p)
		return err
	}
	var text []byte
	if err := s.copyValue(&text); err != nil {
		return err
	}
	if len(text) > maxTokenBytes {
		s.extra("property " + usertext.Quote(key))
		return nil
	}
	p.json = string(text)
	if isNumber := strings.ContainsAny(p.json[:1], "-0123456789"); isNumber {
		p.text = p.json
	}
	all.setProperty(&o.feature, p)
	return nil
}

// lineTimes reads a time for each point: one list, or one for each part of the line.
func (s *stream) lineTimes(f *feature) error {
	f.times = nil
	var item func() error
	item = func() error {
		if len(f.times) > voyage.MaxWaypoints {
			return voyage.ErrTooMany
		}
		return s.value(visitor{item: item, first: func(token json.Token) {
			if token == nil {
				f.times = append(f.times, "")
			} else if token != json.Delim('[') {
				f.times = append(f.times, cleanName(fmt.Sprint(token)))
			}
		}})
	}
	return s.value(visitor{item: item})
}

// coordinateValue is what one value among the coordinates has turned out to be.
type coordinateValue struct {
	figure     string
	isFigure   bool
	isPosition bool
	isEmpty    bool // null, or a list with nothing in it
	figures    [3]string
}

func (s *stream) geoCoordinates(all *features, o *geoObject) error {
	o.lists = nil
	v, err := s.coordinateValue(all, o)
	if err != nil || !v.isPosition {
		return err
	}
	o.lists = []part{{}}
	return s.addPosition(all, o, &o.lists[0], v)
}

// coordinateValue reads a figure, a position, or a list nested to any depth. It adds each list of positions to the object.
func (s *stream) coordinateValue(all *features, o *geoObject) (v coordinateValue, _ error) {
	var list part
	items, empties := 0, 0
	err := s.value(visitor{
		scalar: func(text string) { v.figure, v.isFigure = text, true },
		item: func() error {
			item, err := s.coordinateValue(all, o)
			items++
			switch {
			case err != nil:
				return err
			case item.isFigure:
				v.isPosition = true
				if items <= len(v.figures) {
					v.figures[items-1] = item.figure
				}
			case item.isPosition:
				return s.addPosition(all, o, &list, item)
			case item.isEmpty:
				empties++
			}
			return nil
		},
	})
	hasPositions := list.points != nil || list.fault != nil
	v.isEmpty = !v.isFigure && !v.isPosition && empties == items
	switch {
	case hasPositions:
		if empties > 0 || v.isPosition {
			list.fail(s.line(), errors.New("a point is not [longitude, latitude]"))
		}
		v.isPosition = false
		o.lists = append(o.lists, list)
	case empties > 0 && !v.isPosition && !v.isEmpty:
		o.lists = append(o.lists, part{})
	}
	if len(o.lists) > voyage.MaxWaypoints {
		return v, voyage.ErrTooMany
	}
	return v, err
}

func (s *stream) addPosition(all *features, o *geoObject, into *part, v coordinateValue) error {
	lon, lat, height := v.figures[0], v.figures[1], v.figures[2]
	at, err := coordinates(lat, lon)
	if err != nil {
		into.fail(s.line(), fmt.Errorf("%w (GeoJSON has the longitude first)", err))
	}
	s.noteHeight(height)
	return all.addPoint(o.holder(), into, voyage.Waypoint{Position: at, Line: int32(s.line())})
}

var geoTypes = []string{
	"FeatureCollection", "Feature", "GeometryCollection", "Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon",
}

func (o *geoObject) isGeoJSON() bool { return o.hasParts || slices.Contains(geoTypes, o.kind) }
