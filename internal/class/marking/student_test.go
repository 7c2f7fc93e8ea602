package marking

import (
	"fmt"
	"math"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/loxodrome"
)

// student works exercises on Bessel's ellipsoid as a textbook shows, with the parts
// to 0.1′ and perhaps one slip. It shares no code with the marker.
type student struct {
	slip        topic.Slip
	roundsFirst bool // takes the secant or the tangent of the rounded course
}

const rad = math.Pi / 180

func tenths(x float64) float64 { return math.Round(10*x) / 10 }

func (s student) parts(lat float64) float64 {
	parts, sin := 7915.704468*math.Log10(math.Tan((45+lat/2)*rad)), math.Sin(lat*rad)
	if s.slip == topic.OtherEarth {
		return parts
	}
	return parts - 22.9448*sin - 0.051*sin*sin*sin
}

// sides returns what the student takes for Δφ in the formula of the distance, and for ΔM.
func (s student) sides(lat1, lat2 float64) (rise, across float64) {
	m1, m2 := tenths(s.parts(lat1)), tenths(s.parts(lat2))
	rise, across = 60*(lat2-lat1), m2-m1
	switch {
	case s.slip == topic.DLatForParts:
		across = rise
	case s.slip == topic.PartsForDLat:
		rise = across
	case s.slip == topic.Equator && lat1*lat2 < 0:
		across = math.Copysign(m2+m1, across)
	}
	return rise, across
}

func (s student) tan(course float64) float64 {
	if s.slip == topic.TangentInverted {
		return 1 / math.Tan(course*rad)
	}
	return math.Tan(course * rad)
}

func (s student) cos(course float64) float64 {
	if s.slip == topic.SineForCosine {
		return math.Copysign(math.Sin(course*rad), math.Cos(course*rad))
	}
	if s.slip == topic.CosineForSecant {
		return 1 / math.Cos(course*rad)
	}
	return math.Cos(course * rad)
}

func (s student) carried(course float64) float64 {
	if s.roundsFirst && s.slip == topic.WholeDegree {
		return math.Round(course)
	}
	if s.roundsFirst {
		return tenths(course)
	}
	return course
}

// fourth works problem 4.
func (s student) fourth(lat1, lat2, dlon float64) (course, dist float64) {
	if lat1 == lat2 {
		width := math.Cos(lat1 * rad)
		switch s.slip {
		case topic.DLatForParts:
			width = 1
		case topic.CosineForSecant:
			width = 1 / width
		}
		return math.Copysign(90, dlon), 60 * math.Abs(dlon) * width
	}
	rise, across := s.sides(lat1, lat2)
	course = math.Atan2(60*dlon, across) / rad
	if s.slip == topic.TangentInverted {
		course = math.Atan2(math.Copysign(across, dlon), math.Copysign(60*dlon, across)) / rad
	}
	return course, rise / s.cos(s.carried(course))
}

// greatCircle returns the initial course and the distance by the cosine formula. It takes radians.
func greatCircle(lat1, lat2, dlon float64) (course, dist float64) {
	arc := math.Acos(math.Sin(lat1)*math.Sin(lat2) + math.Cos(lat1)*math.Cos(lat2)*math.Cos(dlon))
	return math.Atan2(math.Sin(dlon), math.Cos(lat1)*math.Tan(lat2)-math.Sin(lat1)*math.Cos(dlon)) / rad, 60 * arc / rad
}

// search finds by trial, in tenths of a minute, the first latitude at which a function changes its sign.
func search(from, sense float64, f func(lat float64) float64) float64 {
	for lat := from + sense/10; math.Abs(lat) < 85; lat += sense / 10 {
		if f(lat)*f(lat+sense/10) <= 0 {
			for math.Abs(f(lat+sense/600)) < math.Abs(f(lat)) || f(lat)*f(lat+sense/600) > 0 && f(lat)*f(lat+sense/10) <= 0 {
				lat += sense / 600
			}
			return lat
		}
	}
	return math.NaN()
}

func (s student) read(x degrees) float64 {
	if whole, fraction := math.Modf(float64(x)); s.slip == topic.MinutesAsDecimals {
		return whole + 0.6*fraction
	}
	return float64(x)
}

// solve returns course, distance, latitude and longitude for the solution that runs the way of a leg.
func (s student) solve(p loxodrome.Problem, way loxodrome.Leg) [4]float64 {
	lat1, lon1, dlon := s.read(p.From.Lat), s.read(p.From.Lon), s.read(p.DLon)
	lat2, course, dist := lat1+s.read(p.DLat), float64(p.Course), float64(p.Distance)
	north := math.Copysign(1, float64(way.DLat))
	parallel := course == 90 || course == 270
	switch p.Given.Number() {
	case 1, 2, 3:
		if p.Given == loxodrome.GivenCourseDistance {
			lat2 = lat1 + tenths(dist*s.cos(course))/60
			if s.slip == topic.PartsForDLat {
				lat2 = search(lat1, north, func(lat float64) float64 { return s.parts(lat) - s.parts(lat1) - dist*s.cos(course) })
			}
		}
		rise, across := s.sides(lat1, lat2)
		switch {
		case p.Given == loxodrome.GivenDLatDistance:
			course = math.Acos(rise/dist) / rad
			if s.slip == topic.SineForCosine {
				course = 90 - math.Copysign(90-math.Asin(math.Abs(rise)/dist)/rad, rise)
			}
			course = math.Copysign(course, float64(way.DLon))
			dlon = across * s.tan(s.carried(course)) / 60
		case parallel:
			_, miles := s.fourth(lat1, lat1, 1)
			lat2, dlon = lat1, dist*math.Sin(course*rad)/miles
		default:
			dist, dlon = rise/s.cos(course), across*s.tan(course)/60
		}
	case 4:
		dlon = math.Remainder(s.read(p.To.Lon)-lon1, 360)
		if s.slip == topic.LongWay {
			dlon = float64(p.To.Lon - p.From.Lon)
		} else if s.slip == topic.Greenwich && math.Abs(lon1) < 90 {
			dlon = math.Copysign(math.Abs(lon1)-math.Abs(float64(p.To.Lon)), dlon)
		}
		course, dist = s.fourth(lat1, s.read(p.To.Lat), dlon)
		if s.slip == topic.GreatCircleForRhumb {
			course, dist = greatCircle(lat1*rad, float64(p.To.Lat)*rad, dlon*rad)
		}
	case 5:
		if parallel {
			_, dist = s.fourth(lat1, lat1, dlon)
			break
		}
		lat2 = search(lat1, north, func(lat float64) float64 {
			_, across := s.sides(lat1, lat)
			return across - 60*dlon/s.tan(course)
		})
		rise, _ := s.sides(lat1, lat2)
		dist = rise / s.cos(course)
	case 6:
		s.roundsFirst = false
		lat2 = search(lat1+north/2, north, func(lat float64) float64 {
			_, miles := s.fourth(lat1, lat, dlon)
			return miles - dist
		})
		course, _ = s.fourth(lat1, lat2, dlon)
	}
	return s.named(p, course, dist, lat2, lon1, dlon)
}

// named makes the slips that only misname a result.
func (s student) named(p loxodrome.Problem, course, dist, lat2, lon1, dlon float64) [4]float64 {
	switch n := p.Given.Number(); {
	case s.slip == topic.Quadrant && n == 5:
		s.slip, p.Course = "", degrees(math.Mod(540-course, 360))
		return s.solve(p, loxodrome.Leg{DLat: p.From.Lat - degrees(lat2)})
	case s.slip == topic.Quadrant && n <= 2:
		dlon = -dlon
	case s.slip == topic.Quadrant:
		course += 180
	case s.slip == topic.Hemisphere && lat2*float64(p.From.Lat) > 0: // across the equator it is the slip of that name
		lat2 = -lat2
	case s.slip == topic.WholeDegree:
		course = math.Round(course)
	}
	lon2 := math.Remainder(lon1+dlon, 360)
	if lon2*lon1 < 0 && (s.slip == topic.LongWay && math.Abs(lon1) > 90 || s.slip == topic.Greenwich && math.Abs(lon1) < 90) {
		lon2 = -lon2
	}
	return [4]float64{math.Mod(course+360, 360), dist, lat2, lon2}
}

// answer writes all solutions down to a tenth. It reports false if the slip leads to none.
func (s student) answer(e *exercise.Exercise) (texts Texts, ok bool) {
	written := map[exercise.Question]string{}
	for n, leg := range e.Solutions {
		found := s.solve(e.Problem, leg)
		for _, q := range e.Questions() {
			if math.IsNaN(found[q]) {
				return texts, false
			}
			if n > 0 {
				written[q] += " or "
			}
			if q == exercise.AskCourse || q == exercise.AskDist {
				written[q] += fmt.Sprintf("%.1f", found[q])
			} else {
				written[q] += fmt.Sprintf("%.1f'", 60*found[q])
			}
		}
	}
	for q, text := range written {
		texts.Set(q, text)
	}
	return texts, true
}
