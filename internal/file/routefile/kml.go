package routefile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// kmlReader reads the placemarks of a document.
type kmlReader struct {
	*tree
	all *features
}

// kmlFolder is a folder or a document, while it is read.
type kmlFolder struct {
	name   string
	parent *kmlFolder
}

// placemark is a feature, with what only KML says of it.
type placemark struct {
	feature
	style, when string
}

// kml reads a document from its root, which is kml or anything that kml may hold.
func (t *tree) kml(root element) error {
	t.Format = "KML"
	k := kmlReader{t, &features{File: t.File, isKML: true}}
	var err error
	if strings.EqualFold(root.name, "placemark") {
		err = k.placemark(root, &kmlFolder{})
	} else {
		err = k.folder(root, &kmlFolder{})
	}
	if err != nil {
		return err
	}
	return k.all.finish()
}

func (k kmlReader) folder(e element, parent *kmlFolder) error {
	folder := &kmlFolder{parent: parent}
	return k.children(e, func(e element) error {
		switch e.name {
		case "Document", "Folder":
			return k.folder(e, folder)
		case "Placemark":
			return k.placemark(e, folder)
		case "name":
			return k.text(e, &folder.name)
		case "Schema":
			return k.skip(e)
		}
		if e.attr("id") == kmlStyle {
			return k.skip(e)
		}
		return k.drop(e)
	})
}

func (k kmlReader) placemark(e element, folder *kmlFolder) error {
	p := &placemark{feature: feature{line: e.line}}
	if err := k.children(e, func(e element) error { return k.part(e, p) }); err != nil {
		return err
	}
	// GPSBabel gives a route or a track a folder, with the line as "Path" and a folder "Points".
	if p.name == babelLine && p.style == "#lineStyle" {
		p.isPath, p.name = true, cmp.Or(folder.name, p.name)
	}
	isOfTrack := strings.HasPrefix(p.style, "#track")
	p.isVertex = folder.name == "Points" && (isOfTrack || p.style == "#route")
	if p.isVertex && isNumbered(p.name, folder.parent.name) {
		p.name = ""
	}
	if p.isVertex && isOfTrack && len(p.points.points) == 1 {
		p.points.points[0].Edit(func(d *voyage.Details) { d.ETA = k.featureTime(p.when) })
	} else if p.when != "" {
		k.extra("<TimeStamp>")
	}
	return k.all.take(&p.feature)
}

// babelLine is the name that GPSBabel gives every line.
const babelLine = "Path"

// isNumbered reports whether a name is only that of a track with a number, such as Log-12.
func isNumbered(name, track string) bool {
	number, found := strings.CutPrefix(name, track+"-")
	return found && strings.Trim(number, "0123456789") == ""
}

// part reads one child of a placemark.
func (k kmlReader) part(e element, p *placemark) error {
	switch e.name {
	case "name":
		return k.text(e, &p.name)
	case "description":
		return k.wholeText(e, &p.description)
	case "styleUrl":
		return k.text(e, &p.style)
	case "when":
		return k.text(e, &p.when)
	case "MultiGeometry", "MultiTrack", "ExtendedData", "SchemaData", "TimeStamp":
		return k.children(e, func(e element) error { return k.part(e, p) })
	case "Data", "SimpleData":
		return k.data(e, p)
	case "Point":
		before := len(p.points.points)
		err := k.geometry(e, &p.feature, &p.points)
		if len(p.points.points) == before {
			p.points.fail(e.line, errors.New("a point has no position"))
		}
		return err
	case "LineString", "Track":
		p.lines = append(p.lines, part{})
		return k.geometry(e, &p.feature, &p.lines[len(p.lines)-1])
	}
	return k.drop(e)
}

// wholeText reads an element's text as it stands, with that of any elements within it.
func (k kmlReader) wholeText(e element, into *string) error {
	const maxBytes = maxListBytes / 8
	var text []byte
	var read func(element) error
	read = func(e element) error {
		if e.name == "br" {
			text = append(text, '\n')
		}
		return k.walk(e, maxBytes, read, func(more []byte) error {
			text = append(text, more...)
			if len(text) > maxBytes {
				return k.fault("%w", errToken)
			}
			return nil
		})
	}
	err := read(e)
	*into = string(text)
	return err
}

func (k kmlReader) data(e element, p *placemark) (err error) {
	datum := property{key: cleanName(e.attr("name"))}
	if e.name == "SimpleData" {
		err = k.wholeText(e, &datum.text)
	} else {
		err = k.children(e, func(e element) error {
			if e.name != "value" {
				return k.drop(e)
			}
			return k.wholeText(e, &datum.text)
		})
	}
	k.all.setProperty(&p.feature, datum)
	return err
}

func (k kmlReader) geometry(geometry element, f *feature, into *part) error {
	return k.children(geometry, func(e element) error {
		switch e.name {
		case "coordinates":
			return k.walk(e, maxListBytes, k.skip, func(text []byte) error { return k.tuples(text, e.line, f, into) })
		case "coord": // a track's, with spaces for commas
			var text string
			if err := k.text(e, &text); err != nil {
				return err
			}
			return k.tuple(strings.Join(strings.Fields(text), ","), e.line, f, into)
		case "when":
			if len(f.times) > voyage.MaxWaypoints {
				return voyage.ErrTooMany
			}
			f.times = append(f.times, "")
			return k.text(e, &f.times[len(f.times)-1])
		case "tessellate", "extrude", "altitudeMode":
			return k.skip(e)
		}
		return k.drop(e)
	})
}

// tuples reads a list of coordinates.
func (k kmlReader) tuples(text []byte, line int, f *feature, into *part) error {
	for into.fault == nil {
		rest := bytes.TrimLeft(text, " \t\r\n")
		line += bytes.Count(text[:len(text)-len(rest)], []byte("\n"))
		if len(rest) == 0 {
			break
		}
		end := tupleEnd(rest)
		if err := k.tuple(string(rest[:end]), line, f, into); err != nil {
			return err
		}
		text = rest[end:]
	}
	return nil
}

// tuple reads "lon,lat" or "lon,lat,height".
func (k kmlReader) tuple(text string, line int, f *feature, into *part) error {
	figures := strings.Split(text, ",")
	if len(figures) != 2 && len(figures) != 3 {
		into.fail(line, fmt.Errorf("%s is not longitude,latitude", usertext.Quote(text)))
		return nil
	}
	at, err := coordinates(strings.TrimSpace(figures[1]), strings.TrimSpace(figures[0]))
	if err != nil {
		into.fail(line, err)
		return nil
	}
	if len(figures) == 3 {
		k.noteHeight(figures[2])
	}
	return k.all.addPoint(f, into, voyage.Waypoint{Position: at, Line: int32(line)})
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
