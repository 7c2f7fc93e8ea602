// Package reckoning sets out times of arrival, fixes and meetings, as text and as records.
package reckoning

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// below returns a working as a paragraph below its answer.
func below(w working.Working) []string {
	lines := w.Lines(layout.Page)
	if len(w.Columns) == 0 {
		return lines // it begins with the empty line
	}
	return slices.Concat([]string{""}, lines)
}

func knots(speed notation.Knots, t working.Tradition) string {
	return t.Figures(notation.Fixed(speed, 2)) + " kn"
}

func position(at loxodrome.Position, t working.Tradition) string {
	return t.Figures(notation.FormatPosition(at))
}

func course(direction loxodrome.Degrees, t working.Tradition) string {
	return t.Figures(notation.FormatCourse(direction))
}

func miles(distance loxodrome.Miles, t working.Tradition) string {
	return t.Figures(t.Distance(distance))
}

// basis returns the cells of the earth and the method.
func basis(s *loxodrome.Solver) []record.Value {
	names := model.Of(s)
	return []record.Value{record.Text(names.Earth), record.Text(names.Method)}
}
