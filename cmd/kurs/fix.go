package main

import (
	"cmp"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/print/reckoning"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

type fixOptions struct {
	marks, bearings []string
	course, dist    []string // lists, so that a second run is refused and not taken for the only one
	model           modelFlags
	show            reckoningFlags
}

func (a *app) fixCommand() *cobra.Command {
	var o fixOptions
	cmd := &cobra.Command{
		Use:   "fix (--mark POS --bearing B)... [--course C --dist MILES]",
		Short: "Fix the position by cross bearings, or by a running fix",
		Long: `Fix finds the ship from the true bearings of two or more marks, laid as rhumb
lines. Three make a cocked hat, and the fix is the point nearest to all lines.
It warns of an angle of cut below 30°, and of bearings that disagree.

--course and --dist make it a running fix. They are the run over the ground
before the last bearing; the other bearings are taken together, before the run.
Two bearings of one mark need --mark only once.`,
		Example: `  kurs fix --mark "54 20N 7 40E" --bearing 320 \
    --mark "54 19N 7 50E" --bearing 052 --chart
  kurs fix --mark "50 10.8N 4 15.9W" --bearing 040 --bearing 350 \
    --course 085 --dist 4.5 --steps`,
		DisableFlagsInUseLine: true,
		Args:                  noArguments,
		RunE:                  func(*cobra.Command, []string) error { return a.runFix(&o) },
	}
	cmd.Flags().StringArrayVar(&o.marks, "mark", nil, "a mark's `POS`, or the name of one of your own")
	cmd.Flags().StringArrayVar(&o.bearings, "bearing", nil, "the true `BEARING` of that mark from the ship")
	cmd.Flags().StringArrayVar(&o.course, "course", nil, "the true `COURSE` of the run, over the ground")
	cmd.Flags().StringArrayVar(&o.dist, "dist", nil, "the length of the run in `MILES`, or with a unit")
	_ = cmd.RegisterFlagCompletionFunc("mark", a.completePlace) // the flag exists
	o.show.registerWithChart(cmd, "draw the position lines on a Mercator chart")
	o.model.register(cmd)
	return cmd
}

func (a *app) poseFix(o *fixOptions) (p fix.Problem, _ error) {
	marks := o.marks
	if len(marks) == 1 && len(o.bearings) == 2 {
		marks = []string{marks[0], marks[0]}
	}
	switch {
	case len(marks) != len(o.bearings) || len(marks) < 2:
		return p, phrase.New("give two or more marks with --mark, and a --bearing for each")
	case slices.Contains(slices.Concat(marks, o.bearings, o.course, o.dist), ""):
		return p, phrase.New("a mark, a bearing or the run is empty")
	case len(o.course) != len(o.dist) || len(o.course) > 1:
		return p, phrase.New("a running fix takes one --course and one --dist: the run before the last bearing")
	}
	var r flagReader
	p.Sights = make([]fix.Sight, len(marks))
	for i := range p.Sights {
		var place ports.Place
		read(&r, "mark", marks[i], a.findMark, &place)
		read(&r, "bearing", o.bearings[i], a.parseCourse(notation.ParseBearing), &p.Sights[i].Bearing)
		p.Sights[i].Name, p.Sights[i].Mark = place.Name, place.Position
	}
	if len(o.course) == 1 {
		read(&r, "course", o.course[0], a.parseCourse(notation.ParseCourse), &p.Run.Course)
		read(&r, "dist", o.dist[0], parseRun, &p.Run.Distance)
	}
	return p, r.err
}

// findMark is findPlace for what a bearing is taken of.
func (a *app) findMark(text string) (ports.Place, error) {
	place, err := a.findPlace(text)
	if err == nil && place.Approximate() {
		a.Report(finding.Warn(finding.Guess, phrase.New("%s is no charted mark: give the position of what you took the bearing of", place.Origin())))
	}
	return place, err
}

func (a *app) runFix(o *fixOptions) error {
	tradition, format, errShow := a.presentation(&o.show)
	solver, errModel := o.model.solver()
	problem, errProblem := a.poseFix(o)
	if err := cmp.Or(errShow, errModel, errProblem); err != nil {
		return err
	}
	found, err := fix.Solve(solver, problem)
	switch {
	case errors.Is(err, fix.ErrCount), errors.Is(err, loxodrome.ErrInput):
		return err
	case err != nil:
		return noAnswer(err)
	}
	defer a.reportAll(found.Findings())
	if format.HasRecords() {
		return a.writeRows(&o.show.output, format, reckoning.FixKeys, [][]record.Value{reckoning.FixRecord(found)})
	}
	return a.writeWithChart(&o.show, format, reckoning.FixLines(found, tradition, o.show.steps), chart.OfFix(found, a.language))
}
