// Package handout prints what a class needs: sheets of exercises, their key, a
// blank answer sheet, and the report on the answers.
package handout

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// MostSheets is the most that are printed at once.
const MostSheets = 1000

// Sheet is one student's exercises.
type Sheet struct {
	Number    int
	Student   string
	Exercises []exercise.Exercise
}

// Bundle is the sheets of a class.
type Bundle struct {
	exercise.Set
	Tradition working.Tradition
	Sheets    []Sheet
}

// Add sets a sheet.
func (b *Bundle) Add(number int, student string) error {
	exercises, err := b.Sheet(number)
	b.Sheets = append(b.Sheets, Sheet{number, student, exercises})
	return err
}

// Students reads a class list: the column of students or of names, or else the whole lines.
func Students(table *tablein.Reader) (names []string, _ error) {
	if table == nil || !table.Has(tablein.Student) && !table.Has(tablein.Name) {
		return nil, errors.New("the class list needs one name a line, or a column called name or student")
	}
	for row, err := range table.All() {
		if err != nil {
			return nil, err
		}
		if row.Err != nil {
			return nil, finding.Of(row.Err).At(row.Line)
		}
		name := cmp.Or(row.Text(tablein.Student), row.Text(tablein.Name))
		if first := row.Text(tablein.FirstName); first != "" {
			name = first + " " + name
		}
		for base, n := name, 2; slices.Contains(names, name); n++ { // namesakes are marked apart
			name = fmt.Sprintf("%s (%d)", base, n)
		}
		if name != "" {
			names = append(names, name)
		}
		if len(names) > MostSheets {
			return nil, fmt.Errorf("the class has more than %d names", MostSheets)
		}
	}
	if names == nil {
		return nil, errors.New("the class list has no names")
	}
	return names, nil
}

func (b *Bundle) language() phrase.Language { return b.Tradition.Language() }

func (b *Bundle) title(s Sheet) string {
	return b.language().Say("The sailings · sheet %d", s.Number)
}

func (b *Bundle) keyTitle(s Sheet) string {
	return b.language().Say("Key to sheet %d", s.Number)
}

// instructions say by which method the exercises are to be worked, and how finely.
func (b *Bundle) instructions() string {
	l := b.language()
	earth := b.Solver.Earth().Title()
	if b.Solver.Earth().Flattening() == 0 {
		earth = l.Say("the sphere")
	}
	var text string
	switch b.Solver.Method() {
	case loxodrome.Table:
		text = l.Say("Use Mercator sailing, with the meridional parts for %s below.", earth)
	case loxodrome.Exact:
		text = l.Say("Work the exact loxodrome, with the meridional parts and meridian arcs for %s below.", earth)
	case loxodrome.MidLatitude:
		text = l.Say("Use mid-latitude sailing.")
	}
	onSheet := b.Problems[:min(len(b.Problems), b.Count)]
	if slices.Contains(onSheet, loxodrome.GivenDLonDistance.Number()) {
		text += " " + l.Say("Narrow any trials to 10′.")
	}
	return text + " " + l.Say("Give courses to 0.1°, distances to 0.1 %s and positions to 0.1′.", b.Tradition.Names().Mile)
}

// command returns the command that prints a sheet again.
func (b *Bundle) command(s Sheet) string {
	command := fmt.Sprintf("kurs exercise new %s --only %d", b.Flags(), s.Number)
	if b.Tradition != working.Book {
		command += " --notation " + b.Tradition.String()
	}
	return command
}

// lookup is a table that a sheet carries: a row for each degree, and a column for each ten minutes.
type lookup struct {
	Title string
	Head  []string
	Rows  [][]string
}

// degreesRead returns the whole degrees whose rows a sheet needs. Round each
// latitude that is still to be found lies a band of rows, in which its place varies.
func degreesRead(s Sheet) []int {
	var rows []int
	for _, e := range s.Exercises {
		for _, leg := range e.Solutions {
			start, end := int(math.Abs(float64(leg.From.Lat))), int(math.Abs(float64(leg.To.Lat)))
			rows = append(rows, start, end)
			if q := e.Questions(); q[0] == exercise.AskLat || q[1] == exercise.AskLat {
				first := end - int(math.Abs(float64(leg.From.Lon))*600+0.5)%5
				for row := max(first, 0); row < first+5 && row < 89; row++ {
					rows = append(rows, row)
				}
			}
		}
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

// lookups returns the tables that a sheet's method reads.
func (b *Bundle) lookups(s Sheet) (tables []lookup) {
	add := func(title string, at func(loxodrome.Degrees) float64) {
		t := lookup{Title: title, Head: []string{"", "0′", "10′", "20′", "30′", "40′", "50′", "60′"}}
		for _, whole := range degreesRead(s) {
			row := []string{strconv.Itoa(whole) + "°"}
			for tens := range 7 {
				row = append(row, b.Tradition.Figures(notation.Fixed(at(loxodrome.Degrees(6*whole+tens)/6), 2)))
			}
			t.Rows = append(t.Rows, row)
		}
		tables = append(tables, t)
	}
	if b.Solver.Method() != loxodrome.MidLatitude {
		add(b.language().Say("Meridional parts; interpolate between the columns"),
			func(lat loxodrome.Degrees) float64 { return working.Parts(b.Solver, lat) })
	}
	if b.Solver.Method() == loxodrome.Exact {
		add(b.language().Say("Meridian arcs from the equator, in miles"), func(lat loxodrome.Degrees) float64 {
			leg, _ := b.Solver.DLatDLon(loxodrome.Position{}, lat, 0) // the rows end short of the pole
			return float64(leg.Distance)
		})
	}
	return tables
}

// AnswerColumns are the columns of an answer sheet.
var AnswerColumns = []string{
	"id", "student", "earth", "method", "lat1", "lon1", "lat2", "lon2", "dlat", "dlon", "course", "dist", "choose",
	"answer_course", "answer_dist", "answer_lat2", "answer_lon2",
}

// AnswerRows returns the blank answer sheet, with the givens as the sheets print them.
func (b *Bundle) AnswerRows() (rows [][]record.Value) {
	for _, s := range b.Sheets {
		for i, e := range s.Exercises {
			p := e.Problem
			row := make([]record.Value, len(AnswerColumns))
			copy(row, []record.Value{
				record.Text(fmt.Sprintf("S%d-%d", s.Number, i+1)), record.Text(cmp.Or(s.Student, b.language().Say("Sheet %d", s.Number))),
				record.Text(b.Solver.Earth().String()), record.Text(b.Solver.Method().String()),
				record.Text(typable(notation.FormatLat(p.From.Lat))), record.Text(typable(notation.FormatLon(p.From.Lon))),
			})
			if row[12] = record.Optional(e.Choose); p.Given == loxodrome.GivenArrival {
				row[6], row[7] = record.Text(typable(notation.FormatLat(p.To.Lat))), record.Text(typable(notation.FormatLon(p.To.Lon)))
			} else {
				for _, given := range notation.ElementsOf(p.Given) {
					row[8+given] = [...]record.Value{
						record.Text(typable(notation.FormatDLat(p.DLat))), record.Text(typable(notation.FormatDLon(p.DLon))),
						record.Number(p.Course), record.Number(p.Distance),
					}[given]
				}
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// typable writes an angle as a student would type it, and as any code page keeps it: 38 41.5N.
var typable = strings.NewReplacer("°", " ", "′", "").Replace
