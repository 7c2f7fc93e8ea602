package handout

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// RecordSet names one of the tables of records that a report has.
type RecordSet string

// The tables of records.
const (
	MarkRecords    RecordSet = "marks"
	StudentRecords RecordSet = "students"
	SlipRecords    RecordSet = "slips"
)

// RecordSetNames are the names that [ParseRecordSet] takes.
var RecordSetNames = []string{string(MarkRecords), string(StudentRecords), string(SlipRecords)}

// ParseRecordSet reads marks, students or slips.
func ParseRecordSet(name string) (RecordSet, error) {
	if !slices.Contains(RecordSetNames, name) {
		return "", fmt.Errorf("unknown report %s: use marks, students or slips", usertext.Quote(name))
	}
	return RecordSet(name), nil
}

// Records returns one of the report's tables.
func (r Report) Records(set RecordSet) (columns []string, rows [][]record.Value) {
	switch set {
	case StudentRecords:
		return r.studentRecords()
	case SlipRecords:
		return r.slipRecords()
	default:
		return r.markRecords()
	}
}

// markRecords gives each mark its student's score too, and how often the class made its
// slip, so that this one table has the whole report.
func (r Report) markRecords() (columns []string, rows [][]record.Value) {
	counts := map[topic.Slip]int{}
	for _, t := range r.Tallies() {
		counts[t.Slip] = t.Count
	}
	for _, m := range r.Marks {
		right := m.Slip == topic.NoSlip
		rows = append(rows, []record.Value{
			record.Text(m.ID), record.Text(m.Student.Name), record.Bool(right), record.Text(string(m.Slip)),
			record.Optional(m.Slip.AdviceWith(m.SecondSlip, r.Tradition)), record.Optional(m.Written), record.Optional(m.Expected),
			record.Number(m.Student.Right), record.Number(m.Student.OutOf), record.NumberIf(!right, counts[m.Slip]),
			record.Number(m.Points), record.Number(m.PointsOf), topicKey(m.Topic),
		})
	}
	return []string{"id", "student", "correct", "mistake", "advice", "answer", "expected", "score", "out_of", "mistake_count", "points", "points_of", "topic"}, rows
}

func topicKey(t *topic.Topic) record.Value {
	if t == nil {
		return record.Value{}
	}
	return record.Text(t.Key)
}

func (r Report) studentRecords() (columns []string, rows [][]record.Value) {
	for _, s := range r.Students {
		rows = append(rows, []record.Value{record.Text(s.Name), record.Number(s.Right), record.Number(s.OutOf), record.Number(s.Points), record.Number(s.PointsOf)})
	}
	return []string{"student", "score", "out_of", "points", "points_of"}, rows
}

func (r Report) slipRecords() (columns []string, rows [][]record.Value) {
	for _, t := range r.Tallies() {
		rows = append(rows, []record.Value{
			record.Text(string(t.Slip)), record.Number(t.Count), record.Number(t.Students), record.Text(t.Slip.Advice(r.Tradition)),
		})
	}
	return []string{"mistake", "mistake_count", "students", "advice"}, rows
}
