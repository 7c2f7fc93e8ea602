package main

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/problems"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/print/solution"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// sailingFlags turn solve from the six problems to one of the other sailings.
type sailingFlags struct{ name, limit, departure string }

func (f *sailingFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.departure, "dep", "", "the departure in `MILES` east or west: 203W")
	cmd.Flags().StringVar(&f.name, "sailing", "", "rhumb (default), great-circle or composite")
	cmd.Flags().StringVar(&f.limit, "limit", "", "the `LAT` that a composite track may not pass: 45S")
	choices(cmd, "sailing", "rhumb", "great-circle", "composite")
}

// onCircle reports whether a great circle is asked for, with a limit or without.
func (f *sailingFlags) onCircle() (bool, error) {
	composite := sailing.IsComposite(f.name)
	kind, err := voyage.ParseSailing(f.name)
	circle := composite || kind == voyage.GreatCircle
	switch {
	case err != nil && f.name != "" && !composite:
		return false, phrase.New("--sailing: unknown sailing %s: use rhumb, great-circle or composite", usertext.Quote(f.name))
	case composite && f.limit == "":
		return false, phrase.New("composite sailing needs the limiting latitude, such as --limit 45S")
	case !circle && f.limit != "":
		return false, phrase.New("--limit needs --sailing composite")
	case circle && f.departure != "":
		return false, phrase.New("--dep belongs to a rhumb line: leave it out, or leave out --sailing")
	}
	return circle, nil
}

// posePlane reads a problem that gives the departure.
func (a *app) posePlane(f *problemFlags, departure string, models *model.Choice) (answer problem.Answer, err error) {
	if f.from == "" || f.to != "" {
		return answer, phrase.New("--dep needs the start with --from, and one of --dlat, --course and --dist")
	}
	r := flagReader{}
	var miles loxodrome.Miles
	read(&r, "from", f.from, a.places.Find, &answer.From)
	read(&r, "dep", departure, func(text string) (loxodrome.Miles, error) { return notation.ParseDeparture(text, 0) }, &miles)
	if r.err != nil {
		return answer, r.err
	}
	plane, err := sailing.ReadPlane(answer.From.Position, miles, f.elements)
	if err != nil {
		return answer, err
	}
	answer.Plane, answer.Problem = &plane, loxodrome.Problem{From: plane.From, DLat: plane.DLat}
	answer.Typed = slices.Concat(a.typist().Place(f.from, answer.From), a.typist().Elements(f.elements))
	answer.Solver, err = models.Solver(model.Model{})
	return answer, err
}

// poseCircle reads a problem of great-circle sailing, which takes fewer pairs of elements than a rhumb line.
func (a *app) poseCircle(f *problemFlags, models *model.Choice) (problem.Answer, error) {
	if _, err := f.elements.Problem(0); f.from != "" && f.to == "" && errors.Is(err, notation.ErrElementCount) {
		return problem.Answer{}, sailing.ErrCircleGivens
	}
	return a.pose(f, models)
}

// solveCircle solves a posed problem on a great circle, and writes the track.
func (a *app) solveCircle(o *solveOptions, posed problem.Answer, format fileformat.Format, tradition working.Tradition) error {
	var r flagReader
	circle := problem.Circle{Posed: posed}
	if read(&r, "limit", o.sailing.limit, optional(notation.ParseLat), &circle.Limit); r.err != nil {
		return r.err
	}
	failure := circle.Solve()
	if failure != nil {
		a.reportFailure(posed, failure)
		if !format.HasRecords() || !o.output.toStdout() || errors.Is(failure, loxodrome.ErrInput) {
			return errReported
		}
	} else {
		defer a.reportOfLine(circle.Findings(), o.chart)
	}
	if format.HasRecords() {
		a.reportNames(posed)
		if words, unreached := circle.LimitUnreached(); unreached && failure == nil {
			a.Report(finding.Warn(finding.Track, words).With(finding.Note))
		}
		keys, rows := problems.CircleRecords(circle, failure)
		return a.writeRows(&o.output, format, keys, rows)
	}
	text := layout.Join(solution.CircleLines(circle, tradition, o.steps))
	if o.chart {
		drawn, err := a.draw(chart.OfCircle(circle, a.language), &chartOptions{output: o.output, below: true})
		if err != nil {
			return err
		}
		text += "\n" + drawn
	}
	return a.writeText(&o.output, text)
}
