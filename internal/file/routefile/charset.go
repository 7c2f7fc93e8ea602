package routefile

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// inUTF8 decodes a document by its declaration or, where it is not the UTF-8 that it
// should be, as Windows-1252.
func (f *File) inUTF8(source io.Reader) io.Reader {
	buffered := bufio.NewReaderSize(source, 64<<10)
	peeked, _ := buffered.Peek(buffered.Size())                 // a failure comes again with the next read
	head := string(peeked[:bytes.LastIndexByte(peeked, '>')+1]) // ends with a tag, so no character is cut in two
	name := declaredEncoding(head)
	// Whatever it declares, it may have been saved again as UTF-8, or have been UTF-16.
	isPlainlyUTF8 := utf8.ValidString(head) && strings.ContainsFunc(head, func(r rune) bool { return r >= utf8.RuneSelf })
	if !isPlainlyUTF8 && !strings.HasPrefix(strings.ToLower(name), "utf") {
		if declared, err := htmlindex.Get(name); err == nil {
			return declared.NewDecoder().Reader(buffered)
		}
	}
	return input.Repaired(buffered, sync.OnceFunc(func() { f.warn(finding.Guess, "the file is not UTF-8, so it is read as Windows-1252") }))
}

// declaredEncoding returns the name in <?xml encoding="name"?>, or "".
func declaredEncoding(head string) string {
	declaration, _, _ := strings.Cut(head, ">")
	_, name, _ := strings.Cut(declaration, "encoding")
	name = strings.TrimLeft(name, `= "'`)
	if end := strings.IndexAny(name, `"'`); end >= 0 {
		return name[:end]
	}
	return name
}
