package routefile

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func (t *tree) kml(root element) error {
	t.Format = "KML"
	all := &features{File: t.File}
	var visit func(element) error
	visit = func(e element) error {
		switch e.name {
		case "Document", "Folder":
			return t.children(e, visit)
		case "Placemark":
			var f feature
			if err := t.children(e, func(e element) error { return t.kmlPart(e, &f) }); err != nil {
				return err
			}
			return all.take(f)
		case "name":
			return t.skip(e)
		}
		if e.attr("id") == kmlStyle {
			return t.skip(e)
		}
		return t.drop(e)
	}
	err := t.children(root, visit)
	all.finish()
	return err
}

// kmlPart reads one child of a placemark.
func (t *tree) kmlPart(e element, f *feature) error {
	switch e.name {
	case "name":
		return t.text(e, &f.name)
	case "MultiGeometry", "MultiTrack", "ExtendedData":
		return t.children(e, func(e element) error { return t.kmlPart(e, f) })
	case "Data":
		if into := f.ownProperty(e.attr("name")); into != nil {
			return t.children(e, func(e element) error { return t.text(e, into) })
		}
	case "Point":
		return t.kmlGeometry(e, &f.points)
	case "LineString", "Track":
		if f.role == "route" { // the line is only drawn, so its long list of coordinates is skipped
			return t.walk(e, maxTokenBytes, func(e element) error { return t.walk(e, maxListBytes, t.skip, nil) }, nil)
		}
		f.lines = append(f.lines, nil)
		return t.kmlGeometry(e, &f.lines[len(f.lines)-1])
	case "styleUrl":
		return t.skip(e)
	}
	return t.drop(e)
}

func (t *tree) kmlGeometry(geometry element, into *[]voyage.Waypoint) error {
	return t.children(geometry, func(e element) error {
		if e.name != "coordinates" && e.name != "coord" {
			return t.skip(e)
		}
		return t.walk(e, maxListBytes, t.skip, func(text []byte) error {
			if e.name == "coord" { // a track's, with spaces for commas
				text = bytes.Join(bytes.Fields(text[:min(len(text), maxTupleBytes)]), []byte(","))
			}
			return t.kmlTuples(text, e.line, into)
		})
	})
}

// kmlTuples reads "lon,lat" or "lon,lat,height" tuples.
func (t *tree) kmlTuples(text []byte, line int, into *[]voyage.Waypoint) error {
	for {
		rest := bytes.TrimLeft(text, " \t\r\n")
		line += bytes.Count(text[:len(text)-len(rest)], []byte("\n"))
		if len(rest) == 0 {
			return nil
		}
		end := tupleEnd(rest)
		parts := strings.Split(string(rest[:end]), ",")
		if len(parts) != 2 && len(parts) != 3 {
			return finding.FaultAt(line, fmt.Errorf("%s is not longitude,latitude", usertext.Quote(string(rest[:end]))))
		}
		at, err := coordinates(strings.TrimSpace(parts[1]), strings.TrimSpace(parts[0]))
		if err != nil {
			return finding.FaultAt(line, err)
		}
		if err := t.add(into, voyage.Waypoint{Position: at, Line: int32(line)}); err != nil {
			return err
		}
		text = rest[end:]
	}
}

const maxTupleBytes = 1000

// tupleEnd returns the length of the first tuple. White space ends it, but not beside a comma.
func tupleEnd(text []byte) int {
	text = text[:min(len(text), maxTupleBytes)]
	afterComma := false
	for i, c := range text {
		isSpace := c <= ' '
		if isSpace && !afterComma && !bytes.HasPrefix(text[i:], []byte(" ,")) {
			return i
		}
		afterComma = c == ',' || isSpace
	}
	return len(text)
}
