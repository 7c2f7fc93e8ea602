package routefile

import (
	"iter"
	"math"
	"slices"
	"sync"
	"time"

	"github.com/kurs-nav/kurs/internal/nav/model"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/nav/voyage"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file works a written leg out anew, to find the figures that no longer follow from it.
// A figure may differ by its own rounding, and by what the rounding of each input does to it.

// The inputs of a leg.
const (
	inLat = iota
	inLon
	inStartLat
	inStartLon
	inYears // by which the day may be another
	// These three are inputs once they are found to fit the positions, since they are then the more exact.
	inCourse
	inDist
	inVariation
	inSpeed
	inDrift
	inSet
	inLeeway
	inWind
	inDev
	inRunBefore
	inToGoBefore
	inputs
)

// writtenLeg is all from which a leg's figures follow.
type writtenLeg struct {
	in          [inputs]figure
	end         voyage.Waypoint // for what is not a figure
	day         time.Time
	solver      *loxodrome.Solver
	namesSolver bool // or else any of the usual may have written the leg
}

// results are the quantities that are worked out, or NaN where a leg has none.
type results [quantities]float64

func noResults() (r results) {
	for q := range r {
		r[q] = math.NaN()
	}
	return r
}

func (r *results) setIf(known bool, q quantity, x float64) {
	if known {
		r[q] = x
	}
}

// solve returns the leg as a plan in still water, or nil.
func (l *writtenLeg) solve(speed notation.Knots) *voyage.Plan {
	at := func(lat, lon int) notation.Position {
		return notation.Position{Lat: notation.Degrees(min(max(l.in[lat].value, -90), 90)), Lon: notation.Degrees(math.Remainder(l.in[lon].value, 360))}
	}
	end := voyage.Waypoint{Position: at(inLat, inLon), Sailing: l.end.Sailing, Turns: l.end.Turns, Speed: speed}
	p, err := voyage.Solve(voyage.Voyage{
		Waypoints: []voyage.Waypoint{{Position: at(inStartLat, inStartLon)}, end},
		Departure: l.day.AddDate(int(l.in[inYears].value), 0, 0),
	}, l.solver)
	if err != nil {
		return nil
	}
	return p
}

// track works out what follows from the positions.
func (l *writtenLeg) track() results {
	r, p := noResults(), l.solve(0)
	if p == nil {
		return r
	}
	leg := &p.Legs[0]
	r[qDist], r[qDLat], r[qDLon], r[qSaving] = float64(leg.Distance), float64(leg.DLat), float64(leg.DLon), float64(p.Saving(0))
	r.setIf(leg.HasCourse(), qCourse, float64(leg.Course))
	p.Waypoints[1].SetConditions(voyage.Conditions{Variation: l.end.Conditions().Variation})
	compass, steers := p.Compass(0)
	r.setIf(steers, qVariation, float64(compass.Variation))
	return r
}

// helm works out how the track is steered, and how long it takes.
func (l *writtenLeg) helm() results {
	speed := notation.Knots(max(l.in[inSpeed].value, 0))
	r, p := noResults(), l.solve(speed)
	if p == nil {
		return r
	}
	leg := &p.Legs[0]
	if course := l.in[inCourse]; course.isWritten() {
		leg.Course = notation.Degrees(course.value)
	}
	if miles := l.in[inDist]; miles.isWritten() {
		leg.Distance = loxodrome.Miles(max(miles.value, 0))
	}
	p.Waypoints[1].SetConditions(l.conditions(speed))
	r[qRun], r[qToGo] = l.in[inRunBefore].value+float64(leg.Distance), l.in[inToGoBefore].value-float64(leg.Distance)
	compass, steers := p.Compass(0)
	h := p.HelmBy(0, compass, steers)
	spent, timed := p.Time(0)
	r.setIf(steers, qMagnetic, float64(compass.Course))
	r.setIf(h.HasHeading, qHeading, float64(h.Heading))
	r.setIf(h.HasCompass, qCompass, float64(h.Compass))
	r.setIf(timed, qHours, spent.Hours())
	r.setIf(speed != 0, qSOG, float64(p.GroundSpeed(0)))
	return r
}

func (l *writtenLeg) conditions(speed notation.Knots) voyage.Conditions {
	angle := func(input int) notation.Degrees { return notation.Degrees(l.in[input].value) }
	c := l.end.Conditions()
	c.Current = steering.Vector{Direction: angle(inSet), Speed: notation.Knots(l.in[inDrift].value)}
	c.Leeway.Angle, c.Leeway.Wind, c.Deviation.Angle = angle(inLeeway), angle(inWind), angle(inDev)
	if l.in[inVariation].isWritten() {
		c.Variation = voyage.Correction{Angle: angle(inVariation), Given: true}
	}
	if c.LosingAt != 0 {
		c.LosingAt = speed
	}
	return c
}

// variants yields, for each input that is not exact, the legs that have it at its extremes.
func (l *writtenLeg) variants() iter.Seq[[]writtenLeg] {
	return func(yield func([]writtenLeg) bool) {
		for i, input := range l.in {
			if input.slack == 0 {
				continue
			}
			extremes := []writtenLeg{*l, *l}
			extremes[0].in[i].value -= input.slack
			extremes[1].in[i].value += input.slack
			if !yield(extremes) {
				return
			}
		}
		if l.namesSolver {
			return
		}
		var others []writtenLeg
		for _, solver := range usualSolvers() {
			others = append(others, *l)
			others[len(others)-1].solver = solver
		}
		yield(others)
	}
}

var usualSolvers = sync.OnceValue(model.Usual)

// gap returns how far two values of a quantity lie apart. It is infinite if only one is known.
func (q quantity) gap(a, b float64) float64 {
	switch {
	case math.IsNaN(a) && math.IsNaN(b):
		return 0
	case math.IsNaN(a) || math.IsNaN(b):
		return math.Inf(1)
	case q.isCircular():
		return math.Abs(math.Remainder(a-b, 360))
	}
	return math.Abs(a - b)
}

// negligible returns a change of a quantity that no navigator would see.
func (q quantity) negligible() float64 {
	switch {
	case q.isCircular():
		return 0.05
	case q == qDLat || q == qDLon:
		return 0.0001
	}
	return 0.005
}

// together allows for inputs whose roundings do more together than the sum of what each does alone.
const together = 1.5

// misfits returns those of some quantities that a row has otherwise than they are worked out.
func (l *writtenLeg) misfits(row *figures, among []quantity, workOut func(*writtenLeg) results) (misfits []quantity) {
	anew := workOut(l)
	var excess results
	for _, q := range among {
		written := row.of[q]
		if excess[q] = q.gap(written.value, anew[q]) - written.slack - q.negligible(); written.isWritten() && excess[q] > 0 {
			misfits = append(misfits, q)
		}
	}
	if misfits == nil {
		return nil
	}
	for extremes := range l.variants() {
		var effect results
		for i := range extremes {
			other := workOut(&extremes[i])
			for _, q := range misfits {
				effect[q] = max(effect[q], q.gap(other[q], anew[q]))
			}
		}
		for _, q := range misfits {
			excess[q] -= together * effect[q]
		}
		misfits = slices.DeleteFunc(misfits, func(q quantity) bool { return !(excess[q] > 0) })
		if len(misfits) == 0 {
			return nil
		}
	}
	return misfits
}

var (
	ofTrack = []quantity{qCourse, qDist, qDLat, qDLon, qSaving, qVariation}
	ofHelm  = []quantity{qRun, qToGo, qHours, qMagnetic, qHeading, qCompass, qSOG}
)

// allMisfits returns the quantities of a row that do not follow from the leg.
func (l *writtenLeg) allMisfits(row *figures) []quantity {
	misfits := l.misfits(row, ofTrack, (*writtenLeg).track)
	const milesPerDegree = 60
	if roundedMiles := 3 * milesPerDegree * l.in[inLat].slack; row.of[qDist].value < roundedMiles { // its ends give so short a leg no course
		misfits = slices.DeleteFunc(misfits, func(q quantity) bool { return q == qCourse })
	}
	fitting := func(q quantity) figure {
		if slices.Contains(misfits, q) {
			return noFigure
		}
		return row.of[q]
	}
	l.in[inCourse], l.in[inDist], l.in[inVariation] = fitting(qCourse), fitting(qDist), fitting(qVariation)
	return append(misfits, l.misfits(row, ofHelm, (*writtenLeg).helm)...)
}
