package main

import (
	"cmp"
	"os"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/class/drill"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/text/terminal"
)

func (a *app) drillCommand() *cobra.Command {
	var flags setFlags
	var tolerances toleranceFlags
	cmd := &cobra.Command{
		Use:   "drill",
		Short: "Practise one exercise at a time",
		Long: `Drill sets one exercise after another, checks each answer, and names the slip.
Kinds that went wrong come up more often. In place of an answer, ? uncovers a
step of the working and q ends the drill. The Drill screen does the same.`,
		Example: "  kurs exercise drill\n  kurs exercise drill --problems 4 --level 2 --count 5 --notation uk\n" +
			"  kurs exercise drill --topics compass,current",
		Args: noArguments,
		RunE: func(*cobra.Command, []string) error {
			set, tradition, errSet := flags.set()
			tolerance, errTolerance := tolerances.tolerance()
			if err := cmp.Or(errSet, errTolerance); err != nil {
				return err
			}
			a.language = tradition.Language()
			a.reportAll(flags.hints(set, tradition))
			return drill.Dialogue{
				Drill: drill.New(set), Tradition: tradition, Tolerance: tolerance,
				Look: chart.Look{ASCII: !terminal.UTF8(), Palette: palette(&outputFlags{})},
			}.Run(os.Stdin, stdout{})
		},
	}
	flags.register(cmd, 0, "end after so many exercises")
	tolerances.register(cmd)
	return cmd
}
