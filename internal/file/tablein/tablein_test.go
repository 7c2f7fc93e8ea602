package tablein

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestHeadersInTheirUsualSpellings(t *testing.T) {
	for header, want := range map[string]Field{
		"LATITUDE": Lat, "Länge": Lon, "start_lat": Lat1, "Lon 2": Lon2, "To Longitude": Lon2, "φ₂": Lat2, "Δλ": DLon, "d'lat": DLat,
		"Course (T)": Course, "dist_km": Dist, "Speed[kn]": Speed, "Sail(RL/GC)": Sailing, "answer_lat2": AnswerLat,
		"Distanz in km": Dist, "ETA": Time, "Distance Run": Other, "to_go": Other,
	} {
		if got := meaningOf(header).field; got != want {
			t.Errorf("%s is field %d, want %d", header, got, want)
		}
	}
}

func TestRowsKeepTheirLinesHoweverTheInputArrives(t *testing.T) {
	var text strings.Builder
	text.WriteString("id,lat1,lon1,note\r\n")
	for i := range 400 {
		fmt.Fprintf(&text, "%d,1,2,\"a\r\nb\"\r\n# \"\r\n", 2+3*i)
	}
	rows := 0
	for row, err := range reference.Must(Open(iotest.OneByteReader(strings.NewReader(text.String())), Options{})).All() {
		if rows++; err != nil || row.Err != nil || row.Text(ID) != fmt.Sprint(row.Line) || row.Cell(3) != "a\nb" {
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
		"lat1,N/S,lon1,E/W,course,dist,unit\n40,N,20,W,45,2222.4,km\n", "lat0,lon0,course,dist_in,dist,unit\n40,-20,45,9,1200,Week 3\n",
		"from,start,lat1,lon1,course,dist,To,depth,unit\nHome,08:00,40,-20,45,1200,Funchal,45,m\n",
		`{"id":"a","lat1":40,"lon1":-20,"course":45,"dist":1200,"dlat":null}`,
	} {
		open := Open
		if isRecords(text) {
			open = openRecords
		}
		for row, err := range reference.Must(open(strings.NewReader(text), Options{})).All() {
			p, errRow := row.Problem(nil)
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
		for row, errRead := range reference.Must(Open(strings.NewReader(text), Options{})).All() {
			reference.Must(row, errRead)
			if p, err := row.Problem(nil); fmt.Sprint(p.From, p.DLat, p.DLon, err) != "{10 10} -2.5 -3.25 <nil>" {
				t.Errorf("%q: %+v, error %v", text, p, err)
			}
		}
	}
}

func TestNoStudentIsTakenForAHeaderOrATotal(t *testing.T) {
	for _, text := range []string{"Student A\nMark\nSum\n", "Surname,Group\nGrand,A\nMark,B\nSum,B\nTotal,3\n"} {
		rows := 0
		for row, err := range reference.Must(Open(strings.NewReader(text), Options{Names: true})).All() {
			reference.Must(row, err)
			rows++
		}
		if rows != 3 {
			t.Errorf("%q has %d names", text, rows)
		}
	}
}

// FuzzRecords holds that each row of JSON Lines keeps its line.
func FuzzRecords(f *testing.F) {
	f.Add(`{"lat1":1,"lon1":2,"a\tb":"\"#"}` + "\n\n" + `{"lat1":true}`)
	f.Fuzz(func(t *testing.T, text string) {
		table, err := openRecords(strings.NewReader(text), Options{})
		if err != nil || !isRecords(text) {
			return
		}
		for row, err := range table.All() {
			if err == nil && (row.Line < 1 || !strings.Contains(strings.Split(text, "\n")[row.Line-1], "{")) {
				t.Errorf("%q has no record in line %d", text, row.Line)
			}
		}
	})
}

// FuzzSplit holds the splitter to encoding/csv wherever that accepts a record.
func FuzzSplit(f *testing.F) {
	for _, seed := range []string{`a,"b,""c""",`, "\"a\nb\",c\nd", `1°2'3"N,x`, `"a" b,c`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, rest, err := split(nil, text, ',')
		if text != "" && len(rest) >= len(text) {
			t.Fatalf("no progress on %q", text)
		}
		want, errCSV := csv.NewReader(strings.NewReader(text)).Read()
		if errCSV != nil || text[0] == '\n' || strings.Contains(text, "\r") {
			return
		}
		for i := range want {
			want[i] = trim(want[i])
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q, error %v", text, got, want, err)
		}
	})
}
