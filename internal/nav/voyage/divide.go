package voyage

import (
	"errors"
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/text/finding"
	"github.com/kurs-nav/kurs/internal/text/notation"
	"github.com/kurs-nav/kurs/mercator"
)

// MaxWaypoints is the most that a file or a plan may have.
const MaxWaypoints = 1_200_000

// ErrTooMany is the error for more than [MaxWaypoints].
var ErrTooMany = errors.New("there are more than 1,200,000 waypoints")

// divided returns the plan with waypoints put into its legs. For each leg, pieces
// gets the leg's end, and returns the waypoints that take its place. The new ones get names of their own.
func (p *Plan) divided(pieces func(leg int, end Waypoint) ([]Waypoint, error)) (*Plan, error) {
	v := p.Voyage
	v.Waypoints = append(make([]Waypoint, 0, len(p.Waypoints)), p.Waypoints[0])
	names := namerOf(p.Waypoints)
	for i, end := range p.Waypoints[1:] {
		more, err := pieces(i, end)
		for n := range len(more) - 1 {
			more[n].Name = names.fresh(more[n].Name)
		}
		v.Waypoints = append(v.Waypoints, more...)
		if len(v.Waypoints) > MaxWaypoints {
			err = ErrTooMany
		}
		if err != nil {
			return nil, finding.Of(err).At(int(end.Line))
		}
	}
	divided, err := solveTrack(v, p.Solver)
	if err == nil {
		divided.Remarks = p.Remarks
	}
	return divided, err
}

// before returns a new waypoint on the leg that ends at w.
func (w Waypoint) before(name string, at mercator.Position, sailing Sailing) Waypoint {
	piece := Waypoint{Name: name, Position: at, Line: w.Line}
	piece.takeLeg(w)
	piece.Sailing = sailing
	return piece
}

// maxPieceDLon keeps the pieces of a long way well below 180°, where the short way changes sides.
const maxPieceDLon = 120

// ShortWays returns the plan with each leg that goes the long way divided into
// legs that do not, for a format that stores only positions.
func (p *Plan) ShortWays() (*Plan, error) {
	if !slices.ContainsFunc(p.Waypoints[1:], func(w Waypoint) bool { return w.Turns != 0 }) {
		return p, nil
	}
	return p.divided(func(i int, end Waypoint) (pieces []Waypoint, _ error) {
		leg := p.Legs[i].Leg
		if end.Turns == 0 || math.Abs(float64(leg.From.Lat)) == 90 || math.Abs(float64(leg.To.Lat)) == 90 {
			end.Turns = 0
			return []Waypoint{end}, nil
		}
		parts := math.Ceil(math.Abs(float64(leg.DLon)) / maxPieceDLon)
		for k := 1.0; k < parts; k++ {
			piece, err := p.Solver.DLonCourse(leg.From, leg.DLon*mercator.Degrees(k/parts), leg.Course)
			if err != nil {
				return nil, err
			}
			pieces = append(pieces, end.before(notation.FormatRound(mercator.Degrees(math.Round(float64(piece.To.Lon))), "EW"), piece.To, Rhumb))
		}
		end.Turns = 0
		return append(pieces, end), nil
	})
}
