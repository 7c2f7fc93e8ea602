package handout

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Report is the marks of a class, to be written.
type Report struct{ *exercise.Class }

// Tables are the tables of records that a report has.
var Tables = []string{"marks", "students", "slips"}

// Records returns one of the [Tables]. A mark also carries its student's score and
// how often the class made its slip, so that one table has the whole report.
func (r Report) Records(table string) (columns []string, rows [][]record.Value, _ error) {
	tallies := r.Tallies()
	switch table {
	case "marks":
		counts := map[exercise.Slip]int{}
		for _, t := range tallies {
			counts[t.Slip] = t.Count
		}
		for _, m := range r.Marks {
			rows = append(rows, []record.Value{
				record.Text(m.ID), record.Text(m.Student.Name), record.Bool(m.Slip == ""), record.Text(string(m.Slip)),
				record.Optional(m.Slip.Advice(r.language())), record.Optional(m.Written), record.Optional(m.Expected),
				record.Number(m.Student.Right), record.Number(m.Student.OutOf), record.NumberIf(m.Slip != "", counts[m.Slip]),
			})
		}
		return []string{"id", "student", "correct", "mistake", "advice", "answer", "expected", "score", "out_of", "mistake_count"}, rows, nil
	case "students":
		for _, s := range r.Students {
			rows = append(rows, []record.Value{record.Text(s.Name), record.Number(s.Right), record.Number(s.OutOf)})
		}
		return []string{"student", "score", "out_of"}, rows, nil
	case "slips":
		for _, t := range tallies {
			rows = append(rows, []record.Value{
				record.Text(string(t.Slip)), record.Number(t.Count), record.Number(t.Students), record.Text(t.Slip.Advice(r.language())),
			})
		}
		return []string{"mistake", "mistake_count", "students", "advice"}, rows, nil
	}
	return nil, nil, fmt.Errorf("unknown report %s: use marks, students or slips", usertext.Quote(table))
}

func (r Report) summary() string {
	right, outOf := 0, 0
	for _, s := range r.Students {
		right, outOf = right+s.Right, outOf+s.OutOf
	}
	l := r.language()
	students := l.Say("%s students", r.Tradition.Figures(notation.FormatCount(len(r.Students))))
	if len(r.Students) == 1 {
		students = l.Say("1 student")
	}
	return l.Say("%s, %d of %d right", students, right, outOf)
}

func (r Report) language() phrase.Language { return r.Tradition.Language() }

func score(s *exercise.Student) string { return fmt.Sprintf("%d/%d", s.Right, s.OutOf) }

// Text returns the report as text.
func (r Report) Text() string {
	l := r.language()
	lines := heading(l.Say("Marks"), r.summary())
	for _, s := range r.Students {
		lines = append(lines, layout.Hang(layout.Right(score(s), 7)+"  ", s.Name, layout.Page)...)
		for _, index := range s.Missed {
			lines = append(lines, r.markLines(r.Marks[index])...)
		}
	}
	if tallies := r.Tallies(); tallies != nil {
		lines = append(append(lines, ""), heading(l.Say("Commonest slips"), "")...)
		for _, t := range tallies {
			lines = append(lines, layout.Hang(fmt.Sprintf("%6d×  %-20s", t.Count, t.Slip.Name(r.language())), t.Slip.Advice(r.language()), layout.Page)...)
		}
	}
	return layout.Join(lines)
}

// markLines sets a wrong answer above the right one.
func (r Report) markLines(m exercise.Mark) (lines []string) {
	l := r.language()
	lead := "         " + layout.Left(cmp.Or(m.ID, "-"), 8) + " " + layout.Left(m.Slip.Name(r.language()), 20)
	for _, row := range [...][2]string{
		{l.Say("wrote"), m.Written},
		{l.Say("right"), strings.Replace(m.Expected, "  "+l.Say("or")+"  ", " "+l.Say("or")+"\n", 3)},
		{l.Say("check"), r.wrongParts(m)},
	} {
		if row[1] != "" {
			lines = append(lines, layout.Hang(lead+layout.Left(row[0], 8), row[1], layout.Page)...)
			lead = strings.Repeat(" ", layout.Width(lead))
		}
	}
	if lines == nil {
		return []string{strings.TrimRight(lead, " ")}
	}
	return lines
}

func (r Report) wrongParts(m exercise.Mark) string {
	labels := make([]string, len(m.Wrong))
	for i, q := range m.Wrong {
		labels[i] = q.Label(r.language())
	}
	return strings.Join(labels, ", ")
}

// WriteHTML writes the report as a page that needs nothing else.
func (r Report) WriteHTML(w io.Writer) error {
	l := r.language()
	scores := lookup{Title: l.Say("Scores"), Head: []string{"Name", l.Say("Score")}}
	slips := lookup{Title: l.Say("Commonest slips"), Head: []string{l.Say("Slip"), l.Say("Times"), l.Say("How to mend it")}}
	missed := lookup{
		Title: l.Say("Answers that are not right"),
		Head:  []string{"Name", l.Say("Exercise"), l.Say("Slip"), l.Say("Written"), l.Say("Right answer")},
	}
	for _, s := range r.Students {
		scores.Rows = append(scores.Rows, []string{s.Name, score(s)})
		for _, index := range s.Missed {
			m := r.Marks[index]
			missed.Rows = append(missed.Rows, []string{s.Name, m.ID, strings.TrimSuffix(m.Slip.Name(r.language())+": "+r.wrongParts(m), ": "), m.Written, m.Expected})
		}
	}
	for _, t := range r.Tallies() {
		slips.Rows = append(slips.Rows, []string{t.Slip.Name(r.language()), strconv.Itoa(t.Count), t.Slip.Advice(r.language())})
	}
	parts := []lookup{scores, slips, missed}
	if missed.Rows == nil {
		parts = parts[:1]
	}
	return templates().ExecuteTemplate(w, "report", struct {
		Language, Title, Summary string
		Parts                    []lookup
	}{languageTags[r.language()], l.Say("Marks"), r.summary(), parts})
}
