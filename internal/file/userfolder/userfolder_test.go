package userfolder

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

func withMarks(t *testing.T, text string) *ports.Gazetteer {
	config := t.TempDir()
	t.Setenv("XDG_CONFIG_HOME", config)
	reference.Must(0, os.Mkdir(filepath.Join(config, "kurs"), 0o700))
	reference.Must(0, os.WriteFile(filepath.Join(config, "kurs", "marks.csv"), []byte(text), 0o600))
	return Gazetteer(func(finding.Finding) {})
}

func TestMarksAreFoundAndWinOverTheList(t *testing.T) {
	places := withMarks(t, "name,lat,lon\nHome buoy,54 30N,10 15E\nLisbon,38.5,-9.25\n")
	for name, want := range map[string]mercator.Position{"home buoy": {Lat: 54.5, Lon: 10.25}, "Lisbon": {Lat: 38.5, Lon: -9.25}} {
		if got, err := places.Position(name); got != want || err != nil {
			t.Errorf("%s is %v, %v", name, got, err)
		}
	}
}

func TestMarksMayBeMissingOrBlank(t *testing.T) {
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	if _, err := Gazetteer(func(finding.Finding) {}).Find("Lisbon"); err != nil {
		t.Errorf("with no file: %v", err)
	}
	reference.Must(0, os.WriteFile(Path(), nil, 0o600))
	if _, err := Gazetteer(func(finding.Finding) {}).Find("Lisbon"); err != nil {
		t.Errorf("with a file in the folder's place: %v", err)
	}
	if _, err := withMarks(t, " \n").Find("Lisbon"); err != nil {
		t.Errorf("with a blank file: %v", err)
	}
}

// A faulty mark might be the one that is meant, so no name is looked up; positions are still read.
func TestAFaultyMarkIsReportedWithItsLine(t *testing.T) {
	for row, want := range map[string]string{
		"Rock,95,10": "95",
		"Rock,54,":   "longitude",
		"Rock,,":     "a mark needs a latitude and a longitude",
		",54,10":     "a mark needs a name",
	} {
		places := withMarks(t, "name,lat,lon\nBuoy,54,10\n"+row+"\n")
		_, err := places.Find("Lisbon")
		_, cause, placed := strings.Cut(fmt.Sprint(err), "marks.csv:3: ")
		if !placed || !strings.Contains(cause, want) {
			t.Errorf("%s: error %v, want %q at line 3", row, err, want)
		}
		if _, err := places.Find("54N 10E"); err != nil {
			t.Errorf("%s: a position fails: %v", row, err)
		}
	}
}

func TestMarksThatCannotBeReadAreAnError(t *testing.T) {
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	reference.Must(0, os.MkdirAll(MarksFile(), 0o700))
	if _, err := Gazetteer(func(finding.Finding) {}).Find("Lisbon"); err == nil || !strings.Contains(err.Error(), "marks.csv") {
		t.Errorf("error %v", err)
	}
}

func planNamed(name string) *voyage.Plan {
	v := voyage.Voyage{Name: name, Waypoints: []voyage.Waypoint{{}, {Position: mercator.Position{Lat: 1}}}}
	return reference.Must(voyage.Solve(v, loxodrome.New(mercator.Sphere(), loxodrome.Exact)))
}

func TestAnInterruptedVoyageIsRecoveredOnceAndReplacesTheLast(t *testing.T) {
	folder := Unsaved(filepath.Join(t.TempDir(), "kurs"))
	lastIs := func(want string) {
		t.Helper()
		got := ""
		if path, _, found := folder.Last(); found {
			got = reference.Must(load.Voyages(path, load.Options{})).Voyages[0].Name
		}
		if got != want {
			t.Errorf("the last unsaved voyage is %q, want %q", got, want)
		}
	}
	lastIs("")
	reference.Must(0, folder.KeepDiscarded(planNamed("discarded")))
	if folder.Recover() {
		t.Error("a discarded voyage counts as interrupted")
	}
	lastIs("discarded")
	reference.Must(0, folder.KeepInterrupted(planNamed("interrupted")))
	first, second := folder.Recover(), folder.Recover()
	if !first || second {
		t.Errorf("recovered %v, and then %v", first, second)
	}
	lastIs("interrupted")
}

func TestWithoutAFolderNothingIsKept(t *testing.T) {
	t.Chdir(t.TempDir())
	var none Unsaved
	reference.Must(0, none.KeepInterrupted(planNamed("lost")))
	if left := reference.Must(os.ReadDir(".")); len(left) > 0 {
		t.Errorf("the working folder has %v", left)
	}
}
