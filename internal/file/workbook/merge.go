package workbook

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// merge is a merged range. Its rows and columns count from 1.
type merge struct {
	top, bottom, left, right int
	value                    Cell // of its first cell, once that is read
}

const blockBytes = 32 << 10

var endOfCells = lazy.Regexp(`<(?:/(?:[^<>:]+:)?sheetData\s*|(?:[^<>:]+:)?sheetData\s*/)>`)

// readMerges returns a sheet's merged ranges from the top down. They stand after the
// cells, which it passes without parsing them. It also proves the sheet's end and checksum.
func readMerges(sheet *zip.File) ([]merge, error) {
	r, err := sheet.Open()
	if err != nil {
		return nil, err
	}
	rest := bufio.NewReaderSize(r, blockBytes)
	if err := skipCells(rest); err != nil {
		return nil, err
	}
	var merges []merge
	p := newPart(io.MultiReader(strings.NewReader("<worksheet>"), rest))
	for p.next(0) {
		if !p.is("mergeCells", "mergeCell") {
			continue
		}
		first, last, _ := strings.Cut(p.attr("ref"), ":")
		var m merge
		m.left, m.top = parseAddress(first)
		m.right, m.bottom = parseAddress(cmp.Or(last, first))
		if m.top == 0 || m.bottom < m.top || m.right < m.left {
			p.fail("%s is no range", usertext.Quote(p.attr("ref")))
		}
		if len(merges) == maxEntries {
			p.fail("it has too many merged ranges")
		}
		merges = append(merges, m)
	}
	if !errors.Is(p.err, io.EOF) {
		return nil, p.err
	}
	slices.SortStableFunc(merges, func(a, b merge) int { return a.top - b.top })
	return merges, nil
}

// skipCells reads to the end of the tag that closes the cells.
func skipCells(r *bufio.Reader) error {
	const overlap = 256 // for a tag that lies in two blocks
	for {
		block, err := r.Peek(blockBytes)
		if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		if bytes.Contains(block, []byte("sheetData")) {
			if tag := endOfCells().FindIndex(block); tag != nil {
				_, err := r.Discard(tag[1])
				return err
			}
		}
		if err != nil {
			return errCutOff
		}
		if _, err := r.Discard(blockBytes - overlap); err != nil {
			return err
		}
	}
}

// parseAddress reads B7 as 2 and 7, and what is no address as zeros.
func parseAddress(address string) (column, row int) {
	for address != "" && address[0] >= 'A' && address[0] <= 'Z' && column <= maxColumns {
		column = column*26 + int(address[0]-'A') + 1
		address = address[1:]
	}
	row, err := strconv.Atoi(address)
	if err != nil || row < 1 || row > maxRows || column < 1 || column > maxColumns {
		return 0, 0
	}
	return column, row
}

// applyMerges gives a row what its merged ranges show. It is called for each row in turn.
func (r *Rows) applyMerges(row *Row) error {
	for len(r.merges) > 0 && r.merges[0].top == row.Number {
		m := r.merges[0]
		if m.left <= len(row.Cells) {
			m.value = row.Cells[m.left-1]
		}
		r.merges, r.active = r.merges[1:], append(r.active, m)
	}
	width := 0
	for _, m := range r.active {
		width += m.right - m.left + 1
		if width > maxColumns {
			return errors.New("merged ranges overlap")
		}
		if m.left <= len(row.Cells) {
			clear(row.Cells[m.left-1 : min(m.right, len(row.Cells))])
		}
		if m.value != (Cell{}) {
			m.value.Merged = row.Number > m.top
			row.Cells = put(row.Cells, m.left, m.value)
		}
	}
	r.active = slices.DeleteFunc(r.active, func(m merge) bool { return m.bottom == row.Number })
	for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1] == (Cell{}) {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
	return nil
}
