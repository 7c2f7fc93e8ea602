package water

import (
	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
)

// Spot is a point at sea, with its room: the miles to the shore, or fewer where it is far.
type Spot struct {
	At   r2.Point
	Room float64
}

// SpotAt measures a point's room, up to so many miles.
func SpotAt(p r2.Point, miles float64) Spot {
	nearest, _ := coast.Nearest(p, miles)
	return Spot{p, nearest.Miles}
}

// StandOff goes from a point of the shore in a direction, for so many miles or until another shore
// is as near. It so finds the offing of a cape, or the middle of a narrow water.
func StandOff(shore, direction r2.Point, miles float64) Spot {
	direction = direction.Normalize()
	for range 8 {
		at := Moved(shore, direction.Mul(miles))
		nearest, found := coast.Nearest(at, 0.97*miles)
		if !found {
			return Spot{at, miles}
		}
		// The circle that touches the shore here, and passes through that other point.
		other := Offset(shore, nearest.Shore)
		miles = min(other.Dot(other)/(2*other.Dot(direction)), 0.97*miles)
		if !(miles > 0.005) {
			break
		}
	}
	return Spot{At: shore}
}

// Berth returns how far off the shore a line must keep, at so many miles from a spot that it may pass.
// Narrow water so excuses a close line near it, and not for the rest of the way.
func (s Spot) Berth(miles float64) float64 { return s.Room*(0.55+miles/20) + miles*miles/225 }

// Joins reports whether the great circle between two spots keeps a mile off the shore, or as much as they allow.
func Joins(a, b Spot) bool {
	line := GreatCircle(a.At, b.At)
	widest := min(max(a.Berth(line.Miles/2), b.Berth(line.Miles/2)), 1)
	return line.Skirt(widest, func(pass coast.Pass) bool {
		run := pass.Share * line.Miles
		return pass.Miles >= min(a.Berth(run), b.Berth(line.Miles-run))
	})
}
