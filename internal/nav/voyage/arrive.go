package voyage

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
)

// This file applies a speed, a departure and an arrival that are given for the whole voyage.

// retimed returns a voyage with the options' departure. The times of a track move with
// that, and give way to a speed or an arrival.
func (o Options) retimed(v Voyage) Voyage {
	shift := o.Depart.Sub(v.Departure)
	switch {
	case !v.Recorded:
	case o.Speed != 0 || !o.Arrive.IsZero():
		v = v.withTimes(func(time.Time) time.Time { return time.Time{} })
		v.Recorded = false
	case !o.Depart.IsZero() && !v.Departure.IsZero():
		v = v.withTimes(func(t time.Time) time.Time { return t.Add(shift) })
	}
	if !o.Depart.IsZero() {
		v.Departure, v.DepartureFound = o.Depart, false
	}
	return v
}

// withTimes returns the voyage with each fixed time on the way changed.
func (v Voyage) withTimes(change func(time.Time) time.Time) Voyage {
	v.Waypoints = slices.Clone(v.Waypoints)
	for i := range v.Waypoints {
		if w := &v.Waypoints[i]; w.hasFixedTime() {
			w.Edit(func(d *Details) {
				for _, t := range [...]*time.Time{&d.ETA, &d.ETD} {
					if !t.IsZero() {
						*t = change(*t)
					}
				}
			})
		}
	}
	return v
}

func (w *Waypoint) hasFixedTime() bool { return !w.Details().ETA.IsZero() || !w.Details().ETD.IsZero() }

func (p *Plan) setSpeed(speed notation.Knots) error {
	for i := range p.Waypoints {
		p.Waypoints[i].Speed, p.Waypoints[i].SpeedYields = speed, false
	}
	return p.schedule()
}

// arriveAt finds the speed that arrives on time or, with the speed fixed or no
// departure known, the departure. With both fixed it only says what speed would do.
func (p *Plan) arriveAt(arrival time.Time, speedFixed, departureFixed bool) error {
	if slices.ContainsFunc(p.Waypoints[1:], func(w Waypoint) bool { return w.hasFixedTime() }) {
		return p.arriveAfterFixedTimes(arrival, speedFixed, departureFixed)
	}
	if speedFixed && !departureFixed || p.Departure.IsZero() {
		elapsed, known := p.Elapsed(len(p.Legs))
		if err := p.tooSlow(); err != nil {
			return err
		}
		if !known {
			return errors.New("a time of arrival needs a departure or a speed beside it")
		}
		p.Departure = arrival.Add(-elapsed).Truncate(time.Second)
		p.remark(finding.Schedule, "Departure needed to arrive on time: %s.", notation.FormatTime(p.Departure))
		return p.schedule()
	}
	underWay := arrival.Sub(p.Departure)
	for _, w := range p.Waypoints[1:len(p.Legs)] {
		underWay -= w.Stay
	}
	if underWay <= 0 || p.Distance == 0 {
		return fmt.Errorf("no speed arrives at %s from a departure at %s", notation.FormatTime(arrival), notation.FormatTime(p.Departure))
	}
	speed := p.speedFor(0, len(p.Legs), everyLeg, underWay.Hours())
	p.remark(finding.Schedule, "Speed needed to arrive on time: %.2f kn.", speed)
	if speedFixed {
		p.remark(finding.Schedule, "The plan keeps the speed and the departure that are given.")
		return nil
	}
	if err := p.setSpeed(speed); err != nil {
		return err
	}
	if early := p.clock(arrival) - p.Legs[len(p.Legs)-1].arrives; early > onTime {
		return fmt.Errorf("no speed arrives as late as %s: in this current even %.2f kn is too fast%s", notation.FormatTime(arrival), speed, lateBy(-early))
	}
	return nil
}

// arriveAfterFixedTimes makes the arrival one more time to be met, by the legs since the last.
func (p *Plan) arriveAfterFixedTimes(arrival time.Time, speedFixed, departureFixed bool) error {
	last := len(p.Legs)
	p.Waypoints[last].Edit(func(d *Details) { d.ETA = arrival })
	first := last
	for first > 1 && !p.Waypoints[first-1].hasFixedTime() {
		first--
	}
	for i := first; i <= last && !speedFixed; i++ {
		p.Waypoints[i].SpeedYields = true
	}
	p.DepartureFound = p.DepartureFound || first == 1 && speedFixed && !departureFixed
	return p.schedule()
}

// doubtLocalTimes warns of a departure or an arrival in this computer's zone, if the voyage keeps another time. UTC says nothing of that.
func (o Options) doubtLocalTimes(v Voyage) (doubts finding.List) {
	if v.Departure.IsZero() || v.Departure.Location() == time.UTC {
		return nil
	}
	for _, typed := range [...]time.Time{o.Depart, o.Arrive} {
		onBoard := typed.In(v.Departure.Location())
		if !typed.IsZero() && typed.Location() == time.Local && onBoard.Format(time.DateTime) != typed.Format(time.DateTime) {
			doubts.Add(finding.Warnf(finding.Guess, "%s is in this computer's zone, and is %s in the voyage's: write the zone that you mean, or give --zone",
				notation.FormatTime(typed), notation.FormatTime(onBoard)))
		}
	}
	return doubts
}
