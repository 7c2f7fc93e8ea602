package routefile

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file puts together the routes that kurs wrote, in whatever order their features come.

type ownRoute struct {
	id    string   // version 1 writes none
	line  *feature // nil if it is missing
	part           // the waypoints
	order []int    // their numbers, 0 where there is none
}

type ownRoutes struct {
	all  []*ownRoute
	byID map[string]*ownRoute // the latest of each
}

// route returns the route of a feature. A second line of one id begins another.
func (o *ownRoutes) route(f *feature, isLine bool) (*ownRoute, error) {
	id := f.own.get(routeKey)
	r := o.byID[id]
	if r != nil && (!isLine || r.line == nil) {
		return r, nil
	}
	if len(o.all) >= maxRoutes {
		return nil, errTooManyRoutes
	}
	if o.byID == nil {
		o.byID = map[string]*ownRoute{}
	}
	r = &ownRoute{id: id}
	o.byID[id] = r
	o.all = append(o.all, r)
	return r, nil
}

func (g *features) takeOwnLine(f *feature) error {
	if r := g.own.byID[f.own.get(routeKey)]; r != nil && r.line != nil && r.id != "" && r.points == nil {
		r.line.lines = append(r.line.lines, f.lines...) // the parts of its line have become features
		return nil
	}
	r, err := g.own.route(f, true)
	if err == nil {
		r.line = f
	}
	return err
}

func (g *features) takeOwnPoint(f *feature) error {
	r, err := g.own.route(f, false)
	if err != nil {
		return err
	}
	if len(f.points.points) == 0 {
		f.points.fail(f.line, errors.New("a waypoint has no position"))
	}
	r.fault = cmp.Or(r.fault, f.points.fault)
	order, _ := strconv.ParseFloat(f.own.get(orderKey), 64) // 0 if there is none
	for _, w := range f.points.points {
		w = f.described(w)
		r.fault = cmp.Or(r.fault, g.readWaypoint(f.own, &w))
		r.points = append(r.points, w)
		r.order = append(r.order, int(order))
	}
	return nil
}

// drawn returns the points of the route's line, or nil if it is not whole.
func (r *ownRoute) drawn() (points []voyage.Waypoint) {
	if r.line == nil {
		return nil
	}
	for _, p := range r.line.lines {
		if p.fault != nil {
			return nil
		}
		points = append(points, p.points...)
	}
	return points
}

// leaps reports whether a line has a step far wider than kurs draws outside the polar caps.
func leaps(line []voyage.Waypoint) bool {
	const widest, polar = 45, 80 // degrees
	for i := 1; i < len(line); i++ {
		if _, dlon := stepOf(line, i); dlon > widest && max(line[i].Lat, -line[i].Lat, line[i-1].Lat, -line[i-1].Lat) < polar {
			return true
		}
	}
	return false
}

// sortByNumber puts the waypoints in the order of their numbers, if all have one.
func (r *ownRoute) sortByNumber() {
	if slices.Contains(r.order, 0) || slices.IsSorted(r.order) {
		return
	}
	indexes := make([]int, len(r.points))
	for i := range indexes {
		indexes[i] = i
	}
	slices.SortStableFunc(indexes, func(a, b int) int { return cmp.Compare(r.order[a], r.order[b]) })
	unsorted := slices.Clone(r.points)
	for i, from := range indexes {
		r.points[i] = unsorted[from]
	}
}

// followsLine reports whether the line passes the waypoints in their order.
func (r *ownRoute) followsLine() bool {
	rest := r.points
	for _, w := range r.drawn() {
		for len(rest) > 0 && samePlace(rest[0], w) {
			rest = rest[1:]
		}
	}
	return len(rest) == 0 && len(r.points) > 0
}

// sortByLines gives routes without ids the waypoints that their lines pass, in that order.
// Where a waypoint has been moved off the lines, the file's order holds.
func (g *features) sortByLines() {
	routes := slices.DeleteFunc(slices.Clone(g.own.all), func(r *ownRoute) bool { return r.id != "" })
	if !slices.ContainsFunc(routes, func(r *ownRoute) bool { return !r.followsLine() }) {
		return
	}
	var all []voyage.Waypoint
	for _, r := range routes {
		if r.fault != nil {
			return
		}
		all = append(all, r.points...)
	}
	index := indexPoints(all)
	passed := make([][]voyage.Waypoint, len(routes))
	left := len(all)
	for i, r := range routes {
		for _, w := range r.drawn() {
			if at := index[placeOf(w.Position)]; at != nil && at.used < len(at.points) {
				passed[i] = append(passed[i], at.next())
				left--
			}
		}
	}
	if left > 0 {
		g.warn(finding.Guess, "the waypoints do not follow the drawn line: they are joined in the file's order")
		return
	}
	for i, r := range routes {
		r.points = passed[i]
	}
}

func (g *features) finishOwn() (routes []voyage.Voyage) {
	g.sortByLines()
	for _, r := range g.own.all {
		line := cmp.Or(r.line, &feature{})
		if r.fault != nil {
			g.leaveOut("the route", line.name, r.fault)
			continue
		}
		if i := slices.IndexFunc(line.lines, func(p part) bool { return p.fault != nil }); i >= 0 {
			g.leaveOut("the drawn line", line.name, line.lines[i].fault)
		} else if leaps(r.drawn()) && len(r.points) > 0 {
			g.warn(finding.Unread, "%s leaps to a longitude off its track; only its waypoints are sailed", called("the drawn line", line.name))
		}
		v := voyage.Voyage{Name: line.name, Note: line.note, Rider: line.rider()}
		v.Model = model.Model{Earth: line.own.get(earthKey), Method: line.own.get(methodKey)}
		if r.id != "" {
			r.sortByNumber()
		}
		v.Waypoints = r.points
		if len(r.points) == 0 {
			v.Waypoints = slices.CompactFunc(r.drawn(), samePlace)
			g.warn(finding.Guess, "the waypoints of %s are missing, so each point of its drawn line is taken for one; --thin leaves fewer", called("the route", v.Name))
		}
		if len(v.Waypoints) < 2 {
			g.leaveOut("the route", v.Name, finding.FaultAt(max(line.line, 1), voyage.ErrTooShort))
			continue
		}
		g.readTimes(line.own, &v)
		routes = append(routes, v)
	}
	return routes
}

// readTimes gives a voyage the departure that [routeProperties] wrote, and puts all its times in its zone.
func (g *features) readTimes(o ownProperties, v *voyage.Voyage) {
	v.Recorded = o.get(timesKey) == recordedTimes
	v.Departure = g.featureTime(o.get(etdKey))
	if o.get(zoneKey) == "" {
		return
	}
	zone := g.zone(o.get(zoneKey), time.UTC)
	inZone := func(t *time.Time) {
		if !t.IsZero() {
			*t = t.In(zone)
		}
	}
	inZone(&v.Departure)
	for i := range v.Waypoints {
		v.Waypoints[i].Edit(func(d *voyage.Details) {
			inZone(&d.ETA)
			inZone(&d.ETD)
		})
	}
}
