package marking

import (
	"cmp"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/working"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file reads a row on the six problems.

func (s *sheet) readProblem(cells *tablein.Row, row *Row) {
	s.use(columns.Problems.Fields...)
	if row.Problem, row.ProblemErr = columns.Problem(cells, s.places); row.ProblemErr != nil {
		return
	}
	for _, f := range columns.Overruling(cells, row.Problem) {
		cells.Doubt(f.Kind, "%s", f.Words)
	}
	row.Choose = cells.Text(columns.Choose)
	asked, err := askedParts(cells.Text(askField), row.Problem.Given)
	switch {
	case err != nil:
		row.ProblemErr = err
	case row.Choice != nil:
		row.Choice.asked = asked
	default:
		s.readAnswer(cells, row, asked)
	}
}

// readAnswer reads the parts that count as the row's answer, and sets the others aside.
func (s *sheet) readAnswer(cells *tablein.Row, row *Row, asked parts) {
	texts, parse := s.readTexts(cells)
	standsIn := func(p part) bool { return asked.has(twins[p]) && texts[twins[p]] == "" }
	var written parts
	for p := range partCount {
		switch {
		case texts[p] == "":
		case asked == 0 || asked.has(p) || standsIn(p):
			written |= setOf(p)
		default:
			var alone [partCount]string
			alone[p], texts[p] = texts[p], ""
			answer, err := parseAnswer(alone, parse)
			row.asides = append(row.asides, aside{p, alone[p], answer, err})
		}
	}
	row.Written = line(texts)
	row.Answer, row.AnswerErr = parseAnswer(texts, parse)
	if row.Answer.noSolution { // it may stand in any column
		written = 0
	}
	row.Answer.counted = cmp.Or(asked, countedParts(row.Problem, s.withColumn, written))
}

// readTexts returns what a row has for each part, and how to read it.
func (s *sheet) readTexts(cells *tablein.Row) (texts [partCount]string, _ parser) {
	fields := answerFields
	for _, p := range [...]part{partLat, partLon} {
		fields[p] = s.answerIn(cells, fields[p].Key)
	}
	s.use(fields[:]...)
	for p, field := range fields {
		texts[p] = cells.Text(field)
	}
	inColumn := func(p part, text string) (float64, error) {
		if p == partDist {
			text = topic.InMiles(text)
		}
		return cells.NumberIn(fields[p], text)
	}
	var errPlace error
	switch {
	case texts[partLon] != "":
		return texts, inColumn
	case texts[partLat] == "" && cells.Has(answerPlace.Both):
		s.use(answerPlace.Both)
		var at position
		at, _, errPlace = cells.Place(answerPlace, notation.ParsePosition)
		texts[partLat], texts[partLon] = notation.FormatPlain(at.Lat), notation.FormatPlain(at.Lon)
		if errPlace != nil {
			texts[partLat], texts[partLon] = cells.Text(answerPlace.Both), ""
		}
	default:
		lat, lon, isWhole := splitPosition(texts[partLat])
		if !isWhole {
			return texts, inColumn
		}
		texts[partLat], texts[partLon] = lat, lon
	}
	return texts, func(p part, text string) (float64, error) {
		switch {
		case p != partLat && p != partLon:
			return inColumn(p, text)
		case errPlace != nil:
			return 0, errPlace
		}
		return p.parse(text, 0)
	}
}

var wholePosition = lazy.Regexp(`(?i)^(?:(\d[^a-z]*[NS])[\s,;/]*(\d[^a-z]*[EWO])|([NS] ?\d[^a-z]*?)[\s,;/]*([EWO] ?\d[^a-z]*))$`)

// splitPosition finds a whole position, with its letters, in a cell that is meant for its latitude.
func splitPosition(text string) (lat, lon string, isWhole bool) {
	if text == "" {
		return "", "", false
	}
	m := wholePosition().FindStringSubmatch(text)
	if m == nil {
		return "", "", false
	}
	return m[1] + m[3], m[2] + m[4], true
}

// aside is a part of an answer that is written, but does not count.
type aside struct {
	part   part
	text   string
	answer Answer
	err    error
}

// remarksOn warns of the asides that are wrong.
func remarksOn(asides []aside, e *exercise.Exercise, t Tolerance) (warnings finding.List) {
	for _, a := range asides {
		a.answer.counted = setOf(a.part)
		if slip := Judge(e, a.answer.asMeant(e, t), t); a.err != nil || slip != topic.NoSlip && slip != topic.MissingSolution {
			warnings = append(warnings, remark(partKeys[a.part], a.text, a.answer.counted.rightAnswer(e, working.Book)))
		}
	}
	return warnings
}
