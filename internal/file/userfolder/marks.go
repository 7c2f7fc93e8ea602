package userfolder

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// MarksFile returns the path of the user's marks, or "" if there is no config folder.
func MarksFile() string {
	if Path() == "" {
		return ""
	}
	return filepath.Join(Path(), "marks.csv")
}

// Gazetteer returns the listed places with the user's marks.
func Gazetteer() *ports.Gazetteer {
	return ports.New(func() ([]ports.Place, error) {
		marks, err := readMarks(MarksFile())
		if err != nil {
			return nil, input.Failure(MarksFile(), err)
		}
		return marks, nil
	})
}

// readMarks reads a file that need not exist.
func readMarks(path string) (marks []ports.Place, _ error) {
	data, err := os.ReadFile(path)
	missing := errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) // a file may have the folder's name
	if err != nil && !missing {
		return nil, err
	}
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, nil
	}
	table, err := tablein.Open(bytes.NewReader(data), tablein.Options{})
	if err != nil {
		return nil, err
	}
	for row, err := range table.All() {
		if err != nil {
			return nil, err
		}
		mark, err := markIn(row)
		if err != nil {
			return nil, finding.Of(err).At(row.Line)
		}
		marks = append(marks, mark)
	}
	return marks, nil
}

func markIn(row *tablein.Row) (ports.Place, error) {
	at, given, err := row.Place(tablein.Lat, notation.ParsePosition)
	if err := cmp.Or(row.Err, err); err != nil {
		return ports.Place{}, err
	}
	if !given {
		return ports.Place{}, errors.New("a mark needs a latitude and a longitude")
	}
	return ports.Mark(row.Text(tablein.Name), at)
}
