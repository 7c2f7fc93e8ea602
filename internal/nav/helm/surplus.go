package helm

import (
	"errors"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file serves those who change the givens one at a time.

// The ship's own courses and speeds. They give way to a later given, as the corrections and the current do not.
var (
	courses = []Quantity{Compass, Magnetic, Gyro, Heading, WaterTrack, Track}
	speeds  = []Quantity{Speed, SOG}
)

// WithoutSurplus takes back those courses and speeds that follow from the other givens. The order
// lists the givens from the oldest, which gives way first, to the latest, which stays.
func (p Problem) WithoutSurplus(order []Quantity) Problem {
	if len(order) == 0 {
		return p
	}
	// A new course replaces a course before it would a speed, and the reverse.
	kinds := [][]Quantity{courses, speeds}
	for _, q := range order {
		switch {
		case slices.Contains(courses, q):
			kinds = [][]Quantity{courses, speeds}
		case slices.Contains(speeds, q):
			kinds = [][]Quantity{speeds, courses}
		}
	}
	for _, kind := range kinds {
		for _, q := range order[:len(order)-1] {
			if slices.Contains(kind, q) && p.canSpare(q) {
				p.Values[q] = Value{}
			}
		}
	}
	return p
}

// canSpare reports whether a given follows from the others without a guess, or they have no answer with or without it.
func (p Problem) canSpare(q Quantity) bool {
	_, errWith := Solve(p)
	p.Values[q] = Value{}
	answers, errWithout := Solve(p)
	if errWithout != nil && !errors.As(errWithout, new(TooLittle)) {
		return errWith != nil && !errors.As(errWith, new(TooLittle))
	}
	a := answers[0]
	guessed := a.Values[Deviation].Source == Assumed || a.Values[GyroError].Source == Assumed
	onlyCopied := slices.Contains(speeds, q) && a.Values[q].Source == Unchanged
	return a.Has(q) && !guessed && !onlyCopied
}

// Nudged returns the text of a value after so many steps of a degree, or of a tenth of a knot.
// A leeway comes without its sign if the wind gives that.
func (v *Values) Nudged(q Quantity, steps int) string {
	x := v[q].X
	switch {
	case quantities[q].kind == rate:
		return q.Format(max(x+float64(steps)/10, 0))
	case q == Leeway && v.Has(Wind):
		return notation.Fixed(max(math.Abs(x)+float64(steps), 0), 1) + "°"
	case q.IsCorrection():
		return q.Format(x + float64(steps))
	}
	return q.Format(float64(steering.Turn(v.angle(q), steering.Degrees(steps))))
}
