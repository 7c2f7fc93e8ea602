package tableout

import (
	"strings"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// Encoder turns records into lines of CSV or JSON. It is safe for concurrent use.
type Encoder struct {
	format  fileformat.Format
	columns []string
	digits  record.Digits
	keys    [][]byte // "name":
}

// NewEncoder returns an encoder for [fileformat.CSV] or [fileformat.JSON].
func NewEncoder(format fileformat.Format, columns []string, digits record.Digits) *Encoder {
	e := &Encoder{format: format, columns: columns, digits: digits}
	for _, name := range columns {
		e.keys = append(e.keys, append(AppendJSONText(nil, name), ':'))
	}
	return e
}

// Header returns the first line of CSV, and nothing for JSON.
func (e *Encoder) Header() []byte {
	if e.format == fileformat.JSON {
		return nil
	}
	names := make([]record.Value, len(e.columns))
	for i, name := range e.columns {
		names[i] = record.Text(name)
	}
	return e.Append(nil, names)
}

// Append appends a record and its newline.
func (e *Encoder) Append(dst []byte, values []record.Value) []byte {
	if e.format == fileformat.JSON {
		return append(e.AppendObject(dst, values), '\n')
	}
	for i := range values {
		switch v := &values[i]; v.Kind() {
		case record.IsNumber:
			dst = e.digits.Append(dst, e.columns[i], v.Number())
		case record.IsText, record.IsBoolean, record.IsTime, record.IsList, record.IsNumberList:
			dst = AppendCSVText(dst, e.digits.Text(v))
		case record.IsAbsent, record.IsNull:
			if len(values) == 1 { // an empty line would be no record
				dst = append(dst, `""`...)
			}
		}
		dst = append(dst, ',')
	}
	dst[len(dst)-1] = '\n' // in place of the last comma
	return dst
}

func appendJSONList(dst []byte, items []string) []byte {
	dst = append(dst, '[')
	for i, item := range items {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = AppendJSONText(dst, item)
	}
	return append(dst, ']')
}

// AppendObject appends a record as a JSON object.
func (e *Encoder) AppendObject(dst []byte, values []record.Value) []byte {
	dst = append(dst, '{')
	for i := range values {
		v := &values[i]
		if v.Kind() == record.IsAbsent {
			continue
		}
		if dst[len(dst)-1] != '{' {
			dst = append(dst, ',')
		}
		dst = append(dst, e.keys[i]...)
		switch v.Kind() {
		case record.IsNumber:
			dst = e.digits.Append(dst, e.columns[i], v.Number())
		case record.IsText, record.IsTime:
			dst = AppendJSONText(dst, v.Text())
		case record.IsBoolean:
			dst = append(dst, v.Text()...)
		case record.IsList:
			dst = appendJSONList(dst, v.Items())
		case record.IsNumberList:
			dst = append(dst, "["+strings.ReplaceAll(e.digits.Text(v), "; ", ",")+"]"...)
		default:
			dst = append(dst, "null"...)
		}
	}
	return append(dst, '}')
}
