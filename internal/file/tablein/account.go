package tablein

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file keeps the account of all that is guessed, or not read.

// ledger gathers findings from rows that may be read on several cores.
type ledger struct {
	headerRows []Row

	mutex   sync.Mutex
	notes   []note
	skipped [2]skippedRows // without figures, and with them
}

// note is the first finding of its sort.
type note struct {
	sort     string
	first    finding.Finding
	repeated bool
}

// skippedRows are the first of the rows that are left out, and how many there are.
type skippedRows struct {
	first []finding.Finding
	count int
}

const maxListedRows = 10

func (l *ledger) note(sort string, f finding.Finding) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	i := slices.IndexFunc(l.notes, func(n note) bool { return n.sort == sort })
	if i < 0 {
		l.notes = append(l.notes, note{sort: sort, first: f})
		return
	}
	known := &l.notes[i]
	if known.repeated = known.repeated || f.Line != known.first.Line; f.Line < known.first.Line {
		known.first = f
	}
}

// Doubt reports a warning on a line. Of those with the same format only the first is given in full.
func (l *ledger) Doubt(line int, kind finding.Kind, format string, args ...any) {
	l.note(format, finding.Warnf(kind, format, args...).At(line))
}

// Doubt reports a warning on the row.
func (r *Row) Doubt(kind finding.Kind, format string, args ...any) {
	r.reading.Doubt(r.Line, kind, format, args...)
}

// report reports what holds for the whole table.
func (l *ledger) report(f finding.Finding) { l.note(f.Error(), f) }

func (l *ledger) guess(format string, args ...any) {
	l.report(finding.Warnf(finding.Guess, format, args...))
}

// LeaveOut accounts for a row that is not read: "a row of totals". One with figures is always reported.
func (r *Row) LeaveOut(as string) {
	hasFigures := figuresIn(r.Cells) > 0 && len(r.Cells) > 1 && (r.reading.separator != ' ' || !r.comment || figuresIn(r.Cells) > 1)
	r.reading.leftOut(r, as, hasFigures || !r.comment && slices.ContainsFunc(r.Cells, func(c Cell) bool { return hasDigit(c.Text) }))
}

func (l *ledger) leftOut(row *Row, as string, reported bool) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	rows := &l.skipped[0]
	if reported {
		rows = &l.skipped[1]
	}
	rows.count++
	at := slices.IndexFunc(rows.first, func(f finding.Finding) bool { return f.Line > row.Line })
	if at < 0 {
		at = len(rows.first)
	}
	if at < maxListedRows {
		if as == asComment && reported {
			as += " (if it is a row, put quotes round its first cell)"
		}
		f := finding.Warnf(finding.Unread, "%s is left out: it is %s", usertext.Quote(row.label()), as).At(row.Line)
		rows.first = slices.Insert(rows.first[:min(len(rows.first), maxListedRows-1)], at, f)
	}
}

func (rows skippedRows) findings() finding.List {
	if more := rows.count - len(rows.first); more > 0 {
		return append(slices.Clone(rows.first), finding.Warnf(finding.Unread, "%s left out as well", notation.Count(more, "later row")))
	}
	return rows.first
}

// Findings says what had to be guessed so far, and what was not read.
func (r *Reader) Findings() (findings finding.List) {
	if text, isText := r.source.(*textSource); isText && text.legacy != 0 {
		r.Doubt(text.legacy, finding.Guess, "the line is not UTF-8, so it is read as Windows-1252; --encoding names another")
	}
	for _, n := range r.notes {
		if n.repeated {
			n.first.Words = phrase.Verbatim(n.first.Words.Error() + " (and the like in later rows)")
		}
		findings = append(findings, n.first)
	}
	findings = append(findings, r.skipped[1].findings()...)
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return a.Line - b.Line })
	for i, f := range findings {
		findings[i] = input.Explained(f)
	}
	return findings
}

// Extras names what the file holds besides the table's fields.
func (r *Reader) Extras() (extras []string) {
	if r.otherSheets {
		extras = append(extras, "other sheets")
	}
	if r.skipped[0].count+r.skipped[1].count > 0 {
		extras = append(extras, "titles, comments or totals")
	}
	if _, names := r.Unused(); !r.Shape.Carries {
		for _, name := range names {
			extras = append(extras, "column "+usertext.Quote(name))
		}
	}
	return extras
}

// Hint names the columns without a meaning, for the message on a row that lacks something.
func (r *Row) Hint() string {
	_, names := r.reading.Unused()
	names = slices.DeleteFunc(names, func(name string) bool { return strings.EqualFold(name, "id") })
	if len(names) == 0 {
		return ""
	}
	for i, name := range names {
		names[i] = usertext.Quote(name)
	}
	return "; kurs does not read the column " + strings.Join(names[:min(len(names), 3)], " or ") + " (see --columns)"
}

var degreesPointMinutes = lazy.Regexp(`(?i)(\bd+|deg\w*|grad)[.,](m+\b|min)`)

// account reports how the columns came by their meanings, and those that have none.
func (a *assignment) account() error {
	a.accountForContent()
	for _, b := range a.bindings {
		isEast := !b.field.Type.northSouth() && b.field.Type.isAngle() && !b.bothHemispheres
		if isEast && !a.german && slices.ContainsFunc(b.column.words, func(w word) bool { return w.folded == "o" }) {
			a.guess("the O in %s is taken as Ost, east; if it is ouest or oeste, write W", b.column.label())
		}
		if b.field.Type.isAngle() && b.columns[minutesPart] == nil && degreesPointMinutes().MatchString(b.column.header) {
			a.guess("%s is read as decimal degrees; if the minutes follow the mark, put a space in its place", b.column.label())
		} else if b.strange != "" && b.field.Type < Word && !b.field.Derived {
			a.guess("%s in %s is no unit that kurs knows, and is passed over", usertext.Quote(b.strange), b.column.label())
		}
	}
	if a.says("mile miles") && a.says("mph statute") {
		a.guess("miles are taken as nautical miles, though the table has mph: write mi for statute miles")
	}
	var unread []string
	for _, c := range a.columns {
		if b := a.owners[c.index]; b != nil && b.field.Derived && !a.HasDerived() && c.cells != nil {
			a.report(finding.Warnf(finding.Unread, "%s is not read, but worked out anew; --columns names it if it means something else", c.label()))
		}
		if !a.isFree(c) || c.cells == nil && c.header == "" {
			continue
		}
		reported, err := a.accountFor(c)
		if err != nil {
			return err
		}
		if !reported && !a.Shape.Carries && c.cells != nil {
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
	return slices.ContainsFunc(a.columns, func(c *column) bool {
		owner := a.owners[c.index]
		return slices.ContainsFunc(c.words, func(w word) bool { return among(words, w.folded) }) ||
			owner != nil && owner.field.Type < Word && c.countIf(func(cell Cell) bool { return among(words, strings.TrimLeft(cell.Text, "0123456789., ")) }) > 0
	})
}

// accountFor warns of a column without a meaning that may deserve one, and reports whether it did.
func (a *assignment) accountFor(c *column) (reported bool, _ error) {
	flag := func(key string) string {
		return fmt.Sprintf("--columns %s", usertext.Quote(cmp.Or(c.header, strconv.Itoa(c.index+1))+"="+key))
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
		if !f.Derived && (measures && hasUnit(d) || f.Type == Time && c.mostly(looksTime) ||
			f.Type == Latitude && c.mostly(looksLat|looksFine) || f.Type == Longitude && c.mostly(looksLon)) {
			return f
		}
	}
	return nil
}
