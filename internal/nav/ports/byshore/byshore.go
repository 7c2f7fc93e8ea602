// Package byshore has the rule by which a port is listed. The list's generator and its test share it.
package byshore

import (
	"math"

	"github.com/golang/geo/s2"

	"github.com/kurs-nav/kurs/internal/geo/coast"
	"github.com/kurs-nav/kurs/internal/nav/sea/passage"
	"github.com/kurs-nav/kurs/mercator"
)

const maxMiles = 15

// Lies reports whether a position is within 15 NM of the coast, or of the line of a canal or a river.
func Lies(at mercator.Position) bool {
	return coast.NearShore(at, maxMiles) || milesFromPassage(at) <= maxMiles
}

func milesFromPassage(at mercator.Position) float64 {
	point := func(lat, lon float64) s2.Point { return s2.PointFromLatLng(s2.LatLngFromDegrees(lat, lon)) }
	here, least := point(float64(at.Lat), float64(at.Lon)), math.Inf(1)
	for _, p := range passage.All() {
		for _, line := range p.Lines {
			for i := 1; i < len(line); i++ {
				off := s2.DistanceFromSegment(here, point(line[i-1].Y, line[i-1].X), point(line[i].Y, line[i].X))
				least = min(least, 60*off.Degrees())
			}
		}
	}
	return least
}
