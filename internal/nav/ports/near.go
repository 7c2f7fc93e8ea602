package ports

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/golang/geo/s2"

	"github.com/kurs-nav/kurs/mercator"
)

const milesPerDegree = 60

// headlandBias is how many times as far off as a port a headland may be, and still be preferred.
const headlandBias = 2

// byLatitude has the listed places from south to north.
var byLatitude = sync.OnceValue(func() []Place {
	return slices.SortedStableFunc(slices.Values(Listed()), func(a, b Place) int { return cmp.Compare(a.Lat, b.Lat) })
})

// MilesFrom returns the distance from a position by the great circle, on the sphere.
func (p Place) MilesFrom(at mercator.Position) float64 {
	here, there := s2.LatLngFromDegrees(float64(p.Lat), float64(p.Lon)), s2.LatLngFromDegrees(float64(at.Lat), float64(at.Lon))
	return here.Distance(there).Degrees() * milesPerDegree
}

// Nearest returns the listed place after which a position is best named, if one lies within
// so many miles: the nearest, but a headland rather than a port that is not much nearer.
func Nearest(at mercator.Position, miles float64) (nearest Place, found bool) {
	places := byLatitude()
	reach := mercator.Degrees(miles / milesPerDegree)
	first, _ := slices.BinarySearchFunc(places, at.Lat-reach, func(p Place, lat mercator.Degrees) int { return cmp.Compare(p.Lat, lat) })
	least := math.Inf(1)
	for _, p := range places[first:] {
		if p.Lat > at.Lat+reach {
			break
		}
		off := p.MilesFrom(at)
		weighed := off
		if p.Kind == Headland {
			weighed /= headlandBias
		}
		if off <= miles && weighed < least {
			nearest, found, least = p, true, weighed
		}
	}
	return nearest, found
}

// SortByDistance puts places in the order of their distance from a position.
func SortByDistance(places []Place, from mercator.Position) {
	slices.SortStableFunc(places, func(a, b Place) int { return cmp.Compare(a.MilesFrom(from), b.MilesFrom(from)) })
}
