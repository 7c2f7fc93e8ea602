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
	blockSize = 128 << 10
	// MaxLine is the longest line, in bytes.
	MaxLine = 1 << 20
)

var errLongLine = errors.New("the line is longer than 1 MiB")

// Block is a run of whole records, with \n for every line ending.
type Block struct {
	text string
	line int // of its start
}

// Text returns the block's records.
func (b Block) Text() string { return b.text }

// Line returns the number of the block's first line.
func (b Block) Line() int { return b.line }

// Rest returns the end of the block, which begins so many lines down.
func (b Block) Rest(text string, lines int) Block { return Block{text, b.line + lines} }

// Cut splits a block after its first few records.
func (l *Reading) Cut(b Block) (head, rest Block) {
	const records = 16
	var cells []string
	text := b.text
	for range records {
		if l.isComment(text) {
			_, text = cutLine(text)
		} else {
			cells, text, _ = split(cells[:0], text, l.delimiter) // Rows reports the fault
		}
	}
	head = Block{b.text[:len(b.text)-len(text)], b.line}
	return head, b.Rest(text, strings.Count(head.text, "\n"))
}

// blocker cuts a text into blocks, which can be read on several cores.
type blocker struct {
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
func (b *blocker) fill() (bool, error) {
	for !b.done {
		held := len(b.raw)
		if held > MaxLine {
			return false, finding.Of(errLongLine).At(b.line + strings.Count(b.pending, "\n"))
		}
		if cap(b.raw) < held+blockSize/2 {
			b.raw = append(make([]byte, 0, held+blockSize), b.raw...)
		}
		n, err := b.source.Read(b.raw[held:cap(b.raw)])
		if b.raw, b.done = b.raw[:held+n], errors.Is(err, io.EOF); err != nil && !b.done {
			return false, err
		}
		if b.size += int64(n); b.pastLimit != nil && b.size > b.limit {
			return false, b.pastLimit
		}
		// A \r at the very end may be half a line ending.
		end := bytes.LastIndexAny(bytes.TrimSuffix(b.raw, []byte("\r")), "\n\r") + 1
		if b.done {
			end = len(b.raw)
		}
		if end > 0 {
			b.pending += b.decode(b.raw[:end])
			b.raw = b.raw[:copy(b.raw, b.raw[end:])]
			return true, nil
		}
	}
	return false, nil
}

// decode evens out line endings, and reads lines that are not UTF-8 as Windows-1252.
func (b *blocker) decode(raw []byte) string {
	text := string(raw)
	if b.done {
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
			if b.legacy == 0 {
				b.legacy = b.line + strings.Count(b.pending, "\n") + i
			}
		}
	}
	return strings.Join(lines, "\n")
}

// take hands out the first n bytes of pending.
func (b *blocker) take(n int) Block {
	block := Block{b.pending[:n], b.line}
	b.pending, b.line = b.pending[n:], b.line+strings.Count(block.text, "\n")
	return block
}

// next returns the next block, or io.EOF.
func (b *blocker) next(delimiter byte) (Block, error) {
	for {
		if n := wholeRecords(b.pending, delimiter); n > 0 {
			return b.take(n), nil
		}
		if len(b.pending) > MaxLine { // a quote that is never closed: give up on its line
			return b.take(strings.IndexByte(b.pending, '\n') + 1), nil
		}
		switch more, err := b.fill(); {
		case err != nil:
			return Block{}, err
		case !more && b.pending == "":
			return Block{}, io.EOF
		case !more:
			return b.take(len(b.pending)), nil
		}
	}
}

// wholeRecords returns the length of text up to a record that further lines may continue.
func wholeRecords(text string, delimiter byte) int {
	var cells []string
	for rest := text; ; {
		quote := strings.IndexByte(rest, '"')
		if quote < 0 {
			return len(text)
		}
		rest = rest[strings.LastIndexByte(rest[:quote], '\n')+1:]
		if isComment(rest) {
			_, rest = cutLine(rest)
			continue
		}
		var after string
		var err error
		cells, after, err = split(cells[:0], rest, delimiter)
		if errors.Is(err, errOpenQuote) && !strings.Contains(strings.ReplaceAll(after, `""`, ""), `"`) {
			return len(text) - len(rest)
		}
		rest = after
	}
}
