package routefile

import (
	"cmp"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file reads and writes speeds and times in GPX: in OpenCPN's extensions, and in kurs's own what those lack.

// openCPNSpeed is the planned speed that OpenCPN leaves out of its files.
const openCPNSpeed notation.Knots = 5

// gpxPointExtensions are those that kurs understands.
var gpxPointExtensions = []string{"rte_properties", "RoutePointExtension", garminVia, "sailing", "stay", "due", "zone", "speed_yields"}

// time reads a time of XML, which is in UTC unless it says otherwise. One that cannot be read costs only ETAs.
func (t *tree) time(text string) time.Time {
	if text == "" {
		return time.Time{}
	}
	at, err := parseXMLTime(text)
	if err != nil {
		t.warn(finding.Schedule, "%v, and is left out", err)
	}
	return at
}

func parseXMLTime(text string) (time.Time, error) {
	for _, layout := range [...]string{time.RFC3339, zonelessTime} {
		if at, err := time.ParseInLocation(layout, text, time.UTC); err == nil && at.Year() >= 1900 && at.Year() < 2200 {
			return at, nil
		}
	}
	return notation.ParseTime(text, time.UTC)
}

const zonelessTime = "2006-01-02T15:04:05"

// pointSchedule reads the extensions of a point.
func (g *gpxReader) pointSchedule(extensions *node, w *voyage.Waypoint, d *voyage.Details) error {
	properties, stay := extensions.child("rte_properties"), extensions.child("stay")
	var errSpeed, errStay, errSailing error
	w.Speed, errSpeed = speed(properties.get("planned_speed"))
	w.Stay, errStay = parseStay(stay.value())
	if sailing := extensions.child("sailing"); sailing != nil {
		w.Sailing, errSailing = voyage.ParseSailing(sailing.value())
	}
	w.SpeedYields = extensions.child("speed_yields") != nil
	d.ETA = cmp.Or(g.time(extensions.child("due").value()), d.ETA)
	switch etd := properties.get("etd"); {
	case etd == stay.get("until"): // kurs has worked it out from the stay
	case etd != "" && stay.has("until"): // and someone has changed it since
		w.Stay, d.ETD = 0, g.time(etd)
	default:
		d.ETD = g.time(etd)
	}
	g.viaSchedule(extensions.child(garminVia), w, d)
	if zone := extensions.child("zone").value(); zone != "" {
		d.Zone = g.zone(zone, time.UTC)
	}
	if err := cmp.Or(errSpeed, errStay, errSailing); err != nil {
		return finding.FaultAt(extensions.line, err)
	}
	return nil
}

// schedule reads the extensions of a line that has its points.
func (g *gpxReader) schedule(extensions *node, l *gpxLine) error {
	planned, err := speed(extensions.child("planned_speed").value())
	if err != nil {
		return finding.FaultAt(extensions.child("planned_speed").line, err)
	}
	start, own := &l.Waypoints[0], extensions.child("model")
	l.Recorded = l.rider.segments != nil && slices.ContainsFunc(l.Waypoints, func(w voyage.Waypoint) bool { return !w.Details().ETA.IsZero() })
	l.Departure = cmp.Or(start.Details().ETD, start.Details().ETA, g.departure(extensions.child("planned_departure").value(), time.UTC))
	start.Edit(func(d *voyage.Details) { d.ETA, d.ETD = time.Time{}, time.Time{} })
	if own != nil {
		l.Model, l.DepartureFound = own.model(), own.get("departure") == "found"
		l.Departure = g.shownIn(l.Departure, own.get("zone"))
	}
	legs := l.Waypoints[1:]
	hasSpeed := func(w voyage.Waypoint) bool { return w.Speed != 0 }
	isOpenCPNs := own == nil && l.rider.segments == nil && (g.isByOpenCPN() || slices.ContainsFunc(legs, hasSpeed))
	if planned == 0 && isOpenCPNs && slices.ContainsFunc(legs, func(w voyage.Waypoint) bool { return !hasSpeed(w) }) {
		planned = openCPNSpeed
		if len(g.Findings) < maxFindings {
			g.Findings.Add(finding.Notef(finding.Schedule, "Legs without a speed of their own are sailed at %g kn, as in OpenCPN.", planned))
		}
	}
	for i := range legs {
		legs[i].Speed = cmp.Or(legs[i].Speed, planned)
	}
	return nil
}

// putRouteSchedule writes a route's departure and speed, and returns that speed.
func putRouteSchedule(extensions *node, p *voyage.Plan) notation.Knots {
	planned, _ := speed(extensions.child("planned_speed").value()) // it was read before
	isSailed, isGiven := false, planned != 0
	planned = cmp.Or(planned, openCPNSpeed)
	for i := range p.Legs {
		isSailed = isSailed || p.Speed(i) == planned
	}
	if !isSailed || p.Speed(0) == 0 {
		planned, isGiven = p.Speed(0), false
	}
	if !isGiven {
		extensions.putText("opencpn:planned_speed", speedText(planned))
	}
	extensions.putText("opencpn:planned_departure", utcText(p.Departure))
	if p.DepartureFound {
		extensions.child("model").set("departure", "found")
	}
	return planned
}

func speedText(knots notation.Knots) string {
	if knots == 0 {
		return ""
	}
	return decimal(knots)
}

func utcText(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return notation.FormatUTC(t)
}

// putPointSchedule writes the leg to a waypoint and the wait there, in place of what the extensions said of them.
func putPointSchedule(extensions *node, p *voyage.Plan, i int, planned notation.Knots) {
	w, properties := &p.Waypoints[i], extensions.ensure("opencpn:rte_properties")
	extensions.remove(func(e *node) bool { return slices.Contains(gpxPointExtensions[3:], e.name) })
	if i > 0 && p.Speed(i-1) != 0 && (p.Speed(i-1) != planned || properties.has("planned_speed")) {
		properties.putNumber("planned_speed", float64(p.Speed(i-1)))
	} else if i > 0 {
		properties.unset("planned_speed")
	}
	etd := timeToLeave(p, i)
	isDerived := i == 0 && properties.has("etd") || i > 0 && etd.IsZero() && w.Stay > 0
	if isDerived {
		etd, _ = p.ETD(i)
	}
	if properties.unset("etd"); !etd.IsZero() {
		properties.set("etd", etd.UTC().Round(time.Second).Format(zonelessTime))
	}
	if w.Stay > 0 {
		extensions.putText("kurs:stay", formatStay(w.Stay))
		if isDerived {
			extensions.child("stay").put("until", properties.get("etd"))
		}
	}
	if i > 0 && w.Sailing != voyage.Rhumb {
		extensions.putText("kurs:sailing", w.Sailing.String())
	}
	if i > 0 && p.SpeedIsFound(i-1) && !p.Recorded {
		extensions.ensure("kurs:speed_yields")
	}
	extensions.putText("kurs:due", utcText(timeToMeet(p, i)))
	extensions.putText("kurs:zone", zoneText(w))
	putViaSchedule(extensions.child(garminVia), p, i)
	extensions.prune("rte_properties")
}

// timeToMeet returns a waypoint's fixed arrival. A track's times follow from its speeds.
func timeToMeet(p *voyage.Plan, i int) time.Time {
	if i == 0 || p.Recorded && !p.Departure.IsZero() {
		return time.Time{}
	}
	return p.Waypoints[i].Details().ETA
}

// timeToLeave returns a waypoint's fixed departure. Where a track lies still, the ship waits for its next time.
func timeToLeave(p *voyage.Plan, i int) time.Time {
	d := p.Waypoints[i].Details()
	switch {
	case !d.ETD.IsZero() || !p.Recorded || i == 0 || i == len(p.Legs):
	case p.Legs[i].Distance == 0:
		return p.Waypoints[i+1].Details().ETA
	case i == 1 && p.Legs[0].Distance == 0:
		return d.ETA
	}
	return d.ETD
}

func zoneText(w *voyage.Waypoint) string {
	if zone := w.Details().Zone; zone != nil {
		return notation.ZoneName(time.Time{}.In(zone))
	}
	return ""
}
