package workbook

import (
	"cmp"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Row is a row that is not empty.
type Row struct {
	Number int    // from 1
	Cells  []Cell // from column A to the last that is not empty; the caller may keep them
	Hidden bool
}

// Rows streams the rows of a sheet. It needs no closing.
type Rows struct {
	book   *Book
	place  string // the sheet, as errors name it
	part   *part
	ahead  Row     // the last row that was parsed
	number int     // of the last row that was returned or passed as empty
	merges []merge // those that begin further down
	active []merge // those that go on in the next row
	err    error
}

// Rows begins to read one of the book's sheets. Several may be read by turns.
func (b *Book) Rows(s Sheet) (*Rows, error) {
	place := "sheet " + usertext.Quote(s.Name)
	m, ok := b.members[memberKey(b.paths[s.Name])]
	if !ok {
		return nil, damaged(place, errMissing)
	}
	merges, err := readMerges(m.plain)
	if err != nil {
		return nil, damaged(place, err)
	}
	r, err := m.watched.Open()
	if err != nil {
		return nil, damaged(place, err)
	}
	return &Rows{book: b, place: place, part: newPart(r), merges: merges}, nil
}

// Next returns the next row, or [io.EOF] after the last.
func (r *Rows) Next() (Row, error) {
	for r.err == nil {
		if r.ahead.Number <= r.number {
			r.parseRow()
		}
		if err := r.part.err; err != nil && !errors.Is(err, io.EOF) {
			r.err = damaged(r.place, err)
			break
		}
		row := r.take()
		if row.Number > maxRows {
			r.err = io.EOF
		} else if err := r.applyMerges(&row); err != nil {
			r.err = damaged(r.place, err)
		} else if len(row.Cells) > 0 {
			return row, nil
		}
	}
	return Row{}, r.err
}

// take returns the row ahead, or an empty one before it that a merged range touches.
func (r *Rows) take() Row {
	switch {
	case len(r.active) > 0:
		r.number++
	case len(r.merges) > 0:
		r.number = min(r.merges[0].top, r.ahead.Number)
	default:
		r.number = r.ahead.Number
	}
	if r.number < r.ahead.Number {
		return Row{Number: r.number}
	}
	return r.ahead
}

// parseRow sets the row ahead. At the sheet's end, that is one beyond the last that can be.
func (r *Rows) parseRow() {
	p := r.part
	for p.next(0) {
		if !p.is("sheetData", "row") {
			continue
		}
		row := Row{Number: r.ahead.Number + 1, Hidden: p.flag("hidden")}
		if number := p.attr("r"); number != "" {
			row.Number, _ = strconv.Atoi(number) // what is no number is out of place
		}
		if row.Number <= r.ahead.Number || row.Number > maxRows {
			p.fail("the row after row %d is out of place", r.ahead.Number)
		}
		row.Cells = r.parseCells(row.Number)
		r.ahead = row
		return
	}
	r.ahead = Row{Number: maxRows + 1}
}

func (r *Rows) parseCells(row int) []Cell {
	p := r.part
	cells := make([]Cell, 0, min(len(r.ahead.Cells), 64))
	previous := 0
	for depth := len(p.open); p.next(depth); {
		if !p.is("row", "c") {
			continue
		}
		column := previous + 1
		if address := p.attr("r"); address != "" {
			column, _ = parseAddress(address)
		}
		if column <= previous || column > maxColumns {
			p.fail("a cell of row %d is out of place", row)
			break
		}
		previous = column
		cell, err := r.book.cell(parseStored(p))
		if err != nil {
			p.fail("row %d, column %d: %w", row, column, err)
		}
		if cell != (Cell{}) {
			cells = put(cells, column, cell)
		}
	}
	return cells
}

// put sets the cell of a column, counted from 1, and lengthens the row if need be.
func put(cells []Cell, column int, cell Cell) []Cell {
	for len(cells) < column {
		cells = append(cells, Cell{})
	}
	cells[column-1] = cell
	return cells
}

// stored is a cell as the file has it.
type stored struct {
	kind, style, value, formula string
	hasValue, hasFormula        bool
}

func parseStored(p *part) stored {
	s := stored{kind: p.attr("t"), style: p.attr("s")}
	for depth := len(p.open); p.next(depth); {
		switch {
		case p.is("c", "f"):
			s.formula, s.hasFormula = p.content(), true
		case p.is("c", "is"):
			s.value, s.hasValue = p.richText(), true
			s.kind = "inlineStr"
		case p.is("c", "v") && !s.hasValue:
			s.value, s.hasValue = unescape(p.content()), true
		}
	}
	return s
}

func (b *Book) cell(s stored) (Cell, error) {
	value := strings.TrimSpace(s.value)
	switch {
	case s.hasValue && (s.kind == "str" || s.kind == "inlineStr"):
		return Cell{Text: s.value}, nil
	case s.hasFormula && (value == "" || value == "0" && b.uncomputed): // some writers save 0 for every formula
		return Cell{Kind: Unsaved, Text: "=" + s.formula}, nil
	case value == "" || s.kind == "e":
		return Cell{Text: value}, nil
	case s.kind == "b":
		return Cell{Text: strings.ToUpper(strconv.FormatBool(isTrue(value)))}, nil
	case s.kind == "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(b.bounds)-1 {
			return Cell{}, errors.New("its text is missing")
		}
		return Cell{Text: b.shared.String()[b.bounds[i]:b.bounds[i+1]]}, nil
	}
	f, err := b.format(s.style)
	if err != nil {
		return Cell{}, err
	}
	if s.kind == "d" {
		return f.isoCell(value), nil
	}
	x, err := strconv.ParseFloat(value, 64)
	if isNumber := err == nil && !math.IsNaN(x) && !math.IsInf(x, 0); !isNumber {
		return Cell{Text: value}, nil
	}
	return f.cell(x, b.from1904), nil
}

// format returns the number format of a style.
func (b *Book) format(style string) (format, error) {
	const maxCodeBytes, maxCached = 1024, 4096
	i, err := strconv.Atoi(cmp.Or(style, "0"))
	if err != nil || i < 0 || i >= max(len(b.styles), 1) {
		return nil, errors.New("its style is missing")
	}
	code := ""
	if i < len(b.styles) {
		code = b.styles[i]
	}
	if len(code) > maxCodeBytes {
		return nil, errors.New("its number format is too long")
	}
	f, ok := b.formats[code]
	if !ok {
		f = parseFormat(code)
		if len(b.formats) < maxCached {
			b.formats[code] = f
		}
	}
	return f, nil
}
