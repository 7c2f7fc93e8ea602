package chart

import (
	"errors"

	"github.com/kurs-nav/kurs/internal/nav/fix"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// overshoot is how far a position line is ruled past the ship, as a share of the longest range.
const overshoot = 0.2

// OfFix returns the figure of a fix.
func OfFix(f fix.Fix, language phrase.Language) Figure {
	title := f.Title().In(language) + " · " + figures(language, notation.FormatPosition(f.At))
	return newFigure(Fixed(f), title, f.Solver, language)
}

// Fixed returns the scene of a fix: the marks with their position lines, the run with the
// lines that it transfers, and the cocked hat.
func Fixed(f fix.Fix) Scene {
	scene := Scene{Earth: f.Solver.Earth(), Marks: []Mark{{At: f.At, Symbol: End, Role: Name, wording: fixWording}}}
	var past loxodrome.Miles
	for _, seen := range f.Seen {
		past = max(past, overshoot*seen.Distance)
	}
	past += min(f.HatSize(), past) // so that the lines close the hat
	for i, sight := range f.Sights {
		if i == 0 || sight.Mark != f.Sights[i-1].Mark {
			scene.Marks = append(scene.Marks, Mark{At: sight.Mark, Label: sight.Name, Symbol: Waypoint, Role: Name, wording: phrase.New("Mark %d", i+1).In})
		}
		length := f.Seen[i].Distance + past
		line := ruled(f.Solver, sight.Mark, sight.Reciprocal(), length, Construction)
		line.wording = saying(phrase.Verbatim(notation.FormatCourse(sight.Bearing)))
		scene.Lines = append(scene.Lines, line)
		if f.IsTransferred(i) {
			scene.Lines = append(scene.Lines, transferred(f, i, length))
		}
	}
	if f.IsRunning() {
		run := ruled(f.Solver, f.Earlier, f.Run.Course, f.Run.Distance, Track)
		run.Arrow = true
		run.wording = saying(phrase.New("%s %s", notation.FormatCourse(f.Run.Course), distancePhrase(f.Run.Distance)))
		scene.Lines = append(scene.Lines, run)
		scene.Marks = append(scene.Marks, Mark{At: f.Earlier, Symbol: Start, Role: Track})
	}
	for _, side := range f.Sides() {
		scene.Over.Lines = append(scene.Over.Lines, Rhumb(side, Warning)) // a far corner must not shrink the rest
	}
	return scene
}

func fixWording(language phrase.Language) string { return tradition(language).FixNames().Fix }

// transferred returns a sight's line after the run. It is a curve, if hardly a visible one, since
// each point is carried along the run; that keeps the fix on it at any range.
func transferred(f fix.Fix, sight int, length loxodrome.Miles) Line {
	const leftOut = 0.4 // the share of the line next to the mark, which would only clutter the chart
	given := f.Sights[sight]
	carried := func(share float64) loxodrome.Position {
		along := length * loxodrome.Miles(leftOut+(1-leftOut)*share)
		before := ruled(f.Solver, given.Mark, given.Reciprocal(), along, Given).To
		return ruled(f.Solver, before, f.Run.Course, f.Run.Distance, Given).To
	}
	chord, _ := f.Solver.Inverse(carried(0), carried(1)) // the solver has found both ends
	line := Rhumb(chord, Given)
	line.Curve = carried
	line.wording, line.LabelAt = phrase.New("transferred").In, 0.15
	return line
}

// ruled returns the line from a position on a course. It ends early at a pole.
func ruled(s *loxodrome.Solver, from loxodrome.Position, course loxodrome.Degrees, length loxodrome.Miles, role Role) Line {
	leg, err := s.Direct(from, course, length)
	if tooLong := new(loxodrome.DistanceError); errors.As(err, &tooLong) {
		leg, err = s.Direct(from, course, 0.999*tooLong.Limit)
	}
	if err != nil {
		return Line{From: from, To: from, Role: role}
	}
	return Rhumb(leg, role)
}
