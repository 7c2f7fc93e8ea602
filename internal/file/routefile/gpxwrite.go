package routefile

import (
	"encoding/xml"
	"io"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// writeGPX writes GPX 1.1. Speeds and the departure go into OpenCPN's extensions,
// and what no other program has a place for into kurs's own.
func writeGPX(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	out := &printer{w: w}
	out.printf(xml.Header+`<gpx version="1.1" creator="kurs" xmlns="http://www.topografix.com/GPX/1/1"`+
		"\n     xmlns:opencpn=\"http://www.opencpn.org\" xmlns:kurs=%q>\n", namespace)
	for _, p := range plans {
		out.printf("  <rte>\n")
		if p.Name != "" {
			out.printf("    <name>%s</name>\n", escaped(p.Name))
		}
		out.printf("    <extensions>\n      <kurs:model %s/>\n", modelAttributes(p))
		if p.Speed(0) != 0 {
			out.printf("      <opencpn:planned_speed>%s</opencpn:planned_speed>\n", decimal(p.Speed(0)))
		}
		if !p.Departure.IsZero() {
			out.printf("      <opencpn:planned_departure>%s</opencpn:planned_departure>\n", notation.FormatUTC(p.Departure))
		}
		out.printf("    </extensions>\n")
		for i := range p.Waypoints {
			out.printf("    <rtept %s>%s</rtept>\n", latLon(p.Waypoints[i].Position), gpxPointContent(p, i))
		}
		out.printf("  </rte>\n")
	}
	out.printf("</gpx>\n")
	return out.err
}

func gpxPointContent(p *voyage.Plan, i int) string {
	w := &p.Waypoints[i]
	var content, extensions string
	if w.Name != "" {
		content = "<name>" + escaped(w.Name) + "</name>"
	}
	if i > 0 && w.Speed != p.Speed(0) {
		extensions += `<opencpn:rte_properties planned_speed="` + decimal(w.Speed) + `"/>`
	}
	if i > 0 && w.Sailing != voyage.Rhumb {
		extensions += "<kurs:sailing>" + w.Sailing.String() + "</kurs:sailing>"
	}
	if w.Stay > 0 {
		extensions += "<kurs:stay>" + formatStay(w.Stay) + "</kurs:stay>"
	}
	if extensions != "" {
		content += "<extensions>" + extensions + "</extensions>"
	}
	return content
}
