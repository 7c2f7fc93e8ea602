// Package input opens what kurs reads, tells its kind by its first bytes, and holds it to the limits of size.
package input

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/phrase"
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

// Options say how a file is opened.
type Options struct {
	// Encoding is the WHATWG name of a text's encoding, or "". It wins over an XML
	// declaration, and a byte-order mark wins over it.
	Encoding string
	// Progress, if set, is told of every run of bytes that is read.
	Progress func(bytes int)
}

// Source is a file that is open. A text reads as UTF-8 without a byte-order mark. Only where
// nothing tells its encoding may it have other bytes, which are for [Repaired].
type Source struct {
	Name string
	Kind Kind
	// Encoding names for people what a text is taken to be. It is "" for a ZIP file.
	Encoding string
	// Head is the start of a text, in UTF-8 and without white space before it.
	Head string
	// Members are the files of an archive or a workbook.
	Members []*zip.File

	named     charset // by the user
	markBytes int64
	start     []byte // the bytes that sniffing has taken from rest
	rest      io.Reader
	whole     *io.SectionReader
	progress  func(bytes int)
	closers   []func()
}

// Stdin is the path that stands for standard input.
const Stdin = "-"

// Open opens the file at a path, standard input, or an embedded example. Its errors name the file.
func Open(path string, o Options) (*Source, error) {
	if path == Stdin {
		return New("stdin", os.Stdin, o)
	}
	if strings.HasPrefix(path, ExamplePrefix) {
		data, err := Example(path)
		if err != nil {
			return nil, err
		}
		return New(path, bytes.NewReader(data), Options{Progress: o.Progress})
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, Failure(path, err)
	}
	closeFile := func() { _ = file.Close() } // it is only read
	source, err := New(path, file, o)
	if err != nil {
		closeFile()
		return nil, err
	}
	source.OnClose(closeFile)
	return source, nil
}

// New is [Open] for bytes that have a name.
func New(name string, r io.Reader, o Options) (*Source, error) {
	named, err := namedCharset(o.Encoding)
	if err != nil {
		return nil, err
	}
	s := &Source{Name: name, rest: r, named: named, progress: o.Progress}
	if err := s.sniff(); err != nil {
		s.Close()
		return nil, Failure(name, err)
	}
	return s, nil
}

// Failure returns an error as a finding in a file, without the system's own words for that file.
func Failure(name string, err error) error { return finding.InFile(name, safefile.Cause(err)) }

// Explained returns a finding that points to --explain, if it is about a guess.
func Explained(f finding.Finding) finding.Finding {
	if f.Kind == finding.Guess {
		f.Words = phrase.New("%s; see --explain", f.Words)
	}
	return f
}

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
