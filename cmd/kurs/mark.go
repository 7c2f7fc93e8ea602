package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/class/handout"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// toleranceFlags say how far an answer may lie from a hand calculation's.
type toleranceFlags struct{ course, dist, position string }

func (f *toleranceFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.course, "tol-course", "", "tolerance in `DEGREES` (default 0.1)")
	cmd.Flags().StringVar(&f.dist, "tol-dist", "", "tolerance in `MILES` (default 0.5)")
	cmd.Flags().StringVar(&f.position, "tol-pos", "", "tolerance in `MINUTES` of arc (default 0.5)")
}

func (f *toleranceFlags) tolerance() (marking.Tolerance, error) {
	var r flagReader
	t := marking.DefaultTolerance
	read(&r, "tol-course", f.course, angle("tolerance"), &t.Course)
	read(&r, "tol-dist", f.dist, func(text string) (notation.Miles, error) { return notation.ParseDistance(text, 0) }, &t.Dist)
	read(&r, "tol-pos", f.position, func(text string) (mercator.Degrees, error) {
		return angle("tolerance")(strings.TrimRight(text, "'′") + "'")
	}, &t.Position)
	t.Stated.Course, t.Stated.Dist, t.Stated.Position = f.course != "", f.dist != "", f.position != ""
	return t, r.err
}

type markOptions struct {
	tolerance       toleranceFlags
	input           inputFlags
	model           modelFlags
	output          outputFlags
	table, notation string
}

func (a *app) markCommand() *cobra.Command {
	var o markOptions
	cmd := &cobra.Command{
		Use:   "mark FILE...",
		Short: "Mark answer sheets, and name each slip",
		Long: `Mark reads answer sheets as batch reads tables. A row has id, student, the
columns of a table of problems, and as its problem needs answer_course,
answer_dist, answer_lat2, answer_lon2, answer_dlat or answer_dlon. Two solutions
stand in one cell: "062.1 or 297.9". Where there is none, the answer is "none".
With a column topic, a row has that topic's givens, and answer_KEY for each key
that is asked. A topic has its own tolerances, unless a flag sets one.
With the options choice_a to choice_d, answer_choice has a letter.

It accepts what an honest hand calculation gives, and works a wrong answer again
with each known slip.`,
		Example: `  kurs exercise mark answers.xlsx
  kurs exercise mark handed-in/*.csv -o report.html
  kurs exercise mark answers.csv --tol-course 0.5 --report slips --format csv`,
		Args: atLeast(1, "an answer sheet, or - for standard input"),
		RunE: func(_ *cobra.Command, args []string) error { return a.runMark(&o, args) },
	}
	o.tolerance.register(cmd)
	cmd.Flags().StringVar(&o.table, "report", "marks", "in csv, json or xlsx: marks, students or slips\n")
	choices(cmd, "report", handout.RecordSetNames...)
	registerNotation(cmd, &o.notation)
	o.input.register(cmd)
	o.model.register(cmd)
	o.output.register(cmd, fileformat.Tables.With(fileformat.HTML))
	return cmd
}

func (a *app) runMark(o *markOptions, paths []string) error {
	format, errFormat := o.output.chosen()
	models, errModel := o.model.models()
	reading, errInput := a.readOptions(&o.input)
	tolerance, errTolerance := o.tolerance.tolerance()
	records, errRecords := handout.ParseRecordSet(o.table)
	class := &marking.Class{Models: models, Tolerance: tolerance, DropsExercises: format.HasRecords()}
	r := flagReader{cmp.Or(errFormat, errModel, errInput, errTolerance, errRecords)}
	read(&r, "notation", o.notation, working.ParseTradition, &class.Tradition)
	if r.err != nil {
		return r.err
	}
	a.language = class.Tradition.Language()
	if o.input.explain {
		return a.explain(paths, marking.Shape(), &o.input)
	}
	if slices.ContainsFunc(paths, o.output.overwrites) {
		return fmt.Errorf("the report would replace the answers in %s: give it another name", o.output.path)
	}
	a.messages.ShowProgress()
	for _, path := range paths {
		a.Doing("reading " + path)
		class.AddFile(path, reading, a.Report)
	}
	a.messages.Doing("")
	if class.Marks == nil {
		return errReported
	}
	report := handout.Report{Class: class}
	if !format.HasRecords() {
		return a.writePages(&o.output, format, report.Text, report.WriteHTML)
	}
	columns, rows := report.Records(records)
	return a.writeRows(&o.output, format, columns, rows)
}
