package routefile

import (
	"encoding/xml"
	"fmt"
	"io"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/mercator"
)

const kmlStyle = "kurs-track"

// lonCommaLat writes a position as KML and GeoJSON have it.
func lonCommaLat(p mercator.Position) string { return decimal(p.Lon) + "," + decimal(p.Lat) }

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
				out.printf("%s\n", lonCommaLat(at))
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
				"<Point><coordinates>%s</coordinates></Point></Placemark>\n", escaped(point.Name), "kurs", "waypoint", sailing, lonCommaLat(point.Position))
		}
		out.printf("  </Folder>\n")
	}
	out.printf("</Document>\n</kml>\n")
	return out.err
}
