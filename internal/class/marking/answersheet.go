package marking

import (
	"slices"
	"strings"
	"unicode"

	"github.com/kurs-nav/kurs/internal/class/roster"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/input"
	"github.com/kurs-nav/kurs/internal/file/load"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// rowsAtOnce is how many rows are held in memory and marked together.
const rowsAtOnce = 4096

// AddFile marks every row of an answer sheet, and reports all that is wrong with it.
// Rows that name no student are put down to the one above, or else to the name of the file.
func (c *Class) AddFile(path string, o load.Options, report func(finding.Finding)) {
	err := load.Table(path, Shape(), o, func(source *input.Source, table *tablein.Reader) error {
		name := source.Name
		err := newSheet(everyTopic(), table, o.Route.Places).read(input.Stem(name), func(rows []Row) {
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

// sheet is an answer sheet as it is being read.
type sheet struct {
	*form
	table  *tablein.Reader
	places tablein.Places

	givens, answers []*tablein.Field // those that the table has
	used            []*tablein.Field // those that the row in hand has had a use for
	withColumn      parts            // those of the six problems that the table has
}

func newSheet(f *form, table *tablein.Reader, places tablein.Places) *sheet {
	present := func(fields []*tablein.Field) []*tablein.Field {
		return slices.DeleteFunc(slices.Clone(fields), func(f *tablein.Field) bool { return !table.Has(f) })
	}
	s := &sheet{form: f, table: table, places: places, givens: present(f.givens), answers: present(f.answers)}
	for p := range partCount {
		if s.hasColumnFor(partKeys[p]) {
			s.withColumn |= setOf(p)
		}
	}
	return s
}

// hasColumnFor reports whether the table has a place for the answer with a key.
func (s *sheet) hasColumnFor(key string) bool {
	column := AnswerPrefix + key
	if other, isOfPlace := synonyms[column]; isOfPlace && (s.table.Has(s.byKey[other]) || s.table.Has(answerPlace.Both)) {
		return true
	}
	return s.table.Has(s.byKey[column])
}

func (s *sheet) use(fields ...*tablein.Field) { s.used = append(s.used, fields...) }

// read passes on the rows in batches, as far as they can be read.
func (s *sheet) read(student string, use func([]Row)) error {
	table := s.table
	if len(s.answers) == 0 {
		return s.shape.Lacking
	}
	var batch []Row
	isNamed := false
	seen := firstLines{}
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
		row := s.readRow(cells, student)
		if isNamed { // without names, the rows of one id may be those of several students
			row.repeatsLine = seen.enter(&row)
		}
		batch = append(batch, row)
	}
	if batch == nil {
		return tablein.ErrNoRows
	}
	use(batch)
	return nil
}

func (s *sheet) readRow(cells *tablein.Row, student string) Row {
	row := Row{
		Line:    cells.Line,
		ID:      cells.Text(columns.ID),
		Student: student,
		RowErr:  cells.Err,
	}
	if row.RowErr != nil {
		return row
	}
	row.Model = columns.Model(cells)
	row.Topic = topic.Rhumb
	if cells.Has(topicField) {
		row.Topic, row.ProblemErr = topic.Parse(cells.Text(topicField))
	}
	s.used = s.used[:0]
	row.Choice = s.readChoice(cells)
	switch row.Topic {
	case nil:
	case topic.Rhumb:
		s.readProblem(cells, &row)
	default:
		row.Givens, row.ProblemErr = s.readGivens(cells, row.Topic)
		if row.Choice == nil {
			row.Answerable = s.answerable(row.Topic)
			row.Entries = s.readEntries(cells, row.Topic)
		}
	}
	if row.ProblemErr == nil && (s.table.Has(topicField) || s.table.Has(optionFields[0])) {
		s.reportUnused(cells, row.Topic)
	}
	return row
}

// reportUnused warns of the cells of a row that belong to other topics.
func (s *sheet) reportUnused(cells *tablein.Row, t *topic.Topic) {
	report := func(fields []*tablein.Field, format string) {
		for _, f := range fields {
			if cells.Has(f) && !slices.Contains(s.used, f) {
				// The key is part of the format, so that each column has its own warning.
				cells.Doubt(finding.Unread, strings.Replace(format, "%s", f.Key, 1), usertext.Quote(cells.Text(f)))
			}
		}
	}
	report(s.givens, "%s %s is not used: the topic "+t.Key+" has no such given")
	report(s.answers, notAsked)
}
