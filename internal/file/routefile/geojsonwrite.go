package routefile

import (
	"fmt"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

// featureStart takes a feature's role, its name, further properties and the type of its geometry.
const featureStart = `{"type":"Feature","properties":{"kurs":%q,"name":%s%s},"geometry":{"type":%q,"coordinates":`

func writeGeoJSON(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	out := &printer{w: w}
	out.printf(`{"type":"FeatureCollection","features":[`)
	for n, p := range plans {
		out.printf("%s\n", commaAfterFirst(n))
		writeLineFeature(out, p)
		for i, point := range p.Waypoints {
			sailing := ""
			if i > 0 {
				sailing = fmt.Sprintf(`,"sailing":%q`, point.Sailing)
			}
			out.printf(",\n"+featureStart+"[%s]}}", "waypoint", tableout.AppendJSONText(nil, point.Name), sailing, "Point", lonCommaLat(point.Position))
		}
	}
	out.printf("\n]}\n")
	return out.err
}

func writeLineFeature(out *printer, p *voyage.Plan) {
	parts := drawnLine(p)
	geometry, depth := "LineString", 1
	if len(parts) > 1 {
		geometry, depth = "MultiLineString", 2
	}
	model := fmt.Sprintf(`,"earth":%q,"method":%q`, p.Model.Earth, p.Model.Method)
	out.printf(featureStart+"%s", "route", tableout.AppendJSONText(nil, p.Name), model, geometry, strings.Repeat("[", depth))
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
