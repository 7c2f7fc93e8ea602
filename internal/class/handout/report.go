package handout

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/kurs-nav/kurs/internal/class/marking"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
)

// maxSolutionLines is how many solutions of a right answer begin a line of their own.
const maxSolutionLines = 4

// Report is the marks of a class, to be written.
type Report struct{ *marking.Class }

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

func score(s *marking.Student) string { return fmt.Sprintf("%d/%d", s.Right, s.OutOf) }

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
		lines = append(lines, "")
		lines = append(lines, heading(l.Say("Commonest slips"), "")...)
		for _, t := range tallies {
			lead := fmt.Sprintf("%6d×  %-22s", t.Count, t.Slip.Name(r.Tradition))
			lines = append(lines, layout.Hang(lead, t.Slip.Advice(r.Tradition), layout.Page)...)
		}
	}
	return layout.Join(lines)
}

// markLines sets a wrong answer above the right one.
func (r Report) markLines(m marking.Mark) (lines []string) {
	l := r.language()
	lead := "         " + layout.Left(cmp.Or(m.ID, "-"), 8) + " " + layout.Left(m.Slip.Name(r.Tradition), 22)
	or := l.Say("or")
	solutionPerLine := strings.Replace(m.Expected, "  "+or+"  ", " "+or+"\n", maxSolutionLines-1)
	for _, row := range []struct{ label, text string }{
		{l.Say("wrote"), m.Written},
		{l.Say("right"), solutionPerLine},
		{l.Say("check"), r.wrongParts(m)},
	} {
		if row.text != "" {
			lines = append(lines, layout.Hang(lead+layout.Left(row.label, 8), row.text, layout.Page)...)
			lead = strings.Repeat(" ", layout.Width(lead))
		}
	}
	if lines == nil {
		return []string{strings.TrimRight(lead, " ")}
	}
	return lines
}

func (r Report) wrongParts(m marking.Mark) string { return strings.Join(m.Wrong, ", ") }

// WriteHTML writes the report as a page that needs nothing else.
func (r Report) WriteHTML(w io.Writer) error {
	l := r.language()
	scores := Table{Title: l.Say("Scores"), Head: []string{"Name", l.Say("Score")}}
	slips := Table{Title: l.Say("Commonest slips"), Head: []string{l.Say("Slip"), l.Say("Times"), l.Say("How to mend it")}}
	missed := Table{
		Title: l.Say("Answers that are not right"),
		Head:  []string{"Name", l.Say("Exercise"), l.Say("Slip"), l.Say("Written"), l.Say("Right answer")},
	}
	for _, s := range r.Students {
		scores.Rows = append(scores.Rows, []string{s.Name, score(s)})
		for _, index := range s.Missed {
			m := r.Marks[index]
			slip := m.Slip.Name(r.Tradition)
			if m.Wrong != nil {
				slip += ": " + r.wrongParts(m)
			}
			missed.Rows = append(missed.Rows, []string{s.Name, m.ID, slip, m.Written, m.Expected})
		}
	}
	for _, t := range r.Tallies() {
		slips.Rows = append(slips.Rows, []string{t.Slip.Name(r.Tradition), strconv.Itoa(t.Count), t.Slip.Advice(r.Tradition)})
	}
	parts := []Table{scores}
	if missed.Rows != nil {
		parts = append(parts, slips, missed)
	}
	return templates().ExecuteTemplate(w, "report", struct {
		Language, Title, Summary string
		Parts                    []Table
	}{languageTags[r.language()], l.Say("Marks"), r.summary(), parts})
}
