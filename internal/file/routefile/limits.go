package routefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

const (
	// mostBytes bounds a voyage file, and all that an archive unpacks to. Tables
	// of problems stream, and have no such limit.
	mostBytes = 256 << 20
	// mostDepth bounds the nesting of XML and JSON.
	mostDepth = 64
	// mostTokenBytes bounds one tag, text or string, and mostListBytes one KML list of coordinates.
	mostTokenBytes, mostListBytes = 1 << 20, 48 << 20
	// mostAttributes bounds the equals signs in one tag or text, since each attribute costs memory.
	mostAttributes = 20_000
)

var (
	errTooLarge   = errors.New("the file is larger than 256 MiB")
	errTooDeep    = fmt.Errorf("the file is nested more than %d deep", mostDepth)
	errToken      = errors.New("a tag, a text or a value is longer than 1 MiB (a KML line: 48 MiB)")
	errAttributes = errors.New("a tag has more than 20,000 attributes")
)

// whole returns a file whose size is known to be within the limit. A pipe is
// copied to a temporary file first, so that too much is refused before any parsing.
func (f *File) whole(head []byte, rest io.Reader) (*io.SectionReader, error) {
	if file, ok := rest.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > mostBytes {
				return nil, errTooLarge
			}
			return io.NewSectionReader(file, 0, info.Size()), nil
		}
	}
	source := io.MultiReader(bytes.NewReader(head), rest)
	const inMemory = 4 << 20
	start, err := io.ReadAll(io.LimitReader(source, inMemory))
	if err != nil || len(start) < inMemory {
		return io.NewSectionReader(bytes.NewReader(start), 0, int64(len(start))), err
	}
	scratch, remove, err := safefile.Scratch()
	if err != nil {
		return nil, err
	}
	f.closers = append(f.closers, remove)
	size, err := io.Copy(scratch, io.LimitReader(io.MultiReader(bytes.NewReader(start), source), mostBytes+1))
	if size > mostBytes {
		err = errTooLarge
	}
	return io.NewSectionReader(scratch, 0, size), err
}

// countPoints refuses a large GPX or RTZ file with too many points, far sooner than parsing it would.
func countPoints(whole *io.SectionReader) error {
	const point = " lat="
	if whole.Size() < int64(len(point))*voyage.MostWaypoints {
		return nil
	}
	points, buffer := 0, make([]byte, 1<<20)
	for at := int64(0); at < whole.Size(); at += int64(len(buffer)) {
		n, _ := whole.ReadAt(buffer, at) // a failure comes again with the parsing
		if points += bytes.Count(buffer[:n], []byte(point)); points > voyage.MostWaypoints {
			return voyage.ErrTooMany
		}
	}
	return nil
}

// meter fails once the token that is being read is past its allowance.
type meter struct {
	source     io.Reader
	allowance  int64
	attributes int
}

// allow starts a token.
func (m *meter) allow(bytes int64) { m.allowance, m.attributes = bytes, 0 }

func (m *meter) Read(p []byte) (int, error) {
	if m.allowance < 0 {
		return 0, errToken
	}
	if m.attributes > mostAttributes {
		return 0, errAttributes
	}
	n, err := m.source.Read(p)
	m.allowance -= int64(n)
	m.attributes += bytes.Count(p[:n], []byte("="))
	return n, err
}

// watcher reports a source's progress.
type watcher struct {
	source   io.Reader
	progress func(int)
}

func (w watcher) Read(p []byte) (int, error) {
	n, err := w.source.Read(p)
	w.progress(n)
	return n, err
}

func (f *File) watched(source io.Reader) io.Reader {
	if f.options.Progress == nil {
		return source
	}
	return watcher{source, f.options.Progress}
}
