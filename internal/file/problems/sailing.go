package problems

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/file/columns"
	"github.com/kurs-nav/kurs/internal/file/tablein"
	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file has the rows that ask for a great circle, with a limit or without, or give a departure.
// Their columns have no field, and so pass through like any other: in many tables "dep" is a port or a time.

const (
	departureNames = "dep abweitung"
	limitNames     = "limit limitinglatitude grenzbreite"
)

var errNoLimit = errors.New("composite sailing needs the limiting latitude, in a column limit or as --limit 45S")

// carriedColumn returns the column that passes through under one of some names, or -1.
func carriedColumn(table *tablein.Reading, names string) int {
	unused, headers := table.Unused()
	for i, header := range headers {
		if slices.Contains(strings.Fields(names), strings.ReplaceAll(usertext.Fold(header), " ", "")) {
			return unused[i]
		}
	}
	return -1
}

// sailingOf returns a row's sailing. What is typed wins over the column.
func (j *job) sailingOf(row *tablein.Row) (_ voyage.Sailing, known bool) {
	switch {
	case j.options.Sailing != nil:
		return *j.options.Sailing, true
	case j.sailing < 0 && j.options.Limit != nil:
		return voyage.GreatCircle, true
	case j.sailing < 0 || row.Cell(j.sailing) == "":
		return voyage.Rhumb, true
	case j.asksComposite(row):
		return voyage.GreatCircle, true
	}
	kind, err := voyage.ParseSailing(row.Cell(j.sailing))
	return kind, err == nil
}

func (j *job) asksComposite(row *tablein.Row) bool {
	return j.sailing >= 0 && sailing.IsComposite(row.Cell(j.sailing))
}

// limitOf returns the limiting latitude of a row's great circle, or nil. What is typed wins over the column.
func (j *job) limitOf(row *tablein.Row) (*loxodrome.Degrees, error) {
	switch {
	case j.options.Limit != nil:
		return j.options.Limit, nil
	case j.limit >= 0 && row.Cell(j.limit) != "":
		limit, err := notation.ParseLat(row.Cell(j.limit))
		if err != nil {
			return nil, fmt.Errorf("limit: %w", err)
		}
		return &limit, nil
	case j.options.Sailing == nil && j.asksComposite(row):
		return nil, errNoLimit
	}
	return nil, nil
}

func (j *job) asksGreatCircle(row *tablein.Row) bool {
	kind, _ := j.sailingOf(row)
	return kind == voyage.GreatCircle && j.options.BySea == nil
}

// isPlainRhumb reports whether neither a row's sailing nor its departure needs to be read.
func (j *job) isPlainRhumb(row *tablein.Row) bool {
	if j.sailing < 0 && j.departure < 0 {
		return true
	}
	kind, known := j.sailingOf(row)
	return known && kind == voyage.Rhumb && !j.hasDeparture(row)
}

func (j *job) hasDeparture(row *tablein.Row) bool {
	return j.departure >= 0 && row.Cell(j.departure) != ""
}

// pose reads a row's givens. The departure is one of them where the row has only one other.
func (j *job) pose(row *tablein.Row, s *solution) (err error) {
	if s.Problem, err = j.readProblem(row); err == nil {
		return nil
	}
	s.Problem.Given = 0
	given := slices.DeleteFunc([]notation.Element{notation.DLat, notation.DLon, notation.Course, notation.Dist},
		func(e notation.Element) bool { return !row.Has(columns.Elements[e]) })
	if !errors.Is(err, notation.ErrElementCount) || !j.hasDeparture(row) || len(given) != 1 || j.asksGreatCircle(row) {
		return err
	}
	plane := sailing.Plane{From: s.Problem.From, With: given[0]}
	if plane.Departure, err = notation.ParseDeparture(row.Cell(j.departure), j.table.Decimal); err != nil {
		return err
	}
	x, err := row.Number(columns.Elements[plane.With])
	plane.DLat, plane.Course, plane.Distance = loxodrome.Degrees(x), loxodrome.Degrees(x), loxodrome.Miles(x)
	if plane.With == notation.DLat {
		s.Problem.DLat = plane.DLat
	}
	s.plane = &plane
	j.doubtEnd(row, &j.from, plane.From)
	return err
}

// legs solves a row in its sailing.
func (j *job) legs(row *tablein.Row, s *solution) ([]loxodrome.Leg, error) {
	switch {
	case s.plane != nil:
		return s.plane.Solve(s.Solver)
	case !j.asksGreatCircle(row):
		return s.Solver.Solve(s.Problem)
	}
	limit, err := j.limitOf(row)
	if err != nil {
		return nil, err
	}
	track, err := sailing.GreatCircle{Problem: s.Problem, Limit: limit}.Solve(s.Solver)
	s.Findings = problem.CircleCautions(s.Solver, s.Problem, track)
	s.Solver, s.track = sailing.SolverFor(s.Solver), &track
	return []loxodrome.Leg{track.Leg}, err
}

// overruling warns of an element that does not fit the row's positions.
func (s *solution) overruling(row *tablein.Row) finding.List {
	if s.track != nil && s.track.Composite != nil {
		return columns.OverrulingTrack(row, s.Leg)
	}
	return columns.Overruling(row, s.Problem)
}

// unheeded warns of a sailing that is not known, and of a departure that is not a given and does not fit.
func (j *job) unheeded(row *tablein.Row, s *solution) (warnings finding.List) {
	if _, known := j.sailingOf(row); !known {
		warnings.Add(finding.Warnf(finding.Unread, "the sailing is not rhumb, great-circle or composite, so the row is solved as a rhumb line"))
	}
	if s.track == nil && j.options.Limit != nil {
		warnings.Add(finding.Warnf(finding.Unread, "--limit does not apply to a rhumb line"))
	}
	if s.plane != nil || s.track != nil || !j.hasDeparture(row) {
		return warnings
	}
	const roundedMiles = 0.6
	stated, err := notation.ParseDeparture(row.Cell(j.departure), j.table.Decimal)
	off := math.Abs(float64(stated)) - math.Abs(float64(sailing.Departure(s.Leg))) // books often leave the side out
	if err == nil && math.Abs(off) > roundedMiles+0.02*float64(s.Leg.Distance) {
		warnings.Add(finding.Warnf(finding.Unread, "the dep does not fit the row's other givens, which win"))
	}
	return warnings
}

// answersDeparture reports whether a field that names the table's own column of departures has the solution's figure.
func (j *job) answersDeparture(from source, row *tablein.Row, s *solution) bool {
	return from.key == keyDeparture && (s.plane != nil && s.Err == nil || row.Cell(from.column) == "")
}
