package voyage

import (
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// maxHours is about 200 years, which a time.Duration still holds.
const maxHours = 1.75e6

func duration(hours float64) time.Duration { return time.Duration(hours * float64(time.Hour)) }

// schedule carries each speed on to the legs that have none, and adds up the hours.
func (p *Plan) schedule() error {
	hours := 0.0
	for i := range p.Legs {
		before, w := &p.Waypoints[i], &p.Waypoints[i+1]
		if w.Speed == 0 {
			w.Speed = before.Speed
		}
		if i > 0 {
			hours += before.Stay.Hours()
		}
		if w.Speed == 0 {
			hours = math.NaN()
		}
		hours += float64(p.Legs[i].Distance) / float64(w.Speed)
		if hours > maxHours {
			return finding.Of(fmt.Errorf("at %g kn the voyage takes over 200 years", w.Speed)).At(int(w.Line))
		}
		p.Legs[i].elapsed = hours
	}
	start := &p.Waypoints[0] // no leg arrives there, so it keeps nothing of one
	start.Speed = 0
	start.Sailing = Rhumb
	start.Turns = 0
	return nil
}

// Speed returns the speed on a leg, or 0.
func (p *Plan) Speed(leg int) notation.Knots { return p.Waypoints[leg+1].Speed }

// Time returns the time on a leg, if it has a speed.
func (p *Plan) Time(leg int) (time.Duration, bool) {
	hours := float64(p.Legs[leg].Distance) / float64(p.Speed(leg))
	return duration(hours), hours <= maxHours
}

// Elapsed returns the time from the departure to a waypoint, if all speeds up to it are known.
func (p *Plan) Elapsed(waypoint int) (time.Duration, bool) {
	if waypoint == 0 {
		return 0, true
	}
	hours := p.Legs[waypoint-1].elapsed
	return duration(hours), !math.IsNaN(hours)
}

// ETA returns the time of arrival at a waypoint, if it is known. At the first it is the departure.
func (p *Plan) ETA(waypoint int) (time.Time, bool) {
	elapsed, known := p.Elapsed(waypoint)
	return p.Departure.Add(elapsed), known && !p.Departure.IsZero()
}

func (p *Plan) setSpeed(speed notation.Knots) error {
	for i := range p.Waypoints {
		p.Waypoints[i].Speed = speed
	}
	return p.schedule()
}

// arriveAt finds the speed that arrives on time or, with the speed fixed or no
// departure known, the departure. With both fixed it only says what speed would do.
func (p *Plan) arriveAt(arrival time.Time, speedFixed, departureFixed bool) error {
	if speedFixed && !departureFixed || p.Departure.IsZero() {
		elapsed, known := p.Elapsed(len(p.Legs))
		if !known {
			return errors.New("a time of arrival needs a departure or a speed beside it")
		}
		p.Departure = arrival.Add(-elapsed).Truncate(time.Second)
		p.remark(finding.Schedule, "Departure needed to arrive on time: %s.", notation.FormatTime(p.Departure))
		return nil
	}
	underWay := arrival.Sub(p.Departure)
	for _, w := range p.Waypoints[1:len(p.Legs)] {
		underWay -= w.Stay
	}
	if underWay <= 0 || p.Distance == 0 {
		return fmt.Errorf("no speed arrives at %s from a departure at %s", notation.FormatTime(arrival), notation.FormatTime(p.Departure))
	}
	speed := notation.Knots(float64(p.Distance) / underWay.Hours())
	p.remark(finding.Schedule, "Speed needed to arrive on time: %.2f kn.", speed)
	if speedFixed {
		p.remark(finding.Schedule, "The plan keeps the speed and the departure that are given.")
		return nil
	}
	return p.setSpeed(speed)
}
