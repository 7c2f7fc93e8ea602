package routefile

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

var (
	s421Sailings = map[string]voyage.Sailing{"1": voyage.Rhumb, "2": voyage.GreatCircle}
	s421Leg      = []measure{
		{"routeWaypointLegPortXTDL", voyage.PortLimit, "NM", milesPerMetre, true},
		{"routeWaypointLegStarboardXTDL", voyage.StarboardLimit, "NM", milesPerMetre, true},
		{"routeWaypointLegSafetyDepth", voyage.SafetyDepth, "m", 1, true},
		{"routeWaypointLegSafetyContour", voyage.SafetyContour, "m", 1, true},
		{"routeWaypointLegDraft", "draught", "m", 1, true},
		{"routeWaypointLegDraftForward", "draught forward", "m", 1, true},
		{"routeWaypointLegDraftAft", "draught aft", "m", 1, true},
		{"routeWaypointLegDraftMax", "maximum draught", "m", 1, true},
		{"routeWaypointLegAirDraftMax", "maximum air draught", "m", 1, true},
		{"routeWaypointLegSafetyMargin", "safety margin", "m", 1, true},
		{"routeWaypointLegStaticUKC", "static UKC", "m", 1, true},
		{"routeWaypointLegDynamicUKC", "dynamic UKC", "m", 1, true},
		{"routeWaypointLegSOGMin", voyage.LeastSpeed, "kn", 1, true},
		{"routeWaypointLegSOGMax", voyage.SpeedLimit, "kn", 1, true},
	}
)

// s421Dataset is a route of IEC 63173-1. Its features lie side by side and are joined
// by links, or, in one draft, stand inside each other.
type s421Dataset struct {
	*File
	root  *branch
	byID  map[string]*branch
	legTo map[*branch]*branch // for a waypoint, the leg that links back to it
}

func (f *File) readS421(root *branch) error {
	d := &s421Dataset{File: f, root: root, byID: map[string]*branch{}, legTo: map[*branch]*branch{}}
	d.index(root)
	d.doubtOuterLinks()
	for _, leg := range d.features("RouteWaypointLeg") {
		if end := d.follow(leg.child("routeWaypointLegCollection")); end != nil {
			d.legTo[end] = leg
		}
	}
	points, err := d.orderedPoints()
	if err != nil {
		return err
	}
	v := d.route()
	for i, point := range points {
		w, err := d.waypoint(point, i)
		if err != nil {
			return err
		}
		if err := f.add(&v.Waypoints, w); err != nil {
			return err
		}
	}
	if d.legOf(points[0]) != nil && d.legOf(points[len(points)-1]) == nil {
		f.warn(finding.Guess, "the first waypoint has a leg and the last has none, but each leg is taken to arrive at its waypoint, as S-421 has it")
	}
	if err := d.schedule(&v, points); err != nil {
		return err
	}
	return f.addMade(v)
}

// index notes the features by their ids, and counts what only holds the document together as read.
func (d *s421Dataset) index(b *branch) {
	if id := b.take("id"); id != "" && d.byID[id] == nil {
		d.byID[id] = b
	}
	b.ignore("href", "title", "arcrole", "role", "boundedBy", "DatasetIdentificationInformation", "routeFormatVersion")
	for _, child := range b.children {
		d.index(child)
	}
}

// doubtOuterLinks warns of the first link that leads out of the file, and is taken to a feature in it.
func (d *s421Dataset) doubtOuterLinks() {
	for _, link := range d.root.descendants("href") {
		if at := strings.LastIndex(link.text, "#"); at > 0 && d.byID[link.text[at+1:]] != nil {
			d.warn(finding.Guess, "the link to %s leads out of the file, and %s in it is taken", usertext.Quote(link.text), usertext.Quote(link.text[at+1:]))
			return
		}
	}
}

// features returns those of a kind, without the links that have the same name.
func (d *s421Dataset) features(kind string) []*branch {
	return slices.DeleteFunc(d.root.descendants(kind), func(b *branch) bool { return d.follow(b) != b })
}

// follow returns the feature that a branch links to, wraps or is. It is nil for a broken link.
func (d *s421Dataset) follow(b *branch) *branch {
	if b == nil {
		return nil
	}
	if href := b.take("href"); href != "" {
		return d.byID[href[strings.LastIndex(href, "#")+1:]]
	}
	return cmp.Or(b.child(b.name), b)
}

// linked is follow for a link that must lead to a feature of its own name.
func (d *s421Dataset) linked(link *branch) *branch {
	if target := d.follow(link); target != nil && target.is(link.name) {
		return target
	}
	return nil
}

// orderedPoints returns the waypoints in the order of the route's list.
func (d *s421Dataset) orderedPoints() ([]*branch, error) {
	all := d.features("RouteWaypoint")
	if len(all) == 0 {
		return nil, errors.New("the data set has no RouteWaypoint, and so is no S-421 route")
	}
	lists := d.features("RouteWaypoints")
	if len(lists) > 1 {
		return nil, lists[1].faultf("this is a second list of waypoints, but an S-421 file has one route: export each on its own")
	}
	var links, listed []*branch
	if len(lists) == 1 {
		links = lists[0].all("routeWaypoint")
	}
	var broken []int
	isListed := map[*branch]bool{}
	for i, link := range links {
		point := d.linked(link)
		if point == nil {
			broken = append(broken, i)
		}
		listed = append(listed, point)
		isListed[point] = true
	}
	unlisted := slices.DeleteFunc(slices.Clone(all), func(point *branch) bool { return isListed[point] })
	switch {
	case len(broken) == len(links), len(broken) > 0 && len(unlisted) > 0 && len(broken) != len(unlisted):
		d.warn(finding.Guess, "the list of waypoints is missing or its links are broken, so they are joined in the order of their numbers")
		return byWaypointID(all), nil
	case len(broken) > 0 && len(unlisted) == 0:
		link := links[broken[0]]
		return nil, link.faultf("the route leads through %s, which the file does not have", usertext.Quote(link.take("href")))
	case len(broken) > 0:
		for i, point := range byWaypointID(unlisted) {
			listed[broken[i]] = point
			d.warn(finding.Guess, "the link to %s is broken, and %s is taken for it",
				usertext.Quote(links[broken[i]].take("href")), usertext.Quote(point.take("id")))
		}
	case len(unlisted) > 0:
		d.warn(finding.Unread, "the route's list leaves out %s, first %s",
			notation.Count(len(unlisted), "waypoint"), usertext.Quote(unlisted[0].take("id")))
	}
	return listed, nil
}

// byWaypointID sorts waypoints by their numbers. If one has none, the file's order stays.
func byWaypointID(points []*branch) []*branch {
	numbers := map[*branch]float64{}
	for _, point := range points {
		number, err := point.number("routeWaypointID")
		if err != nil {
			return points
		}
		numbers[point] = number
	}
	slices.SortStableFunc(points, func(a, b *branch) int { return cmp.Compare(numbers[a], numbers[b]) })
	return points
}

// route returns the voyage with what the file says of it as a whole.
func (d *s421Dataset) route() (v voyage.Voyage) {
	if infos := d.features("RouteInfo"); len(infos) > 0 {
		v.Name = cleanName(infos[0].take("routeInfoName"))
		v.Note = joinedNotes(infos[0].take("routeInfoDescription"))
	}
	var actions voyage.Facts
	for _, point := range d.features("RouteActionPoint") {
		action := cmp.Or(point.take("routeActionPointRequiredActionDescription"), point.take("routeActionPointRequiredAction"))
		actions = append(actions, voyage.Fact{Name: "action point", Value: cleanName(point.take("routeActionPointName") + " " + action)})
	}
	v.Rider = riderOf(actions)
	return v
}

func (d *s421Dataset) legOf(point *branch) *branch {
	return cmp.Or(d.linked(point.child("routeWaypointLeg")), d.legTo[point])
}

func (d *s421Dataset) waypoint(point *branch, index int) (voyage.Waypoint, error) {
	leg := d.legOf(point)
	position, errPosition := s421Position(point)
	sailing, errSailing := sailingIn(leg, "routeWaypointLegGeometryType", s421Sailings)
	w := voyage.Waypoint{Name: cleanName(point.take("routeWaypointName")), Position: position, Sailing: sailing, Line: int32(point.line)}
	isLegExpected := point.child("routeWaypointLeg") != nil || len(d.legTo) > 0
	if leg == nil && index > 0 && isLegExpected {
		d.warn(finding.Guess, "the leg to %s is missing or its link is broken, so it is taken as a rhumb line without limits", usertext.Quote(w.Label(index)))
	}
	if link := point.child("routeWaypointLeg"); leg != nil && link != nil && d.linked(link) == nil {
		d.warn(finding.Guess, "the link to %s is broken, and %s is taken for it", usertext.Quote(link.take("href")), usertext.Quote(leg.take("id")))
	}
	leg.ignore("geometry") // it repeats the waypoints
	w.Edit(func(details *voyage.Details) {
		details.LegNote = joinedNotes(leg.take("routeWaypointLegNote"), leg.take("routeWaypointLegIssue"))
		details.Rider = riderOf(s421Radius(point))
		details.LegRider = riderOf(factsOf(leg, s421Leg...))
	})
	return w, cmp.Or(errPosition, errSailing)
}

// s421Radius takes a turn radius in miles. Some files have figures too large for that, whose unit is unknown.
func s421Radius(point *branch) voyage.Facts {
	const key, maxMiles = "routeWaypointTurnRadius", 5
	if radius := point.child(key); radius != nil {
		if number, _ := finiteNumber(radius.text); number > maxMiles {
			return factsOf(point, measure{key, "turn radius of unknown unit", "", 1, true})
		}
	}
	return factsOf(point, measure{key, voyage.TurnRadius, "NM", 1, true})
}

func s421Position(point *branch) (mercator.Position, error) {
	geometry := point.child("geometry")
	positions := geometry.descendants("pos")
	if positions == nil {
		return mercator.Position{}, point.faultf("the waypoint has no position")
	}
	geometry.isRead = true
	pos := positions[0]
	figures := strings.Fields(pos.text)
	if len(figures) != 2 && len(figures) != 3 {
		return mercator.Position{}, pos.faultf("the position %s is not a latitude and a longitude", usertext.Quote(pos.text))
	}
	lat, lon := figures[0], figures[1]
	for _, system := range geometry.descendants("srsName") {
		switch {
		case strings.HasSuffix(system.text, "CRS84"):
			lat, lon = figures[1], figures[0]
		case system.text != "" && !strings.Contains(system.text, "4326") && !strings.HasSuffix(system.text, "84"):
			return mercator.Position{}, pos.faultf("the position is in %s, not in WGS 84", usertext.Quote(system.text))
		}
	}
	position, err := coordinates(lat, lon)
	if err != nil {
		return position, finding.FaultAt(pos.line, err)
	}
	return position, nil
}
