package marking

import (
	"slices"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

const answerTags = "answer antwort"

var (
	answerPlace  = tablein.Place{Lat: answerTo(columns.End.Lat), Lon: answerTo(columns.End.Lon), Both: answerTo(columns.End.Both)}
	answerFields = [partCount]*tablein.Field{
		partCourse: answerTo(columns.Course), partDist: answerTo(columns.Dist), partLat: answerPlace.Lat, partLon: answerPlace.Lon,
		partDLat: answerTo(columns.DLat), partDLon: answerTo(columns.DLon),
	}
)

func answerTo(f *tablein.Field) *tablein.Field {
	return &tablein.Field{Key: "answer_" + f.Key, Type: f.Type, Names: f.Names, Tags: answerTags, Noise: "2"}
}

// Shape is the shape of an answer sheet.
var Shape = func() *tablein.Shape {
	shape := columns.ProblemShape("an answer sheet", slices.Concat(answerFields[:], roster.Fields, []*tablein.Field{answerPlace.Both, columns.ID, columns.Choose})...)
	shape.Carries = false
	shape.Lacking = phrase.New("this is no answer sheet: it needs the columns of a table of problems, and %s or %s",
		"answer_course, answer_dist, answer_lat2, answer_lon2, answer_dlat", "answer_dlon")
	return shape
}()

// rowsAtOnce is how many rows are held in memory and marked together.
const rowsAtOnce = 4096

// AddFile marks every row of an answer sheet, and reports all that is wrong with it.
// Rows that name no student are put down to the one above, or else to the name of the file.
func (c *Class) AddFile(path string, o load.Options, report func(finding.Finding)) {
	err := load.Table(path, Shape, o, func(source *input.Source, table *tablein.Reader) error {
		name := source.Name
		err := readSheet(table, o.Route.Places, input.Stem(name), func(rows []Row) {
			for _, fault := range c.Add(rows) {
				report(fault.In(name))
			}
		})
		for _, f := range table.Findings() {
			report(f.In(name))
		}
		return err
	})
	if err != nil {
		report(finding.Of(err))
	}
}

// readSheet passes on a table's rows in batches, as far as it can be read.
func readSheet(table *tablein.Reader, places tablein.Places, student string, use func([]Row)) error {
	if !table.HasPlace(answerPlace) && !slices.ContainsFunc(answerFields[:], table.Has) {
		return Shape.Lacking
	}
	var batch []Row
	isNamed := false
	for cells, err := range table.All() {
		if err != nil {
			use(batch)
			return err
		}
		if len(batch) == rowsAtOnce {
			use(batch)
			batch = batch[:0]
		}
		switch named := roster.StudentIn(cells); {
		case strings.ContainsFunc(named, func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) }):
			student, isNamed = named, true
		case isNamed && cells.Err == nil:
			table.Doubt(cells.Line, finding.Guess, "the row names no student, so it is put down to the one above, %s", usertext.Quote(student))
		}
		batch = append(batch, readRow(cells, places, student))
	}
	if batch == nil {
		return tablein.ErrNoRows
	}
	use(batch)
	return nil
}

func readRow(cells *tablein.Row, places tablein.Places, student string) Row {
	row := Row{
		Line:    cells.Line,
		ID:      cells.Text(columns.ID),
		Student: student,
		RowErr:  cells.Err,
	}
	if row.RowErr != nil {
		return row
	}
	row.Problem, row.ProblemErr = columns.Problem(cells, places)
	if row.ProblemErr == nil {
		for _, f := range columns.Overruling(cells, row.Problem) {
			cells.Doubt(f.Kind, "%s", f.Words)
		}
	}
	row.Model = columns.Model(cells)
	row.Choose = cells.Text(columns.Choose)
	row.Written, row.Answer, row.AnswerErr = readAnswer(cells)
	return row
}

func readAnswer(cells *tablein.Row) (written string, _ Answer, _ error) {
	var texts [partCount]string
	for p, field := range answerFields {
		texts[p] = cells.Text(field)
	}
	parse := func(p part, text string) (float64, error) { return cells.NumberIn(answerFields[p], text) }
	if texts[partLat] == "" && texts[partLon] == "" && cells.Has(answerPlace.Both) {
		at, _, err := cells.Place(answerPlace, notation.ParsePosition)
		if err != nil {
			return cells.Text(answerPlace.Both), Answer{}, err
		}
		texts[partLat], texts[partLon] = notation.FormatPlain(at.Lat), notation.FormatPlain(at.Lon)
		parse = func(p part, text string) (float64, error) {
			if p == partLat || p == partLon {
				return p.parse(text, 0)
			}
			return cells.NumberIn(answerFields[p], text)
		}
	}
	answer, err := parseAnswer(texts, parse)
	return line(texts), answer, err
}
