package voyage

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// Every says where marks are set along legs. One field is set.
type Every struct {
	Cut
	Time time.Duration
}

// ParseEvery reads 10deg, 300NM or 24h. A bare number, m or d could each mean two of these, and is refused.
func ParseEvery(text string) (Every, error) {
	unit := strings.TrimSpace(strings.TrimLeft(text, "0123456789., "))
	if unit == "" || unit == "d" || unit == "m" {
		return Every{}, fmt.Errorf("%s can be degrees, a distance or a time: write it as 10deg, 300NM or 24h", usertext.Quote(text))
	}
	cut, err := ParseCut(text)
	if err == nil {
		return Every{Cut: cut}, nil
	}
	interval, errTime := notation.ParseStay(text)
	switch {
	case errTime != nil:
		return Every{}, err
	case interval < time.Minute:
		return Every{}, fmt.Errorf("%s is too fine: give at least a minute", usertext.Quote(text))
	}
	return Every{Time: interval}, nil
}

// mark is a place on a leg, with its name and its difference of longitude from the leg's start.
type mark struct {
	name string
	at   mercator.Position
	dlon mercator.Degrees
}

// marked returns the plan with marks along its legs. The track stays as it is.
func (p *Plan) marked(e Every) (*Plan, error) {
	return p.divided(func(i int, end Waypoint) (pieces []Waypoint, _ error) {
		marks, err := p.marksOn(i, e)
		before := mark{at: p.Legs[i].From}
		turnsTo := func(m mark) int16 {
			if end.Sailing == GreatCircle {
				return 0
			}
			return TurnsOf(before.at, m.at, m.dlon-before.dlon)
		}
		for _, m := range marks {
			piece := end.before(m.name, m.at, end.Sailing)
			piece.Turns = turnsTo(m)
			pieces, before = append(pieces, piece), m
		}
		if marks != nil {
			end.Turns = turnsTo(mark{at: end.Position, dlon: p.Legs[i].DLon})
		}
		return append(pieces, end), err
	})
}

func (p *Plan) marksOn(i int, e Every) (marks []mark, _ error) {
	leg := &p.Legs[i]
	if e.Degrees != 0 {
		return p.marksOnMeridians(leg, float64(e.Degrees))
	}
	step, unit, each := e.Miles, "NM", float64(e.Miles)
	if e.Time != 0 {
		if p.Speed(i) == 0 && leg.Distance > 0 {
			return nil, fmt.Errorf("marks by time need a speed, and the leg to %s has none", p.quoted(i+1))
		}
		step, unit, each = loxodrome.Miles(float64(p.GroundSpeed(i))*e.Time.Hours()), "h", e.Time.Hours()
	}
	if leg.Distance > step*MaxWaypoints {
		return nil, ErrTooMany
	}
	for k := 1.0; loxodrome.Miles(k)*step < leg.Distance-step/sliversPerStep; k++ {
		m := mark{name: fmt.Sprintf("%s +%s %s", p.Waypoints[i].Label(i), notation.FormatPlain(math.Round(100*k*each)/100), unit)}
		run := loxodrome.Miles(k) * step
		if m.at = p.At(i, float64(run/leg.Distance)); leg.Arc != nil {
			m.at = leg.Arc.At(leg.Arc.ShareAtRun(run))
		} else if part, err := p.Solver.Direct(leg.From, leg.Course, run); err == nil {
			m.dlon = part.DLon
		}
		marks = append(marks, m)
	}
	return marks, nil
}

func (p *Plan) marksOnMeridians(leg *Leg, step float64) (marks []mark, _ error) {
	if !leg.HasCourse() || leg.Course == 0 || leg.Course == 180 {
		return nil, nil
	}
	if math.Abs(float64(leg.DLon)) > step*MaxWaypoints {
		return nil, ErrTooMany
	}
	for dlon, lon := range meridiansCrossed(leg.From.Lon, leg.DLon, step) {
		m := mark{name: notation.FormatRound(lon, "EW"), at: mercator.Position{Lon: lon}, dlon: dlon}
		if leg.Arc != nil {
			m.at.Lat = leg.Arc.At(leg.Arc.ShareAtDLon(max(dlon, -dlon))).Lat
		} else {
			part, err := p.Solver.DLonCourse(leg.From, dlon, leg.Course)
			if err != nil {
				return nil, err
			}
			m.at.Lat = part.To.Lat
		}
		marks = append(marks, m)
	}
	return marks, nil
}
