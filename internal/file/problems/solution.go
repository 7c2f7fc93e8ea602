package problems

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/problem"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/record"
	"github.com/kurs-nav/kurs/loxodrome"
)

// key is a key of a solution record.
type key int

const (
	keyProblem key = iota
	keySolution
	keyEarth
	keyMethod
	keyLat1
	keyLon1
	keyLat2
	keyLon2
	keyDLat
	keyDLon
	keyCourse
	keyDist
	keyWarning
	keyError
	keyCount
	keyVia = keyCount // only by sea
	// These are written only on request.
	keyFile        = keyCount + 1
	keyLine        = keyCount + 2
	keyDeparture   = keyCount + 3
	keyFinalCourse = keyCount + 4
	keyVertexLat   = keyCount + 5
	keyVertexLon   = keyCount + 6
	keyReachLon    = keyCount + 7 // the first of the [compositeKeys]
)

// Keys are the keys of a solution record, in order.
var Keys = []string{
	"problem", "solution", "earth", "method", "lat1", "lon1", "lat2", "lon2", "dlat", "dlon", "course", "dist", "warning", "error",
}

// solution is one solution of a problem, or its failure.
type solution struct {
	Solver   *loxodrome.Solver // nil if the earth or the method is faulty
	Problem  loxodrome.Problem // its Given is 0 if it could not be read
	Leg      loxodrome.Leg
	plane    *sailing.Plane // unless it is nil, it stands in for the problem
	track    *sailing.Track // nil for a rhumb line
	way      way            // between the ends of the leg, if it is asked for
	Number   int            // from 1
	Err      error
	Findings finding.List
}

// Records returns the keys, and a record for each solution of an answer or, if it failed, one with the error.
func Records(a problem.Answer, failure error) (keys []string, rows [][]record.Value) {
	keys = append(slices.Clip(Keys), keyNames[keyDeparture])
	s := solution{Solver: a.Solver, Problem: a.Problem, plane: a.Plane, Err: failure}
	if failure != nil {
		return keys, append(rows, append(s.values(), s.value(keyDeparture)))
	}
	for i, leg := range a.Legs {
		s.Leg, s.Number, s.Findings = leg, i+1, a.FindingsOf(i)
		rows = append(rows, append(s.values(), s.value(keyDeparture)))
	}
	return keys, rows
}

// values returns the record, in the order of [Keys].
func (s *solution) values() []record.Value {
	values := make([]record.Value, keyCount)
	for k := range keyCount {
		values[k] = s.value(k)
	}
	return values
}

func (s *solution) value(k key) record.Value {
	if s.Err != nil {
		return s.failureValue(k)
	}
	switch leg := &s.Leg; k {
	case keyCourse:
		if !leg.HasCourse() {
			return record.Null
		}
		return record.Number(leg.Course)
	case keyDist:
		return record.Number(leg.Distance)
	case keyLat1:
		return record.Number(leg.From.Lat)
	case keyLon1:
		return record.Number(leg.From.Lon)
	case keyLat2:
		return record.Number(leg.To.Lat)
	case keyLon2:
		return record.Number(leg.To.Lon)
	case keyDLat:
		return record.Number(leg.DLat)
	case keyDLon:
		return record.Number(leg.DLon)
	case keySolution:
		return record.Number(s.Number)
	case keyWarning:
		return record.Optional(s.Findings.Warning())
	case keyDeparture, keyFinalCourse, keyVertexLat, keyVertexLon:
		return s.sailingValue(k)
	}
	if k >= keyReachLon {
		return s.compositeValues()[k-keyReachLon]
	}
	return s.headValue(k)
}

// headValue returns what a solution and a failure have in common.
func (s *solution) headValue(k key) record.Value {
	switch {
	case k == keyProblem && s.Problem.Given != 0:
		return record.Number(s.Problem.Given.Number())
	case k == keyEarth && s.Solver != nil:
		return record.Text(s.Solver.Earth().String())
	case k == keyMethod && s.Solver != nil:
		return record.Text(s.Solver.Method().String())
	}
	return record.Value{}
}

// failureValue returns the error, and the givens as far as they were read.
func (s *solution) failureValue(k key) record.Value {
	p := &s.Problem
	switch {
	case k == keyError:
		return record.Text(s.Err.Error())
	case p.Given == 0:
	case k == keyLat1:
		return record.Number(p.From.Lat)
	case k == keyLon1:
		return record.Number(degree.Wrap180(float64(p.From.Lon)))
	case k >= keyDLat && k <= keyDist && p.Given != loxodrome.GivenArrival:
		e, given := notation.Element(k-keyDLat), notation.ElementsOf(p.Given)
		return record.NumberIf(e == given[0] || e == given[1],
			[...]float64{float64(p.DLat), float64(p.DLon), float64(p.Course), float64(p.Distance)}[e])
	}
	return s.headValue(k)
}
