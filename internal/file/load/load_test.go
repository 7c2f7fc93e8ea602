package load

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/mercator"
)

const (
	voyageTable  = "name,lat,lon\nA,30,-40\nB,32,-41\n"
	problemTable = "lat1,lon1,course,dist\n10,10,180,60\n20,20,90,30\n"
	gpx          = `<gpx><rte><rtept lat="30" lon="-40"/><rtept lat="32" lon="-41"/></rte></gpx>`
)

// saved writes a file whose name says nothing of its content, in a new working folder.
func saved(t *testing.T, content string) string {
	t.Helper()
	t.Chdir(t.TempDir())
	reference.Must(0, os.WriteFile("f.dat", []byte(content), 0o600))
	return "f.dat"
}

func countRows(table *tablein.Reader) (rows int) {
	for _, err := range table.All() {
		reference.Must(0, err)
		rows++
	}
	return rows
}

func TestAVoyageIsKnownByItsContent(t *testing.T) {
	for _, content := range []string{
		voyageTable, gpx,
		`{"type":"LineString","coordinates":[[-40,30],[-41,32]]}`,
		`{"waypoints":[{"lat":30,"lon":-40},{"lat":32,"lon":-41}]}`,
		"Passage plan: X\n  1  A  30°00.0′N 040°00.0′W  0.0  130.0\n  2  B  32°00.0′N 041°00.0′W  130.0  0.0\n",
	} {
		f, err := Voyages(saved(t, content), Options{})
		if err != nil {
			t.Fatalf("%s: %v", content, err)
		}
		v := f.Voyages[0]
		if v.File != "f.dat" || len(v.Waypoints) != 2 || v.Waypoints[1].Position != (mercator.Position{Lat: 32, Lon: -41}) {
			t.Errorf("%s reads as %+v", content, v)
		}
	}
}

func TestATableOfProblemsIsLeftOpenWithAllItsRows(t *testing.T) {
	records := strings.Repeat(`{"lat1":10,"lon1":10,"course":180,"dist":60}`+"\n", 2)
	for _, content := range []string{problemTable, records} {
		c := reference.Must(Open(saved(t, content), Options{}))
		if c.Problems == nil || c.Voyages != nil || countRows(c.Problems) != 2 {
			t.Errorf("%s reads as %+v", content, c)
		}
		c.Close()
	}
}

func TestTheOptionsReachTheReaders(t *testing.T) {
	read := 0
	o := Options{Table: tablein.Options{Columns: []string{"lon", "lat"}}, Progress: func(n int) { read += n }}
	f := reference.Must(Voyages(saved(t, "30,-40\n32,-41\n"), o))
	if start := f.Voyages[0].Waypoints[0]; start.Lat != -40 || start.Lon != 30 || read != 14 {
		t.Errorf("the start is %v, after %d bytes of 14", start.Position, read)
	}
}

func TestWhatIsNoVoyageIsRefusedByName(t *testing.T) {
	for content, want := range map[string]string{
		problemTable:                "f.dat: this is a table of problems",
		"<gpx/>":                    "f.dat: the file holds no route",
		"lat,lon\n30,-40\n95,-41\n": "f.dat:3: latitude",
	} {
		if _, err := Voyages(saved(t, content), Options{}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("error %v, want %s", err, want)
		}
	}
}

func TestTableLendsOnlyATableAndNamesItInErrors(t *testing.T) {
	use := func(source *input.Source, table *tablein.Reader) error {
		return fmt.Errorf("%d rows in %s", countRows(table), source.Name)
	}
	for content, want := range map[string]string{
		voyageTable: "f.dat: 2 rows in f.dat",
		gpx:         "f.dat: the file is not a table: give text, CSV or XLSX",
	} {
		if err := Table(saved(t, content), routefile.VoyageShape, Options{}, use); err == nil || err.Error() != want {
			t.Errorf("error %v, want %s", err, want)
		}
	}
}

func TestReadingLeavesTheMemoryLimitAsItWas(t *testing.T) {
	const unchanged = -1
	before := debug.SetMemoryLimit(unchanged)
	reference.Must(Voyages(saved(t, gpx), Options{}))
	if after := debug.SetMemoryLimit(unchanged); after != before || after == readingMemory {
		t.Errorf("the limit is %d, and was %d", after, before)
	}
}
