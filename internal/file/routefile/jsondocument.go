package routefile

import (
	"cmp"
	"errors"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// document is an outermost object of JSON. Only at its end is it known to be GeoJSON,
// Signal K or one of kurs's records, so until then it is read as all three.
type document struct {
	geo         geoObject
	signalK     signalKResource
	record      voyageRecord
	recordFault error
	otherKeys   []string // that GeoJSON does not have
}

// maxOtherKeys is the most foreign members of a document that are named.
const maxOtherKeys = 100

// document reads an outermost object, or a list of them.
func (s *stream) document(all *features) error {
	var d document
	err := s.value(visitor{
		item:   func() error { return s.document(all) },
		member: func(key string) error { return s.documentMember(key, all, &d) },
	})
	switch {
	case err != nil:
		return err
	case d.geo.isGeoJSON():
		for _, key := range d.otherKeys {
			s.extra("member " + usertext.Quote(key))
		}
		return s.finishObject(all, &d.geo)
	case d.signalK.holdsRoutes():
		s.Format = "Signal K"
		d.signalK.name = d.geo.name
		return s.takeResource(all, &d.signalK)
	case d.recordFault != nil:
		return d.recordFault
	case d.record.Waypoints != nil:
		s.Format = "JSON Lines"
		return s.addRecord(d.geo.name, &d.record)
	}
	return nil
}

func (s *stream) documentMember(key string, all *features, d *document) error {
	if isKnown, err := s.geoMember(key, all, &d.geo); isKnown {
		return err
	}
	if len(d.otherKeys) < maxOtherKeys {
		d.otherKeys = append(d.otherKeys, key)
	}
	switch {
	case d.geo.isGeoJSON():
		return s.skip()
	case key == "lat1":
		d.recordFault = errors.New("records of problems are read as JSON Lines, one a line, with no voyage among them")
		return s.skip()
	case key == "description" || s.follows('{'):
		return s.resourceMember(key, all, &d.signalK)
	}
	depth := s.depth
	err := s.recordMember(key, &d.record)
	if err == nil || errors.Is(err, voyage.ErrTooMany) || errors.Is(err, errToken) || s.leave(depth) != nil {
		return err
	}
	d.recordFault = cmp.Or(d.recordFault, err)
	return nil
}
