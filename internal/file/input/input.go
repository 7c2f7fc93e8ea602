// Package input opens what kurs reads, tells its kind by its first bytes, and holds it to the limits of size.
package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Kind is what a file is on its outside.
type Kind uint8

// The kinds.
const (
	Text Kind = iota
	XML
	JSON
	Workbook
	Archive // a ZIP file that is no workbook
)

// Source is a file that is open.
type Source struct {
	Name string
	Kind Kind
	// Head is the start of a text, in UTF-8 and without white space before it.
	Head string
	// Members are the files of an archive or a workbook.
	Members []*zip.File

	start    []byte // what has been read of rest
	rest     io.Reader
	whole    *io.SectionReader
	progress func(bytes int)
	closers  []func()
}

// Stdin is the path that stands for standard input.
const Stdin = "-"

// Open opens the file at a path, standard input, or an embedded example. Its errors
// name the file. Progress, unless it is nil, is told of every run of bytes that is read.
func Open(path string, progress func(bytes int)) (*Source, error) {
	if path == Stdin {
		return New("stdin", os.Stdin, progress)
	}
	if strings.HasPrefix(path, ExamplePrefix) {
		data, err := Example(path)
		if err != nil {
			return nil, err
		}
		return New(path, bytes.NewReader(data), progress)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, Failure(path, err)
	}
	closeFile := func() { _ = file.Close() } // it is only read
	source, err := New(path, file, progress)
	if err != nil {
		closeFile()
		return nil, err
	}
	source.OnClose(closeFile)
	return source, nil
}

// New is [Open] for bytes that have a name.
func New(name string, r io.Reader, progress func(bytes int)) (*Source, error) {
	s := &Source{Name: name, rest: r, progress: progress}
	if err := s.sniff(); err != nil {
		s.Close()
		return nil, Failure(name, err)
	}
	return s, nil
}

// Failure returns an error as a finding in a file, without the system's own words for that file.
func Failure(name string, err error) error { return finding.InFile(name, safefile.Cause(err)) }

// Stem returns a file's name without its folder and extension.
func Stem(path string) string {
	return usertext.Clean(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
}

// OnClose adds to what [Source.Close] does.
func (s *Source) OnClose(do func()) { s.closers = append(s.closers, do) }

// Close closes the file and removes its temporary copies.
func (s *Source) Close() {
	for _, do := range slices.Backward(s.closers) {
		do()
	}
	s.closers = nil
}

const (
	headBytes    = 4096
	zipSignature = "PK\x03\x04"
	oleSignature = "\xd0\xcf\x11\xe0"
)

func (s *Source) sniff() error {
	start := make([]byte, headBytes)
	n, err := io.ReadFull(s.rest, start)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return err
	}
	s.start = start[:n]
	switch {
	case bytes.HasPrefix(s.start, []byte(oleSignature)):
		return errors.New("this is an old or a locked Excel file: save it as XLSX or CSV")
	case bytes.HasPrefix(s.start, []byte(zipSignature)):
		return s.openArchive()
	}
	head, _ := io.ReadAll(Decode(bytes.NewReader(s.start))) // a character that is cut off does not matter here
	s.Head = strings.TrimSpace(string(head))
	s.Kind = kindOfText(s.Head)
	return nil
}

func kindOfText(head string) Kind {
	inList, isList := strings.CutPrefix(head, "[")
	switch {
	case strings.HasPrefix(head, "<"):
		return XML
	case strings.HasPrefix(head, "{"):
		return JSON
	case isList && strings.IndexAny(strings.TrimSpace(inList), "[{") == 0: // not a title in brackets
		return JSON
	}
	return Text
}

// Stream returns the file's bytes, however many they are. It can be read once.
func (s *Source) Stream() io.Reader {
	return s.Watched(io.MultiReader(bytes.NewReader(s.start), s.rest))
}

// Watched returns a reader that reports its progress as the file's.
func (s *Source) Watched(r io.Reader) io.Reader {
	if s.progress == nil {
		return r
	}
	return watcher{r, s.progress}
}

type watcher struct {
	source   io.Reader
	progress func(int)
}

func (w watcher) Read(p []byte) (int, error) {
	n, err := w.source.Read(p)
	w.progress(n)
	return n, err
}

// FilesAt returns a path or, for a folder, the files in it that kurs may read and that are not to be left out.
func FilesAt(path string, leaveOut func(file string) bool) (files []string, _ error) {
	if !IsFolder(path) {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	for _, entry := range entries {
		file := filepath.Join(path, entry.Name())
		if !entry.IsDir() && fileformat.IsReadable(entry.Name()) && !leaveOut(file) {
			files = append(files, file)
		}
	}
	if err == nil && files == nil {
		err = errors.New("the folder has no voyage files or tables")
	}
	if err != nil {
		return files, Failure(path, err)
	}
	return files, nil
}

// IsFolder reports whether a path leads to a folder.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
