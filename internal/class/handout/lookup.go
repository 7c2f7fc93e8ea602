package handout

import (
	"math"
	"slices"
	"strconv"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Table is a table of text with a title.
type Table struct {
	Title string
	Head  []string
	Rows  [][]string
}

// Grid returns the head and the rows as lines of aligned figures.
func (t Table) Grid() []string { return layout.Grid("r", append([][]string{t.Head}, t.Rows...)) }

// Lines returns the table under an empty line and its title.
func (t Table) Lines() []string { return append([]string{"", t.Title}, t.Grid()...) }

// Lookups returns the extracts from the nautical tables that exercises need under a solver's method.
func Lookups(solver *loxodrome.Solver, t working.Tradition, exercises ...exercise.Exercise) []Table {
	latitudes := latitudesRead(exercises)
	if solver.Method() == loxodrome.MidLatitude || latitudes == nil {
		return nil
	}
	parts := lookup(latitudes, t, func(lat loxodrome.Degrees) float64 { return working.Parts(solver, lat) })
	parts.Title = t.Language().Say("Meridional parts; interpolate between the columns")
	if solver.Method() != loxodrome.Exact {
		return []Table{parts}
	}
	arcs := lookup(latitudes, t, func(lat loxodrome.Degrees) float64 {
		leg, _ := solver.DLatDLon(loxodrome.Position{}, lat, 0) // the rows end short of the pole
		return float64(leg.Distance)
	})
	arcs.Title = t.Language().Say("Meridian arcs from the equator, in miles")
	return []Table{parts, arcs}
}

// lookup tabulates a function of latitude: a row for each degree, and a column for each ten minutes.
func lookup(latitudes []int, t working.Tradition, at func(loxodrome.Degrees) float64) Table {
	table := Table{Head: []string{"", "0′", "10′", "20′", "30′", "40′", "50′", "60′"}}
	for _, whole := range latitudes {
		row := []string{strconv.Itoa(whole) + "°"}
		for minutes := 0; minutes <= 60; minutes += 10 {
			lat := loxodrome.Degrees(60*whole+minutes) / 60
			row = append(row, t.Figures(notation.Fixed(at(lat), working.TableDecimals)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// latitudesRead returns the whole degrees whose rows exercises need. A latitude that is
// still to be found lies anywhere in a band of rows, so that the table does not give it away.
func latitudesRead(exercises []exercise.Exercise) []int {
	const bandRows, lastRow = 5, 88
	var rows []int
	for _, e := range exercises {
		if e.Task != nil {
			for _, lat := range e.Task.Latitudes {
				rows = append(rows, wholeDegrees(lat))
			}
		}
		for _, leg := range e.Solutions {
			start, end := wholeDegrees(leg.From.Lat), wholeDegrees(leg.To.Lat)
			rows = append(rows, start, end)
			if !e.Asks(exercise.AskLat) {
				continue
			}
			first := end - scatter(leg.From.Lon, bandRows)
			last := first + bandRows - 1
			for row := max(first, 0); row <= min(last, lastRow); row++ {
				rows = append(rows, row)
			}
		}
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

func wholeDegrees(angle loxodrome.Degrees) int { return int(math.Abs(float64(angle))) }

// scatter returns a number below n that looks random but is the same on every printing.
// It is taken from the last digits of an angle that was drawn at random.
func scatter(angle loxodrome.Degrees, n int) int {
	tenthsOfMinutes := int(math.Round(600 * math.Abs(float64(angle))))
	return tenthsOfMinutes % n
}
