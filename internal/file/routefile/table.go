package routefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file reads voyages from tables.

func (f *File) readTable(table *tablein.Reader) error {
	isSailing := func(cell string) bool {
		_, err := voyage.ParseSailing(cell)
		return err == nil
	}
	if slices.ContainsFunc(table.Header, func(header string) bool { return strings.EqualFold(header, "sail") }) {
		table.Disown(tablein.Sailing, isSailing)
	}
	table.Disown(tablein.Stay, func(cell string) bool { return strings.ContainsAny(cell, "0123456789") })
	if header := table.Adopt(tablein.Sailing, isSailing); header != "" {
		f.warn(finding.Guess, "the column %s is taken for the legs' sailing", usertext.Quote(header))
	}
	table.Adopt(tablein.Name, func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) })
	for _, column := range table.Besides(tablein.Name, tablein.Lat, tablein.Lon, tablein.DLat, tablein.DLon, tablein.Course, tablein.Dist,
		tablein.Route, tablein.Sailing, tablein.Speed, tablein.Time, tablein.Zone, tablein.Stay, tablein.Choose) {
		if header := table.Header[column]; !slices.Contains(tableColumns, header) {
			f.extra("column " + usertext.Quote(header))
		}
	}
	table.Limit(input.MaxBytes, input.ErrTooLarge)
	t := voyageTable{File: f, table: table}
	t.departures = slices.ContainsFunc(table.Header, func(header string) bool { return strings.HasPrefix(strings.ToUpper(header), "ETD") })
	for row, err := range table.All() {
		if err == nil {
			err = t.take(row)
		}
		if err != nil {
			return err
		}
	}
	if len(f.Voyages) == 0 {
		return tablein.ErrNoRows
	}
	t.finish()
	f.Findings = slices.Concat(table.Findings(), f.Findings)
	return nil
}

// voyageTable gathers the rows of a table into voyages.
type voyageTable struct {
	*File
	table *tablein.Reader
	// Which rows name their leg's sailing shows whether a row has the leg that
	// arrives there, or the one that leaves.
	firstHasSailing, lastHasSailing bool
	rowsWithSailing                 int
	// The same for the course and distance.
	firstHasLeg, lastHasLeg bool

	departures bool // the times are called so, and are no ETAs or fixes

	sum   loxodrome.Miles // of the distances so far
	total error           // the fault of a row that is a total if it is the last
}

func (t *voyageTable) take(row *tablein.Row) error {
	if t.total != nil {
		return t.total
	}
	route := row.Text(tablein.Route)
	if n := len(t.Voyages); n == 0 || route != "" && !sameRoute(cleanName(route), t.Voyages[n-1].Name) {
		t.finish()
		v := voyage.Voyage{Name: cleanName(cmp.Or(route, t.table.Title)), Departure: t.time(row)}
		if err := addRoute(&t.Voyages, v); err != nil {
			return err
		}
		t.firstHasSailing, t.rowsWithSailing = row.Text(tablein.Sailing) != "", 0
		t.firstHasLeg, t.sum = hasLeg(row), 0
	}
	v := &t.Voyages[len(t.Voyages)-1]
	w, err := t.waypoint(row, v.Waypoints)
	if err = cmp.Or(row.Err, err); err == nil {
		v.Model, err = v.Model.Merge(model.Model{Earth: row.Text(tablein.Earth), Method: row.Text(tablein.Method)})
	}
	dist, _ := notation.ParseDistance(cmp.Or(row.Text(tablein.Dist), "0"), row.Decimal()) // 0 if it is none
	if errors.Is(err, notation.ErrElementCount) && dist > 0 && (w.Name == "" || len(v.Waypoints) > 2) && math.Abs(float64(dist-t.sum)) <= 0.05*float64(len(v.Waypoints)) {
		if t.total = finding.FaultAt(row.Line, err); w.Name != "" {
			t.warn(finding.Guess, "line %d, %s, has only the sum of the distances, and is taken for a row of totals", row.Line, usertext.Quote(w.Name))
		}
		return nil
	}
	if err != nil {
		return finding.FaultAt(row.Line, err)
	}
	if len(v.Waypoints) > 0 && t.departures && row.Text(tablein.Time) != "" {
		t.warn(finding.Schedule, waitsNotRead)
	}
	t.sum, t.lastHasLeg = t.sum+dist, t.firstHasLeg && hasLeg(row)
	if t.lastHasSailing = row.Text(tablein.Sailing) != ""; t.lastHasSailing {
		t.rowsWithSailing++
	}
	return t.add(&v.Waypoints, w)
}

// sameRoute reports whether two rows name one route, however its name is typed.
func sameRoute(a, b string) bool {
	return a == b || strings.EqualFold(norm.NFKC.String(a), norm.NFKC.String(b))
}

// hasLeg reports whether a row has the elements of a leg that has a length.
func hasLeg(row *tablein.Row) bool {
	p, err := row.Elements(tablein.DLat).Problem(row.Decimal())
	return err == nil && (p.Distance != 0 || p.DLat != 0 || p.DLon != 0)
}

// finish ends the last voyage.
func (t *voyageTable) finish() {
	if len(t.Voyages) == 0 {
		return
	}
	points := t.Voyages[len(t.Voyages)-1].Waypoints
	switch reckoned := slices.ContainsFunc(points, func(w voyage.Waypoint) bool { return w.By != nil }); {
	case t.firstHasLeg && reckoned:
		t.warn(finding.Unread, "line %d is the start, so its course and distance are not sailed: a row has the leg that ends at it", points[0].Line)
	case t.firstHasLeg && t.lastHasLeg:
		t.warn(finding.Guess, "the rows are read as one voyage, by their positions alone: if each is a problem, call the columns lat1 and lon1")
	}
	if t.firstHasSailing && t.shiftSailings(points) {
		return
	}
	if last := len(points) - 1; last > 1 && points[0].Speed != 0 && points[last].Speed == 0 && points[1].Speed != 0 && points[1].Speed != points[0].Speed {
		t.warn(finding.Unread, "line %d is the start, so its speed is not sailed: a row has the leg that ends at it", points[0].Line)
	}
}

// shiftSailings moves the sailings and speeds on by a row, if the table
// plainly gives each row the leg that leaves it.
func (t *voyageTable) shiftSailings(points []voyage.Waypoint) (shifted bool) {
	if t.lastHasSailing || t.rowsWithSailing != len(points)-1 {
		if points[0].Sailing == voyage.GreatCircle && len(points) > 1 && points[1].Sailing != voyage.GreatCircle {
			t.warn(finding.Unread, "line %d says great circle, but no leg arrives there: a row has the leg that ends at it", points[0].Line)
		}
		return false
	}
	t.warn(finding.Guess, "the first row has a sailing and the last has none, so each row is taken to have the leg that leaves it")
	for i := len(points) - 1; i > 0; i-- {
		points[i].Sailing, points[i].Speed = points[i-1].Sailing, points[i-1].Speed
	}
	return true
}

// time reads a departure. A spreadsheet may have saved it as days since 1900.
func (t *voyageTable) time(row *tablein.Row) time.Time {
	text := row.Text(tablein.Time)
	if clock, _, cut := strings.Cut(text, ":"); cut && len(clock) <= 2 {
		text = strings.TrimSpace(row.Text(tablein.Date) + " " + text)
	}
	if days, err := strconv.ParseFloat(text, 64); err == nil && days > 20000 && days < 100000 {
		text = time.Date(1899, 12, 30, 0, 0, int(math.Round(days*86400)), 0, time.UTC).Format(time.DateTime)
	}
	if text == "" {
		return time.Time{}
	}
	zone := row.Text(tablein.Zone)
	return t.shownIn(t.departure(text, t.zone(zone, cmp.Or(t.options.Zone, time.Local))), zone)
}

func (t *voyageTable) waypoint(row *tablein.Row, before []voyage.Waypoint) (w voyage.Waypoint, err error) {
	w.Name, w.Line = cleanName(cmp.Or(row.Text(tablein.Name), row.Text(tablein.ID))), int32(row.Line)
	if err = t.locate(row, &w, before); err != nil {
		return w, err
	}
	if text := row.Text(tablein.Sailing); text != "" {
		if w.Sailing, err = voyage.ParseSailing(text); err != nil {
			return w, err
		}
	}
	if text := row.Text(tablein.Stay); text != "" {
		if w.Stay, err = notation.ParseStay(text); err != nil {
			return w, err
		}
	}
	w.Speed, err = speed(row.Text(tablein.Speed))
	return w, err
}

// locate finds a waypoint by its position, its elements or its name, in that order.
func (t *voyageTable) locate(row *tablein.Row, w *voyage.Waypoint, before []voyage.Waypoint) (err error) {
	places := t.options.Places
	if places == nil {
		places = notation.ParsePosition
	}
	var given bool
	if w.Position, given, err = row.Place(tablein.Lat, places); given {
		if n := len(before); n > 0 && before[n-1].By == nil {
			turns := row.Turns(before[n-1].Lon, w.Lon)
			if w.Turns = int16(turns); math.Abs(turns) > voyage.MaxTurns {
				return fmt.Errorf("the leg circles the globe more than %d times", voyage.MaxTurns)
			}
		}
		return err
	}
	if row.Elements(tablein.DLat) != (notation.Elements{}) || w.Name == "" {
		t.extra("legs given by their elements")
		w.By = &voyage.Reckoning{Choose: cleanName(row.Text(tablein.Choose))}
		w.By.Problem, err = row.Leg()
		return err
	}
	if w.Position, err = places(w.Name); err != nil {
		return fmt.Errorf("the row has no position, and %w", err)
	}
	if t.table.Has(tablein.Lat) {
		t.warn(finding.Guess, "line %d has no position, so that of %s is taken: %s", row.Line, usertext.Quote(w.Name), notation.FormatPosition(w.Position))
	}
	return nil
}
