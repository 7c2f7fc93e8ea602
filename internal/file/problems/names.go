package problems

import (
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file reads the ends of a row with their names and countries, and says what is in doubt about those.

// end is the start or the arrival of a table's rows.
type end struct {
	columns.Beside
	places tablein.Places
	known  map[string][]ports.Place // the meanings of recent names

	// These are of the row at hand.
	lookedUp bool
	bareName string // if it was looked up without a country
}

func newEnds(table *tablein.Reading, places tablein.Places) (from, to end) {
	from = end{places: places, known: map[string][]ports.Place{}}
	to = from
	from.Beside, to.Beside = columns.BesideEnds(table)
	return from, to
}

func (e *end) find(row *tablein.Row, text string) (notation.Position, error) {
	country := columns.CountryIn(row, e.Country, text)
	e.lookedUp = true
	if country == "" {
		e.bareName = text
	}
	return columns.Find(e.places, text, country)
}

// meanings is [ports.Meanings], but quick for names that come again and for numbered labels.
func (e *end) meanings(name string) []ports.Place {
	const maxKnown = 2000
	if name == "" || strings.ContainsAny(name, "0123456789") {
		return nil
	}
	places, isKnown := e.known[name]
	if !isKnown {
		if len(e.known) == maxKnown {
			clear(e.known)
		}
		places = ports.Meanings(name)
		e.known[strings.Clone(name)] = places
	}
	return places
}

// misnamed warns if the name beside a position is that of a listed place far from it.
func (e *end) misnamed(row *tablein.Row, at loxodrome.Position) finding.List {
	if e.Name < 0 {
		return nil
	}
	name := row.Cell(e.Name)
	places := e.meanings(name)
	if e.Country >= 0 && len(places) > 1 {
		if within := ports.Within(row.Cell(e.Country), places); len(within) > 0 {
			places = within
		}
	}
	return ports.Misnamed(name, places, at, e.places)
}

// unrounded returns the place that is named beside a position, if the position is only that place after --digits.
func (e *end) unrounded(row *tablein.Row, at loxodrome.Position) loxodrome.Position {
	if e.Name < 0 {
		return at
	}
	country := ""
	if e.Country >= 0 && ports.IsCountry(row.Cell(e.Country)) {
		country = row.Cell(e.Country)
	}
	named, err := columns.Find(e.places, row.Cell(e.Name), country)
	if err == nil && isWrittenAs(named, at) {
		return named
	}
	return at
}

// isWrittenAs reports whether a position is another, in full or after --digits.
func isWrittenAs(exact, written loxodrome.Position) bool {
	if exact == written {
		return true
	}
	for decimals := range 6 {
		roundsTo := func(exact, written loxodrome.Degrees) bool {
			return string(notation.AppendRounded(nil, float64(exact), decimals)) == notation.FormatPlain(written)
		}
		if roundsTo(exact.Lat, written.Lat) && roundsTo(exact.Lon, written.Lon) {
			return true
		}
	}
	return false
}

// renamed warns if the position in a row that kurs wrote is that of one listed place, and its name is that of another.
func (e *end) renamed(row *tablein.Row, at loxodrome.Position) finding.List {
	const farthestRounding = 45 // miles
	if e.Name < 0 {
		return nil
	}
	name := row.Cell(e.Name)
	meant := e.meanings(name)
	if meant == nil || slices.ContainsFunc(meant, func(p ports.Place) bool { return isWrittenAs(p.Position, at) }) {
		return nil
	}
	other, isNear := ports.Nearest(at, farthestRounding)
	if !isNear || !isWrittenAs(other.Position, at) {
		return nil
	}
	return finding.List{finding.Warnf(finding.Name, "%s is not read: the row's position is that of %s, and is used; empty the latitude and longitude to use the name",
		usertext.Quote(name), other.Name)}
}

// readProblem reads a row's problem, and keeps the doubts about its names for its solutions.
func (j *job) readProblem(row *tablein.Row) (loxodrome.Problem, error) {
	j.from.lookedUp, j.from.bareName, j.to.lookedUp, j.to.bareName = false, "", false, ""
	j.rowNames = j.rowNames[:0]
	p, err := columns.ProblemBetween(row,
		func(text string) (notation.Position, error) { return j.from.find(row, text) },
		func(text string) (notation.Position, error) { return j.to.find(row, text) })
	if err == nil && j.isOutput && p.Given == loxodrome.GivenArrival {
		p.From, p.To = j.from.unrounded(row, p.From), j.to.unrounded(row, p.To)
	}
	switch {
	case err != nil:
	case p.Given == loxodrome.GivenArrival:
		j.doubtEnd(row, &j.from, p.From, p.To)
		j.doubtEnd(row, &j.to, p.To, p.From)
	default:
		j.doubtEnd(row, &j.from, p.From)
	}
	return p, err
}

func (j *job) doubtEnd(row *tablein.Row, e *end, at loxodrome.Position, otherEnd ...loxodrome.Position) {
	var doubts finding.List
	switch {
	case !e.lookedUp:
		if doubts = e.misnamed(row, at); doubts == nil && j.isOutput {
			doubts = e.renamed(row, at)
		}
		j.count(row, doubts)
	case len(e.meanings(e.bareName)) > 1:
		doubts = ports.Namesake(e.bareName, at, otherEnd...)
		for _, f := range doubts {
			j.namesakes = append(j.namesakes, f.At(row.Line).In(j.file))
		}
	}
	j.rowNames = append(j.rowNames, doubts...)
}

// isMisnamed reports whether a plain row needs the general path for a warning on its names.
func (p *plainRows) isMisnamed() bool {
	leg := &p.solution.Leg
	return p.from.misnamed(&p.row, leg.From) != nil ||
		p.solution.Problem.Given == loxodrome.GivenArrival && p.to.misnamed(&p.row, leg.To) != nil
}

// reportNamesakes reports what the run has not yet said.
func (r *Run) reportNamesakes(namesakes finding.List) {
	for _, f := range namesakes {
		if words := usertext.Fold(f.Words.Error()); !r.said[words] {
			r.said[words] = true
			r.Report(f)
		}
	}
}
