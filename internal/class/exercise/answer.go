package exercise

import (
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// The parts of an answer, after the four questions.
const (
	answerDLat = AskLon + 1 + iota
	answerDLon
	answerParts
)

// Texts are the parts of an answer as typed: the four questions, then Δφ and Δλ.
// Several solutions stand in each, with "or" or | between them.
type Texts [answerParts]string

// result is one solution, a student's or a calculation's. NaN is a part that is not given.
type result [answerParts]float64

func (r *result) has(q Question) bool { return !math.IsNaN(r[q]) }

func resultOf(leg loxodrome.Leg) result {
	return result{float64(leg.Course), float64(leg.Distance), float64(leg.To.Lat), float64(leg.To.Lon), float64(leg.DLat), float64(leg.DLon)}
}

// Answer is what a student says.
type Answer struct {
	solutions  []result
	noSolution bool
}

const mostSolutions = 8

var (
	alternatives = lazy.Regexp(`(?i)\s*(\||;|/\s|,\s|\s(?:or|oder|and|und)\s)\s*`)
	noneWords    = []string{"none", "no solution", "impossible", "keine", "keine losung"}
)

// ParseAnswer reads an answer in any notation. A part with one value holds for all solutions.
func ParseAnswer(texts Texts, mark notation.Decimal) (a Answer, err error) {
	var values [answerParts][]string
	count := 0
	for q, text := range texts {
		switch {
		case text == "":
		case text[0] > '9' && slices.Contains(noneWords, usertext.Fold(text[:min(len(text), 20)])):
			return Answer{noSolution: true}, nil
		case strings.ContainsAny(text, "|;/rRdD") || strings.Contains(text, ", "):
			values[q] = alternatives().Split(text, mostSolutions)
		default:
			values[q] = texts[q : q+1]
		}
		count = max(count, len(values[q]))
	}
	a.solutions = make([]result, count)
	for q, list := range values {
		if len(list) > 1 && len(list) != count {
			return a, phrase.New("the parts of the answer have different numbers of solutions")
		}
		for i := range a.solutions {
			if a.solutions[i][q] = math.NaN(); list != nil {
				if a.solutions[i][q], err = Question(q).parse(list[min(i, len(list)-1)], mark); err != nil {
					return a, err
				}
			}
		}
	}
	return a, nil
}

func (q Question) parse(text string, mark notation.Decimal) (float64, error) {
	if q == AskDist {
		miles, err := notation.ParseDistance(text, mark)
		return float64(miles), err
	}
	x, err := [...]func(string) (degrees, error){
		AskCourse: notation.ParseCourse, AskLat: notation.ParseLat, AskLon: notation.ParseLon,
		answerDLat: notation.ParseDLat, answerDLon: notation.ParseDLon,
	}[q](text)
	return float64(x), err
}

// dlat returns the difference of latitude that a result states or implies, or NaN.
func (r *result) dlat(from position) float64 {
	if r.has(AskLat) {
		return r[AskLat] - float64(from.Lat)
	}
	return r[answerDLat]
}

// Lines returns the legs that a student's answer stands for, as far as they can be drawn.
func (e *Exercise) Lines(a Answer) (legs []loxodrome.Leg) {
	for _, r := range a.solutions {
		p := e.Problem
		switch q := e.Questions(); {
		case q[0] == AskCourse && r.has(AskCourse):
			p.Given, p.Course = loxodrome.GivenCourseDistance, degrees(r[AskCourse])
			if q[1] == AskDist {
				p.Distance = loxodrome.Miles(r[AskDist])
			}
		case q[0] == AskLat:
			p.Given, p.To = loxodrome.GivenArrival, position{Lat: degrees(r[AskLat]), Lon: degrees(r[AskLon])}
		case q[1] == AskLon:
			p.Given, p.To = loxodrome.GivenArrival, position{Lat: p.From.Lat + p.DLat, Lon: degrees(r[AskLon])}
		default:
			p.Given, p.DLat = loxodrome.GivenDLatDLon, degrees(r.dlat(p.From))
		}
		found, _ := e.Solver.Solve(p) // an answer that makes no leg is not drawn
		legs = append(legs, found...)
	}
	return legs
}
