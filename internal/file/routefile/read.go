// Package routefile reads and writes voyages, one file for each format.
package routefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Options say how files are read.
type Options struct {
	tablein.Options
	Places tablein.Places
	Zone   *time.Location // of a table's times that name none
	// Progress, if set, is told of every run of bytes that is read.
	Progress func(bytes int)
}

// File is what a file holds: voyages, or a table whose rows are still to be read.
type File struct {
	Name    string
	Voyages []voyage.Voyage
	Table   *tablein.Reader // of problems, or of names if those were asked for

	Warnings []string
	// Extras names some of what the file holds and kurs does not keep.
	Extras []string
	// FromPlotter says that it is GPX or RTZ, whose extras a plotter would miss.
	FromPlotter bool

	options Options
	count   int // of waypoints
	closers []func()
}

// IsKnown reports whether a file's name has the extension of a format that kurs reads.
func IsKnown(name string) bool {
	const extensions = ".gpx .rtz .rtzp .kml .kmz .geojson .json .jsonl .csv .tsv .txt .xlsx .xml .zip"
	return slices.Contains(strings.Fields(extensions), strings.ToLower(filepath.Ext(name))) && !strings.ContainsAny(name[:1], ".~")
}

// Lost names what is lost if the file is replaced by so many of its routes.
func (f *File) Lost(routes int) string {
	lost := f.Extras
	if len(f.Voyages) > routes {
		lost = append([]string{[...]string{"its routes", "other routes"}[min(routes, 1)]}, lost...)
	}
	return strings.Join(lost, ", ")
}

// Open reads the file at a path, standard input for "-", or an embedded example.
func Open(path string, o Options) (*File, error) {
	if path == "-" {
		return Read("stdin", os.Stdin, o)
	}
	if strings.HasPrefix(path, ExamplePrefix) {
		return openExample(path, o)
	}
	source, err := os.Open(path)
	if err != nil {
		return nil, finding.InFile(path, safefile.Cause(err))
	}
	f, err := Read(path, source, o)
	if err != nil {
		_ = source.Close() // it was only read
		return nil, err
	}
	f.closers = append(f.closers, func() { _ = source.Close() })
	return f, nil
}

// Read reads a file by its content, whatever its name. Its errors name the file.
// The caller closes it.
func Read(name string, source io.Reader, o Options) (*File, error) {
	f := &File{Name: name, options: o}
	err := f.read(source)
	if err == nil && f.Table == nil && len(f.Voyages) == 0 {
		err = errors.New("the file holds no route")
	}
	if err != nil {
		f.Close()
		return nil, finding.InFile(name, safefile.Cause(err))
	}
	for i := range f.Voyages {
		f.Voyages[i].File = name
	}
	return f, nil
}

// Close frees what a table that was still being read holds.
func (f *File) Close() {
	for _, closeOne := range slices.Backward(f.closers) {
		closeOne()
	}
	f.closers = nil
}

func (f *File) read(source io.Reader) error {
	head := make([]byte, 4096)
	n, err := io.ReadFull(source, head)
	if err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return err
	}
	head = head[:n]
	isZip, readText := bytes.HasPrefix(head, []byte("PK\x03\x04")), readerFor(head)
	switch {
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return errors.New("this is an old or a locked Excel file: save it as XLSX or CSV")
	case !isZip && readText == nil:
		open := tablein.Open
		if tablein.IsRecords(head) {
			open = tablein.OpenRecords
		}
		table, err := open(f.watched(io.MultiReader(bytes.NewReader(head), source)), f.options.Options)
		if err != nil {
			return err
		}
		return f.readTable(table)
	}
	whole, err := f.whole(head, source)
	if err != nil {
		return err
	}
	if isZip {
		return f.readZip(whole)
	}
	if err := countPoints(whole); err != nil {
		return err
	}
	return readText(f, f.watched(whole))
}

// readerFor returns the reader for a text that is not a table, or nil.
func readerFor(head []byte) func(*File, io.Reader) error {
	text, _ := io.ReadAll(tablein.Decode(bytes.NewReader(head))) // a cut character does not matter here
	switch start := strings.TrimSpace(string(text)); {
	case tablein.IsRecords(head):
	case strings.HasPrefix(start, "<"):
		return (*File).readXML
	case strings.HasPrefix(start, "{"), strings.HasPrefix(start, "[") && strings.IndexAny(strings.TrimSpace(start[1:]), "[{") == 0:
		return (*File).readJSON
	case strings.HasPrefix(start, planHeading):
		return (*File).readPlanText
	}
	return nil
}

func (f *File) warn(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(f.Warnings, text) && len(f.Warnings) < 20 {
		f.Warnings = append(f.Warnings, text)
	}
}

func (f *File) extra(what string) {
	if len(f.Extras) < 4 && !slices.Contains(f.Extras, what) {
		f.Extras = append(f.Extras, what)
	}
}

// add appends a waypoint to a list. It grows the list in few steps, so that a file
// past the limit is refused in little memory.
func (f *File) add(list *[]voyage.Waypoint, w voyage.Waypoint) error {
	if f.count++; f.count > voyage.MostWaypoints {
		return finding.Of(voyage.ErrTooMany).At(int(w.Line))
	}
	if n := len(*list); n == cap(*list) && n > 1000 {
		*list = slices.Grow(*list, min(3*n, voyage.MostWaypoints-f.count+1))
	}
	*list = append(*list, w)
	return nil
}

// mostRoutes is the most that a file may have.
const mostRoutes = 100_000

// addRoute appends a voyage to a list.
func addRoute(list *[]voyage.Voyage, v voyage.Voyage) error {
	if len(*list) >= mostRoutes {
		return errors.New("there are more than 100,000 routes")
	}
	*list = append(*list, v)
	return nil
}

// takeLoose makes a voyage of waypoints that the file does not join.
func (f *File) takeLoose(name string, points []voyage.Waypoint) {
	if len(points) > 0 {
		f.warn("the file has no route, only loose waypoints: they are joined in the file's order, which may mean nothing")
		f.Voyages = append(f.Voyages, voyage.Voyage{Name: name, Waypoints: points})
	}
}

// longestName is the most bytes of a name that are kept.
const longestName = 1000

func cleanName(text string) string {
	text = strings.TrimSpace(text)
	return strings.Clone(usertext.Clean(text[:min(len(text), longestName)]))
}

// coordinates reads a latitude and a longitude as XML and JSON have them.
func coordinates(lat, lon string) (p notation.Position, err error) {
	if p.Lat, err = notation.ParseLat(lat); err == nil {
		p.Lon, err = notation.ParseLon(lon)
	}
	return p, err
}

const waitsNotRead = "departures from waypoints on the way are not read, so ETAs count no wait there; a stay gives one"

// speed reads a planned speed, where 0 stands for none.
func speed(text string) (notation.Knots, error) {
	knots, err := notation.ParseSpeed(text)
	if errors.Is(err, notation.ErrZeroSpeed) || err != nil && slices.Contains([]string{"", "na", "n a"}, usertext.Fold(text)) {
		return 0, nil
	}
	return knots, err
}

// departure reads a time. One that cannot be read costs only the ETAs, so it is a warning.
func (f *File) departure(text string, zone *time.Location) time.Time {
	if strings.TrimSpace(text) == "" {
		return time.Time{}
	}
	t, err := notation.ParseTime(text, zone)
	if err != nil {
		f.warn("the departure is left out: %v; --depart gives one", err)
	}
	return t
}

// shownIn returns a departure in the zone that a file names beside it.
func (f *File) shownIn(departure time.Time, zone string) time.Time {
	if zone == "" || departure.IsZero() {
		return departure
	}
	return departure.In(f.zone(zone, departure.Location()))
}

func (f *File) zone(name string, otherwise *time.Location) *time.Location {
	zone, err := notation.ParseZone(name)
	if err == nil {
		return zone
	}
	if name != "" {
		f.warn("%v; times are taken in %s", err, otherwise)
	}
	return otherwise
}

// Pick returns the voyages with a name, or that with a number, from 1, or all for "".
func (f *File) Pick(route string) ([]voyage.Voyage, error) {
	if route == "" {
		return f.Voyages, nil
	}
	named := slices.DeleteFunc(slices.Clone(f.Voyages), func(v voyage.Voyage) bool { return !strings.EqualFold(v.Name, route) })
	if len(named) > 0 {
		return named, nil
	}
	if n, err := strconv.Atoi(route); err == nil && n >= 1 && n <= len(f.Voyages) {
		return f.Voyages[n-1 : n], nil
	}
	var names []string
	for i, v := range f.Voyages[:min(len(f.Voyages), 10)] {
		names = append(names, fmt.Sprint(i+1, " ", usertext.Quote(v.Name)))
	}
	return nil, fmt.Errorf("no route is %s: there are %s", usertext.Quote(route), strings.Join(names, ", "))
}
