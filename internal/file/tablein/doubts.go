package tablein

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file says what is in doubt about the columns, and names those that are not read.

var degreesPointMinutes = lazy.Regexp(`(?i)(\bd+|deg\w*|grad)[.,](m+\b|min)`)

// account reports how the columns came by their meanings, and those that have none.
func (a *assignment) account() error {
	a.accountForContent()
	for _, b := range a.bindings {
		isEast := !b.field.Type.northSouth() && b.field.Type.isAngle() && !b.bothHemispheres
		if isEast && !a.german && slices.ContainsFunc(b.column.words, func(w word) bool { return w.folded == "o" }) {
			a.guess("the O in %s is taken as Ost, east; if it is ouest or oeste, write W", b.column.label())
		}
		if b.mayCountMinutes() {
			a.guess("%s is read as degrees; if it counts minutes, add (min) to its header", b.column.label())
		}
		if b.field.Type.isAngle() && b.columns[minutesPart] == nil && degreesPointMinutes().MatchString(b.column.header) {
			a.guess("%s is read as decimal degrees; if the minutes follow the mark, put a space in its place", b.column.label())
		} else if b.strange != "" && b.field.Type < Word && !b.field.Derived {
			a.guess("%s in %s is no unit that kurs knows, and is passed over", usertext.Quote(b.strange), b.column.label())
		}
	}
	if a.hasBareMiles() && a.says("mph statute") {
		a.guess("miles are taken as nautical miles, though the table has mph: write mi for statute miles")
	}
	var unread []string
	for _, c := range a.columns {
		if b := a.owners[c.index]; b != nil && b.field.Derived && !b.field.SometimesGiven && !a.HasDerived() && c.cells != nil {
			a.report(finding.Warnf(finding.Unread, "%s is not read, but worked out anew; --columns names it if it means something else", c.label()))
		}
		if !a.isFree(c) || c.cells == nil && c.header == "" {
			continue
		}
		reported, err := a.accountFor(c)
		if err != nil {
			return err
		}
		qualifies := a.Shape.Qualifies != nil && a.Shape.Qualifies(c.header) && !a.Has(a.Shape.Place.Lat)
		if !reported && !qualifies && !a.Shape.Carries && c.cells != nil {
			unread = append(unread, strings.TrimPrefix(c.label(), "column "))
		}
	}
	if unread != nil {
		a.report(finding.Notef(finding.Unread, "columns not read: %s", strings.Join(unread, ", ")))
	}
	return nil
}

func (a *assignment) accountForContent() {
	names, placed := make([]string, len(a.owners)), false
	for i, b := range a.owners {
		if names[i] = "-"; b != nil {
			names[i], placed = b.field.Key, placed || b.basis == byContent && b.field.Type <= Position
		}
	}
	if placed {
		doubt := ""
		if a.mayBeSwapped {
			doubt = ", though the longitude could be first"
		}
		a.guess("no header names the positions, so the columns are read as %s%s; --columns settles it", strings.Join(names, ","), doubt)
		return
	}
	for _, b := range a.bindings {
		switch {
		case b.basis != byContent:
		case b.field == a.Shape.Lines && b.column.cells != nil:
			a.report(finding.Notef(finding.Guess, "no header is understood, so each line is a %s, the first %s", b.field.Key, usertext.Quote(b.column.cells[0].Text)))
		case b.field.Type == Text:
			a.report(finding.Notef(finding.Guess, "%s is taken for the %s by its content", b.column.label(), b.field.Key))
		default:
			a.guess("%s is taken for the %s by its content", b.column.label(), b.field.Key)
		}
	}
}

// says reports whether any of the words stands in a header, or ends a cell of a quantity.
func (a *assignment) says(words string) bool {
	return slices.ContainsFunc(a.columns, func(c *column) bool { return a.columnSays(c, words) })
}

func (a *assignment) columnSays(c *column, words string) bool {
	owner := a.owners[c.index]
	return slices.ContainsFunc(c.words, func(w word) bool { return among(words, w.folded) }) ||
		owner != nil && owner.field.Type < Word && c.countIf(func(cell Cell) bool { return among(words, strings.TrimLeft(cell.Text, "0123456789., ")) }) > 0
}

// hasBareMiles reports whether a column has miles without saying which.
func (a *assignment) hasBareMiles() bool {
	return slices.ContainsFunc(a.columns, func(c *column) bool { return a.columnSays(c, "mile miles") && !a.columnSays(c, "statute nautical") })
}

var britishDifference = lazy.Regexp(`(?i)^d['’.] ?l`)

// mayCountMinutes reports whether a difference is headed as in British books, which count it in minutes, and names no unit.
func (b *binding) mayCountMinutes() bool {
	if b.field.Type != DLat && b.field.Type != DLon || b.hasDegrees || b.part != wholePart || b.columns[minutesPart] != nil {
		return false
	}
	return britishDifference().MatchString(b.column.header) && b.column.countIf(func(cell Cell) bool {
		_, isBare := b.bareFigure(cell.Text)
		return isBare
	}) > 0
}

// mayQualifyCourse reports whether a column stands right after the course, and has only quadrants or letters such as T and M.
func (a *assignment) mayQualifyCourse(c *column) bool {
	if c.index == 0 || c.cells == nil || a.owners[c.index-1] == nil || a.owners[c.index-1].field.Type != Course {
		return false
	}
	fitting := c.countIf(func(cell Cell) bool {
		return among("n s e w ne se sw nw t m c true mag magnetic compass", strings.ToLower(cell.Text))
	})
	saysTrue := c.countIf(func(cell Cell) bool { return among("t true", strings.ToLower(cell.Text)) })
	return fitting == len(c.cells) && saysTrue < fitting && !a.columnSays(c, "wind swell sea current set")
}

// accountFor warns of a column without a meaning that may deserve one, and reports whether it did.
func (a *assignment) accountFor(c *column) (reported bool, _ error) {
	flag := func(key string) string {
		return a.advice("--columns "+usertext.Quote(cmp.Or(c.header, strconv.Itoa(c.index+1))+"="+key), "the header "+usertext.Quote(key))
	}
	for _, lost := range a.claims {
		winner := a.binding(lost.field)
		switch {
		case lost.column != c || c.cells == nil || lost.field.Type == Text || lost.field.Derived:
		case winner == nil && lost.field.Type != Position:
			a.guess("%s holds something else than the %s, and is not read as that; %s would", c.label(), lost.field.Key, flag(lost.field.Key))
			return true, nil
		case winner == nil || lost.basis < winner.basis || lost.handicap() > winner.handicap():
		case lost.field.Type <= Longitude && strings.EqualFold(c.header, winner.column.header):
			return false, fmt.Errorf("two columns are called %s: name the columns with --columns", usertext.Quote(c.header))
		default:
			a.guess("%s is read as the %s, and %s is not; %s would", winner.column.label(), lost.field.Key, c.label(), flag(lost.field.Key))
			return true, nil
		}
	}
	for _, b := range a.bindings {
		if b.field.Type.isAngle() && b.columns[suffixPart] == nil && c.mostly(b.letters()) && b.column.mostly(looksFigure) && b.countRows(a.rows, "-−") == 0 {
			a.guess("%s is not read as the hemisphere of the %s; if it is that, head it N/S or E/W", c.label(), b.field.Key)
			return true, nil
		}
	}
	if a.mayQualifyCourse(c) {
		a.guess("%s is not read as part of the course, which is taken as true and from north; write one such as S30W", c.label())
		return true, nil
	}
	f := cmp.Or(c.resembles, a.fieldLike(c))
	switch {
	case c.cells == nil || a.Shape.Carries:
	case f != nil && !a.Has(f):
		a.report(finding.Warnf(finding.Unread, "%s is not read; if it is the %s, %s settles it", c.label(), f.Key, flag(f.Key)))
		return true, nil
	case c.header == "" && c.count(looksNumeric) > 0:
		a.note("unnamed", finding.Warnf(finding.Unread, "column %d has figures but no header, and is not read; %s would name it", c.index+1, flag("NAME")))
	}
	return false, nil
}

// fieldLike returns the field that a column looks like by a unit in its header or its cells, or by what they hold.
func (a *assignment) fieldLike(c *column) *Field {
	hasUnit := func(d notation.Dimension) bool {
		isUnit := func(text string) bool {
			unit, known := notation.ParseUnit(text, d)
			return known && len(text) > 1 && (d != notation.Length || unit.Size > 0.5) // metres and feet are depths
		}
		return slices.ContainsFunc(c.words, func(w word) bool { return isUnit(w.raw) }) ||
			c.countIf(func(cell Cell) bool {
				return hasDigit(cell.Text) && isUnit(strings.TrimLeft(cell.Text, "0123456789., "))
			}) > 0
	}
	for _, f := range a.Shape.Fields {
		d, measures := dimensions[f.Type]
		if !f.Derived && f.With == nil && (measures && hasUnit(d) || f.Type == Time && c.mostly(looksTime) ||
			f.Type == Latitude && c.mostly(looksLat|looksFine) || f.Type == Longitude && c.mostly(looksLon)) {
			return f
		}
	}
	return nil
}
