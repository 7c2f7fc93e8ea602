package tui

import (
	"errors"
	"slices"
	"unicode"

	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/nav/helm"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/print/chart"
	"github.com/kurs-nav/kurs/internal/print/reckoning"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// The heights of the Steer screen's panels, with their frames.
const (
	leastAnswer        = 4
	leastWorking       = 5
	workingWithFigures = 20
)

// view sets the working below the chain where there is room, and the answer too where there is more.
func (s *steerScreen) view(width, height int) []string {
	side := sideWidth(width)
	rest := width - side
	chain := s.chainLines(side-4, height-2)
	chainPanel := panel{title: "Compass to ground", aside: "● given", focused: true}
	spare := height - len(chain) - 2
	main := s.triangleBox
	if s.wholeWorking {
		main = s.workingBox
	}

	left := s.box(chainPanel, chain, side, len(chain)+2)
	switch {
	case spare >= leastAnswer+workingWithFigures:
		left = append(left, s.answerBox(side, spare-leastWorking)...)
		return beside(append(left, s.workingBox(side, height-len(left))...), main(rest, height))
	case spare >= leastWorking:
		left = append(left, s.workingBox(side, spare)...)
	default:
		left = s.box(chainPanel, chain, side, height)
	}
	answer := s.answerBox(rest, height*2/3)
	return beside(left, append(main(rest, height-len(answer)), answer...))
}

func (s *steerScreen) answerBox(width, maxHeight int) []string {
	lines := s.answerLines(width - 4)
	return s.box(panel{title: "Answer"}, lines, width, min(max(leastAnswer, len(lines)+2), maxHeight))
}

// chainLines has a line for each row, and rules between the groups if they fit.
func (s *steerScreen) chainLines(width, height int) (lines []string) {
	const rules = 3
	s.rowAtLine = nil
	for i, row := range steerRows {
		if row.ruled && height >= len(steerRows)+rules {
			lines, s.rowAtLine = append(lines, s.rule(width)), append(s.rowAtLine, -1)
		}
		lines, s.rowAtLine = append(lines, s.rowLine(row, i == s.row, width)), append(s.rowAtLine, i)
	}
	return lines
}

func (s *steerScreen) rowLine(row steerRow, focused bool, width int) string {
	const nameWidth, valueWidth = 12, 9
	q := row.quantity
	name, mark, value := s.plain, "  ", s.found
	if unicode.IsLower(rune(row.label[0])) { // it goes on from the row above
		name = s.muted
	}
	switch {
	case s.isGiven(q):
		mark, value = s.given.text("● "), s.given
	case s.unread:
		value = s.stale
	case q != placeRow && s.answer().Values[q].Source == helm.Assumed:
		value = s.muted
	}
	if focused {
		name = s.focus
	}
	lead := s.muted.text(row.sign) + " " + name.text(layout.Left(row.label, nameWidth)) + mark
	room := width - layout.Width(lead)
	switch {
	case q == placeRow:
		place := s.field
		if !focused {
			place = newField("", s.typed[q])
		}
		return lead + place.ifEmpty("for the variation").view(s.theme, value, focused, room)
	case focused:
		s.field.ifEmpty(s.valueText(q))
		return lead + s.field.view(s.theme, value, true, room)
	case s.unread && s.isUnreadable(q):
		return lead + s.warning.text(layout.Cut(s.typed[q], room))
	}
	return lead + value.text(layout.Left(s.valueText(q), valueWidth)) + s.muted.text(" "+s.remark(q))
}

// valueText is a quantity's value, or "" while it is open.
func (s *steerScreen) valueText(q helm.Quantity) string {
	switch a := s.answer(); {
	case a.Has(q):
		return q.Format(a.Values[q].X)
	case s.problem.Has(q): // a leeway whose side is open
		return notation.Fixed(s.problem.Values[q].X, 1) + "°"
	}
	return ""
}

// remark says where a value comes from, if neither from the user nor from the chain.
func (s *steerScreen) remark(q helm.Quantity) string {
	switch s.answer().Values[q].Source {
	case helm.FromCard:
		return "by card"
	case helm.FromModel:
		return magnetic.Model
	case helm.Assumed:
		return "assumed"
	default:
		return ""
	}
}

// answerLines has the names on offer, or what is wrong, or else the answer in words with its warnings.
func (s *steerScreen) answerLines(width int) []string {
	const offers = 4
	if s.field.offers != nil {
		return s.field.offerLines(s.theme, offers, width)
	}
	a := s.answer()
	lines := s.findingLines(slices.Concat(s.doubts, a.Findings), width)
	switch {
	case s.unread, errors.As(s.fault, new(helm.TooLittle)):
		return s.hint.lines(layout.Wrap(sentence(s.fault), width))
	case s.fault != nil:
		return append(s.warning.lines(layout.Wrap(sentence(s.fault), width)), lines...)
	case len(s.answers) > 1:
		lines = append(lines, s.hint.lines(layout.Wrap(reckoning.TwoAnswers(*a).Error(), width))...)
	}
	if a.Values[helm.Variation].Source == helm.FromModel {
		lines = append(lines, s.muted.lines(layout.Wrap(sentence(a.VariationSource()), width))...)
	}
	return append(s.title.lines(layout.Wrap(reckoning.SteeringSummary(*a), width)), lines...)
}

// workingBox has the steps, with as many of their figures as fit.
func (s *steerScreen) workingBox(width, height int) []string {
	var lines []string
	if s.fault == nil {
		lines = working.OfSteering(*s.answer(), working.Book).Within(width-4, height-2)
	}
	return s.box(panel{title: "Working", aside: ifKnown(len(lines) > height-2 && !s.wholeWorking, "ctrl+w: all of it")}, lines, width, height)
}

func (s *steerScreen) triangleBox(width, height int) []string {
	p := panel{title: "Current triangle", aside: "one hour"}
	var plot chart.CurrentPlot
	a := s.answer()
	switch {
	case s.unread:
		p.aside = "stale"
	case len(s.answers) > 1:
		p.aside = notation.FormatCount(s.chosen+1) + " of " + notation.FormatCount(len(s.answers))
	}
	switch {
	case !s.solved:
	case a.Form != helm.NoTriangle, a.Has(helm.Track, helm.Speed):
		plot.Triangle, plot.Heading = a.Triangle(), notation.Degrees(a.Values[helm.Heading].X)
		plot.CurrentFirst = a.Form == helm.ToSteer || a.Form == helm.ToKeep
	default:
		p.footer = s.muted.text("Give a speed to see it.")
	}
	return s.framed(p, plot.Cells(chart.Size{Cols: width - 2, Rows: height - 2}, s.look), width)
}
