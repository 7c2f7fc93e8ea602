package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/batch"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/working"
)

type batchOptions struct {
	passage    passageFlags
	input      inputFlags
	model      modelFlags
	output     outputFlags
	fields     []string
	summary    bool
	conditions conditionFlags
	steps      bool
	notation   string
}

func (a *app) batchCommand() *cobra.Command {
	var o batchOptions
	cmd := &cobra.Command{
		Use:   "batch FILE...",
		Short: "Solve files: voyages, and tables of problems",
		Long: `Batch reads each FILE by its content; - is standard input, and a folder stands
for the files in it.

A voyage gives its passage plan. It is GPX, RTZ, KML, KMZ, GeoJSON, S-421, NMEA,
Signal K or a route of Transas, Sperry, eGlobe, JRC or Tokyo Keiki; or a table
(text or XLSX) with the columns name,lat,lon. A row after the first may have two
of dlat,dlon,course,dist in place of its position; in a log, compass,dev,var may
stand for the course and speed,hours for the dist. Any row may have
set,drift and leeway,wind.

A table of problems has lat1,lon1 and, row by row, either lat2,lon2 or two of
dlat,dlon,course,dist. It gives CSV with a row for each solution. A faulty row
gets an error, and the other rows are still solved. With --by-sea a row gives
the dist of the way by sea, and via. The columns from,to may name ports.`,
		Example: `  kurs batch example:north-atlantic --cut 10deg
  kurs batch route.gpx --speed 6.5 --depart "2027-06-05 08:00" -o route.rtz
  kurs batch route.rtz --reverse -o plan.html
  kurs batch legs.csv --method exact --fields course,dist
  kurs batch pairs.csv --by-sea --avoid suez -o distances.csv
  kurs batch routes --summary -o totals.xlsx
  kurs batch routes/*.rtz --format json --fields file,name,dist`,
		Args: atLeast(1, "a file, or - for standard input"),
		RunE: func(_ *cobra.Command, args []string) error { return a.runBatch(&o, args) },
	}
	o.passage.registerTimes(cmd)
	o.passage.registerTrack(cmd)
	o.passage.registerAt(cmd)
	o.conditions.register(cmd)
	o.passage.registerRoute(cmd)
	o.input.register(cmd)
	o.input.registerLegs(cmd)
	o.model.register(cmd)
	cmd.Flags().StringSliceVar(&o.fields, "fields", nil, "write only these `NAMES` of columns or keys; file\nand a problem's line are there only if named")
	cmd.Flags().BoolVar(&o.summary, "summary", false, "write one row for each voyage, with its totals")
	cmd.Flags().BoolVar(&o.steps, "steps", false, "lay a voyage out as a traverse table")
	registerNotation(cmd, &o.notation)
	o.output.register(cmd, fileformat.Plans)
	return cmd
}

func (a *app) runBatch(o *batchOptions, paths []string) error {
	format, errFormat := o.output.chosen()
	models, errModel := o.model.models()
	reading, errInput := a.readOptions(&o.input)
	planning, zone, errPassage := o.passage.options(models)
	ship, errAt := a.shipAt(&o.passage)
	if err := cmp.Or(errFormat, errModel, errInput, errPassage, errAt); err != nil {
		return err
	}
	planning.At = ship
	if err := a.readConditions(&o.conditions, &o.output, &planning); err != nil {
		return err
	}
	a.reportAll(a.typist().Times(planning.Depart, planning.Arrive))
	output := o.output.forPlans(format, zone)
	output.Fields, output.Summary = o.fields, o.summary
	if err := o.readSteps(&output); err != nil {
		return err
	}
	reading.Route.Zone = zone
	if o.input.explain {
		return a.explain(paths, nil, &o.input)
	}
	run, err := batch.New(paths, batch.Options{Reading: reading, Planning: planning, Route: o.passage.route, Output: output}, a)
	if err != nil {
		return err
	}
	a.cleanUpOnInterrupt()
	a.messages.ShowProgress()
	err = a.write(&o.output, run.Write)
	if errors.Is(err, batch.ErrNotWritten) {
		return errReported
	}
	return err
}

// readSteps asks for traverse tables in place of plans, if the flags do.
func (o *batchOptions) readSteps(output *batch.Output) error {
	if o.notation != "" && !o.steps {
		return errors.New("--notation needs --steps")
	}
	var r flagReader
	output.Steps = o.steps
	read(&r, "notation", o.notation, working.ParseTradition, &output.Tradition)
	return r.err
}
