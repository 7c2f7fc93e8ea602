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
	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/projection"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/print/solution"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/internal/text/usertext"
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
	o.model.register(cmd)
	o.output.register(cmd, fileformat.Set{fileformat.Text, fileformat.SVG})
	return cmd
}

func (a *app) runChart(o *chartOptions, args []string) error {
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
		drawn, err = a.draw(chart.Scene{}, "The world", "", o)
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
		return "", errors.New("--sailing, --cut and --limit need a file or --to")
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
	leg, scene := answer.Legs[o.choose-1], solution.Scene(answer, o.choose-1)
	title := notation.Course.Format(leg) + " · " + notation.FormatDistance(leg.Distance)
	if len(answer.Named()) == 2 {
		title = answer.From.Name + " to " + answer.To.Name + " · " + title
	}
	if !o.triangles {
		return a.draw(scene, title, model.Title(answer.Solver), o)
	}
	scene, ok := chart.Triangles(answer.Solver, answer.Problem.Given, leg)
	if !ok || o.projection.kind != "" && o.projection.kind != projection.Mercator.String() {
		return "", errors.New("the triangles need Mercator's chart, and a leg that has a length and touches no pole")
	}
	a.messages.Print(strings.Join(layout.Wrap(chart.HowToDraw(answer.Problem.Given), layout.Page), "\n"))
	return a.draw(scene, working.Book.Title(answer.Problem.Given), model.Title(answer.Solver), o)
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
	return a.draw(chart.WholePassage(p), p.Title()+" · "+notation.FormatDistance(p.Distance), model.Title(p.Solver), o)
}

// draw fits a scene, and draws it as SVG or in a frame of text.
func (a *app) draw(scene chart.Scene, title, basis string, o *chartOptions) (string, error) {
	format, err := o.output.chosen()
	r, framing := flagReader{err}, chart.Framing{Size: o.defaultSize(format), World: o.world}
	read(&r, "size", o.size, parseSize, &framing.Size)
	read(&r, "projection", o.projection.kind, projection.ParseKind, &framing.Kind)
	read(&r, "center", o.projection.center, optional(a.places.Position), &framing.Center)
	read(&r, "parallels", o.projection.parallels, parseParallels, &framing.Parallels)
	ascii := !terminal.UTF8()
	read(&r, "style", o.style, oneOf("braille", false, "ascii", true), &ascii)
	if r.err != nil {
		return "", r.err
	}
	if format != fileformat.SVG {
		framing.Cols, framing.Rows = framing.Cols-2, framing.Rows-2
	}
	scene.NoLand, scene.Tissot = o.noLand, o.tissot
	view, err := chart.Fit(&scene, framing)
	if err != nil {
		return "", err
	}
	if hidden := view.Hidden(&scene); hidden > 0 {
		a.Report(finding.Warnf(finding.Loss, "this map cannot show the whole track, and leaves out %s", notation.Count(hidden, "waypoint")))
	}
	if format == fileformat.SVG {
		return string(chart.SVG(&scene, view.Trimmed(), chart.Print{Title: title, Caption: strings.TrimSuffix(framing.Kind.Title()+" · "+basis, " · ")})), nil
	}
	box := layout.Box{Title: title, Aside: framing.Kind.Title(), Footer: basis, Credit: coast.Notice, ASCII: ascii}
	if o.noLand {
		box.Credit = ""
	}
	if ascii {
		box.Title, box.Footer = usertext.ASCII(title), usertext.ASCII(basis)
	}
	return layout.Join(box.Around(chart.Cells(&scene, view, chart.Look{ASCII: ascii, Palette: palette(&o.output)}), framing.Cols+2)), nil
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
		return chart.Size{Cols: 80, Rows: 24}
	}
	cols, rows := terminal.Size(os.Stdout)
	if rows -= 2; o.below {
		rows = max(rows-12, 16)
	}
	return chart.Size{Cols: max(cols, 20), Rows: max(rows, 8)}
}

func parseSize(text string) (size chart.Size, _ error) {
	_, err := fmt.Sscanf(strings.NewReplacer("×", "x", "X", "x").Replace(text)+"\n", "%dx%d\n", &size.Cols, &size.Rows)
	if err != nil || size.Cols < 20 || size.Rows < 8 || size.Cols > 1000 || size.Rows > 500 {
		return size, fmt.Errorf("%s is not a size from 20x8 to 1000x500", usertext.Quote(text))
	}
	return size, nil
}
