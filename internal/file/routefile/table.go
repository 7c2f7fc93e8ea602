package routefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads voyages from tables.

// The fields that only a voyage has.
var (
	portField    = &tablein.Field{Key: "port", Type: tablein.Position, Names: "port hafen harbour harbor portofcall"}
	routeField   = &tablein.Field{Key: "route", Type: tablein.Text, Names: "route routename voyage"}
	sailingField = &tablein.Field{
		Key: "sailing", Type: tablein.Word, Fits: isSailing, ByContent: true, Noise: "rl gc",
		Names: voyage.SailingNames, Weak: "sail geometry geometrytype",
	}
	greatCircleField = &tablein.Field{Key: "gc", Type: tablein.Word, Weak: "gc greatcircle grosskreis orthodrome", Fits: isYesOrNo}
	speedField       = &tablein.Field{
		Key: "speed", Type: tablein.Speed, Noise: "ship ships s boat vessel transit service cruise cruising avg average over ground uber grund",
		Names: "speed sog spd fahrt geschwindigkeit fug vitesse velocidad velocity", Weak: "knots kn kt kts knoten kmh kph mph",
	}
	stayField = &tablein.Field{
		Key: "stay", Type: tablein.Duration, Noise: "time duration at port planned",
		Names: "stay aufenthalt timeonstation onstation stationtime timeinport porttime stopover layover liegezeit", Weak: "wait waiting stop dwell pause",
	}
	noteField = &tablein.Field{
		Key: "note", Type: tablein.Text, Noise: "waypoint wp leg",
		Names: "note notes remark remarks comment comments cmt bemerkung bemerkungen notiz notizen anmerkung hinweis kommentar remarques observaciones",
	}
	// A description is the name where there is no other, and else a note.
	descriptionField = &tablein.Field{Key: "description", Type: tablein.Text, Names: "description desc beschreibung"}
	routeNoteField   = &tablein.Field{Key: "route_note", Type: tablein.Text, Names: "routenote routenotes voyagenote routedescription"}
	speedFoundField  = &tablein.Field{Key: "speed_found", Type: tablein.Word, Names: "speedfound"}
	runField         = derived("run")
	// These two are read only from a table that kurs has written.
	passageField = &tablein.Field{Key: "passage", Type: tablein.Text, Names: "passage", Beside: []string{"route_note", "via"}}
	viaField     = &tablein.Field{Key: "via", Type: tablein.Word, Names: "via", Beside: []string{"route_note", "passage"}, Derived: true}
)

// VoyageShape is the shape of a table with a waypoint in each row.
var VoyageShape = &tablein.Shape{
	Name: "a voyage", Place: columns.Here, Lacking: columns.ErrNoPositions, Qualifies: columns.IsCountry,
	Joins: "the rows below go on with the same voyage unless a column route parts them",
	Fields: slices.Concat([]*tablein.Field{
		columns.Here.Lat, columns.Here.Lon, columns.Here.Both, columns.DLat, columns.DLon, columns.Course, columns.Dist,
		portField, routeField, sailingField, greatCircleField, speedField, stayField, noteField, descriptionField, routeNoteField, speedFoundField,
		columns.Earth, columns.Method, columns.Choose, columns.ID, columns.Name, passageField, viaField,
	}, timeFields, helmFields, []*tablein.Field{runField, derived("to_go"), hoursField, derived("magnetic"), derived("saving")}),
	Needs: [][]*tablein.Field{{columns.Here.Lat, columns.Here.Lon}, {columns.Here.Both}, {portField}, {columns.Name}, {descriptionField}},
}

// derived returns the field for a column that kurs writes and works out anew, in a table that has them all.
func derived(key string) *tablein.Field {
	return &tablein.Field{Key: key, Type: tablein.Word, Names: strings.ReplaceAll(key, "_", ""), Derived: true}
}

func isSailing(text string) bool {
	_, err := voyage.ParseSailing(text)
	return err == nil
}

// sailingUnderGC reads a cell under a header that asks whether the leg is a great circle.
func sailingUnderGC(text string) (voyage.Sailing, error) {
	switch strings.ToLower(text) {
	case "yes", "y", "ja", "j", "x", "true", "wahr", "1", "✓":
		return voyage.GreatCircle, nil
	case "no", "n", "nein", "false", "falsch", "0":
		return voyage.Rhumb, nil
	}
	return voyage.ParseSailing(text)
}

func isYesOrNo(text string) bool {
	_, err := sailingUnderGC(text)
	return err == nil && text != "0" // a column of lengths may begin with 0
}

// voyageTable gathers the rows of a table into voyages.
type voyageTable struct {
	*File
	table   *tablein.Reader
	carried *carriedColumns
	written []writtenColumn
	edits   *editCheck // nil unless kurs wrote the last voyage
	country int        // the column, or -1
	rows    []rowFacts // one for each waypoint of the last voyage
	miles   float64    // the sum of their distances
	times   tableTimes
	sumLine int // of a row that has only that sum, and so must be the last
}

// rowFacts is what a waypoint's row has that counts only once it is known which way the legs run.
type rowFacts struct {
	stated             columns.Stated
	placed, hasSailing bool
	logged             bool   // it has a compass course or hours
	zeroSpeed          bool   // 0 is typed for it
	bareZone           bool   // its zone is only a sign and hours
	lookedUp, country  string // the name that gives its position, and where that is sought
	noLeg              error  // why its elements give no leg
}

func (f *File) readTable(table *tablein.Reader) error {
	table.Limit(input.MaxBytes, input.ErrTooLarge)
	t := voyageTable{
		File: f, table: table, carried: carriedColumnsOf(table.Reading), written: writtenColumnsOf(table.Reading),
		country: columns.Unused(table.Reading, columns.IsCountry),
	}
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
	err := t.finish()
	f.Findings = append(f.Findings, table.Findings()...)
	f.Extras = append(table.Extras(), f.Extras...)
	return err
}

func (t *voyageTable) take(row *tablein.Row) error {
	if row.Err != nil {
		return finding.FaultAt(row.Line, row.Err)
	}
	if row.IsMerged(columns.Here.Lat) && row.IsMerged(columns.Here.Lon) || row.IsMerged(columns.Here.Both) {
		row.LeaveOut("merged with the waypoint above")
		return nil
	}
	if t.isSum(row) {
		row.LeaveOut("the sum of the distances")
		t.sumLine = row.Line
		return nil
	}
	if err := t.beginRoute(row); err != nil {
		return err
	}
	if t.sumLine != 0 {
		return finding.FaultAt(t.sumLine, notation.CountError([]notation.Element{notation.Dist}))
	}
	v := &t.Voyages[len(t.Voyages)-1]
	w := voyage.Waypoint{Line: int32(row.Line)}
	t.readTexts(row, v, &w)
	t.carried.carry(row, &w)
	w.SetPassage(cleanName(row.Text(passageField)))
	facts := rowFacts{stated: columns.StatedIn(row), hasSailing: row.Has(sailingField) || row.Has(greatCircleField)}
	var errModel error
	v.Model, errModel = v.Model.Merge(columns.Model(row))
	if err := cmp.Or(t.locate(row, &w, &facts), t.readLeg(row, &w), errModel); err != nil {
		return finding.FaultAt(row.Line, err)
	}
	if err := t.readConditions(row, &w, facts.placed); err != nil {
		return finding.FaultAt(row.Line, err)
	}
	t.readTimes(row, v, &w)
	facts.zeroSpeed = w.Speed == 0 && row.Has(speedField) && !t.hasFoundSpeed(row) && (w.By == nil || !w.By.Stopped)
	facts.bareZone = hasBareZone(row)
	if facts.stated.Has(notation.Dist) {
		t.miles += float64(facts.stated[notation.Dist])
	}
	t.checkEdits(row, v, w, facts)
	t.rows = append(t.rows, facts)
	return t.add(&v.Waypoints, w)
}

// readTexts reads a row's name and its notes.
func (t *voyageTable) readTexts(row *tablein.Row, v *voyage.Voyage, w *voyage.Waypoint) {
	name, description := cmp.Or(row.Text(portField), row.Text(columns.Name)), row.Lines(descriptionField)
	switch {
	case t.table.HasPlace(columns.Here) && row.Has(columns.Name):
		name = row.Text(columns.Name)
	case !t.table.Has(columns.Name) && !t.table.Has(portField):
		name, description = description, ""
	}
	w.Name = cleanName(cmp.Or(name, row.Text(columns.ID)))
	if note := strings.Trim(description+"\n"+row.Lines(noteField), "\n"); note != "" {
		w.Edit(func(d *voyage.Details) { d.Note = strings.Clone(note) })
	}
	if note := row.Lines(routeNoteField); !strings.Contains(v.Note, note) {
		v.Note = strings.Clone(strings.TrimPrefix(v.Note+"\n"+note, "\n"))
	}
}

// isSum reports whether a row has no position and no course, and the distance of all rows before it.
func (t *voyageTable) isSum(row *tablein.Row) bool {
	if len(t.rows) < 2 || !row.Has(columns.Dist) || slices.ContainsFunc([]*tablein.Field{
		columns.Here.Lat, columns.Here.Lon, columns.Here.Both, columns.Course, columns.DLat, columns.DLon, compassField,
	}, row.Has) {
		return false
	}
	if _, err := t.places()(cmp.Or(row.Text(portField), row.Text(columns.Name))); err == nil {
		return false
	}
	miles, err := row.Number(columns.Dist)
	return err == nil && miles > 0 && math.Abs(miles-t.miles) <= 0.05*float64(len(t.rows))
}

// beginRoute starts a voyage at the first row, and at each that names another route.
func (t *voyageTable) beginRoute(row *tablein.Row) error {
	route := cleanName(row.Text(routeField))
	if n := len(t.Voyages); n > 0 {
		if route == "" || sameRoute(route, t.Voyages[n-1].Name) {
			return nil
		}
		if err := t.finish(); err != nil {
			return err
		}
	}
	*t = voyageTable{File: t.File, table: t.table, carried: t.carried, written: t.written, country: t.country, rows: t.rows[:0]}
	return addRoute(&t.Voyages, voyage.Voyage{Name: cmp.Or(route, cleanName(t.table.Title))})
}

// sameRoute reports whether two rows name one route, however its name is typed.
func sameRoute(a, b string) bool {
	return a == b || strings.EqualFold(norm.NFKC.String(a), norm.NFKC.String(b))
}

func (t *voyageTable) places() tablein.Places {
	if t.options.Places == nil {
		return notation.ParsePosition
	}
	return t.options.Places
}

// locate reads a row's position, and its elements in case they are needed.
func (t *voyageTable) locate(row *tablein.Row, w *voyage.Waypoint, facts *rowFacts) (err error) {
	if w.Position, facts.placed, err = row.Place(columns.Here, t.placesIn(row, facts)); err != nil {
		return err
	}
	if !facts.placed {
		facts.country = strings.Clone(columns.CountryIn(row, t.country, w.Name))
	}
	before := t.Voyages[len(t.Voyages)-1].Waypoints
	if n := len(before); facts.placed && n > 0 && t.rows[n-1].placed {
		turns := columns.Turns(row, before[n-1].Lon, w.Lon)
		if math.Abs(turns) > voyage.MaxTurns {
			return fmt.Errorf("the leg circles the globe more than %d times", voyage.MaxTurns)
		}
		w.Turns = int16(turns)
	}
	if facts.placed && row.Has(columns.Choose) && t.options.Legs != Leaving {
		row.Doubt(finding.Unread, "the row has a position, so there is nothing to choose")
	}
	if facts.placed && len(before) > 0 && t.options.Legs != Leaving {
		t.doubtUnlogged(row)
		return nil
	}
	facts.logged = !facts.placed && isLogged(row) || logsLeavingLeg(row)
	if !facts.logged {
		t.doubtUnlogged(row)
	}
	if facts.logged || slices.ContainsFunc(columns.Elements[:], row.Has) {
		var by *voyage.Reckoning
		if by, facts.noLeg = t.reckoningIn(row); facts.noLeg == nil {
			w.By = by
		}
	}
	return nil
}

// readLeg reads a row's sailing, speed and stay. A speed of 0 stands for none.
func (t *voyageTable) readLeg(row *tablein.Row, w *voyage.Waypoint) (err error) {
	switch {
	case row.Has(sailingField):
		w.Sailing, err = voyage.ParseSailing(row.Text(sailingField))
	case row.Has(greatCircleField):
		w.Sailing, err = sailingUnderGC(row.Text(greatCircleField))
	}
	if err == nil && row.Has(speedField) && !t.hasFoundSpeed(row) {
		var knots float64
		knots, err = row.Number(speedField)
		w.Speed = notation.Knots(knots)
	}
	if err != nil || !row.Has(stayField) {
		return err
	}
	if row.IsMerged(stayField) {
		t.table.Doubt(row.Line, finding.Guess, "the stay is merged with the one above, and counts only there")
		return nil
	}
	w.Stay, err = t.readStay(row)
	return err
}

// finish ends the last voyage: each waypoint gets its leg, and then its position by its elements or by its name.
func (t *voyageTable) finish() error {
	v := &t.Voyages[len(t.Voyages)-1]
	if t.edits != nil {
		t.edits.finish()
	}
	t.mergeLegRows(v)
	v.Recorded = t.times.fixes == len(v.Waypoints)
	t.settleLegs(v)
	for i := range v.Waypoints {
		w, facts := &v.Waypoints[i], &t.rows[i]
		if facts.placed {
			w.By = nil
		} else if w.By != nil {
			t.extra("legs given by their elements")
		} else if err := t.lookUp(w, facts); err != nil {
			return finding.FaultAt(int(w.Line), err)
		}
	}
	t.doubtNamesakes(v)
	t.doubtStaleNames(v)
	t.finishTimes(v)
	t.doubtZeroSpeeds(v, func(i int) bool { return t.rows[i].zeroSpeed })
	return nil
}

func (t *voyageTable) lookUp(w *voyage.Waypoint, facts *rowFacts) (err error) {
	noLeg := facts.noLeg
	facts.lookedUp = w.Name
	w.Position, err = columns.Find(t.places(), w.Name, facts.country)
	switch {
	case noLeg != nil && (err != nil || !errors.Is(noLeg, notation.ErrElementCount) || t.table.Has(columns.Here.Lat)):
		return noLeg
	case w.Name == "":
		return errors.New("the row has no position, no elements of a leg and no name")
	case err != nil:
		return fmt.Errorf("the row has no position, and %w", err)
	case t.table.Has(columns.Here.Lat):
		t.warn(finding.Guess, "line %d has no position, so that of %s is taken: %s", w.Line, usertext.Quote(w.Name), notation.FormatPosition(w.Position))
	}
	return nil
}
