package marking

import (
	"math"

	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/internal/geo/orthodrome"
	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// work solves problems 1 to 5. For problem 6 it checks the trial Δφ, as a student does, by problem 4.
func (h *hand) work() result {
	if h.slip == topic.GreatCircleForRhumb {
		return h.alongGreatCircle()
	}
	switch p := &h.problem; p.Given {
	case loxodrome.GivenCourseDistance:
		return h.fromCourseAndDistance(h.renamed(float64(p.Course)), float64(p.Distance))
	case loxodrome.GivenCourseDLat:
		sin, cos := degree.Sincos(h.renamed(float64(p.Course)))
		rise, across := h.sides(float64(p.DLat))
		return h.result(float64(p.Course), rise/h.cosine(sin, cos), float64(p.DLat), across*h.tangent(sin, cos)/60)
	case loxodrome.GivenDLatDistance:
		return h.fromDLatAndDistance(float64(p.DLat), float64(p.Distance))
	case loxodrome.GivenDLonCourse:
		return h.fromDLonAndCourse(float64(p.DLon), h.renamed(float64(p.Course)))
	case loxodrome.GivenDLonDistance:
		return h.fromDifferences(h.trialDLat, float64(p.DLon))
	case loxodrome.GivenDLatDLon:
		return h.fromDifferences(float64(p.DLat), float64(p.DLon))
	default:
		return h.fromPositions(p.From, p.To)
	}
}

// alongGreatCircle works problem 1 or 4 on the shortest way, whose course is the initial one.
func (h *hand) alongGreatCircle() result {
	p, earth := &h.problem, mercator.Sphere()
	if h.onEllipsoid {
		earth = mercator.WGS84()
	}
	var arc orthodrome.Arc
	switch p.Given {
	case loxodrome.GivenCourseDistance:
		arc = orthodrome.Leaving(earth, p.From, p.Course).Run(p.Distance)
	case loxodrome.GivenArrival:
		arc = orthodrome.Between(earth, p.From, p.To)
	default:
		arc = orthodrome.Between(earth, p.From, position{Lat: p.From.Lat + p.DLat, Lon: p.From.Lon + p.DLon})
	}
	return h.result(float64(arc.Initial), float64(arc.Distance), float64(arc.To.Lat-p.From.Lat), float64(arc.DLon))
}

func (h *hand) fromPositions(from, to position) result {
	dlon := degree.Diff(float64(from.Lon), float64(to.Lon))
	crossesGreenwich := from.Lon*to.Lon < 0 && math.Abs(float64(to.Lon-from.Lon)) < 180
	switch {
	case h.slip == topic.LongWay:
		dlon -= math.Copysign(360, dlon)
	case h.slip == topic.Greenwich && crossesGreenwich:
		dlon = math.Copysign(float64(to.Lon+from.Lon), dlon)
	}
	r := h.fromDifferences(float64(to.Lat-from.Lat), dlon)
	r[partLat], r[partLon] = float64(to.Lat), float64(to.Lon)
	return r
}

func (h *hand) fromCourseAndDistance(course, dist float64) result {
	sin, cos := degree.Sincos(course)
	if cos == 0 {
		return h.result(float64(h.problem.Course), dist, 0, dist*sin/h.width()/60)
	}
	dlat := h.afterArc(dist * h.cosine(sin, cos))
	if h.slip == topic.PartsForDLat {
		dlat = h.afterParts(dist * cos)
	}
	_, across := h.sides(dlat)
	return h.result(float64(h.problem.Course), dist, dlat, across*h.tangent(sin, cos)/60)
}

func (h *hand) fromDLatAndDistance(dlat, dist float64) result {
	rise, across := h.sides(dlat)
	departure := math.Sqrt(dist*dist - rise*rise)
	if h.slip == topic.SineForCosine {
		rise, departure = math.Copysign(departure, rise), math.Abs(rise)
	}
	if h.westward {
		departure = -departure
	}
	course := degree.Bearing(departure, rise)
	dlon := across * h.tangent(h.used(course)) / 60
	if dlat == 0 {
		dlon = departure / h.width() / 60
	}
	return h.result(h.renamed(course), dist, dlat, dlon)
}

func (h *hand) fromDifferences(dlat, dlon float64) result {
	if dlat == 0 {
		return h.result(h.renamed(degree.Bearing(dlon, 0)), 60*math.Abs(dlon)*h.width(), 0, dlon)
	}
	rise, across := h.sides(dlat)
	course := degree.Bearing(60*dlon, across)
	if h.slip == topic.TangentInverted {
		course = degree.Bearing(math.Copysign(across, dlon), math.Copysign(60*dlon, dlat))
	}
	return h.result(h.renamed(course), rise/h.cosine(h.used(course)), dlat, dlon)
}

func (h *hand) fromDLonAndCourse(dlon, course float64) result {
	sin, cos := degree.Sincos(course)
	given := float64(h.problem.Course)
	if cos == 0 {
		return h.result(given, 60*math.Abs(dlon)*h.width(), 0, dlon)
	}
	across := 60*dlon/h.tangent(sin, cos) + 0.2*h.tableError
	dlat := h.afterParts(across)
	lat := float64(h.problem.From.Lat)
	crosses := lat*(lat+dlat) < 0
	switch {
	case h.slip == topic.DLatForParts:
		dlat = across / 60
	case h.subtractsParts && crosses:
		dlat = h.afterParts(across - 2*h.parts(0, lat)) // M₁ is added to ΔM, not taken from it
	}
	rise, _ := h.sides(dlat)
	return h.result(given, math.Abs(rise/h.cosine(sin, cos)), dlat, dlon)
}

// workFor returns what a hand makes of one of the problem's solutions.
func (h hand) workFor(leg loxodrome.Leg) result {
	h.westward = leg.DLon < 0
	if h.problem.Given != loxodrome.GivenDLonDistance {
		return h.work()
	}
	// The trials go on until the distance fits. Of several latitudes, that nearest the right one is taken.
	excess := func(dlat float64) float64 {
		h.trialDLat = dlat
		return h.work()[partDist] - float64(h.problem.Distance)
	}
	const stride, maxStrides, halvings = 0.25, 80, 20
	for strides := range maxStrides {
		for _, sense := range [...]float64{-1, 1} {
			near := float64(leg.DLat) + sense*stride*float64(strides)
			far := near + sense*stride
			if !(excess(near)*excess(far) <= 0) {
				continue
			}
			for range halvings {
				if middle := (near + far) / 2; excess(near)*excess(middle) <= 0 {
					far = middle
				} else {
					near = middle
				}
			}
			h.trialDLat = near
			return h.work()
		}
	}
	return emptyResult()
}
