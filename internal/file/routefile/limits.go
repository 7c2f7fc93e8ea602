package routefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
)

const (
	// maxDepth bounds the nesting of XML and JSON.
	maxDepth = 64
	// maxTokenBytes bounds one tag, text or string, and maxListBytes one KML list of coordinates.
	maxTokenBytes, maxListBytes = 1 << 20, 48 << 20
	// maxAttributes bounds the equals signs in one tag or text, since each attribute costs memory.
	maxAttributes = 20_000
)

var (
	errTooDeep    = fmt.Errorf("the file is nested more than %d deep", maxDepth)
	errToken      = errors.New("a tag, a text or a value is longer than 1 MiB (a KML line: 48 MiB)")
	errAttributes = errors.New("a tag has more than 20,000 attributes")
)

// countPoints refuses a large GPX or RTZ file with too many points, far sooner than parsing it would.
func countPoints(whole *io.SectionReader) error {
	const point = " lat="
	if whole.Size() < int64(len(point))*voyage.MaxWaypoints {
		return nil
	}
	points, buffer := 0, make([]byte, 1<<20)
	for at := int64(0); at < whole.Size(); at += int64(len(buffer)) {
		n, _ := whole.ReadAt(buffer, at) // a failure comes again with the parsing
		if points += bytes.Count(buffer[:n], []byte(point)); points > voyage.MaxWaypoints {
			return voyage.ErrTooMany
		}
	}
	return nil
}

// meter fails once the token that is being read is past its allowance.
type meter struct {
	source     io.Reader
	allowance  int64
	attributes int
}

// allow starts a token.
func (m *meter) allow(bytes int64) { m.allowance, m.attributes = bytes, 0 }

func (m *meter) Read(p []byte) (int, error) {
	if m.allowance < 0 {
		return 0, errToken
	}
	if m.attributes > maxAttributes {
		return 0, errAttributes
	}
	n, err := m.source.Read(p)
	m.allowance -= int64(n)
	m.attributes += bytes.Count(p[:n], []byte("="))
	return n, err
}
