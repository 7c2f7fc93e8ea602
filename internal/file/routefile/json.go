package routefile

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// stream walks JSON a token at a time, so that a long file is never held whole.
type stream struct {
	*File
	decoder *json.Decoder
	meter   *meter
	lines   *lineCounter
	depth   int
}

// lineCounter knows the line of any offset near the end of what has been read.
type lineCounter struct {
	source *bufio.Reader
	recent []byte
	offset int64 // of recent
	line   int   // at that offset
}

func (c *lineCounter) Read(p []byte) (int, error) {
	n, err := c.source.Read(p)
	c.recent = append(c.recent, p[:n]...)
	return n, err
}

// at returns the line of an offset. Offsets must not go back.
func (c *lineCounter) at(offset int64) int {
	passed := c.recent[:min(max(offset-c.offset, 0), int64(len(c.recent)))]
	c.line += bytes.Count(passed, []byte("\n"))
	c.offset += int64(len(passed))
	c.recent = c.recent[len(passed):]
	return c.line
}

// readJSON reads GeoJSON, Signal K, or the JSON Lines that kurs writes.
func (f *File) readJSON(source io.Reader) error {
	f.Format = "GeoJSON"
	s := &stream{File: f, lines: &lineCounter{source: bufio.NewReader(f.repaired(source)), line: 1}}
	s.meter = &meter{source: s.lines}
	s.decoder = json.NewDecoder(s.meter)
	s.decoder.UseNumber()
	all := &features{File: f}
	s.meter.allow(maxTokenBytes)
	for s.decoder.More() {
		if err := s.document(all); err != nil {
			return err
		}
	}
	if _, err := s.decoder.Token(); !errors.Is(err, io.EOF) {
		return s.broken(err)
	}
	return all.finish()
}

func (s *stream) line() int { return s.lines.at(s.decoder.InputOffset()) }

func (s *stream) broken(err error) error {
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		err = errors.New("the JSON ends too soon: it is cut off")
	case !errors.Is(err, errToken) && !errors.Is(err, errTooDeep):
		err = fmt.Errorf("the JSON is broken: %s", usertext.Clean(fmt.Sprint(err)))
	}
	return finding.Of(err).At(s.line())
}

// visitor takes the parts of a value. Where a function is nil, that part is skipped.
type visitor struct {
	member func(key string) error // must read the member's value
	item   func() error           // must read the item
	scalar func(text string)      // a string or a number
	first  func(json.Token)       // sees the token that the value begins with
}

// value reads one value.
func (s *stream) value(v visitor) error {
	s.meter.allow(maxTokenBytes)
	token, err := s.decoder.Token()
	if err != nil {
		return s.broken(err)
	}
	s.line() // lets the counter forget what is passed
	if v.first != nil {
		v.first(token)
	}
	switch token := token.(type) {
	case json.Delim:
		return s.container(token, v)
	case string:
		if v.scalar != nil {
			v.scalar(token)
		}
	case json.Number:
		if v.scalar != nil {
			v.scalar(string(token))
		}
	}
	return nil
}

func (s *stream) container(opening json.Delim, v visitor) (err error) {
	s.depth++
	if s.depth > maxDepth {
		return s.broken(errTooDeep)
	}
	for err == nil && s.decoder.More() {
		var key string
		if opening == '{' {
			err = s.text(&key)
		}
		switch {
		case err != nil:
		case opening == '{' && v.member != nil:
			err = v.member(key)
		case opening == '[' && v.item != nil:
			err = v.item()
		default:
			err = s.skip()
		}
	}
	if err != nil {
		return err
	}
	s.depth--
	if _, err := s.decoder.Token(); err != nil {
		return s.broken(err)
	}
	return nil
}

func (s *stream) skip() error { return s.value(visitor{}) }

func (s *stream) text(into *string) error {
	return s.value(visitor{scalar: func(text string) { *into = text }})
}

// field is a key of an object, and the variable for its string or number.
type field struct {
	key  string
	into *string
}

// follows reports whether the value of the key that has just been read begins with a character.
func (s *stream) follows(opening byte) bool {
	const between = ": \t\r\n"
	s.line() // the counter keeps what is read but not yet decoded
	next := bytes.TrimLeft(s.lines.recent, between)
	if len(next) == 0 {
		unread, _ := s.lines.source.Peek(s.lines.source.Size()) // a failure comes again with the reading
		next = bytes.TrimLeft(unread, between)
	}
	return len(next) > 0 && next[0] == opening
}

// leave reads on to the end of the lists and objects that an error has left open below a depth.
func (s *stream) leave(depth int) error {
	for s.depth > depth {
		s.meter.allow(maxTokenBytes)
		token, err := s.decoder.Token()
		if err != nil {
			return s.broken(err)
		}
		s.line()
		switch token {
		case json.Delim('{'), json.Delim('['):
			s.depth++
		case json.Delim('}'), json.Delim(']'):
			s.depth--
		}
		if s.depth > maxDepth {
			return s.broken(errTooDeep)
		}
	}
	return nil
}

// copyValue appends a value to a text as JSON. The text stops growing soon after maxTokenBytes.
func (s *stream) copyValue(text *[]byte) error {
	closing, count := "", 0
	write := func(more string) {
		if len(*text) <= maxTokenBytes {
			*text = append(*text, more...)
		}
	}
	item := func(prefix string) error {
		write(commaAfterFirst(count) + prefix)
		count++
		return s.copyValue(text)
	}
	err := s.value(visitor{
		item:   func() error { return item("") },
		member: func(key string) error { return item(string(tableout.AppendJSONText(nil, key)) + ":") },
		first: func(token json.Token) {
			write(tokenJSON(token))
			closing = closingOf[token]
		},
	})
	write(closing)
	return err
}

var closingOf = map[json.Token]string{json.Delim('{'): "}", json.Delim('['): "]"}

func tokenJSON(token json.Token) string {
	switch token := token.(type) {
	case nil:
		return "null"
	case string:
		return string(tableout.AppendJSONText(nil, token))
	}
	return fmt.Sprint(token)
}
