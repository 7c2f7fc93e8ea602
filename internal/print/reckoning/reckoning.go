// Package reckoning sets out times of arrival, fixes and meetings, as text and as records.
package reckoning

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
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
