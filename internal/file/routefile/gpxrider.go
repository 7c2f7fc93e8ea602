package routefile

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// gpxDocument is what a GPX file holds beside the voyages that are sailed.
type gpxDocument struct {
	root  packed   // without children
	parts []packed // the root's children; "" for one that is sailed
	facts factList
}

// gpxRoute is the rider of a route or a track.
type gpxRoute struct {
	document *gpxDocument
	part     int    // its place in the document
	node     packed // without its points
	facts    factList
	segments []gpxSegment // of a track
	points   int          // how many it had
	reversed bool
}

type gpxSegment struct {
	node packed // without its points
	end  int    // the index after its last point
}

func (r *gpxRoute) Facts() []voyage.Fact { return slices.Concat(r.facts, r.document.facts) }

func (r *gpxRoute) Reversed() voyage.Rider {
	back, n := *r, r.node.open()
	for _, e := range n.child("extensions").children() {
		switch e.name {
		case "start":
			e.name = "end"
		case "end":
			e.name = "start"
		}
	}
	back.node, back.reversed = n.pack(), !r.reversed
	return &back
}

// gpxPoint is the rider of a point.
type gpxPoint struct {
	node   packed // without its position
	facts  voyage.Facts
	shapes bool // it is one of Garmin's shaping points
}

func (p *gpxPoint) Facts() []voyage.Fact   { return p.facts }
func (p *gpxPoint) Reversed() voyage.Rider { return p }

// gpxPointOf returns what a waypoint was in a GPX file, or "".
func gpxPointOf(w *voyage.Waypoint) packed {
	if point, is := w.Details().Rider.(*gpxPoint); is {
		return point.node
	}
	return ""
}

// gpxDocumentsOf returns the GPX files from which plans come.
func gpxDocumentsOf(plans []*voyage.Plan) (documents []*gpxDocument) {
	seen := map[*gpxDocument]bool{}
	for _, p := range plans {
		if r, is := p.Rider.(*gpxRoute); is && !seen[r.document] {
			documents, seen[r.document] = append(documents, r.document), true
		}
	}
	return documents
}

// staysTrack reports whether a plan was read as a track and still is one. One that has been worked on is a route.
func staysTrack(p *voyage.Plan) bool {
	r, is := p.Rider.(*gpxRoute)
	if !is || r.segments == nil || r.reversed || r.points != len(p.Waypoints) || !p.Recorded && !p.Departure.IsZero() {
		return false
	}
	return !slices.ContainsFunc(p.Waypoints, func(w voyage.Waypoint) bool {
		return w.Speed != 0 || w.Stay != 0 || w.Sailing != voyage.Rhumb || !w.Details().ETD.IsZero() || !p.Recorded && !w.Details().ETA.IsZero()
	})
}

// hasUntimedStay reports whether the ship waits somewhere, and it is not known until when.
func hasUntimedStay(p *voyage.Plan) bool {
	for i := 1; i < len(p.Legs); i++ {
		if _, known := p.ETD(i); !known && p.Waypoints[i].Stay > 0 {
			return true
		}
	}
	return false
}

// addGPX lists what GPX has no place for.
func (l *lossList) addGPX(p *voyage.Plan) {
	addForeign := func(r voyage.Rider) {
		switch r.(type) {
		case nil, *gpxRoute, *gpxPoint:
		default:
			l.add(r.Facts()...)
		}
	}
	addForeign(p.Rider)
	for i := range p.Waypoints {
		addForeign(p.Waypoints[i].Details().LegRider)
		addForeign(p.Waypoints[i].Details().Rider)
	}
	r, is := p.Rider.(*gpxRoute)
	if !is || r.segments == nil {
		return
	}
	l.addIf(r.document.parts[r.part] != "", "the routes beside the track")
	if !staysTrack(p) {
		l.addIf(len(r.segments) > 1 || r.segments[0].node.open().kids != nil, "the track's segments")
		l.addIf(r.node.open().child("extensions").child(garminStatistics) != nil, "the track's outdated statistics")
	}
}

// garminStatistics holds a track's length, times and speeds.
const garminStatistics = "TrackStatsExtension"
