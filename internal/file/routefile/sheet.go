package routefile

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// This file has what the route sheets of ECDIS makers share. They look like tables, but their columns follow the maker's rules.

// sheetRow is a row that is not empty.
type sheetRow struct {
	line  int
	cells []string
}

// sheetRows reads rows with commas, or with the semicolons that a spreadsheet may have saved instead.
func sheetRows(source io.Reader, head string) (rows []sheetRow, _ error) {
	reader := csv.NewReader(source)
	reader.FieldsPerRecord = -1
	reader.LazyQuotes = true
	if strings.Count(head, ";") > strings.Count(head, ",") {
		reader.Comma = ';'
	}
	room := maxBranches
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := reader.FieldPos(0)
		room -= len(cells)
		if room < 0 {
			return nil, finding.FaultAt(line, errors.New("the route sheet has more than 500,000 cells"))
		}
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		if slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			rows = append(rows, sheetRow{line, cells})
		}
	}
}

// cell returns a cell, which is empty beyond the row's end.
func (r sheetRow) cell(i int) string {
	if i >= len(r.cells) {
		return ""
	}
	return r.cells[i]
}

// named returns the row as a branch whose children have the columns' names. Asterisks stand for no value.
func (r sheetRow) named(columns []string) (*branch, error) {
	b := &branch{name: "row", line: r.line}
	for i, cell := range r.cells {
		switch {
		case strings.Contains(cell, "\n"):
			return nil, b.faultf("a quote is opened and not closed in its line")
		case strings.Trim(cell, "*") == "":
		case i >= len(columns):
			return nil, b.faultf("%s stands beyond the last column", usertext.Quote(cell))
		default:
			b.children = append(b.children, &branch{name: columns[i], text: cell, line: r.line})
		}
	}
	return b, nil
}
