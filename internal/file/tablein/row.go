package tablein

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Row is one record of a table.
type Row struct {
	Line  int
	Cells []Cell
	Err   error // why the record cannot be cut into the table's cells

	reading         *Reading
	text            string // its first line, in a text
	lastLine        int
	comment, hidden bool
}

// Block is a run of whole records: text with \n for every line ending, or rows that are cut.
type Block struct {
	text string
	line int // of the text's start
	rows []Row
}

// records yields every record of a block that is not an empty line. The row is reused, but its strings stay valid.
func (d dialect) records(b Block) iter.Seq[*Row] {
	return func(yield func(*Row) bool) {
		for i := range b.rows {
			if !yield(&b.rows[i]) {
				return
			}
		}
		row := &Row{lastLine: b.line - 1}
		for text := b.text; text != ""; {
			if row.Line = row.lastLine + 1; text[0] == '\n' {
				row.lastLine, text = row.Line, text[1:]
				continue
			}
			rest := d.cut(text, row)
			row.lastLine = row.Line + strings.Count(text[:len(text)-len(rest)-1], "\n")
			if text = rest; !yield(row) {
				return
			}
		}
	}
}

// Rows yields the rows of a block that belong to the table, and accounts for all others.
func (r *Reading) Rows(b Block) iter.Seq[*Row] {
	return func(yield func(*Row) bool) {
		for row := range r.records(b) {
			row.reading = r
			if r.align(row); row.belongs() && !yield(row) {
				return
			}
		}
	}
}

const asComment = "a comment"

func (r *Row) belongs() bool {
	switch {
	case r.Err != nil:
		return true
	case r.comment:
		r.LeaveOut(asComment)
	case r.filled() == 0:
	case slices.ContainsFunc(r.reading.headerRows, r.repeats):
		r.reading.leftOut(r, "the header again", false)
		if r.reading.Shape.Joins != "" {
			r.Doubt(finding.Guess, "the header stands here again, and %s", r.reading.Shape.Joins)
		}
	case r.isTotal():
		r.LeaveOut("a row of totals")
	default:
		return r.checkMargin()
	}
	return false
}

func (r *Row) repeats(header Row) bool {
	return slices.EqualFunc(r.Cells, header.Cells, func(a, b Cell) bool { return a.Text == b.Text })
}

// checkMargin accounts for the cells that stand under no header, and reports whether the
// row has any others. In a text such cells may show that the whole row has slipped.
func (r *Row) checkMargin() (hasOthers bool) {
	t := r.reading
	if r.hidden {
		t.Doubt(r.Line, finding.Guess, "the row is hidden, but is read like the others")
	}
	margin := -1
	for i, cell := range r.Cells {
		switch {
		case cell.Text == "":
		case i < len(t.Header) && (t.Header[i] != "" || i < len(t.owners) && t.owners[i] != nil):
			hasOthers = hasOthers || !isBlank(cell.Text)
		case margin < 0 && (i >= len(t.columns) || t.columns[i].cells == nil) && !isBlank(cell.Text):
			margin = i // the others are accounted for as columns
		}
	}
	switch {
	case !hasOthers:
		r.LeaveOut("a note in the margin")
	case r.hasSlipped():
		r.Err = fmt.Errorf("the row has %d cells, but the table has %d columns: put quotes round a cell that holds %q, or give each a header",
			len(r.Cells), len(t.Header), t.separator)
	case margin >= 0:
		t.Doubt(r.Line, finding.Unread, "%s stands under no header, and is not read", usertext.Quote(r.Cells[margin].Text))
	}
	return hasOthers
}

// hasSlipped reports whether a row's surplus may come from a separator inside a cell. Words
// after a gap, or after a column of figures, cannot.
func (r *Row) hasSlipped() bool {
	width := len(r.reading.Header)
	surplus := Row{Cells: r.Cells[min(width, len(r.Cells)):]}
	if r.reading.separator == typed || surplus.filled() == 0 {
		return false
	}
	last := r.reading.owners[len(r.reading.owners)-1]
	endsInFigures := last != nil && last.field.Type < Word && last.field.Type != Position && r.reading.separator != ' '
	return figuresIn(surplus.Cells) > 0 || surplus.Cells[0].Text != "" && !endsInFigures
}

func (r *Row) cell(column int) Cell {
	if column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Cell returns the text of a column.
func (r *Row) Cell(column int) string {
	if r.text == "" { // only a line of text has the apostrophe that guards against formulas
		return r.cell(column).Text
	}
	return tableout.Unguard(r.cell(column).Text)
}

func (r *Row) filled() (n int) {
	for i := range r.Cells {
		if !isBlank(r.Cells[i].Text) {
			n++
		}
	}
	return n
}

// label returns the first cell that is filled.
func (r *Row) label() string {
	for i := range r.Cells {
		if !isBlank(r.Cells[i].Text) {
			return r.Cells[i].Text
		}
	}
	return ""
}
