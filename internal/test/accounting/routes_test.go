package accounting_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

const routeSamples = "../../file/routefile/testdata/"

// withoutMeaning names, by a file's extension, the values that say nothing of the voyage.
var withoutMeaning = map[string]string{
	"":         "version encoding schemaLocation", // of every format
	".gpx":     "minlat maxlon",                   // bounds are widened to hold the route
	".rt3":     "RtVersion CalcName",
	".route":   "SequenceNumber", // only their order counts
	".geojson": "type kurs_order",
	".kml":     "color width styleUrl tessellate",
	".nmea":    "GPHDT", // a log's other sentences
}

// repeats names, by the text before them, single values that repeat or follow from others.
var repeats = regexp.MustCompile(`(` + strings.Join([]string{
	`manufacturer="kurs" name="`,
	`<WayPoints[^<>]*>\s*<WayPoint [^<>]*LegType="`, // no leg arrives at the first
	`<Route(Info|Waypoints|Schedule) gml:id="`,      // nothing links to these
	`<Folder>\s*<name>`,
	`"kurs_order"><value>`,
}, "|") + `)$`)

// Each pattern finds the name and the value of an attribute, an element, a member of JSON or a field of NMEA.
var valuePatterns = []*regexp.Regexp{
	regexp.MustCompile(`([\w:]+)="([^"]+)"`),
	regexp.MustCompile(`<([\w:]+)[^<>]*>([^<>]*[^<>\s][^<>]*)</`),
	regexp.MustCompile(`"(\w+)": ?\[*"?([^"\[\]{},]+)`),
	regexp.MustCompile(`(?m)^\$(\w+),([^*\r\n]+)`),
}

func TestAChangedValueOfARouteChangesTheOutputOrTheFindings(t *testing.T) {
	samples := map[string]string{}
	for _, pattern := range []string{"rich/*", "makers/*[^v]"} { // all but CSV
		paths, err := filepath.Glob(routeSamples + pattern)
		check(t, err)
		for _, path := range paths {
			text, err := os.ReadFile(path)
			check(t, err)
			samples[filepath.Base(path)] = string(text)
		}
	}
	for _, format := range []fileformat.Format{fileformat.GPX, fileformat.RTZ, fileformat.KML, fileformat.GeoJSON} {
		samples["own."+format.String()] = convert(t, routeSamples+"stored/v1.csv", format).output
	}
	for name, text := range samples {
		t.Run(name, func(t *testing.T) { changeEachValue(t, filepath.Join(t.TempDir(), name), text) })
	}
}

// changeEachValue demands that each value shows in the plan, is carried into GPX or RTZ, or is named by a finding.
func changeEachValue(t *testing.T, path, text string) {
	t.Helper()
	carrier := fileformat.RTZ
	if filepath.Ext(path) == ".gpx" {
		carrier = fileformat.GPX
	}
	read := func(text string) (plan *outcome, all string) {
		check(t, os.WriteFile(path, []byte(text), 0o600))
		plan = convert(t, path, fileformat.JSON)
		return plan, plan.String() + convert(t, path, carrier).String()
	}
	plan, before := read(text)
	if plan.output == "" || hasSeverity(plan.findings, finding.Fault) {
		t.Fatalf("the sample is not valid: %v", plan)
	}
	exempt := strings.Fields(withoutMeaning[""] + " " + withoutMeaning[filepath.Ext(path)])
	var words string
	for _, f := range plan.findings {
		words += " " + f.Words.Error() + " "
	}
	isCarried := slices.Contains([]string{".gpx", ".rtz"}, filepath.Ext(path)) // so to be named is not enough
	changed := 0
	for _, pattern := range valuePatterns {
		for _, at := range pattern.FindAllStringSubmatchIndex(text, -1) {
			name, value := text[at[2]:at[3]], text[at[4]:at[5]]
			local := name[strings.Index(name, ":")+1:]
			isReported := regexp.MustCompile(`[ <"]` + local + `[ ,>"]`).MatchString(words)
			isExempt := strings.HasPrefix(name, "xmlns") || slices.Contains(exempt, local) || repeats.MatchString(text[max(0, at[4]-200):at[4]])
			if isExempt || isReported && !isCarried {
				continue
			}
			changed++
			if _, after := read(text[:at[4]] + otherValue(value) + text[at[5]:]); after == before {
				t.Errorf("line %d: nothing shows that %s %.40q became %.40q", 1+strings.Count(text[:at[4]], "\n"), name, value, otherValue(value))
			}
		}
	}
	if changed == 0 {
		t.Error("no value was found to change")
	}
}

// otherValue changes a value's first figure, or else makes nonsense of it.
func otherValue(value string) string {
	i := strings.IndexAny(value, "0123456789")
	if i < 0 {
		return "qz" + value
	}
	return value[:i] + string('0'+(value[i]-'0'+1)%10) + value[i+1:]
}
