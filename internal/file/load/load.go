// Package load reads a file by its content, whatever its name: it hands the file to
// the reader of tables or to that of routes.
package load

import (
	"errors"
	"runtime/debug"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
)

// Options say how files are read.
type Options struct {
	Table tablein.Options
	Route routefile.Options
	// Encoding is that of [input.Options].
	Encoding string
	// Progress, if set, is told of every run of bytes that is read.
	Progress func(bytes int)
}

// Content is what a file holds: voyages, or a table of problems whose rows are still to be read.
type Content struct {
	*routefile.File
	Problems *tablein.Reader

	source *input.Source
	table  *tablein.Reader // nil unless the file is one
}

// Close frees what a table that was still being read holds.
func (c *Content) Close() { c.source.Close() }

// Open reads the file at a path, as [input.Open] takes it. Its errors name the file. The caller closes it.
func Open(path string, o Options) (*Content, error) {
	usualLimit := debug.SetMemoryLimit(readingMemory)
	defer debug.SetMemoryLimit(usualLimit)
	source, err := input.Open(path, input.Options{Encoding: o.Encoding, Progress: o.Progress})
	if err != nil {
		return nil, err
	}
	return Read(source, o)
}

// Read is [Open] for a file that is open. It closes the file if it fails.
func Read(source *input.Source, o Options) (*Content, error) {
	c := &Content{source: source}
	if err := c.read(o); err != nil {
		c.Close()
		return nil, input.Failure(source.Name, err)
	}
	return c, nil
}

func (c *Content) read(o Options) (err error) {
	if !tablein.Reads(c.source) || routefile.IsPrintedPlan(c.source) || routefile.IsPlotterText(c.source) {
		putOffFirstCollection()
		c.File, err = routefile.Read(c.source, o.Route)
		return err
	}
	o.Table.Shapes = []*tablein.Shape{routefile.VoyageShape, columns.Problems}
	table, err := tablein.Open(c.source, o.Table)
	if err != nil {
		return err
	}
	if c.table = table; table.Shape == columns.Problems {
		c.File = &routefile.File{Name: c.source.Name, Extras: table.Extras()}
		c.Problems = table
		return nil
	}
	c.File, err = routefile.ReadTable(c.source.Name, table, o.Route)
	return err
}

// Voyages reads a file that must hold voyages.
func Voyages(path string, o Options) (*routefile.File, error) {
	c, err := Open(path, o)
	if err != nil {
		return nil, err
	}
	defer c.Close()
	if c.Problems != nil {
		return nil, input.Failure(c.Name, errors.New("this is a table of problems, not a voyage: kurs batch solves it"))
	}
	return c.File, nil
}

// Table opens a file that must be a table of a shape, and has use read it. Its errors name the file.
func Table(path string, shape *tablein.Shape, o Options, use func(source *input.Source, table *tablein.Reader) error) error {
	source, err := input.Open(path, input.Options{Encoding: o.Encoding, Progress: o.Progress})
	if err != nil {
		return err
	}
	defer source.Close()
	if !tablein.Reads(source) {
		return input.Failure(source.Name, errors.New("the file is not a table: give text, CSV or XLSX"))
	}
	o.Table.Shapes = []*tablein.Shape{shape}
	table, err := tablein.Open(source, o.Table)
	if err == nil {
		err = use(source, table)
	}
	if err != nil {
		return input.Failure(source.Name, err)
	}
	return nil
}
