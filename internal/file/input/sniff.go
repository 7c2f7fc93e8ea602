package input

import (
	"bytes"
	"errors"
	"io"
	"strings"
)

const (
	headBytes    = 4096
	zipSignature = "PK\x03\x04"
	oleSignature = "\xd0\xcf\x11\xe0"
)

// sniff reads the start of the file, and sets its kind.
func (s *Source) sniff() error {
	start := make([]byte, headBytes)
	n, err := io.ReadFull(s.rest, start)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return err
	}
	s.start = start[:n]
	switch {
	case bytes.HasPrefix(s.start, []byte(oleSignature)):
		return errors.New("this is an old or a locked Excel file: save it as XLSX or CSV")
	case bytes.HasPrefix(s.start, []byte(zipSignature)):
		return s.openArchive()
	}
	head, _ := io.ReadAll(Decode(bytes.NewReader(s.start))) // a character that is cut off does not matter here
	s.Head = strings.TrimSpace(string(head))
	s.Kind = kindOfText(s.Head)
	return nil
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
