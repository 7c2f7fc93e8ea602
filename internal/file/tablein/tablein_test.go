package tablein_test

import (
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// open reads a text as a table of problems or a voyage.
func open(text io.Reader) (*tablein.Reader, error) {
	source, err := input.New("f", text, input.Options{})
	if err != nil {
		return nil, err
	}
	return tablein.Open(source, tablein.Options{Shapes: []*tablein.Shape{routefile.VoyageShape, columns.Problems}})
}

// meaningOf returns what --explain says of the last column of a table with one row.
func meaningOf(t *testing.T, header, row string) string {
	t.Helper()
	table, err := open(strings.NewReader(header + "\n" + row + "\n"))
	if err != nil {
		t.Fatalf("%s: %v", header, err)
	}
	facts := table.Explain("")
	lines := facts[slices.IndexFunc(facts, func(f tablein.Fact) bool { return f.Name == "Columns" })].Lines
	return regexp.MustCompile(`  +`).Split(strings.TrimSpace(lines[len(lines)-1]), -1)[2]
}

func TestAHeaderGivesAMeaningAndAUnit(t *testing.T) {
	for header, want := range map[string]string{
		"Course (T)": "course, degrees true", "Magnetic Bearing": "course, not true", "Δλ": "dlon, degrees", "d'lat": "dlat, degrees",
		"dist_km": "dist, km", "Distanz in km": "dist, km", "Dist M": "dist, NM", "Dist m": "dist, m", "Länge (sm)": "dist, NM", "km": "dist, km",
		"Speed[kn]": "speed, kn", "ShipSpeed": "speed, kn", "SHIPSPEED": "speed, kn", "kts": "speed, kn", "Speed m/s": "speed, m/s", "km/h": "speed, km/h",
		"Stay hrs": "stay, h", "TimeOnStation": "stay, h", "Aufenthalt (Tage)": "stay, d", "Leg Type": "sailing", "Fahrt (Speed)": "speed, kn",
		"ETD (UTC+2)": "etd, UTC+02:00", "Time Europe/Oslo": "time, Europe/Oslo", "D.Lon (min W)": "dlon, minutes W",
		"Distance Run": "not read", "Wind speed": "not read", "Time (h)": "not read", "Depth (m)": "not read", "course_in": "not read",
	} {
		if got := meaningOf(t, "name,lat,lon,"+header, "A,1.5,2.5,7"); got != want {
			t.Errorf("%s is %s, want %s", header, got, want)
		}
	}
}

func TestAHeaderSaysWhichWayItCounts(t *testing.T) {
	for header, want := range map[string]string{
		"Lon W": "degrees W", "Lon (west positive)": "degrees W", "Lon (E neg)": "degrees W", "Lon (+W/-E)": "degrees W",
		"Lon (W negative)": "degrees", "Lon (E+)": "degrees", "LONGITUDE E/W": "degrees", "Lon (-W)": "degrees", "MEAN_LONGITUDE": "degrees",
	} {
		if got := meaningOf(t, "lat,"+header, "1.5,2.5"); got != "lon, "+want {
			t.Errorf("%s is %s, want %s", header, got, want)
		}
	}
}

func TestRowsKeepTheirLinesHoweverTheInputArrives(t *testing.T) {
	var text strings.Builder
	text.WriteString("id,lat1,lon1,note,course,dist\r\n")
	for i := range 400 {
		fmt.Fprintf(&text, "%d,1,2,\"a\r\nb\"\r\n# \"\r\n", 2+3*i)
	}
	rows := 0
	for row, err := range reference.Must(open(iotest.OneByteReader(strings.NewReader(text.String())))).All() {
		if rows++; err != nil || row.Err != nil || row.Cell(0) != fmt.Sprint(row.Line) || row.Cell(3) != "a\nb" {
			t.Fatalf("row %+v, error %v", row, err)
		}
	}
	if rows != 400 {
		t.Errorf("%d rows", rows)
	}
}

func TestProblemsAreReadInTheirUnitsAndMarks(t *testing.T) {
	for _, text := range []string{
		"lat1;lon1;course;dist\n40;-20;45,0;1.200\n", "lat1;lon1;course;dist\n40;-20;45;1.200\n40;-20;45;2,5\n",
		"lat1,lon1,course,dist\ndeg,deg,deg,km\n40,-20,45,2222.4\n", "Start,,Course,Distanz in km\nLat,Lon,,\n40,-20,45,2222.4\n",
		"Latitude 1 (S),,Longitude 1 (W),,Course,Dist\ndeg,min,deg,min,,\n-40,0,20,0,45,1200\n", "lat1,lon1,,course,,dist\n40,-20,N,45,E,1200\n",
		"lat1,N/S,lon1,E/W,course,dist,unit\n40,N,20,W,45,2222.4,km\n", "lat0,lon0,course,dist_in,dist,unit\n40,-20,45,9,1200,Week 3\n",
		"from,start,lat1,lon1,course,dist,To,depth,unit\nHome,08:00,40,-20,45,1200,Funchal,45,m\n",
		`{"id":"a","lat1":40,"lon1":-20,"course":45,"dist":1200,"dlat":null}`,
	} {
		for row, err := range reference.Must(open(strings.NewReader(text))).All() {
			p, errRow := columns.Problem(row, nil)
			if got := fmt.Sprintf("%v %v %.6f", p.From, p.Course, p.Distance); err != nil || errRow != nil || got != "{40 -20} 45 1200.000000" {
				t.Errorf("%q: %s, errors %v and %v", text, got, err, errRow)
			}
			break
		}
	}
}

func TestDifferencesTakeTheirOwnMinutesAndLetters(t *testing.T) {
	for _, text := range []string{
		"lat1,lon1,dlat,min,N/S,dlon,min,E/W\n10,10,2,30,S,3,15,W\n", "lat1,lon1,D.Lat (mins),dlon (W)\n10,10,-150,3.25\n",
	} {
		for row, errRead := range reference.Must(open(strings.NewReader(text))).All() {
			reference.Must(row, errRead)
			if p, err := columns.Problem(row, nil); fmt.Sprint(p.From, p.DLat, p.DLon, err) != "{10 10} -2.5 -3.25 <nil>" {
				t.Errorf("%q: %+v, error %v", text, p, err)
			}
		}
	}
}

// FuzzTable holds that no text makes the reader fail other than by an error, and that its rows come in order.
func FuzzTable(f *testing.F) {
	for _, seed := range []string{
		"name,lat,lon\n\"A\nB\",1,2\nTotal,3,4\n", "Start;;Kurs;Distanz\nLat;Lon;;km\n1,5;2,5;NNO;12,5\n", "A N 54 30 E 10 15\n",
		"Name  Lat      Lon\nA B   1 30 N   2 W\n      2 N\n", `{"lat1":1,"lon1":2,"course":3,"dist":4}` + "\n{\"a\":1}\n", "// WP,LAT,,,LON,,,\n0,1,2,N,3,4,E\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		source, err := input.New("f", strings.NewReader(text), input.Options{})
		if err != nil || !tablein.Reads(source) {
			return
		}
		defer source.Close()
		table, err := tablein.Open(source, tablein.Options{Shapes: []*tablein.Shape{routefile.VoyageShape, columns.Problems}})
		if err != nil {
			return
		}
		line := 0
		for row, err := range table.All() {
			if err != nil {
				break
			}
			if row.Line <= line {
				t.Fatalf("line %d follows line %d", row.Line, line)
			}
			line = row.Line
			wantFiniteFigures(t, row, table.Shape)
		}
		for _, f := range table.Findings() {
			if usertext.Clean(f.Error()) != f.Error() {
				t.Errorf("%q is not safe for a terminal", f)
			}
		}
		table.Explain("")
	})
}

func wantFiniteFigures(t *testing.T, row *tablein.Row, shape *tablein.Shape) {
	t.Helper()
	for _, field := range shape.Fields {
		if !row.Has(field) || field.Type == tablein.Position || field.Type >= tablein.Time {
			continue
		}
		if x, err := row.Number(field); err == nil && (math.IsNaN(x) || math.IsInf(x, 0)) {
			t.Errorf("%s is %v", field.Key, x)
		}
	}
}

// BenchmarkOpen settles the reading of a small voyage with the columns that kurs writes.
func BenchmarkOpen(b *testing.B) {
	text := "route,name,lat,lon,sailing,course,dist,dlat,dlon,run,to_go,speed,hours,time,zone,stay,eta,variation,magnetic,saving,earth,method\n" +
		strings.Repeat("R,Off Cape,50.1,-5.25,rhumb,90.5,12.5,0.1,0.2,12.5,100.5,6,2.1,,,,2027-06-05T08:00:00Z,-0.5,91,0,delambre,table\n", 10)
	for b.Loop() {
		reference.Must(open(strings.NewReader(text)))
	}
}

func TestSplitAnglesKeepAllTheirParts(t *testing.T) {
	for _, text := range []string{
		"Start Lat (S),,Start Lon (W),,Course,,Dist\ndeg,min,deg,min,deg,min,\n33,30,20,15,210,30,9\n", "lat1,lon1,,Course,,,dist\n-33.5,-20.25,S,30,30,W,9\n",
	} {
		for row, errRead := range reference.Must(open(strings.NewReader(text))).All() {
			reference.Must(row, errRead)
			if p, err := columns.Problem(row, nil); fmt.Sprint(p.From, p.Course, err) != "{-33.5 -20.25} 210.5 <nil>" {
				t.Errorf("%q: %+v, error %v", text, p, err)
			}
		}
	}
}
