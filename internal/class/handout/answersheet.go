package handout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// problemColumns are the columns that every answer sheet has.
var problemColumns = []string{
	"id", "student", "earth", "method", "lat1", "lon1", "lat2", "lon2", "dlat", "dlon", "course", "dist", "choose",
	"answer_course", "answer_dist", "answer_lat2", "answer_lon2",
}

// AnswerColumns returns the columns of the answer sheet: the givens, and then the answers. With options it has one answer, the letter.
func (b *Bundle) AnswerColumns() []string {
	var givens, answers []string
	for _, column := range b.figureColumns() {
		if strings.HasPrefix(column, marking.AnswerPrefix) {
			answers = append(answers, column)
		} else {
			givens = append(givens, column)
		}
	}
	if b.HasOptions {
		return slices.Concat(givens, marking.OptionColumns[:], []string{marking.LetterColumn})
	}
	return append(givens, answers...)
}

// figureColumns returns the columns of the six problems, and then the givens
// and the answers of other topics, as far as an exercise has them.
func (b *Bundle) figureColumns() []string {
	columns := slices.Clone(problemColumns)
	if b.Topics == nil {
		return columns
	}
	isUsed := map[string]bool{}
	for _, s := range b.Sheets {
		for _, e := range s.Exercises {
			setGivens(func(column string, _ record.Value) { isUsed[column] = true }, &e)
			for _, key := range e.AnswerKeys() {
				isUsed[marking.AnswerPrefix+key] = true
			}
		}
	}
	add := func(column string) {
		if isUsed[column] && !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	columns = append(columns, "topic")
	for _, t := range b.Topics {
		for _, column := range t.Columns {
			if column != topic.AskColumn { // it stands next to the answers
				add(column)
			}
		}
	}
	isUsed[topic.AskColumn] = isUsed[topic.AskColumn] || !b.HasOptions
	add(topic.AskColumn)
	for _, t := range b.Topics {
		for _, a := range t.Answers {
			add(marking.AnswerPrefix + a.Key)
		}
	}
	return columns
}

// AnswerRows returns the blank answer sheet, with the givens as the sheets print them.
func (b *Bundle) AnswerRows() (rows [][]record.Value) {
	columns := b.AnswerColumns()
	for _, s := range b.Sheets {
		student := cmp.Or(s.Student, b.language().Say("Sheet %d", s.Number))
		for i, e := range s.Exercises {
			row := make([]record.Value, len(columns))
			set := func(column string, value record.Value) { row[slices.Index(columns, column)] = value }
			set("id", record.Text(fmt.Sprintf("S%d-%d", s.Number, i+1)))
			set("student", record.Text(student))
			if b.Topics != nil {
				set("topic", record.Text(e.Topic().Key))
			}
			if b.Topics != nil && !b.HasOptions {
				set(topic.AskColumn, record.Text(strings.Join(e.AnswerKeys(), " ")))
			}
			for n, option := range e.Options {
				set(marking.OptionColumns[n], record.Text(marking.StoredOption(&e, option)))
			}
			setGivens(set, &e)
			rows = append(rows, row)
		}
	}
	return rows
}

func setGivens(set func(column string, value record.Value), e *exercise.Exercise) {
	set("earth", record.Text(e.Solver.Earth().String()))
	set("method", record.Text(e.Solver.Method().String()))
	if e.Task != nil {
		for _, given := range e.Task.Givens {
			set(given.Column, record.Optional(given.Text))
		}
		return
	}
	p := e.Problem
	set("lat1", typable(notation.FormatLat(p.From.Lat)))
	set("lon1", typable(notation.FormatLon(p.From.Lon)))
	set("choose", record.Optional(e.Choose))
	if p.Given == loxodrome.GivenArrival {
		set("lat2", typable(notation.FormatLat(p.To.Lat)))
		set("lon2", typable(notation.FormatLon(p.To.Lon)))
		return
	}
	for _, given := range notation.ElementsOf(p.Given) {
		switch given {
		case notation.DLat:
			set("dlat", typable(notation.FormatDLat(p.DLat)))
		case notation.DLon:
			set("dlon", typable(notation.FormatDLon(p.DLon)))
		case notation.Course:
			set("course", record.Number(p.Course))
		case notation.Dist:
			set("dist", record.Number(p.Distance))
		}
	}
}

func typable(angle string) record.Value { return record.Text(marking.Typable(angle)) }
