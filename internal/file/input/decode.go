package input

import (
	"bufio"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

// Decode returns a text in UTF-8 without its byte-order mark. UTF-16 is known by
// its mark or by its zeros; other bytes are left as they are.
func Decode(r io.Reader) *bufio.Reader {
	buffered := bufio.NewReader(r)
	start, _ := buffered.Peek(4) // a failure comes again with the next read
	c, hasMark := markedCharset(start)
	if wide, isUTF16 := unmarkedUTF16(start); isUTF16 && !hasMark {
		c = wide
	}
	_, _ = buffered.Discard(c.markBytes) // these bytes are in the buffer
	return bufio.NewReader(c.inUTF8(buffered))
}

// DecodeMember returns the text of an archive's member as [Source.Stream] returns a file's.
func (s *Source) DecodeMember(r io.Reader) io.Reader {
	buffered := bufio.NewReaderSize(r, markupHeadBytes)
	start, _ := buffered.Peek(markupHeadBytes) // a failure comes again with the next read
	c := charsetOf(start, s.named)
	_, _ = buffered.Discard(c.markBytes) // these bytes are in the buffer
	return c.inUTF8(buffered)
}

// Repaired reads each byte that is not UTF-8 as Windows-1252, and calls found for it.
func Repaired(r io.Reader, found func()) io.Reader {
	return transform.NewReader(r, repairer{found: found})
}

// RepairedLine is [Repaired] for one line.
func RepairedLine(line string) string {
	repaired, _, _ := transform.String(repairer{found: func() {}}, line) // every byte has a reading
	return repaired
}

type repairer struct {
	transform.NopResetter
	found func()
}

func (m repairer) Transform(dst, src []byte, atEOF bool) (written, read int, _ error) {
	if len(dst) >= len(src) && utf8.Valid(src) {
		return copy(dst, src), len(src), nil
	}
	for read < len(src) {
		r, size := utf8.DecodeRune(src[read:])
		switch {
		case len(dst)-written < utf8.UTFMax:
			return written, read, transform.ErrShortDst
		case !atEOF && !utf8.FullRune(src[read:]):
			return written, read, transform.ErrShortSrc
		case r == utf8.RuneError && size == 1:
			r = charmap.Windows1252.DecodeByte(src[read])
			m.found()
		}
		written += utf8.EncodeRune(dst[written:], r)
		read += size
	}
	return written, read, nil
}
