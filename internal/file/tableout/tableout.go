// Package tableout writes rows of typed values as CSV, JSON Lines or a workbook.
// Text stays text in all three.
package tableout

import (
	"io"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/text/record"
)

// NewWriter returns a writer, which begins with the header if the format has one.
func NewWriter(w io.Writer, format fileformat.Format, columns []string, digits record.Digits) record.Writer {
	if format == fileformat.XLSX {
		return newSheetWriter(w, columns, digits)
	}
	e := NewEncoder(format, columns, digits)
	return &lineWriter{w: w, encoder: e, pending: e.Header()}
}

// flushBytes is how much is gathered before it is written.
const flushBytes = 32 << 10

type lineWriter struct {
	w       io.Writer
	encoder *Encoder
	pending []byte
}

func (l *lineWriter) Write(values ...record.Value) error {
	l.pending = l.encoder.Append(l.pending, values)
	if len(l.pending) < flushBytes {
		return nil
	}
	return l.flush()
}

func (l *lineWriter) Close() error { return l.flush() }

func (l *lineWriter) flush() error {
	_, err := l.w.Write(l.pending)
	l.pending = l.pending[:0]
	return err
}
