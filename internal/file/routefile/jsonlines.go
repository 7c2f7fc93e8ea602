package routefile

import (
	"cmp"
	"errors"
	"io"
	"math"
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// This file writes and reads kurs's own record of a voyage, one a line.

var (
	voyageKeys   = []string{"name", "earth", "method", "dist", "hours", "zone", "saving", "warnings", "waypoints", "legs"}
	waypointKeys = tableout.NewEncoder(fileformat.JSON, []string{"name", "lat", "lon", "eta", "stay", "run", "to_go"})
	legKeys      = tableout.NewEncoder(fileformat.JSON, []string{
		"sailing", "course", "dist", "dlat", "dlon", "speed", "hours", "variation", "magnetic", "saving", "vertex_lat", "vertex_lon",
	})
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
		for n, key := range record.Pick(nil, keys, places) {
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
	switch key {
	case "dist":
		out.printf("%s", decimal(p.Distance))
	case "saving":
		out.printf("%s", decimal(p.TotalSaving()))
	case "hours":
		text := "null"
		if elapsed, known := p.Elapsed(len(p.Legs)); known {
			text = decimal(elapsed.Hours())
		}
		out.printf("%s", text)
	case "zone":
		text := []byte("null")
		if !p.Departure.IsZero() {
			text = tableout.AppendJSONText(nil, notation.ZoneName(p.Departure))
		}
		out.printf("%s", text)
	case "warnings":
		warnings := p.Findings().Words(finding.Warning)
		list(len(warnings), func(i int) []byte { return tableout.AppendJSONText(buffer[:0], warnings[i]) })
	case "waypoints":
		list(len(p.Waypoints), func(i int) []byte {
			w := &p.Waypoints[i]
			return waypointKeys.AppendObject(buffer[:0], []record.Value{
				record.Text(w.Name), record.Number(w.Lat), record.Number(w.Lon), etaOf(p, i),
				record.NumberIf(w.Stay > 0, w.Stay.Hours()), record.Number(p.Run(i)), record.Number(p.Distance - p.Run(i)),
			})
		})
	case "legs":
		list(len(p.Legs), func(i int) []byte { return legKeys.AppendObject(buffer[:0], legRecord(p, i)) })
	default:
		out.printf("%s", tableout.AppendJSONText(nil, map[string]string{"name": p.Name, "earth": p.Model.Earth, "method": p.Model.Method, "file": p.File}[key]))
	}
}

func legRecord(p *voyage.Plan, i int) []record.Value {
	v := valuesOf(p, i)
	values := []record.Value{v.sailing, v.course, v.dist, v.dlat, v.dlon, v.speed, v.hours, v.variation, v.magnetic, v.saving}
	if arc := p.Legs[i].Arc; arc != nil && arc.Distance > 0 {
		vertex, _ := arc.Vertex()
		values = append(values, record.Number(vertex.Lat), record.Number(vertex.Lon))
	}
	return values
}

// voyageRecord is a record while it is read.
type voyageRecord struct {
	voyage.Voyage
	legs []recordedLeg
	zone string
}

type recordedLeg struct {
	sailing voyage.Sailing
	speed   notation.Knots
	dlon    float64 // NaN if it is not given
}

func (s *stream) recordMember(key string, r *voyageRecord) error {
	switch key {
	case "earth":
		return s.text(&r.Model.Earth)
	case "method":
		return s.text(&r.Model.Method)
	case "zone":
		return s.text(&r.zone)
	case "waypoints":
		return s.value(visitor{item: func() error { return s.recordWaypoint(r) }})
	case "legs":
		return s.value(visitor{item: func() error { return s.recordLeg(r) }})
	}
	return s.skip()
}

func (s *stream) recordWaypoint(r *voyageRecord) error {
	var name, lat, lon, eta, stay string
	if err := s.fields(map[string]*string{"name": &name, "lat": &lat, "lon": &lon, "eta": &eta, "stay": &stay}); err != nil {
		return err
	}
	at, err := coordinates(lat, lon)
	if err != nil {
		return finding.FaultAt(s.line(), err)
	}
	if r.Waypoints == nil {
		r.Departure = s.departure(eta, time.UTC)
	}
	w := voyage.Waypoint{Name: cleanName(name), Position: at, Line: int32(s.line())}
	if w.Stay, err = notation.ParseStay(cmp.Or(stay, "0")); err != nil {
		return finding.FaultAt(s.line(), err)
	}
	return s.add(&r.Waypoints, w)
}

func (s *stream) recordLeg(r *voyageRecord) error {
	var sailing, knots, dlon string
	if err := s.fields(map[string]*string{"sailing": &sailing, "speed": &knots, "dlon": &dlon}); err != nil {
		return err
	}
	leg := recordedLeg{dlon: math.NaN()}
	if x, err := strconv.ParseFloat(dlon, 64); err == nil {
		leg.dlon = x
	}
	var errSailing, errSpeed error
	leg.sailing, errSailing = voyage.ParseSailing(cmp.Or(sailing, "rhumb"))
	leg.speed, errSpeed = speed(knots)
	if err := cmp.Or(errSailing, errSpeed); err != nil {
		return finding.FaultAt(s.line(), err)
	}
	if r.legs = append(r.legs, leg); len(r.legs) > voyage.MaxWaypoints {
		return voyage.ErrTooMany
	}
	return nil
}

// addRecord gives a record's waypoints their legs, and adds the voyage.
func (s *stream) addRecord(name string, r *voyageRecord) error {
	if r.legs != nil && len(r.legs) != len(r.Waypoints)-1 {
		return finding.FaultAt(s.line(), errors.New("the record needs one leg fewer than waypoints"))
	}
	for i, leg := range r.legs {
		w := &r.Waypoints[i+1]
		if w.Sailing, w.Speed = leg.sailing, leg.speed; math.Abs(leg.dlon) < 360*voyage.MaxTurns {
			w.Turns = voyage.TurnsOf(r.Waypoints[i].Position, w.Position, notation.Degrees(leg.dlon))
		}
	}
	r.Name, r.Departure = name, s.shownIn(r.Departure, r.zone)
	return addRoute(&s.Voyages, r.Voyage)
}
