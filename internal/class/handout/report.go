package handout

import (
	"cmp"
	"fmt"
	"slices"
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

// fraction writes 3/4, or a dash where nothing was to be had.
func fraction(part, whole int) string {
	if whole == 0 {
		return "–"
	}
	return strconv.Itoa(part) + "/" + strconv.Itoa(whole)
}

func (r Report) points(points, of int) string {
	if of == 1 {
		return r.language().Say("%d of 1 point", points)
	}
	return r.language().Say("%d of %d points", points, of)
}

func (r Report) nameOf(s *marking.Student) string {
	return cmp.Or(s.Name, r.language().Say("Without a name"))
}

// Text returns the report as text.
func (r Report) Text() string {
	lines := heading(r.language().Say("Marks"), r.summary())
	for _, s := range r.Students {
		score := fmt.Sprintf("%d/%d", s.Right, s.OutOf)
		lines = append(lines, layout.Hang(layout.Right(score, 7)+"  ", r.nameOf(s)+" · "+r.points(s.Points, s.PointsOf), layout.Page)...)
		for _, index := range s.Missed {
			lines = append(lines, r.markLines(&r.Marks[index])...)
		}
	}
	return layout.Join(slices.Concat(lines, r.topicLines(), r.slipLines()))
}

// markLines names the slip, and sets the wrong answer above the right one.
func (r Report) markLines(m *marking.Mark) []string {
	const idWidth = 8
	l := r.language()
	verdict := m.Slip.NameWith(m.SecondSlip, r.Tradition)
	if m.PointsOf > 0 {
		verdict += " · " + r.points(m.Points, m.PointsOf)
	}
	lead := "         " + layout.Left(cmp.Or(m.ID, "-"), idWidth) + " "
	lines := layout.Hang(lead, verdict, layout.Page)
	indent := strings.Repeat(" ", layout.Width(lead))
	or := l.Say("or")
	solutionPerLine := strings.Replace(m.Expected, "  "+or+"  ", " "+or+"\n", maxSolutionLines-1)
	for _, row := range []struct{ label, text string }{
		{l.Say("wrote"), m.Written},
		{l.Say("right"), solutionPerLine},
		{l.Say("check"), strings.Join(m.Wrong, ", ")},
	} {
		if row.text != "" {
			lines = append(lines, layout.Hang(indent+layout.Left(row.label, 8), row.text, layout.Page)...)
		}
	}
	return lines
}

// topicLines has the class by topic, if there is more than one.
func (r Report) topicLines() []string {
	standings := r.Standings()
	if len(standings) < 2 {
		return nil
	}
	lines := append([]string{""}, heading(r.language().Say("The class by topic"), "")...)
	for _, s := range standings {
		lines = append(lines, layout.Hang(fmt.Sprintf("%6d%%  ", s.Percent()), r.titleOf(s)+" · "+r.points(s.Points, s.PointsOf), layout.Page)...)
	}
	return lines
}

func (r Report) slipLines() []string {
	tallies := r.Tallies()
	if tallies == nil {
		return nil
	}
	lines := append([]string{""}, heading(r.language().Say("Commonest slips"), "")...)
	for _, t := range tallies {
		words := t.Slip.Name(r.Tradition) + "\n" + t.Slip.Advice(r.Tradition)
		lines = append(lines, layout.Hang(fmt.Sprintf("%6d×  ", t.Count), words, layout.Page)...)
	}
	return lines
}
