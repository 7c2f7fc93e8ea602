package routefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/kurs-nav/kurs/internal/safefile"
)

const (
	// mostBytes bounds a voyage file, and all that an archive unpacks to. Tables
	// of problems stream, and have no such limit.
	mostBytes = 256 << 20
	// mostDepth bounds the nesting of XML and JSON.
	mostDepth = 64
	// mostTokenBytes bounds one tag, text or string, and mostListBytes one KML list of coordinates.
	mostTokenBytes, mostListBytes = 1 << 20, 48 << 20
)

var (
	errTooLarge = errors.New("the file is larger than 256 MiB")
	errTooDeep  = fmt.Errorf("the file is nested more than %d deep", mostDepth)
	errToken    = errors.New("a tag, a text or a value is longer than 1 MiB (a KML line: 48 MiB)")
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

// meter counts the bytes that are read, and fails past an allowance.
type meter struct {
	source    io.Reader
	allowance int64
	failure   error
	progress  func(int)
}

func (m *meter) Read(p []byte) (int, error) {
	if m.failure != nil && m.allowance < 0 {
		return 0, m.failure
	}
	n, err := m.source.Read(p)
	if m.allowance -= int64(n); m.progress != nil {
		m.progress(n)
	}
	return n, err
}

// watched reports a source's progress.
func (f *File) watched(source io.Reader) io.Reader {
	return &meter{source: source, progress: f.options.Progress}
}
