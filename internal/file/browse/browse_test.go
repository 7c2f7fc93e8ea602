package browse

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestAListingHasOnlyWhatLeadsToVoyages(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"b.gpx", "a.csv", "photo.jpg", ".hidden.csv"} {
		reference.Must(0, os.WriteFile(name, nil, 0o600))
	}
	for _, name := range []string{"routes", ".git"} {
		reference.Must(0, os.Mkdir(name, 0o700))
	}
	got := reference.Must(List("."))
	if !slices.Equal(got.Files, []string{"a.csv", "b.gpx"}) || !slices.Equal(got.Folders, []string{"routes"}) {
		t.Errorf("listing %+v", got)
	}
	if _, err := List("missing"); err == nil || !strings.HasPrefix(err.Error(), "missing: ") {
		t.Errorf("error %v", err)
	}
}

func TestTypedPaths(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	inHome := filepath.Join(home, "a.csv")
	for typed, want := range map[string]string{"a.csv": filepath.Join("routes", "a.csv"), "../a.csv": "a.csv", "~/a.csv": inHome, inHome: inHome} {
		if got := Resolve("routes", typed); got != want {
			t.Errorf("%s is %s, want %s", typed, got, want)
		}
	}
}
