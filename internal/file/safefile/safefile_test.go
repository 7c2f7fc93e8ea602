package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestAFileIsReplacedWholeOrNotAtAll(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "route.gpx")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		failure error
		want    string
	}{{io.ErrUnexpectedEOF, "old"}, {nil, "new"}} {
		err := Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return errors.Join(err, c.failure)
		})
		got, _ := os.ReadFile(path)
		files, _ := os.ReadDir(folder)
		if !errors.Is(err, c.failure) || string(got) != c.want || len(files) != 1 {
			t.Errorf("error %v, content %q, %d files; want %q alone", err, got, len(files), c.want)
		}
	}
}

func TestAReplacedFileKeepsItsPermissionsAndItsLink(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such permissions")
	}
	t.Chdir(t.TempDir())
	const permissions = 0o700 // which no umask gives a new file
	reference.Must(0, os.WriteFile("route.gpx", []byte("old"), permissions))
	reference.Must(0, os.Symlink("route.gpx", "link.gpx"))
	reference.Must(0, Write("link.gpx", func(w io.Writer) error {
		_, err := io.WriteString(w, "new")
		return err
	}))
	content := reference.Must(os.ReadFile("route.gpx"))
	if mode := reference.Must(os.Stat("route.gpx")).Mode(); mode != permissions || string(content) != "new" {
		t.Errorf("the file has %q and the mode %v", content, mode)
	}
}
