package main

import (
	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/text/layout"
)

func (a *app) examplesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "examples [NAME]",
		Short: "List the example voyages, or print one",
		Long:  "Examples lists the voyages that are built in. Wherever kurs takes a file,\nexample:NAME stands for one of them.",
		Example: `  kurs examples
  kurs examples dead-reckoning > mine.csv
  kurs batch example:west-country`,
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: input.Examples(),
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 1 {
				data, err := input.Example(args[0])
				if err != nil {
					return err
				}
				return a.writeText(&outputFlags{}, string(data))
			}
			var lines []string
			for _, name := range input.Examples() {
				lines = append(lines, input.ExamplePrefix+name)
			}
			return a.writeText(&outputFlags{}, layout.Join(lines))
		},
	}
}
