package marking

import (
	"math"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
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
	slipForm

	rounding     float64 // to which the course is rounded before it is used, in degrees; 0 is not at all
	tableError   float64 // the table is read too low (-1), exactly (0) or too high (1)
	readsExactly bool    // no error in reading the table is allowed for

	westward    bool    // which solution of problem 3 is worked
	trialDLat   float64 // the Δφ that is tried in problem 6, in degrees
	trialSpread float64 // how far to either side of it the true one may lie
}

// slipForm is a slip, and which form of it is made if it has several.
type slipForm struct {
	slip topic.Slip

	swapsEastWest, swapsNorthSouth bool // topic.Quadrant: which names of the course are wrong

	subtractsParts, subtractsLatitudes bool // topic.Equator: what is subtracted that should be added
	keepsHemisphere                    bool // topic.Equator: the latitude reached keeps the name of the start

	misnamesLat, misnamesLon  bool // topic.Hemisphere: which has the wrong name
	writesWhole, carriesWhole bool // topic.WholeDegree: the course is rounded in the answer, or for the next formula
	ofMidLatitude             bool // topic.CosineForSecant: it is that of the middle latitude, not of the course
	onEllipsoid               bool // topic.GreatCircleForRhumb: it is the geodesic, as a plotter gives it
}

func honestHand(e *exercise.Exercise) hand { return hand{solver: e.Solver, problem: e.Problem} }

// northOrSouth returns the course at an angle east of the meridian, northward or southward as a sign says.
func northOrSouth(angle degrees, sign float64) degrees {
	if math.Signbit(sign) {
		return 180 - angle
	}
	return angle
}

func orNaN[T ~float64](x T, err error) float64 {
	if err != nil {
		return math.NaN()
	}
	return float64(x)
}

// parts returns the true ΔM over a Δφ, in minutes.
func (h *hand) parts(lat degrees, dlat float64) float64 {
	return exercise.DParts(h.solver, lat, degrees(dlat))
}

// afterParts returns the Δφ over which the parts change by so much. On a course of 045° or 135°, ΔM equals Δλ.
func (h *hand) afterParts(parts float64) float64 {
	leg, err := h.solver.DLonCourse(h.problem.From, degrees(math.Abs(parts)/60), northOrSouth(45, parts))
	return orNaN(leg.DLat, err)
}

// arc returns the miles of meridian over a Δφ.
func (h *hand) arc(dlat float64) float64 {
	if h.solver.Method() != loxodrome.Exact {
		return 60 * dlat
	}
	leg, err := h.solver.DLatDLon(h.problem.From, degrees(dlat), 0)
	return math.Copysign(orNaN(leg.Distance, err), dlat)
}

// afterArc returns the Δφ over so many miles of meridian.
func (h *hand) afterArc(miles float64) float64 {
	leg, err := h.solver.Direct(h.problem.From, northOrSouth(0, miles), loxodrome.Miles(math.Abs(miles)))
	return orNaN(leg.DLat, err)
}

// sides returns rise and across for a Δφ, as this hand has them.
func (h *hand) sides(dlat float64) (rise, across float64) {
	lat := h.problem.From.Lat
	lat2 := float64(lat) + dlat
	rise, across = h.arc(dlat), h.parts(lat, dlat)
	crosses := float64(lat)*lat2 < 0
	switch {
	case h.slip == topic.DLatForParts:
		across = 60 * dlat
	case h.ofMidLatitude && dlat != 0:
		across = rise * rise / across
	case h.slip == topic.PartsForDLat:
		rise = across + 0.1*h.tableError
	case h.slip == topic.Equator && crosses:
		if h.subtractsParts {
			across = math.Copysign(h.parts(0, lat2)+h.parts(0, float64(lat)), dlat)
		}
		if h.subtractsLatitudes {
			rise = math.Copysign(60*(lat2+float64(lat)), dlat)
		}
	}
	// Two readings err by 0.1′ together; a latitude that was itself rounded adds to that.
	margin := 0.1
	if h.problem.Given == loxodrome.GivenCourseDistance || h.problem.Given == loxodrome.GivenDLonCourse {
		margin += 0.05 / degree.Cos(lat2)
	}
	// Nobody takes a ΔM under 2′ from the table, so an error of more than a twentieth is not excused.
	margin = min(margin, math.Abs(across)/20)
	return rise, across + h.tableError*margin
}

// tangent returns tan C from the sine and the cosine.
func (h *hand) tangent(sin, cos float64) float64 {
	if h.slip == topic.TangentInverted {
		return math.Copysign(cos/sin, sin*cos)
	}
	return sin / cos
}

// cosine returns cos C from the sine and the cosine.
func (h *hand) cosine(sin, cos float64) float64 {
	if h.slip == topic.SineForCosine {
		return math.Copysign(sin, cos)
	}
	if h.slip == topic.CosineForSecant && !h.ofMidLatitude {
		return 1 / cos
	}
	return cos
}

// used returns the sine and the cosine of a course that was found, as it is carried on.
func (h *hand) used(course float64) (sin, cos float64) {
	if h.carriesWhole {
		course = math.Round(course)
	} else if h.rounding != 0 {
		course = math.Round(course/h.rounding) * h.rounding
	}
	return degree.Sincos(course)
}

// renamed returns a course with the names changed that a slip in the quadrant changes.
func (h *hand) renamed(course float64) float64 {
	if h.swapsEastWest {
		course = 360 - course
	}
	if h.swapsNorthSouth {
		course = 180 - course
	}
	return degree.Wrap360(course)
}

// width returns the miles in a minute of longitude, for parallel sailing.
func (h *hand) width() float64 {
	if h.slip == topic.DLatForParts || h.slip == topic.PartsForDLat {
		return 1
	}
	leg, err := h.solver.DLatDLon(h.problem.From, 0, 1)
	if h.slip == topic.CosineForSecant {
		return 60 / orNaN(leg.Distance, err)
	}
	return orNaN(leg.Distance, err) / 60
}

// result writes the figures down, with the slips that are made only then.
func (h *hand) result(course, dist, dlat, dlon float64) result {
	from := h.problem.From
	r := result{
		partCourse: course, partDist: dist,
		partLat: float64(from.Lat) + dlat, partLon: float64(from.Lon) + dlon,
		partDLat: dlat, partDLon: dlon,
	}
	if h.misnamesLat {
		r[partLat], r[partDLat] = -r[partLat], -dlat
	}
	if h.misnamesLon {
		r[partLon], r[partDLon] = -r[partLon], -dlon
	}
	if h.writesWhole {
		r[partCourse] = math.Round(course)
	}
	switch { // the name of a coordinate is kept where it should change
	case h.slip == topic.LongWay && math.Abs(r[partLon]) > 180 && h.problem.Given != loxodrome.GivenDLatDLon:
		r[partLon] = math.Copysign(360, r[partLon]) - r[partLon]
	case h.slip == topic.Greenwich && r[partLon]*float64(from.Lon) < 0:
		r[partLon] = -r[partLon]
	case h.keepsHemisphere && r[partLat]*float64(from.Lat) < 0:
		r[partLat] = -r[partLat]
	case h.slip == topic.MinutesAsDecimals: // 12.5° is written as 12°50′
		r[partLon] = degree.Wrap180(r[partLon])
		for _, p := range [...]part{partLat, partLon, partDLat, partDLon} {
			whole, fraction := math.Modf(r[p])
			r[p] = whole + fraction*100/60
		}
	}
	return r
}
