package routefile

import (
	"cmp"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// signalKResource is a route of Signal K, which wraps a feature of GeoJSON, or a collection of them by id.
type signalKResource struct {
	name, description string
	feature           *geoObject
	members           []*signalKResource // that hold routes
	otherKeys         []string
}

func (r *signalKResource) holdsRoutes() bool { return r.feature != nil || r.members != nil }

func (s *stream) resourceMember(key string, all *features, r *signalKResource) error {
	switch key {
	case "name":
		return s.text(&r.name)
	case "description":
		return s.text(&r.description)
	case "distance": // is calculated anew
		return s.skip()
	case "feature":
		r.feature = &geoObject{}
		return s.value(visitor{member: func(key string) error { return s.geoMemberOrExtra(key, all, r.feature) }})
	}
	member := &signalKResource{}
	err := s.value(visitor{member: func(key string) error { return s.resourceMember(key, all, member) }})
	switch {
	case len(r.members) >= maxRoutes:
		return errTooManyRoutes
	case member.holdsRoutes():
		r.members = append(r.members, member)
	case len(r.otherKeys) < maxOtherKeys:
		r.otherKeys = append(r.otherKeys, key)
	}
	return err
}

func (s *stream) takeResource(all *features, r *signalKResource) error {
	for _, key := range r.otherKeys {
		s.extra("member " + usertext.Quote(key))
	}
	for _, member := range r.members {
		if err := s.takeResource(all, member); err != nil {
			return err
		}
	}
	if r.feature == nil {
		return nil
	}
	r.feature.name = cmp.Or(cleanName(r.name), r.feature.name)
	r.feature.addNote(r.description)
	clear(all.lastOfName) // each is a route of its own, whatever its name
	return s.finishObject(all, r.feature)
}

// pointMeta is what Signal K says of one point of a line.
type pointMeta struct{ name, description string }

func (s *stream) readPointMeta(o *geoObject) error {
	return s.value(visitor{item: func() error {
		if len(o.pointMeta) > voyage.MaxWaypoints {
			return voyage.ErrTooMany
		}
		var meta pointMeta
		err := s.value(visitor{member: func(key string) error {
			switch key {
			case "name":
				return s.text(&meta.name)
			case "description":
				return s.text(&meta.description)
			}
			s.extra("member " + usertext.Quote(key))
			return s.skip()
		}})
		o.pointMeta = append(o.pointMeta, meta)
		return err
	}})
}

func (s *stream) applyPointMeta(o *geoObject) {
	if o.pointMeta == nil {
		return
	}
	if len(o.lines) != 1 || len(o.lines[0].points) != len(o.pointMeta) {
		s.warn(finding.Input, "the names of the points of %s are left out: coordinatesMeta does not have one for each", called("the route", o.name))
		return
	}
	for i, meta := range o.pointMeta {
		w := &o.lines[0].points[i]
		w.Name = cleanName(meta.name)
		w.Edit(func(d *voyage.Details) { d.Note = cleanNote(meta.description) })
	}
}
