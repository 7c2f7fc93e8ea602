package fix

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
)

// Corner is where two position lines cut, at the time of the last bearing.
type Corner struct {
	First, Second int // the sights, from 0
	At            loxodrome.Position
	Cut           loxodrome.Degrees // from 0° to 90°
}

// Weight returns the corner's share in the fix, before the shares are scaled to a sum of 1.
func (c Corner) Weight() float64 {
	sin := degree.Sin(float64(c.Cut))
	return sin * sin
}

// findCorners crosses every two lines. It fails only if none of them cut.
func (f *Fix) findCorners() error {
	var failure error
	for first := range f.Sights {
		for second := first + 1; second < len(f.Sights); second++ {
			at, err := f.cross(first, second)
			switch {
			case errors.Is(err, loxodrome.ErrInput):
				return err
			case err != nil:
				failure = cmp.Or(failure, err)
			default:
				f.Corners = append(f.Corners, Corner{first, second, at, Cut(f.Sights[first].Bearing, f.Sights[second].Bearing)})
			}
		}
	}
	if f.Corners == nil {
		return failure
	}
	return nil
}

func (f *Fix) cross(first, second int) (loxodrome.Position, error) {
	a, b := f.Sights[first], f.Sights[second]
	if f.IsTransferred(first) && !f.IsTransferred(second) {
		return f.crossAfterRun(a, b)
	}
	crossing, err := f.crossNearby(a.Mark, a.Bearing, b)
	if err != nil || !f.IsTransferred(first) {
		return crossing.At, err
	}
	run, err := f.Solver.Direct(crossing.At, f.Run.Course, f.Run.Distance)
	return run.To, err
}

// crossAfterRun finds the point of the later line that the run reaches from the earlier line.
// A run's difference of longitude depends on the latitude, so the line is first transferred
// by its mark, and then by ever better estimates of where the ship was.
func (f *Fix) crossAfterRun(earlier, later Sight) (loxodrome.Position, error) {
	line, err := f.Solver.Line(earlier.Mark, earlier.Bearing)
	if err != nil {
		return loxodrome.Position{}, err
	}
	var along loxodrome.Miles // from the mark to the estimate
	for range 200 {
		estimate, errLine := line.At(along)
		run, errRun := f.Solver.Direct(estimate, f.Run.Course, f.Run.Distance)
		crossing, errCross := f.crossNearby(run.To, earlier.Bearing, later)
		if err := cmp.Or(errLine, errRun, errCross); err != nil {
			return loxodrome.Position{}, err
		}
		const settled = 1e-9 // miles across the later line
		if math.Abs(float64(crossing.RunA)*degree.Sin(float64(earlier.Bearing-later.Bearing))) < settled {
			return crossing.At, nil
		}
		along += crossing.RunA
	}
	return loxodrome.Position{}, phrase.New("the lines cut too finely for so long a run")
}

// crossNearby crosses a line with a sight's, unless one has to wind round the earth for that.
func (f *Fix) crossNearby(through loxodrome.Position, direction loxodrome.Degrees, sight Sight) (loxodrome.Crossing, error) {
	crossing, err := f.Solver.Cross(through, direction, sight.Mark, sight.Bearing)
	if err != nil {
		return crossing, err
	}
	if f.winds(through, direction, crossing.RunA) || f.winds(sight.Mark, sight.Bearing, crossing.RunB) {
		return crossing, phrase.New("the lines meet only beyond the far side of the earth: check the bearings")
	}
	return crossing, nil
}

// winds reports whether a run, which is astern if negative, makes more than 180° of longitude.
func (f *Fix) winds(from loxodrome.Position, course loxodrome.Degrees, run loxodrome.Miles) bool {
	if run < 0 {
		course, run = opposite(course), -run
	}
	leg, err := f.Solver.Direct(from, course, run)
	return err != nil || math.Abs(float64(leg.DLon)) > 180
}

func widest(corners []Corner) Corner {
	return slices.MaxFunc(corners, func(a, b Corner) int { return cmp.Compare(a.Cut, b.Cut) })
}

// middle returns the point nearest to all lines, by least squares. In the plane that is the
// mean of their crossings, each weighted with the square of the sine of its cut (Jacobi).
func middle(corners []Corner) loxodrome.Position {
	origin := widest(corners).At
	var dlat, dlon, weights float64
	for _, c := range corners {
		dlat += c.Weight() * float64(c.At.Lat-origin.Lat)
		dlon += c.Weight() * degree.Diff(float64(origin.Lon), float64(c.At.Lon))
		weights += c.Weight()
	}
	return loxodrome.Position{
		Lat: origin.Lat + loxodrome.Degrees(dlat/weights),
		Lon: loxodrome.Degrees(degree.Wrap180(float64(origin.Lon) + dlon/weights)),
	}
}

// BestCut returns the widest angle at which two of the lines cut.
func (f Fix) BestCut() loxodrome.Degrees { return widest(f.Corners).Cut }

// HasHat reports whether the lines cut in several points.
func (f Fix) HasHat() bool { return len(f.Corners) > 1 }

// Sides returns the legs between every two corners that lie on one line: the sides of the cocked hat.
func (f Fix) Sides() (sides []loxodrome.Leg) {
	for i, a := range f.Corners {
		for _, b := range f.Corners[i+1:] {
			if b.isOn(a.First) || b.isOn(a.Second) {
				side, _ := f.Solver.Inverse(a.At, b.At) // the solver has found both ends
				sides = append(sides, side)
			}
		}
	}
	return sides
}

func (c Corner) isOn(sight int) bool { return c.First == sight || c.Second == sight }

// HatSize returns the longest of the sides.
func (f Fix) HatSize() (longest loxodrome.Miles) {
	for _, side := range f.Sides() {
		longest = max(longest, side.Distance)
	}
	return longest
}

// Crossing returns where a problem's lines meet, even on a mark or behind one, where [Solve] fails.
func Crossing(s *loxodrome.Solver, p Problem) (_ loxodrome.Position, cuts bool) {
	f := Fix{Problem: p, Solver: s}
	if f.findCorners() != nil || f.Corners == nil {
		return loxodrome.Position{}, false
	}
	return middle(f.Corners), true
}
