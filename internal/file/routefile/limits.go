package routefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

const (
	// maxDepth bounds the nesting of XML and JSON.
	maxDepth = 64
	// maxTokenBytes bounds one tag, text or string.
	maxTokenBytes = 1 << 20
	// maxListBytes bounds one KML list of coordinates.
	maxListBytes = 48 << 20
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
	points := 0
	buffer := make([]byte, 1<<20)
	for at := int64(0); at < whole.Size(); at += int64(len(buffer)) {
		n, _ := whole.ReadAt(buffer, at) // a failure comes again with the parsing
		points += bytes.Count(buffer[:n], []byte(point))
		if points > voyage.MaxWaypoints {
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

// add appends a waypoint to a list. It grows the list in few steps, so that a file
// past the limit is refused in little memory.
func (f *File) add(list *[]voyage.Waypoint, w voyage.Waypoint) error {
	f.count++
	if f.count > voyage.MaxWaypoints {
		return finding.Of(voyage.ErrTooMany).At(int(w.Line))
	}
	if n := len(*list); n == cap(*list) && n > 1000 {
		more := 3 * n
		if isOnlyList := f.count == n+1; isOnlyList { // then its spare room is not multiplied by many lists
			more = 15 * n
		}
		*list = slices.Grow(*list, min(more, voyage.MaxWaypoints-f.count+1))
	}
	*list = append(*list, w)
	return nil
}

// maxRoutes is the most that a file may have.
const maxRoutes = 100_000

var errTooManyRoutes = errors.New("there are more than 100,000 routes")

// addRoute appends a voyage to a list.
func addRoute(list *[]voyage.Voyage, v voyage.Voyage) error {
	if len(*list) >= maxRoutes {
		return errTooManyRoutes
	}
	*list = append(*list, v)
	return nil
}
