// Package record has the typed values of a command's rows, apart from the format that they are written in.
package record

import (
	"fmt"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// Kind is the type of a value.
type Kind uint8

// The kinds.
const (
	IsAbsent Kind = iota
	IsNull
	IsText
	IsNumber
	IsBoolean
	IsTime
	IsList
	IsNumberList
)

// Value is one cell. The zero Value is absent: an empty cell, and no key in JSON.
type Value struct {
	kind   Kind
	text   string
	number float64
}

// Kind returns the value's type.
func (v *Value) Kind() Kind { return v.kind }

// Text returns a text, "true" or "false", or a time as RFC 3339 has it.
func (v *Value) Text() string { return v.text }

// Number returns a number, or a time as Unix time.
func (v *Value) Number() float64 { return v.number }

// Null is an empty cell, and null in JSON.
var Null = Value{kind: IsNull}

// Text returns a text, which is written as it is even if it looks like a formula.
func Text(s string) Value { return Value{kind: IsText, text: s} }

// Optional is [Text], but absent if the text is empty.
func Optional(s string) Value {
	if s == "" {
		return Value{}
	}
	return Text(s)
}

// Number returns a finite number, which is written at full precision.
func Number[T ~float64 | ~int](x T) Value { return Value{kind: IsNumber, number: float64(x)} }

// NumberIf is [Number] if the number is known, and otherwise absent.
func NumberIf[T ~float64 | ~int](known bool, x T) Value {
	if !known {
		return Value{}
	}
	return Number(x)
}

// listSeparator stands between a list's items in one cell.
const listSeparator = "; "

// List returns some names, none of which has a semicolon: one text in a cell, and a list in JSON.
func List(names []string) Value { return Value{kind: IsList, text: strings.Join(names, listSeparator)} }

// Numbers returns some finite numbers: one text in a cell, and a list in JSON.
func Numbers[T ~float64](numbers []T) Value {
	items := make([]string, len(numbers))
	for i, x := range numbers {
		items[i] = notation.FormatPlain(x)
	}
	return Value{kind: IsNumberList, text: strings.Join(items, listSeparator)}
}

// Items returns the names or the numbers of a list.
func (v *Value) Items() []string {
	if v.text == "" {
		return nil
	}
	return strings.Split(v.text, listSeparator)
}

// Bool returns true or false.
func Bool(b bool) Value { return Value{kind: IsBoolean, text: fmt.Sprint(b)} }

// Time returns a time, which is written in UTC and to the second.
func Time(t time.Time) Value {
	return Value{kind: IsTime, text: notation.FormatUTC(t), number: float64(t.Round(time.Second).Unix())}
}

// Writer writes records that have one value for each column.
type Writer interface {
	Write(values ...Value) error
	// Close finishes the output; it does not close what is written to.
	Close() error
}
