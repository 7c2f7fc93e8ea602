package voyage

import (
	"fmt"
	"iter"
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

// Cut says how great circles are cut into rhumb legs. One field is set.
type Cut struct {
	Degrees mercator.Degrees // at the meridians that are multiples of this
	Miles   loxodrome.Miles  // after each run of this
}

var inDegrees = lazy.Regexp(`(?i)(°|º|d|deg|degrees)$`)

// ParseCut reads 10° (also 10d or 10deg) or 300NM. A bare number could be either, and is refused.
func ParseCut(text string) (cut Cut, err error) {
	_, isBareNumber := notation.Plain(strings.TrimSpace(text), '.')
	switch {
	case isBareNumber:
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

// cut returns the plan with rhumb legs in place of its great circles.
func (p *Plan) cut(c Cut) (*Plan, error) {
	count, arcs := 0, 0
	cut, err := p.divided(func(i int, end Waypoint) (pieces []Waypoint, _ error) {
		if arc := p.Legs[i].Arc; arc != nil {
			arcs++
			end.forgetHeading()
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
	if err == nil && p.Card == nil {
		cut.Remarks = slices.Concat(cut.Remarks, cut.DeviationsLostSince(p))
	}
	return cut, err
}

// No cut is made within a hundredth of a step of either end of an arc.
const sliversPerStep = 100

// points returns the places at which an arc is cut.
func (c Cut) points(arc *orthodrome.Arc) []mercator.Position {
	switch {
	case c.Miles != 0:
		return pointsByRun(arc, c.Miles)
	case arc.Initial == 0 || arc.Initial == 180:
		return polePassed(arc) // a meridian is a rhumb line, except where it turns at a pole
	}
	return pointsOnMeridians(arc, float64(c.Degrees))
}

func pointsByRun(arc *orthodrome.Arc, step loxodrome.Miles) (points []mercator.Position) {
	for run := step; run < arc.Distance-step/sliversPerStep; run += step {
		points = append(points, arc.At(arc.ShareAtRun(run)))
	}
	return points
}

// polePassed returns the pole that an arc along a meridian runs over, if there is one.
func polePassed(arc *orthodrome.Arc) []mercator.Position {
	vertex, passed := arc.Vertex()
	if !passed || math.Abs(float64(arc.DLon)) != 180 {
		return nil
	}
	return []mercator.Position{{Lat: mercator.Degrees(math.Copysign(90, float64(vertex.Lat))), Lon: arc.From.Lon}}
}

func pointsOnMeridians(arc *orthodrome.Arc, step float64) (points []mercator.Position) {
	for dlon, lon := range meridiansCrossed(arc.From.Lon, arc.DLon, step) {
		points = append(points, mercator.Position{Lat: arc.At(arc.ShareAtDLon(max(dlon, -dlon))).Lat, Lon: lon})
	}
	return points
}

// meridiansCrossed yields the multiples of a step of longitude that a leg crosses: how far from its start, and where.
func meridiansCrossed(from, dlon mercator.Degrees, step float64) iter.Seq2[mercator.Degrees, mercator.Degrees] {
	return func(yield func(dlon, lon mercator.Degrees) bool) {
		// Longitudes are counted in the direction of travel, so that they always grow.
		direction := math.Copysign(1, float64(dlon))
		start, span := direction*float64(from), direction*float64(dlon)
		for k := math.Floor(start/step+1.0/sliversPerStep) + 1; k*step-start < span-step/sliversPerStep; k++ {
			if !yield(mercator.Degrees(direction*(k*step-start)), mercator.Degrees(degree.Wrap180(direction*k*step))) {
				return
			}
		}
	}
}
