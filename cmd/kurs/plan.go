package main

import (
	"cmp"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/batch"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func (a *app) planCommand() *cobra.Command {
	var passage passageFlags
	var conditions conditionFlags
	var model modelFlags
	var output outputFlags
	cmd := &cobra.Command{
		Use:   "plan POS POS...",
		Short: "Plan a passage through positions or ports",
		Long: `Plan gives the passage plan for waypoints that are typed, as batch does for a
file. Its legs are rhumb lines, unless --sailing, --cut or --limit asks for
great circles. --by-sea finds a way that stays off the land.

` + zoneDescriptionHelp,
		Example: `  kurs plan Falmouth "48N 7W" Horta --speed 6 --depart "2027-06-05 08:00"
  kurs plan Rotterdam Singapore --by-sea --avoid suez
  kurs plan Lisbon "New York" --cut 10deg --limit 42N -o crossing.gpx`,
		Args:              atLeast(2, "at least two positions or ports"),
		ValidArgsFunction: a.completePlace,
		RunE: func(_ *cobra.Command, args []string) error {
			format, errFormat := output.chosen()
			models, errModel := model.models()
			options, zone, errPassage := passage.options(models)
			ship, errAt := a.shipAt(&passage)
			if err := cmp.Or(errFormat, errModel, errPassage, errAt); err != nil {
				return err
			}
			options.At = ship
			if err := a.readConditions(&conditions, &output, &options); err != nil {
				return err
			}
			a.reportAll(a.typist().Times(options.Depart, options.Arrive))
			plan, err := a.planThrough(args, options)
			if err != nil {
				return err
			}
			return a.write(&output, func(w io.Writer) error {
				return batch.WritePlans(w, []*voyage.Plan{plan}, output.forPlans(format, zone), a)
			})
		},
	}
	passage.registerTimes(cmd)
	passage.registerTrack(cmd)
	conditions.register(cmd)
	passage.registerAt(cmd)
	model.register(cmd)
	output.register(cmd, fileformat.Plans)
	return cmd
}

// planThrough plans a voyage through typed positions.
func (a *app) planThrough(positions []string, o voyage.Options) (*voyage.Plan, error) {
	places := make([]ports.Place, len(positions))
	for i, text := range positions {
		place, err := a.places.Find(text)
		if err != nil {
			if _, errFile := os.Stat(text); errFile == nil {
				return nil, fmt.Errorf("%s is a file: kurs batch gives its passage plan", usertext.Quote(text))
			}
			return nil, err
		}
		places[i] = place
	}
	a.reportAll(a.typist().Places(positions, places))
	plan, err := o.PlanThrough(places)
	if err != nil {
		return nil, noAnswer(err)
	}
	return plan, nil
}
