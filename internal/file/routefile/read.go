// Package routefile reads and writes voyages. Each format has a file for reading it
// and one for writing it.
package routefile

import (
	"errors"
	"io"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
)

// Options say how voyages are read.
type Options struct {
	Places tablein.Places
	Zone   *time.Location // of a table's times that name none
	Legs   Way            // of a table's rows
}

// File is the voyages that a file holds.
type File struct {
	Name     string
	Voyages  []voyage.Voyage
	Findings finding.List
	// Extras names what the file holds and kurs does not keep.
	Extras []string
	// Format names the file's format, and Legs which legs the rows of a table have, for people.
	Format, Legs string

	tracks  []voyage.Voyage // beside the routes: they are sailed only if they are picked
	options Options
	count   int // of waypoints

	models       *model.Choice // for the check for edits
	edits        int           // that it has found
	hasMoreEdits bool          // than are reported one by one
}

// Read reads a file in any route format.
func Read(source *input.Source, o Options) (*File, error) {
	f := &File{Name: source.Name, options: o, models: &model.Choice{}}
	return f.done(f.read(source))
}

// ReadTable reads the voyages of a table.
func ReadTable(name string, table *tablein.Reader, o Options) (*File, error) {
	f := &File{Name: name, options: o, models: &model.Choice{}}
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
	for i := range f.tracks {
		f.tracks[i].File = f.Name
	}
	for i := range f.Findings {
		f.Findings[i] = f.Findings[i].In(f.Name)
	}
	return f, nil
}

// plotterText is a format of plain text that is known by its start.
type plotterText struct {
	fits func(head string) bool
	read func(f *File, text io.Reader, head string) error
}

var plotterTexts = []plotterText{
	{isJRC, (*File).readJRC},
	{isTokyoKeiki, (*File).readTokyoKeiki},
	{isNMEA, (*File).readNMEA},
}

// IsPlotterText reports whether a text is in a plotter's own format, and so must not be read as a table.
func IsPlotterText(source *input.Source) bool {
	return source.Kind == input.Text && slices.ContainsFunc(plotterTexts, func(format plotterText) bool { return format.fits(source.Head) })
}

func (f *File) read(source *input.Source) error {
	if source.Kind == input.Archive {
		return f.readArchive(source)
	}
	whole, err := source.Whole()
	if err != nil {
		return err
	}
	if err := countPoints(whole); err != nil {
		return err
	}
	text := source.Watched(whole)
	switch source.Kind {
	case input.XML:
		return f.readXML(text)
	case input.JSON:
		return f.readJSON(text)
	default:
		for _, format := range plotterTexts {
			if format.fits(source.Head) {
				return format.read(f, text, source.Head)
			}
		}
		return f.readPlanText(text)
	}
}

// maxFindings is how many findings of one file are kept.
const maxFindings = 20

func (f *File) warn(kind finding.Kind, format string, args ...any) {
	if len(f.Findings) < maxFindings {
		f.Findings.Add(input.Explained(finding.Warnf(kind, format, args...)))
	}
}

// passOverPart warns of a bad part of a file that has good ones.
func (f *File) passOverPart(part string, err error) {
	if len(f.Findings) < maxFindings {
		fault := finding.Of(err)
		f.Findings.Add(finding.Warnf(finding.Unread, "%s is not read: %v", part, fault.Words).At(fault.Line))
	}
}

// extra notes something that the file holds and kurs does not keep.
func (f *File) extra(what string) {
	if len(f.Extras) <= maxLosses && !slices.Contains(f.Extras, what) {
		f.Extras = append(f.Extras, what)
	}
}

// takeLoose makes a voyage of waypoints that the file does not join.
func (f *File) takeLoose(name string, points []voyage.Waypoint) {
	if len(points) > 0 {
		f.warn(finding.Guess, "the file has no route, only loose waypoints: they are joined in the file's order, which may mean nothing")
		f.Voyages = append(f.Voyages, voyage.Voyage{Name: name, Waypoints: points})
	}
}
