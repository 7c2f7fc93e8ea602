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

const utf8Mark = "\ufeff"

// Decode returns a text in UTF-8 without its byte-order mark. UTF-16 is known by
// its mark or by its zeros; other bytes are left as they are.
func Decode(r io.Reader) *bufio.Reader {
	buffered := bufio.NewReader(r)
	head, _ := buffered.Peek(4) // a failure comes again with the next read
	if bytes.HasPrefix(head, []byte(utf8Mark)) {
		_, _ = buffered.Discard(len(utf8Mark)) // these bytes are in the buffer
		return buffered
	}
	order, isUTF16 := utf16Order(head)
	if !isUTF16 {
		return buffered
	}
	return bufio.NewReader(transform.NewReader(buffered, unicode.UTF16(order, unicode.UseBOM).NewDecoder()))
}

// utf16Order tells UTF-16 by its first four bytes: a mark, or two Latin characters, whose high bytes are zero.
func utf16Order(head []byte) (order unicode.Endianness, isUTF16 bool) {
	if len(head) < 4 {
		return order, false
	}
	zerosFirst := head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0
	zerosLast := head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0
	switch {
	case zerosFirst || bytes.HasPrefix(head, []byte("\xfe\xff")):
		return unicode.BigEndian, true
	case zerosLast || bytes.HasPrefix(head, []byte("\xff\xfe")):
		return unicode.LittleEndian, true
	}
	return order, false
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
