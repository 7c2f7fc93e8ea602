package routefile_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/test/reference"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// makersFile returns a route of two legs due north, each of 60 miles.
func makersFile(name string) string {
	return string(reference.Must(os.ReadFile("testdata/makers/" + name)))
}

// account says all that was read of a text, or why it cannot be read.
func account(text string, legs routefile.Way) string {
	source := reference.Must(input.New("f", strings.NewReader(text), input.Options{}))
	f, err := load.Read(source, load.Options{Route: routefile.Options{Legs: legs}})
	if err != nil {
		return "error: " + err.Error()
	}
	defer f.Close()
	var b strings.Builder
	for _, v := range f.Voyages {
		fmt.Fprintf(&b, "route %s %q\n", v.Name, v.Note)
		for _, w := range v.Waypoints {
			d := w.Details()
			fmt.Fprintf(&b, "%s %.4f %.4f %v %g kn %v %v %q\n", w.Name, float64(w.Lat), float64(w.Lon), w.Sailing, float64(w.Speed),
				voyage.SafetyOf(d.LegRider), voyage.SafetyOf(d.Rider), w.Notes())
		}
	}
	for _, found := range f.Findings {
		fmt.Fprintln(&b, found.Error())
	}
	return b.String() + "extras: " + strings.Join(f.Extras, ", ")
}

func wantAccount(t *testing.T, text string, legs routefile.Way, parts ...string) {
	t.Helper()
	got := account(text, legs)
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("want %q in\n%s", part, got)
		}
	}
}

// change is a replacement in a file, and part of what must then be read or reported.
type change struct{ from, to, want string }

func wantAfterChanges(t *testing.T, text string, changes ...change) {
	t.Helper()
	for _, c := range changes {
		if !strings.Contains(text, c.from) {
			t.Fatalf("the file has no %q", c.from)
		}
		wantAccount(t, strings.ReplaceAll(text, c.from, c.to), routefile.Unsaid, c.want)
	}
}

func wantArrival(t *testing.T, text, want string) {
	t.Helper()
	all, _, err := plans(text)
	if err != nil {
		t.Fatal(err)
	}
	if eta, _ := all[0].ETA(2); notation.FormatUTC(eta) != want {
		t.Errorf("the arrival is %v, want %s", eta, want)
	}
}
