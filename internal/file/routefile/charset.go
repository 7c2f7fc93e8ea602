package routefile

import (
	"io"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// repaired reads what is not UTF-8 in a document as Windows-1252, and warns of it.
func (f *File) repaired(text io.Reader) io.Reader {
	return input.Repaired(text, sync.OnceFunc(func() {
		f.warn(finding.Guess, "the file is not UTF-8, so it is read as Windows-1252; --encoding names another encoding")
	}))
}
