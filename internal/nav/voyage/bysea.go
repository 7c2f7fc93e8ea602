package voyage

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/ports"
	"github.com/kurs-nav/kurs/internal/nav/sea"
	"github.com/kurs-nav/kurs/internal/nav/sea/water"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// BySea returns the plan with each leg replaced by its way by sea. The caution
// that belongs to such a way goes into the voyage's note, and so into every file.
func (p *Plan) BySea(router *sea.Router) (*Plan, error) {
	routed, err := p.BySeaBetween(router, 0, len(p.Legs))
	if err == nil && p.IsBySea() && len(router.Avoid)+len(router.Via) > 0 {
		routed.Remarks = append(routed.Remarks, finding.Warnf(finding.Track,
			"the voyage is a way by sea already, and all its waypoints are kept, so it may go out of its way: plan it anew from its ports"))
	}
	return routed, err
}

// BySeaBetween is [Plan.BySea] for the legs between two waypoints. The others stay as they are.
func (p *Plan) BySeaBetween(router *sea.Router, from, to int) (*Plan, error) {
	stops := make([]mercator.Position, to-from+1)
	for i := range stops {
		stops[i] = p.Waypoints[from+i].Position
	}
	ways, err := router.Ways(stops)
	if end, isAtEnd := errors.AsType[*sea.EndError](err); isAtEnd {
		return nil, finding.Of(fmt.Errorf("%s %s", p.quoted(from+end.Stop), end.Cause)).At(int(p.Waypoints[from+end.Stop].Line))
	}
	if err != nil {
		return nil, err
	}
	routed, err := p.divided(func(leg int, end Waypoint) (pieces []Waypoint, _ error) {
		if leg < from || leg >= to {
			return []Waypoint{end}, nil
		}
		end.Sailing, end.Turns = Rhumb, 0
		end.forgetHeading()
		turns := ways[leg-from].Turns[1:]
		for i, turn := range turns {
			w := end
			if i < len(turns)-1 {
				w = end.before(nameOf(turn), turn.Position, Rhumb)
			}
			w.SetPassage(turn.Passage)
			pieces = append(pieces, w)
		}
		return pieces, nil
	})
	if err == nil {
		routed.Remarks = slices.Concat(routed.Remarks, p.deviationLost())
	}
	if err == nil && !routed.IsBySea() {
		routed.Note = strings.TrimPrefix(routed.Note+"\n"+sea.Caution, "\n")
	}
	return routed, err
}

// IsBySea reports whether the voyage was found as a way by sea, whatever has been done to it since.
func (v *Voyage) IsBySea() bool { return strings.Contains(v.Note, sea.Caution) }

// Via returns the full names of the passages that a voyage by sea takes.
func (p *Plan) Via() []string {
	if !p.IsBySea() {
		return nil
	}
	turns := make([]sea.Turn, len(p.Waypoints))
	for i := range turns {
		turns[i] = sea.Turn{Position: p.Waypoints[i].Position, Passage: p.Waypoints[i].Details().Passage}
	}
	return sea.Via(turns).Names()
}

// SetPassage names the passage of the leg that arrives at the waypoint.
func (w *Waypoint) SetPassage(name string) {
	if w.Details().Passage != name {
		w.Edit(func(d *Details) { d.Passage = name })
	}
}

// isApproach reports whether a leg is the way between a berth and the water, and so is known to touch land.
func (p *Plan) isApproach(leg int) bool {
	const forTheMethod = 1.01 // which may measure it a little longer
	return p.Waypoints[leg+1].Details().Passage == sea.Approach && p.Legs[leg].Distance <= forTheMethod*sea.MaxApproach
}

// cautionsBySea returns what must be said of a voyage by sea.
func (p *Plan) cautionsBySea() (cautions finding.List) {
	if !p.IsBySea() {
		return nil
	}
	cautions.Add(finding.Notef(finding.Track, sea.Caution))
	isOverLand := func(w Waypoint) bool { return w.Details().Passage != "" && !coast.AtSea(coast.Point(w.Position)) }
	if slices.ContainsFunc(p.Waypoints, isOverLand) || p.isApproach(0) {
		cautions.Add(finding.Notef(finding.Track, "Do not steer by an approach, a canal or a river: their lines are only sketched."))
	}
	return append(cautions, ports.LeftOut(float64(p.Distance), p.Waypoints[0].Position, p.Waypoints[len(p.Legs)].Position)...)
}

// nameOf names a waypoint after its passage, after the nearest place, or else by where it lies.
func nameOf(turn sea.Turn) string {
	const off, inReach = 20, 120 // miles
	if turn.Place != "" {
		return turn.Place
	}
	if place, isNear := ports.Nearest(turn.Position, off); isNear {
		return "Off " + place.Name
	}
	if place, isNear := ports.Nearest(turn.Position, inReach); isNear {
		offset := water.Offset(coast.Point(place.Position), coast.Point(turn.Position))
		points := [...]string{"N", "NE", "E", "SE", "S", "SW", "W", "NW"}
		return points[int(math.Round(degree.Bearing(offset.X, offset.Y)/45))%len(points)] + " of " + place.Name
	}
	whole := func(x mercator.Degrees) mercator.Degrees { return mercator.Degrees(math.Round(float64(x))) }
	return notation.FormatRound(whole(turn.Lat), "NS") + " " + notation.FormatRound(whole(turn.Lon), "EW")
}
