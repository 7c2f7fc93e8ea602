package routefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file reads a reckoned row, which may have a compass course for its course and hours for its distance.

var (
	compassField = &tablein.Field{
		Key: "compass", Type: tablein.Course, Noise: "course kurs heading hdg steered c",
		Names: "compass mgk psc kompass kompasskurs magnetkompasskurs coursec headingc",
	}
	// Kurs writes the hours, and they are given only in a reckoned row.
	hoursField    = &tablein.Field{Key: "hours", Type: tablein.Duration, Names: "hours", Derived: true, SometimesGiven: true}
	durationField = &tablein.Field{Key: "duration", Type: tablein.Duration, Names: "duration hrs dauer stunden fahrzeit", With: []string{"course", "compass"}}
)

// hoursIn returns the field that has a row's hours, or nil.
func hoursIn(row *tablein.Row) *tablein.Field {
	for _, f := range [...]*tablein.Field{hoursField, durationField} {
		if row.Has(f) {
			return f
		}
	}
	return nil
}

// isLogged reports whether a row has what only a log has.
func isLogged(row *tablein.Row) bool { return row.Has(compassField) || hoursIn(row) != nil }

// logsLeavingLeg reports whether a row with a position has a log's leg too, and not only the zeros that programs write at a start.
func logsLeavingLeg(row *tablein.Row) bool {
	isSailed := func(f *tablein.Field) bool {
		x, isPlain := notation.Plain(strings.Replace(row.Text(f), ",", ".", 1), '.')
		return row.Has(f) && (!isPlain || x != 0)
	}
	return isLogged(row) && (row.Has(compassField) || row.Has(columns.Course)) &&
		slices.ContainsFunc([]*tablein.Field{hoursField, durationField, columns.Dist}, isSailed)
}

// reckoningIn reads the leg that a row gives by its elements.
func (t *voyageTable) reckoningIn(row *tablein.Row) (*voyage.Reckoning, error) {
	by := &voyage.Reckoning{Choose: cleanName(row.Text(columns.Choose))}
	elements, err := columns.Leg(row)
	isPlain := err == nil && elements.Given != notation.GivenBy(notation.Course, notation.Dist)
	if isPlain || !isLogged(row) || row.Has(columns.DLat) || row.Has(columns.DLon) {
		t.doubtUnlogged(row)
		by.Problem = elements
		return by, err
	}
	by.Problem.Given = notation.GivenBy(notation.Course, notation.Dist)
	if err := t.readRun(row, by); err != nil {
		return nil, err
	}
	return by, t.readSteered(row, by)
}

// readRun reads a logged row's distance, or the hours that stand for it.
func (t *voyageTable) readRun(row *tablein.Row, by *voyage.Reckoning) (err error) {
	hours := hoursIn(row)
	if hours != nil {
		if by.Hours, err = row.Number(hours); err != nil {
			return err
		}
	}
	knots := math.NaN()
	if row.Has(speedField) {
		if knots, err = row.Number(speedField); err != nil {
			return err
		}
	}
	if !row.Has(columns.Dist) {
		if hours == nil {
			return errors.New("a compass course needs a dist, or a speed and hours" + row.Hint())
		}
		by.Timed, by.Stopped = true, knots == 0
		return nil
	}
	miles, err := row.Number(columns.Dist)
	by.Problem.Distance = loxodrome.Miles(miles)
	const roundedMiles, roundedShare = 0.1, 0.02
	if hours != nil && math.Abs(knots*by.Hours-miles) > roundedMiles+roundedShare*miles {
		row.Doubt(finding.Unread, "the speed and the hours make %s, but the dist wins over the hours", notation.FormatDistance(loxodrome.Miles(knots*by.Hours)))
	}
	return err
}

// readSteered reads a logged row's course, or the compass course that stands for it.
func (t *voyageTable) readSteered(row *tablein.Row, by *voyage.Reckoning) (err error) {
	switch {
	case row.Has(columns.Course):
		if row.Has(compassField) {
			row.Doubt(finding.Unread, "the row has a true course, which wins over its compass course")
		}
		course, err := row.Number(columns.Course)
		by.Problem.Course = loxodrome.Degrees(course)
		return err
	case row.Has(compassField):
		by.ByCompass = true
		if by.Problem.Course, err = notation.ParseCompassCourse(row.Text(compassField)); err != nil {
			return fmt.Errorf("compass: %w", err)
		}
	case !by.Stopped:
		return fmt.Errorf("%w: the hours need a course or a compass course beside them%s", notation.ErrElementCount, row.Hint())
	}
	return nil
}

// doubtUnlogged accounts for hours and a compass course in a row whose leg is given otherwise.
func (t *voyageTable) doubtUnlogged(row *tablein.Row) {
	if t.table.HasDerived() {
		return
	}
	if f := hoursIn(row); f != nil {
		row.Doubt(finding.Unread, "column %s is not read, but worked out anew, unless it stands for a row's dist; --columns names it if it means something else", t.headerOf(f))
	}
	if row.Has(compassField) {
		row.Doubt(finding.Unread, "column %s is not read, but worked out anew, unless it stands for a reckoned row's course", t.headerOf(compassField))
	}
}

// headerOf quotes the header of a field that the table has.
func (t *voyageTable) headerOf(f *tablein.Field) string {
	return usertext.Quote(cmp.Or(t.table.Header[t.table.Column(f)], f.Key))
}

// doubtOverGround warns of a header that puts its figures over the ground, since the row's current or leeway is added to them.
func (t *voyageTable) doubtOverGround(row *tablein.Row, f *tablein.Field) {
	if !row.Has(f) {
		return
	}
	header := t.headerOf(f)
	isOverGround := func(word string) bool { return strings.Contains(usertext.Fold(header), word) }
	if slices.ContainsFunc([]string{"cog", "sog", "kug", "fug", "ground", "grund"}, isOverGround) {
		row.Doubt(finding.Guess, "column %s is taken as through the water, not over the ground, and the current or the leeway is added to it", header)
	}
}
