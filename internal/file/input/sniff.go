package input

import (
	"bytes"
	"io"
	"strings"
)

const (
	headBytes       = 4096
	markupHeadBytes = 64 << 10 // the first name that is not ASCII may stand far down in XML
	zipSignature    = "PK\x03\x04"
)

// sniff reads the start of the file, and sets its kind and its encoding.
func (s *Source) sniff() error {
	if err := s.readStart(headBytes); err != nil {
		return err
	}
	if bytes.HasPrefix(s.start, []byte(zipSignature)) {
		return s.openArchive()
	}
	if err := s.refuseBinary(); err != nil {
		return err
	}
	if len(s.start) == headBytes && bytes.HasPrefix(bytes.TrimSpace(s.start), []byte("<")) {
		if err := s.readStart(markupHeadBytes); err != nil {
			return err
		}
	}
	if err := s.decodeAs(charsetOf(s.start, s.named)); err != nil {
		return err
	}
	s.Head = strings.TrimSpace(string(s.start[:min(len(s.start), headBytes)]))
	s.Kind = kindOfText(s.Head)
	if s.Kind == XML {
		return refuseMarkup(string(s.start))
	}
	if s.Kind == Text {
		return refusePlotter(s.Head)
	}
	return nil
}

// readStart reads on until the start has so many bytes, or the file ends.
func (s *Source) readStart(size int) error {
	more, err := io.ReadAll(io.LimitReader(s.rest, int64(size-len(s.start))))
	s.start = append(s.start, more...)
	return err
}

// decodeAs takes off the byte-order mark, and puts a decoder between the file and its readers.
func (s *Source) decodeAs(c charset) error {
	s.Encoding = c.name
	s.markBytes = int64(c.markBytes)
	s.start = s.start[c.markBytes:]
	if c.encoding == nil {
		return nil
	}
	s.rest = c.inUTF8(io.MultiReader(bytes.NewReader(s.start), s.rest))
	s.start = nil
	return s.readStart(headBytes)
}

func kindOfText(head string) Kind {
	// A list of JSON holds objects or lists. Anything else in brackets is a table's title.
	inBrackets, hasBracket := strings.CutPrefix(head, "[")
	inBrackets = strings.TrimSpace(inBrackets)
	switch {
	case strings.HasPrefix(head, "<"):
		return XML
	case strings.HasPrefix(head, "{"):
		return JSON
	case hasBracket && (strings.HasPrefix(inBrackets, "{") || strings.HasPrefix(inBrackets, "[")):
		return JSON
	}
	return Text
}
