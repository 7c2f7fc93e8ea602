package routefile_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
)

// sketch shows the names, positions, sailings and notes of plans.
func sketch(all []*voyage.Plan) string {
	var routes []string
	for _, p := range all {
		text := p.Name + braced(p.Note) + ":"
		for _, w := range p.Waypoints {
			text += fmt.Sprintf(" %s(%v %v)%s", w.Name, float64(w.Lon), float64(w.Lat), braced(w.Notes()))
			if w.Sailing == voyage.GreatCircle {
				text += "gc"
			}
		}
		routes = append(routes, text)
	}
	return strings.Join(routes, "; ")
}

func braced(note string) string {
	if note == "" {
		return ""
	}
	return "{" + note + "}"
}

func lineFeature(name, coordinates string) string {
	return `{"type":"Feature","properties":{"name":"` + name + `"},"geometry":{"type":"LineString","coordinates":` + coordinates + `}}`
}

func collection(features ...string) string {
	return `{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + `]}`
}

func linePlacemark(name, coordinates string) string {
	return "<Placemark><name>" + name + "</name><LineString><coordinates>" + coordinates + "</coordinates></LineString></Placemark>"
}

var (
	goodFeature   = lineFeature("R", "[[1,2],[3,4]]")
	goodPlacemark = linePlacemark("R", "1,2 3,4")
	signalKRoute  = `{"name":"R","description":"By day","distance":9,"feature":{"type":"Feature","geometry":{"type":"LineString",` +
		`"coordinates":[[1,2],[3,4]]},"properties":{"coordinatesMeta":[{"name":"A"},{"name":"B","description":"Wreck"}]}}}`
)

const (
	goodSketch    = "R: (1 2) (3 4)"
	signalKSketch = "R{By day}: A(1 2) B(3 4){Wreck}"
	sketchOver180 = "R: (178 1) (180 2) (-178 3)"
)

var drawings = []struct{ what, text, want, warning string }{
	{"a bare placemark", goodPlacemark, goodSketch, ""},
	{"a bare folder", "<Folder>" + goodPlacemark + "</Folder>", goodSketch, ""},
	{"a bare document", "<Document>" + goodPlacemark + "</Document>", goodSketch, ""},
	{"a description", strings.Replace(goodPlacemark, "</name>", "</name><description><![CDATA[<b>Shoal</b><br/><5 m &amp; rocks]]></description>", 1),
		"R{Shoal\n<5 m & rocks}: (1 2) (3 4)", ""},
	{"foreign members", `{"waypoints":[1,{"lat":"x"}],"route":7,"speed":"fast",` + collection(goodFeature)[1:], goodSketch, ""},
	{"foreign members last", strings.TrimSuffix(goodFeature, "}") + `,"waypoints":3,"lat1":0,"legs":{}}`, goodSketch, ""},
	{"foreign members like a problem's", `{"lat1":0,` + goodFeature[1:], goodSketch, ""},
	{"parts cut at 180°", `{"type":"MultiLineString","name":"R","coordinates":[[[178,1],[180,2]],[[-180,2],[-178,3]]]}`, sketchOver180, ""},
	{"features cut at 180°", collection(lineFeature("R", "[[178,1],[180,2]]"), lineFeature("R", "[[-180,2],[-178,3]]")), sketchOver180, ""},
	{"placemarks cut at 180°", "<kml>" + linePlacemark("R", "-180,2 -178,3") + linePlacemark("R", "178,1 180,2") + "</kml>", sketchOver180, ""},
	{"a gap at 180°", `{"type":"MultiLineString","coordinates":[[[178,1],[179,2]],[[-179,2],[-178,3]]]}`,
		": (178 1) (179 2) (-179 2) (-178 3)", "the line has a gap at 180°"},
	{"parts far apart", `{"type":"MultiLineString","coordinates":[[[1,2],[3,4]],[[5,6],[7,8]]]}`, ": (1 2) (3 4); : (5 6) (7 8)", ""},
	{"an empty line", collection(lineFeature("E", "[]"), goodFeature), goodSketch, `the line "E" is left out`},
	{"no geometry", collection(`{"type":"Feature","geometry":null,"properties":null}`, goodFeature), goodSketch, ""},
	{"a bad line", collection(lineFeature("E", "[[1,2],[3,94]]"), goodFeature), goodSketch, "beyond the pole"},
	{"a line of one point", "<kml>" + linePlacemark("E", "5,6") + goodPlacemark + "</kml>", goodSketch, `the line "E" is left out`},
	{"a bad placemark", "<kml>" + goodPlacemark + linePlacemark("E", "5,6 x") + "</kml>", goodSketch, "is not longitude,latitude"},
	{"Signal K", signalKRoute, signalKSketch, ""},
	{"Signal K by id", `{"routes":{"a":` + signalKRoute + `,"b":` + signalKRoute + `}}`, signalKSketch + "; " + signalKSketch, ""},
	{"Signal K with too few names", strings.Replace(signalKRoute, `{"name":"A"},`, "", 1), "R{By day}: (1 2) (3 4)", "coordinatesMeta"},
}

func TestLinesAreReadAsOtherProgramsWriteThem(t *testing.T) {
	for _, c := range drawings {
		all, warnings, err := plans(c.text)
		if got := sketch(all); err != nil || got != c.want {
			t.Errorf("%s: %q, error %v, want %q", c.what, got, err, c.want)
		}
		if !strings.Contains(warnings, c.warning) || (warnings == "") != (c.warning == "") {
			t.Errorf("%s: warnings %q, want %q", c.what, warnings, c.warning)
		}
	}
}

func TestOnlyDegreesOfWGS84AreRead(t *testing.T) {
	for name, isRead := range map[string]bool{
		"urn:ogc:def:crs:OGC:1.3:CRS84": true, "urn:ogc:def:crs:OGC::CRS84": true, "CRS:84": true, "OGC:CRS84h": true,
		"EPSG:4326": true, "urn:ogc:def:crs:EPSG:6.6:4326": true, "http://www.opengis.net/def/crs/EPSG/0/4326": true,
		"epsg:4979": true, "WGS 84": true, "WGS-84": true, "GCS_WGS_1984": true, "+proj=longlat +datum=WGS84 +no_defs": true,
		"WGS 84 (EPSG:4326)": true, "EPSG:4326 - WGS 84": true, "urn:ogc:def:crs,crs:EPSG::4326,crs:EPSG::5773": true,
		"EPSG:3857": false, "EPSG:4230": false, "EPSG:43260": false, "EPSG:32633": false, "urn:ogc:def:crs:OGC:1.3:CRS27": false,
		"WGS 84 / UTM zone 33N": false, "WGS 84 / Pseudo-Mercator": false, "+proj=merc +datum=WGS84": false, "WGS 72": false,
	} {
		_, _, err := plans(`{"crs":{"type":"name","properties":{"name":"` + name + `"}},` + goodFeature[1:])
		if isRead != (err == nil) || err != nil && !strings.Contains(err.Error(), "WGS 84 degrees") {
			t.Errorf("%s: error %v", name, err)
		}
	}
}

// The files are Fiji.csv, as kurs wrote it in KML or GeoJSON and ogr2ogr or gpsbabel then rewrote it.
func TestARewrittenFileIsTheSameVoyage(t *testing.T) {
	read := func(name string) ([]*voyage.Plan, string, error) {
		return plans(string(reference.Must(os.ReadFile("testdata/rewritten/" + name))))
	}
	original, _, err := read("Fiji.csv")
	if err != nil {
		t.Fatal(err)
	}
	const want = "Fiji: A(179 -21){Call VTS on 12} B(-179 -22){Ærø}gc 007(-178.5 -23)"
	for _, name := range strings.Fields("gdal.kml gdal-libkml.kml gdal.geojson gpsbabel.kml gpsbabel.geojson") {
		all, warnings, err := read(name)
		if got := sketch(all); err != nil || got != want {
			t.Fatalf("%s: %q, error %v", name, got, err)
		}
		if strings.HasPrefix(name, "gpsbabel") {
			if !strings.Contains(warnings, "speeds and times") {
				t.Errorf("%s: warnings %q", name, warnings)
			}
		} else if warnings != "" || etasOf(all[0]) != etasOf(original[0]) {
			t.Errorf("%s: ETAs %s, want %s; warnings %q", name, etasOf(all[0]), etasOf(original[0]), warnings)
		}
	}
}

func TestNotesOfAnyShapeSurviveKMLAndGeoJSON(t *testing.T) {
	for _, note := range []string{"<b>Wreck</b> & <5 m", "two\n\nlines", "&amp; ]]> \"<br>\"", "A"} {
		v := voyage.Voyage{Name: "R", Note: note, Waypoints: []voyage.Waypoint{{Name: "A", Position: at(2, 1)}, {Name: "B", Position: at(4, 3)}}}
		v.Waypoints[0].Edit(func(d *voyage.Details) { d.Note = note })
		for _, format := range []fileformat.Format{fileformat.KML, fileformat.GeoJSON} {
			all, _, err := plans(written(t, format, solved(v)))
			if got, want := sketch(all), "R{"+note+"}: A(1 2){"+note+"} B(3 4)"; got != want {
				t.Errorf("%s: %q, error %v, want %q", format, got, err, want)
			}
		}
	}
}

func TestForeignPropertiesRideAlongOrAreListed(t *testing.T) {
	text := strings.Replace(goodFeature, `"properties":{`, `"id":7,"properties":{"crew":[1,{"a":null}],`, 1)
	f := reference.Must(routefile.Read(reference.Must(input.New("f", strings.NewReader(text), input.Options{})), routefile.Options{}))
	p := solved(f.Voyages[0])
	for format, want := range map[fileformat.Format]struct{ kept, lost string }{
		fileformat.GeoJSON: {`"crew":[1,{"a":null}]`, `member "id"`},
		fileformat.KML:     {`<Data name="crew"><value>[1,{&quot;a&quot;:null}]<`, `member "id"`},
		fileformat.GPX:     {"<name>R</name>", `property "crew", member "id"`},
	} {
		lost := strings.Join(f.LeftOut(format, []*voyage.Plan{p}), ", ")
		if text := written(t, format, p); !strings.Contains(text, want.kept) || lost != want.lost {
			t.Errorf("%s leaves out %s, and is\n%s", format, lost, text)
		}
	}
}

func TestTheTimesOfATrackGiveItsSpeed(t *testing.T) {
	for _, text := range []string{
		`<Placemark><Track><when>2027-06-01T06:00:00Z</when><when>2027-06-01T16:00:00Z</when><coord>0 0 0</coord><coord>0 1 0</coord></Track></Placemark>`,
		`{"type":"Feature","properties":{"coordTimes":["2027-06-01T06:00:00Z","2027-06-01T16:00:00Z"]},` +
			`"geometry":{"type":"LineString","coordinates":[[0,0],[0,1]]}}`,
	} {
		all, _, err := plans(text)
		if err != nil {
			t.Fatal(err)
		}
		reference.Near(t, text, all[0].Speed(0), float64(all[0].Distance)/10, 1e-9)
	}
}

// FuzzDrawing wants what is read from KML, GeoJSON or Signal K to be written and read again.
func FuzzDrawing(f *testing.F) {
	for _, c := range drawings {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		all, _, _ := plans(text)
		if len(all) == 0 || all[0].Distance > 5000 {
			return
		}
		for _, format := range []fileformat.Format{fileformat.KML, fileformat.GeoJSON} {
			back, _, err := plans(written(t, format, all[0]))
			if err != nil || len(back) != 1 || len(back[0].Legs) < len(all[0].Legs) {
				t.Fatalf("%s: %q comes back as %q, error %v", format, sketch(all[:1]), sketch(back), err)
			}
		}
	})
}
