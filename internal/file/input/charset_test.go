package input

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kurs-nav/kurs/internal/test/reference"
)

func TestEveryReaderGetsUTF8(t *testing.T) {
	const declaration = `<?xml version="1.0" encoding="ISO-8859-1"?>`
	long := strings.Repeat("1,2\n", 5000)
	for _, c := range []struct{ data, named, want, encoding string }{
		{"Мыс\n", "", "Мыс\n", "UTF-8"},
		{"\xcc\xfb\xf1", "CP1251", "Мыс", "windows-1251"},
		{long + "\xed\xd9\xd3", "koi8-r", long + "Мыс", "koi8-r"},
		{"\xd7\xdf\xef\xf2", "windows-1253", "Χίος", "windows-1253"},
		{"\xc9\xcf\xba\xa3", "gb2312", "上海", "gbk"},
		{"\x93\x8c\x8b\x9e", "shift_jis", "東京", "shift_jis"},
		{"\xba\xce\xbb\xea", "euc-kr", "부산", "euc-kr"},
		{"a\ufffd", "utf8", "a\ufffd", "UTF-8"},
		{"\ufeffМыс", "windows-1251", "Мыс", "UTF-8 with a byte-order mark"},
		{"\xff\xfe\x1c\x04", "windows-1251", "М", "UTF-16LE"},
		{"\x1c\x04\x4b\x04\x41\x04,\x001\x00", "", "Мыс,1", "UTF-16LE"},
		{"\x4e\x0a\x6d\x77\x00\n", "", "上海\n", "UTF-16BE"},
		{"10\x00,T,54.50\n", "", "10\x00,T,54.50\n", "UTF-8"},
		{"54\xb0\n", "", "54\xb0\n", "windows-1252"},
		{declaration + "<a>\xcc</a>", "", declaration + "<a>Ì</a>", "windows-1252"},
		{declaration + "<a>\xcc</a>", "windows-1251", declaration + "<a>М</a>", "windows-1251"},
		{declaration + "<a>" + long + "ø</a>", "", declaration + "<a>" + long + "ø</a>", "UTF-8"},
	} {
		path := filepath.Join(t.TempDir(), "f")
		reference.Must(0, os.WriteFile(path, []byte(c.data), 0o600))
		for way, read := range map[string]func(*Source) io.Reader{
			"a stream": (*Source).Stream,
			"whole":    func(s *Source) io.Reader { return reference.Must(s.Whole()) },
			"a member": func(s *Source) io.Reader { return s.DecodeMember(strings.NewReader(c.data)) },
		} {
			source := reference.Must(Open(path, Options{Encoding: c.named}))
			if got := string(reference.Must(io.ReadAll(read(source)))); got != c.want || source.Encoding != c.encoding {
				t.Errorf("%.60q as %s is %.60q in %s, want %.60q in %s", c.data, way, got, source.Encoding, c.want, c.encoding)
			}
			source.Close()
		}
	}
}

func TestBytesThatTheNamedEncodingLacksAreAnError(t *testing.T) {
	long := strings.Repeat("1,2\n", 5000)
	for _, c := range []struct{ data, named, want string }{
		{"a\n\xb0", "utf-8", "f:2: the text is not UTF-8: give another --encoding"},
		{long + "\x93\n", "shift_jis", "f:5001: the text is not shift_jis"},
		{"\xd2", "windows-1253", "f:1: the text is not windows-1253"},
		{"", "klingon", `unknown encoding "klingon": use a name such as utf-8, windows-1251`},
		{"", "iso-2022-kr", "unknown encoding"},
	} {
		source, err := New("f", strings.NewReader(c.data), Options{Encoding: c.named})
		if err == nil {
			_, err = io.ReadAll(source.Stream())
			err = Failure("f", err)
		}
		if !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("error %v, want %s", err, c.want)
		}
	}
}
