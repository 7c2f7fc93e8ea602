// Package tablein reads tables as people and spreadsheets save them, and accounts for
// every cell: it is used, carried along or reported.
//
// A consumer declares its columns as a [Shape]. The first rows settle the separator, the
// header and each column's meaning in one pass, and the rest of the table streams.
package tablein

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Cell is one cell. In a text file all are text.
type Cell = workbook.Cell

// Options say what a table may be, and settle what it leaves open.
type Options struct {
	Shapes  []*Shape         // of two that fit alike, the first is taken
	Columns []string         // as --columns has them
	Decimal notation.Decimal // 0 finds it out
	Sheet   string           // of a workbook; "" takes the best
	German  bool             // the user writes German, so that O is Ost
}

// ErrNoRows is the error for a table that has only a header.
var ErrNoRows = errors.New("there are no rows below the header")

var errEmpty = errors.New("the file is empty")

// headLines is how many lines settle the reading.
const headLines = 200

// source is where rows come from.
type source interface {
	// samples returns the first rows in each dialect that they may have, and leaves them to be read.
	samples() ([]sample, error)
	skipTo(line int)
	// next returns the next block, or io.EOF.
	next(dialect) (Block, error)
}

// Reading is how a table's rows are read. It is safe for concurrent use.
type Reading struct {
	Shape   *Shape
	Header  []string // a column without one has ""
	Decimal notation.Decimal

	dialect
	columns      []*column
	bindings     []*binding
	owners       []*binding // of each column
	german       bool       // so that O is Ost
	mayBeSwapped bool       // only their order tells latitude from longitude
	summed       []int      // the lines whose coordinates are the sum or the mean of those above
	ledger
}

// Reader reads one table.
type Reader struct {
	*Reading
	Title string // the first line of text above the header

	source                        source
	format, headerPlace           string // for people
	sheet                         workbook.Sheet
	otherSheets                   bool
	hasHeader, hasPlaces, hasRows bool
}

// Reads reports whether a file is of a kind that holds a table.
func Reads(source *input.Source) bool {
	return source.Kind == input.Text || source.Kind == input.Workbook || isRecords(source.Head)
}

// Open reads a text, a workbook or JSON Lines as far as the first row. Its errors, and
// those of the reader, do not name the file.
func Open(source *input.Source, o Options) (*Reader, error) {
	switch source.Kind {
	case input.Workbook:
		return openWorkbook(source, o)
	case input.JSON:
		return openRecords(source.Stream(), o)
	default:
		return open(&textSource{source: input.Decode(source.Stream()), line: 1}, o)
	}
}

func open(from source, o Options) (*Reader, error) {
	samples, err := from.samples()
	if err != nil {
		return nil, err
	}
	c, err := find(samples, o)
	if err != nil {
		return nil, err
	}
	r := &Reader{Reading: c.Reading, source: from, format: "text", headerPlace: "none"}
	r.hasHeader, r.hasPlaces, r.hasRows = len(c.header) > 0, c.points > 0, c.rows != nil
	if err := cmp.Or(c.finish(o), columnFlags(o.Columns).check(r.Reading)); err != nil {
		return nil, err
	}
	r.summed = c.summedLines()
	r.passOver(c.above)
	if r.hasHeader {
		first, last := c.header[0], c.header[len(c.header)-1]
		r.headerPlace = fmt.Sprint("line ", first.Line)
		if len(c.header) > 1 {
			r.headerPlace = fmt.Sprintf("lines %d to %d", first.Line, last.Line)
		}
		r.headerRows = c.header
	}
	if passed := slices.Concat(c.above, c.header); len(passed) > 0 {
		last := passed[len(passed)-1]
		from.skipTo(max(last.lastLine, last.Line) + 1)
	}
	if isPositional(o.Columns) {
		r.Header = slices.Concat(o.Columns, make([]string, max(len(r.Header)-len(o.Columns), 0)))
	}
	return r, nil
}

// passOver takes the title from the rows above the table, and accounts for the others.
func (r *Reader) passOver(rows []Row) {
	for _, row := range rows {
		row.reading = r.Reading
		if row.speaksOfFigures() {
			r.Doubt(row.Line, finding.Guess, "%s may say how the figures are meant, but only a column's header counts", usertext.Quote(row.label()))
		}
		switch {
		case row.comment:
			row.LeaveOut(asComment)
		case r.Title == "" && row.filled() == 1 && figuresIn(row.Cells) == 0:
			r.Title = usertext.Clean(row.label())
			r.leftOut(&row, "the title", false)
		default:
			row.LeaveOut("above the header")
		}
	}
}

// speaksOfFigures reports whether a line names both a quantity and a way to count it: "All longitudes are west".
func (r *Row) speaksOfFigures() bool {
	var quantity, way bool
	for _, cell := range r.Cells {
		for word := range strings.FieldsSeq(usertext.Fold(cell.Text)) {
			word = strings.TrimSuffix(word, "s")
			quantity = quantity || among("lat lon latitude longitude position coordinate distance speed time course breiten langen zeiten kurse distanzen", word)
			way = way || among("west south westlich sudlich sud km kilometre kilometer statute mph magnetic missweisend utc gmt radian", word)
		}
	}
	return quantity && way
}

// Has reports whether a field has a column.
func (r *Reading) Has(f *Field) bool { return r.binding(f) != nil }

// HasPlace reports whether a place has its columns.
func (r *Reading) HasPlace(p Place) bool { return r.Has(p.Lat) && r.Has(p.Lon) || r.Has(p.Both) }

// HasDerived reports whether kurs has written the table, as it has several columns that kurs works out.
func (r *Reading) HasDerived() bool {
	return len(slices.DeleteFunc(slices.Clone(r.bindings), func(b *binding) bool { return !b.field.Derived })) > 2
}

// Leaves reports whether a field's header says that it is of the leg to the next row.
func (r *Reading) Leaves(f *Field) bool { return r.Has(f) && r.binding(f).leaves }

func (r *Reading) binding(f *Field) *binding {
	for _, b := range r.bindings {
		if b.field == f {
			return b
		}
	}
	return nil
}

// Unused returns the columns without a meaning that have a header or any cells, and a name for each.
func (r *Reading) Unused() (columns []int, names []string) {
	for i, name := range r.Header {
		profiled := i < len(r.columns)
		if profiled && r.owners[i] != nil || name == "" && (!profiled || r.columns[i].cells == nil) {
			continue
		}
		if strings.Trim(name, "-_") == "" {
			name = fmt.Sprint("column", i+1)
		}
		columns, names = append(columns, i), append(names, usertext.Clean(name))
	}
	return columns, names
}

// Limit makes the reading of a text fail with an error once it is past a size.
func (r *Reader) Limit(bytes int64, failure error) {
	if text, isText := r.source.(*textSource); isText {
		text.limit, text.pastLimit = bytes, failure
	}
}

// Block returns the next block of rows, or io.EOF.
func (r *Reader) Block() (Block, error) { return r.source.next(r.dialect) }

// All yields every row, and at the end the error that stopped the reading, if any.
func (r *Reader) All() iter.Seq2[*Row, error] {
	return func(yield func(*Row, error) bool) {
		for {
			block, err := r.Block()
			if err != nil {
				if !errors.Is(err, io.EOF) {
					yield(nil, err)
				}
				return
			}
			for row := range r.Rows(block) {
				if !yield(row, nil) {
					return
				}
			}
		}
	}
}
