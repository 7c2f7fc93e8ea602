package steering

import (
	"math"

	"github.com/kurs-nav/kurs/internal/text/notation"
)

// Leeway is the angle by which the wind carries a ship off her heading.
type Leeway struct {
	Angle Degrees // its size
	Wind  Degrees // from where it blows
	// Side is that to which she is carried, if it is named. It wins over the wind, which may then be unknown.
	Side        notation.Side
	WindUnknown bool
}

// IsUpwind reports whether the side that is named lies to windward on a heading.
func (l Leeway) IsUpwind(heading Degrees) bool {
	return !l.WindUnknown && l.On(heading)*Leeway{Angle: l.Angle, Wind: l.Wind}.On(heading) < 0
}

// On returns the leeway on a course with its sign: positive with the wind on the port side,
// and none with the wind dead ahead or dead astern.
func (l Leeway) On(course Degrees) Degrees {
	if l.Side != 0 {
		return l.Angle * Degrees(l.Side)
	}
	const hair = 1e-9
	offTheBow := Between(course, l.Wind)
	switch size := math.Abs(float64(offTheBow)); {
	case size < hair || size > 180-hair || l.Angle == 0:
		return 0
	case offTheBow < 0:
		return l.Angle
	default:
		return -l.Angle
	}
}

// WaterTrack returns the track through the water on a heading.
func (l Leeway) WaterTrack(heading Degrees) Degrees { return Turn(heading, l.On(heading)) }

// Heading returns the heading that makes a water track. It reports false if the track
// lies so close to the wind that heading up by the leeway brings the wind ahead or on the other bow.
func (l Leeway) Heading(waterTrack Degrees) (heading Degrees, holds bool) {
	leeway := l.On(waterTrack)
	heading = Turn(waterTrack, -leeway)
	return heading, l.On(heading) == leeway
}
