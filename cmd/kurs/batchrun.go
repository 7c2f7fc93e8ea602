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

	"github.com/kurs-nav/kurs/internal/file/batch"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/safefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// batchRun sends the voyages and tables of several files to one output.
type batchRun struct {
	*app
	*batchOptions
	paths    []string
	format   string
	reading  routefile.Options
	planning voyage.Options
	writing  routefile.WriteOptions

	w       io.Writer
	tables  *batch.Run     // nil until the first table
	waiting []*voyage.Plan // for a format that holds all in one document
	totals  routefile.Summary
	planned int
	lost    string // what the input that the output replaces holds beyond it
	partial bool   // a table broke off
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
	if _, records := recordFormats[format]; o.summary && !records && (format != "" && format != "text" || o.fields != nil) {
		return errors.New("--summary is written as csv, json or xlsx, or whole as text")
	}
	b := &batchRun{
		app: a, batchOptions: o, format: format,
		reading: reading, planning: planning, writing: routefile.WriteOptions{Fields: o.fields, Zone: zone},
	}
	for _, path := range paths {
		b.paths = append(b.paths, b.filesAt(path)...)
	}
	a.cleanUpOnInterrupt()
	a.messages.ShowProgress()
	return a.write(&o.output, func(w io.Writer) error {
		b.w = w
		for _, path := range b.paths {
			if err := b.take(path); err != nil {
				return err
			}
		}
		return b.finish()
	})
}

// filesAt returns a path or, for a folder, the files in it that kurs may read, without the output.
func (b *batchRun) filesAt(path string) (files []string) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}
	}
	entries, err := os.ReadDir(path)
	for _, e := range entries {
		if file := filepath.Join(path, e.Name()); !e.IsDir() && routefile.IsKnown(e.Name()) && !b.output.overwrites(file) {
			files = append(files, file)
		}
	}
	if files == nil || err != nil {
		b.fail(exitNotUnderstood, finding.InFile(path, cmp.Or(safefile.Cause(err), errors.New("the folder has no voyage files or tables"))))
	}
	return files
}

func nameFromPath(path string) string {
	return usertext.Clean(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
}

// take solves one file. It reports what is wrong with the file, and fails only if the output does.
func (b *batchRun) take(path string) error {
	file := b.open(path, b.reading)
	if file == nil {
		return nil
	}
	defer file.Close()
	mixable := b.format == "" || b.format == "text" || b.format == "json"
	if b.output.overwrites(path) {
		b.lost = file.Lost(b.routesKept(file))
	}
	switch {
	case b.summary && file.Table != nil:
		b.fail(exitNotUnderstood, finding.InFile(file.Name, errors.New("--summary is for voyages, and this is a table of problems")))
		return nil
	case !mixable && (file.Table != nil && b.planned > 0 || file.Table == nil && b.tables != nil):
		b.fail(exitNotUnderstood, finding.InFile(file.Name,
			fmt.Errorf("voyages and tables of problems cannot share one %s output; --format json takes both", b.format)))
		return nil
	case file.Table != nil:
		return b.takeTable(file)
	case b.lost == "" && file.Extras != nil && (b.format == "gpx" || strings.HasPrefix(b.format, "rtz")) && file.FromPlotter:
		b.warn(file.Name + ": the output leaves out " + strings.Join(file.Extras, ", "))
	}
	plans := b.plans(file, b.passage.route, b.planning)
	for _, p := range plans {
		if p.Name == "" && path != "-" {
			p.Name = nameFromPath(path)
		}
		if b.summary {
			b.totals.Add(p)
			b.warnOfPlan(p)
		}
	}
	if b.planned += len(plans); b.summary {
		return nil
	}
	if !mixable || plans == nil {
		b.waiting = append(b.waiting, plans...)
		return nil
	}
	return b.writePlans(b.w, &b.output, routefile.Format(cmp.Or(b.format, "text")), plans, b.writing)
}

// routesKept returns how many of a file's routes the output can be read back as.
func (b *batchRun) routesKept(file *routefile.File) int {
	if b.summary || b.fields != nil || b.format == "text" {
		return 0
	}
	picked, _ := file.Pick(b.passage.route) // the fault is reported with the plans
	return len(picked)
}

func (b *batchRun) takeTable(file *routefile.File) error {
	format, fits := map[string]batch.Format{
		"": batch.CSV, "csv": batch.CSV, "json": batch.JSON, "xlsx": batch.XLSX, "text": batch.Text,
	}[b.format]
	if !fits || format == batch.Text && b.fields != nil {
		b.fail(exitNotUnderstood, finding.InFile(file.Name, errors.New("a table of problems is written as csv, json or xlsx, or whole as text")))
		return nil
	}
	if b.passage != (passageFlags{}) {
		b.warn(file.Name + ": the flags of a passage plan do not apply to a table of problems")
	}
	if b.tables == nil {
		b.tables = batch.New(b.w, batch.Options{
			Format: format, Fields: b.fields, Several: len(b.paths) > 1, Models: b.planning.Models, Places: b.reading.Places,
			Fault: func(file string, line int, err error) {
				b.fail(exitFaulty, finding.Of(err).At(line).In(file))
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
		b.partial = b.partial || !errors.Is(err, tablein.ErrNoRows)
		b.fail(exitNotUnderstood, finding.InFile(file.Name, err))
	}
	return nil
}

// finish ends the output. It fails, so that an old file stays, if nothing was solved,
// if a table broke off, or if a faulty input would be replaced.
func (b *batchRun) finish() error {
	if b.tables != nil {
		if err := b.tables.Close(); err != nil {
			return err
		}
		b.planned += b.tables.Solved
	}
	if b.planned == 0 || !b.output.toStdout() && (b.partial || b.exit != exitSolved && slices.ContainsFunc(b.paths, b.output.overwrites)) {
		if !b.output.toStdout() {
			b.messages.Print("kurs: " + b.output.path + " is not written")
		}
		return errReported
	}
	if err := b.writeHeld(); err != nil || b.lost == "" {
		return err
	}
	name, err := safefile.Backup(b.output.path)
	if err == nil {
		b.warn(fmt.Sprintf("%s held more than is written (%s), so the old file is kept as %s", b.output.path, b.lost, name))
	}
	return err
}

// writeHeld writes what had to wait for the last file.
func (b *batchRun) writeHeld() error {
	format, records := recordFormats[b.format]
	switch {
	case b.summary && records:
		return b.totals.Write(b.w, format, b.fields)
	case b.summary:
		return b.totals.WriteText(b.w)
	case b.waiting != nil:
		return b.writePlans(b.w, &b.output, routefile.Format(b.format), b.waiting, b.writing)
	}
	return nil
}
