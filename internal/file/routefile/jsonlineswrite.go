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
	waypointKeys = tableout.NewEncoder(fileformat.JSON, []string{"name", "lat", "lon", "eta", "stay", "run", "to_go", "note", "etd", "due", "zone"})
	legKeys      = tableout.NewEncoder(fileformat.JSON, append([]string{
		"sailing", "course", "dist", "dlat", "dlon", "speed", "hours", "variation", "magnetic", "saving", "vertex_lat", "vertex_lon",
		"speed_found", "passage",
	}, helmKeys...))
	madeGoodKeys = tableout.NewEncoder(fileformat.JSON, []string{"course", "dist"})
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
			writeMember(out, p, key)
		}
		out.printf("}\n")
	}
	return out.err
}

func writeMember(out *printer, p *voyage.Plan, key string) {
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
		out.printf("%s", decimal(p.Distance))
	case "area":
		area, _ := p.Area()
		out.printf("%s", decimal(area))
	case "at":
		out.printf("%s", progressJSON(p.Progress))
	case "made_good":
		course, miles, hasCourse := p.MadeGood()
		values := []record.Value{record.Null, record.Number(miles)}
		if hasCourse {
			values[0] = record.Number(course)
		}
		out.printf("%s", madeGoodKeys.AppendObject(nil, values))
	case "saving":
		out.printf("%s", decimal(p.TotalSaving()))
	case "hours":
		text := "null"
		if elapsed, known := p.Elapsed(len(p.Legs)); known {
			text = decimal(elapsed.Hours())
		}
		out.printf("%s", text)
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
		list(len(p.Waypoints), func(i int) []byte {
			w := &p.Waypoints[i]
			return waypointKeys.AppendObject(buffer[:0], []record.Value{
				record.Text(w.Name), record.Number(w.Lat), record.Number(w.Lon), etaOf(p, i),
				waitOf(p, i), record.Number(p.Run(i)), record.Number(p.Distance - p.Run(i)),
				record.Optional(w.Notes()), timeOf(w.Details().ETD), dueOf(p, i), ownZoneOf(w),
			})
		})
	case "legs":
		list(len(p.Legs), func(i int) []byte { return legKeys.AppendObject(buffer[:0], legRecord(p, i)) })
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
