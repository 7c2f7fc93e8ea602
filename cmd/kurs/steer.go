package main

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/cardfile"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/print/reckoning"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/mercator"
)

// steerFlags are the flags that each give one quantity.
var steerFlags = []struct {
	quantity    helm.Quantity
	name, usage string
}{
	{helm.Compass, "compass", "the `COURSE` by magnetic compass"},
	{helm.Deviation, "dev", "the deviation, in `DEGREES`: 3E, 2W, -2"},
	{helm.Magnetic, "magnetic", "the magnetic `COURSE`"},
	{helm.Variation, "var", "the variation, in `DEGREES`: 8W, -8"},
	{helm.Gyro, "gyro", "the `COURSE` by gyro compass"},
	{helm.GyroError, "gyro-error", "the gyro's error, in `DEGREES`: 1E, \"2 high\""},
	{helm.Heading, "heading", "the true `COURSE` of the ship's head"},
	{helm.Wind, "wind", "the `POINT` from which the wind blows: NW, 315"},
	{helm.Leeway, "leeway", "the leeway, in `DEGREES`; without --wind, give\nits side: \"5 stbd\" or +5, \"5 port\" or -5"},
	{helm.WaterTrack, "water-track", "the true `COURSE` through the water"},
	{helm.Speed, "speed", "the speed through the water, in `KNOTS`"},
	{helm.Set, "set", "the `COURSE` towards which the current sets"},
	{helm.Drift, "drift", "the current's speed, in `KNOTS`"},
	{helm.Track, "track", "the true `COURSE` over the ground"},
	{helm.SOG, "sog", "the speed over the ground, in `KNOTS`"},
	{helm.Hours, "time", "the `HOURS` from --from to --to: 1.25, 1:15"},
}

type steerOptions struct {
	texts                    [helm.Count]string
	card, from, to, at, date string
	model                    modelFlags
	show                     reckoningFlags
}

func (a *app) steerCommand() *cobra.Command {
	var o steerOptions
	cmd := &cobra.Command{
		Use:   "steer (any givens between the compass and the ground)",
		Short: "Find the course to steer, the track made good, or the current",
		Long: `Steer takes what you know of this chain, and finds what follows:

  compass + deviation = magnetic
  magnetic + variation = heading = gyro + gyro error
  heading + leeway = water track
  water track and speed + set and drift = track and speed over the ground

East is positive, and 8W is -8. A wind is named from where it blows, a current
towards where it sets. Leeway and current are none unless given or sought.
With a position and no --var, the variation is that of WMM2025.`,
		Example: `  kurs steer --compass 075 --dev 5E --var 10W
  kurs steer --track 090 --speed 5 --set 210 --drift 2 --var 3W --steps
  kurs steer --track 064 --wind NNW --leeway 10 --card card.csv --at Kiel
  kurs steer --from "41 01.7N 72 48.4W" --to "41 04.2N 72 38.9W" --time 1:15 \
    --heading 074 --speed 6`,
		DisableFlagsInUseLine: true,
		Args:                  noArguments,
		RunE:                  func(*cobra.Command, []string) error { return a.runSteer(&o) },
	}
	for _, flag := range steerFlags {
		cmd.Flags().StringVar(&o.texts[flag.quantity], flag.name, "", flag.usage)
	}
	cmd.Flags().StringVar(&o.from, "from", "", "the `POS` of the first fix")
	cmd.Flags().StringVar(&o.to, "to", "", "the `POS` of the second fix, or the one to make\nfor: the two give the track")
	cmd.Flags().StringVar(&o.card, "card", "", "the deviation card: a `FILE` with two of the\ncolumns compass, magnetic and deviation")
	cmd.Flags().StringVar(&o.at, "at", "", "the `POS` for the variation (default: --from)")
	cmd.Flags().StringVar(&o.date, "date", "", "the `DAY` for the variation (default: today)")
	o.model.register(cmd)
	o.show.register(cmd, fileformat.Tables)
	return cmd
}

func (a *app) steerProblem(o *steerOptions) (p helm.Problem, err error) {
	for _, flag := range steerFlags {
		text := o.texts[flag.quantity]
		if text == "" {
			continue
		}
		if err := p.Read(flag.quantity, text); err != nil {
			return p, fmt.Errorf("--%s: %w", flag.name, err)
		}
		a.reportAll(a.typist().Direction(text))
	}
	position := optional(func(text string) (mercator.Position, error) {
		place, err := a.findPlace(text)
		return place.Position, err
	})
	var r flagReader
	read(&r, "from", o.from, position, &p.From)
	read(&r, "to", o.to, position, &p.To)
	read(&r, "at", o.at, position, &p.At)
	p.Date = time.Now().UTC().Truncate(24 * time.Hour)
	read(&r, "date", o.date, func(text string) (time.Time, error) { return notation.ParseTime(text, time.UTC) }, &p.Date)
	models, err := o.model.models()
	if err := cmp.Or(r.err, err); err != nil {
		return p, err
	}
	if p.Solver, err = models.Solver(model.Model{}); err != nil || o.card == "" {
		return p, err
	}
	if o.show.output.overwrites(o.card) {
		return p, errors.New("the output would replace the deviation card")
	}
	p.Card, err = cardfile.Read(o.card, load.Options{}, a.Report)
	return p, err
}

func (a *app) runSteer(o *steerOptions) error {
	tradition, format, err := a.presentation(&o.show)
	if err != nil {
		return err
	}
	problem, err := a.steerProblem(o)
	if err != nil {
		return err
	}
	answers, err := helm.Solve(problem)
	var findings finding.List
	var rows [][]record.Value
	for _, answer := range answers {
		for _, f := range answer.Findings {
			findings.Add(f)
		}
		rows = append(rows, reckoning.SteeringRecord(answer))
	}
	a.reportAll(findings)
	switch {
	case errors.As(err, new(helm.TooLittle)):
		return err
	case err != nil:
		return noAnswer(err)
	case format.HasRecords():
		return a.writeRows(&o.show.output, format, reckoning.SteeringKeys(), rows)
	}
	return a.writeText(&o.show.output, layout.Join(reckoning.SteeringLines(answers, tradition, o.show.steps)))
}
