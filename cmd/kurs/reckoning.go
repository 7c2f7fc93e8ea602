package main

import (
	"cmp"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// reckoningFlags say how eta, fix and meet show their answer.
type reckoningFlags struct {
	steps, chart bool
	notation     string
	output       outputFlags
}

func (f *reckoningFlags) register(cmd *cobra.Command, formats fileformat.Set) {
	cmd.Flags().BoolVar(&f.steps, "steps", false, "show the working, as a textbook does")
	registerNotation(cmd, &f.notation)
	f.output.register(cmd, formats)
}

// registerWithChart is register for an answer that can be drawn.
func (f *reckoningFlags) registerWithChart(cmd *cobra.Command, usage string) {
	cmd.Flags().BoolVar(&f.chart, "chart", false, usage+";\n-o FILE.svg draws it for print")
	f.register(cmd, fileformat.Tables.With(fileformat.SVG))
}

// writeWithChart writes an answer's lines, and its chart if that is wanted. SVG is the chart alone.
func (a *app) writeWithChart(f *reckoningFlags, format fileformat.Format, lines []string, figure chart.Figure) error {
	text := layout.Join(lines)
	if !f.chart && format != fileformat.SVG {
		return a.writeText(&f.output, text)
	}
	drawn, err := a.draw(figure, &chartOptions{output: f.output, below: true})
	if err != nil {
		return err
	}
	if format == fileformat.SVG {
		return a.writeText(&f.output, drawn)
	}
	return a.writeText(&f.output, text+"\n"+drawn)
}

// parseCourse makes a parser of directions report what is in doubt about them.
func (a *app) parseCourse(parse func(string) (loxodrome.Degrees, error)) func(string) (loxodrome.Degrees, error) {
	return func(text string) (loxodrome.Degrees, error) {
		course, err := parse(text)
		if err == nil {
			a.reportAll(a.typist().Elements(notation.Elements{notation.Course: text}))
		}
		return course, err
	}
}

// presentation reads the flags, and sets the language of the messages.
func (a *app) presentation(f *reckoningFlags) (working.Tradition, fileformat.Format, error) {
	var r flagReader
	var tradition working.Tradition
	read(&r, "notation", f.notation, working.ParseTradition, &tradition)
	a.language = tradition.Language()
	format, err := f.output.chosen()
	switch {
	case format.HasRecords() && (f.steps || f.chart):
		err = phrase.New("--steps and --chart are text, and cannot go into %s", format)
	case format == fileformat.SVG && f.steps:
		err = phrase.New("--steps is text, and cannot go into %s", format)
	}
	return tradition, format, cmp.Or(r.err, err)
}

// parseRun reads a distance above zero.
func parseRun(text string) (notation.Miles, error) {
	miles, err := notation.ParseDistance(text, 0)
	if err == nil && miles == 0 {
		err = fmt.Errorf("distance %s is not above zero", usertext.Quote(text))
	}
	return miles, err
}

// parseTimeSpan reads a time of at least a second, in hours unless it names another unit.
func parseTimeSpan(text string) (time.Duration, error) {
	hours, err := notation.ParseQuantity(text, notation.Duration, notation.Unit{}, 0)
	if err == nil && (hours > clock.MaxHours || clock.Duration(hours) == 0) {
		err = fmt.Errorf("duration %s is not between a second and 100,000 hours", usertext.Quote(text))
	}
	return time.Duration(hours * float64(time.Hour)), err
}
