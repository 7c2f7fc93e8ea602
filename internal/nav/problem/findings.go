package problem

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Findings returns what a navigator must know of the givens and of all solutions.
func (a Answer) Findings() finding.List {
	findings := a.Doubts()
	for i := range a.Legs {
		for _, f := range a.FindingsOf(i) {
			findings.Add(f)
		}
	}
	return findings
}

// Doubts returns what is in doubt about the givens, whether or not they have a solution.
func (a Answer) Doubts() finding.List { return slices.Concat(a.Typed, Doubts(a.Problem)) }

// FindingsOf is [Answer.Findings] for one solution, from 0.
func (a Answer) FindingsOf(solution int) finding.List {
	leg := a.Legs[solution]
	findings := slices.Concat(a.Typed, Cautions(a.Solver, a.Problem, leg))
	for i, f := range findings {
		if f.Kind == finding.Method && !a.sharesCaution(leg) {
			findings[i].Words = phrase.New("solution %d: %s", solution+1, f.Words)
		}
	}
	if crossings := a.Land(solution); crossings != nil {
		line := phrase.New("the rhumb line")
		if len(a.Legs) > 1 {
			line = phrase.New("solution %d", solution+1)
		}
		findings = append(findings, voyage.OverLand(line, crossings, leg.Distance))
	}
	return findings
}

// sharesCaution reports whether all solutions have the same caution as one.
func (a Answer) sharesCaution(leg loxodrome.Leg) bool {
	return !slices.ContainsFunc(a.Legs, func(other loxodrome.Leg) bool { return a.Solver.Caution(other) != a.Solver.Caution(leg) })
}

// Cautions returns the findings of a solution that cost no test for land.
func Cautions(s *loxodrome.Solver, p loxodrome.Problem, leg loxodrome.Leg) finding.List {
	findings := Doubts(p)
	if caution := s.Caution(leg); caution != "" {
		findings = append(findings, finding.Warn(finding.Method, phrase.OfLibrary(caution)))
	}
	bothPoles := math.Abs(float64(leg.From.Lat*leg.To.Lat)) == 90*90
	if p.Given == loxodrome.GivenArrival && leg.DLon == 180 && !bothPoles {
		findings = append(findings, finding.Warn(finding.Track, phrase.New("the ends are 180° apart: this line goes east, and one as long goes west")))
	}
	return findings
}

// Doubts speaks up if a given difference is so great that minutes were probably meant.
func Doubts(p loxodrome.Problem) finding.List {
	if p.Given == loxodrome.GivenArrival {
		return nil
	}
	given := notation.ElementsOf(p.Given)
	doubt := func(name string, x loxodrome.Degrees) finding.List {
		size := phrase.Figures(notation.FormatPlain(math.Round(1e4*math.Abs(float64(x))) / 1e4))
		return finding.List{finding.Warn(finding.Guess, phrase.New("%s is %s degrees; minutes are written %s'", name, size, size))}
	}
	switch {
	case slices.Contains(given[:], notation.DLat) && math.Abs(float64(p.DLat)) > 90:
		return doubt("Δφ", p.DLat)
	case slices.Contains(given[:], notation.DLon) && math.Abs(float64(p.DLon)) > 180:
		return doubt("Δλ", p.DLon)
	}
	return nil
}
