// Package working lays a solution out as a textbook does. The working is data, so
// that the command line, the screens and the worksheets show the same one.
package working

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/layout"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Working is one worked solution.
type Working struct {
	Tables  []Table   // they come first
	Columns [][]Entry // latitude, parts and longitude: start, arrival, difference
	Steps   []Step
	Notes   []string

	numbered bool
}

// Entry is a line of a column.
type Entry struct{ Name, Value string }

// Step is a formula, the same with its figures, and what comes out. Only the
// formula is always there.
type Step struct{ Formula, Figures, Result string }

// IsFormula reports whether the step multiplies or divides.
func (s Step) IsFormula() bool { return strings.ContainsAny(s.Formula, "·/") }

// String joins the step with equals signs.
func (s Step) String() string {
	text := s.Formula
	for _, more := range [...]string{s.Figures, s.Result} {
		if more != "" {
			text += " = " + more
		}
	}
	return text
}

// Of works a leg that the solver found for a problem.
func Of(s *loxodrome.Solver, given loxodrome.Given, leg loxodrome.Leg, t Tradition) Working {
	return newWorker(s, given.Number(), leg, t, false).working(given)
}

// TableDecimals are the decimals of the parts in the table that a class is given.
const TableDecimals = 2

// ForClass is [Of] for a student with a table at hand: the parts have the table's
// decimals, and one trial of problem 6 is worked in full.
func ForClass(s *loxodrome.Solver, given loxodrome.Given, leg loxodrome.Leg, t Tradition) Working {
	return newWorker(s, given.Number(), leg, t, true).working(given)
}

func (w *worker) working(given loxodrome.Given) Working {
	leg, t := w.leg, w.tradition
	w.work(given.Number())
	if t == UK && leg.HasCourse() {
		w.note(phrase.New("Answer: course %s (T), distance %s, arriving at %s.",
			notation.FormatCourse(leg.Course), t.Distance(leg.Distance), notation.FormatPosition(leg.To)))
	}
	if t == DE && (leg.DLat < 0 || leg.DLon < 0) {
		w.note(phrase.New("The formulas take magnitudes; the signs give the quadrant."))
	}
	w.Columns = w.columns()
	w.numbered = t == DE
	return w.Working
}

// columnLines sets the columns side by side, as far as they fit the width.
func (w Working) columnLines(width int) []string {
	blocks := make([][]string, len(w.Columns))
	for i, column := range w.Columns {
		rows := make([][]string, len(column))
		for j, e := range column {
			rows[j] = []string{e.Name, e.Value}
		}
		blocks[i] = layout.Grid("lr", rows)
	}
	return layout.Beside(blocks, min(5, max(2, width/16)), width)
}

// StepTexts returns each step as one text, numbered where the tradition does that.
func (w Working) StepTexts() []string { return w.StepLines(math.MaxInt32) }

// StepLines sets the steps, breaking a long one before its figures.
func (w Working) StepLines(width int) []string {
	var lines []string
	for i, step := range w.Steps {
		text := step.String()
		lead := ""
		if w.numbered {
			lead = fmt.Sprintf("%d. ", i+1)
		}
		rest, hasFigures := strings.CutPrefix(text, step.Formula+" ")
		if !hasFigures || layout.Width(lead+text) <= width {
			lines = append(lines, layout.Hang(lead, text, width)...)
			continue
		}
		lines = append(lines, layout.Hang(lead, step.Formula, width)...)
		indent := strings.Repeat(" ", len(lead)+2)
		if layout.Width(indent+rest) > width {
			rest = strings.ReplaceAll(rest, " = ", "\n= ")
		}
		lines = append(lines, hangFigures(indent, rest, width)...)
	}
	return lines
}

// hangFigures wraps figures, and never parts a function from its angle.
func hangFigures(indent, figures string, width int) []string {
	const tie = "\u00a0"
	for _, function := range [...]string{"sin", "cos", "tan", "cot", "sec"} {
		figures = strings.ReplaceAll(figures, function+" ", function+tie)
	}
	lines := layout.Hang(indent, figures, width)
	for i, line := range lines {
		lines[i] = strings.ReplaceAll(line, tie, " ")
	}
	return lines
}

// Brief sets only the steps that have a trigonometric formula, or else the last, with
// their figures if those fit the line.
func (w Working) Brief(width int) []string {
	last := slices.Clone(w.Steps[len(w.Steps)-1:])
	w.Steps = slices.DeleteFunc(slices.Clone(w.Steps), func(s Step) bool { return !s.IsFormula() || s.Figures == "" })
	if len(w.Steps) == 0 {
		w.Steps = last
	}
	for i, step := range w.Steps {
		if layout.Width(step.String()) > width {
			w.Steps[i].Figures = ""
		}
	}
	return w.StepLines(width)
}

// Within sets all steps, and leaves out the figures of the longest until they fit a height.
func (w Working) Within(width, height int) []string {
	w.Steps = slices.Clone(w.Steps)
	for range w.Steps {
		if len(w.StepLines(width)) <= height {
			break
		}
		longest := slices.MaxFunc(w.Steps, func(a, b Step) int { return layout.Width(a.Figures) - layout.Width(b.Figures) })
		w.Steps[slices.Index(w.Steps, longest)].Figures = ""
	}
	return w.StepLines(width)
}

// Lines sets the whole working.
func (w Working) Lines(width int) []string {
	lines := slices.Concat(w.tableLines(), w.columnLines(width), []string{""}, w.StepLines(width))
	for _, note := range w.Notes {
		lines = append(lines, layout.Wrap(note, width)...)
	}
	return lines
}

// LinesOfStep returns where a step begins and ends in [Working.Lines].
func (w Working) LinesOfStep(step, width int) (start, end int) {
	steps := w.Steps
	w.Notes = nil
	w.Steps = steps[:min(step, len(steps))]
	start = len(w.Lines(width))
	w.Steps = steps[:min(step+1, len(steps))]
	return start, len(w.Lines(width))
}

// Parts returns the meridional parts of a latitude as the solver's method finds
// them, in minutes. They are infinite at a pole.
func Parts(s *loxodrome.Solver, lat loxodrome.Degrees) float64 {
	read := s.Earth().Parts
	if s.Method() == loxodrome.Table {
		read = s.Earth().Table().Parts
	}
	parts, err := read(lat)
	if err != nil {
		return math.Copysign(math.Inf(1), float64(lat))
	}
	return float64(parts)
}

func (w *worker) columns() [][]Entry {
	leg, t := w.leg, w.tradition
	minutes := func(x loxodrome.Degrees, letters string) string {
		if t == DE {
			return notation.Fixed(60*x, 1) + "′"
		}
		return notation.FormatMinutes(x, letters)
	}
	columns := [][]Entry{{
		{w.Lat1, notation.FormatLat(leg.From.Lat)}, {w.Lat2, notation.FormatLat(leg.To.Lat)},
		{w.DLat, notation.FormatDLat(leg.DLat)}, {"", minutes(leg.DLat, "NS")},
	}}
	if !w.plane {
		difference := w.parts
		if t == UK || t == DE {
			difference = math.Copysign(difference, float64(leg.DLat))
		}
		columns = append(columns, []Entry{
			{w.Parts1, t.parts(w.parts1, w.decimals)}, {w.Parts2, t.parts(w.parts2, w.decimals)}, {w.DParts, t.parts(difference, w.decimals)},
		})
	}
	columns = append(columns, []Entry{
		{w.Lon1, notation.FormatLon(leg.From.Lon)}, {w.Lon2, notation.FormatLon(leg.To.Lon)},
		{w.DLon, notation.FormatDLon(leg.DLon)}, {"", minutes(leg.DLon, "EW")},
	})
	for _, column := range columns {
		for i := range column {
			column[i].Value = t.Figures(column[i].Value)
		}
	}
	return columns
}
