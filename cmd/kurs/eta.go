package main

import (
	"cmp"
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/clock"
	"github.com/kurs-nav/kurs/internal/print/reckoning"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
)

const zoneDescriptionHelp = `A zone description is added to zone time to get UT, so ZD+8 is the opposite of
+08:00: ZD+8 is California's winter time, and +08:00 is Singapore's.`

type etaOptions struct {
	dist, speed, time    string
	depart, arrive, zone string
	stays                []string
	show                 reckoningFlags
}

func (a *app) etaCommand() *cobra.Command {
	var o etaOptions
	cmd := &cobra.Command{
		Use:   "eta (two of --dist --speed --time) [--depart TIME] [--arrive TIME]",
		Short: "Work speed, time and distance, and the time of arrival",
		Long: `Eta finds the third of distance, speed and time under way. With --depart it
finds the arrival, and with --arrive the departure; the two together stand for
--time. It works through UT, so the date line needs no rule.

` + zoneDescriptionHelp,
		Example: `  kurs eta --dist 38 --speed 5.5
  kurs eta --dist 4245 --speed 13.6 --depart "2027-07-23 1330 ZD-9" --zone ZD+8
  kurs eta --dist 90 --depart "2027-06-05 0800" --arrive "2027-06-05 2130" \
    --stay 1:30 --steps`,
		DisableFlagsInUseLine: true,
		Args:                  noArguments,
		RunE:                  func(*cobra.Command, []string) error { return a.runETA(&o) },
	}
	cmd.Flags().StringVar(&o.dist, "dist", "", "the distance in `MILES`, or with a unit: 250km")
	cmd.Flags().StringVar(&o.speed, "speed", "", "the speed over the ground, in `KNOTS`")
	cmd.Flags().StringVar(&o.time, "time", "", "the `HOURS` under way: 7.5, 7:30 or \"2d 4h\"")
	cmd.Flags().StringArrayVar(&o.stays, "stay", nil, "the `HOURS` of a stop; give it once for each")
	cmd.Flags().StringVar(&o.depart, "depart", "", "the `TIME` of departure: \"2027-06-05 08:00\", with\nZD+5, Z, +02:00 or Europe/Oslo after it, or now")
	cmd.Flags().StringVar(&o.arrive, "arrive", "", "the `TIME` of arrival")
	cmd.Flags().StringVar(&o.zone, "zone", "", "the `ZONE` of the time that is sought, and of times\nthat name none (default: the other end's; local)")
	o.show.register(cmd, fileformat.Tables)
	return cmd
}

func (o *etaOptions) problem() (p clock.Problem, _ error) {
	if o.zone != "" && o.depart+o.arrive == "" {
		return p, phrase.New("--zone needs --depart or --arrive")
	}
	var r flagReader
	read(&r, "zone", o.zone, notation.ParseZone, &p.Zone)
	parseTime := func(text string) (time.Time, error) { return notation.ParseTime(text, cmp.Or(p.Zone, time.Local)) }
	read(&r, "dist", o.dist, parseRun, &p.Distance)
	read(&r, "speed", o.speed, notation.ParseSpeed, &p.Speed)
	read(&r, "time", o.time, parseTimeSpan, &p.Steaming)
	read(&r, "depart", o.depart, parseTime, &p.Depart)
	read(&r, "arrive", o.arrive, parseTime, &p.Arrive)
	for _, text := range o.stays {
		var stay time.Duration
		read(&r, "stay", text, notation.ParseStay, &stay)
		p.Stay = min(p.Stay+stay, clock.Duration(clock.MaxHours)) // that is too long already, and the sum cannot overflow
	}
	return p, r.err
}

func (a *app) runETA(o *etaOptions) error {
	tradition, format, errShow := a.presentation(&o.show)
	problem, errProblem := o.problem()
	if err := cmp.Or(errShow, errProblem); err != nil {
		return err
	}
	a.reportAll(a.typist().Times(problem.Depart, problem.Arrive))
	passage, err := clock.Solve(problem)
	switch {
	case errors.Is(err, clock.ErrTooFew):
		return err
	case err != nil:
		return noAnswer(err)
	case format.HasRecords():
		return a.writeRows(&o.show.output, format, reckoning.PassageKeys, [][]record.Value{reckoning.PassageRecord(passage)})
	}
	return a.writeText(&o.show.output, layout.Join(reckoning.PassageLines(passage, tradition, o.show.steps)))
}
