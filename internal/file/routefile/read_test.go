package routefile_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

var gazetteer = ports.New(ports.NoMarks)

// plans reads and solves a file.
func plans(text string) (all []*voyage.Plan, warnings string, _ error) {
	source, err := input.New("f", strings.NewReader(text), input.Options{})
	if err != nil {
		return nil, "", err
	}
	f, err := load.Read(source, load.Options{Route: routefile.Options{Places: gazetteer.Position}})
	if err != nil {
		return nil, "", err
	}
	defer f.Close()
	for _, v := range f.Voyages {
		p, err := voyage.Options{Models: &model.Choice{}}.Plan(v)
		if err != nil {
			return nil, "", err
		}
		all = append(all, p)
	}
	return all, f.Findings.Warning(), nil
}

func zipped(files ...string) string {
	var b bytes.Buffer
	z := zip.NewWriter(&b)
	for i := 0; i < len(files); i += 2 {
		reference.Must(io.WriteString(reference.Must(z.Create(files[i])), files[i+1]))
	}
	reference.Must(0, z.Close())
	return b.String()
}

const (
	clean     = "name,lat,lon\nÆrø,54.5,10.25\nB,55,-1.5\n"
	gpxPoints = `<rtept lat="54.5" lon="10.25"><name>Ærø</name></rtept><rtept lat="55" lon="-1.5"/>`
	rtzText   = `<route><routeInfo routeName="R"/><waypoints><waypoint id="7" name="Ærø"><position lat="54.5" lon="10.25"/>` +
		`<extensions><position lat="0" lon="0"/></extensions></waypoint><waypoint id="0"><position lat="55" lon="-1.5"/></waypoint></waypoints></route>`
	kmlText = `<kml><Document><Folder><Placemark><name>Ærø</name><Point><coordinates>10.25,54.5</coordinates></Point></Placemark>` +
		"<Placemark><LineString><coordinates>\n10.25, 54.5,0\t-1.5,55,0 </coordinates></LineString></Placemark></Folder></Document></kml>"
)

// saved has one voyage as programs and people save it, and part of the warning that each deserves.
var saved = map[string]string{
	clean: "",
	"\ufeffsep=;\r\nLON;NAME;LAT\r\n10.25;Ærø;54.5\r\n\r\n-1.5;B;55":                                                "",
	"Törn;;\r;;\rWegpunkt;Breite;Länge\rÆrø;54,5;10,25\rB;55;-1,5\rSumme;;\r":                                       "",
	"# log\nWP,Name,Latitude (°),Long,Dist (nm)\n1,Ærø,54°30'00\"N,10 15E,\n2,B,55N,1.5W,9\n,Total,,,9":             "row of totals",
	"name|position\nÆrø|54°30'N 10°15'E\nB|55, -1.5\n":                                                              "",
	"name,lat deg,lat min,N/S,lon deg,lon min,E/W\nÆrø,54,30,N,10,15,E\nB,55,0,N,1,30,W\n":                          "",
	"// No.,LAT,,,LON,,,Speed[kn],Name\n0,54,30.0,N,010,15.0,E,***,Ærø\n1,55,0,N,1,30,W,9,B\n":                      "",
	"name,lat,lon (W)\nÆrø,54.5,10.25E\nB,55,1.5\n":                                                                 "",
	"name,lat,lon,note\nÆrø,54.5,10.25,\"two\nlines, \"\"quoted\"\"\"\n\"B\" buoy,55,-1.5,\n":                       "",
	"name lat lon\nÆrø  54.5  10.25\nB  55  -1.5\n":                                                                 "",
	"name,lat,lon,dlat (min),dlon\nÆrø,54.5,10.25,,\nB,,,30,11.75W\n":                                               "",
	"Name,Latitude,,,Longitude,,\n,deg,min,N/S,deg,min,E/W\nÆrø,54,30,N,10,15,E\nB,55,0,N,1,30,W\n":                 "",
	"name,lat,lon,dist\nÆrø,54.5,10.25,\nB,55,-1.5,409.5\n,,,409.5\n":                                               "sum of the distances",
	"name,lat,lon,Type\nÆrø,54.5,10.25,\nB,55,-1.5,RL\n":                                                            "taken for the sailing",
	"name,lat,lon,dist (leagues)\nÆrø,54.5,10.25,\nB,55,-1.5,9\n":                                                   "no unit that kurs knows",
	"name,lat,lon,course,dist\nÆrø,54.5,10.25,90,5\nB,55,-1.5,45,5\n":                                               "call the columns lat1 and lon1",
	"name,lat,lon,dlat,dlon\nÆrø,54.5,10.25,1,1\nB,,,0.5,-11.75\n":                                                  "is not sailed",
	"Name,Lat deg,Lon deg,Lat mins,Lon mins,N or S,E or W\nÆrø,54,10,30,15,N,E\nB,55,1,0,30,N,W\n":                  "",
	"Site,Lat,M,H,Lon,M,H\nÆrø,54,30,N,10,15,E\nB,55,0,N,1,30,W\n":                                                  "",
	"Name,Lat hem,Lat °,Lat ',Lon hem,Lon °,Lon '\nÆrø,N,54,30,E,10,15\nB,N,55,0,W,1,30\n":                          "",
	"Location,Lat (deg S),Lon (west positive),X (m)\nÆrø,-54.5,-10.25,581000\nB,-55,1.5,2\n":                        "lies north or east",
	"name,Position (lon lat)\nÆrø,10.25 54.5\nB,POINT(-1.5 55)\n":                                                   "",
	"From,Ærø,To,B\nWho,\"Breite\n(Grad)\",Länge (sm),Längengrad\nÆrø,54.5,0,10.25\nB,55,409,-1.5\nTotal,0,409,0\n": "row of totals",
	"\"name,lat,lon\"\n\"Ærø,54.5,10.25\"\n\"B,55,-1.5\"\n":                                                         "",
	"name,lat,lon\nÆrø,54.5,10.25\n#2 buoy,55,3\nB,55,-1.5\n":                                                       "put quotes round",
	"Ærø 54 30.0N 010 15.0E\nB 55 00.0N 001 30.0W\n":                                                                "name,lat,lat,lon,lon",
	"Ærø,N,54,30,E,10,15\nB,N,55,0,W,1,30\n":                                                                        "name,lat,lat,lat,lon,lon,lon",
	"name,lat,lon,ETD\nÆrø,54.5,10.25,2027-06-05 08:00\nB,55,-1.5,2027-06-09 08:00\n":                               "",
	zipped("r.rtz", rtzText, "b.gpx", "<gpx/>"):                                                                     `"b.gpx" in the archive is not read`,
	zipped("doc.kml", "<kml/>", "files/a.kml", kmlText):                                                             "",
	"name,lat,lon,GC (NM)\nÆrø,54.5,10.25,0\nB,55,-1.5,408.2\n":                                                     "is not read",
	"name,lat,lon,minutes,depth,unit,wind,kn\nÆrø,54.5,10.25,0,9,m,SW,15\nB,55,-1.5,45,9,m,W,gale\n":                "kn=speed",
	"From,Ærø,To,B\n\nname,position,start,end\nÆrø,54.5N 10.25E,08:00,09:00\nB,55N 1.5W,10:00,11:00\n":              "start=etd",
	"name,lat,lon,sail,stay\nÆrø,54.5,10.25,main,marina\nB,55,-1.5,genoa,anchor\n":                                  `"sail" holds something else`,
	"Ærø,54.5,10.25\nB,55,-1.5\n":                                                                                   "longitude could be first",
	"1;Ærø;54,5;10,25\n2;B;55,0;-1,5\n":                                                                             "-,name,lat,lon",
	"Summer\nÆrø\t010 15.0E\t54 30.0N\nB\t001 30.0W\t55 00.0N\n":                                                    "name,lon,lat",
	"Ærø,54,30,N,10,15,E\nB,55,0,N,1,30,W\n":                                                                        "no header",
	reference.Must(charmap.Windows1252.NewEncoder().String(clean)):                                                  "Windows-1252",
	reference.Must(unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(clean)):                     "",

	`<gpx><wpt lat="1" lon="1"/><rte>` + gpxPoints + `</rte><trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>`:                         "",
	`<gpx><trk><trkseg>` + strings.ReplaceAll(gpxPoints, "rtept", "trkpt") + `</trkseg></trk></gpx>`:                                            "",
	`<gpx>` + strings.ReplaceAll(gpxPoints, "rtept", "wpt") + `</gpx>`:                                                                          "may mean nothing",
	reference.Must(charmap.ISO8859_1.NewEncoder().String(`<?xml version="1.0" encoding='ISO-8859-1'?><gpx><rte>` + gpxPoints + `</rte></gpx>`)): "",
	strings.Replace(rtzText, "ø", "\xf8", 1):                                                                                                    "Windows-1252",
	"route,name,lat,lon\nTrip,Ærø,54.5,10.25\nTRIP,B,55,-1.5\n":                                                                                 "",
	`{"legs":[{}],"waypoints":[{"lat":54.5,"lon":10.25,"name":"Ærø"},{"lat":55,"lon":-1.5}]}`:                                                   "",
	"name,lat,lon\n---,---,---\nÆrø,54.5,10.25\nB,55,-1.5\n":                                                                                    "",
	rtzText: "", zipped("notes.txt", "x", "a/r.RTZ", rtzText): "", kmlText: "", zipped("doc.kml", kmlText): "",
	`{"features":[{"geometry":{"coordinates":[["10.25",54.5,0],[-1.5,55]],"type":"LineString"},"type":"Feature"},` +
		`{"type":"Feature","geometry":{"type":"MultiPoint","coordinates":[[10.25,54.5]]},"properties":{"name":"Ærø"}}]}`: "",
}

func TestEveryWayOfSavingGivesTheSameVoyage(t *testing.T) {
	for text, warning := range saved {
		all, warnings, err := plans(text)
		if err != nil || len(all) != 1 || len(all[0].Legs) != 1 {
			t.Errorf("%q: %d voyages, error %v", text, len(all), err)
			continue
		}
		w := all[0].Waypoints
		if got := fmt.Sprint(w[0].Name, w[0].Position, w[1].Position); got != "Ærø{54.5 10.25} {55 -1.5}" {
			t.Errorf("%q: %s", text, got)
		}
		if !strings.Contains(warnings, warning) || (warning == "") != (warnings == "") {
			t.Errorf("%q: warnings %q, want %q", text, warnings, warning)
		}
	}
}

var faulty = map[string]string{
	"": "f: the file is empty", "name,lat,lon\n": "no rows", "\x00\x01\x02\x03\x00\x00": "not text", "hello\nworld\n": "--columns",
	"name,lat,lon\nA,1,1\nB,1O,2\n":                          "f:3: latitude \"1O\"",
	"name,lat,lon\nA,1,1\nB,10,5,20,5\n":                     "f:3: the row has 5 cells",
	"name,lat,lon\nA,1,1\n\"B,2,2\nC,3,3\n":                  "f:3: a quote is opened",
	"lat,lon\n1,1\n#N/A,#N/A\n3,3\n":                         "f:3: latitude",
	"name,lat,lon\nA,1,1\nNowhere,,\n":                       "f:3: the row has no position",
	"lat,lon,lat,lon\n1,1,2,2\n":                             "two columns",
	"A,1O,5\nB,2,2\nC,3,3\n":                                 "f:1: ",
	"name,lat,lon,dlat,dist\nA,1,1,,\nB,,,1,100\n":           "2 solutions",
	"name,lat,lon,course (M),dist\nA,1,1,,\nB,,,10,5\n":      "true course",
	"name,lat,lon,earth\nA,1,1,sphere\nB,2,2,wgs84\n":        "one of each",
	"lat,lon\n" + strings.Repeat("1", 3<<20):                 "f:2: the line is longer",
	"<gpx>\n<rte>" + gpxPoints:                               "f:2: the file ends inside",
	`<gpx><rte><rtept lat="91" lon="0"/></rte></gpx>`:        "beyond the pole",
	"name;lat;lon;course;dist\nA;1;1;;\nB;;;90;1.200\n":      "--decimal",
	"name,lat,lon,Heading,dist\nA,1,1,,\nB,,,90,12\n":        `the column "Heading"`,
	"name,lat,lon,dist\nA,1,1,\nB,2,1,60\n,,,60\nC,3,1,60\n": "f:4: give an arrival",
	"<gpx><a" + strings.Repeat(` a=""`, 30000):               "20,000 attributes",
	"lat,lon\n10 00.0S,30 00.0W\n12 00.0,31 00.0W\n":         `f:3: "12 00.0" has no hemisphere`,
	"lat,min,N/S,lon,min,E/W\n10,0,S,30,0,W\n,25,S,31,0,W\n": "has no degrees",
	"name\nMiami\nGrand Cay\nSan Juan\n":                     "f:3: the row has no position",
	"<svg/>":                                                 "not GPX", "<gpx></kml>": "closed by", "<gpx/>": "no route",
	"<kml>" + strings.Repeat("<Folder>", 99): "nested", strings.Repeat("[", 99): "nested",
	"<gpx a='" + strings.Repeat("x", 2<<20):                                                     "longer than 1 MiB",
	strings.Replace(rtzText, "</waypoint></w", `<leg geometryType="Spline"/></waypoint></w`, 1): "unknown sailing",
	`{"type":"LineString","coordinates":[[10,54],[55,120]]}`:                                    "longitude first",
	`{"crs":{"properties":{"name":"EPSG:3857"}}}`:                                               "WGS 84",
	`{"type":"LineString","coordinates":[[10,54],`:                                              "cut off",
	zipped("a.txt", "x"): "holds no RTZ", zipped("xl/workbook.xml", "<"): "f: ",
}

func TestFaultsNameThePlaceAndTheCause(t *testing.T) {
	for text, want := range faulty {
		if _, _, err := plans(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q: error %v, want %q", text, err, want)
		}
	}
}

func TestPortsByNameAreRowsLikeAnyOther(t *testing.T) {
	for _, text := range []string{"name,lat,lon,notes\nLisbon,,,Departure\nFunchal,,,end\n", "Port,Nights,Fuel\nLisbon,2,50\nFunchal,3,80\n"} {
		if all, _, err := plans(text); err != nil || all[0].Title() != "Lisbon to Funchal" || all[0].Waypoints[0].Lat != 38.6 {
			t.Errorf("%q: %v, error %v", text, all, err)
		}
	}
}

func TestRTZLegsTakeTheirDefaultsAndSchedule(t *testing.T) {
	all, _, err := plans(`<route><waypoints><defaultWaypoint><leg geometryType="Orthodrome"/></defaultWaypoint>
		<waypoint id="1"><position lat="0" lon="0"/></waypoint><waypoint id="2"><position lat="1" lon="0"/><leg speedMax="30"/></waypoint>
		<waypoint id="3"><position lat="2" lon="0"/><leg geometryType="Loxodrome"/></waypoint></waypoints>
		<schedules><schedule id="0"/><schedule id="1"><manual><sheduleElement waypointId="1" etd="2027-01-01T00:00:00"/>
		<sheduleElement waypointId="2" speed="10" stay="02:00:00"/></manual>
		<calculated><scheduleElement waypointId="2" speed="9"/><scheduleElement waypointId="3" speed="20"/></calculated></schedule></schedules></route>`)
	if err != nil {
		t.Fatal(err)
	}
	eta, _ := all[0].ETA(2) // 60 miles at 10 knots, 2 hours' stay, 60 miles at 20
	if got := fmt.Sprint(all[0].Waypoints[1].Sailing, all[0].Waypoints[2].Sailing, " ", notation.FormatUTC(eta)); got != "great-circle rhumb 2027-01-01T11:00:00Z" {
		t.Error(got)
	}
}

func TestEveryExampleIsSolvedAndStaysAtSea(t *testing.T) {
	for _, name := range input.Examples() {
		all, warnings, err := plans(string(reference.Must(input.Example(name))))
		if err != nil || len(all) != 1 || warnings != "" {
			t.Fatalf("%s: warnings %q, error %v", name, warnings, err)
		}
		for leg := range all[0].Legs {
			if land := all[0].Land(leg); land != nil {
				t.Errorf("%s: leg %d crosses land at %v", name, leg+1, land[0].At)
			}
		}
	}
}

// FuzzRead tries every reader, since the content picks it. What is read must be
// written and read again with as many waypoints.
func FuzzRead(f *testing.F) {
	for _, seeds := range []map[string]string{saved, faulty} {
		for text := range seeds {
			f.Add(text[:min(len(text), 2000)])
		}
	}
	for _, name := range reference.Must(filepath.Glob("testdata/makers/*")) {
		f.Add(makersFile(filepath.Base(name)))
	}
	for _, format := range fileformat.Voyages {
		f.Add(written(f, format, reference.Must(voyage.Options{Models: &model.Choice{}}.Plan(voyage.Voyage{Waypoints: awkward.Waypoints[:2]}))))
	}
	f.Fuzz(func(t *testing.T, text string) {
		all, warnings, err := plans(text)
		if message := fmt.Sprint(err, strings.ReplaceAll(warnings, "\n", " ")); usertext.Clean(message) != message {
			t.Fatalf("the message is not safe for a terminal: %q", message)
		}
		for _, p := range all {
			back, _, err := plans(written(t, fileformat.CSV, p))
			if err != nil && !errors.Is(err, voyage.ErrTooMany) || len(back) != 1 || len(back[0].Legs) != len(p.Legs) {
				t.Fatalf("not read back: error %v\n%s", err, written(t, fileformat.CSV, p))
			}
		}
	})
}
