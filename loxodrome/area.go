package loxodrome

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/internal/numeric/meridian"
)

// SquareMiles is an area in square nautical miles.
type SquareMiles float64

// Area returns the area of the polygon whose sides are the rhumb lines from
// corner to corner, the short way round, and from the last back to the first.
// It is positive counter-clockwise and at most half the earth, as GeographicLib's
// Planimeter -R has it. The polygon may hold a pole. The sides to a corner at a
// pole are meridians. A side of exactly 180° goes east if the longitude grows.
// Where sides cross, loops of opposite sense subtract.
//
// The textbook methods know no area, so under every method it is the true one on
// the solver's earth, to within a square metre for each corner.
func (s *Solver) Area(corners []Position) (SquareMiles, error) {
	if err := s.check(Position{}, 0, 0); err != nil {
		return 0, err
	}
	for _, corner := range corners {
		if err := s.check(corner, 0, 0); err != nil {
			return 0, err
		}
	}
	zones := meridian.New(s.earth.Radius(), s.earth.Flattening()).Zones()
	// Each side adds the strip between it and the equator, here in degrees of a hemisphere.
	var strips, longitude float64
	for i, from := range corners {
		to := corners[(i+1)%len(corners)]
		dlon := degree.Diff(float64(from.Lon), float64(to.Lon))
		if dlon == 180 { // so that the side is the same in either direction
			dlon = math.Copysign(180, float64(to.Lon-from.Lon))
		}
		strips -= dlon * zones.Mean(float64(from.Lat), float64(to.Lat))
		longitude += dlon
	}
	turns := math.Round(longitude / 360) // a turn round the axis takes in a pole
	hemispheres := math.Remainder(strips/360+turns, 2)
	if hemispheres == -1 {
		hemispheres = 1
	}
	return SquareMiles(hemispheres*zones.Hemisphere + 0), nil
}
