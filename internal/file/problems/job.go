package problems

import (
	"fmt"
	"sync"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/fileformat"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/file/tableout"
	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// source is where a column of the output comes from: a column of the table, or
// else a key of the solution. Either is -1 if it is not that.
type source struct {
	column int
	key    key
}

// job solves one block of rows.
type job struct {
	options   *Options
	file      string
	table     *tablein.Reading
	sources   []source
	isOutput  bool // the table is one that kurs has written
	sailing   int  // the column of the sailings, or -1
	departure int  // the column of the departures, or -1
	limit     int  // the column of the limiting latitudes, or -1
	encoder   *tableout.Encoder
	plain     *plainRows // nil if the table's rows cannot take the fast path
	done      sync.WaitGroup

	model  model.Model // of the last row
	solver *loxodrome.Solver
	earth  *mercator.Earth // of the last line of text
	values []record.Value

	text     []byte
	records  []record.Value // in place of the text, for a workbook
	faults   finding.List
	warnings tally
	solved   int

	from, to  end
	rowNames  finding.List // the doubts about the names of the row at hand
	namesakes finding.List
}

func newJob(r *Run, file string, table *tablein.Reading, sources []source) *job {
	j := &job{options: &r.Options, file: file, table: table, sources: sources, isOutput: isOutput(table), values: make([]record.Value, len(sources))}
	j.encoder = tableout.NewEncoder(r.Format, r.columns, r.Digits)
	j.sailing = carriedColumn(table, voyage.SailingNames)
	j.departure = carriedColumn(table, departureNames)
	j.limit = carriedColumn(table, limitNames)
	j.from, j.to = newEnds(table, r.Places)
	j.plain = newPlainRows(j)
	return j
}

func (j *job) reset() {
	j.text = j.text[:0]
	j.records = j.records[:0]
	j.faults = j.faults[:0]
	j.warnings = nil
	j.namesakes = j.namesakes[:0]
	j.solved = 0
	j.earth = nil
}

func (j *job) solve(block tablein.Block) {
	j.reset()
	if j.plain == nil {
		j.solveRows(block)
		return
	}
	for block.Text() != "" {
		// The fast path is tried again after a few rows, so that one odd row costs little.
		var odd tablein.Block
		odd, block = j.table.Cut(j.plain.solve(block))
		j.solveRows(odd)
	}
}

func (j *job) solveRows(block tablein.Block) {
	for row := range j.table.Rows(block) {
		j.solveRow(row)
	}
}

func (j *job) solveRow(row *tablein.Row) {
	var s solution
	s.Err = j.pose(row, &s)
	var legs []loxodrome.Leg
	var err error
	if s.Solver, err = j.solverFor(columns.Model(row)); s.Err == nil {
		s.Err = err
	}
	if s.Err == nil {
		legs, s.Err = j.legs(row, &s)
	}
	if s.Err != nil {
		j.faults = append(j.faults, finding.FaultAt(row.Line, s.Err).In(j.file))
		j.emit(row, &s)
		return
	}
	if j.options.BySea != nil {
		j.solveBySea(row, &s, legs)
		return
	}
	j.solved++
	for i := range legs {
		s.Leg, s.Number = legs[i], i+1
		if s.track == nil {
			s.Findings = problem.Cautions(s.Solver, s.Problem, s.Leg)
		}
		s.Findings = append(s.Findings, s.overruling(row)...)
		s.Findings = append(s.Findings, j.unheeded(row, &s)...)
		j.count(row, s.Findings)
		s.Findings = append(s.Findings, j.rowNames...)
		j.emit(row, &s)
	}
}

func (j *job) count(row *tablein.Row, warnings finding.List) {
	for _, f := range warnings {
		j.warnings.add(counted{f.At(row.Line).In(j.file), 1})
	}
}

func (j *job) solverFor(model model.Model) (_ *loxodrome.Solver, err error) {
	if j.solver == nil || model != j.model {
		j.model = model
		j.solver, err = j.options.Models.Solver(model)
	}
	return j.solver, err
}

func (j *job) emit(row *tablein.Row, s *solution) {
	if j.options.Format == fileformat.Text {
		j.appendText(row.Line, s)
		return
	}
	for i, from := range j.sources {
		switch {
		case from.column >= 0 && !j.answersDeparture(from, row, s):
			j.values[i] = record.Text(row.Cell(from.column))
		case from.key == keyFile:
			j.values[i] = record.Text(j.file)
		case from.key == keyLine:
			j.values[i] = record.Number(row.Line)
		case from.key >= 0 && j.options.BySea != nil:
			j.values[i] = s.valueBySea(from.key)
		case from.key >= 0:
			j.values[i] = s.value(from.key)
		}
	}
	if j.options.Format == fileformat.XLSX {
		j.records = append(j.records, j.values...)
	} else {
		j.text = j.encoder.Append(j.text, j.values)
	}
}

const textHeader = " Line  From                  To                    Course     Distance  Method\n"

// appendText appends a solution's line, and above it the earth if that is not the last line's.
func (j *job) appendText(line int, s *solution) {
	if s.Err != nil {
		j.text = fmt.Appendf(j.text, "%5d  no answer\n", line)
		return
	}
	if earth := s.Solver.Earth(); earth != j.earth {
		j.text, j.earth = fmt.Appendf(j.text, "       Earth: %s\n", earth.Title()), earth
	}
	if j.options.BySea != nil {
		j.appendWay(line, s)
		return
	}
	method := s.Solver.Method().String()
	if s.track != nil {
		method = "GC"
		if s.track.Composite != nil {
			method = sailing.CompositeName
		}
	}
	j.text = fmt.Appendf(j.text, "%5d  %s  %s  %6s  %11s  %s\n", line, notation.FormatPosition(s.Leg.From), notation.FormatPosition(s.Leg.To),
		notation.Course.Format(s.Leg), notation.FormatDistance(s.Leg.Distance), method)
}
