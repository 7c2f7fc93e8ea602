package marking

import (
	"slices"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/text/lazy"
)

// This file settles whether a Δφ or a Δλ without a unit is in degrees or in minutes.

var bareFigure = lazy.Regexp(`(?i)^([-+−NSEWO]? ?\d[\d.,]*)( ?[NSEWO]?)$`)

// readAsMinutes reads the differences that are bare figures, for so many solutions. It returns nil if there are none.
func readAsMinutes(texts *[partCount][]string, count int) (solutions []result) {
	for _, p := range [...]part{partDLat, partDLon} {
		if len(texts[p]) == 0 {
			continue
		}
		for i := range count {
			m := bareFigure().FindStringSubmatch(texts[p][min(i, len(texts[p])-1)])
			if m == nil {
				continue
			}
			value, err := p.parse(m[1]+"′"+m[2], 0)
			if err != nil {
				continue
			}
			if solutions == nil {
				solutions = slices.Repeat([]result{emptyResult()}, count)
			}
			solutions[i][p] = value
		}
	}
	return solutions
}

// asMeant returns the answer with each bare difference in minutes if only then it has the right size,
// and with each distance in thousands or in decimals.
func (a Answer) asMeant(e *exercise.Exercise, t Tolerance) Answer {
	if a.inMinutes == nil && a.mayBeDecimal == [maxSolutions]bool{} || e.Solutions == nil {
		return a
	}
	isRight := func(p part, value float64) bool {
		alone := emptyResult()
		alone[p] = value
		return whichSolution(e, &alone, t) >= 0
	}
	a.solutions = slices.Clone(a.solutions)
	for i := range a.solutions {
		if r := &a.solutions[i]; a.mayBeDecimal[i] {
			r[partDist] = ofTheSizeOf(float64(e.Solutions[0].Distance), r[partDist])
		}
	}
	for i, minutes := range a.inMinutes {
		r := &a.solutions[i]
		for p := range (minutes.given() & r.given()).all() {
			if !isRight(p, r[p]) && (isRight(p, minutes[p]) || isRight(p, -minutes[p])) {
				r[p] = minutes[p]
			}
		}
	}
	return a
}
