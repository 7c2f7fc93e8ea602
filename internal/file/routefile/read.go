// Package routefile reads and writes voyages, one file for each format.
package routefile

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Options say how voyages are read.
type Options struct {
	Places tablein.Places
	Zone   *time.Location // of a table's times that name none
}

// File is the voyages that a file holds.
type File struct {
	Name     string
	Voyages  []voyage.Voyage
	Findings finding.List
	// Extras names some of what the file holds and kurs does not keep.
	Extras []string

	fromPlotter bool // it is GPX or RTZ, whose extras a plotter would miss
	options     Options
	count       int // of waypoints
}

// Read reads a file in any route format.
func Read(source *input.Source, o Options) (*File, error) {
	f := &File{Name: source.Name, options: o}
	return f.done(f.read(source))
}

// ReadTable reads the voyages of a table.
func ReadTable(name string, table *tablein.Reader, o Options) (*File, error) {
	f := &File{Name: name, Extras: table.Extras(), options: o}
	return f.done(f.readTable(table))
}

// done ends the reading, and names the file in all that was found.
func (f *File) done(err error) (*File, error) {
	if err != nil {
		return nil, err
	}
	if len(f.Voyages) == 0 {
		return nil, errors.New("the file holds no route")
	}
	for i := range f.Voyages {
		f.Voyages[i].File = f.Name
	}
	for i := range f.Findings {
		f.Findings[i].File = f.Name
	}
	return f, nil
}

func (f *File) read(source *input.Source) error {
	if source.Kind == input.Archive {
		return f.readArchive(source.Members)
	}
	whole, err := source.Whole()
	if err != nil {
		return err
	}
	if err := countPoints(whole); err != nil {
		return err
	}
	switch text := source.Watched(whole); source.Kind {
	case input.XML:
		return f.readXML(text)
	case input.JSON:
		return f.readJSON(text)
	default:
		return f.readPlanText(text)
	}
}

// LeftOutIn says what a plotter would miss if it got the file's routes in a format.
func (f *File) LeftOutIn(format fileformat.Format) finding.List {
	forPlotter := format == fileformat.GPX || format == fileformat.RTZ || format == fileformat.RTZ10
	if !forPlotter || !f.fromPlotter || f.Extras == nil {
		return nil
	}
	return finding.List{finding.Warnf(finding.Loss, "the output leaves out %s", strings.Join(f.Extras, ", ")).In(f.Name)}
}

// maxFindings is the most that are kept of one file.
const maxFindings = 20

func (f *File) warn(kind finding.Kind, format string, args ...any) {
	if len(f.Findings) < maxFindings {
		f.Findings.Add(finding.Warnf(kind, format, args...))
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
	if f.count++; f.count > voyage.MaxWaypoints {
		return finding.Of(voyage.ErrTooMany).At(int(w.Line))
	}
	if n := len(*list); n == cap(*list) && n > 1000 {
		*list = slices.Grow(*list, min(3*n, voyage.MaxWaypoints-f.count+1))
	}
	*list = append(*list, w)
	return nil
}

// maxRoutes is the most that a file may have.
const maxRoutes = 100_000

// addRoute appends a voyage to a list.
func addRoute(list *[]voyage.Voyage, v voyage.Voyage) error {
	if len(*list) >= maxRoutes {
		return errors.New("there are more than 100,000 routes")
	}
	*list = append(*list, v)
	return nil
}

// takeLoose makes a voyage of waypoints that the file does not join.
func (f *File) takeLoose(name string, points []voyage.Waypoint) {
	if len(points) > 0 {
		f.warn(finding.Guess, "the file has no route, only loose waypoints: they are joined in the file's order, which may mean nothing")
		f.Voyages = append(f.Voyages, voyage.Voyage{Name: name, Waypoints: points})
	}
}

// maxNameBytes is the most bytes of a name that are kept.
const maxNameBytes = 1000

func cleanName(text string) string {
	text = strings.TrimSpace(text)
	return strings.Clone(usertext.Clean(text[:min(len(text), maxNameBytes)]))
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
		f.warn(finding.Schedule, "the departure is left out: %v; --depart gives one", err)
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
		f.warn(finding.Schedule, "%v; times are taken in %s", err, otherwise)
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

// Plans solves the voyages that [File.Pick] returns, and reports those that fail.
func (f *File) Plans(route string, o voyage.Options, report func(finding.Finding)) (plans []*voyage.Plan) {
	voyages, err := f.Pick(route)
	if err != nil {
		report(finding.InFile(f.Name, err))
	}
	for _, v := range voyages {
		p, err := o.Plan(v)
		if err == nil {
			plans = append(plans, p)
			continue
		}
		if errors.Is(err, voyage.ErrTooShort) && len(f.Voyages) > 1 {
			err = fmt.Errorf("route %s: %w", usertext.Quote(v.Name), err)
		}
		report(finding.InFile(f.Name, err).With(finding.Fault))
	}
	return plans
}
