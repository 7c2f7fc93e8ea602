package exercise

import (
	"cmp"
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Mark is the verdict on one row of an answer sheet.
type Mark struct {
	ID      string
	Student *Student
	Slip    Slip
	// Unless the answer is right: what the student wrote, and the right answer.
	Written, Expected string
	// Wrong has the parts that are wrong, if no slip is known and the other parts are right.
	Wrong []Question
}

// Student is one student's score.
type Student struct {
	Name         string
	Right, OutOf int
	Missed       []int // indices of the class's marks
}

// Tally says how often a slip was made.
type Tally struct {
	Slip            Slip
	Count, Students int
}

// Class gathers the marks of answer sheets.
type Class struct {
	Models    *model.Choice
	Places    tablein.Places
	Tolerance Tolerance
	Tradition working.Tradition

	Marks    []Mark
	Students []*Student // in the order of their first rows
	byName   map[string]*Student
}

// ErrNoAnswers is the error for a table that is no answer sheet.
var ErrNoAnswers = errors.New("this is no answer sheet: it needs the columns of a table of problems, " +
	"and answer_course, answer_dist, answer_lat2, answer_lon2, answer_dlat or answer_dlon")

// Read marks every row of an answer sheet. Rows that name no student are the given
// one's. A faulty row is marked as such and passed to fault; the others go on.
func (c *Class) Read(table *tablein.Reader, student string, fault func(line int, err error)) error {
	answered := table.HasPlace(tablein.AnswerLat) || table.Has(tablein.AnswerLat) || table.Has(tablein.AnswerLon)
	for f := tablein.AnswerDLat; f <= tablein.AnswerDist; f++ {
		answered = answered || table.Has(f)
	}
	if table.Shape() != tablein.Problems || !answered {
		return ErrNoAnswers
	}
	const atOnce = 4096
	before, rows := len(c.Marks), []tablein.Row(nil)
	for row, err := range table.All() {
		if err != nil {
			c.mark(rows, student, fault)
			return err
		}
		rows = append(rows, *row)
		if rows[len(rows)-1].Cells = slices.Clone(row.Cells); len(rows) == atOnce {
			c.mark(rows, student, fault)
			rows = rows[:0]
		}
	}
	if c.mark(rows, student, fault); len(c.Marks) == before {
		return tablein.ErrNoRows
	}
	return nil
}

// mark judges rows on all cores, and enters their marks in order.
func (c *Class) mark(rows []tablein.Row, student string, fault func(line int, err error)) {
	marks, faults, cores := make([]Mark, len(rows)), make([]error, len(rows)), runtime.GOMAXPROCS(0)
	var judging sync.WaitGroup
	for core := range cores {
		judging.Go(func() {
			for i := core * len(rows) / cores; i < (core+1)*len(rows)/cores; i++ {
				faults[i] = c.judge(&rows[i], &marks[i])
			}
		})
	}
	judging.Wait()
	for i, m := range marks {
		row := &rows[i]
		m.ID, m.Student = row.Text(tablein.ID), c.student(cmp.Or(row.Text(tablein.Student), row.Text(tablein.Name), student))
		if faults[i] != nil {
			fault(row.Line, faults[i])
		}
		if m.Slip != FaultyProblem {
			m.Student.OutOf++
		}
		if m.Slip == "" {
			m.Student.Right++
		} else {
			m.Student.Missed = append(m.Student.Missed, len(c.Marks))
		}
		c.Marks = append(c.Marks, m)
	}
}

func (c *Class) student(name string) *Student {
	if name = strings.ReplaceAll(name, "\u00a0", " "); c.byName[name] == nil {
		if c.byName == nil {
			c.byName = map[string]*Student{}
		}
		c.byName[name] = &Student{Name: name}
		c.Students = append(c.Students, c.byName[name])
	}
	return c.byName[name]
}

func (c *Class) judge(row *tablein.Row, m *Mark) (err error) {
	if m.Slip = Unreadable; row.Err != nil {
		return row.Err
	}
	e := Exercise{Choose: row.Text(tablein.Choose)}
	if e.Problem, err = row.Problem(c.Places); err == nil {
		e.Solver, err = c.Models.Solver(model.Model{Earth: row.Text(tablein.Earth), Method: row.Text(tablein.Method)})
	}
	if err == nil {
		err = e.solve()
	}
	if err != nil && !errors.Is(err, loxodrome.ErrNoSolution) {
		m.Slip = FaultyProblem
		return err
	}
	texts, err := answerIn(row)
	var answer Answer
	if err == nil {
		answer, err = ParseAnswer(texts, row.Decimal())
	}
	if err == nil {
		m.Slip = e.Judge(answer, c.Tolerance)
	}
	if m.Slip != "" {
		m.Expected = e.Answer(c.Tradition)
		m.Written = usertext.Clean(strings.Join(slices.DeleteFunc(texts[:], func(text string) bool { return text == "" }), "  "))
	}
	if m.Slip == Unknown {
		m.Wrong = e.wrongParts(answer, c.Tolerance)
	}
	return err
}

func answerIn(row *tablein.Row) (Texts, error) {
	texts := Texts{
		row.Text(tablein.AnswerCourse), row.Text(tablein.AnswerDist), row.Text(tablein.AnswerLat), row.Text(tablein.AnswerLon),
		row.Text(tablein.AnswerDLat), row.Text(tablein.AnswerDLon),
	}
	if texts[AskLat]+texts[AskLon] == "" { // both may stand in one column
		if at, given, err := row.Place(tablein.AnswerLat, notation.ParsePosition); err != nil {
			return texts, err
		} else if given {
			texts[AskLat], texts[AskLon] = notation.FormatPlain(at.Lat), notation.FormatPlain(at.Lon)
		}
	}
	return texts, nil
}

// Tallies returns the class's slips, the commonest first.
func (c *Class) Tallies() (tallies []Tally) {
	for _, s := range c.Students {
		var made []Slip
		for _, index := range s.Missed {
			slip := c.Marks[index].Slip
			i := slices.IndexFunc(tallies, func(t Tally) bool { return t.Slip == slip })
			if i < 0 {
				i, tallies = len(tallies), append(tallies, Tally{Slip: slip})
			}
			if tallies[i].Count++; !slices.Contains(made, slip) {
				tallies[i].Students, made = tallies[i].Students+1, append(made, slip)
			}
		}
	}
	slices.SortStableFunc(tallies, func(a, b Tally) int { return b.Count - a.Count })
	return tallies
}
