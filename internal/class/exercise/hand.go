package exercise

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
	"github.com/kurs-nav/kurs/loxodrome"
)

// hand is one way to work a problem by hand, rightly or with a slip. All six
// problems rest on two formulas, and most slips change one of them:
//
//	Δλ = across·tan C     across is ΔM
//	rise = D·cos C        rise is Δφ in minutes, or the meridian arc
//
// What cannot be worked comes out as NaN, which matches no answer.
type hand struct {
	solver  *loxodrome.Solver
	problem loxodrome.Problem
	slip    Slip
	// variant tells the forms of a slip apart: for Equator, 1 subtracts the parts,
	// 2 the latitudes and 3 both; for Quadrant, it says which names are changed.
	variant  int
	rare     bool // few students would work so, so only an exact fit counts
	unerring bool // it reads the table to all its digits

	rounding float64 // to which the course is rounded before it is used, in degrees; 0 is not at all
	misread  float64 // -1, 0 or 1: the error of reading the table to a tenth of a minute
}

func value[T ~float64](x T, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return float64(x)
}

// parts returns the true ΔM over a Δφ, in minutes: on a course of 045° it is Δλ.
func (h *hand) parts(lat degrees, dlat float64) float64 {
	leg, err := h.solver.CourseDLat(position{Lat: lat}, degrees(90-math.Copysign(45, dlat)), degrees(dlat))
	return math.Copysign(60*value(leg.DLon, err), dlat)
}

// afterParts is the inverse of parts.
func (h *hand) afterParts(parts float64) float64 {
	leg, err := h.solver.DLonCourse(h.problem.From, degrees(math.Abs(parts)/60), degrees(90-math.Copysign(45, parts)))
	return value(leg.DLat, err)
}

// arc returns the miles of meridian over a Δφ, and afterArc is its inverse.
func (h *hand) arc(dlat float64) float64 {
	if h.solver.Method() != loxodrome.Exact {
		return 60 * dlat
	}
	leg, err := h.solver.DLatDLon(h.problem.From, degrees(dlat), 0)
	return math.Copysign(value(leg.Distance, err), dlat)
}

func (h *hand) afterArc(miles float64) float64 {
	leg, err := h.solver.Direct(h.problem.From, degrees(90-math.Copysign(90, miles)), loxodrome.Miles(math.Abs(miles)))
	return value(leg.DLat, err)
}

// sides returns rise and across for a Δφ, as this hand has them.
func (h *hand) sides(dlat float64) (rise, across float64) {
	lat := h.problem.From.Lat
	lat2 := float64(lat) + dlat
	rise, across = h.arc(dlat), h.parts(lat, dlat)
	switch crosses := float64(lat)*lat2 < 0; {
	case h.slip == DLatForParts:
		across = 60 * dlat
	case h.slip == PartsForDLat:
		rise = across + 0.1*h.misread
	case h.slip == Equator && crosses:
		if h.variant&1 != 0 {
			across = math.Copysign(h.parts(0, lat2)+h.parts(0, float64(lat)), dlat)
		}
		if h.variant&2 != 0 {
			rise = math.Copysign(60*(lat2+float64(lat)), dlat)
		}
	}
	// Two readings err by 0.1′ together; a latitude that was itself rounded adds to that.
	margin := 0.1
	if n := h.problem.Given.Number(); n == 1 || n == 5 {
		margin += 0.05 / degree.Cos(lat2)
	}
	return rise, across + h.misread*min(margin, math.Abs(across)/20) // in less than 2′ the table is no way to work
}

// tangent returns tan C from the sine and the cosine.
func (h *hand) tangent(sin, cos float64) float64 {
	if h.slip == TangentInverted {
		return math.Copysign(cos/sin, sin*cos)
	}
	return sin / cos
}

// cosine returns cos C from the sine and the cosine.
func (h *hand) cosine(sin, cos float64) float64 {
	if h.slip == SineForCosine {
		return math.Copysign(sin, cos)
	}
	return cos
}

// used returns the sine and the cosine of a course that was found, as it is carried on.
func (h *hand) used(course float64) (sin, cos float64) {
	if h.rounding != 0 {
		course = math.Round(course/h.rounding) * h.rounding
	}
	return degree.Sincos(course)
}

// renamed returns a course with the names changed that a slip in the quadrant changes.
func (h *hand) renamed(course float64) float64 {
	if h.slip == Quadrant && h.variant&1 != 0 {
		course = 360 - course
	}
	if h.slip == Quadrant && h.variant&2 != 0 {
		course = 180 - course
	}
	return degree.Wrap360(course)
}

// width returns the miles in a minute of longitude, for parallel sailing.
func (h *hand) width() float64 {
	if h.slip == DLatForParts || h.slip == PartsForDLat {
		return 1
	}
	leg, err := h.solver.DLatDLon(h.problem.From, 0, 1)
	return value(leg.Distance, err) / 60
}

func (h *hand) result(course, dist, dlat, dlon float64) result {
	from := h.problem.From
	r := result{course, dist, float64(from.Lat) + dlat, float64(from.Lon) + dlon, dlat, dlon}
	switch { // the name of a coordinate is kept where it should change
	case h.slip == LongWay && math.Abs(r[AskLon]) > 180 && h.problem.Given != loxodrome.GivenDLatDLon:
		r[AskLon] = math.Copysign(360, r[AskLon]) - r[AskLon]
	case h.slip == Greenwich && r[AskLon]*float64(from.Lon) < 0:
		r[AskLon] = -r[AskLon]
	case h.slip == Equator && h.variant == 0 && r[AskLat]*float64(from.Lat) < 0:
		r[AskLat] = -r[AskLat]
	case h.slip == MinutesAsDecimals && h.variant == 1: // 12.5° is written as 12°50′
		r[AskLon] = degree.Wrap180(r[AskLon])
		for q := AskLat; q < answerParts; q++ {
			whole, fraction := math.Modf(r[q])
			r[q] = whole + fraction*100/60
		}
	}
	return r
}

// work solves problems 1 to 5. For problem 3, east says which solution; for
// problem 6, work checks a trial Δφ, as a student does, by problem 4.
func (h *hand) work(east bool, trial float64) result {
	switch p := &h.problem; p.Given {
	case loxodrome.GivenCourseDistance:
		return h.fromCourseAndDistance(h.renamed(float64(p.Course)), float64(p.Distance))
	case loxodrome.GivenCourseDLat:
		sin, cos := degree.Sincos(h.renamed(float64(p.Course)))
		rise, across := h.sides(float64(p.DLat))
		return h.result(float64(p.Course), rise/h.cosine(sin, cos), float64(p.DLat), across*h.tangent(sin, cos)/60)
	case loxodrome.GivenDLatDistance:
		return h.fromDLatAndDistance(float64(p.DLat), float64(p.Distance), east)
	case loxodrome.GivenDLonCourse:
		return h.fromDLonAndCourse(float64(p.DLon), h.renamed(float64(p.Course)))
	case loxodrome.GivenDLonDistance:
		return h.fromDifferences(trial, float64(p.DLon))
	case loxodrome.GivenDLatDLon:
		return h.fromDifferences(float64(p.DLat), float64(p.DLon))
	default:
		dlon := degree.Diff(float64(p.From.Lon), float64(p.To.Lon))
		if h.slip == LongWay {
			dlon -= math.Copysign(360, dlon)
		} else if h.slip == Greenwich && p.From.Lon*p.To.Lon < 0 && math.Abs(float64(p.To.Lon-p.From.Lon)) < 180 {
			dlon = math.Copysign(float64(p.To.Lon+p.From.Lon), dlon)
		}
		r := h.fromDifferences(float64(p.To.Lat-p.From.Lat), dlon)
		r[AskLat], r[AskLon] = float64(p.To.Lat), float64(p.To.Lon)
		return r
	}
}

func (h *hand) fromCourseAndDistance(course, dist float64) result {
	sin, cos := degree.Sincos(course)
	if cos == 0 {
		return h.result(float64(h.problem.Course), dist, 0, dist*sin/h.width()/60)
	}
	dlat := h.afterArc(dist * h.cosine(sin, cos))
	if h.slip == PartsForDLat {
		dlat = h.afterParts(dist * cos)
	}
	_, across := h.sides(dlat)
	return h.result(float64(h.problem.Course), dist, dlat, across*h.tangent(sin, cos)/60)
}

func (h *hand) fromDLatAndDistance(dlat, dist float64, east bool) result {
	rise, across := h.sides(dlat)
	departure := math.Sqrt(dist*dist - rise*rise)
	if h.slip == SineForCosine {
		rise, departure = math.Copysign(departure, rise), math.Abs(rise)
	}
	if !east {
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
	if h.slip == TangentInverted {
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
	across := 60*dlon/h.tangent(sin, cos) + 0.2*h.misread
	dlat := h.afterParts(across)
	if h.slip == DLatForParts {
		dlat = across / 60
	} else if lat := h.problem.From.Lat; h.slip == Equator && h.variant&1 != 0 && float64(lat)*(float64(lat)+dlat) < 0 {
		dlat = h.afterParts(across - 2*h.parts(0, float64(lat))) // M₁ is added to ΔM, not taken from it
	}
	rise, _ := h.sides(dlat)
	return h.result(given, math.Abs(rise/h.cosine(sin, cos)), dlat, dlon)
}
