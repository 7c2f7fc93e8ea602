package voyage

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/lazy"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// This file divides legs: great circles at a limiting latitude and into rhumb
// legs, and rhumb legs that go the long way.

// MaxWaypoints is the most that a file or a plan may have.
const MaxWaypoints = 1_200_000

// ErrTooMany is the error for more than [MaxWaypoints].
var ErrTooMany = errors.New("there are more than 1,200,000 waypoints")

// divided returns the plan with waypoints put into its legs. For each leg, pieces
// gets the leg's end, and returns the waypoints that take its place.
func (p *Plan) divided(pieces func(leg int, end Waypoint) ([]Waypoint, error)) (*Plan, error) {
	v := p.Voyage
	v.Waypoints = append(make([]Waypoint, 0, len(p.Waypoints)), p.Waypoints[0])
	for i, end := range p.Waypoints[1:] {
		more, err := pieces(i, end)
		if v.Waypoints = append(v.Waypoints, more...); len(v.Waypoints) > MaxWaypoints {
			err = ErrTooMany
		}
		if err != nil {
			return nil, finding.Of(err).At(int(end.Line))
		}
	}
	divided, err := Solve(v, p.Solver)
	if err == nil {
		divided.Remarks = p.Remarks
	}
	return divided, err
}

// before returns a new waypoint on the leg that ends at w.
func (w Waypoint) before(name string, at mercator.Position, sailing Sailing) Waypoint {
	return Waypoint{Name: name, Position: at, Speed: w.Speed, Line: w.Line, Sailing: sailing}
}

// limited is composite sailing: a great circle that would pass the limit runs up
// to it, along it, and down from it.
func (p *Plan) limited(limit mercator.Degrees) (*Plan, error) {
	name, earth := notation.FormatRound(limit, "NS"), orthodrome.EarthOf(p.Solver)
	beyond := func(at mercator.Position) bool { return limit*(at.Lat-limit) > 0 }
	if !slices.ContainsFunc(p.Waypoints, func(w Waypoint) bool { return w.Lat*limit >= 0 }) {
		return nil, fmt.Errorf("the limiting latitude %s is not in the voyage's hemisphere: did you mean %s?", name, notation.FormatRound(-limit, "NS"))
	}
	limited, err := p.divided(func(i int, end Waypoint) ([]Waypoint, error) {
		arc := p.Legs[i].Arc
		if arc == nil {
			return []Waypoint{end}, nil
		}
		for _, n := range [...]int{i, i + 1} {
			if w := &p.Waypoints[n]; beyond(w.Position) {
				return nil, fmt.Errorf("%s, at %s, lies beyond the limiting latitude %s", usertext.Quote(w.Label(n)), notation.FormatPosition(w.Position), name)
			}
		}
		if vertex, passed := arc.Vertex(); !passed || !beyond(vertex) {
			return []Waypoint{end}, nil
		}
		var pieces []Waypoint
		if arc.From.Lat != limit {
			pieces = append(pieces, end.before("Reach "+name, orthodrome.Touch(earth, arc.From, limit, arc.DLon), GreatCircle))
		}
		if arc.To.Lat == limit {
			end.Sailing = Rhumb
		} else {
			pieces = append(pieces, end.before("Leave "+name, orthodrome.Touch(earth, arc.To, limit, -arc.DLon), Rhumb))
		}
		return append(pieces, end), nil
	})
	if err == nil && limited.Distance == p.Distance {
		limited.remark(finding.Track, "No great-circle leg passes the limiting latitude %s.", name)
	}
	return limited, err
}

// Cut says how great circles are cut into rhumb legs. One field is set.
type Cut struct {
	Degrees mercator.Degrees // at the meridians that are multiples of this
	Miles   loxodrome.Miles  // after each run of this
}

var inDegrees = lazy.Regexp(`(?i)(°|º|d|deg|degrees)$`)

// ParseCut reads 10° (also 10d or 10deg) or 300NM. A bare number could be either, and is refused.
func ParseCut(text string) (cut Cut, err error) {
	switch _, bare := notation.Plain(strings.TrimSpace(text), '.'); {
	case bare:
		return cut, fmt.Errorf("%s can be degrees of longitude or miles: write %[2]sdeg or %[2]sNM", usertext.Quote(text), text)
	case inDegrees().MatchString(text):
		cut.Degrees, err = notation.ParseAngle("step", text)
	default:
		cut.Miles, err = notation.ParseDistance(text, 0)
	}
	if err == nil && cut.Degrees < 0.01 && cut.Miles < 0.5 {
		err = fmt.Errorf("%s is too fine: give at least 0.01deg or 0.5NM", usertext.Quote(text))
	}
	return cut, err
}

// points returns the places at which an arc is cut.
func (c Cut) points(arc *orthodrome.Arc) (points []mercator.Position) {
	if c.Miles != 0 {
		for run := c.Miles; run < arc.Distance-c.Miles/100; run += c.Miles {
			points = append(points, arc.At(arc.ShareAtRun(run)))
		}
		return points
	}
	if arc.Initial == 0 || arc.Initial == 180 { // a meridian is a rhumb line, but for its turn at a pole
		if vertex, passed := arc.Vertex(); passed && math.Abs(float64(arc.DLon)) == 180 {
			points = append(points, mercator.Position{Lat: mercator.Degrees(math.Copysign(90, float64(vertex.Lat))), Lon: arc.From.Lon})
		}
		return points
	}
	step, sense := float64(c.Degrees), math.Copysign(1, float64(arc.DLon))
	start := sense * float64(arc.From.Lon)
	for k := math.Floor(start/step+0.01) + 1; k*step-start < sense*float64(arc.DLon)-step/100; k++ {
		at := arc.At(arc.ShareAtDLon(mercator.Degrees(k*step - start)))
		points = append(points, mercator.Position{Lat: at.Lat, Lon: mercator.Degrees(degree.Wrap180(sense * k * step))})
	}
	return points
}

func (p *Plan) cut(c Cut) (*Plan, error) {
	count, arcs := 0, 0
	cut, err := p.divided(func(i int, end Waypoint) (pieces []Waypoint, _ error) {
		if arc := p.Legs[i].Arc; arc != nil {
			arcs++
			for _, at := range c.points(arc) {
				count++
				pieces = append(pieces, end.before(fmt.Sprint("GC ", count), at, Rhumb))
			}
		}
		end.Sailing = Rhumb
		return append(pieces, end), nil
	})
	if err == nil && arcs == 0 {
		cut.remark(finding.Track, "No leg is a great circle, so none is cut; --sailing great-circle makes them so.")
	}
	return cut, err
}

// ShortWays returns the plan with each leg that goes the long way divided into
// legs that do not, for a format that stores only positions.
func (p *Plan) ShortWays() (*Plan, error) {
	long := false
	for i := range p.Legs {
		long = long || p.Waypoints[i+1].Turns != 0
	}
	if !long {
		return p, nil
	}
	return p.divided(func(i int, end Waypoint) (pieces []Waypoint, _ error) {
		leg := p.Legs[i].Leg
		if end.Turns == 0 || math.Abs(float64(leg.From.Lat)) == 90 || math.Abs(float64(leg.To.Lat)) == 90 {
			end.Turns = 0
			return []Waypoint{end}, nil
		}
		parts := math.Ceil(math.Abs(float64(leg.DLon)) / 120)
		for k := 1.0; k < parts; k++ {
			piece, err := p.Solver.DLonCourse(leg.From, leg.DLon*mercator.Degrees(k/parts), leg.Course)
			if err != nil {
				return nil, err
			}
			pieces = append(pieces, end.before("", piece.To, Rhumb))
		}
		end.Turns = 0
		return append(pieces, end), nil
	})
}
