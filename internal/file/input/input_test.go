package input

import (
	"archive/zip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

// zipped returns an archive of empty members that each claim a size.
func zipped(size uint64, names ...string) string {
	var b strings.Builder
	archive := zip.NewWriter(&b)
	for _, name := range names {
		reference.Must(archive.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size}))
	}
	reference.Must(0, archive.Close())
	return b.String()
}

var kinds = map[string]Kind{
	"":                                    Text,
	"name,lat,lon\n":                      Text,
	"[Summer cruise]\nlat,lon\n":          Text,
	"PK,lat,lon\n":                        Text,
	"\n  <gpx/>":                          XML,
	"\ufeff<?xml version=\"1.0\"?>":       XML,
	"\xff\xfe<\x00g\x00":                  XML,
	"\x00<\x00g":                          XML,
	`{"type":"Point"}`:                    JSON,
	"[\n {}]":                             JSON,
	"[[1,2]]":                             JSON,
	zipped(0, "doc.kml"):                  Archive,
	zipped(0, "a.xml", "xl/workbook.xml"): Workbook,
}

func TestTheFirstBytesTellTheKind(t *testing.T) {
	for data, want := range kinds {
		if source := reference.Must(New("misnamed.csv", strings.NewReader(data), Options{})); source.Kind != want {
			t.Errorf("%q is of kind %d, want %d", data, source.Kind, want)
		}
	}
}

func TestWhatCannotBeReadIsRefusedByName(t *testing.T) {
	for data, want := range map[string]string{
		"\xd0\xcf\x11\xe0\xa1\xb1":                  "f: this is an old (XLS) or a locked Excel file",
		"PK\x03\x04 cut off":                        "f: the archive cannot be read",
		zipped(129<<20, "a.xml", "xl/workbook.xml"): "f: the archive unpacks to more than 256 MiB",
	} {
		if _, err := New("f", strings.NewReader(data), Options{}); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("error %v, want %s", err, want)
		}
	}
}

// FuzzSniff holds that telling a file's kind takes nothing from it.
func FuzzSniff(f *testing.F) {
	for data := range kinds {
		f.Add(data)
	}
	for data := range unreadable {
		f.Add(data)
	}
	f.Add(strings.Repeat("ø,", 3000))
	f.Fuzz(func(t *testing.T, data string) {
		source, err := New("f", strings.NewReader(data), Options{})
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f: ") {
				t.Errorf("the error %q does not name the file", err)
			}
			return
		}
		defer source.Close()
		isZIP := source.Kind == Archive || source.Kind == Workbook
		if isZIP != strings.HasPrefix(data, "PK\x03\x04") {
			t.Errorf("the kind is %d", source.Kind)
		}
		isUnchanged := isZIP || source.Encoding == "UTF-8"
		if got := reference.Must(io.ReadAll(reference.Must(source.Whole()))); isUnchanged && string(got) != data {
			t.Errorf("the file reads as %q", got)
		}
	})
}

func TestAStreamHasEveryByteAndCountsThem(t *testing.T) {
	data := strings.Repeat("30,-40\n", 1000)
	counted := 0
	source := reference.Must(New("f", strings.NewReader(data), Options{Progress: func(n int) { counted += n }}))
	if got := reference.Must(io.ReadAll(source.Stream())); string(got) != data || counted != 7000 {
		t.Errorf("%d bytes are read and %d counted, want 7000", len(got), counted)
	}
}

func TestALongPipeIsCopiedWholeAndRemovedOnClosing(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	t.Setenv("TMP", folder)
	data := strings.Repeat("30,-40\n", 700_000)
	source := reference.Must(New("f", strings.NewReader(data), Options{}))
	if got := reference.Must(io.ReadAll(reference.Must(source.Whole()))); string(got) != data {
		t.Errorf("%d bytes of %d are read", len(got), len(data))
	}
	whileOpen := len(reference.Must(os.ReadDir(folder)))
	source.Close()
	if left := len(reference.Must(os.ReadDir(folder))); whileOpen != 1 || left != 0 {
		t.Errorf("%d copies while it is open and %d after, want 1 and 0", whileOpen, left)
	}
}

func TestAFileMayHave256MiBAndNoMore(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sparse.gpx")
	reference.Must(0, os.WriteFile(path, nil, 0o600))
	for size, want := range map[int64]error{256 << 20: nil, 256<<20 + 1: ErrTooLarge} {
		reference.Must(0, os.Truncate(path, size))
		source := reference.Must(Open(path, Options{}))
		if _, err := source.Whole(); !errors.Is(err, want) {
			t.Errorf("%d bytes: error %v, want %v", size, err, want)
		}
		source.Close()
	}
}

func TestAFolderStandsForItsReadableFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	reference.Must(0, os.Mkdir("folder.gpx", 0o700))
	for _, name := range []string{"b.csv", "a.gpx", "notes.md", ".hidden.gpx", "output.csv"} {
		reference.Must(0, os.WriteFile(name, nil, 0o600))
	}
	isOutput := func(file string) bool { return file == "output.csv" }
	if files, err := FilesAt(".", isOutput); err != nil || !slices.Equal(files, []string{"a.gpx", "b.csv"}) {
		t.Errorf("files %q, error %v", files, err)
	}
	if files, err := FilesAt("notes.md", isOutput); err != nil || !slices.Equal(files, []string{"notes.md"}) {
		t.Errorf("a file that is named gives %q, error %v", files, err)
	}
	if _, err := FilesAt("folder.gpx", isOutput); err == nil || err.Error() != "folder.gpx: the folder has no voyage files or tables" {
		t.Errorf("an empty folder gives the error %v", err)
	}
}

func TestAnExampleOpensWithOrWithoutItsExtension(t *testing.T) {
	for path, want := range map[string]Kind{"example:north-pacific": XML, "example:equator.csv": Text} {
		if source := reference.Must(Open(path, Options{})); source.Kind != want || source.Name != path {
			t.Errorf("%s opens as %s, of kind %d", path, source.Name, source.Kind)
		}
	}
	if _, err := Open("example:north", Options{}); err == nil || !strings.Contains(err.Error(), "north-pacific.rtz") {
		t.Errorf("the error %v does not list the examples", err)
	}
}
