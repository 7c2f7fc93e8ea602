// Package fix finds a ship's position from the true bearings of marks, taken at one time or with a run between them.
// A position line is the rhumb line through its mark, as it is ruled on a Mercator chart.
package fix

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// maxSights bounds the work, since every two lines are crossed.
const maxSights = 12

// ErrCount is the error of a problem with too few bearings, or too many.
var ErrCount error = phrase.New("a fix takes from 2 to 12 bearings")

// Sight is the true bearing of a mark from the ship.
type Sight struct {
	Name    string // of the mark; it may be empty
	Mark    loxodrome.Position
	Bearing loxodrome.Degrees
}

// Reciprocal returns the direction from the mark to the ship.
func (s Sight) Reciprocal() loxodrome.Degrees { return opposite(s.Bearing) }

// Run is the way made good over the ground before the last bearing.
type Run struct {
	Course   loxodrome.Degrees
	Distance loxodrome.Miles
}

// Problem is what a fix is found from. All bearings but the last are taken together, before the run.
type Problem struct {
	Sights []Sight
	Run    Run // zero for cross bearings
}

// IsRunning reports whether the ship moved between the bearings.
func (p Problem) IsRunning() bool { return p.Run.Distance > 0 }

// Title names the kind of fix.
func (p Problem) Title() phrase.Phrase {
	if p.IsRunning() {
		return phrase.New("Running fix")
	}
	return phrase.New("Cross bearings")
}

// IsTransferred reports whether a sight, from 0, was taken before the run.
func (p Problem) IsTransferred(sight int) bool { return p.IsRunning() && sight < len(p.Sights)-1 }

// Fix is a solved problem.
type Fix struct {
	Problem
	Solver *loxodrome.Solver

	// At is where the ship is at the last bearing. With more than two lines it is the
	// point whose distances from them have the least sum of squares.
	At loxodrome.Position
	// Earlier is where the ship was before the run. Without a run it is At.
	Earlier loxodrome.Position
	// Ranges are the distances from At to the marks.
	Ranges []loxodrome.Miles
	// Seen are the legs to the marks, each from where its bearing was taken.
	Seen []loxodrome.Leg
	// Corners are the crossings of every two lines that cut. Three are the cocked hat.
	Corners []Corner
}

// Solve finds the fix. It fails if no two lines cut, or if the ship would be behind a mark or on it.
func Solve(s *loxodrome.Solver, p Problem) (Fix, error) {
	if err := p.check(); err != nil {
		return Fix{}, err
	}
	f := Fix{Problem: p, Solver: s}
	if err := f.findCorners(); err != nil {
		return Fix{}, err
	}
	f.At = middle(f.Corners)
	back, err := s.Direct(f.At, opposite(p.Run.Course), p.Run.Distance)
	if err != nil {
		return Fix{}, err
	}
	f.Earlier = back.To
	for i := range p.Sights {
		if err := f.measure(i); err != nil {
			return Fix{}, err
		}
	}
	return f, nil
}

func (p Problem) check() error {
	if len(p.Sights) < 2 || len(p.Sights) > maxSights {
		return ErrCount
	}
	for second := range p.Sights {
		for first := range second {
			together := p.IsTransferred(first) == p.IsTransferred(second)
			if together && p.Sights[first].Mark == p.Sights[second].Mark {
				return phrase.New("bearings %d and %d are of one mark at one time: give another mark, or the run before the last bearing",
					first+1, second+1)
			}
		}
	}
	return nil
}

// measure adds the ranges of a sight, and checks that its mark lies where it was seen.
func (f *Fix) measure(sight int) error {
	const onTheMark = 1e-6 // miles
	given := f.Sights[sight]
	now, err := f.Solver.Inverse(f.At, given.Mark)
	seen := now
	if err == nil && f.IsTransferred(sight) {
		seen, err = f.Solver.Inverse(f.Earlier, given.Mark)
	}
	switch {
	case err != nil:
		return err
	case seen.Distance < onTheMark:
		return phrase.New("the lines meet on mark %d itself, from where it has no bearing", sight+1)
	case apart(seen.Course, given.Bearing) > 90:
		return phrase.New("the lines meet behind mark %d, where it bears %s, not %s: give the bearing of the mark from the ship",
			sight+1, courseFigures(seen.Course), courseFigures(given.Bearing))
	}
	f.Ranges = append(f.Ranges, now.Distance)
	f.Seen = append(f.Seen, seen)
	return nil
}

// Advanced returns a sight's mark, carried along the run if the bearing was taken before it.
func (f Fix) Advanced(sight int) loxodrome.Position {
	mark := f.Sights[sight].Mark
	if !f.IsTransferred(sight) {
		return mark
	}
	run, err := f.Solver.Direct(mark, f.Run.Course, f.Run.Distance)
	if err != nil { // the run would carry it over a pole
		return loxodrome.Position{Lat: loxodrome.Degrees(math.Copysign(90, degree.Cos(float64(f.Run.Course)))), Lon: mark.Lon}
	}
	return run.To
}

// OffTheBow returns the angle between the run's course and a sight's bearing, from 0° to 180°.
func (f Fix) OffTheBow(sight int) loxodrome.Degrees {
	return apart(f.Run.Course, f.Sights[sight].Bearing)
}

// Abeam returns how far off the ship passes the mark, in a running fix by two bearings of one mark.
func (f Fix) Abeam() (_ loxodrome.Miles, known bool) {
	if len(f.Sights) != 2 || f.Sights[0].Mark != f.Sights[1].Mark {
		return 0, false
	}
	return f.Ranges[1] * loxodrome.Miles(degree.Sin(float64(f.OffTheBow(1)))), true
}

func opposite(direction loxodrome.Degrees) loxodrome.Degrees {
	return loxodrome.Degrees(degree.Wrap360(float64(direction) + 180))
}

// apart returns the angle between two directions, from 0° to 180°.
func apart(a, b loxodrome.Degrees) loxodrome.Degrees {
	return loxodrome.Degrees(math.Abs(degree.Diff(float64(a), float64(b))))
}

// Cut returns the angle at which lines in two directions cut, from 0° to 90°.
func Cut(a, b loxodrome.Degrees) loxodrome.Degrees { return min(apart(a, b), 180-apart(a, b)) }

func courseFigures(course loxodrome.Degrees) phrase.Figures {
	return phrase.Figures(notation.FormatCourse(course))
}
