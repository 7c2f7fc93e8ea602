package tablein

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

const (
	blockSize    = 128 << 10
	maxLineBytes = 1 << 20
)

var errLongLine = errors.New("the line is longer than 1 MiB")

// textSource cuts a text into blocks, which can be read on several cores.
type textSource struct {
	source  io.Reader
	raw     []byte // bytes after the last line ending
	pending string // lines that are decoded, but not yet handed out
	line    int
	done    bool
	legacy  int // the first line that was not UTF-8

	size, limit int64
	pastLimit   error // nil if there is no limit
}

// fill adds whole lines to pending, and reports false at the end.
func (s *textSource) fill() (bool, error) {
	for !s.done {
		held := len(s.raw)
		if held > maxLineBytes {
			return false, finding.Of(errLongLine).At(s.line + strings.Count(s.pending, "\n"))
		}
		if cap(s.raw) < held+blockSize/2 {
			s.raw = append(make([]byte, 0, held+blockSize), s.raw...)
		}
		n, err := s.source.Read(s.raw[held:cap(s.raw)])
		if s.raw, s.done = s.raw[:held+n], errors.Is(err, io.EOF); err != nil && !s.done {
			return false, err
		}
		if s.size += int64(n); s.pastLimit != nil && s.size > s.limit {
			return false, s.pastLimit
		}
		// A \r at the very end may be half a line ending.
		end := bytes.LastIndexAny(bytes.TrimSuffix(s.raw, []byte("\r")), "\n\r") + 1
		if s.done {
			end = len(s.raw)
		}
		if end > 0 {
			s.pending += s.decode(s.raw[:end])
			s.raw = s.raw[:copy(s.raw, s.raw[end:])]
			return true, nil
		}
	}
	return false, nil
}

// decode evens out line endings, and reads lines that are not UTF-8 as Windows-1252.
func (s *textSource) decode(raw []byte) string {
	text := string(raw)
	if s.done {
		text = strings.TrimRight(text, "\x1a\x00") // DOS's end of file
	}
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	if utf8.ValidString(text) {
		return text
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if !utf8.ValidString(line) {
			lines[i] = input.RepairedLine(line)
			if s.legacy == 0 {
				s.legacy = s.line + strings.Count(s.pending, "\n") + i
			}
		}
	}
	return strings.Join(lines, "\n")
}

func (s *textSource) samples() (samples []sample, err error) {
	for more := true; more && strings.Count(s.pending, "\n") < headLines && len(s.pending) < maxLineBytes; {
		if more, err = s.fill(); err != nil {
			return nil, err
		}
	}
	if strings.TrimSpace(s.pending) == "" {
		return nil, errEmpty
	}
	if !isText(s.pending[:min(len(s.pending), 4096)]) {
		return nil, errors.New("the file is not text, nor in any format that kurs reads")
	}
	first, _ := cutLine(s.pending)
	var dialects []dialect
	if first = strings.Trim(first, `"`); len(first) == len("sep=;") && strings.EqualFold(first[:4], "sep=") { // as Excel takes it
		dialects = []dialect{{separator: first[4]}}
		s.skipTo(2)
	}
	head := Block{text: s.pending[:s.offsetOf(s.line+headLines)], line: s.line}
	if dialects == nil {
		dialects = dialectsOf(head.text)
	}
	for _, d := range dialects {
		cut := sample{dialect: d}
		for row := range d.records(head) {
			if row.filled() > 0 || row.Err != nil {
				cut.rows = append(cut.rows, *row)
				row.Cells = nil
			}
		}
		samples = append(samples, cut)
	}
	return samples, nil
}

// isText reports whether few characters are controls. Some loggers pad their cells with NUL.
func isText(text string) bool {
	controls := 0
	for _, c := range []byte(text) {
		if c < ' ' && !strings.ContainsRune("\x00\t\n\v\f\x1b", rune(c)) {
			controls++
		}
	}
	return 20*controls < len(text) && strings.Trim(text, "\x00") != ""
}

// offsetOf returns where a line begins in pending, or its length.
func (s *textSource) offsetOf(line int) int {
	rest := s.pending
	for range line - s.line {
		_, rest = cutLine(rest)
	}
	return len(s.pending) - len(rest)
}

func (s *textSource) skipTo(line int) { s.take(s.offsetOf(line)) }

// take hands out the first n bytes of pending.
func (s *textSource) take(n int) Block {
	block := Block{text: s.pending[:n], line: s.line}
	s.pending, s.line = s.pending[n:], s.line+strings.Count(block.text, "\n")
	return block
}

// next returns the next block, or io.EOF.
func (s *textSource) next(d dialect) (Block, error) {
	for {
		if n := wholeRecords(s.pending, d); n > 0 {
			return s.take(n), nil
		}
		if len(s.pending) > maxLineBytes { // a quote that is never closed: give up on its line
			return s.take(strings.IndexByte(s.pending, '\n') + 1), nil
		}
		switch more, err := s.fill(); {
		case err != nil:
			return Block{}, err
		case !more && s.pending == "":
			return Block{}, io.EOF
		case !more:
			return s.take(len(s.pending)), nil
		}
	}
}

// wholeRecords returns the length of text up to a record that further lines may continue.
func wholeRecords(text string, d dialect) int {
	var row Row
	for rest := text; ; {
		quote := strings.IndexByte(rest, '"')
		if quote < 0 {
			return len(text)
		}
		rest = rest[strings.LastIndexByte(rest[:quote], '\n')+1:]
		after := d.cut(rest, &row)
		if errors.Is(row.Err, errOpenQuote) && !strings.Contains(strings.ReplaceAll(after, `""`, ""), `"`) {
			return len(text) - len(rest)
		}
		rest = after
	}
}
