package voyage

import (
	"fmt"
	"math"
	"time"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/geo/magnetic"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Land returns where a single rhumb leg crosses land.
func Land(s *loxodrome.Solver, leg loxodrome.Leg) []coast.Crossing {
	return coast.Track{
		Distance: leg.Distance, At: func(share float64) mercator.Position { return along(s, leg, share) },
		Allowance: [2]float64{coast.InPort, coast.InPort},
	}.Crossings()
}

// approach is how many miles at a voyage's ends count as being in port.
const approach = 10

// Land returns where a leg crosses land.
func (p *Plan) Land(leg int) []coast.Crossing {
	track := coast.Track{Distance: p.Legs[leg].Distance, At: func(share float64) mercator.Position { return p.At(leg, share) }}
	for end := range track.Allowance {
		track.Allowance[end] = coast.UnderWay
		if run := p.Run(leg + end); min(run, p.Distance-run) <= approach || p.Waypoints[leg+end].Stay > 0 {
			track.Allowance[end] = coast.InPort
		}
	}
	return track.Crossings()
}

// DescribeLand says where a leg first crosses land, to the minute.
func DescribeLand(crossings []coast.Crossing, distance loxodrome.Miles) string {
	first := crossings[0]
	round := func(x mercator.Degrees, letters string) string {
		return notation.FormatRound(mercator.Degrees(math.Round(60*float64(x))/60), letters)
	}
	text := fmt.Sprintf("crosses land near %s %s, after %s NM", round(first.At.Lat, "NS"), round(first.At.Lon, "EW"),
		notation.FormatCount(int(math.Round(first.Enters*float64(distance)))))
	if first.Enters == 0 {
		text = fmt.Sprintf("starts on land, at %s %s", round(first.At.Lat, "NS"), round(first.At.Lon, "EW"))
	}
	if len(crossings) > 1 {
		text += ", and meets land in " + notation.Count(len(crossings)-1, "more place")
	}
	return text
}

// Compass is the magnetic side of a leg, at its start.
type Compass struct {
	magnetic.Field
	Course mercator.Degrees
}

// timeAt returns when the ship leaves a waypoint, as nearly as is known.
func (p *Plan) timeAt(waypoint int) time.Time {
	if eta, known := p.ETA(waypoint); known {
		return eta
	}
	if p.Departure.IsZero() {
		return time.Now().UTC().Truncate(24 * time.Hour)
	}
	return p.Departure
}

// Compass returns the variation and the magnetic course at the start of a leg, for
// the day on which it is sailed, or else for today. It reports false where the leg
// has no course or a compass is useless.
func (p *Plan) Compass(leg int) (Compass, bool) {
	l := &p.Legs[leg]
	field := magnetic.At(l.From, p.timeAt(leg))
	return Compass{field, mercator.Degrees(degree.Wrap360(float64(l.Course - field.Variation)))},
		l.HasCourse() && !field.Useless() && math.Abs(float64(l.From.Lat)) < 90
}

// mostLandWarnings is how many legs over land are named one by one.
const mostLandWarnings = 8

// Warnings returns what a navigator must know before sailing the plan.
// They are found on the first call, which is not safe for concurrent use.
func (p *Plan) Warnings() []string {
	if p.warnings == nil {
		p.warnings = p.findWarnings()
	}
	return p.warnings
}

func (p *Plan) findWarnings() []string {
	warnings := []string{}
	overLand, weak, caution := 0, -1, ""
	for i := range p.Legs {
		leg := &p.Legs[i]
		if crossings := p.Land(i); crossings != nil {
			if overLand++; overLand <= mostLandWarnings {
				warnings = append(warnings, fmt.Sprintf("%s %s", p.legName(i), DescribeLand(crossings, leg.Distance)))
			}
		}
		if weak < 0 && p.nearMagneticPole(i) {
			weak = i
		}
		if text := p.Solver.Caution(leg.Leg); caution == "" && text != "" && leg.Arc == nil {
			caution = p.legName(i) + ": " + text
		}
		if leg.Arc != nil && leg.From.Lat == -leg.To.Lat && leg.DLon == 180 {
			warnings = append(warnings, p.legName(i)+" joins antipodes: other great circles are as short")
		}
	}
	if overLand > mostLandWarnings {
		warnings = append(warnings, fmt.Sprintf("land lies on %s", notation.Count(overLand-mostLandWarnings, "more leg")))
	}
	if caution != "" {
		warnings = append(warnings, caution)
	}
	if weak >= 0 {
		warnings = append(warnings, p.legName(weak)+" comes near a magnetic pole, where a compass is unreliable")
	}
	if !magnetic.Covers(p.timeAt(0)) || !magnetic.Covers(p.timeAt(len(p.Legs)-1)) {
		warnings = append(warnings, fmt.Sprintf("the voyage lies outside the years of %s, %s: variation and magnetic courses may be wrong",
			magnetic.Model, magnetic.Years()))
	}
	return warnings
}

func (p *Plan) legName(i int) string {
	return fmt.Sprintf("leg %d to %s", i+1, usertext.Quote(p.Waypoints[i+1].Label(i+1)))
}

// nearMagneticPole tries a leg every 200 miles, and a run of short legs every 10.
// The zones lie beyond 50° of latitude.
func (p *Plan) nearMagneticPole(leg int) bool {
	if leg > 0 && math.Floor(float64(p.Run(leg)/10)) == math.Floor(float64(p.Run(leg+1)/10)) {
		return false
	}
	steps := min(math.Ceil(float64(p.Legs[leg].Distance)/200), 100)
	for k := 0.0; k <= steps && steps > 0; k++ {
		if at := p.At(leg, k/steps); math.Abs(float64(at.Lat)) > 50 && magnetic.At(at, p.timeAt(leg)).Weak() {
			return true
		}
	}
	return false
}
