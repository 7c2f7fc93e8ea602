package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/safefile"
)

// MaxBytes bounds a voyage file, and all that an archive unpacks to. Tables of
// problems stream, and have no such limit.
const MaxBytes = 256 << 20

// ErrTooLarge is the error for more than [MaxBytes].
var ErrTooLarge = errors.New("the file is larger than 256 MiB")

// Whole returns the file for reading at any place, once its size is known to be within the limit.
func (s *Source) Whole() (_ *io.SectionReader, err error) {
	if s.whole == nil {
		if s.whole, err = s.measure(); err != nil {
			return nil, err
		}
	}
	return io.NewSectionReader(s.whole, 0, s.whole.Size()), nil
}

// measure finds the size of a file. A pipe or a decoded text is copied first, so that too much is refused before any parsing.
func (s *Source) measure() (*io.SectionReader, error) {
	if file, ok := s.rest.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > MaxBytes {
				return nil, ErrTooLarge
			}
			return io.NewSectionReader(file, s.markBytes, info.Size()-s.markBytes), nil
		}
	}
	const inMemory = 4 << 20
	pipe := io.MultiReader(bytes.NewReader(s.start), s.rest)
	start, err := io.ReadAll(io.LimitReader(pipe, inMemory))
	if err != nil || len(start) < inMemory {
		return io.NewSectionReader(bytes.NewReader(start), 0, int64(len(start))), err
	}
	scratch, remove, err := safefile.Scratch()
	if err != nil {
		return nil, err
	}
	s.OnClose(remove)
	size, err := io.Copy(scratch, io.LimitReader(io.MultiReader(bytes.NewReader(start), pipe), MaxBytes+1))
	if size > MaxBytes {
		err = ErrTooLarge
	}
	return io.NewSectionReader(scratch, 0, size), err
}

const maxDirectoryBytes = 4 << 20

// directoryMeter fails once too much has been read for an archive's directory.
type directoryMeter struct {
	io.ReaderAt
	allowance int
	done      bool
}

func (d *directoryMeter) ReadAt(p []byte, offset int64) (int, error) {
	d.allowance -= len(p)
	if d.allowance < 0 && !d.done {
		return 0, errors.New("its directory is larger than 4 MiB")
	}
	return d.ReaderAt.ReadAt(p, offset)
}

func (s *Source) openArchive() error {
	whole, err := s.Whole()
	if err != nil {
		return err
	}
	metered := &directoryMeter{ReaderAt: whole, allowance: maxDirectoryBytes}
	archive, err := zip.NewReader(metered, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked by its name
		return fmt.Errorf("the archive cannot be read: %w", err)
	}
	metered.done = true
	s.Kind, s.Members = Archive, archive.File
	if slices.ContainsFunc(s.Members, func(m *zip.File) bool { return m.Name == "xl/workbook.xml" }) {
		s.Kind = Workbook
		return CheckUnpacked(s.Members)
	}
	return refuseArchive(s.Members)
}

// CheckUnpacked refuses members of an archive that unpack to more than [MaxBytes].
func CheckUnpacked(members []*zip.File) error {
	var unpacked uint64
	for _, m := range members { // package zip holds each member to its stated size
		unpacked += min(m.UncompressedSize64, MaxBytes+1)
		if unpacked > MaxBytes {
			return errors.New("the archive unpacks to more than 256 MiB")
		}
	}
	return nil
}
