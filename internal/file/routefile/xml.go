package routefile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// tree walks an XML document. Elements are matched by local name and by their
// place in the tree, since producers disagree on namespaces.
type tree struct {
	*File
	tokens *xmlTokens
	meter  *meter
	depth  int
	root   element
	nodes  int  // how many are held
	passer node // the last that was passing
}

type element struct {
	name   string
	attrs  []xml.Attr
	line   int
	prefix string
}

func (e element) attr(name string) string {
	for _, a := range e.attrs {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func (e element) position() (mercator.Position, error) {
	at, err := coordinates(e.attr("lat"), e.attr("lon"))
	if err != nil {
		return at, finding.FaultAt(e.line, err)
	}
	return at, nil
}

// model returns the earth and the method that kurs's own element names.
func (e element) model() model.Model {
	return model.Model{Earth: e.attr("earth"), Method: e.attr("method")}
}

func (f *File) readXML(source io.Reader) error {
	t := &tree{File: f, meter: &meter{source: f.repaired(source)}}
	t.tokens = newXMLTokens(t.meter)
	return t.children(element{}, func(root element) error {
		t.root = root
		switch strings.ToLower(root.name) {
		case "gpx":
			return t.gpx(root)
		case "tsh_route":
			return t.readWhole(root, "Transas RT3", f.readTransas)
		case "newdataset":
			return t.readWhole(root, "Sperry VisionMaster", f.readSperry)
		case "dataset":
			return t.readWhole(root, "S-421", f.readS421)
		case "route":
			if isEGlobe(root) {
				return t.readWhole(root, "eGlobe", f.readEGlobe)
			}
			return t.rtz(root)
		case "kml", "document", "folder", "placemark":
			return t.kml(root)
		}
		return fmt.Errorf("the XML begins with %s, and so is not GPX, RTZ, KML, S-421 or a route of Transas, Sperry or eGlobe", usertext.Quote(root.name))
	})
}

func (t *tree) line() int { return t.tokens.line() }

func (t *tree) fault(format string, args ...any) error {
	return finding.Of(fmt.Errorf(format, args...)).At(t.line())
}

// walk reads to the end of an element. It passes each child to visit, which must
// read to the child's end, and each text to onText. The document has the empty name.
func (t *tree) walk(parent element, allowance int64, visit func(element) error, onText func([]byte) error) error {
	t.depth++
	if t.depth > maxDepth {
		return t.fault("%w", errTooDeep)
	}
	for {
		t.meter.allow(allowance)
		token, err := t.tokens.next()
		if err != nil {
			return t.ended(parent, err)
		}
		switch token.kind {
		case xmlStart:
			err = visit(element{token.name.Local, token.attrs, t.line(), token.name.Space})
		case xmlEnd:
			t.depth--
			if token.name.Local != parent.name {
				return t.fault("the XML is broken: %s is closed by %s", usertext.Quote(parent.name), usertext.Quote(token.name.Local))
			}
			return nil
		case xmlComment:
			t.extra("XML comments")
		case xmlText:
			if onText != nil {
				err = onText(token.text)
			}
		}
		if err != nil {
			return err
		}
	}
}

// ended says why no more of an element can be read. The end of the whole document is no error.
func (t *tree) ended(parent element, err error) error {
	syntax, isSyntax := errors.AsType[*xml.SyntaxError](err)
	switch {
	case errors.Is(err, io.EOF) && parent.name == "":
		return nil
	case isSyntax && syntax.Msg == "unexpected EOF" && parent.name == "":
		return t.fault("the file ends inside a tag: it is cut off")
	case errors.Is(err, io.EOF), isSyntax && syntax.Msg == "unexpected EOF":
		return t.fault("the file ends inside %s: it is cut off", usertext.Quote(parent.name))
	case isSyntax:
		return t.fault("the XML is broken: %s", strings.Trim(usertext.Quote(syntax.Msg), `"`))
	}
	return t.fault("%w", err)
}

func (t *tree) children(parent element, visit func(element) error) error {
	return t.walk(parent, maxTokenBytes, visit, nil)
}

// skip reads past an element. What it holds can be long, such as a polygon or a picture.
func (t *tree) skip(e element) error { return t.walk(e, maxListBytes/8, t.skip, nil) }

// drop is skip for an element that a file written by kurs would lack.
func (t *tree) drop(e element) error {
	t.extra("<" + strings.Trim(usertext.Quote(e.name), `"`) + ">")
	return t.skip(e)
}

// text reads an element's text into a string.
func (t *tree) text(e element, into *string) error {
	var text []byte
	err := t.walk(e, maxTokenBytes, t.skip, func(more []byte) error {
		text = append(text, more[:min(len(more), 2*maxNameBytes-len(text))]...)
		return nil
	})
	*into = cleanName(string(text))
	return err
}
