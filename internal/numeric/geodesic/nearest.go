package geodesic

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Point is a place on a track, with the track's true course there, in degrees.
type Point struct{ Lat, Lon, Course float64 }

// Track is a rhumb line or a geodesic.
type Track struct {
	Flattening float64
	Length     float64 // roughly, in equatorial radii
	At         func(share float64) Point
}

// sight is a position as seen from a share of a track. Lengths are in equatorial radii.
type sight struct {
	share, lat       float64
	distance         float64
	ahead, starboard float64 // the distance, split by the angle from the course
}

// Nearest returns the share of the track that lies nearest a position, and the
// distance from there in equatorial radii, positive to starboard.
//
// The distance falls while the position is ahead of the beam, so each minimum
// lies at an end or where the position passes from ahead to astern.
func (t Track) Nearest(lat, lon float64) (share, offset float64) {
	look := func(share float64) sight { return t.look(share, lat, lon) }
	last := look(0)
	best := last
	for last.share < 1 {
		// In a step the track makes at most 6° of latitude or longitude.
		step := 0.1 * max(degree.Cos(last.lat), 1e-8) / t.Length
		next := look(min(last.share+step, 1))
		candidate := next
		if last.ahead > 0 && next.ahead < 0 {
			candidate = abeam(look, last, next)
		}
		if candidate.distance < best.distance {
			best = candidate
		}
		last = next
	}
	if best.starboard < 0 {
		return best.share, -best.distance
	}
	return best.share, best.distance
}

func (t Track) look(share, lat, lon float64) sight {
	from := t.At(share)
	if math.Abs(from.Lat) == 90 { // a pole takes its meridian from the track beside it
		const beside = 1e-6
		near := t.At(math.Abs(share - beside))
		from.Lon, from.Course = near.Lon, near.Course
	}
	dlon := degree.Diff(from.Lon, lon)
	if from.Lat == lat && (dlon == 0 || math.Abs(lat) == 90) {
		return sight{share: share, lat: lat}
	}
	bearing, sweep := Shortest(t.Flattening, from.Lat, lat, dlon)
	distance := NewLine(t.Flattening, from.Lat, bearing).Length(sweep)
	sin, cos := degree.Sincos(from.Course)
	return sight{
		share: share, lat: from.Lat, distance: distance,
		ahead:     distance * (bearing.Cos*cos + bearing.Sin*sin),
		starboard: distance * (bearing.Sin*cos - bearing.Cos*sin),
	}
}

// abeam returns the sight between two from which the position is neither ahead
// nor astern. It interpolates, and halves the weight of an end that stays (the Illinois rule).
func abeam(look func(float64) sight, kept, latest sight) sight {
	const closeEnough = 1e-14 // of a radius
	weight := kept.ahead
	for range 100 {
		next := look(latest.share + (kept.share-latest.share)*latest.ahead/(latest.ahead-weight))
		if math.Abs(next.ahead) < closeEnough || next.share == latest.share {
			return next
		}
		if (next.ahead < 0) == (latest.ahead < 0) {
			weight /= 2
		} else {
			kept, weight = latest, latest.ahead
		}
		latest = next
	}
	return latest
}
