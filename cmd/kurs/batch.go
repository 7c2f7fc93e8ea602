package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/batch"
	"github.com/kurs-nav/kurs/internal/notation"
	"github.com/kurs-nav/kurs/internal/routefile"
	"github.com/kurs-nav/kurs/internal/sheet"
	"github.com/kurs-nav/kurs/internal/terminal"
	"github.com/kurs-nav/kurs/internal/voyage"
)

type batchOptions struct {
	passage passageFlags
	input   inputFlags
	model   modelFlags
	output  outputFlags
	fields  []string
}

func (a *app) batchCommand() *cobra.Command {
	var o batchOptions
	cmd := &cobra.Command{
		Use:   "batch FILE...",
		Short: "Solve files: voyages, and tables of problems",
		Long: `Batch reads each FILE by its content; - is standard input.

A voyage gives its passage plan. It is GPX, RTZ, KML, KMZ or GeoJSON, or a table
(text or XLSX) with the columns name,lat,lon. A row after the first may have two
of dlat,dlon,course,dist in place of its position.

A table of problems has lat1,lon1 and, row by row, either lat2,lon2 or two of
dlat,dlon,course,dist. It gives CSV with a row for each solution. A faulty row
gets an error, and the other rows are still solved.`,
		Example: `  kurs batch example:north-atlantic --cut 10deg
  kurs batch route.gpx --speed 6.5 --depart "2027-06-05 08:00" -o route.rtz
  kurs batch legs.csv --method exact --fields course,dist
  kurs batch routes/* --format json --fields name,dist`,
		Args: atLeast(1, "a file, or - for standard input"),
		RunE: func(_ *cobra.Command, args []string) error { return a.runBatch(&o, args) },
	}
	o.passage.registerTimes(cmd)
	o.passage.registerTrack(cmd)
	o.passage.registerRoute(cmd)
	o.input.register(cmd)
	o.model.register(cmd)
	cmd.Flags().StringSliceVar(&o.fields, "fields", nil, "write only these `NAMES` of columns or keys")
	o.output.register(cmd, voyageFormats()...)
	return cmd
}

// batchRun sends the voyages and tables of several files to one output.
type batchRun struct {
	*app
	*batchOptions
	format   string
	reading  routefile.Options
	planning voyage.Options
	writing  routefile.WriteOptions

	w       io.Writer
	tables  *batch.Run     // nil until the first table
	waiting []*voyage.Plan // for a format that holds all in one document
	planned int
	partial bool // a table broke off
}

func (a *app) runBatch(o *batchOptions, paths []string) error {
	format, errFormat := o.output.chosen()
	models, errModel := o.model.models()
	reading, errInput := a.readOptions(&o.input)
	planning, zone, errPassage := o.passage.options(models)
	if err := cmp.Or(errFormat, errModel, errInput, errPassage); err != nil {
		return err
	}
	if reading.Zone = zone; o.fields != nil && format == "" {
		format = "csv"
	}
	b := &batchRun{
		app: a, batchOptions: o, format: format,
		reading: reading, planning: planning, writing: routefile.WriteOptions{Fields: o.fields, Zone: zone},
	}
	a.cleanUpOnInterrupt()
	a.messages.ShowProgress()
	return a.write(&o.output, func(w io.Writer) error {
		b.w = w
		for _, path := range paths {
			if err := b.take(path); err != nil {
				return err
			}
		}
		return b.finish(paths)
	})
}

// take solves one file. It reports what is wrong with the file, and fails only if the output does.
func (b *batchRun) take(path string) error {
	file := b.open(path, b.reading)
	if file == nil {
		return nil
	}
	defer file.Close()
	mixable := b.format == "" || b.format == "text" || b.format == "json"
	switch {
	case !mixable && (file.Table != nil && b.planned > 0 || file.Table == nil && b.tables != nil):
		b.fail(exitNotUnderstood, sheet.InFile(file.Name,
			fmt.Errorf("voyages and tables of problems cannot share one %s output; --format json takes both", b.format)))
		return nil
	case file.Table != nil:
		return b.takeTable(file)
	case b.output.overwrites(path) && file.Extras != nil:
		b.warn(fmt.Sprintf("%s is replaced by a file without its %s", file.Name, strings.Join(file.Extras, ", ")))
	}
	plans := b.plans(file, b.passage.route, b.planning)
	for _, p := range plans {
		if p.Name == "" && path != "-" {
			p.Name = notation.Clean(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
		}
	}
	if b.planned += len(plans); !mixable || plans == nil {
		b.waiting = append(b.waiting, plans...)
		return nil
	}
	return b.writePlans(b.w, &b.output, routefile.Format(cmp.Or(b.format, "text")), plans, b.writing)
}

func (b *batchRun) takeTable(file *routefile.File) error {
	format, fits := map[string]batch.Format{
		"": batch.CSV, "csv": batch.CSV, "json": batch.JSON, "xlsx": batch.XLSX, "text": batch.Text,
	}[b.format]
	if !fits || format == batch.Text && b.fields != nil {
		b.fail(exitNotUnderstood, sheet.InFile(file.Name, errors.New("a table of problems is written as csv, json or xlsx, or whole as text")))
		return nil
	}
	if b.passage != (passageFlags{}) {
		b.warn(file.Name + ": the flags of a passage plan do not apply to a table of problems")
	}
	if b.tables == nil {
		b.tables = batch.New(b.w, batch.Options{
			Format: format, Fields: b.fields, Models: b.planning.Models, Places: b.reading.Places,
			Fault: func(file string, line int, err error) {
				b.fail(exitFaulty, &sheet.Error{File: file, Line: line, Err: err})
			},
			Warn: func(file, text string) { b.warn(file + ": " + text) },
		})
	}
	if b.output.toStdout() && terminal.Is(os.Stdout) {
		b.messages.Doing("") // the rows are progress enough
	}
	err := b.tables.Solve(file.Name, file.Table)
	if _, failedOutput := errors.AsType[batch.OutputError](err); failedOutput {
		return err
	} else if err != nil {
		b.partial = b.partial || !errors.Is(err, sheet.ErrNoRows)
		b.fail(exitNotUnderstood, sheet.InFile(file.Name, err))
	}
	return nil
}

// finish ends the output. It fails, so that an old file stays, if nothing was solved,
// if a table broke off, or if a faulty input would be replaced.
func (b *batchRun) finish(paths []string) error {
	if b.tables != nil {
		if err := b.tables.Close(); err != nil {
			return err
		}
		b.planned += b.tables.Solved
	}
	if b.planned == 0 || !b.output.toStdout() && (b.partial || b.exit != exitSolved && slices.ContainsFunc(paths, b.output.overwrites)) {
		if !b.output.toStdout() {
			b.messages.Print("kurs: " + b.output.path + " is not written")
		}
		return errReported
	}
	if b.waiting == nil {
		return nil
	}
	return b.writePlans(b.w, &b.output, routefile.Format(b.format), b.waiting, b.writing)
}
