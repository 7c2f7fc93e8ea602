package routefile

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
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
	start *time.Location // of the departure; nil if there is none
	fixes int            // how many rows have a bare time; if all do, they are a track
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
	var eta time.Time
	read := func(date *tablein.Field, fields ...*tablein.Field) time.Time {
		return t.readTime(row, date, fields, tablein.Clock{Zone: zone, Arrival: eta}, isStart)
	}
	eta = read(etaDateField, dueField, t.typedETA(), timeField)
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
			v.Departure = v.Departure.In(ownZone)
		}
		if !v.Departure.IsZero() {
			t.times.start = v.Departure.Location()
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

// finishTimes settles what shows only when all rows are read and have their positions.
func (t *voyageTable) finishTimes(v *voyage.Voyage) {
	for i := range v.Waypoints {
		if w := &v.Waypoints[i]; t.rows[i].bareZone && w.By == nil {
			t.doubtZone(w)
		}
	}
	// In its first row kurs writes the plan's zone, which need not be the place's.
	hasZone := func(w voyage.Waypoint) bool { return w.Details().Zone != nil }
	if t.table.HasDerived() && !v.Departure.IsZero() && !slices.ContainsFunc(v.Waypoints[1:], hasZone) {
		v.Waypoints[0].Edit(func(d *voyage.Details) { d.Zone = nil })
	}
}

var bareZone = lazy.Regexp(`^[-+−] ?(\d\d?|\d:\d\d)$`)

// hasBareZone reports whether a row's zone may be an offset from UTC as well as a zone description, whose sign is the opposite.
func hasBareZone(row *tablein.Row) bool {
	return row.Has(zoneField) && !row.Has(zoneDescriptionField) && bareZone().MatchString(row.Text(zoneField))
}

// doubtZone warns if a waypoint's longitude fits its zone better with the other sign.
func (t *voyageTable) doubtZone(w *voyage.Waypoint) {
	zone := w.Details().Zone
	if zone == nil {
		return
	}
	_, seconds := time.Time{}.In(zone).Zone()
	hours := float64(seconds) / 3600
	misfit := func(hours float64) float64 { return math.Abs(math.Remainder(hours-float64(w.Lon)/15, 24)) }
	if misfit(-hours)+1 < misfit(hours) {
		t.table.Doubt(int(w.Line), finding.Guess, "the zone is taken as %s, though the longitude suggests a zone description: head the column ZD if it is one, and else UTC goes before the sign", zone)
	}
}

// Figures such as 0130 look like a clock's.
var stayAsFigures = lazy.Regexp(`^(0\d\d|\d{4})$`)

// readStay reads a row's stay. Without a unit it counts hours, but for the hours and minutes of 0130.
func (t *voyageTable) readStay(row *tablein.Row) (time.Duration, error) {
	hours, err := row.Number(stayField)
	if err != nil {
		return 0, err
	}
	text := row.Text(stayField)
	figures, _ := strconv.Atoi(text) // 0 if it is no whole number
	switch {
	case figures == 0 || float64(figures) != hours || !stayAsFigures().MatchString(text):
	case text[0] == '0' || !t.table.HasDerived():
		row.Doubt(finding.Guess, "the stay %s is taken as so many hours; if it has minutes, add (hhmm) to the header", usertext.Quote(text))
	}
	return notation.StayOf(hours)
}

// typedETA returns the field of ETAs, unless kurs has worked them out: it writes a time to be met under due.
func (t *voyageTable) typedETA() *tablein.Field {
	if t.table.HasDerived() {
		return nil
	}
	return etaField
}

// readTime reads the first of some fields that a row has, with the day from its own column of dates or else the common one.
func (t *voyageTable) readTime(row *tablein.Row, date *tablein.Field, fields []*tablein.Field, clock tablein.Clock, isStart bool) time.Time {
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
	if clock.Date, clock.After = date, t.times.last; date == etdDateField {
		clock.Arrival = time.Time{} // the departure has a day of its own
	}
	at, err := row.Time(given[0], clock)
	switch {
	case err != nil && isStart:
		row.Doubt(finding.Schedule, "the departure is left out: %v; --depart gives one", err)
	case err != nil:
		row.Doubt(finding.Schedule, "%v, and is left out", err)
	case !isStart && row.IsDay(given[0], at):
		row.Doubt(finding.Schedule, "%s is a day without a time of day, and is left out", usertext.Quote(row.Text(given[0])))
	default:
		t.doubtZoneless(row, given[0], clock, at, isStart)
		t.times.last = at
		return at
	}
	return time.Time{}
}

// doubtZoneless warns of a time without a zone that may be meant in another than the one in which it is taken.
func (t *voyageTable) doubtZoneless(row *tablein.Row, f *tablein.Field, clock tablein.Clock, taken time.Time, isStart bool) {
	readIn := func(zone *time.Location) (time.Time, error) {
		other := clock
		other.Zone = zone
		return row.Time(f, other)
	}
	isLocal := clock.Zone == time.Local && taken.Location() == time.Local
	switch start := t.times.start; {
	case isStart && t.table.HasDerived():
		if inUTC, _ := readIn(time.UTC); !inUTC.Equal(taken) {
			row.Doubt(finding.Guess, "the time is taken in %s, but kurs writes UTC: if a spreadsheet has dropped the Z, add it", taken.Location())
		}
	case !isStart && isLocal && start != nil && start != time.Local:
		if onBoard, err := readIn(start); err == nil && !onBoard.Equal(taken) {
			row.Doubt(finding.Guess, "a time without a zone is taken in this computer's, not in the departure's: write its zone, or give --zone")
		}
	}
}
