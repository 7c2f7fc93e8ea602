package handout

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// AnswerColumns are the columns of an answer sheet.
var AnswerColumns = []string{
	"id", "student", "earth", "method", "lat1", "lon1", "lat2", "lon2", "dlat", "dlon", "course", "dist", "choose",
	"answer_course", "answer_dist", "answer_lat2", "answer_lon2",
}

// AnswerRows returns the blank answer sheet, with the givens as the sheets print them.
func (b *Bundle) AnswerRows() (rows [][]record.Value) {
	for _, s := range b.Sheets {
		student := cmp.Or(s.Student, b.language().Say("Sheet %d", s.Number))
		for i, e := range s.Exercises {
			rows = append(rows, answerRow(fmt.Sprintf("S%d-%d", s.Number, i+1), student, &e))
		}
	}
	return rows
}

func answerRow(id, student string, e *exercise.Exercise) []record.Value {
	row := make([]record.Value, len(AnswerColumns))
	set := func(column string, value record.Value) { row[slices.Index(AnswerColumns, column)] = value }
	p := e.Problem
	set("id", record.Text(id))
	set("student", record.Text(student))
	set("earth", record.Text(e.Solver.Earth().String()))
	set("method", record.Text(e.Solver.Method().String()))
	set("lat1", typable(notation.FormatLat(p.From.Lat)))
	set("lon1", typable(notation.FormatLon(p.From.Lon)))
	set("choose", record.Optional(e.Choose))
	if p.Given == loxodrome.GivenArrival {
		set("lat2", typable(notation.FormatLat(p.To.Lat)))
		set("lon2", typable(notation.FormatLon(p.To.Lon)))
		return row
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
	return row
}

var withoutSigns = strings.NewReplacer("°", " ", "′", "")

// typable returns an angle as a student would type it, and as any code page keeps it: 38 41.5N.
func typable(angle string) record.Value { return record.Text(withoutSigns.Replace(angle)) }
