package routefile

import (
	"cmp"
	"encoding/xml"
	"io"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/mercator"
)

const kmlStyle = "kurs-track"

// lonCommaLat writes a position as KML and GeoJSON have it.
func lonCommaLat(p mercator.Position) string { return decimal(p.Lon) + "," + decimal(p.Lat) }

func writeKML(w io.Writer, plans []*voyage.Plan, _ WriteOptions) error {
	out := &printer{w: w}
	out.printf(xml.Header+"<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n"+
		"  <Style id=%q><LineStyle><color>ff7a12b5</color><width>3</width></LineStyle></Style>\n", kmlStyle)
	for n, p := range plans {
		id := routeID(p, n)
		out.printf("  <Folder>\n    <name>%s</name>\n", escaped(p.Title()))
		startPlacemark(out, p.Name, p.Note)
		out.printf("<styleUrl>#%s</styleUrl>\n      ", kmlStyle)
		writeExtendedData(out, routeProperties(p, id), p.Rider)
		out.printf("\n      <MultiGeometry>\n")
		for _, part := range drawnLine(p) {
			out.printf("        <LineString><tessellate>1</tessellate><coordinates>\n")
			for _, at := range part {
				out.printf("%s\n", lonCommaLat(at))
			}
			out.printf("        </coordinates></LineString>\n")
		}
		out.printf("      </MultiGeometry>\n    </Placemark>\n")
		for i, name := range p.PlotterNames(false) {
			point := &p.Waypoints[i]
			startPlacemark(out, name, point.Notes())
			writeExtendedData(out, waypointProperties(p, id, i), point.Details().Rider)
			out.printf("<Point><coordinates>%s</coordinates></Point></Placemark>\n", lonCommaLat(point.Position))
		}
		out.printf("  </Folder>\n")
	}
	out.printf("</Document>\n</kml>\n")
	return out.err
}

func startPlacemark(out *printer, name, note string) {
	out.printf("    <Placemark><name>%s</name>", escaped(name))
	if note != "" {
		out.printf("<description>%s</description>", escaped(descriptionHTML(note)))
	}
}

func writeExtendedData(out *printer, own ownProperties, rider voyage.Rider) {
	others, _ := rider.(otherProperties)
	out.printf("<ExtendedData>")
	for _, p := range append(own, others...) {
		lines := strings.Split(cmp.Or(p.text, p.json), "\n")
		for i, line := range lines {
			lines[i] = escaped(line)
		}
		out.printf(`<Data name="%s"><value>%s</value></Data>`, escaped(p.key), strings.Join(lines, "\n"))
	}
	out.printf("</ExtendedData>")
}
