package plan

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/traverse"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
)

// Traverse lays a plan out as a traverse table, with the plan's own arrival below it.
func Traverse(p *voyage.Plan, t working.Tradition) ([]string, error) {
	problem, err := p.Traverse()
	if err != nil {
		return nil, err
	}
	table, err := traverse.Solve(problem)
	if err != nil {
		return nil, err
	}
	lang := t.Language()
	end := phrase.Figures(notation.FormatPosition(p.Waypoints[len(p.Legs)].Position))
	w := working.OfTraverse(table, t)
	w.Notes = append(w.Notes, lang.Say("Leg by leg and unrounded (%s), the voyage ends at %s.", t.Model(p.Solver), end))
	title := layout.Wrap(lang.Say("Traverse: %s", usertext.Clean(p.Title())), layout.Page)
	return slices.Concat(title, []string{""}, w.Lines(layout.Page)), nil
}
