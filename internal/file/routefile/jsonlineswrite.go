package routefile

import (
	"io"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// This file writes kurs's own record of a voyage, one a line.

var (
	voyageKeys   = []string{"name", "earth", "method", "dist", "hours", "zone", "saving", "warnings", "waypoints", "legs", "note", "via", "made_good", "area", "at"}
	waypointKeys = []string{"name", "lat", "lon", "eta", "stay", "run", "to_go", "note", "etd", "due", "zone"}
	legKeys      = append([]string{
		"sailing", "course", "dist", "dlat", "dlon", "speed", "hours", "variation", "magnetic", "saving", "vertex_lat", "vertex_lon",
		"speed_found", "passage",
	}, helmKeys...)
	madeGoodKeys = []string{"course", "dist"}
)

func writeJSONLines(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
	keys := withFile(voyageKeys, o.Fields)
	places, err := record.Select(keys, o.Fields)
	if err != nil {
		return err
	}
	out := &printer{w: w}
	for _, p := range plans {
		out.printf("{")
		isLeftOut := func(key string) bool {
			return isUnmeasured(p, key) || key == "note" && p.Note == "" || key == "via" && !p.IsBySea()
		}
		for n, key := range slices.DeleteFunc(record.Pick(nil, keys, places), isLeftOut) {
			out.printf("%s%q:", commaAfterFirst(n), key)
			writeMember(out, p, key, o.Digits)
		}
		out.printf("}\n")
	}
	return out.err
}

func writeMember(out *printer, p *voyage.Plan, key string, digits record.Digits) {
	var buffer []byte
	list := func(n int, item func(int) []byte) {
		out.printf("[")
		for i := range n {
			buffer = item(i)
			out.printf("%s%s", commaAfterFirst(i), buffer)
		}
		out.printf("]")
	}
	quoted := func(text string) { out.printf("%s", tableout.AppendJSONText(nil, text)) }
	figure := func(x float64) { out.printf("%s", digits.Append(nil, key, x)) }
	encoder := func(keys []string) *tableout.Encoder { return tableout.NewEncoder(fileformat.JSON, keys, digits) }
	switch key {
	case "file":
		quoted(p.File)
	case "name":
		quoted(p.Name)
	case "note":
		quoted(p.Note)
	case "earth":
		quoted(p.Model.Earth)
	case "method":
		quoted(p.Model.Method)
	case "dist":
		figure(float64(p.Distance))
	case "area":
		area, _ := p.Area()
		figure(float64(area))
	case "at":
		out.printf("%s", progressJSON(p.Progress, digits))
	case "made_good":
		course, miles, hasCourse := p.MadeGood()
		values := []record.Value{record.Null, record.Number(miles)}
		if hasCourse {
			values[0] = record.Number(course)
		}
		out.printf("%s", encoder(madeGoodKeys).AppendObject(nil, values))
	case "saving":
		figure(float64(p.TotalSaving()))
	case "hours":
		if elapsed, known := p.Elapsed(len(p.Legs)); known {
			figure(elapsed.Hours())
		} else {
			out.printf("null")
		}
	case "zone":
		if !p.HasTimes() {
			out.printf("null")
		} else {
			quoted(notation.ZoneName(time.Time{}.In(p.Zone())))
		}
	case "warnings":
		warnings := p.Findings().Words(finding.Warning)
		list(len(warnings), func(i int) []byte { return tableout.AppendJSONText(buffer[:0], warnings[i]) })
	case "via":
		via := p.Via()
		list(len(via), func(i int) []byte { return tableout.AppendJSONText(buffer[:0], via[i]) })
	case "waypoints":
		waypoints := encoder(waypointKeys)
		list(len(p.Waypoints), func(i int) []byte {
			w := &p.Waypoints[i]
			return waypoints.AppendObject(buffer[:0], []record.Value{
				record.Text(w.Name), record.Number(w.Lat), record.Number(w.Lon), etaOf(p, i),
				waitOf(p, i), record.Number(p.Run(i)), record.Number(p.Distance - p.Run(i)),
				record.Optional(w.Notes()), timeOf(w.Details().ETD), dueOf(p, i), ownZoneOf(w),
			})
		})
	case "legs":
		legs := encoder(legKeys)
		list(len(p.Legs), func(i int) []byte { return legs.AppendObject(buffer[:0], legRecord(p, i)) })
	}
}

func legRecord(p *voyage.Plan, i int) []record.Value {
	v := valuesOf(p, i)
	var vertexLat, vertexLon record.Value
	if arc := p.Legs[i].Arc; arc != nil && arc.Distance > 0 {
		vertex, _ := arc.Vertex()
		vertexLat, vertexLon = record.Number(vertex.Lat), record.Number(vertex.Lon)
	}
	return appendHelm([]record.Value{
		v.sailing, v.course, v.dist, v.dlat, v.dlon, v.speed, v.hours, v.variation, v.magnetic, v.saving, vertexLat, vertexLon, v.speedFound,
		v.passage,
	}, p, i, v.helm)
}
