package main

import (
	"cmp"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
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
