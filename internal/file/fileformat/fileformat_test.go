package fileformat

import (
	"strings"
	"testing"
)

func TestAnExtensionNamesItsFormat(t *testing.T) {
	for path, want := range map[string]Format{
		"a.txt": Text, "a.text": Text, "A.CSV": CSV, "a.json": JSON, "a.jsonl": JSON, "a.ndjson": JSON, "a.xlsx": XLSX,
		"a.csv.gpx": GPX, "a.rtz": RTZ, "a.kml": KML, "a.geojson": GeoJSON, "a.svg": SVG, "a.html": HTML, "": Unset,
	} {
		if got, err := Voyages.With(SVG, HTML).Choose("", path); got != want || err != nil {
			t.Errorf("%q is %s, error %v; want %s", path, got, err, want)
		}
	}
}

func TestANameWinsOverTheExtension(t *testing.T) {
	for name, want := range map[string]Format{"text": Text, "GPX": GPX, "jsonl": JSON, "rtz": RTZ, "rtz1.0": RTZ10} {
		if got, err := Voyages.Choose(name, "a.csv"); got != want || err != nil {
			t.Errorf("%q is %s, error %v; want %s", name, got, err, want)
		}
	}
}

func TestAFormatThatDoesNotFitIsRefusedWithThoseThatDo(t *testing.T) {
	for _, c := range []struct{ name, path, want string }{
		{"gpx", "a.csv", `unknown format "gpx": use text, csv, json, xlsx`},
		{"", "routes/a.gpx", `the extension of "a.gpx" names no format that fits here: use text, csv, json, xlsx,`},
		{"", "csv", `the extension of "csv" names no format`},
	} {
		if _, err := Tables.Choose(c.name, c.path); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("error %v, want %s", err, c.want)
		}
	}
}

func TestOnlyTablesHaveRecords(t *testing.T) {
	var names []string
	for _, f := range Voyages.With(Unset, SVG, HTML) {
		if f.HasRecords() {
			names = append(names, f.String())
		}
	}
	if got := strings.Join(names, " "); got != "csv json xlsx" {
		t.Errorf("records are in %s", got)
	}
}

func TestOrStandsInOnlyForUnset(t *testing.T) {
	if Unset.Or(CSV) != CSV || GPX.Or(CSV) != GPX {
		t.Errorf("unset gives %s, and gpx %s", Unset.Or(CSV), GPX.Or(CSV))
	}
}

func TestWhichNamesPromiseAVoyageOrATable(t *testing.T) {
	for name, want := range map[string]bool{
		"a.GPX": true, "a.ndjson": true, "a.rtzp": true, "a.KMZ": true, "a.tsv": true, "a.xml": true, "a.zip": true,
		"a.RT3": true, "a.route": true, "a.rte": true, "a.s421": true, "a.gml": true, "a.nmea": true,
		"a.svg": false, "a.html": false, "a.md": false, "gpx": false, "": false, ".a.gpx": false, "~$a.xlsx": false,
	} {
		if IsReadable(name) != want {
			t.Errorf("%q: want %v", name, want)
		}
	}
}
