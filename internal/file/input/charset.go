package input

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// charset is how the bytes of a text stand for its characters.
type charset struct {
	name      string
	markBytes int               // of the byte-order mark
	encoding  encoding.Encoding // nil if the bytes are left as they are
	strict    bool              // bytes that it does not have are an error
}

var (
	plainUTF8 = charset{name: "UTF-8"}
	utf16LE   = charset{name: "UTF-16LE", encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE   = charset{name: "UTF-16BE", encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
)

// CheckEncoding refuses a name that [Options] does not take as an encoding.
func CheckEncoding(name string) error {
	_, err := namedCharset(name)
	return err
}

// namedCharset finds an encoding by one of its WHATWG names. No name gives the zero charset.
func namedCharset(name string) (charset, error) {
	if name == "" {
		return charset{}, nil
	}
	found, err := htmlindex.Get(name)
	if err != nil || found == encoding.Replacement {
		return charset{}, fmt.Errorf("unknown encoding %s: use a name such as utf-8, windows-1251 or koi8-r (Cyrillic), "+
			"windows-1253 (Greek), gbk or big5 (Chinese), shift_jis (Japanese) or euc-kr (Korean)", usertext.Quote(name))
	}
	usual, _ := htmlindex.Name(found) // it comes from this index
	if strings.HasPrefix(usual, "utf") {
		usual = strings.ToUpper(usual)
	}
	return charset{name: usual, encoding: found, strict: true}, nil
}

// charsetOf decides by the start of a text. A byte-order mark comes first, then the charset
// that the user has named, the look of UTF-16, and an XML declaration.
func charsetOf(start []byte, named charset) charset {
	if marked, hasMark := markedCharset(start); hasMark {
		return marked
	}
	if named.name != "" {
		return named
	}
	if wide, isUTF16 := unmarkedUTF16(start); isUTF16 {
		return wide
	}
	if declared, declares := declaredCharset(start); declares {
		return declared
	}
	if wholeLines := start[:bytes.LastIndexAny(start, "\r\n>")+1]; !utf8.Valid(wholeLines) {
		return charset{name: "windows-1252"} // left to [Repaired], whose callers warn of it
	}
	return plainUTF8
}

func markedCharset(start []byte) (c charset, hasMark bool) {
	for mark, c := range map[string]charset{
		"\xef\xbb\xbf": {name: "UTF-8 with a byte-order mark"}, "\xff\xfe": utf16LE, "\xfe\xff": utf16BE,
	} {
		if bytes.HasPrefix(start, []byte(mark)) {
			c.markBytes = len(mark)
			return c, true
		}
	}
	return c, false
}

// unmarkedUTF16 knows UTF-16 by two Latin characters at its start or, in any script, by
// its digits, separators and line ends: each has a zero beside it, and on the same side.
func unmarkedUTF16(start []byte) (c charset, isUTF16 bool) {
	switch {
	case len(start) < 4:
		return c, false
	case start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0:
		return utf16LE, true
	case start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0:
		return utf16BE, true
	}
	isFigure := func(b byte) bool { return strings.IndexByte("0123456789.,;", b) >= 0 }
	isPlain := func(b byte) bool { return isFigure(b) || strings.IndexByte(" \t\r\n", b) >= 0 }
	var zeroLast, zeroFirst int
	for i := 0; i+1 < len(start); i += 2 {
		switch first, second := start[i], start[i+1]; {
		case first == 0 && second == 0, isFigure(first) && isFigure(second):
			return c, false // single bytes, perhaps padded with zeros
		case second == 0 && isPlain(first):
			zeroLast++
		case first == 0 && isPlain(second):
			zeroFirst++
		}
	}
	const oneIn = 32 // at least one character in so many is plain
	switch {
	case max(zeroLast, zeroFirst) < 3 && len(start) > oneIn, max(zeroLast, zeroFirst)*oneIn < len(start)/2: // a stray zero shows nothing
		return c, false
	case zeroLast > zeroFirst:
		return utf16LE, true
	}
	return utf16BE, zeroFirst > zeroLast
}

// declaredCharset returns what <?xml encoding="name"?> says, unless the document has plainly been saved again as UTF-8.
func declaredCharset(start []byte) (c charset, declares bool) {
	head := strings.TrimSpace(string(start[:bytes.LastIndexByte(start, '>')+1])) // ends with a tag, so no character is cut in two
	isPlainlyUTF8 := utf8.ValidString(head) && strings.ContainsFunc(head, func(r rune) bool { return r >= utf8.RuneSelf })
	if isPlainlyUTF8 || !strings.HasPrefix(head, "<?") {
		return c, false
	}
	declaration, _, _ := strings.Cut(head, ">")
	_, name, _ := strings.Cut(declaration, "encoding")
	name = strings.TrimLeft(name, `= "'`)
	if end := strings.IndexAny(name, `"'`); end >= 0 {
		name = name[:end]
	}
	c, err := namedCharset(name)
	c.strict = false
	return c, err == nil && c.name != "" && !strings.HasPrefix(c.name, "UTF")
}

// inUTF8 decodes a text whose byte-order mark has been taken off.
func (c charset) inUTF8(r io.Reader) io.Reader {
	if c.encoding == nil {
		return r
	}
	if c.encoding != unicode.UTF8 {
		r = c.encoding.NewDecoder().Reader(r)
	}
	if c.strict {
		r = transform.NewReader(r, &checker{charset: c, line: 1})
	}
	return r
}

// checker fails at the first character that a decoder could not read.
type checker struct {
	transform.NopResetter
	charset charset
	line    int
}

func (c *checker) Transform(dst, src []byte, atEOF bool) (written, read int, _ error) {
	for read < len(src) {
		r, size := utf8.DecodeRune(src[read:])
		isUTF8sOwn := size > 1 && c.charset.encoding == unicode.UTF8 // a replacement character that the file has itself
		switch {
		case !atEOF && !utf8.FullRune(src[read:]):
			return read, read, transform.ErrShortSrc
		case r == utf8.RuneError && !isUTF8sOwn:
			return read, read, finding.Of(fmt.Errorf("the text is not %s: give another --encoding", c.charset.name)).At(c.line)
		case len(dst)-read < size:
			return read, read, transform.ErrShortDst
		case r == '\n':
			c.line++
		}
		read += copy(dst[read:], src[read:read+size])
	}
	return read, read, nil
}
