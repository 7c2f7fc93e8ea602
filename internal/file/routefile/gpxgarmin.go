package routefile

import (
	"cmp"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// This file reads and writes the times of Garmin's trip extension.

const (
	garminVia       = "ViaPoint"
	garminDeparture = "DepartureTime"
	garminStay      = "StopDuration"
	garminArrival   = "ArrivalTime"
)

// viaSchedule gives a waypoint those of Garmin's times that it does not have from another extension.
func (g *gpxReader) viaSchedule(via *node, w *voyage.Waypoint, d *voyage.Details) {
	stay, err := parseStay(via.child(garminStay).value())
	if err != nil {
		g.warn(finding.Schedule, "%v, and is left out", err)
	}
	w.Stay = cmp.Or(w.Stay, stay)
	d.ETA = cmp.Or(d.ETA, g.time(via.child(garminArrival).value()))
	d.ETD = cmp.Or(d.ETD, g.time(via.child(garminDeparture).value()))
}

// putViaSchedule brings up to date the times that a via point has. It may be nil.
func putViaSchedule(via *node, p *voyage.Plan, i int) {
	update := func(name string, at time.Time) {
		if kid := via.child(name); kid != nil {
			if old, err := parseXMLTime(kid.value()); err != nil || !old.Equal(at) {
				via.putText(name, utcText(at))
			}
		}
	}
	arrival, departure := timeToMeet(p, i), timeToLeave(p, i)
	if i == 0 {
		departure = p.Departure
		if old, err := parseXMLTime(via.child(garminArrival).value()); err == nil && !old.After(departure) {
			arrival = old // she lies there until she leaves
		}
	}
	update(garminArrival, arrival)
	update(garminDeparture, departure)
	if kid := via.child(garminStay); kid != nil {
		if old, err := parseStay(kid.value()); err != nil || old != p.Waypoints[i].Stay {
			kid.text = formatStay(p.Waypoints[i].Stay)
		}
	}
}
