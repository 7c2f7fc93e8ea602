package problem

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/sailing"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Circle is a problem that is sailed on a great circle, or on a composite track, with its solution.
type Circle struct {
	Posed Answer // of which only the givens are read
	Limit *loxodrome.Degrees
	Track sailing.Track
	Land  []coast.Crossing
}

// Solver returns the model in which the track is reckoned.
func (c Circle) Solver() *loxodrome.Solver { return sailing.SolverFor(c.Posed.Solver) }

// Problem returns the givens.
func (c Circle) Problem() sailing.GreatCircle {
	return sailing.GreatCircle{Problem: c.Posed.Problem, Limit: c.Limit}
}

// Solve finds the track, and tests it for land.
func (c *Circle) Solve() (err error) {
	if c.Track, err = c.Problem().Solve(c.Posed.Solver); err != nil || !c.Track.HasCourse() {
		return err
	}
	track := coast.Track{Distance: c.Track.Distance, At: c.at, Allowance: [2]float64{coast.InPort, coast.InPort}, Dug: passage.InChannel}
	c.Land = track.Crossings()
	return nil
}

// at returns the position after a share of the distance.
func (c Circle) at(share float64) loxodrome.Position {
	onArc := func(arc orthodrome.Arc, run loxodrome.Miles) loxodrome.Position { return arc.At(arc.ShareAtRun(run)) }
	run, parts := loxodrome.Miles(share)*c.Track.Distance, c.Track.Composite
	switch {
	case parts == nil:
		return onArc(c.Track.Circle, run)
	case run < parts.First.Distance:
		return onArc(parts.First, run)
	}
	run -= parts.First.Distance
	if run < parts.Parallel.Distance {
		return voyage.TrackOf(c.Solver(), parts.Parallel).At(float64(run / parts.Parallel.Distance))
	}
	return onArc(parts.Last, run-parts.Parallel.Distance)
}

// Findings returns what a navigator must know of the givens and the track.
func (c Circle) Findings() finding.List {
	findings := slices.Concat(c.Posed.Doubts(), CircleCautions(c.Posed.Solver, c.Posed.Problem, c.Track))
	line := phrase.New("the great circle")
	if c.Track.Composite != nil {
		line = phrase.New("the composite track")
	}
	if c.Land != nil {
		findings = append(findings, voyage.OverLand(line, c.Land, c.Track.Distance))
	}
	return findings
}

// LimitUnreached says so, if there is a limit that the great circle keeps by itself.
func (c Circle) LimitUnreached() (_ phrase.Phrase, unreached bool) {
	if c.Limit == nil || c.Track.Composite != nil {
		return phrase.Phrase{}, false
	}
	return phrase.New("The great circle does not pass the limiting latitude %s, so it is sailed all the way.",
		phrase.Figures(notation.FormatRound(*c.Limit, "NS"))), true
}

// CircleCautions returns the findings of a track that cost no test for land. The solver is the one that was asked for.
func CircleCautions(s *loxodrome.Solver, p loxodrome.Problem, track sailing.Track) (findings finding.List) {
	const nearlyHalfWayRound = 179 * 60
	if p.Given == loxodrome.GivenArrival && track.Circle.Distance > nearlyHalfWayRound {
		findings.Add(finding.Warn(finding.Track, phrase.New("the ends are nearly antipodes: a few miles at either end change the course greatly")))
	}
	if track.Composite != nil && math.Abs(float64(track.DLon)) == 180 {
		findings.Add(finding.Warn(finding.Track, phrase.New("the ends are 180° apart: a track as long goes round the other way")))
	}
	if used := orthodrome.EarthOf(s); used != s.Earth() && s.Earth() != usualEarth(s.Method()) {
		findings.Add(finding.Warn(finding.Method,
			phrase.New("the great circle is reckoned on the sphere; the exact method gives the geodesic on %s", s.Earth().Title())))
	}
	return findings
}

func usualEarth(method loxodrome.Method) *mercator.Earth { return loxodrome.New(nil, method).Earth() }
