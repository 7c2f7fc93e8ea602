package problems

import (
	"fmt"
	"math"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/nav/ports"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file answers a row with the way by sea between its ends, in place of the rhumb line.

var keysBySea = append(slices.Clip(Keys), "via")

// way is what a record tells of a way by sea.
type way struct {
	distance loxodrome.Miles
	via      []string
}

// limitMemory keeps a run within 256 MiB. The coast and the graph take half of that, and the
// collector would otherwise let as much again pile up. A limit that the user has set stays.
func limitMemory() (restore func()) {
	before := debug.SetMemoryLimit(-1)
	if before == math.MaxInt64 {
		debug.SetMemoryLimit(210 << 20)
	}
	return func() { debug.SetMemoryLimit(before) }
}

// solveBySea writes the way to the end of each of a row's rhumb lines.
func (j *job) solveBySea(row *tablein.Row, s *solution, lines []loxodrome.Leg) {
	var failure error
	for i, line := range lines {
		s.Leg, s.Number, s.Findings = line, i+1, nil
		if s.Problem.Given != loxodrome.GivenArrival { // the arrival is only as good as the line
			s.Findings = problem.Cautions(s.Solver, s.Problem, line)
		}
		if s.Err = j.findWay(s); s.Err != nil {
			failure = s.Err
		} else {
			if !j.isOutput && !statesDistance(row, s.way.distance) {
				s.Findings = append(s.Findings, columns.Overruling(row, s.Problem)...)
			}
			j.count(row, s.Findings)
			s.Findings = append(s.Findings, j.rowNames...)
		}
		j.emit(row, s)
	}
	if failure != nil {
		j.faults = append(j.faults, finding.FaultAt(row.Line, failure).In(j.file))
		return
	}
	j.solved++
}

// findWay finds a solution's way, and measures its legs as a voyage does.
func (j *job) findWay(s *solution) error {
	found, err := j.options.BySea.Way(s.Leg.From, s.Leg.To)
	if err != nil {
		return err
	}
	s.way = way{via: found.Via.Names()}
	var cautions finding.List
	for i, end := range found.Turns[1:] {
		p := loxodrome.Problem{Given: loxodrome.GivenArrival, From: found.Turns[i].Position, To: end.Position}
		leg, err := s.Solver.Inverse(p.From, p.To)
		if err != nil {
			return fmt.Errorf("leg %d of the way by sea: %w", i+1, err)
		}
		s.way.distance += leg.Distance
		if len(cautions) == 0 { // the first stands for all
			cautions = problem.Cautions(s.Solver, p, leg)
		}
	}
	s.Findings = slices.Concat(s.Findings, cautions, ports.LeftOut(float64(s.way.distance), s.Leg.From, s.Leg.To))
	return nil
}

// statesDistance reports whether a row has the distance already.
func statesDistance(row *tablein.Row, distance loxodrome.Miles) bool {
	if !row.Has(columns.Dist) {
		return false
	}
	stated, err := row.Number(columns.Dist)
	return err == nil && math.Abs(stated-float64(distance)) < 0.01
}

// valueBySea is [solution.value] without the elements of the rhumb line, which is not sailed.
func (s *solution) valueBySea(k key) record.Value {
	switch {
	case k == keyDist && s.Err == nil:
		return record.Number(s.way.distance)
	case k == keyVia && s.Err == nil:
		return record.List(s.way.via)
	case k >= keyDLat && k <= keyDist:
		return record.Value{}
	}
	return s.value(k)
}

// unmetDemands warns of the columns that look like demands on each row's way.
func unmetDemands(table *tablein.Reading) (warnings finding.List) {
	_, names := table.Unused()
	for _, name := range names {
		flag := usertext.Fold(name)
		if flag == "avoid" || flag == "offing" || flag == "via" && !isOutput(table) {
			warnings.Add(finding.Warnf(finding.Unread, "column %s does not steer the ways; --%s does, for all rows", usertext.Quote(name), flag))
		}
	}
	return warnings
}

const textHeaderBySea = " Line  From                  To                         By sea  Method\n"

// appendWay appends a way's line, and below it the passages.
func (j *job) appendWay(line int, s *solution) {
	const width, lead = 80, "       via"
	j.text = fmt.Appendf(j.text, "%5d  %s  %s  %11s  %s\n", line, notation.FormatPosition(s.Leg.From), notation.FormatPosition(s.Leg.To),
		notation.FormatDistance(s.way.distance), s.Solver.Method())
	text := lead
	for i, name := range s.way.via {
		if len(text+" "+name+",") > width {
			j.text, text = fmt.Appendln(j.text, text), strings.Repeat(" ", len(lead))
		}
		if text += " " + name; i < len(s.way.via)-1 {
			text += ","
		} else {
			j.text = fmt.Appendln(j.text, text)
		}
	}
}
