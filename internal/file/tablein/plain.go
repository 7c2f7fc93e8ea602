package tablein

import (
	"cmp"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file has what a consumer needs to read plain rows of a text by itself, for speed.

// Column returns a field's column, or -1.
func (r *Reading) Column(f *Field) int {
	if b := r.binding(f); b != nil {
		return b.column.index
	}
	return -1
}

// PlainColumn returns a field's column if its figures need no more than parsing; otherwise -1.
// If the column is lettered, a figure without a hemisphere needs more.
func (r *Reading) PlainColumn(f *Field) (index int, isLettered bool) {
	b := r.binding(f)
	if b == nil || b.columns != [partCount]*column{b.column} || b.packed || b.reversed() || b.radians ||
		b.part == minutesPart || b.refusal != "" || cmp.Or(b.unit.Size, 1) != 1 {
		return -1, false
	}
	return b.column.index, b.lettered
}

// PlainSeparator returns the byte between the cells of a text, if nothing else cuts them.
func (r *Reading) PlainSeparator() (byte, bool) {
	return r.separator, r.separator != 0 && r.separator != ' ' && r.separator != typed && !r.wrapped && notation.Decimal(r.separator) != r.Decimal
}

// Text returns the block's records, if it is of a text.
func (b Block) Text() string { return b.text }

// Line returns the number of the text's first line.
func (b Block) Line() int { return b.line }

// Rest returns the end of the block, which begins so many lines down.
func (b Block) Rest(text string, lines int) Block { return Block{text: text, line: b.line + lines} }

const fewRecords = 16

// Pieces splits any block into blocks of a few records.
func (r *Reading) Pieces(b Block) (pieces []Block) {
	for rows := range slices.Chunk(b.rows, fewRecords) {
		pieces = append(pieces, Block{rows: rows})
	}
	for b.text != "" {
		var head Block
		head, b = r.Cut(b)
		pieces = append(pieces, head)
	}
	return pieces
}

// Cut splits a block of text after its first few records.
func (r *Reading) Cut(b Block) (head, rest Block) {
	var row Row
	text := b.text
	for range fewRecords {
		text = r.cut(text, &row) // Rows reports a fault
	}
	head = Block{text: b.text[:len(b.text)-len(text)], line: b.line}
	return head, b.Rest(text, strings.Count(head.text, "\n"))
}
