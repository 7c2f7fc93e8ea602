package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/meeting"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/print/reckoning"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

type meetOptions struct {
	from, speed                       string
	target, targetCourse, targetSpeed string
	within                            string
	model                             modelFlags
	show                              reckoningFlags
}

func (a *app) meetCommand() *cobra.Command {
	var o meetOptions
	cmd := &cobra.Command{
		Use:   "meet --from POS --speed KNOTS --target POS\n    --target-course COURSE --target-speed KNOTS",
		Short: "Find the course that meets a moving ship",
		Long: `Meet finds the rhumb line on which you reach another ship soonest, if she holds
her course and speed. Both positions are for the same moment, and all courses
and speeds are over the ground. If she cannot be met in time, it says what
speed would do.`,
		Example: `  kurs meet --from "48 30N 8W" --speed 14 --target "47 50N 9 10W" \
    --target-course 330 --target-speed 8 --chart
  kurs meet --from 30N,40W --speed 6 --target 31N,45W --target-course E \
    --target-speed 12 --within 48 --steps`,
		DisableFlagsInUseLine: true,
		Args:                  noArguments,
		RunE:                  func(*cobra.Command, []string) error { return a.runMeet(&o) },
	}
	cmd.Flags().StringVar(&o.from, "from", "", "your own `POS`")
	cmd.Flags().StringVar(&o.speed, "speed", "", "your own speed, in `KNOTS`")
	cmd.Flags().StringVar(&o.target, "target", "", "the other ship's `POS`")
	cmd.Flags().StringVar(&o.targetCourse, "target-course", "", "her true `COURSE`")
	cmd.Flags().StringVar(&o.targetSpeed, "target-speed", "", "her speed in `KNOTS`; 0 needs no course")
	cmd.Flags().StringVar(&o.within, "within", "", fmt.Sprintf("the `HOURS` in which to meet her (default: %v)", meeting.DefaultWithin.Hours()))
	for _, flag := range [...]string{"from", "target"} {
		_ = cmd.RegisterFlagCompletionFunc(flag, a.completePlace) // the flag exists
	}
	o.show.registerWithChart(cmd, "draw both tracks on a Mercator chart")
	o.model.register(cmd)
	return cmd
}

func (a *app) poseMeeting(o *meetOptions) (p meeting.Problem, _ error) {
	var r flagReader
	var from, target ports.Place
	var speed, targetSpeed notation.Knots
	read(&r, "from", o.from, a.findPlace, &from)
	read(&r, "speed", o.speed, notation.ParseSpeed, &speed)
	read(&r, "target", o.target, a.findPlace, &target)
	read(&r, "target-course", o.targetCourse, a.parseCourse(notation.ParseCourse), &p.Target.Course)
	read(&r, "target-speed", o.targetSpeed, parseSpeedOrRest, &targetSpeed)
	read(&r, "within", o.within, parseTimeSpan, &p.Within)
	switch {
	case r.err != nil:
		return p, r.err
	case o.from == "" || o.speed == "":
		return p, phrase.New("give your own position and speed with --from and --speed")
	case o.target == "" || o.targetSpeed == "" || o.targetCourse == "" && targetSpeed > 0:
		return p, phrase.New("give the other ship with --target, --target-course and --target-speed")
	}
	a.reportNames(problem.Answer{From: from, To: target})
	p.From, p.Speed = from.Position, loxodrome.Knots(speed)
	p.Target.At, p.Target.Speed = target.Position, loxodrome.Knots(targetSpeed)
	return p, nil
}

// parseSpeedOrRest reads a speed that may be zero.
func parseSpeedOrRest(text string) (notation.Knots, error) {
	speed, err := notation.ParseSpeed(text)
	if errors.Is(err, notation.ErrZeroSpeed) {
		return 0, nil
	}
	return speed, err
}

func (a *app) runMeet(o *meetOptions) error {
	tradition, format, errShow := a.presentation(&o.show)
	solver, errModel := o.model.solver()
	posed, errProblem := a.poseMeeting(o)
	if err := cmp.Or(errShow, errModel, errProblem); err != nil {
		return err
	}
	met, err := meeting.Solve(solver, posed)
	switch {
	case errors.Is(err, loxodrome.ErrInput):
		return err
	case err != nil:
		return noAnswer(err)
	}
	defer a.reportOfLine(met.Findings(), o.show.chart || format == fileformat.SVG)
	if format.HasRecords() {
		return a.writeRows(&o.show.output, format, reckoning.MeetingKeys, [][]record.Value{reckoning.MeetingRecord(met)})
	}
	return a.writeWithChart(&o.show, format, reckoning.MeetingLines(met, tradition, o.show.steps), chart.OfMeeting(met, a.language))
}
