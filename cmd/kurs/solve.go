package main

import (
	"cmp"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/problems"
	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/solution"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// problemFlags give one of the six problems.
type problemFlags struct {
	from, to string
	elements notation.Elements
}

func (f *problemFlags) register(cmd *cobra.Command, a *app) {
	cmd.Flags().StringVar(&f.from, "from", "", "the start: a `POS` such as \"38 41.5N 9 25.1W\",\n38.69,-9.42 or Lisbon")
	cmd.Flags().StringVar(&f.to, "to", "", "the arrival `POS`, reached the short way")
	for e, usage := range [...]string{
		notation.DLat: "difference of latitude, an `ANGLE`: -1.5, 95'N", notation.DLon: "difference of longitude, an `ANGLE`: 12.5W",
		notation.Course: "the true `COURSE`: 284.3, S61W, SSW", notation.Dist: "the distance in `MILES`, or with a unit: 250km",
	} {
		cmd.Flags().StringVar(&f.elements[e], notation.Element(e).String(), "", usage)
	}
	for _, flag := range [...]string{"from", "to"} {
		_ = cmd.RegisterFlagCompletionFunc(flag, a.completePlace) // the flag exists
	}
}

// pose reads the problem. It is still to be solved.
func (a *app) pose(f *problemFlags, models *model.Choice) (answer problem.Answer, err error) {
	switch {
	case f.from == "":
		return answer, phrase.New("give the start with --from, and --to or two of --dlat, --dlon, --course and --dist")
	case f.to != "" && f.elements != notation.Elements{}:
		return answer, phrase.New("--to settles the leg already: leave out --dlat, --dlon, --course and --dist")
	case f.to != "":
		answer.Problem.Given = loxodrome.GivenArrival
	default:
		answer.Problem, err = f.elements.Problem(0)
		if errors.Is(err, notation.ErrElementCount) {
			return answer, phrase.New("give --to, or exactly two of --dlat, --dlon, --course and --dist")
		}
		if err != nil {
			return answer, err
		}
	}
	var r flagReader
	read(&r, "from", f.from, a.places.Find, &answer.From)
	read(&r, "to", f.to, a.places.Find, &answer.To)
	answer.Problem.From, answer.Problem.To = answer.From.Position, answer.To.Position
	if r.err != nil {
		return answer, r.err
	}
	typist := a.typist()
	answer.Typed = slices.Concat(typist.Ends(f.from, f.to, answer), typist.Elements(f.elements))
	answer.Solver, err = models.Solver(model.Model{})
	return answer, err
}

// solve finds the solutions, or reports why there are none.
func (a *app) solve(answer *problem.Answer) error {
	err := answer.Solve()
	if err != nil {
		a.reportFailure(*answer, err)
	}
	return err
}

func (a *app) reportFailure(posed problem.Answer, err error) {
	if errors.Is(err, loxodrome.ErrInput) {
		a.Report(finding.Of(err))
		return
	}
	a.Report(finding.Of(noAnswer(err)))
	a.reportAll(posed.Doubts())
}

// reportNames says which positions were taken for names, where the output has no place for that.
func (a *app) reportNames(answer problem.Answer) {
	for _, place := range answer.Named() {
		words := phrase.New("%s is %s", place.Origin(), phrase.Figures(notation.FormatPosition(place.Position)))
		a.Report(finding.Warn(finding.Guess, words).With(finding.Note))
	}
}

// reportOfLine reports the findings of a line. If they speak of land and there is no chart,
// it adds the notice on the coasts, which otherwise stands in the chart's frame.
func (a *app) reportOfLine(findings finding.List, charted bool) {
	a.reportAll(findings)
	if !charted && findings.Has(finding.Land) {
		a.messages.Print(a.language.Say(coast.Notice))
	}
}

type solveOptions struct {
	problem      problemFlags
	sailing      sailingFlags
	model        modelFlags
	output       outputFlags
	steps, chart bool
	notation     string
}

func (a *app) solveCommand() *cobra.Command {
	var o solveOptions
	cmd := &cobra.Command{
		Use:   "solve --from POS (--to POS | two of --dlat --dlon --course --dist)",
		Short: "Solve one of the six problems",
		Long: `Solve finds the other two of the difference of latitude, the difference of
longitude, the course and the distance, and gives every solution.

  1  --course --dist      3  --dlat --dist            5  --dlon --course
  2  --course --dlat      4  --dlat --dlon, or --to   6  --dlon --dist

It also works the other sailings:

  plane          --dep, with one of --dlat, --course and --dist
  great circle   --sailing great-circle, with --to, or with --course and
                 either --dist or --dlon
  composite      --sailing composite, with --to and --limit`,
		Example: `  kurs solve --from Lisbon --to "New York" --chart
  kurs solve --from "32 14.7N 66 28.9W" --course N58.2W --dist 538 --steps
  kurs solve --from 50,-10 --dlon 20W --dist 900 --method exact --format json
  kurs solve --from 35S,20E --to 35S,115E --sailing composite --limit 42S`,
		DisableFlagsInUseLine: true,
		Args:                  noArguments,
		RunE:                  func(*cobra.Command, []string) error { return a.runSolve(&o) },
	}
	o.problem.register(cmd, a)
	o.sailing.register(cmd)
	cmd.Flags().BoolVar(&o.steps, "steps", false, "show the working, as a textbook does")
	cmd.Flags().BoolVar(&o.chart, "chart", false, "draw the line on a Mercator chart")
	registerNotation(cmd, &o.notation)
	o.model.register(cmd)
	o.output.register(cmd, fileformat.Tables)
	return cmd
}

func registerNotation(cmd *cobra.Command, name *string) {
	cmd.Flags().StringVar(name, "notation", "", "names and layout: book (default), us, uk or de")
	choices(cmd, "notation", "book", "us", "uk", "de")
}

func (a *app) runSolve(o *solveOptions) error {
	var r flagReader
	var tradition working.Tradition
	read(&r, "notation", o.notation, working.ParseTradition, &tradition)
	a.language = tradition.Language()
	format, errFormat := o.output.chosen()
	models, errModel := o.model.models()
	onCircle, errSailing := o.sailing.onCircle()
	if err := cmp.Or(r.err, errFormat, errModel, errSailing); err != nil {
		return err
	}
	var answer problem.Answer
	var err error
	switch {
	case onCircle:
		answer, err = a.poseCircle(&o.problem, models)
	case o.sailing.departure != "":
		answer, err = a.posePlane(&o.problem, o.sailing.departure, models)
	default:
		answer, err = a.pose(&o.problem, models)
	}
	switch {
	case err != nil:
		return err
	case format.HasRecords() && (o.steps || o.chart):
		return phrase.New("--steps and --chart are text, and cannot go into %s", format)
	case onCircle:
		return a.solveCircle(o, answer, format, tradition)
	case format.HasRecords():
		return a.writeSolutions(&o.output, format, answer)
	}
	if a.solve(&answer) != nil {
		return errReported
	}
	text := layout.Join(solution.Lines(answer, tradition, o.steps))
	if o.chart {
		drawn, err := a.drawAnswer(answer, &chartOptions{output: o.output, choose: 1, below: true})
		if err != nil {
			return err
		}
		text += "\n" + drawn
	}
	defer a.reportOfLine(answer.Findings(), o.chart)
	return a.writeText(&o.output, text)
}

func (a *app) writeSolutions(output *outputFlags, format fileformat.Format, answer problem.Answer) error {
	failure := a.solve(&answer)
	if failure != nil && !output.toStdout() {
		return errReported // an old file is worth more than the record of a failure
	}
	a.reportNames(answer)
	if failure == nil {
		a.reportOfLine(answer.Findings(), false)
	}
	keys, rows := problems.Records(answer, failure)
	return a.writeRows(output, format, keys, rows)
}
