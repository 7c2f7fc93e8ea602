package tableout

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// What a sheet can hold.
const (
	maxRows       = 1 << 20
	maxColumns    = 1 << 14
	maxCellLength = 32767 // in units of UTF-16
)

// A workbook counts days from the end of 1899. Programs agree on the count from March 1900 to the year 9999.
const (
	secondsPerDay = 86400
	unixDay       = 25569
	firstDay      = 61
	endOfDays     = 2958466
)

// sheetWriter writes records as a workbook of one sheet, under a frozen header. A sheet
// states its size before its rows, so they are held back until it is closed.
type sheetWriter struct {
	w       io.Writer
	columns []string
	digits  record.Digits
	letters []string // of the columns
	hasTime []bool   // for each column
	rows    int
	held    spool
	line    []byte
	err     error
}

func newSheetWriter(w io.Writer, columns []string, digits record.Digits) *sheetWriter {
	s := &sheetWriter{w: w, columns: columns, digits: digits, hasTime: make([]bool, len(columns))}
	if len(columns) > maxColumns {
		s.err = fmt.Errorf("a workbook holds at most %s columns: write CSV instead", notation.FormatCount(maxColumns))
		return s
	}
	header := make([]record.Value, len(columns))
	for i, name := range columns {
		header[i] = record.Text(usertext.Clean(name))
		s.letters = append(s.letters, columnLetters(i))
	}
	s.err = s.add(header)
	return s
}

// columnLetters returns A for 0, and AA for 26.
func columnLetters(i int) string {
	last := string(rune('A' + i%26))
	if i < 26 {
		return last
	}
	return columnLetters(i/26-1) + last
}

func (s *sheetWriter) Write(values ...record.Value) error {
	if s.err == nil {
		s.err = s.add(values)
	}
	if s.err != nil {
		s.held.discard()
	}
	return s.err
}

// Close writes the workbook, or nothing at all if a record was refused.
func (s *sheetWriter) Close() error {
	defer s.held.discard()
	if s.err != nil {
		return s.err
	}
	s.err = errors.New("the workbook is closed")
	return s.pack()
}

func (s *sheetWriter) add(values []record.Value) error {
	if s.rows == maxRows {
		return fmt.Errorf("a workbook holds at most %s rows: write CSV instead", notation.FormatCount(maxRows))
	}
	if len(values) > len(s.columns) {
		return fmt.Errorf("row %d has more values than there are columns", s.rows+1)
	}
	s.rows++
	row := strconv.Itoa(s.rows)
	s.put(`<row r="`, row, `">`)
	for i := range values {
		v := &values[i]
		if v.Kind() == record.IsAbsent || v.Kind() == record.IsNull {
			continue
		}
		s.put(`<c r="`, s.letters[i], row, `"`)
		if err := s.putValue(v, i); err != nil {
			return fmt.Errorf("row %d, column %s (%s): %w", s.rows, s.letters[i], usertext.Quote(s.columns[i]), err)
		}
		s.put("</c>")
	}
	s.put("</row>")
	err := s.held.add(s.line)
	s.line = s.line[:0]
	return err
}

func (s *sheetWriter) put(texts ...string) {
	for _, text := range texts {
		s.line = append(s.line, text...)
	}
}

// putValue ends a cell's opening tag, and puts its content.
func (s *sheetWriter) putValue(v *record.Value, column int) error {
	day := v.Number()/secondsPerDay + unixDay
	switch {
	case v.Kind() == record.IsNumber:
		s.put("><v>")
		s.line = s.digits.Append(s.line, s.columns[column], v.Number())
		s.put("</v>")
	case v.Kind() == record.IsTime && day >= firstDay && day < endOfDays:
		s.hasTime[column] = true
		s.putNumber(timeStyle, day)
	case v.Kind() == record.IsBoolean && v.Text() == "true":
		s.putNumber(` t="b"`, 1)
	case v.Kind() == record.IsBoolean:
		s.putNumber(` t="b"`, 0)
	default:
		return s.putText(usertext.CleanLines(s.digits.Text(v)))
	}
	return nil
}

func (s *sheetWriter) putNumber(attributes string, x float64) {
	s.put(attributes, "><v>")
	s.line = notation.AppendPlain(s.line, x)
	s.put("</v>")
}

func (s *sheetWriter) putText(text string) error {
	if len(text) > maxCellLength && len(utf16.Encode([]rune(text))) > maxCellLength {
		return fmt.Errorf("a workbook's cell holds at most %s characters: write CSV instead", notation.FormatCount(maxCellLength))
	}
	if s.rows == 1 {
		s.put(headerStyle)
	}
	s.put(` t="inlineStr"><is><t xml:space="preserve">`, escapeText(text), "</t></is>")
	return nil
}

var (
	markup     = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	likeEscape = lazy.Regexp(`_(x[[:xdigit:]]{4})`)
)

// escapeText keeps a text from being read as XML, or as an escape such as _x000D_.
func escapeText(text string) string {
	if strings.Contains(text, "_x") {
		text = likeEscape().ReplaceAllString(text, "_x005F_$1")
	}
	return markup.Replace(text)
}
