package tableout

import (
	"runtime"
	"sync"

	"github.com/kurs-nav/kurs/internal/text/record"
)

// rowsPerShare is how many records one core encodes at a time.
const rowsPerShare = 512

// WriteEach writes so many records, which appendRecord gives by their index. Many lines of CSV or
// JSON are encoded on all cores, so appendRecord must be safe for concurrent use.
func WriteEach(out record.Writer, count int, appendRecord func(dst []record.Value, index int) []record.Value) error {
	if lines, isText := out.(*lineWriter); isText && count > rowsPerShare {
		return lines.writeInShares(count, appendRecord)
	}
	var values []record.Value
	for i := range count {
		values = appendRecord(values[:0], i)
		if err := out.Write(values...); err != nil {
			return err
		}
	}
	return nil
}

func (l *lineWriter) writeInShares(count int, appendRecord func([]record.Value, int) []record.Value) error {
	type share struct {
		text    []byte
		encoded sync.WaitGroup
	}
	shares := make([]share, 2*runtime.GOMAXPROCS(0))
	err := l.flush()
	// Each share goes round: what it holds is written, and then it takes the next records.
	for turn := 0; (turn-len(shares))*rowsPerShare < count; turn++ {
		s := &shares[turn%len(shares)]
		s.encoded.Wait()
		if err == nil {
			_, err = l.w.Write(s.text)
		}
		s.text = s.text[:0]
		if start := turn * rowsPerShare; err == nil && start < count {
			s.encoded.Go(func() {
				var values []record.Value
				for i := start; i < min(start+rowsPerShare, count); i++ {
					values = appendRecord(values[:0], i)
					s.text = l.encoder.Append(s.text, values)
				}
			})
		}
	}
	return err
}
