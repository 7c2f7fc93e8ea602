package main

import (
	"cmp"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/routefile"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/terminal"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func (a *app) planCommand() *cobra.Command {
	var passage passageFlags
	var model modelFlags
	var output outputFlags
	cmd := &cobra.Command{
		Use:   "plan POS POS...",
		Short: "Plan a passage through positions or ports",
		Long: `Plan gives the passage plan for waypoints that are typed, as batch does for a
file. Its legs are rhumb lines, unless --sailing, --cut or --limit asks for
great circles.`,
		Example: `  kurs plan Falmouth "48N 7W" Horta --speed 6 --depart "2027-06-05 08:00"
  kurs plan Lisbon "New York" --cut 10deg --limit 42N -o crossing.gpx`,
		Args:              atLeast(2, "at least two positions or ports"),
		ValidArgsFunction: a.completePlace,
		RunE: func(_ *cobra.Command, args []string) error {
			format, errFormat := output.chosen()
			models, errModel := model.models()
			options, zone, errPassage := passage.options(models)
			if err := cmp.Or(errFormat, errModel, errPassage); err != nil {
				return err
			}
			plan, err := a.planThrough(args, options)
			if err != nil {
				return err
			}
			return a.write(&output, func(w io.Writer) error {
				return a.writePlans(w, &output, routefile.Format(cmp.Or(format, "text")), []*voyage.Plan{plan}, routefile.WriteOptions{Zone: zone})
			})
		},
	}
	passage.registerTimes(cmd)
	passage.registerTrack(cmd)
	model.register(cmd)
	output.register(cmd, routefile.Formats()...)
	return cmd
}

// planThrough plans a voyage through typed positions.
func (a *app) planThrough(positions []string, o voyage.Options) (*voyage.Plan, error) {
	var v voyage.Voyage
	for _, text := range positions {
		place, err := a.places.Find(text)
		if _, errFile := os.Stat(text); err != nil && errFile == nil {
			return nil, fmt.Errorf("%s is a file: kurs batch gives its passage plan", usertext.Quote(text))
		} else if err != nil {
			return nil, err
		}
		w := voyage.Waypoint{Name: place.Name, Position: place.Position}
		if o.Limit != nil || o.Cut != (voyage.Cut{}) {
			w.Sailing = voyage.GreatCircle
		}
		v.Waypoints = append(v.Waypoints, w)
	}
	plan, err := o.Plan(v)
	if err != nil {
		a.fail(exitFaulty, err)
		return nil, errReported
	}
	return plan, nil
}

// writePlans writes plans and reports their warnings, unless the user is reading them in the plan itself.
func (a *app) writePlans(w io.Writer, output *outputFlags, format routefile.Format, plans []*voyage.Plan, o routefile.WriteOptions) error {
	onScreen := output.toStdout() && terminal.Is(os.Stdout)
	for _, p := range plans {
		a.messages.Doing("checking " + p.Title())
		if p.Warnings(); format != routefile.Text || !onScreen {
			a.warnOfPlan(p)
		}
	}
	if caveat := format.Caveat(plans); caveat != "" {
		a.warn(caveat)
	}
	if a.messages.Doing("writing"); onScreen {
		a.messages.Doing("")
	}
	return format.Write(w, plans, o)
}

func (a *app) warnOfPlan(p *voyage.Plan) {
	prefix := ""
	if p.File != "" {
		prefix = p.File + ": "
	}
	if p.Name != "" && p.Name != nameFromPath(p.File) {
		prefix += p.Name + ": "
	}
	for _, text := range p.Remarks {
		a.messages.Print("kurs: " + prefix + text)
	}
	for _, text := range p.Warnings() {
		a.warn(prefix + text)
	}
}
