package tableout

import (
	"io"
	"os"

	"github.com/kurs-nav/kurs/internal/file/safefile"
)

// spoolBytes is how much a spool keeps in memory.
const spoolBytes = 16 << 20

// spool holds bytes back: the newest in memory, and any others in a temporary file.
type spool struct {
	newest []byte
	file   *os.File
	remove func()
}

func (s *spool) add(p []byte) (err error) {
	s.newest = append(s.newest, p...)
	if len(s.newest) < spoolBytes {
		return nil
	}
	if s.file == nil {
		if s.file, s.remove, err = safefile.Scratch(); err != nil {
			return err
		}
	}
	_, err = s.file.Write(s.newest)
	s.newest = s.newest[:0]
	return err
}

func (s *spool) copyTo(w io.Writer) error {
	if s.file != nil {
		if _, err := s.file.Seek(0, io.SeekStart); err != nil {
			return err
		}
		if _, err := io.Copy(w, s.file); err != nil {
			return err
		}
	}
	_, err := w.Write(s.newest)
	return err
}

func (s *spool) discard() {
	if s.file != nil {
		s.remove()
	}
	*s = spool{}
}
