package workbook

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const (
	maxTextBytes = 1 << 20 // of one tag or one text
	maxDepth     = 64
)

var errCutOff = errors.New("it is cut off")

func damaged(place string, cause error) error {
	return fmt.Errorf("the workbook is damaged: %s: %s", usertext.Clean(place), usertext.Clean(cause.Error()))
}

// part reads the elements of one XML file in bounded memory, whatever their namespace.
// It stops at the first error, and keeps it.
type part struct {
	xml.StartElement // the element that began last

	decoder *xml.Decoder
	limit   io.LimitedReader
	open    []string // the elements that have begun and not ended
	text    []byte   // what has been read since the last element began
	err     error    // io.EOF at a sound end
}

func newPart(r io.Reader) *part {
	p := &part{limit: io.LimitedReader{R: r}}
	p.decoder = xml.NewDecoder(&p.limit)
	p.decoder.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		encoding, err := htmlindex.Get(name)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(r), nil
	}
	return p
}

// walk visits the elements of a member of the archive, to its end and its checksum.
func walk(member *zip.File, visit func(*part)) error {
	r, err := member.Open() // it holds nothing that needs closing
	if err != nil {
		return damaged(member.Name, err)
	}
	p := newPart(r)
	for p.next(0) {
		visit(p)
	}
	if !errors.Is(p.err, io.EOF) {
		return damaged(member.Name, p.err)
	}
	return nil
}

// next goes to the next element inside the one that is open at a depth, and reports
// whether there is one. Depth 0 is the whole file.
func (p *part) next(depth int) bool {
	for p.err == nil && len(p.open) >= depth {
		p.limit.N = maxTextBytes
		token, err := p.decoder.RawToken()
		switch {
		case p.limit.N == 0 || len(p.text) > maxTextBytes || len(p.open) > maxDepth:
			p.fail("an element is too large")
		case errors.Is(err, io.EOF) && (len(p.open) > 0 || p.Name.Local == ""):
			p.err = errCutOff
		default:
			p.err = err
		}
		switch token := token.(type) {
		case xml.StartElement:
			p.StartElement, p.text = token, p.text[:0]
			p.open = append(p.open, token.Name.Local)
			return p.err == nil
		case xml.CharData:
			p.text = append(p.text, token...)
		case xml.EndElement:
			if len(p.open) == 0 || p.open[len(p.open)-1] != token.Name.Local {
				p.fail("%s ends out of turn", usertext.Quote(token.Name.Local))
				return false
			}
			p.open = p.open[:len(p.open)-1]
		}
	}
	return false
}

func (p *part) fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
}

// is reports whether the element that has just begun has this parent and name.
func (p *part) is(parent, name string) bool {
	return p.Name.Local == name && len(p.open) > 1 && p.open[len(p.open)-2] == parent
}

func (p *part) attr(name string) string {
	for _, a := range p.Attr {
		if a.Name.Local == name && a.Name.Space != "xmlns" {
			return a.Value
		}
	}
	return ""
}

func (p *part) flag(name string) bool { return isTrue(p.attr(name)) }

func isTrue(text string) bool { return text == "1" || text == "true" }

// content reads the element that has just begun, and returns its text.
func (p *part) content() string {
	if p.next(len(p.open)) {
		p.fail("a value holds an element")
	}
	return string(p.text)
}

// richText reads a string that may be in several runs, without its phonetic hints.
func (p *part) richText() string {
	var text strings.Builder
	for depth := len(p.open); p.next(depth); {
		if p.Name.Local == "t" && !p.is("rPh", "t") {
			text.WriteString(p.content())
		}
		if text.Len() > maxTextBytes {
			p.fail("a text is too long")
		}
	}
	return unescape(text.String())
}

var escapes = lazy.Regexp(`(?:_x[[:xdigit:]]{4}_)+`)

// unescape reads _x000D_ and its like, which are units of UTF-16.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapes().ReplaceAllStringFunc(text, func(run string) string {
		var units []uint16
		for digits := range strings.FieldsFuncSeq(run, func(r rune) bool { return r == '_' || r == 'x' }) {
			unit, _ := strconv.ParseUint(digits, 16, 16) // the expression has checked them
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}
