package tablein

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// isRecords reports whether a text begins as JSON Lines of problems do.
func isRecords(head string) bool {
	line, _, _ := strings.Cut(head, "\n")
	members, err := membersOf([]byte(line))
	return err == nil && slices.ContainsFunc(members, func(m member) bool { return m.key == "lat1" || m.key == "error" })
}

// openRecords is [Open] for JSON Lines of problems. Its columns are the keys of the
// first record, and those that can give a problem.
func openRecords(source io.Reader, o Options) (*Reader, error) {
	text := &recordText{lines: bufio.NewScanner(input.Repaired(input.Decode(source), func() {}))}
	text.lines.Buffer(nil, MaxLine)
	o.Columns, o.Decimal = nil, '.'
	table, err := Open(text, o)
	if err == nil {
		table.blocks.line-- // the header is no line of the file
	}
	return table, err
}

type member struct{ key, text string }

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
			m.text = string(value)
		case string:
			m.text = value
		case bool:
			m.text = strconv.FormatBool(value)
		}
		members = append(members, m)
	}
	return members, nil
}

// recordText is JSON Lines as tab-separated text under a header.
type recordText struct {
	lines   *bufio.Scanner
	line    int
	keys    []string
	pending []byte
	failure error
}

func (t *recordText) Read(p []byte) (int, error) {
	for len(t.pending) < len(p) && t.failure == nil {
		t.failure = t.next()
	}
	if len(t.pending) == 0 {
		return 0, t.failure
	}
	n := copy(p, t.pending)
	t.pending = t.pending[n:]
	return n, nil
}

func (t *recordText) next() error {
	if t.line++; !t.lines.Scan() {
		switch err := t.lines.Err(); {
		case err == nil:
			return io.EOF
		case errors.Is(err, bufio.ErrTooLong):
			return placed(t.line, errLongLine)
		default:
			return err
		}
	}
	members, err := membersOf(t.lines.Bytes())
	if err != nil && len(bytes.TrimSpace(t.lines.Bytes())) > 0 {
		return placed(t.line, err)
	}
	if t.keys == nil {
		t.keys = []string{"solution", "error", "earth", "method", "lat1", "lon1", "lat2", "lon2", "dlat", "dlon", "course", "dist"}
		for _, m := range members {
			if !slices.Contains(t.keys, m.key) {
				t.keys = append(t.keys, m.key)
			}
		}
		t.add(t.keys)
	}
	cells := make([]string, len(t.keys))
	for _, m := range members {
		if i := slices.Index(t.keys, m.key); i >= 0 {
			cells[i] = m.text
		}
	}
	t.add(cells)
	return nil
}

func (t *recordText) add(cells []string) {
	for _, cell := range cells {
		t.pending = append(tableout.AppendCSVText(t.pending, usertext.Clean(cell)), '\t')
	}
	t.pending[len(t.pending)-1] = '\n'
}
