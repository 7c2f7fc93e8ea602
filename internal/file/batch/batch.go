// Package batch sends the voyages and the tables of problems of several files to one output.
package batch

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/problems"
	"github.com/kurs-nav/kurs/internal/file/replace"
	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// Reporter is where a run speaks to the user.
type Reporter interface {
	Report(finding.Finding)
	// Doing names the work at hand; "" is none.
	Doing(what string)
}

// Output says where results go, and how.
type Output struct {
	Path     string // "" is standard output
	Format   fileformat.Format
	OnScreen bool // the user reads it as it is written
	routefile.WriteOptions
	Summary bool // a row for each voyage, in place of its plan
	// Steps asks for a traverse table in place of each plan.
	Steps     bool
	Tradition working.Tradition
}

// Options say what a run does.
type Options struct {
	Reading  load.Options
	Planning voyage.Options
	Route    string // the one route of each file that is wanted; "" is all
	Output
}

// Run is one pass over files.
type Run struct {
	Options
	reporter Reporter
	paths    []string

	w        io.Writer
	tables   *problems.Run  // nil until the first table
	waiting  []*voyage.Plan // for a format that holds all in one document
	totals   routefile.Summary
	solved   int      // voyages and rows
	inFolder bool     // the output replaces a file in a folder of inputs
	names    []string // of the voyages
	loss     string   // what would be lost of an input that the output replaces
	faulty   bool     // some file, voyage or row has a fault
	partial  bool     // a table broke off
}

// ErrNotWritten ends a run whose output must not replace a file. The reasons have been reported.
var ErrNotWritten = errors.New("the output is not written")

// New checks the options, and returns the run for files and folders.
func New(paths []string, o Options, reporter Reporter) (*Run, error) {
	if o.Fields != nil {
		o.Format = o.Format.Or(fileformat.CSV)
	}
	if o.Summary && !fitsRows(o.Output) {
		return nil, errors.New("--summary is written as csv, json or xlsx, or whole as text")
	}
	if o.Planning.At != nil {
		o.warnIfProgressIsLost(reporter)
	}
	if o.Steps && (o.Summary || o.Format.Or(fileformat.Text) != fileformat.Text) {
		return nil, errors.New("--steps is written as text, and not with --summary or --fields")
	}
	r := &Run{Options: o, reporter: reporter}
	for _, path := range paths {
		files, err := input.FilesAt(path, func(file string) bool {
			r.inFolder = r.inFolder || r.replaces(file)
			return r.replaces(file)
		})
		if err != nil {
			r.report(finding.Of(err))
		}
		r.paths = append(r.paths, files...)
	}
	return r, nil
}

// fitsRows reports whether an output can take rows of results.
func fitsRows(o Output) bool {
	isWholeText := o.Format.Or(fileformat.Text) == fileformat.Text && o.Fields == nil
	return o.Format.HasRecords() || isWholeText
}

func (r *Run) replaces(path string) bool { return replace.IsSameFile(r.Path, path) }

func (r *Run) report(f finding.Finding) {
	r.faulty = r.faulty || f.Severity >= finding.Fault
	r.reporter.Report(f)
}

func (r *Run) reportAll(findings finding.List) {
	for _, f := range findings {
		r.report(f)
	}
}

// Write solves the files into w. What is wrong with a file is reported; an error means that the output is void.
func (r *Run) Write(w io.Writer) error {
	r.w = w
	for _, path := range r.paths {
		if err := r.take(path); err != nil {
			return err
		}
	}
	return r.finish()
}

// streams reports whether each file's results can follow the last one's, whatever they are.
func (r *Run) streams() bool {
	return r.Format == fileformat.Unset || r.Format == fileformat.Text || r.Format == fileformat.JSON
}

func (r *Run) take(path string) error {
	r.reporter.Doing("reading " + path)
	file, err := load.Open(path, r.Reading)
	if err != nil {
		r.report(finding.Of(err))
		return nil
	}
	defer file.Close()
	r.reportAll(file.Findings)
	if err := r.misfit(file); err != nil {
		r.report(finding.InFile(file.Name, err))
		return nil
	}
	if file.Problems != nil {
		r.account(path, file.File, nil)
		return r.takeProblems(file)
	}
	return r.takeVoyages(path, file.File)
}

// account tells what the output lacks of a file. Of one that it replaces, that is told at the end, with the copy.
func (r *Run) account(path string, file *routefile.File, plans []*voyage.Plan) {
	isDigest := r.Summary || r.Steps || r.Fields != nil
	switch {
	case r.replaces(path):
		r.loss = replace.Loss(file, replace.Output{Format: r.Format, Plans: plans, Digest: isDigest || r.Digits.Rounds, Planning: r.Planning})
		r.reportAll(routefile.Caveats(r.Format, plans))
	case plans != nil && !isDigest:
		r.reportAll(file.Losses(r.Format.Or(fileformat.Text), plans))
	}
}

// misfit says why a file's results cannot go into the output, or returns nil.
func (r *Run) misfit(file *load.Content) error {
	isTable := file.Problems != nil
	followsOtherKind := isTable && r.solved > 0 || !isTable && r.tables != nil
	switch {
	case isTable && r.Summary:
		return errors.New("--summary is for voyages, and this is a table of problems")
	case isTable && r.Steps:
		return errors.New("--steps is for voyages, and this is a table of problems; kurs solve --steps works one")
	case followsOtherKind && !r.streams():
		return fmt.Errorf("voyages and tables of problems cannot share one %s output; --format json takes both", r.Format)
	case isTable && !fitsRows(r.Output):
		return errors.New("a table of problems is written as csv, json or xlsx, or whole as text")
	}
	return nil
}

func (r *Run) takeVoyages(path string, file *routefile.File) error {
	r.reporter.Doing("solving " + file.Name)
	plans := file.Plans(r.Route, r.Planning, r.report)
	r.solved += len(plans)
	for _, p := range plans {
		if p.Name == "" && path != input.Stdin {
			p.Name = input.Stem(path)
		}
		r.names = append(r.names, p.Name)
	}
	r.account(path, file, plans)
	switch {
	case r.Summary:
		for _, p := range plans {
			r.totals.Add(p)
			r.reportAll(p.Findings())
		}
	case r.Steps:
		return r.writeTraverses(plans)
	case r.streams() && plans != nil:
		return writePlans(r.w, plans, r.Output, r.reporter)
	default:
		r.waiting = append(r.waiting, plans...)
	}
	return nil
}

func (r *Run) takeProblems(file *load.Content) error {
	applying := voyage.Options{Models: r.Planning.Models, BySea: r.Planning.BySea, Sailing: r.Planning.Sailing, Limit: r.Planning.Limit}
	if r.Route != "" || r.Zone != nil || r.Planning != applying {
		r.report(finding.Warnf(finding.Unread, "the flags of a passage plan do not apply to a table of problems").In(file.Name))
	}
	if r.tables == nil {
		const harmless = 1e-4 // degrees
		if r.Digits.Rounds && r.Digits.Round(harmless) == 0 && r.Fields == nil && r.Path != "" {
			r.report(finding.Notef(finding.Loss, "--digits rounds the givens too: solve again from the input, not from this output."))
		}
		r.tables = problems.New(r.w, problems.Options{
			Format: r.Format.Or(fileformat.CSV), Fields: r.Fields, Digits: r.Digits, Several: len(r.paths) > 1,
			Models: r.Planning.Models, Places: r.Reading.Route.Places, BySea: r.Planning.BySea,
			Sailing: r.Planning.Sailing, Limit: r.Planning.Limit, Report: r.report,
		})
	}
	if r.OnScreen {
		r.reporter.Doing("") // the rows are progress enough
	} else if r.Planning.BySea != nil { // the bytes read say little of such slow rows
		r.tables.Progress = func(rows int) { r.reporter.Doing("by sea: " + notation.Count(rows, "row") + " done") }
	}
	err := r.tables.Solve(file.Name, file.Problems)
	if err == nil {
		return nil
	}
	if _, outputFailed := errors.AsType[problems.OutputError](err); outputFailed {
		return err
	}
	r.partial = r.partial || !errors.Is(err, tablein.ErrNoRows)
	r.report(finding.InFile(file.Name, err))
	return nil
}

// finish ends the output. It fails, so that an old file stays, if nothing was solved,
// if a table broke off, or if a faulty input would be replaced.
func (r *Run) finish() error {
	if r.tables != nil {
		if err := r.tables.Close(); err != nil {
			return err
		}
		r.solved += r.tables.Solved
	}
	replacesFaulty := r.faulty && slices.ContainsFunc(r.paths, r.replaces)
	replacesWithPart := r.partial && r.Path != ""
	if r.solved == 0 || replacesWithPart || replacesFaulty {
		if r.Path != "" {
			r.report(finding.Notef(finding.Loss, "%s is not written", r.Path))
		}
		return ErrNotWritten
	}
	if err := r.writeHeld(); err != nil {
		return err
	}
	if r.inFolder && r.loss == "" {
		r.loss = replace.LossInFolder(r.Path, r.Reading, func(route string) bool { return slices.Contains(r.names, route) })
	}
	if r.loss == "" {
		return nil
	}
	kept, err := replace.KeepCopy(r.Path, r.loss)
	if err == nil {
		r.report(kept)
	}
	return err
}

// writeHeld writes what had to wait for the last file.
func (r *Run) writeHeld() error {
	switch {
	case r.Summary:
		return r.totals.Write(r.w, r.Format, r.WriteOptions)
	case r.waiting != nil:
		return writePlans(r.w, r.waiting, r.Output, r.reporter)
	}
	return nil
}
