package tablein

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/workbook"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// isRecords reports whether a text begins as JSON Lines of problems do.
func isRecords(head string) bool {
	line, _, _ := strings.Cut(head, "\n")
	members, err := membersOf([]byte(line))
	return err == nil && slices.ContainsFunc(members, func(m member) bool { return m.key == "lat1" || m.key == "error" })
}

// records reads JSON Lines as rows. Their columns are the keys that give a problem, and those of the first records.
type records struct {
	lines *bufio.Scanner
	line  int
	keys  []string
	table *Reader // nil while new keys still become columns
}

func openRecords(source io.Reader, o Options) (*Reader, error) {
	r := &records{lines: bufio.NewScanner(input.Repaired(input.Decode(source), func() {}))}
	r.lines.Buffer(nil, maxLineBytes)
	r.keys = strings.Fields("solution error earth method lat1 lon1 lat2 lon2 dlat dlon course dist")
	cut := &cutRows{read: r.read}
	cut.fill(headLines)
	var header Row // it is no line of the file
	for _, key := range r.keys {
		header.Cells = append(header.Cells, Cell{Text: key})
	}
	cut.pending = slices.Insert(cut.pending, 0, header)
	o.Columns, o.Decimal = nil, '.'
	table, err := open(cut, o)
	if err == nil {
		r.table, table.format = table, "JSON Lines"
	}
	return table, err
}

func (r *records) read() (Row, error) {
	r.line++
	if !r.lines.Scan() {
		if errors.Is(r.lines.Err(), bufio.ErrTooLong) {
			return Row{}, finding.Of(errLongLine).At(r.line)
		}
		return Row{}, cmp.Or(r.lines.Err(), io.EOF)
	}
	members, err := membersOf(r.lines.Bytes())
	if err != nil && len(bytes.TrimSpace(r.lines.Bytes())) > 0 {
		return Row{}, finding.Of(err).At(r.line)
	}
	row := Row{Line: r.line, Cells: make([]Cell, len(r.keys))}
	for _, m := range members {
		switch i := slices.Index(r.keys, m.key); {
		case i >= 0:
			row.Cells[i] = m.value
		case r.table == nil && len(r.keys) < maxColumns:
			r.keys, row.Cells = append(r.keys, m.key), append(row.Cells, m.value)
		case r.table != nil:
			r.table.Doubt(r.line, finding.Unread, "the key %s is left out, as the first records have none such", usertext.Quote(m.key))
		}
	}
	return row, nil
}

type member struct {
	key   string
	value Cell
}

var errNoRecord = errors.New("the line is not a JSON object of texts and numbers")

func membersOf(line []byte) (members []member, _ error) {
	decoder := json.NewDecoder(bytes.NewReader(line))
	decoder.UseNumber()
	if opening, err := decoder.Token(); err != nil || opening != json.Delim('{') || !json.Valid(line) {
		return nil, errNoRecord
	}
	for decoder.More() {
		key, _ := decoder.Token() // the line is valid
		value, _ := decoder.Token()
		var m member
		m.key, _ = key.(string)
		switch value := value.(type) {
		case json.Delim:
			return nil, errNoRecord
		case json.Number:
			m.value.Text = string(value)
			if x, err := value.Float64(); err == nil {
				m.value.Kind, m.value.Number = workbook.Number, x
			}
		case string:
			m.value.Text = trim(value)
		case bool:
			m.value.Text = strconv.FormatBool(value)
		}
		members = append(members, m)
	}
	return members, nil
}
