package tablein

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

var clockPattern = lazy.Regexp(`^(\d\d?[:.]\d\d(:\d\d)?|\d{3,4}|\d\d? ?(?i:[ap]m))(\.\d+)?(\s*[\pL+].*|\s+-.*)?$`)

// Clock says how a row's time is completed.
type Clock struct {
	Date  *Field         // has the day of a bare time of day
	After time.Time      // without a day, it is the next such time from this one on; zero refuses it
	Zone  *time.Location // of a time that names none, nor has one in its header or its format
	// Arrival, if set, is a time of the same row and date. An earlier time of day is that of the next day.
	Arrival time.Time
}

// Time reads a time.
func (r *Row) Time(f *Field, c Clock) (time.Time, error) {
	text, zone := r.timeText(f, c.Zone)
	isClock := f != c.Date && clockPattern().MatchString(text)
	if isClock && len(text) == 3 { // a spreadsheet has dropped the zero of 0830
		text = "0" + text
	}
	switch {
	case isClock && r.Has(c.Date):
		day, _ := r.timeText(c.Date, zone)
		clock := text
		text = strings.TrimSuffix(strings.TrimSuffix(day, " 00:00:00"), " 00:00") + " " + clock
		if t, err := notation.ParseTime(text, zone); err == nil && t.Before(c.Arrival) {
			r.Doubt(finding.Guess, "the departure %s is before the arrival, and is taken to be on the next day", usertext.Quote(clock))
			text = t.AddDate(0, 0, 1).Format(time.DateOnly) + " " + clock
		}
	case isClock && !c.After.IsZero():
		r.Doubt(finding.Guess, "the time %s has no day, and is taken as the next such after the time above", usertext.Quote(text))
		day := c.After.In(zone)
		if t, err := notation.ParseTime(day.Format(time.DateOnly)+" "+text, zone); err == nil && t.Before(c.After) {
			day = day.AddDate(0, 0, 1)
		}
		text = day.Format(time.DateOnly) + " " + text
	}
	t, err := notation.ParseTime(text, zone)
	if doubt, doubtful := notation.DoubtOfTime(t); err == nil && doubtful {
		r.reading.note("summer", finding.Warn(finding.Guess, doubt).At(r.Line))
	}
	return t, err
}

// IsDay reports whether a time that was read from a field is only a day, with no time of day.
func (r *Row) IsDay(f *Field, t time.Time) bool {
	text := r.Text(f)
	return t.Hour() == 0 && t.Minute() == 0 && !strings.Contains(text, ":") && !strings.Contains(text, "0000") && !strings.Contains(text, "2400")
}

// timeText returns what a clock shows in a cell, and the zone of that clock.
func (r *Row) timeText(f *Field, zone *time.Location) (string, *time.Location) {
	b := r.reading.binding(f)
	cell := r.cell(b.column.index)
	zone = cmp.Or(b.zone, zone)
	if shown, err := notation.ParseZone(cell.Unit); err == nil && shown != time.Local {
		zone = shown
	} else if err != nil && cell.Unit != "" {
		r.reading.Doubt(r.Line, finding.Guess, "the time's format shows %s, which is no zone that kurs knows", usertext.Quote(cell.Unit))
	}
	if days, err := strconv.ParseFloat(strings.Replace(cell.Text, ",", ".", 1), 64); err == nil && days > 20000 && days < 100000 {
		const unixDay = 25569 // as a spreadsheet counts
		cell.Kind, cell.Number = workbook.Time, (days-unixDay)*86400
	}
	switch {
	case cell.Kind == workbook.Time:
		return time.Unix(int64(math.Round(cell.Number)), 0).UTC().Format(time.DateTime), zone
	case cell.Kind == workbook.Duration && cell.Number >= 0 && cell.Number < 24:
		return time.Unix(int64(math.Round(3600*cell.Number)), 0).UTC().Format(time.TimeOnly), zone
	}
	return cell.Text, zone
}

// Clock returns a time as its cell shows it, and the zone that its header or its format names, or nil.
func (r *Row) Clock(f *Field) (string, *time.Location) {
	text, zone := r.timeText(f, nil)
	if kind := r.cell(r.reading.binding(f).column.index).Kind; kind == workbook.Time || kind == workbook.Duration {
		text = strings.TrimSuffix(text, ":00") // seconds that nobody typed
	}
	return usertext.Clean(text), zone
}
