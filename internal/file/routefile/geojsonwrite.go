package routefile

import (
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

func writeGeoJSON(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	out := &printer{w: w}
	out.printf(`{"type":"FeatureCollection","features":[`)
	for n, p := range plans {
		id := routeID(p, n)
		out.printf("%s\n", commaAfterFirst(n))
		startFeature(out, p.Name, p.Note, routeProperties(p, id), p.Rider)
		writeDrawnGeometry(out, p)
		for i, name := range p.PlotterNames(false) {
			point := &p.Waypoints[i]
			out.printf(",\n")
			startFeature(out, name, point.Notes(), waypointProperties(p, id, i), point.Details().Rider)
			out.printf(`{"type":"Point","coordinates":[%s]}}`, lonCommaLat(point.Position))
		}
	}
	out.printf("\n]}\n")
	return out.err
}

// startFeature writes a feature up to the value of its geometry.
func startFeature(out *printer, name, note string, own ownProperties, rider voyage.Rider) {
	if note != "" {
		own.add("note", note)
	}
	others, _ := rider.(otherProperties)
	text := tableout.AppendJSONText([]byte(`{"type":"Feature","properties":{"name":`), name)
	for _, p := range append(own, others...) {
		text = append(tableout.AppendJSONText(append(text, ','), p.key), ':')
		if p.json == "" {
			text = tableout.AppendJSONText(text, p.text)
		} else {
			text = append(text, p.json...)
		}
	}
	out.printf(`%s},"geometry":`, text)
}

func writeDrawnGeometry(out *printer, p *voyage.Plan) {
	parts := drawnLine(p)
	geometry, depth := "LineString", 1
	if len(parts) > 1 {
		geometry, depth = "MultiLineString", 2
	}
	out.printf(`{"type":%q,"coordinates":%s`, geometry, strings.Repeat("[", depth))
	for i, part := range parts {
		if i > 0 {
			out.printf("],[")
		}
		for j, at := range part {
			out.printf("%s[%s]", commaAfterFirst(j), lonCommaLat(at))
		}
	}
	out.printf("%s}}", strings.Repeat("]", depth))
}
