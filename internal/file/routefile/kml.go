package routefile

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

func (t *tree) kml(root element) error {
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
		into := map[string]*string{"kurs": &f.role, "sailing": &f.sailing, "earth": &f.model.Earth, "method": &f.model.Method}[e.attr("name")]
		if into != nil {
			return t.children(e, func(e element) error { return t.text(e, into) })
		}
	case "Point":
		return t.kmlGeometry(e, &f.points)
	case "LineString", "Track":
		if f.role == "route" {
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
				text = bytes.Join(bytes.Fields(text[:min(len(text), maxNameBytes)]), []byte(","))
			}
			return t.kmlTuples(text, e.line, into)
		})
	})
}

// kmlTuples reads "lon,lat" or "lon,lat,height" tuples. Spaces separate them, but
// not beside a comma.
func (t *tree) kmlTuples(text []byte, line int, into *[]voyage.Waypoint) error {
	for {
		rest := bytes.TrimLeft(text, " \t\r\n")
		line += bytes.Count(text[:len(text)-len(rest)], []byte("\n"))
		if len(rest) == 0 {
			return nil
		}
		end := 0
		for afterComma := false; end < len(rest) && end < maxNameBytes && (rest[end] > ' ' || afterComma || bytes.HasPrefix(rest[end:], []byte(" ,"))); end++ {
			afterComma = rest[end] == ',' || rest[end] <= ' '
		}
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

const kmlStyle = "kurs-track"

func kmlTuple(p mercator.Position) string { return decimal(p.Lon) + "," + decimal(p.Lat) }

func writeKML(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	const data = `<Data name="%s"><value>%s</value></Data>`
	out := &printer{w: w}
	out.printf(xml.Header+"<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n"+
		"  <Style id=%q><LineStyle><color>ff7a12b5</color><width>3</width></LineStyle></Style>\n", kmlStyle)
	for _, p := range plans {
		out.printf("  <Folder>\n    <name>%s</name>\n    <Placemark>\n      <name>%s</name>\n      <styleUrl>#%s</styleUrl>\n"+
			"      <ExtendedData>"+data+data+data+"</ExtendedData>\n      <MultiGeometry>\n", escaped(p.Title()), escaped(p.Name), kmlStyle,
			"kurs", "route", "earth", p.Model.Earth, "method", p.Model.Method)
		for _, part := range drawnLine(p) {
			out.printf("        <LineString><tessellate>1</tessellate><coordinates>\n")
			for _, at := range part {
				out.printf("%s\n", kmlTuple(at))
			}
			out.printf("        </coordinates></LineString>\n")
		}
		out.printf("      </MultiGeometry>\n    </Placemark>\n")
		for i, point := range p.Waypoints {
			sailing := ""
			if i > 0 && point.Sailing != voyage.Rhumb {
				sailing = fmt.Sprintf(data, "sailing", point.Sailing)
			}
			out.printf("    <Placemark><name>%s</name><ExtendedData>"+data+"%s</ExtendedData>"+
				"<Point><coordinates>%s</coordinates></Point></Placemark>\n", escaped(point.Name), "kurs", "waypoint", sailing, kmlTuple(point.Position))
		}
		out.printf("  </Folder>\n")
	}
	out.printf("</Document>\n</kml>\n")
	return out.err
}
