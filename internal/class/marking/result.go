package marking

import (
	"math"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/loxodrome"
)

type (
	degrees  = loxodrome.Degrees
	position = loxodrome.Position
)

// part is one figure of a solution.
type part int

const (
	partCourse part = iota
	partDist
	partLat
	partLon
	partDLat
	partDLon
	partCount
)

// partFor has the part that answers each question.
var partFor = [...]part{
	exercise.AskCourse: partCourse,
	exercise.AskDist:   partDist,
	exercise.AskLat:    partLat,
	exercise.AskLon:    partLon,
}

// result is one solution, a student's or a calculation's, in degrees and miles. NaN is a part that is not given.
type result [partCount]float64

func emptyResult() (r result) {
	for p := range r {
		r[p] = math.NaN()
	}
	return r
}

func resultOf(leg loxodrome.Leg) result {
	return result{
		partCourse: float64(leg.Course), partDist: float64(leg.Distance),
		partLat: float64(leg.To.Lat), partLon: float64(leg.To.Lon),
		partDLat: float64(leg.DLat), partDLon: float64(leg.DLon),
	}
}

func (r *result) has(p part) bool { return !math.IsNaN(r[p]) }

// dlat returns the difference of latitude that a result states or implies, or NaN.
func (r *result) dlat(from position) float64 {
	if r.has(partLat) {
		return r[partLat] - float64(from.Lat)
	}
	return r[partDLat]
}

// only returns some parts of a result.
func (r *result) only(some parts) result {
	alone := emptyResult()
	for p := range some.all() {
		alone[p] = r[p]
	}
	return alone
}

// given returns the parts that a result has.
func (r *result) given() (s parts) {
	for p := range partCount {
		if r.has(p) {
			s |= setOf(p)
		}
	}
	return s
}

// answers reports whether a result says anything to a question.
func (r *result) answers(q exercise.Question) bool {
	return r.has(partFor[q]) || q == exercise.AskLat && r.has(partDLat) || q == exercise.AskLon && r.has(partDLon)
}
