package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/mercator"
)

// projectionFlags choose a net.
type projectionFlags struct{ kind, center, parallels string }

func (f *projectionFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.kind, "projection", "", strings.Join(layout.Wrap(strings.Join(projection.Names(), ", "), 48), "\n"))
	cmd.Flags().StringVar(&f.center, "center", "", "the `POS` at the map's centre")
	cmd.Flags().StringVar(&f.parallels, "parallels", "", "the true parallels `A,B` of albers, or the one of\nplate-carree, lambert-conic or bonne")
	choices(cmd, "projection", projection.Names()...)
}

type chartOptions struct {
	problem    problemFlags
	projection projectionFlags
	passage    passageFlags
	input      inputFlags
	model      modelFlags
	output     outputFlags

	size, style                      string
	choose                           int
	triangles, tissot, world, noLand bool
	below                            bool // the chart stands below other text
}

func (a *app) chartCommand() *cobra.Command {
	var o chartOptions
	cmd := &cobra.Command{
		Use:   "chart (FILE | the flags of solve)",
		Short: "Draw a leg or a voyage, in the terminal or as SVG",
		Long: `Chart draws a voyage file, or a problem as solve takes it, fitted to the track.
On Mercator's chart, the default, the angle of a line is its course.`,
		Example: `  kurs chart --from Lisbon --to "New York"
  kurs chart --from 40N,20W --course 300 --dist 900 --triangles
  kurs chart example:north-pacific --projection gnomonic -o pacific.svg
  kurs chart --projection werner --world --tissot`,
		DisableFlagsInUseLine: true,
		RunE:                  func(_ *cobra.Command, args []string) error { return a.runChart(&o, args) },
	}
	o.problem.register(cmd, a)
	cmd.Flags().IntVar(&o.choose, "choose", 1, "the solution to bring out, by `NUMBER`")
	cmd.Flags().BoolVar(&o.triangles, "triangles", false, "draw Möllinger's graphical solution")
	o.projection.register(cmd)
	cmd.Flags().BoolVar(&o.world, "world", false, "show the whole world")
	cmd.Flags().BoolVar(&o.tissot, "tissot", false, "draw Tissot's indicatrices")
	cmd.Flags().BoolVar(&o.noLand, "no-land", false, "leave out the land")
	cmd.Flags().StringVar(&o.size, "size", "", "`COLSxROWS` (default: the terminal's, or a page)")
	cmd.Flags().StringVar(&o.style, "style", "", "braille or ascii (default: by the locale)")
	choices(cmd, "style", "braille", "ascii")
	o.passage.registerTrack(cmd)
	o.passage.registerRoute(cmd)
	o.input.register(cmd)
	o.input.registerLegs(cmd)
	o.model.register(cmd)
	o.output.register(cmd, fileformat.Set{fileformat.Text, fileformat.SVG})
	return cmd
}

func (a *app) runChart(o *chartOptions, args []string) error {
	if o.input.explain {
		return a.explain(args, nil, &o.input)
	}
	models, err := o.model.models()
	if err != nil {
		return err
	}
	var drawn string
	switch hasProblem := o.problem != (problemFlags{}); {
	case len(args) > 1 || len(args) == 1 && hasProblem:
		return errors.New("a chart shows one file or one problem, and a value with spaces needs quotes")
	case o.triangles && !hasProblem:
		return errors.New("--triangles draws one problem: give --from and its other flags")
	case len(args) == 1:
		drawn, err = a.drawFile(args[0], o, models)
	case hasProblem:
		drawn, err = a.drawProblem(o, models)
	case o.world:
		drawn, err = a.draw(chart.OfWorld(a.language), o)
	default:
		return errors.New("give a voyage file, a problem with --from, or --world; see kurs chart --help")
	}
	if err != nil {
		return err
	}
	return a.writeText(&o.output, drawn)
}

func (a *app) drawProblem(o *chartOptions, models *model.Choice) (string, error) {
	answer, err := a.pose(&o.problem, models)
	if err != nil {
		return "", err
	}
	if a.solve(&answer) != nil {
		return "", errReported
	}
	if o.passage == (passageFlags{}) {
		a.reportNames(answer)
		a.reportAll(answer.Findings())
		return a.drawAnswer(answer, o)
	}
	if o.problem.to == "" {
		return "", errors.New("the flags of a voyage, such as --by-sea and --cut, need a file or --to")
	}
	options, _, err := o.passage.options(models)
	if err != nil {
		return "", err
	}
	plan, err := a.planThrough([]string{o.problem.from, o.problem.to}, options)
	if err != nil {
		return "", err
	}
	return a.drawPlan(plan, o)
}

func (a *app) drawAnswer(answer problem.Answer, o *chartOptions) (string, error) {
	if o.choose < 1 || o.choose > len(answer.Legs) {
		return "", fmt.Errorf("--choose: the problem has %s", notation.Count(len(answer.Legs), "solution"))
	}
	if !o.triangles {
		return a.draw(chart.OfAnswer(answer, o.choose-1, a.language), o)
	}
	var r flagReader
	var kind projection.Kind
	read(&r, "projection", o.projection.kind, projection.ParseKind, &kind)
	figure, err := chart.OfTriangles(answer, o.choose-1, kind, a.language)
	if err := cmp.Or(r.err, err); err != nil {
		return "", err
	}
	a.messages.Print(strings.Join(layout.Wrap(chart.HowToDraw(answer.Problem.Given, a.language), layout.Page), "\n"))
	return a.draw(figure, o)
}

func (a *app) drawFile(path string, o *chartOptions, models *model.Choice) (string, error) {
	reading, errInput := a.readOptions(&o.input)
	options, _, errPassage := o.passage.options(models)
	if err := cmp.Or(errInput, errPassage); err != nil {
		return "", err
	}
	a.messages.ShowProgress()
	defer a.messages.Doing("")
	a.Doing("reading " + path)
	file, err := load.Voyages(path, reading)
	if err != nil {
		return "", err
	}
	a.reportAll(file.Findings)
	if len(file.Voyages) > 1 && o.passage.route == "" {
		a.Report(finding.Warnf(finding.Unread, "the first of %d routes is drawn; --route chooses", len(file.Voyages)).In(file.Name))
	}
	a.Doing("solving " + file.Name)
	plans := file.Plans(cmp.Or(o.passage.route, "1"), options, a.Report)
	if plans == nil {
		return "", errReported
	}
	return a.drawPlan(plans[0], o)
}

func (a *app) drawPlan(p *voyage.Plan, o *chartOptions) (string, error) {
	a.reportAll(p.Findings())
	return a.draw(chart.OfPlan(p, a.language), o)
}

// draw draws a figure as SVG or in a frame of text.
func (a *app) draw(figure chart.Figure, o *chartOptions) (string, error) {
	format, err := o.output.chosen()
	r := flagReader{err}
	framing := chart.Framing{Size: o.defaultSize(format), World: o.world}
	read(&r, "size", o.size, chart.ParseSize, &framing.Size)
	read(&r, "projection", o.projection.kind, projection.ParseKind, &framing.Kind)
	position := func(text string) (mercator.Position, error) {
		place, err := a.findPlace(text)
		return place.Position, err
	}
	read(&r, "center", o.projection.center, optional(position), &framing.Center)
	read(&r, "parallels", o.projection.parallels, parseParallels, &framing.Parallels)
	ascii := !terminal.UTF8()
	read(&r, "style", o.style, oneOf("braille", false, "ascii", true), &ascii)
	if r.err != nil {
		return "", r.err
	}
	figure.NoLand, figure.Tissot = o.noLand, o.tissot
	var drawn string
	var losses finding.List
	if format == fileformat.SVG {
		drawn, losses, err = figure.SVG(framing)
	} else {
		drawn, losses, err = figure.Text(framing, chart.Look{ASCII: ascii, Palette: palette(&o.output)})
	}
	a.reportAll(losses)
	return drawn, err
}

// palette returns the colours that the output takes, or nil.
func palette(output *outputFlags) *chart.Palette {
	if !output.onScreen() {
		return nil
	}
	return chart.NewPalette(terminal.Profile(), !terminal.Light())
}

func (o *chartOptions) defaultSize(format fileformat.Format) chart.Size {
	if format == fileformat.SVG {
		return chart.PageSize
	}
	if !o.output.onScreen() {
		return chart.TextSize
	}
	cols, rows := terminal.Size(os.Stdout)
	return chart.ScreenSize(cols, rows, o.below)
}
