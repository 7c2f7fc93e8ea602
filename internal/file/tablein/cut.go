package tablein

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file has the sources whose cells come cut and typed: a workbook's sheet, and JSON Lines.

// cutRows hands out the rows of such a source.
type cutRows struct {
	read    func() (Row, error)
	pending []Row
	err     error // what ended the reading
}

func (s *cutRows) fill(n int) {
	for len(s.pending) < n && s.err == nil {
		var row Row
		if row, s.err = s.read(); s.err == nil && row.filled() > 0 {
			s.pending = append(s.pending, row)
		}
	}
}

func (s *cutRows) samples() ([]sample, error) {
	if s.fill(headLines); s.pending == nil && errors.Is(s.err, io.EOF) {
		return nil, errEmpty
	} else if s.pending == nil {
		return nil, s.err
	}
	return []sample{{dialect{separator: typed}, s.pending}}, nil
}

func (s *cutRows) skipTo(line int) {
	for len(s.pending) > 0 && s.pending[0].Line < line {
		s.pending = s.pending[1:]
	}
}

func (s *cutRows) next(dialect) (Block, error) {
	const blockRows = 1000
	if s.fill(blockRows); len(s.pending) == 0 {
		return Block{}, s.err
	}
	block := Block{rows: s.pending}
	s.pending = nil
	return block, nil
}

// openWorkbook reads the best sheet: a visible one before a hidden one, and one with positions before a list of names.
func openWorkbook(source *input.Source, o Options) (*Reader, error) {
	book, err := workbook.Open(source)
	if err != nil {
		return nil, err
	}
	sheets, err := sheetsToTry(book.Sheets, o.Sheet)
	if err != nil {
		return nil, err
	}
	var tables []*Reader
	var failure error
	for _, sheet := range sheets {
		rows, err := book.Rows(sheet)
		if err != nil {
			return nil, err
		}
		cut := &cutRows{read: func() (Row, error) { return sheetRow(rows) }}
		table, err := open(cut, o)
		switch {
		case cut.err != nil && !errors.Is(cut.err, io.EOF):
			return nil, cut.err
		case err != nil && (failure == nil || errors.Is(failure, errEmpty)):
			failure = err
		case err == nil:
			table.sheet = sheet
			tables = append(tables, table)
		}
	}
	if tables == nil {
		return nil, cmp.Or(failure, errEmpty)
	}
	slices.SortStableFunc(tables, func(a, b *Reader) int { return b.standing() - a.standing() })
	best := tables[0]
	best.format, best.otherSheets = "XLSX workbook, sheet "+usertext.Quote(best.sheet.Name), len(book.Sheets) > 1
	advice := best.advice("--sheet chooses", "save the sheet that you mean as a file of its own")
	for _, other := range tables[1:] {
		best.guess("sheet %s is read, and %s is not; %s", usertext.Quote(best.sheet.Name), usertext.Quote(other.sheet.Name), advice)
	}
	if best.sheet.Hidden && o.Sheet == "" {
		best.guess("the hidden sheet %s is read, as no other has a table; %s", usertext.Quote(best.sheet.Name), advice)
	}
	return best, nil
}

func (r *Reader) standing() (standing int) {
	for i, good := range [...]bool{r.hasHeader, r.hasPlaces, !r.sheet.Hidden, r.hasRows} { // the least important first
		if good {
			standing += 1 << i
		}
	}
	return standing
}

func sheetsToTry(sheets []workbook.Sheet, wanted string) ([]workbook.Sheet, error) {
	const maxSheets = 50
	if wanted == "" {
		return sheets[:min(len(sheets), maxSheets)], nil
	}
	var names []string
	for i, sheet := range sheets {
		if strings.EqualFold(sheet.Name, wanted) {
			return sheets[i : i+1], nil
		}
		names = append(names, sheet.Name)
	}
	return nil, fmt.Errorf("no sheet is called %s: there are %s", usertext.Quote(wanted), usertext.Quote(strings.Join(names, ", ")))
}

func sheetRow(rows *workbook.Rows) (Row, error) {
	cut, err := rows.Next()
	for i := range cut.Cells {
		cut.Cells[i].Text = trim(cut.Cells[i].Text)
	}
	return Row{Line: cut.Number, Cells: cut.Cells, hidden: cut.Hidden, comment: len(cut.Cells) == 1 && isComment(cut.Cells[0].Text, 0)}, err
}
