package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/userfolder"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// nearestShown is how many places --near lists for reading.
const nearestShown = 20

func (a *app) portsCommand() *cobra.Command {
	var output outputFlags
	var near string
	var passages bool
	cmd := &cobra.Command{
		Use:   "ports [NAME | CODE | COUNTRY]",
		Short: "List the places that can stand for a position",
		Long: `Ports lists the ports, headlands and straits that kurs knows, or those that a
name, a UN/LOCODE or a country fits. The positions are approximate and in part
model-compiled; each lies at the port or in its seaward approach.

Marks of your own go into kurs/marks.csv in your config folder, with the columns
name,lat,lon. The end of the list gives that file's path.`,
		Example: "  kurs ports cape\n  kurs ports NLRTM\n  kurs ports norway --format csv\n  kurs ports --near \"54N 8E\"\n  kurs ports --passages",
		RunE: func(cmd *cobra.Command, args []string) error {
			format, err := output.chosen()
			if err != nil {
				return err
			}
			if passages {
				return a.writePassages(&output, format, args)
			}
			places, err := a.searchPlaces(strings.Join(args, " "))
			if err != nil {
				return err
			}
			if !cmd.Flags().Changed("near") {
				return a.writePlaces(&output, format, places, nil)
			}
			from, err := a.findPlace(near)
			if err != nil {
				return fmt.Errorf("--near: %w", err)
			}
			ports.SortByDistance(places, from.Position)
			if !format.HasRecords() {
				places = places[:min(len(places), nearestShown)]
			}
			return a.writePlaces(&output, format, places, &from.Position)
		},
	}
	cmd.Flags().StringVar(&near, "near", "", "list the nearest to a position or place first,\nwith the distance; as text, only 20")
	cmd.Flags().BoolVar(&passages, "passages", false, "list the passages for --avoid and --via")
	cmd.MarkFlagsMutuallyExclusive("near", "passages")
	output.register(cmd, fileformat.Tables)
	return cmd
}

// searchPlaces returns the places that a text fits, or all if it is empty.
func (a *app) searchPlaces(text string) ([]ports.Place, error) {
	places, err := a.places.All()
	if err != nil || text == "" {
		return places, err
	}
	if places = a.places.Search(text); places == nil {
		return nil, noAnswer(fmt.Errorf("no place is called %s", usertext.Quote(text)))
	}
	return places, nil
}

// writePlaces lists places, with their distances if there is a position to take them from.
func (a *app) writePlaces(output *outputFlags, format fileformat.Format, places []ports.Place, from *mercator.Position) error {
	columns := []string{"name", "country", "lat", "lon", "code", "kind"}
	if from != nil {
		columns = append(columns, "dist")
	}
	var rows [][]record.Value
	var cells [][]string
	for _, p := range places {
		row := []record.Value{
			record.Text(p.Name), record.Text(p.Country), record.Number(p.Lat), record.Number(p.Lon),
			record.Optional(p.Code()), record.Text(string(p.Kind)),
		}
		line := []string{layout.Cut(p.Name, 27), layout.Cut(p.Country, 22), notation.FormatPosition(p.Position), p.Code()}
		if from != nil {
			miles := loxodrome.Miles(p.MilesFrom(*from))
			row, line = append(row, record.Number(miles)), append(line, notation.FormatDistance(miles))
		}
		rows, cells = append(rows, row), append(cells, line)
	}
	if format.HasRecords() {
		return a.writeRows(output, format, columns, rows)
	}
	return a.writeText(output, layout.Join(layout.Grid("llllr", cells))+
		"\nApproximate, and in part model-compiled. Not for navigation.\nYour own marks: "+userfolder.MarksFile()+"\n")
}

func (a *app) writePassages(output *outputFlags, format fileformat.Format, args []string) error {
	if len(args) > 0 {
		return fmt.Errorf("--passages lists them all, and takes no name such as %s", usertext.Quote(args[0]))
	}
	var rows [][]record.Value
	var cells [][]string
	for _, p := range passage.All() {
		state := ""
		if p.IsShut() {
			state = "shut"
		}
		rows = append(rows, []record.Value{record.Text(p.Key), record.Text(p.Name), record.Text(string(p.Kind)), record.Bool(p.IsShut())})
		cells = append(cells, []string{p.Key, p.Name, string(p.Kind), state})
	}
	if format.HasRecords() {
		return a.writeRows(output, format, []string{"key", "name", "kind", "shut"}, rows)
	}
	return a.writeText(output, layout.Join(layout.Grid("l", cells))+
		"\nA route takes a shut passage only by --via, or to an end that lies in it.\nModel-compiled and approximate. Not for navigation.\n")
}

func (a *app) completePlace(_ *cobra.Command, _ []string, typed string) (names []string, _ cobra.ShellCompDirective) {
	for _, p := range a.places.Complete(typed) {
		names = append(names, a.places.ShortName(p))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
