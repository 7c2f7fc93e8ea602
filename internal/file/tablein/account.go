package tablein

import (
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file keeps the account of the rows, and of all that is guessed in them.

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

// LeaveOut accounts for a row that is not read: "a row of totals". One with figures or places is always reported.
func (r *Row) LeaveOut(as string) {
	hasFigures := figuresIn(r.Cells) > 0 && len(r.Cells) > 1 && (r.reading.separator != ' ' || !r.comment || figuresIn(r.Cells) > 1)
	r.reading.leftOut(r, as, hasFigures || r.fillsPlace() || !r.comment && slices.ContainsFunc(r.Cells, func(c Cell) bool { return hasDigit(c.Text) }))
}

// fillsPlace reports whether a row is cut like the others, and has a name where they have their place.
func (r *Row) fillsPlace() bool {
	t := r.reading
	if t.separator == ' ' || len(r.Cells) != len(t.Header) || r.filled() < 2 {
		return false
	}
	return r.Has(t.Shape.Place.Both) && !t.LabelsTotal(r.Text(t.Shape.Place.Both))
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
		r.Doubt(text.legacy, finding.Guess, "the line is not UTF-8, so it is read as Windows-1252; %s", r.advice("--encoding names another", "if that is wrong, save it as UTF-8"))
	}
	for _, n := range r.notes {
		if n.repeated {
			n.first.Words = phrase.Verbatim(n.first.Words.Error() + " (and the like in later rows)")
		}
		findings = append(findings, n.first)
	}
	findings = append(findings, r.skipped[1].findings()...)
	slices.SortStableFunc(findings, func(a, b finding.Finding) int { return a.Line - b.Line })
	if r.Shape.Flagless {
		return findings
	}
	for i, f := range findings {
		findings[i] = input.Explained(f)
	}
	return findings
}

// advice returns what a flag would do, or else what the user can do to the file.
func (r *Reading) advice(byFlag, inFile string) string {
	if r.Shape.Flagless {
		return inFile
	}
	return byFlag
}

// Extras names what the file holds besides the table's fields.
func (r *Reader) Extras() (extras []string) {
	if r.otherSheets {
		extras = append(extras, "other sheets")
	}
	if r.skipped[0].count+r.skipped[1].count > 0 {
		extras = append(extras, "titles, comments or totals")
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
