package input

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Decode returns a text in UTF-8 without its byte-order mark. UTF-16 is known by
// its mark or by its zeros; other bytes are left as they are.
func Decode(r io.Reader) *bufio.Reader {
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(4) // a failure comes again with the next read
	order := unicode.LittleEndian
	switch {
	case bytes.HasPrefix(head, []byte("\ufeff")):
		_, _ = buffered.Discard(3) // these bytes are in the buffer
		return buffered
	case len(head) < 4:
		return buffered
	case head[0] == 0xfe && head[1] == 0xff, head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0:
		order = unicode.BigEndian
	case head[0] == 0xff && head[1] == 0xfe, head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
	default:
		return buffered
	}
	return bufio.NewReader(transform.NewReader(buffered, unicode.UTF16(order, unicode.UseBOM).NewDecoder()))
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
		written, read = written+utf8.EncodeRune(dst[written:], r), read+size
	}
	return written, read, nil
}
