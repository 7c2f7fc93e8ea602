package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/print/parts"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

func (a *app) tableCommand() *cobra.Command {
	var earths, from, to, step, formula string
	var output outputFlags
	cmd := &cobra.Command{
		Use:   "table",
		Short: "Print the table of meridional parts",
		Long: `Table prints the meridional parts with their differences from row to row, as
Möllinger does, for the sphere and for Delambre's ellipsoid side by side.`,
		Example: `  kurs table
  kurs table --earth wgs84 --from 32N --to 33N --step "10'"
  kurs table --earth sphere --from 60 --to 61 --formula secant`,
		Args: noArguments,
		RunE: func(*cobra.Command, []string) error {
			format, err := output.chosen()
			r := flagReader{err}
			table := parts.Table{To: 90}
			read(&r, "earth", cmp.Or(earths, model.FromEnvironment().Earth, "sphere,delambre"), parts.ParseEarths, &table.Earths)
			read(&r, "from", from, notation.ParseLat, &table.From)
			read(&r, "to", to, notation.ParseLat, &table.To)
			read(&r, "step", step, angle("step"), &table.Step)
			if r.err != nil {
				return r.err
			}
			table.Formula, err = parts.ParseFormula(formula)
			if err != nil {
				return err
			}
			if format.HasRecords() {
				return a.writeRecords(&output, format, parts.Columns, table.WriteRecords)
			}
			return a.write(&output, table.WriteText)
		},
	}
	cmd.Flags().StringVar(&earths, "earth", "", "a `LIST` of earths (default sphere,delambre)")
	cmd.Flags().StringVar(&from, "from", "", "the first `LAT` (default 0)")
	cmd.Flags().StringVar(&to, "to", "", "the last `LAT` (default: up to the pole)")
	cmd.Flags().StringVar(&step, "step", "", "the `ANGLE` between rows (default 1°; 1' within 1°)")
	cmd.Flags().StringVar(&formula, "formula", "exact", "exact, series (Delambre's three terms) or secant\n(the book's sum, step by step)")
	choices(cmd, "formula", parts.FormulaNames...)
	output.register(cmd, fileformat.Tables)
	return cmd
}
