package voyage

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file thins a track. Rhumb lines are straight on Mercator's chart, so that is where it works.

// ParseThin reads how far thinning may move a track.
func ParseThin(text string) (loxodrome.Miles, error) {
	miles, err := notation.ParseDistance(text, 0)
	if err == nil && miles == 0 {
		err = fmt.Errorf("%s leaves no room: give a distance such as 0.1NM or 20m", usertext.Quote(text))
	}
	return miles, err
}

// thinned returns the plan with the fewest waypoints that keep its track within a distance of the old one.
func (p *Plan) thinned(tolerance loxodrome.Miles) (*Plan, error) {
	v := p.Voyage
	v.Waypoints = []Waypoint{p.Waypoints[0]}
	for from := 0; from < len(p.Legs); {
		to := from + 1
		for to < len(p.Legs) && !p.mustKeep(to) {
			to++
		}
		points, previous := p.onChart(from, to, tolerance), 0
		for _, i := range fewestCorners(points) {
			w := p.Waypoints[from+i]
			if i > previous+1 {
				w.Turns = TurnsOf(p.Waypoints[from+previous].Position, w.Position, mercator.Degrees(points[i].X-points[previous].X)/60)
			}
			v.Waypoints, previous = append(v.Waypoints, w), i
		}
		from = to
	}
	if len(v.Waypoints) == len(p.Waypoints) {
		p.remark(finding.Track, "No waypoint can be left out within that distance.")
		return p, nil
	}
	thinned, err := solveTrack(v, p.Solver)
	if err == nil {
		thinned.Remarks = p.Remarks
		thinned.remark(finding.Track, "Thinned from %s to %s.", notation.Count(len(p.Waypoints), "waypoint"), notation.FormatCount(len(v.Waypoints)))
	}
	return thinned, err
}

// mustKeep reports whether more than the track would change without a waypoint.
func (p *Plan) mustKeep(i int) bool {
	w, next := &p.Waypoints[i], &p.Waypoints[i+1]
	isPole := func(n int) bool { return math.Abs(float64(p.Waypoints[n].Lat)) == 90 }
	return w.Stay != 0 || w.Details().Note != "" || w.hasFixedTime() && !p.Recorded || w.Details().Zone != nil ||
		w.Sailing == GreatCircle || next.Sailing == GreatCircle || isPole(i-1) || isPole(i) || isPole(i+1) ||
		w.Speed != next.Speed && !p.Recorded || w.Details().LegNote != next.Details().LegNote || w.Conditions() != next.Conditions() ||
		!slices.Equal(SafetyOf(w.Details().LegRider), SafetyOf(next.Details().LegRider))
}

// chartPoint is a waypoint on Mercator's chart, with how far the track may pass from it. All are in minutes of the equator.
type chartPoint struct {
	r2.Point
	slack float64
}

func (p *Plan) onChart(from, to int, tolerance loxodrome.Miles) []chartPoint {
	const anyEarth = 0.99 // a minute of latitude differs by less than 1 % from a mile
	points, x := make([]chartPoint, to-from+1), 0.0
	for i := range points {
		if i > 0 {
			x += 60 * float64(p.Legs[from+i-1].DLon)
		}
		lat := p.Waypoints[from+i].Lat
		y, _ := p.Solver.Earth().Parts(lat) // a pole stands alone between two waypoints that are kept
		points[i] = chartPoint{r2.Point{X: x, Y: float64(y)}, anyEarth * float64(tolerance) / degree.Cos(float64(lat))}
	}
	return points
}

// maxTried bounds how many points of each round are tried as the start of a leg, the farthest
// first. Below it the result is the fewest; above it the cost stays near linear.
const maxTried = 64

// fewestCorners returns the indices, without the first, of the shortest chain of points whose
// legs pass each other point within its slack. It searches breadth first, a leg in each round.
func fewestCorners(points []chartPoint) (corners []int) {
	last := len(points) - 1
	cameFrom := slices.Repeat([]int{-1}, len(points))
	cameFrom[0] = 0
	for round, farthest := []int{0}, 0; cameFrom[last] < 0; {
		var next []int
		for _, start := range round[:min(len(round), maxTried)] {
			for end := range reachable(points, start, func(i int) bool { return cameFrom[i] < 0 }) {
				cameFrom[end], next, farthest = start, append(next, end), max(farthest, end)
			}
		}
		if round = next; next == nil {
			round = []int{farthest}
		}
		slices.SortFunc(round, func(a, b int) int { return b - a })
	}
	for i := last; i > 0; i = cameFrom[i] {
		corners = append(corners, i)
	}
	slices.Reverse(corners)
	return corners
}

// reachable yields the wanted points to which one leg can run from a start. Each point that is
// passed narrows the wedge of directions that come within its slack, until none is left.
func reachable(points []chartPoint, start int, wanted func(int) bool) iter.Seq[int] {
	return func(yield func(int) bool) {
		left, right := math.Inf(-1), math.Inf(1) // the wedge, as angles from the axis
		var axis r2.Point
		overshoot := 0.0 // the greatest range of a point that is passed and not within its slack of the start
		for i := start + 1; i < len(points) && left <= right; i++ {
			offset := points[i].Sub(points[start].Point)
			distance := math.Sqrt(offset.Dot(offset))
			if overshoot == 0 {
				axis = offset
			}
			angle := math.Atan2(axis.Cross(offset), axis.Dot(offset))
			if wanted(i) && left <= angle && angle <= right && (distance >= overshoot || endCovers(points, start, i, overshoot)) && !yield(i) {
				return
			}
			if distance > points[i].slack {
				halfWidth := math.Asin(points[i].slack / distance)
				left, right, overshoot = max(left, angle-halfWidth), min(right, angle+halfWidth), max(overshoot, distance)
			}
		}
	}
}

// endCovers reports whether the points that lie beyond a leg's end, where the track has turned back, are within their slack of that end.
func endCovers(points []chartPoint, start, end int, overshoot float64) bool {
	leg := points[end].Sub(points[start].Point)
	if overshoot-leg.Norm() > points[end].slack {
		return false
	}
	for _, point := range slices.Backward(points[start+1 : end]) {
		if beyond := point.Sub(points[end].Point); beyond.Dot(leg) > 0 && beyond.Norm() > point.slack {
			return false
		}
	}
	return true
}
