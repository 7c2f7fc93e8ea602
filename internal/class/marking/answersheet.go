package marking

import (
	"cmp"
	"slices"

	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// rowsAtOnce is how many rows are held in memory and marked together.
const rowsAtOnce = 4096

// AddFile marks every row of an answer sheet, and reports all that is wrong with it.
// Rows that name no student are put down to the name of the file.
func (c *Class) AddFile(path string, o load.Options, report func(finding.Finding)) {
	o.Table.Names = true // a table of any shape, so that the error can say what an answer sheet needs
	err := load.Table(path, o, func(name string, table *tablein.Reader) error {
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
	if !isAnswerSheet(table) {
		return phrase.New("this is no answer sheet: it needs the columns of a table of problems, and %s or %s",
			"answer_course, answer_dist, answer_lat2, answer_lon2, answer_dlat", "answer_dlon")
	}
	var batch []Row
	for cells, err := range table.All() {
		if err != nil {
			use(batch)
			return err
		}
		if len(batch) == rowsAtOnce {
			use(batch)
			batch = batch[:0]
		}
		batch = append(batch, readRow(cells, places, student))
	}
	if batch == nil {
		return tablein.ErrNoRows
	}
	use(batch)
	return nil
}

func isAnswerSheet(table *tablein.Reader) bool {
	answerFields := []tablein.Field{
		tablein.AnswerCourse, tablein.AnswerDist, tablein.AnswerLat, tablein.AnswerLon, tablein.AnswerDLat, tablein.AnswerDLon,
	}
	hasAnswers := table.HasPlace(tablein.AnswerLat) || slices.ContainsFunc(answerFields, table.Has)
	return table.Shape() == tablein.Problems && hasAnswers
}

func readRow(cells *tablein.Row, places tablein.Places, student string) Row {
	row := Row{
		Line:    cells.Line,
		ID:      cells.Text(tablein.ID),
		Student: cmp.Or(cells.Text(tablein.Student), cells.Text(tablein.Name), student),
		RowErr:  cells.Err,
	}
	if row.RowErr != nil {
		return row
	}
	row.Problem, row.ProblemErr = cells.Problem(places)
	row.Model = model.Model{Earth: cells.Text(tablein.Earth), Method: cells.Text(tablein.Method)}
	row.Choose = cells.Text(tablein.Choose)
	row.Answer, row.AnswerErr = readAnswer(cells)
	row.Decimal = cells.Decimal()
	return row
}

func readAnswer(cells *tablein.Row) (Texts, error) {
	texts := Texts{
		Course: cells.Text(tablein.AnswerCourse), Dist: cells.Text(tablein.AnswerDist),
		Lat: cells.Text(tablein.AnswerLat), Lon: cells.Text(tablein.AnswerLon),
		DLat: cells.Text(tablein.AnswerDLat), DLon: cells.Text(tablein.AnswerDLon),
	}
	if texts.Lat != "" || texts.Lon != "" {
		return texts, nil
	}
	at, given, err := cells.Place(tablein.AnswerLat, notation.ParsePosition) // both may stand in one column
	if given && err == nil {
		texts.Lat, texts.Lon = notation.FormatPlain(at.Lat), notation.FormatPlain(at.Lon)
	}
	return texts, err
}
