package sea

import (
	"slices"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file gives rhumb legs their offing, with as few waypoints as will do.

// standOff returns the spot that has the offing, or the most room, straight out from a point of the shore through one at sea.
func (s *shaper) standOff(shore, through r2.Point) water.Spot {
	miles := 1.08*s.offing + 0.05
	spot := water.StandOff(shore, water.Offset(shore, through), miles)
	if s.offing > DefaultOffing {
		spot = outOfTheBight(spot, miles)
	}
	if spot.Room > 0.3 {
		spot.At = water.Rounded(spot.At)
	}
	return spot
}

// outOfTheBight moves a spot that lies between two points of one coast to seaward, until it has so many miles of room.
// In a strait no step gains enough, so there it stays.
func outOfTheBight(spot water.Spot, miles float64) water.Spot {
	const directions, leastGain = 12, 0.6
	for try := 0; try < 4 && spot.Room > 0 && spot.Room < 0.97*miles; try++ {
		step, best := min(miles-spot.Room, spot.Room), spot
		for direction := range directions {
			sin, cos := degree.Sincos(360 * float64(direction) / directions)
			if next := water.SpotAt(water.Moved(spot.At, r2.Point{X: step * sin, Y: step * cos}), spot.Room+step); next.Room > best.Room {
				best = next
			}
		}
		if best.Room-spot.Room < leastGain*step {
			break
		}
		spot = best
	}
	return spot
}

// seat moves the marks that lie too near the shore away from it.
func (s *shaper) seat(marks []mark) {
	for i := 1; i < len(marks)-1; i++ {
		nearest, isNear := coast.Nearest(marks[i].At, fully*s.offing)
		if !isNear {
			continue
		}
		spot := s.standOff(nearest.Shore, marks[i].At)
		if spot.Room < s.offing {
			s.narrows = append(s.narrows, water.Spot{At: spot.At, Room: max(spot.Room, nearest.Miles)})
		}
		if spot.Room > 1.2*nearest.Miles && s.canReplace(marks[i-1:i+2], water.Rhumb, min(atLeast, 0.5/s.offing), marks[i-1].At, spot.At, marks[i+1].At) {
			marks[i].Spot = spot
		} else {
			s.narrows = append(s.narrows, water.Spot{At: marks[i].At, Room: nearest.Miles})
		}
	}
}

// closestShave returns where a line falls farthest short of its berth, if it does anywhere.
func (s *shaper) closestShave(line coast.Line) (worst coast.Pass, found bool) {
	least := 1.0
	line.Skirt(fully*s.offing, func(pass coast.Pass) bool {
		if pass.Miles < least*fully*s.offing {
			if share := s.shortfall(pass, fully*s.offing); share < least {
				least, worst, found = share, pass, true
			}
		}
		return true
	})
	return worst, found
}

// keptOff puts a mark off each cape that a leg shaves. Where there is no room for one, the water counts as narrow.
func (s *shaper) keptOff(marks []mark) []mark {
	const mostTries = 40 // before a leg is taken as it is
	for i, tries, most := 1, 0, 20*len(marks); i < min(len(marks), most); tries++ {
		line := water.Rhumb(marks[i-1].At, marks[i].At)
		shave, found := s.closestShave(line)
		if !found || tries == mostTries {
			i, tries = i+1, 0
			continue
		}
		abeam := line.At(shave.Share)
		spot := s.standOff(shave.Shore, abeam)
		if spot.Room < s.offing {
			s.narrows = append(s.narrows, water.Spot{At: spot.At, Room: max(spot.Room, shave.Miles)})
		}
		isApart := min(shave.Share, 1-shave.Share)*line.Miles > spot.Room/2
		if isApart && spot.Room > 1.2*shave.Miles && s.canReplace(marks[i-1:i+1], water.Rhumb, min(atLeast, 0.5/s.offing), line.From, spot.At, line.To) {
			marks = slices.Insert(marks, i, mark{Spot: spot})
		} else {
			s.narrows = append(s.narrows, water.Spot{At: abeam, Room: shave.Miles})
		}
	}
	return marks
}

// thinned leaves out the marks that are not needed, and makes one of two where that adds little.
func (s *shaper) thinned(marks []mark) []mark {
	for i := 1; i < len(marks)-1; {
		if s.canDo(marks[i-1:i+2], marks[i-1].At, marks[i+1].At) {
			marks, i = slices.Delete(marks, i, i+1), max(i-1, 1)
			continue
		}
		if i+2 < len(marks) {
			if corner, meet := cornerOf(marks[i-1 : i+3]); meet && s.canDo(marks[i-1:i+3], marks[i-1].At, corner, marks[i+2].At) {
				marks[i].At = corner
				marks = slices.Delete(marks, i+1, i+2)
				continue
			}
		}
		i++
	}
	return marks
}

// canDo reports whether the rhumb legs through some points keep their offing, and are hardly longer than those through some marks.
func (s *shaper) canDo(old []mark, points ...r2.Point) bool {
	const waypointMiles = 0.35 // what a waypoint is worth
	longer := 0.0
	for i := range points[1:] {
		longer += water.Rhumb(points[i], points[i+1]).Miles
	}
	for i := range old[1:] {
		longer -= water.Rhumb(old[i].At, old[i+1].At).Miles
	}
	return longer < waypointMiles && s.canReplace(old, water.Rhumb, 0.95*fully, points...)
}

// cornerOf returns where the first and the last of three legs meet if they are drawn on, provided that the middle one is short.
func cornerOf(marks []mark) (corner r2.Point, meet bool) {
	const short = 150 // miles
	into, outOf := water.Rhumb(marks[0].At, marks[1].At), water.Rhumb(marks[2].At, marks[3].At)
	gap := water.Offset(into.To, outOf.From)
	if gap.Norm() > short {
		return corner, false
	}
	ahead, back := water.Offset(into.At(0.999), into.To).Normalize(), water.Offset(outOf.At(0.001), outOf.From).Normalize()
	run, runBack := gap.Cross(back)/ahead.Cross(back), gap.Cross(ahead)/ahead.Cross(back)
	return water.Rounded(water.Moved(into.To, ahead.Mul(run))), run > 0 && runBack > 0 && run < short
}
