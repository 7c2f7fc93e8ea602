package voyage

import (
	"fmt"
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
)

// This file is the one scheduler: from speeds, stays and fixed times it finds when the ship is where.

// maxHours is about 200 years, which a time.Duration still holds.
const maxHours = 1.75e6

// onTime is by how many hours a fixed time may be missed without a word, since people round to the minute.
const onTime = 1.01 / 60

// maxSpeed is the most knots that pass without a warning where no speed was planned.
const maxSpeed = 45

func duration(hours float64) time.Duration { return time.Duration(hours * float64(time.Hour)) }

// timing is a leg's part in the schedule. Its clock counts hours from the plan's origin, and is NaN where a speed is missing.
type timing struct {
	speed           notation.Knots
	found           bool // the speed follows from a time to be met
	leaves, arrives float64
}

// legFinding is a finding on the schedule, with the leg that it concerns.
type legFinding struct {
	leg int
	finding.Finding
}

// schedule sails the legs in turn, and at each fixed time settles the legs since the last one.
func (p *Plan) schedule() error {
	p.carrySpeeds()
	if p.DepartureFound {
		p.Departure, p.DepartureFound = time.Time{}, false
	}
	p.origin, p.onSchedule = p.Departure, nil
	lastFixed := 0
	for i := range p.Legs {
		leg, end := &p.Legs[i], &p.Waypoints[i+1]
		leg.timing = timing{speed: end.Speed}
		if i > 0 && leg.speed == 0 && p.Legs[i-1].found { // with none planned, the last that was needed holds
			leg.speed, leg.found = p.Legs[i-1].speed, true
		}
		if i > 0 && !p.Waypoints[i].Details().ETD.IsZero() {
			p.keepDeparture(i)
			lastFixed = i
		}
		p.sail(i)
		if !end.Details().ETA.IsZero() && p.meet(lastFixed, i+1) {
			lastFixed = i + 1
		}
		if leg.arrives > maxHours {
			return finding.Of(fmt.Errorf("at %g kn the voyage takes over 200 years", leg.speed)).At(int(end.Line))
		}
	}
	for _, end := range [...]int{0, len(p.Legs)} {
		if stay := p.Waypoints[end].Stay; stay > 0 {
			p.report(end, finding.Note, "The stay of %s at %s is not part of the time from departure to arrival.", roughly(stay.Hours()), p.quoted(end))
		}
	}
	return nil
}

// carrySpeeds gives each leg without a speed that of the leg before, as one that yields to a time to be met.
func (p *Plan) carrySpeeds() {
	for i := range p.Legs {
		if w := &p.Waypoints[i+1]; w.Speed == 0 {
			w.Speed, w.SpeedYields = p.Waypoints[i].Speed, true
		}
	}
	start := &p.Waypoints[0] // no leg arrives there, so it keeps nothing of one
	start.Speed, start.SpeedYields, start.Sailing, start.Turns = 0, false, Rhumb, 0
}

// clock returns a time as hours from the origin.
func (p *Plan) clock(t time.Time) float64 { return t.Sub(p.origin).Hours() }

// ready returns when the ship could leave a waypoint on the way: after its stay.
func (p *Plan) ready(waypoint int) float64 {
	return p.Legs[waypoint-1].arrives + p.Waypoints[waypoint].Stay.Hours()
}

// sail times a leg from the end of the one before.
func (p *Plan) sail(i int) {
	leg := &p.Legs[i]
	if i > 0 {
		leg.leaves = p.ready(i)
		if etd := p.Waypoints[i].Details().ETD; !etd.IsZero() && !(leg.leaves > p.clock(etd)) {
			leg.leaves = p.clock(etd)
		}
	}
	leg.arrives = leg.leaves + p.hours(i)
}

// anchor ties the clock to the first fixed time, at which it shows so many hours. That gives the departure, if all speeds before are known.
func (p *Plan) anchor(waypoint int, t time.Time, hours float64) {
	if math.IsNaN(hours) {
		p.origin = t
		for i := range p.Legs[:waypoint] {
			p.Legs[i].leaves, p.Legs[i].arrives = math.NaN(), math.NaN()
		}
		return
	}
	p.origin = t.Add(-duration(min(hours, maxHours))).Round(time.Second)
	p.Departure, p.DepartureFound = p.origin, true
	p.report(waypoint, finding.Note, "Departure needed to be at %s on time: %s.", p.quoted(waypoint), notation.FormatTime(p.Departure))
}

// keepDeparture speaks up if a departure on the way cannot be made.
func (p *Plan) keepDeparture(waypoint int) {
	etd := p.Waypoints[waypoint].Details().ETD
	if p.origin.IsZero() {
		p.anchor(waypoint, etd, p.ready(waypoint))
	} else if late := p.ready(waypoint) - p.clock(etd); late > onTime {
		p.report(waypoint, finding.Warning, "the departure from %s at %s cannot be made: the ship leaves %s late",
			p.quoted(waypoint), notation.FormatTime(etd), roughly(late))
	}
}

// meet sets the speed of the legs between two waypoints that have none typed, so that the
// ship is at the second on time. Where it cannot, it says by how much the time is missed.
// It reports whether later times are reckoned from that waypoint.
func (p *Plan) meet(from, to int) (settled bool) {
	eta, last := p.Waypoints[to].Details().ETA, &p.Legs[to-1]
	if p.origin.IsZero() {
		p.anchor(to, eta, last.arrives)
		if math.IsNaN(last.arrives) {
			last.arrives = 0
		}
		return true
	}
	var freeMiles, allMiles loxodrome.Miles
	available := p.clock(eta) - p.Legs[from].leaves // for all legs
	typedHours := 0.0
	for i := from; i < to; i++ {
		if allMiles += p.Legs[i].Distance; p.isFree(i) {
			freeMiles += p.Legs[i].Distance
		} else {
			typedHours += p.hours(i)
		}
		if i > from {
			available -= p.Waypoints[i].Stay.Hours()
		}
	}
	late := last.arrives - p.clock(eta)
	switch {
	case math.Abs(late) <= onTime && !p.Recorded && !last.found && (freeMiles == 0 || math.Abs(late) < 1.0/120):
		// The planned speeds meet it, as far as it is rounded.
	case freeMiles > 0 && available > typedHours:
		p.setFreeSpeeds(from, to, p.speedFor(from, to, p.isFree, available-typedHours))
	case allMiles == 0 && late <= 0: // the ship lies still
		last.arrives = p.clock(eta)
	case math.Abs(late) <= onTime:
	case freeMiles > 0 || available <= 0:
		if p.Recorded && available > -onTime {
			return false // a logger has given two points one time
		}
		p.report(to, finding.Warning, "%s cannot be reached by %s at any speed%s", p.quoted(to), notation.FormatTime(eta), lateBy(late))
		return false
	default:
		p.report(to, finding.Warning, "%s is due at %s%s; on time needs %.1f kn", p.quoted(to), notation.FormatTime(eta), lateBy(late),
			p.speedFor(from, to, everyLeg, available))
	}
	return true
}

func everyLeg(int) bool { return true }

func (p *Plan) isFree(leg int) bool {
	return p.Waypoints[leg+1].Speed == 0 || p.Waypoints[leg+1].SpeedYields
}

func (p *Plan) setFreeSpeeds(from, to int, speed notation.Knots) {
	planned := notation.Knots(0)
	for i := from; i < to; i++ {
		if p.isFree(i) {
			planned = max(planned, p.Waypoints[i+1].Speed)
			p.Legs[i].speed, p.Legs[i].found = speed, true
		}
		p.sail(i)
	}
	if p.Recorded {
		return
	}
	due := notation.FormatTime(p.Waypoints[to].Details().ETA)
	switch early := p.clock(p.Waypoints[to].Details().ETA) - p.Legs[to-1].arrives; {
	case early > onTime:
		p.report(to, finding.Warning, "%s is due at %s, but in this current even %.2f kn is too fast%s", p.quoted(to), due, speed, lateBy(-early))
	case planned != 0 && speed > 1.02*planned:
		p.report(to, finding.Warning, "to be at %s by %s the ship needs %.1f kn, where %.1f kn are planned", p.quoted(to), due, speed, planned)
	case planned == 0 && speed > maxSpeed:
		p.report(to, finding.Warning, "to be at %s by %s the ship needs %.1f kn", p.quoted(to), due, speed)
	default:
		p.report(to, finding.Note, "To be at %s by %s the ship needs %.1f kn.", p.quoted(to), due, speed)
	}
}

// lateBy returns the words for missing a time by so many hours, which may be negative or unknown.
func lateBy(hours float64) string {
	switch {
	case math.IsNaN(hours):
		return ""
	case hours < 0:
		return ": the ship is " + roughly(-hours) + " early"
	}
	return ": the ship is " + roughly(hours) + " late"
}

// roughly writes hours to the minute: 5 h, 20 min, 1 h 30 min.
func roughly(hours float64) string {
	minutes := int64(math.Round(60 * min(hours, maxHours)))
	switch {
	case minutes < 60:
		return fmt.Sprint(minutes, " min")
	case minutes%60 == 0:
		return fmt.Sprint(minutes/60, " h")
	}
	return fmt.Sprint(minutes/60, " h ", minutes%60, " min")
}

func (p *Plan) quoted(waypoint int) string {
	return usertext.Quote(p.Waypoints[waypoint].Label(waypoint))
}

func (p *Plan) report(waypoint int, severity finding.Severity, format string, args ...any) {
	p.onSchedule = append(p.onSchedule, legFinding{waypoint - 1, finding.Warnf(finding.Schedule, format, args...).With(severity)})
}

// scheduleFindings returns the first findings of each severity, and counts the warnings that are left.
func (p *Plan) scheduleFindings() (findings finding.List) {
	var count [finding.Warning + 1]int
	for _, f := range p.onSchedule {
		if count[f.Severity]++; count[f.Severity] <= maxNamedLegs {
			findings = append(findings, f.Finding)
		}
	}
	if more := count[finding.Warning] - maxNamedLegs; more > 0 {
		findings = append(findings, finding.Warnf(finding.Schedule, "the same holds for %s", notation.Count(more, "later time")))
	}
	return findings
}
