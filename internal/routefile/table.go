package routefile

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/kurs-nav/kurs/internal/notation"
	"github.com/kurs-nav/kurs/internal/record"
	"github.com/kurs-nav/kurs/internal/sheet"
	"github.com/kurs-nav/kurs/internal/voyage"
)

// This file reads and writes voyages as tables: CSV and XLSX.

// tableColumns are the columns that kurs writes. A row is a waypoint, with the leg that arrives there.
var tableColumns = []string{
	"route", "name", "lat", "lon", "sailing", "course", "dist", "dlat", "dlon", "run", "to_go", "speed", "hours",
	"time", "stay", "eta", "variation", "magnetic", "saving", "earth", "method",
}

func (f *File) readTable(table *sheet.Reader) error {
	if table.Shape() == sheet.Problems || f.options.Names {
		f.Table = table
		return nil
	}
	for _, column := range table.Besides(sheet.Name, sheet.Lat, sheet.Lon, sheet.DLat, sheet.DLon, sheet.Course, sheet.Dist,
		sheet.Route, sheet.Sailing, sheet.Speed, sheet.Time, sheet.Stay, sheet.Choose) {
		if header := table.Header[column]; !slices.Contains(tableColumns, header) {
			f.extra("the column " + notation.Quote(header))
		}
	}
	if table.Comments {
		f.extra("comments")
	}
	table.Limit(mostBytes, errTooLarge)
	t := voyageTable{File: f, table: table}
	for row, err := range table.All() {
		if err == nil {
			err = t.take(row)
		}
		if err != nil {
			return err
		}
	}
	if len(f.Voyages) == 0 {
		return sheet.ErrNoRows
	}
	t.finish()
	f.Warnings = slices.Concat(table.Warnings(), f.Warnings)
	return nil
}

// voyageTable gathers the rows of a table into voyages.
type voyageTable struct {
	*File
	table *sheet.Reader
	// Which rows name their leg's sailing shows whether a row has the leg that
	// arrives there, or the one that leaves.
	firstHasSailing, lastHasSailing bool
	rowsWithSailing                 int
}

func (t *voyageTable) take(row *sheet.Row) error {
	route := row.Text(sheet.Route)
	if n := len(t.Voyages); n == 0 || route != "" && cleanName(route) != t.Voyages[n-1].Name {
		t.finish()
		v := voyage.Voyage{Name: cleanName(cmp.Or(route, t.table.Title)), Departure: t.time(row.Text(sheet.Time))}
		if err := addRoute(&t.Voyages, v); err != nil {
			return err
		}
		t.firstHasSailing, t.rowsWithSailing = row.Text(sheet.Sailing) != "", 0
	}
	v := &t.Voyages[len(t.Voyages)-1]
	w, err := t.waypoint(row, v.Waypoints)
	if err = cmp.Or(row.Err, err); err == nil {
		err = mergeModel(&v.Model, voyage.Model{Earth: row.Text(sheet.Earth), Method: row.Text(sheet.Method)})
	}
	if err != nil {
		return faultAt(row.Line, err)
	}
	if t.lastHasSailing = row.Text(sheet.Sailing) != ""; t.lastHasSailing {
		t.rowsWithSailing++
	}
	return t.add(&v.Waypoints, w)
}

// finish moves the sailings and speeds of the last voyage on by a row, if the table
// plainly gives each row the leg that leaves it.
func (t *voyageTable) finish() {
	if len(t.Voyages) == 0 || !t.firstHasSailing {
		return
	}
	points := t.Voyages[len(t.Voyages)-1].Waypoints
	if t.lastHasSailing || t.rowsWithSailing != len(points)-1 {
		if points[0].Sailing == voyage.GreatCircle && len(points) > 1 && points[1].Sailing != voyage.GreatCircle {
			t.warn("line %d says great circle, but no leg arrives there: a row has the leg that ends at it", points[0].Line)
		}
		return
	}
	t.warn("the first row has a sailing and the last has none, so each row is taken to have the leg that leaves it")
	for i := len(points) - 1; i > 0; i-- {
		points[i].Sailing, points[i].Speed = points[i-1].Sailing, points[i-1].Speed
	}
}

// time reads a departure, which a workbook stores as days since 1900.
func (t *voyageTable) time(text string) time.Time {
	if days, err := strconv.ParseFloat(text, 64); err == nil && days > 20000 && days < 100000 {
		text = time.Date(1899, 12, 30, 0, 0, int(math.Round(days*86400)), 0, time.UTC).Format(time.DateTime)
	}
	return t.departure(text, cmp.Or(t.options.Zone, time.Local))
}

func mergeModel(have *voyage.Model, row voyage.Model) error {
	if row == *have || row == (voyage.Model{}) {
		return nil
	}
	merged := voyage.Model{Earth: cmp.Or(have.Earth, row.Earth), Method: cmp.Or(have.Method, row.Method)}
	first, errFirst := merged.Solver()
	second, errSecond := voyage.Model{Earth: cmp.Or(row.Earth, have.Earth), Method: cmp.Or(row.Method, have.Method)}.Solver()
	if err := cmp.Or(errFirst, errSecond); err != nil {
		return err
	}
	if voyage.ModelOf(first) != voyage.ModelOf(second) {
		return errors.New("the earth or the method differs from an earlier row's: a voyage has one of each")
	}
	*have = merged
	return nil
}

func (t *voyageTable) waypoint(row *sheet.Row, before []voyage.Waypoint) (w voyage.Waypoint, err error) {
	w.Name, w.Line = cleanName(cmp.Or(row.Text(sheet.Name), row.Text(sheet.ID))), int32(row.Line)
	if err = t.locate(row, &w, before); err != nil {
		return w, err
	}
	if text := row.Text(sheet.Sailing); text != "" {
		if w.Sailing, err = voyage.ParseSailing(text); err != nil {
			return w, err
		}
	}
	if text := row.Text(sheet.Stay); text != "" {
		hours, ok := notation.Plain(text, cmp.Or(row.Decimal(), '.'))
		if !ok || hours < 0 || hours > 1e5 {
			return w, fmt.Errorf("stay %s is not a number of hours", notation.Quote(text))
		}
		w.Stay = time.Duration(hours * float64(time.Hour)).Round(time.Second)
	}
	w.Speed, err = speed(row.Text(sheet.Speed))
	return w, err
}

// locate finds a waypoint by its position, its elements or its name, in that order.
func (t *voyageTable) locate(row *sheet.Row, w *voyage.Waypoint, before []voyage.Waypoint) (err error) {
	places := t.options.Places
	if places == nil {
		places = notation.ParsePosition
	}
	var given bool
	if w.Position, given, err = row.Place(sheet.Lat, places); given {
		if n := len(before); n > 0 && before[n-1].By == nil {
			turns := row.Turns(before[n-1].Lon, w.Lon)
			if w.Turns = int16(turns); math.Abs(turns) > voyage.MostTurns {
				return fmt.Errorf("the leg circles the globe more than %d times", voyage.MostTurns)
			}
		}
		return err
	}
	if elements := row.Elements(sheet.DLat); elements != (notation.Elements{}) || w.Name == "" {
		w.By = &voyage.Reckoning{Choose: cleanName(row.Text(sheet.Choose))}
		w.By.Problem, err = elements.Problem(row.Decimal())
		return err
	}
	if w.Position, err = places(w.Name); err != nil {
		return fmt.Errorf("the row has no position, and %w", err)
	}
	if t.table.Has(sheet.Lat) {
		t.warn("line %d has no position, so that of %s is taken: %s", row.Line, notation.Quote(w.Name), notation.FormatPosition(w.Position))
	}
	return nil
}

func writeTable(format record.Format) func(io.Writer, []*voyage.Plan, WriteOptions) error {
	return func(w io.Writer, plans []*voyage.Plan, o WriteOptions) error {
		places, err := record.Select(tableColumns, o.Fields)
		if err != nil {
			return err
		}
		out := record.NewWriter(w, format, record.Pick(nil, tableColumns, places))
		var picked []record.Value
		for n, p := range plans {
			route := p.Name
			if len(plans) > 1 && (route == "" || n > 0 && route == plans[n-1].Name) { // a new name starts a new route
				route = fmt.Sprintf("%s (%d)", p.Title(), n+1)
			}
			for i := range p.Waypoints {
				picked = record.Pick(picked[:0], tableRow(p, i, route), places)
				if err := out.Write(picked...); err != nil {
					return errors.Join(err, out.Close())
				}
			}
		}
		return out.Close()
	}
}

func tableRow(p *voyage.Plan, i int, route string) []record.Value {
	w := &p.Waypoints[i]
	var leg legValues
	var departure record.Value
	if i > 0 {
		leg = valuesOf(p, i-1)
	} else {
		departure = etaOf(p, 0)
	}
	return []record.Value{
		record.Optional(route), record.Text(w.Name), record.Number(w.Lat), record.Number(w.Lon),
		leg.sailing, leg.course, leg.dist, leg.dlat, leg.dlon, record.Number(p.Run(i)), record.Number(p.Distance - p.Run(i)),
		leg.speed, leg.hours, departure, record.NumberIf(w.Stay > 0, w.Stay.Hours()), etaOf(p, i),
		leg.variation, leg.magnetic, leg.saving, record.Text(p.Model.Earth), record.Text(p.Model.Method),
	}
}

// legValues are a leg's cells, alike in tables and in JSON.
type legValues struct {
	sailing, course, dist, dlat, dlon, speed, hours, variation, magnetic, saving record.Value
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
		saving: record.NumberIf(leg.Arc == nil, p.Saving(i)),
	}
	if leg.HasCourse() {
		v.course = record.Number(leg.Course)
	}
	return v
}

func etaOf(p *voyage.Plan, waypoint int) record.Value {
	if eta, known := p.ETA(waypoint); known {
		return record.Text(notation.FormatUTC(eta))
	}
	return record.Value{}
}
