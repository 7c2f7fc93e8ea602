// Package tableout writes rows of typed values as CSV, JSON Lines or a workbook.
// Text stays text in all three.
package tableout

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// Format is a way to write records.
type Format int

// The formats.
const (
	CSV Format = iota
	JSON
	XLSX
)

type kind uint8

const (
	absent kind = iota
	null
	text
	number
	boolean
)

// Value is one cell. The zero Value is absent: an empty cell, and no key in JSON.
type Value struct {
	kind   kind
	text   string
	number float64
}

// Null is an empty cell, and null in JSON.
var Null = Value{kind: null}

// Text returns a text, which is written as it is even if it looks like a formula.
func Text(s string) Value { return Value{kind: text, text: s} }

// Optional is [Text], but absent if the text is empty.
func Optional(s string) Value {
	if s == "" {
		return Value{}
	}
	return Text(s)
}

// Number returns a finite number, which is written at full precision.
func Number[T ~float64 | ~int](x T) Value { return Value{kind: number, number: float64(x)} }

// NumberIf is [Number] if the number is known, and otherwise absent.
func NumberIf[T ~float64 | ~int](known bool, x T) Value {
	if !known {
		return Value{}
	}
	return Number(x)
}

// Bool returns true or false.
func Bool(b bool) Value { return Value{kind: boolean, text: fmt.Sprint(b)} }

// Writer writes records that have one value for each column.
type Writer interface {
	Write(values ...Value) error
	// Close finishes the output; it does not close what is written to.
	Close() error
}

// NewWriter returns a writer, which begins with the header if the format has one.
func NewWriter(w io.Writer, format Format, columns []string) Writer {
	if format == XLSX {
		return newWorkbook(w, columns)
	}
	e := NewEncoder(format, columns)
	return &lineWriter{w: w, encoder: e, pending: e.Header()}
}

type lineWriter struct {
	w       io.Writer
	encoder *Encoder
	pending []byte
}

func (l *lineWriter) Write(values ...Value) error {
	if l.pending = l.encoder.Append(l.pending, values); len(l.pending) < 32<<10 {
		return nil
	}
	return l.Close()
}

func (l *lineWriter) Close() error {
	_, err := l.w.Write(l.pending)
	l.pending = l.pending[:0]
	return err
}

// Select returns the places of the wanted columns among all, or of all if none are wanted.
func Select(all, wanted []string) ([]int, error) {
	if len(wanted) == 0 {
		wanted = all
	}
	places := make([]int, len(wanted))
	for i, name := range wanted {
		if places[i] = Index(all, name); places[i] < 0 {
			return nil, fmt.Errorf("unknown field %s: there are %s", notation.Quote(name), notation.Clean(strings.Join(all, ", ")))
		}
	}
	return places, nil
}

// Index returns the place of a column by its name, in another case if need be, or -1.
func Index(all []string, name string) int {
	if i := slices.Index(all, strings.TrimSpace(name)); i >= 0 {
		return i
	}
	return slices.IndexFunc(all, func(column string) bool { return strings.EqualFold(column, strings.TrimSpace(name)) })
}

// Pick appends the items at the given places to dst.
func Pick[T any](dst, items []T, places []int) []T {
	for _, i := range places {
		dst = append(dst, items[i])
	}
	return dst
}
