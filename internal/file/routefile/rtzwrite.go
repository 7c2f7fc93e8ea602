package routefile

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// rtzVersion is "1.2" or "1.0".
type rtzVersion string

func (v rtzVersion) write(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	if len(plans) != 1 {
		return fmt.Errorf("an RTZ file holds one route, and there are %d: pick one with --route", len(plans))
	}
	p := plans[0]
	out := &printer{w: w}
	out.printf(xml.Header+"<route xmlns=\"http://www.cirm.org/RTZ/%s\" version=%q>\n", strings.Replace(string(v), ".", "/", 1), v)
	out.printf("  <routeInfo routeName=\"%s\"/>\n  <waypoints>\n", escaped(p.Title()))
	for i, point := range p.Waypoints {
		name, leg := "", ""
		if point.Name != "" {
			name = ` name="` + escaped(point.Name) + `"`
		}
		if i > 0 {
			leg = `<leg geometryType="` + rtzGeometry(point.Sailing) + `"/>`
		}
		out.printf("    <waypoint id=\"%d\" revision=\"0\"%s><position %s/>%s</waypoint>\n", i+1, name, latLon(point.Position), leg)
	}
	out.printf("  </waypoints>\n")
	if err := v.writeSchedule(out, p); err != nil {
		return err
	}
	out.printf("  <extensions>\n    <extension manufacturer=\"kurs\" name=\"model\" version=\"1\" %s/>\n"+
		"  </extensions>\n</route>\n", modelAttributes(p))
	return out.err
}

func (v rtzVersion) writeSchedule(out *printer, p *voyage.Plan) error {
	row := "scheduleElement"
	if v == "1.0" {
		row = "sheduleElement"
	}
	begun := false
	for i := range p.Waypoints {
		attributes, err := v.scheduleAttributes(p, i)
		if err != nil {
			return err
		}
		if attributes == "" {
			continue
		}
		if !begun {
			out.printf("  <schedules>\n    <schedule id=\"1\">\n      <manual>\n")
		}
		begun = true
		out.printf("        <%s waypointId=\"%d\"%s/>\n", row, i+1, attributes)
	}
	if begun {
		out.printf("      </manual>\n    </schedule>\n  </schedules>\n")
	}
	return nil
}

func (v rtzVersion) scheduleAttributes(p *voyage.Plan, i int) (attributes string, err error) {
	w := &p.Waypoints[i]
	if i == 0 && !p.Departure.IsZero() {
		attributes = ` etd="` + notation.FormatUTC(p.Departure) + `"`
	}
	switch {
	case w.Stay == 0:
	case v != "1.0":
		attributes += ` stay="` + formatStay(w.Stay) + `"`
	case w.Stay >= 24*time.Hour:
		return "", fmt.Errorf("RTZ 1.0 cannot hold the stay of a day or more at %s: write RTZ 1.2", usertext.Quote(w.Label(i)))
	default:
		attributes += ` stay="` + time.Time{}.Add(w.Stay).Format(time.TimeOnly) + `"`
	}
	if w.Speed != 0 {
		attributes += ` speed="` + decimal(w.Speed) + `"`
	}
	return attributes, nil
}

func rtzGeometry(s voyage.Sailing) string {
	if s == voyage.GreatCircle {
		return "Orthodrome"
	}
	return "Loxodrome"
}
