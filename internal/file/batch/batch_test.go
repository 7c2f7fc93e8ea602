package batch

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// The voyages run along meridians, where a degree is 60 NM.
var files = map[string]string{
	"long.csv":     "lat,lon\n30,-40\n32,-40\n",
	"short.csv":    "route,lat,lon\nHop,30,-40\nHop,31,-40\n",
	"cornwall.csv": "lat,lon\n50,-5\n51,-5\n",
	"faulty.csv":   "lat,lon\n30,-40\n95,-40\n",
	"problems.csv": "lat1,lon1,course,dlat\n10,10,180,-3\n",
	"noted.gpx":    `<gpx><rte><src>Keep east</src><rtept lat="30" lon="-40"/><rtept lat="31" lon="-40"/></rte></gpx>`,
}

// outcome is what a run wrote and reported.
type outcome struct {
	output   strings.Builder
	findings finding.List
	err      error
}

func (o *outcome) Report(f finding.Finding) { o.findings = append(o.findings, f) }
func (o *outcome) Doing(string)             {}

func (o *outcome) reported(severity finding.Severity, start string) bool {
	return slices.ContainsFunc(o.findings, func(f finding.Finding) bool {
		return f.Severity == severity && strings.HasPrefix(f.Error(), start)
	})
}

// run solves some of the files, in a new working folder that has them all.
func run(t *testing.T, o Options, paths ...string) *outcome {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		reference.Must(0, os.WriteFile(name, []byte(content), 0o600))
	}
	o.Planning.Models = &model.Choice{}
	got := &outcome{}
	got.err = reference.Must(New(paths, o, got)).Write(&got.output)
	return got
}

func picking(format fileformat.Format, fields ...string) Options {
	o := Options{Output: Output{Format: format}}
	o.Fields = fields
	return o
}

func TestResultsFollowTheOrderOfTheFiles(t *testing.T) {
	summary := picking(fileformat.CSV, "file", "name", "dist")
	summary.Summary = true
	for _, c := range []struct {
		options Options
		paths   []string
		want    string
	}{
		{picking(fileformat.Unset, "route", "run"), []string{"long.csv", "short.csv"}, "route,run\nlong,0\nlong,120\nHop,0\nHop,60\n"},
		{picking(fileformat.JSON, "dist"), []string{"long.csv", "problems.csv", "short.csv"}, "{\"dist\":120}\n{\"dist\":180}\n{\"dist\":60}\n"},
		{summary, []string{"short.csv", "long.csv"}, "file,name,dist\nshort.csv,Hop,60\nlong.csv,long,120\n"},
	} {
		if got := run(t, c.options, c.paths...); got.err != nil || got.output.String() != c.want {
			t.Errorf("%v: %q, error %v; want %q", c.paths, &got.output, got.err, c.want)
		}
	}
}

func TestABadFileIsReportedAndTheOthersAreSolved(t *testing.T) {
	got := run(t, picking(fileformat.JSON, "dist"), "missing.csv", "faulty.csv", "long.csv")
	if got.err != nil || got.output.String() != "{\"dist\":120}\n" {
		t.Errorf("output %q, error %v", &got.output, got.err)
	}
	if !got.reported(finding.Failure, "missing.csv: ") || !got.reported(finding.Fault, "faulty.csv:3: ") {
		t.Errorf("findings %v", got.findings)
	}
}

func TestWhatDoesNotFitTheOutputIsRefused(t *testing.T) {
	for _, c := range []struct {
		output Output
		paths  []string
		want   string
	}{
		{Output{Format: fileformat.CSV}, []string{"long.csv", "problems.csv"}, "problems.csv: voyages and tables of problems cannot share"},
		{Output{Format: fileformat.CSV}, []string{"problems.csv", "long.csv"}, "long.csv: voyages and tables of problems cannot share"},
		{Output{Format: fileformat.GPX}, []string{"problems.csv"}, "problems.csv: a table of problems is written as"},
		{Output{Summary: true}, []string{"problems.csv"}, "problems.csv: --summary is for voyages"},
	} {
		if got := run(t, Options{Output: c.output}, c.paths...); !got.reported(finding.Failure, c.want) {
			t.Errorf("findings %v, want %s", got.findings, c.want)
		}
	}
	if _, err := New(nil, Options{Output: Output{Format: fileformat.GPX, Summary: true}}, &outcome{}); err == nil {
		t.Error("a summary is accepted as GPX")
	}
}

func TestWhenAnOldFileMustStay(t *testing.T) {
	for _, c := range []struct {
		output string
		paths  []string
		want   error
	}{
		{"short.csv", []string{"faulty.csv"}, ErrNotWritten},
		{"short.csv", []string{"faulty.csv", "long.csv"}, nil},
		{"long.csv", []string{"faulty.csv", "long.csv"}, ErrNotWritten},
		{"cornwall.csv", []string{"cornwall.csv"}, nil}, // a warning is no fault
	} {
		got := run(t, Options{Output: Output{Path: c.output, Format: fileformat.CSV}}, c.paths...)
		saidSo := got.reported(finding.Note, c.output+" is not written")
		if !errors.Is(got.err, c.want) || saidSo != (c.want != nil) {
			t.Errorf("%v into %s: error %v, findings %v", c.paths, c.output, got.err, got.findings)
		}
	}
}

func TestLandIsReportedUnlessTheUserReadsItInThePlan(t *testing.T) {
	for _, c := range []struct {
		output Output
		want   bool
	}{
		{Output{}, true},
		{Output{OnScreen: true}, false},
		{Output{OnScreen: true, Format: fileformat.CSV}, true},
		{Output{OnScreen: true, Summary: true}, true},
	} {
		if got := run(t, Options{Output: c.output}, "cornwall.csv"); got.findings.Has(finding.Land) != c.want {
			t.Errorf("%+v: findings %v", c.output, got.findings)
		}
	}
}

func TestWhatAPlotterWouldMissIsReported(t *testing.T) {
	for format, want := range map[fileformat.Format]bool{fileformat.GPX: false, fileformat.RTZ: true, fileformat.RTZ10: true, fileformat.CSV: false} {
		got := run(t, Options{Output: Output{Format: format}}, "noted.gpx")
		if got.reported(finding.Warning, "noted.gpx: the output leaves out <src>") != want {
			t.Errorf("%s: findings %v", format, got.findings)
		}
	}
}

func TestAPassageFlagOnATableOfProblemsIsReported(t *testing.T) {
	var withSpeed Options
	withSpeed.Planning.Speed = 5
	if got := run(t, withSpeed, "problems.csv"); !got.reported(finding.Warning, "problems.csv: the flags of a passage plan") {
		t.Errorf("with a speed: findings %v", got.findings)
	}
	if got := run(t, Options{}, "problems.csv"); got.findings != nil {
		t.Errorf("with no flag: findings %v", got.findings)
	}
}
