package voyage

import (
	"fmt"
	"slices"

	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/internal/text/usertext"
	"github.com/kurs-nav/kurs/mercator"
)

// limited is composite sailing: a great circle that would pass the limit runs up
// to it, along it, and down from it.
func (p *Plan) limited(limit mercator.Degrees) (*Plan, error) {
	name := notation.FormatRound(limit, "NS")
	earth := orthodrome.EarthOf(p.Solver)
	// beyond reports whether a position lies between the limit and its pole.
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
