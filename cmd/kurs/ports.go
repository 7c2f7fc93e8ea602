package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/userfolder"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

func (a *app) portsCommand() *cobra.Command {
	var output outputFlags
	cmd := &cobra.Command{
		Use:   "ports [NAME]",
		Short: "List the places that can stand for a position",
		Long: `Ports lists the ports, capes, canal ends and straits that kurs knows, or those
that a name or a country fits. The list is model-compiled and approximate; each
position lies in the seaward approach.

Marks of your own go into kurs/marks.csv in your config folder, with the columns
name,lat,lon. The end of the list gives that file's path.`,
		Example: "  kurs ports cape\n  kurs ports norway --format csv",
		RunE: func(_ *cobra.Command, args []string) error {
			format, err := output.chosen()
			if err != nil {
				return err
			}
			places, err := a.places.All()
			if err != nil {
				return err
			}
			if name := strings.Join(args, " "); name != "" {
				places = a.places.Complete(name)
				if places == nil {
					places = a.places.Suggest(name)
				}
				if places == nil {
					return noAnswer(fmt.Errorf("no place is called %s", usertext.Quote(name)))
				}
			}
			return a.writePlaces(&output, format, places)
		},
	}
	output.register(cmd, fileformat.Tables)
	return cmd
}

func (a *app) writePlaces(output *outputFlags, format fileformat.Format, places []ports.Place) error {
	var rows [][]record.Value
	var cells [][]string
	for _, p := range places {
		rows = append(rows, []record.Value{record.Text(p.Name), record.Text(p.Country), record.Number(p.Lat), record.Number(p.Lon)})
		cells = append(cells, []string{layout.Cut(p.Name, 30), p.Country, notation.FormatPosition(p.Position)})
	}
	if format.HasRecords() {
		return a.writeRows(output, format, []string{"name", "country", "lat", "lon"}, rows)
	}
	return a.writeText(output, layout.Join(layout.Grid("l", cells))+
		"\nModel-compiled and approximate. Not for navigation.\nYour own marks: "+userfolder.MarksFile()+"\n")
}

func (a *app) completePlace(_ *cobra.Command, _ []string, typed string) (names []string, _ cobra.ShellCompDirective) {
	for _, p := range a.places.Complete(typed) {
		names = append(names, a.places.ShortName(p))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
