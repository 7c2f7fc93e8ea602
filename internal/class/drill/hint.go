package drill

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/working"
)

// A hint is a piece of the working: a table as far as it is filled in, a step, or the columns.

// Hint uncovers one more piece of the working, if there is one, and returns the last that is uncovered.
func (d *Drill) Hint(t working.Tradition) working.Working {
	hints := d.allHints(t)
	d.hints = min(d.hints+1, len(hints))
	return hints[d.hints-1]
}

// Uncovered returns the hints given so far, without those that a fuller one has followed.
func (d *Drill) Uncovered(t working.Tradition) (hints []working.Working) {
	given := d.allHints(t)[:d.hints]
	for i, hint := range given {
		if i == len(given)-1 || !isBeginning(hint, given[i+1]) {
			hints = append(hints, hint)
		}
	}
	return hints
}

// isBeginning reports whether the next hint has all that a hint has.
func isBeginning(hint, next working.Working) bool {
	switch {
	case hint.Tables != nil && next.Tables != nil:
		return slices.Equal(hint.Tables[0][0], next.Tables[0][0])
	case hint.Steps != nil && next.Steps != nil:
		return hint.Steps[0] == working.Step{Formula: next.Steps[0].Formula}
	}
	return false
}

// allHints has each table first as its titles and then row by row, and each step first as its
// bare formula and then with its figures.
func (d *Drill) allHints(t working.Tradition) (hints []working.Working) {
	whole := d.Exercise.Workings(t)[0]
	for _, table := range whole.Tables {
		for rows := range table {
			hints = append(hints, working.Working{Tables: []working.Table{table[:rows+1]}})
		}
	}
	for _, step := range whole.Steps {
		if step.Figures != "" && (step.IsFormula() || d.Exercise.Task != nil) {
			hints = append(hints, working.Working{Steps: []working.Step{{Formula: step.Formula}}})
		}
		hints = append(hints, working.Working{Steps: []working.Step{step}})
	}
	if d.Exercise.Task != nil && whole.Columns != nil { // they may hold an answer that no step gives
		hints = append(hints, working.Working{Columns: whole.Columns})
	}
	return hints
}

// HintLines sets hints, one under the other.
func HintLines(width int, hints ...working.Working) (lines []string) {
	for _, hint := range hints {
		lines = append(lines, slices.DeleteFunc(hint.Lines(width), func(line string) bool { return line == "" })...)
	}
	return lines
}
