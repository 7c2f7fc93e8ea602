package replace

import (
	"os"
	"strings"
	"testing"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

const (
	route      = `<rte><rtept lat="30" lon="-40"/><rtept lat="31" lon="-40"/></rte>`
	oneRoute   = "<gpx>" + route + "</gpx>"
	twoRoutes  = "<gpx>" + route + route + "</gpx>"
	withSymbol = `<gpx><rte><rtept lat="30" lon="-40"><sym>anchor</sym></rtept><rtept lat="31" lon="-40"/></rte></gpx>`
)

func write(name, text string) string {
	reference.Must(0, os.WriteFile(name, []byte(text), 0o600))
	return name
}

func TestAFileIsTheSameUnderAnyName(t *testing.T) {
	t.Chdir(t.TempDir())
	write("a.gpx", oneRoute)
	write("copy.gpx", oneRoute)
	reference.Must(0, os.Link("a.gpx", "link.gpx"))
	for path, want := range map[string]bool{"./a.gpx": true, "link.gpx": true, "copy.gpx": false, "missing.gpx": false} {
		if IsSameFile(path, "a.gpx") != want || IsSameFile("a.gpx", path) != want {
			t.Errorf("%s: want %v", path, want)
		}
	}
	if IsSameFile(".", ".") {
		t.Error("a folder counts as a file")
	}
}

func TestLossNamesWhatTheOutputLacks(t *testing.T) {
	t.Chdir(t.TempDir())
	marked := firstPlan(reference.Must(load.Voyages(write("old.gpx", withSymbol), load.Options{})))
	one := firstPlan(reference.Must(load.Voyages(write("old.gpx", oneRoute), load.Options{})))
	for _, c := range []struct {
		old    string
		output Output
		want   string
	}{
		{oneRoute, Output{Format: fileformat.GPX, Plans: one}, ""},
		{twoRoutes, Output{Format: fileformat.GPX, Plans: append(one, one...)}, ""},
		{twoRoutes, Output{Format: fileformat.GPX, Plans: one}, "other routes"},
		{oneRoute, Output{Format: fileformat.Text, Plans: one}, "its routes"},
		{oneRoute, Output{Format: fileformat.CSV, Plans: one, Digest: true}, "its routes"},
		{withSymbol, Output{Format: fileformat.GPX, Plans: marked}, ""},
		{withSymbol, Output{Format: fileformat.RTZ, Plans: marked}, "<sym>"},
	} {
		old := reference.Must(load.Voyages(write("old.gpx", c.old), load.Options{}))
		if got := Loss(old, c.output); got != c.want {
			t.Errorf("%s under %+v loses %q, want %q", c.old, c.output, got, c.want)
		}
	}
}

func TestACopyNeverReplacesAnEarlierOne(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, err := KeepCopy(write("a.gpx", "first"), "other routes"); err != nil {
		t.Fatal(err)
	}
	said := reference.Must(KeepCopy(write("a.gpx", "second"), "other routes"))
	for name, want := range map[string]string{"a.old.gpx": "first", "a.old-2.gpx": "second", "a.gpx": "second"} {
		if got := string(reference.Must(os.ReadFile(name))); got != want {
			t.Errorf("%s holds %q, want %q", name, got, want)
		}
	}
	if said.Kind != finding.Loss || !strings.HasSuffix(said.Error(), "(other routes), so the old file is kept as a.old-2.gpx") {
		t.Errorf("finding %v", said)
	}
	if _, err := KeepCopy("missing.gpx", "other routes"); err == nil {
		t.Error("a copy that fails is no error")
	}
}

func TestWhenTheUserMustBeAsked(t *testing.T) {
	t.Chdir(t.TempDir())
	own := OriginAt(write("own.gpx", oneRoute))
	two := OriginAt(write("two.gpx", twoRoutes))
	touched := OriginAt(write("touched.gpx", oneRoute))
	reference.Must(0, os.Chtimes("touched.gpx", time.Time{}, time.Unix(1e9, 0)))
	for _, c := range []struct {
		origin     Origin
		path, want string
	}{
		{own, "./own.gpx", ""},
		{own, "new.gpx", ""},
		{own, write("other.gpx", oneRoute), "other.gpx exists already."},
		{own, write("notes.gpx", "no voyage"), "notes.gpx exists already."},
		{Origin{}, "own.gpx", "own.gpx exists already."},
		{two, "two.gpx", "two.gpx holds more than kurs keeps: other routes. Saving over it would lose that."},
		{touched, "touched.gpx", "touched.gpx has been changed by another program."},
	} {
		if got := c.origin.Objection(c.path, fileformat.GPX, load.Options{}); got != c.want {
			t.Errorf("from %q to %s: %q, want %q", c.origin.Path, c.path, got, c.want)
		}
	}
	if got := own.Objection("own.gpx", fileformat.Text, load.Options{}); !strings.Contains(got, "its routes") {
		t.Errorf("a printed plan over the voyage: %q", got)
	}
}
