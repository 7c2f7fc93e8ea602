package voyage

import (
	"math"
	"slices"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/nav/steering"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/phrase"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Progress is where a ship is on a plan.
type Progress struct {
	Position mercator.Position
	Leg      int               // the nearest, from 0
	Nearest  mercator.Position // on that leg
	Along    loxodrome.Miles   // from the start of the voyage to there
	Cross    loxodrome.Miles   // from there to the ship, starboard positive
	Next     Leg               // from the ship to the leg's end, by the leg's sailing
	ToGo     loxodrome.Miles   // from the ship, by way of the leg's end

	// How the way to the leg's end is steered in the leg's current and wind, and the speed over the ground on it, or 0.
	Helm        Helm
	GroundSpeed notation.Knots

	// The hours from the ship's position at the plan's speeds through the water, with its waits; NaN where one is missing or too low.
	HoursToNext, HoursToGo float64
	// The times count from when the plan passes the nearest point. They are zero if unknown.
	Planned, NextETA, ETA time.Time
}

// asNear is by how much two legs' distances from a ship may differ, and her position not tell them apart.
const asNear loxodrome.Miles = 0.01

// legApproach is the nearest point of one leg.
type legApproach struct {
	loxodrome.Approach
	leg   int
	along loxodrome.Miles // from the start of the voyage
}

func (a legApproach) off() loxodrome.Miles { return max(a.Cross, -a.Cross) }

// locate finds a ship's progress. Of legs that are as near it takes the first, and warns.
func (p *Plan) locate(ship mercator.Position) error {
	near, err := p.nearestLegs(ship)
	if err != nil {
		return err
	}
	found := p.firstOfNearest(near)
	isElsewhere := func(a legApproach) bool { return math.Abs(float64(a.along-found.along)) > 1 && a.leg != found.leg }
	if i := slices.IndexFunc(near, isElsewhere); i >= 0 {
		p.Remarks = append(slices.Clip(p.Remarks), finding.Warnf(finding.Guess,
			"the ship is as near leg %d as leg %d, and is taken to be on leg %[2]d", near[i].leg+1, found.leg+1))
	}
	at := &Progress{Position: ship, Leg: found.leg, Nearest: found.At, Along: found.along, Cross: found.Cross}
	way, err := p.wayToEnd(ship, found)
	if err != nil {
		return err
	}
	p.steerAsOn(found.leg, way)
	at.Next, at.Helm, at.GroundSpeed = way.Legs[0], way.Helm(0), way.GroundSpeed(0)
	for _, check := range [...]legCheck{overLand, beyondMethod, currentTooStrong, tooCloseToWind} {
		if check.fails(way, 0) {
			p.Remarks = append(slices.Clip(p.Remarks), check.says(way, 0, phrase.New("the way from the ship to the next waypoint")))
		}
	}
	at.ToGo = at.Next.Distance + (p.Distance - p.Legs[found.leg].Run)
	p.timeProgress(at, found.Run, way.hours(0))
	p.Progress = at
	return nil
}

// nearestLegs returns the legs that are as near a ship as any, in their order.
func (p *Plan) nearestLegs(ship mercator.Position) (near []legApproach, _ error) {
	earth := orthodrome.EarthOf(p.Solver)
	ranges := make([]loxodrome.Miles, len(p.Waypoints))
	for i := range ranges {
		ranges[i] = orthodrome.Between(earth, ship, p.Waypoints[i].Position).Distance
	}
	least := slices.Min(ranges)
	for i := range p.Legs {
		leg := &p.Legs[i]
		// No point of a leg is nearer than this. The margin is for the textbook methods' miles.
		const margin = 1.5
		bound := (ranges[i] + ranges[i+1] - margin*leg.Distance) / 2
		if bound > least+asNear || leg.Distance == 0 && p.Distance > 0 {
			continue
		}
		approach, err := p.approach(leg, ship)
		if err != nil {
			return nil, err
		}
		near = append(near, legApproach{approach, i, p.Run(i) + approach.Run})
		least = min(least, near[len(near)-1].off())
	}
	return slices.DeleteFunc(near, func(a legApproach) bool { return a.off() > least+asNear }), nil
}

func (p *Plan) approach(leg *Leg, ship mercator.Position) (loxodrome.Approach, error) {
	if leg.Arc != nil {
		return leg.Arc.Nearest(orthodrome.EarthOf(p.Solver), ship), nil
	}
	return p.Solver.Nearest(leg.Leg, ship)
}

// firstOfNearest returns the very nearest, and of equals the first. But a ship
// whose nearest point is a waypoint has passed it, and is on the leg that leaves it.
func (p *Plan) firstOfNearest(near []legApproach) legApproach {
	best := near[0]
	for _, a := range near[1:] {
		leavesIt := a.Run < samePlace && a.along-best.along < samePlace
		if leavesIt || a.off() < best.off()-samePlace {
			best = a
		}
	}
	return best
}

// wayToEnd returns the plan of one leg from a ship to the end of the leg that she is on.
func (p *Plan) wayToEnd(ship mercator.Position, on legApproach) (*Plan, error) {
	leg := &p.Legs[on.leg]
	end := Waypoint{Position: leg.To, Sailing: p.Waypoints[on.leg+1].Sailing}
	if p.Waypoints[on.leg+1].Turns != 0 { // she keeps to the long way
		made, err := p.Solver.Direct(leg.From, leg.Course, on.Run)
		if err != nil {
			return nil, err
		}
		toTrack := mercator.Degrees(degree.Diff(float64(ship.Lon), float64(made.To.Lon)))
		end.Turns = TurnsOf(ship, leg.To, toTrack+leg.DLon-made.DLon)
	}
	return Solve(Voyage{Waypoints: []Waypoint{{Position: ship}, end}}, p.Solver)
}

// sameDeviation is by how many degrees a heading may differ from that for which a deviation is given.
const sameDeviation = 5

// steerAsOn gives a way of one leg the speed, the conditions and the day of a leg of the plan.
func (p *Plan) steerAsOn(leg int, way *Plan) {
	end, c := &way.Waypoints[1], p.Waypoints[leg+1].Conditions()
	end.SetConditions(c)
	way.Legs[0].speed, way.Card, way.solvedOn = p.Speed(leg), p.Card, p.timeAt(leg)
	turn := steering.Between(p.heading(leg).Heading, way.heading(0).Heading)
	if math.Abs(float64(turn)) > sameDeviation {
		c.Deviation = Correction{}
		end.SetConditions(c)
	}
}

// timeProgress adds the hours and the times, for a ship that has made a run on her leg.
func (p *Plan) timeProgress(at *Progress, run loxodrome.Miles, hoursToNext float64) {
	leg := &p.Legs[at.Leg]
	hoursPerMile := p.hours(at.Leg) / float64(leg.Distance)
	at.HoursToNext = hoursToNext
	if at.HoursToNext > maxHours {
		at.HoursToNext = math.NaN()
	}
	planned := leg.leaves + hoursPerMile*float64(run)
	at.HoursToGo = at.HoursToNext
	var missed finding.List
	for waypoint := at.Leg + 1; ; waypoint++ {
		arrives := planned + at.HoursToGo
		if missed == nil {
			missed = p.missedFromShip(waypoint, arrives)
		}
		if waypoint == len(p.Legs) {
			break
		}
		at.HoursToGo += p.waitAfter(waypoint, arrives) + p.hours(waypoint)
	}
	p.Remarks = slices.Concat(p.Remarks, missed)
	at.Planned, _ = p.timeOf(planned)
	at.NextETA, _ = p.timeOf(planned + at.HoursToNext)
	at.ETA, _ = p.timeOf(planned + at.HoursToGo)
}

// waitAfter returns the hours that a ship lies at a waypoint, if she arrives there when the clock shows so many.
func (p *Plan) waitAfter(waypoint int, arrives float64) float64 {
	w := &p.Waypoints[waypoint]
	if w.Details().ETD.IsZero() || math.IsNaN(arrives) {
		return p.Wait(waypoint).Hours()
	}
	return max(w.Stay.Hours(), p.clock(w.Details().ETD)-arrives)
}

// missedFromShip warns if a ship that arrives at a waypoint later than planned misses a fixed time there.
func (p *Plan) missedFromShip(waypoint int, arrives float64) finding.List {
	if p.Recorded || !(arrives > p.Legs[waypoint-1].arrives+onTime) {
		return nil
	}
	w := &p.Waypoints[waypoint]
	for _, fixed := range [...]struct {
		words string
		time  time.Time
		ready float64
	}{
		{"from the ship's position, %s is not reached by %s%s", w.Details().ETA, arrives},
		{"from the ship's position, the departure from %s at %s cannot be made%s", w.Details().ETD, arrives + w.Stay.Hours()},
	} {
		if late := fixed.ready - p.clock(fixed.time); !fixed.time.IsZero() && late > onTime {
			return finding.List{finding.Warnf(finding.Schedule, fixed.words, p.quoted(waypoint), notation.FormatTime(fixed.time), lateBy(late))}
		}
	}
	return nil
}
