package loxodrome

import (
	"math"
)

// Knots is a speed in nautical miles an hour.
type Knots float64

// Ship is a vessel that holds its course and speed.
type Ship struct {
	At     Position
	Course Degrees
	Speed  Knots
}

// Meeting is the way to a moving ship.
type Meeting struct {
	Leg   Leg // the rhumb line to steer; it ends where the two meet
	Hours float64
}

// Meet returns the earliest meeting with a target, for a ship that leaves a
// position now at a speed and holds one course, the short way round. It solves
//
//	D(from, target after t) = speed·t
//
// There is no solution if the meeting takes more than within hours, or if the
// target reaches a pole first. within may be infinite, but the earth is round: in
// the end even a slow ship then meets a fast one, on its far side.
//
// With [Exact], between 80°S and 80°N, the two ships are then within 10 micrometres.
func (s *Solver) Meet(from Position, speed Knots, target Ship, within float64) (Meeting, error) {
	if err := s.check(from, float64(speed), float64(target.Speed)); err != nil {
		return Meeting{}, err
	}
	track, err := s.Line(target.At, target.Course)
	switch {
	case err != nil:
		return Meeting{}, err
	case speed < 1/maxMagnitude:
		return Meeting{}, badInput("a speed of %v knots meets no ship: give more than 0", speed)
	case target.Speed < 0:
		return Meeting{}, badInput("the target's speed %v is negative: give the opposite course instead", target.Speed)
	case !(within >= 0):
		return Meeting{}, badInput("%v hours are no time to meet in: give 0 or more", within)
	}
	c := chase{from: from, speed: float64(speed), track: track, targetSpeed: float64(target.Speed)}
	toPole := math.Inf(1)
	if target.Speed > 0 {
		toPole = track.ahead * (1 - 1e-9) / c.targetSpeed
	}
	hours, met := c.earliest(min(within, toPole))
	switch {
	case met:
		return Meeting{Leg: c.leg(hours), Hours: hours}, nil
	case toPole < within:
		return Meeting{}, noSolution("the target reaches the %s pole before it can be met: give a higher speed",
			northOrSouth(track.cos))
	}
	return Meeting{}, noSolution("the target cannot be met within %v hours: give a higher speed or more time", within)
}

// chase is the search for a meeting. Its times are in hours.
type chase struct {
	from               Position
	track              *Line
	speed, targetSpeed float64
}

// leg returns the way to where the target is at a time.
func (c chase) leg(hours float64) Leg {
	// It cannot fail: the start is checked, and the target is short of the pole.
	leg, _ := c.track.solver.Inverse(c.from, c.track.after(c.targetSpeed*hours))
	return leg
}

// shortfall returns by how many miles the ship fails to reach the target at a time.
func (c chase) shortfall(hours float64) float64 {
	return float64(c.leg(hours).Distance) - c.speed*hours
}

// earliest returns the first zero of the shortfall. A faster target is in reach
// only for a while, so each dip between the samples is searched as well.
func (c chase) earliest(limit float64) (hours float64, met bool) {
	last := sample{0, c.shortfall(0)}
	if last.y == 0 {
		return 0, true
	}
	before, least := last, last.y/(c.speed+c.targetSpeed)/16
	const maxSteps = 1e5 // a chase half round the earth takes a few hundred
	for steps := 0; last.x < limit && steps < maxSteps; steps++ {
		next := sample{x: min(last.x+c.step(last, least), limit)}
		next.y = c.shortfall(next.x)
		if next.y <= 0 {
			return findRoot(c.shortfall, last, next), true
		}
		if last.y <= before.y && (last.y < next.y || next.x == limit) {
			if dip := findDip(c.shortfall, before.x, last.x, next.x, 0); dip.y <= 0 {
				return findRoot(c.shortfall, before, dip), true
			}
		}
		before, last = last, next
	}
	return 0, false
}

// step returns a time from a sample in which the shortfall turns at most once.
func (c chase) step(now sample, least float64) float64 {
	const maxDLon = 5 // near a pole the bearing of the target changes with its longitude
	surface, leg := c.track.solver.surface, c.leg(now.x)
	step := max(now.y/(c.speed+c.targetSpeed), least, now.x/64)
	if eastward := c.targetSpeed * math.Abs(c.track.sin); eastward > 0 {
		step = min(step, maxDLon*surface.Parallel(float64(leg.To.Lat))/eastward)
	}
	// There is no meeting before the ship can reach the target's latitude.
	arc := math.Abs(surface.Arc(float64(c.from.Lat), float64(leg.DLat)))
	return max(step, (arc-c.speed*now.x)/(c.speed+c.targetSpeed*math.Abs(c.track.cos)))
}
