package sheet

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/kurs-nav/kurs/internal/reference"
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
