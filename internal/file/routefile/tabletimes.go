package routefile

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file reads the times of a voyage's table. One that cannot be read costs only ETAs, so it is a warning.

var (
	etdField = &tablein.Field{Key: "etd", Type: tablein.Time, Noise: "planned", Names: "etd depart departure abfahrt abfahrtszeit", Weak: "dep leave sails"}
	etaField = &tablein.Field{Key: "eta", Type: tablein.Time, Noise: "planned", Names: "eta arrival arrive ankunft ankunftszeit", Weak: "arr"}
	dueField = &tablein.Field{Key: "due", Type: tablein.Time, Names: "due rta"}
	// A bare time is the departure in the first row, and when the ship is there in the others.
	timeField = &tablein.Field{Key: "time", Type: tablein.Time, Names: "time datetime timestamp zeit uhrzeit", Weak: "utc gmt"}

	dateField    = &tablein.Field{Key: "date", Type: tablein.Time, Names: "date datum"}
	etdDateField = &tablein.Field{Key: "departure date", Type: tablein.Time, Names: "departuredate etddate depdate abfahrtsdatum"}
	etaDateField = &tablein.Field{Key: "arrival date", Type: tablein.Time, Names: "arrivaldate etadate arrdate ankunftsdatum"}

	zoneField            = &tablein.Field{Key: "zone", Type: tablein.Word, Names: "timezone zeitzone tz", Weak: "zone", Fits: isZone}
	zoneDescriptionField = &tablein.Field{Key: "zd", Type: tablein.Word, Names: "zd zonedescription"}

	timeFields = []*tablein.Field{etdField, etaField, dueField, timeField, dateField, etdDateField, etaDateField, zoneField, zoneDescriptionField}
)

func isZone(text string) bool {
	_, err := notation.ParseZone(text)
	return err == nil && len(text) > 1 // a survey has zones A and B too
}

// zoneIn returns the name of a row's zone, or "".
func zoneIn(row *tablein.Row) string {
	description := row.Text(zoneDescriptionField)
	switch {
	case description == "":
		return row.Text(zoneField)
	case strings.ContainsAny(description, "+-"):
		return "ZD" + description
	}
	return "ZD+" + description
}

// tableTimes is what the rows of a voyage have said of times so far.
type tableTimes struct {
	zone  *time.Location // of a row that names none: the first row's
	last  time.Time
	fixes int // how many rows have a bare time; if all do, they are a track
}

func (t *voyageTable) readTimes(row *tablein.Row, v *voyage.Voyage, w *voyage.Waypoint) {
	isStart := len(v.Waypoints) == 0
	zone, ownZone := cmp.Or(t.times.zone, t.options.Zone, time.Local), (*time.Location)(nil)
	if name := zoneIn(row); name != "" {
		var err error
		if ownZone, err = notation.ParseZone(name); err != nil {
			row.Doubt(finding.Schedule, "%v; times are taken in %s", err, zone)
		}
		zone = cmp.Or(ownZone, zone)
	}
	read := func(date *tablein.Field, fields ...*tablein.Field) time.Time {
		return t.readTime(row, date, fields, zone, isStart)
	}
	eta := read(etaDateField, dueField, t.typedETA(), timeField)
	etd := read(etdDateField, etdField)
	if row.Has(timeField) && !t.table.Has(etaField) && !t.table.Has(etdField) {
		t.times.fixes++
	}
	if isStart {
		t.times.zone = zone
		if !eta.IsZero() && row.Has(t.typedETA()) { // she arrives first, and leaves after her stay
			eta = eta.Add(w.Stay)
		}
		v.Departure = cmp.Or(etd, eta)
		if v.Departure.IsZero() && t.table.HasDerived() && row.Has(etaField) {
			v.Departure, v.DepartureFound = read(etaDateField, etaField), true
		}
		if ownZone != nil && !v.Departure.IsZero() {
			v.Departure, ownZone = v.Departure.In(ownZone), nil
		}
		eta, etd = time.Time{}, time.Time{}
	}
	if !etd.IsZero() && t.table.HasDerived() {
		w.Stay = 0 // kurs has written the wait beside it
	}
	if !eta.IsZero() || !etd.IsZero() || ownZone != nil {
		w.Edit(func(d *voyage.Details) { d.ETA, d.ETD, d.Zone = eta, etd, ownZone })
	}
}

// typedETA returns the field of ETAs, unless kurs has worked them out: it writes a time to be met under due.
func (t *voyageTable) typedETA() *tablein.Field {
	if t.table.HasDerived() {
		return nil
	}
	return etaField
}

// readTime reads the first of some fields that a row has, with the day from its own column of dates or else the common one.
func (t *voyageTable) readTime(row *tablein.Row, date *tablein.Field, fields []*tablein.Field, zone *time.Location, isStart bool) time.Time {
	given := slices.DeleteFunc(slices.Concat(fields, []*tablein.Field{date}), func(f *tablein.Field) bool { return !row.Has(f) })
	isDateAlone := date == etaDateField && !slices.ContainsFunc([]*tablein.Field{etdField, etaField}, row.Has)
	if !row.Has(date) {
		if date = dateField; len(given) == 0 && isDateAlone && row.Has(date) {
			given = append(given, date)
		}
	}
	if len(given) == 0 {
		return time.Time{}
	}
	if len(given) > 1 && given[1] == timeField {
		row.Doubt(finding.Unread, "the time beside the %s is not read", given[0].Key)
	}
	clock := tablein.Clock{Date: date, After: t.times.last, Zone: zone}
	at, err := row.Time(given[0], clock)
	switch {
	case err != nil && isStart:
		row.Doubt(finding.Schedule, "the departure is left out: %v; --depart gives one", err)
	case err != nil:
		row.Doubt(finding.Schedule, "%v, and is left out", err)
	case !isStart && row.IsDay(given[0], at):
		row.Doubt(finding.Schedule, "%s is a day without a time of day, and is left out", usertext.Quote(row.Text(given[0])))
	default:
		clock.Zone = time.UTC
		if t.table.HasDerived() && isStart {
			if inUTC, _ := row.Time(given[0], clock); !inUTC.Equal(at) {
				row.Doubt(finding.Guess, "the time is taken in %s, but kurs writes UTC: if a spreadsheet has dropped the Z, add it", at.Location())
			}
		}
		t.times.last = at
		return at
	}
	return time.Time{}
}
