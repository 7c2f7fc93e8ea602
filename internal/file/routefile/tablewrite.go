package routefile

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// tableColumns are the columns that kurs writes. A row is a waypoint, with the leg that arrives there.
var tableColumns = append([]string{
	"route", "name", "lat", "lon", "sailing", "course", "dist", "dlat", "dlon", "run", "to_go", "speed", "hours",
	"time", "zone", "stay", "eta", "variation", "magnetic", "saving", "earth", "method",
	"note", "etd", "due", "speed_found", "route_note", "passage", "via",
}, helmKeys...)

// withFile adds the key "file" to a record's keys if fields are picked, as it is written only on request.
func withFile(keys, fields []string) []string {
	if fields == nil {
		return keys
	}
	return append(slices.Clip(keys), "file")
}

func writeTable(format fileformat.Format) func(io.Writer, []*voyage.Plan, WriteOptions) error {
	return func(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
		carried := carriedNames(plans)
		columns := withFile(slices.Concat(tableColumns, carried), o.Fields)
		places, err := record.Select(columns, o.Fields)
		if err != nil {
			return err
		}
		out := tableout.NewWriter(w, format, record.Pick(nil, columns, places), o.Digits)
		for n, p := range plans {
			route := p.Name
			// When the table is read back, only a change of name parts one route from the next.
			repeatsName := n > 0 && sameRoute(route, plans[n-1].Name)
			if len(plans) > 1 && (route == "" || repeatsName) {
				route = fmt.Sprintf("%s (%d)", p.Title(), n+1)
			}
			err := tableout.WriteEach(out, len(p.Waypoints), func(row []record.Value, i int) []record.Value {
				row = appendCarried(appendRow(row, p, i, route), &p.Waypoints[i], carried)
				if o.Fields == nil {
					return row
				}
				return record.Pick(nil, append(row, record.Optional(p.File)), places)
			})
			if err != nil {
				return errors.Join(err, out.Close())
			}
		}
		return out.Close()
	}
}

func appendRow(row []record.Value, p *voyage.Plan, i int, route string) []record.Value {
	w := &p.Waypoints[i]
	var leg legValues
	var departure, routeNote, via record.Value
	zone := ownZoneOf(w)
	if i > 0 {
		leg = valuesOf(p, i-1)
	} else {
		routeNote, via = record.Optional(p.Note), viaOf(p)
		if !p.DepartureFound {
			departure = etaOf(p, 0)
		}
		if p.HasTimes() && w.Details().Zone == nil {
			zone = record.Text(notation.ZoneName(time.Time{}.In(p.Zone())))
		}
	}
	row = append(row,
		record.Optional(route), record.Text(w.Name), record.Number(w.Lat), record.Number(w.Lon),
		leg.sailing, leg.course, leg.dist, leg.dlat, leg.dlon, record.Number(p.Run(i)), record.Number(p.Distance-p.Run(i)),
		leg.speed, leg.hours, departure, zone, waitOf(p, i), etaOf(p, i),
		leg.variation, leg.magnetic, leg.saving, record.Text(p.Model.Earth), record.Text(p.Model.Method),
		record.Optional(w.Notes()), timeOf(w.Details().ETD), dueOf(p, i), leg.speedFound, routeNote, leg.passage, via,
	)
	if i == 0 {
		return append(row, make([]record.Value, len(helmKeys))...)
	}
	return appendHelm(row, p, i-1, leg.helm)
}

// legValues are a leg's cells, alike in tables and in JSON.
type legValues struct {
	sailing, course, dist, dlat, dlon, speed, hours, variation, magnetic, saving, speedFound, passage record.Value

	helm voyage.Helm
}

func valuesOf(p *voyage.Plan, i int) legValues {
	leg := &p.Legs[i]
	spent, timed := p.Time(i)
	compass, steers := p.Compass(i)
	v := legValues{
		sailing: record.Text(p.Waypoints[i+1].Sailing.String()), course: record.Null, dist: record.Number(leg.Distance),
		dlat: record.Number(leg.DLat), dlon: record.Number(leg.DLon),
		speed: record.NumberIf(timed, p.Speed(i)), hours: record.NumberIf(timed, spent.Hours()),
		variation: record.NumberIf(steers, compass.Variation), magnetic: record.NumberIf(steers, compass.Course),
		saving: record.NumberIf(leg.Arc == nil, p.Saving(i)), passage: record.Optional(p.Waypoints[i+1].Details().Passage),
		helm: p.HelmBy(i, compass, steers),
	}
	if p.SpeedIsFound(i) && !p.Recorded {
		v.speedFound = record.Bool(true)
	}
	if leg.HasCourse() {
		v.course = record.Number(leg.Course)
	}
	return v
}

func viaOf(p *voyage.Plan) record.Value {
	if !p.IsBySea() {
		return record.Value{}
	}
	return record.List(p.Via())
}

func ownZoneOf(w *voyage.Waypoint) record.Value {
	if zone := w.Details().Zone; zone != nil {
		return record.Text(notation.ZoneName(time.Time{}.In(zone)))
	}
	return record.Value{}
}

func timeOf(t time.Time) record.Value {
	if t.IsZero() {
		return record.Value{}
	}
	return record.Time(t)
}

func waitOf(p *voyage.Plan, waypoint int) record.Value {
	return record.NumberIf(p.Wait(waypoint) > 0, p.Wait(waypoint).Hours())
}

// dueOf returns a time to be met. A track's times follow from its speeds, except where the ship lies still.
func dueOf(p *voyage.Plan, waypoint int) record.Value {
	if waypoint == 0 || p.Recorded && p.Legs[waypoint-1].Distance > 0 {
		return record.Value{}
	}
	return timeOf(p.Waypoints[waypoint].Details().ETA)
}

func etaOf(p *voyage.Plan, waypoint int) record.Value {
	if eta, known := p.ETA(waypoint); known {
		return record.Time(eta)
	}
	return record.Value{}
}
