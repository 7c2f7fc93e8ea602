// Package steering works the chain between a compass and the track over the ground:
//
//	compass + deviation = magnetic
//	magnetic + variation = heading = gyro + gyro error
//	heading + leeway = water track
//	water vector + current = ground vector
//
// East and clockwise are positive, and a heading is true.
package steering

import (
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

type (
	// Degrees is a direction, or a correction of one.
	Degrees = notation.Degrees
	// Knots is a speed.
	Knots = notation.Knots
)

// Turn returns a course with a correction applied, in [0, 360).
func Turn(course, by Degrees) Degrees { return Degrees(degree.Wrap360(float64(course + by))) }

// Between returns the correction that turns one course into another, in (-180, 180].
func Between(from, to Degrees) Degrees { return Degrees(degree.Diff(float64(from), float64(to))) }

// Compass is a magnetic compass in one place.
type Compass struct {
	Variation Degrees
	Deviation Degrees // on every heading; a card replaces it
	Card      *Card
}

// Chain is one heading by compass, magnetic and true, with the corrections between them.
type Chain struct {
	Compass, Deviation, Magnetic, Variation, Heading Degrees
}

// Correct leads from a compass course to the true heading.
func (c Compass) Correct(compass Degrees) Chain {
	deviation := c.Deviation
	if c.Card != nil {
		deviation = c.Card.ByCompass(compass)
	}
	magnetic := Turn(compass, deviation)
	return Chain{compass, deviation, magnetic, c.Variation, Turn(magnetic, c.Variation)}
}

// Uncorrect leads from a true heading to the compass course.
func (c Compass) Uncorrect(heading Degrees) Chain {
	magnetic := Turn(heading, -c.Variation)
	deviation := c.Deviation
	if c.Card != nil {
		deviation = c.Card.ByMagnetic(magnetic)
	}
	return Chain{Turn(magnetic, -deviation), deviation, magnetic, c.Variation, heading}
}
