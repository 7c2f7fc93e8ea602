package userfolder

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/kurs-nav/kurs/internal/file/columns"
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

var marksShape = &tablein.Shape{
	Name: "a list of marks", Place: columns.Here,
	Fields:  []*tablein.Field{columns.Here.Lat, columns.Here.Lon, columns.Here.Both, columns.Name},
	Needs:   [][]*tablein.Field{{columns.Here.Lat, columns.Here.Lon}, {columns.Here.Both}},
	Lacking: errors.New("the marks need the header name,lat,lon"),
}

// Gazetteer returns the listed places with the user's marks. What is doubtful in those is reported when they are first needed.
func Gazetteer(report func(finding.Finding)) *ports.Gazetteer {
	return ports.New(func() ([]ports.Place, error) {
		marks, err := readMarks(MarksFile(), report)
		if err != nil {
			return nil, input.Failure(MarksFile(), err)
		}
		return marks, nil
	})
}

// readMarks reads a file that need not exist.
func readMarks(path string, report func(finding.Finding)) (marks []ports.Place, _ error) {
	data, err := os.ReadFile(path)
	missing := errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) // a file may have the folder's name
	if err != nil && !missing {
		return nil, err
	}
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, nil
	}
	source, err := input.New(path, bytes.NewReader(data), input.Options{})
	if err != nil {
		return nil, err
	}
	defer source.Close()
	table, err := tablein.Open(source, tablein.Options{Shapes: []*tablein.Shape{marksShape}})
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
	for _, f := range table.Findings() {
		if f.Severity == finding.Warning {
			report(f.In(path))
		}
	}
	return marks, nil
}

func markIn(row *tablein.Row) (ports.Place, error) {
	at, given, err := row.Place(columns.Here, notation.ParsePosition)
	if err := cmp.Or(row.Err, err); err != nil {
		return ports.Place{}, err
	}
	if !given {
		return ports.Place{}, errors.New("a mark needs a latitude and a longitude")
	}
	return ports.Mark(row.Text(columns.Name), at)
}
