package routefile

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"io"
	"strings"
)

// xmlToken is a piece of a document. Its text holds only until the next one is read.
type xmlToken struct {
	kind  xmlKind
	name  xml.Name
	attrs []xml.Attr
	text  []byte
}

type xmlKind int

const (
	xmlOther xmlKind = iota // a directive or an instruction
	xmlComment
	xmlStart
	xmlEnd
	xmlText
)

// xmlTokens cuts a document into tokens. Tags and texts in plain ASCII take a fast path;
// package xml reads all others from the same buffer, and finds all faults.
type xmlTokens struct {
	buffer  *bufio.Reader
	decoder *xml.Decoder
	// decoderIsBusy says that the decoder may hold a byte that it has read ahead, or the end of an empty element.
	decoderIsBusy bool
	closing       xml.Name // of an empty element that the fast path has begun
	fastLines     int
	spare         []xml.Attr // of a tag that is done with, for the next
}

func newXMLTokens(source io.Reader) *xmlTokens {
	t := &xmlTokens{buffer: bufio.NewReader(source)}
	t.decoder = xml.NewDecoder(t.buffer)
	t.decoder.Entity = xml.HTMLEntity
	t.decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil } // package input has seen to it
	return t
}

// line returns the line on which the last token ends.
func (t *xmlTokens) line() int {
	line, _ := t.decoder.InputPos()
	return line + t.fastLines
}

func (t *xmlTokens) next() (xmlToken, error) {
	if name := t.closing; name.Local != "" {
		t.closing = xml.Name{}
		return xmlToken{kind: xmlEnd, name: name}, nil
	}
	if !t.decoderIsBusy {
		held, _ := t.buffer.Peek(t.buffer.Buffered()) // neither this nor Discard can fail within the buffer
		if token, length := t.plain(held); length > 0 {
			_, _ = t.buffer.Discard(length)
			return token, nil
		}
	}
	return t.decoded()
}

func (t *xmlTokens) decoded() (xmlToken, error) {
	token, err := t.decoder.RawToken()
	t.decoderIsBusy = true
	switch token := token.(type) {
	case xml.StartElement:
		return xmlToken{kind: xmlStart, name: token.Name, attrs: token.Attr}, err
	case xml.EndElement:
		t.decoderIsBusy = false
		return xmlToken{kind: xmlEnd, name: token.Name}, err
	case xml.Comment:
		return xmlToken{kind: xmlComment}, err
	case xml.CharData:
		return xmlToken{kind: xmlText, text: token}, err
	}
	return xmlToken{}, err
}

// plain reads the token that some bytes begin with, and returns its length, or 0 if it is not plain.
func (t *xmlTokens) plain(held []byte) (xmlToken, int) {
	if len(held) == 0 {
		return xmlToken{}, 0
	}
	if held[0] == '<' {
		length := bytes.IndexByte(held, '>') + 1
		if length == 0 {
			return xmlToken{}, 0
		}
		token, ok := t.plainTag(string(held[1 : length-1]))
		if !ok {
			return xmlToken{}, 0
		}
		return token, length
	}
	lines := 0
	for i, b := range held {
		switch {
		case b == '<':
			t.fastLines += lines
			return xmlToken{kind: xmlText, text: held[:i]}, i
		case b == '\n':
			lines++
		case !isPlainInXML(b) && b != '\t':
			return xmlToken{}, 0
		}
	}
	return xmlToken{}, 0
}

func isPlainInXML(b byte) bool { return b >= ' ' && b <= '~' && b != '&' && b != '<' && b != ']' }

// plainTag reads what stands between < and >.
func (t *xmlTokens) plainTag(tag string) (token xmlToken, ok bool) {
	if rest, isEnd := strings.CutPrefix(tag, "/"); isEnd {
		name, rest := plainName(rest)
		return xmlToken{kind: xmlEnd, name: name}, name.Local != "" && rest == ""
	}
	tag, isEmpty := strings.CutSuffix(tag, "/")
	name, rest := plainName(strings.TrimRight(tag, " "))
	attrs := t.roomFor(strings.Count(rest, "="))
	for rest != "" {
		var attr xml.Attr
		if attr, rest, ok = plainAttribute(rest); !ok {
			return token, false
		}
		attrs = append(attrs, attr)
	}
	if isEmpty {
		t.closing = name
	}
	return xmlToken{kind: xmlStart, name: name, attrs: attrs}, name.Local != ""
}

func (t *xmlTokens) roomFor(count int) (attrs []xml.Attr) {
	if count == 0 || count > cap(t.spare) {
		return make([]xml.Attr, 0, count)
	}
	attrs, t.spare = t.spare[:0], nil
	return attrs
}

// plainAttribute reads a space and name="value".
func plainAttribute(text string) (attr xml.Attr, rest string, ok bool) {
	attr.Name, rest = plainName(text[1:])
	rest, hasValue := strings.CutPrefix(rest, `="`)
	if text[0] != ' ' || attr.Name.Local == "" || !hasValue {
		return attr, "", false
	}
	for i := 0; i < len(rest) && isPlainInXML(rest[i]); i++ {
		if rest[i] == '"' {
			attr.Value = rest[:i]
			return attr, rest[i+1:], true
		}
	}
	return attr, "", false
}

// plainName reads name or prefix:name. Its local part is empty if there is none.
func plainName(text string) (name xml.Name, rest string) {
	name.Local, rest = plainWord(text)
	if name.Local != "" && strings.HasPrefix(rest, ":") {
		name.Space = name.Local
		name.Local, rest = plainWord(rest[1:])
	}
	return name, rest
}

func plainWord(text string) (word, rest string) {
	for i := range len(text) {
		b := text[i]
		isLetter := b >= 'a' && b <= 'z' || b >= 'A' && b <= 'Z' || b == '_'
		if !isLetter && (i == 0 || b < '0' || b > '9') {
			return text[:i], text[i:]
		}
	}
	return text, ""
}
