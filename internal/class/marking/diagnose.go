package marking

import (
	"math"
	"sync"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// lastDigit is what writing an answer to a tenth can change.
var lastDigit = Tolerance{Course: 0.051, Dist: 0.1, Position: 0.1 / 60}

// nearMiss is within how many tolerances of the right answer a wrong one may fit a slip by chance.
const nearMiss = 4

// diagnose names the slip that reproduces all wrong results. Of several it takes, in this order:
//
//  1. the first that does so to the last digit, with the table read exactly;
//  2. the first common one that does so to the last digit, with the table read to 0.1′;
//  3. the first common one that does so within the tolerance, unless the answer is a near miss.
func diagnose(e *exercise.Exercise, wrong []result, t Tolerance) topic.Slip {
	closeFit, roughFit := topic.Unknown, topic.Unknown
	for _, s := range suspects(e) {
		if !s.reproducesAll(wrong, t) {
			continue
		}
		exact := s.hand
		exact.readsExactly = true
		// On a short leg the sphere and the middle latitude give the same figures; the sphere is likelier.
		lookalike := s.verdict == topic.OtherMethod && closeFit == topic.OtherEarth
		switch {
		case !lookalike && exact.reproducesAll(wrong, lastDigit):
			return s.verdict
		case s.rare:
		case closeFit == topic.Unknown && s.reproducesAll(wrong, lastDigit):
			closeFit = s.verdict
		case roughFit == topic.Unknown:
			roughFit = s.verdict
		}
	}
	if closeFit != topic.Unknown {
		return closeFit
	}
	if roughFit != topic.Unknown && !honestHand(e).reproducesAll(wrong, t.times(nearMiss)) {
		return roughFit
	}
	return topic.Unknown
}

func (h hand) reproducesAll(results []result, t Tolerance) bool {
	for i := range results {
		if !h.reproduces(&results[i], t) {
			return false
		}
	}
	return true
}

// suspect is a wrong way of working an exercise.
type suspect struct {
	hand
	verdict topic.Slip
	rare    bool // few students would work so, so only an exact fit counts
}

// workingSlips are the slips within the working, each in all its forms, the likelier first.
var workingSlips = []slipForm{
	{slip: topic.Quadrant, swapsEastWest: true},
	{slip: topic.Quadrant, swapsNorthSouth: true},
	{slip: topic.Quadrant, swapsEastWest: true, swapsNorthSouth: true},
	{slip: topic.DLatForParts},
	{slip: topic.PartsForDLat},
	{slip: topic.TangentInverted},
	{slip: topic.Equator, keepsHemisphere: true},
	{slip: topic.Equator, subtractsParts: true},
	{slip: topic.Equator, subtractsLatitudes: true},
	{slip: topic.Equator, subtractsParts: true, subtractsLatitudes: true},
	{slip: topic.LongWay},
	{slip: topic.Greenwich},
	{slip: topic.SineForCosine},
	{slip: topic.MinutesAsDecimals},
}

// suspects returns every wrong way of working the exercise, the likelier first.
func suspects(e *exercise.Exercise) []suspect {
	all := make([]suspect, 0, 2*len(workingSlips))
	if e.Choose != "" { // the solution on the other side
		all = append(all, suspect{verdict: topic.Quadrant, hand: honestHand(e)})
	}
	for _, form := range workingSlips {
		all = append(all, suspect{verdict: form.slip, hand: hand{solver: e.Solver, problem: e.Problem, slipForm: form}})
	}
	all = append(all, suspect{verdict: topic.MinutesAsDecimals, hand: hand{solver: e.Solver, problem: everyAngle.misread(e.Problem)}})
	for _, solver := range otherModels(e.Solver) {
		verdict := topic.OtherMethod
		if solver.Method() == e.Solver.Method() {
			verdict = topic.OtherEarth
		}
		all = append(all, suspect{verdict: verdict, hand: hand{solver: solver, problem: e.Problem}})
	}
	for _, angles := range someAngles {
		if problem := angles.misread(e.Problem); problem != e.Problem {
			all = append(all, suspect{verdict: topic.MinutesAsDecimals, hand: hand{solver: e.Solver, problem: problem}, rare: true})
		}
	}
	return all
}

// angleSet is a choice among the angles that a problem gives.
type angleSet struct{ lats, lons, dlat, dlon bool }

// The angles that a student may misread together.
var (
	everyAngle = angleSet{lats: true, lons: true, dlat: true, dlon: true}
	someAngles = []angleSet{{lats: true, lons: true}, {dlat: true, dlon: true}, {lats: true, dlat: true}, {lons: true, dlon: true}}
)

// misread returns a problem with 38°41.5′ taken for 38.415° in the set's angles.
func (s angleSet) misread(p loxodrome.Problem) loxodrome.Problem {
	if s.lats {
		p.From.Lat = minutesAsDecimals(p.From.Lat)
		p.To.Lat = minutesAsDecimals(p.To.Lat)
	}
	if s.lons {
		p.From.Lon = minutesAsDecimals(p.From.Lon)
		p.To.Lon = minutesAsDecimals(p.To.Lon)
	}
	if s.dlat {
		p.DLat = minutesAsDecimals(p.DLat)
	}
	if s.dlon {
		p.DLon = minutesAsDecimals(p.DLon)
	}
	return p
}

func minutesAsDecimals(angle degrees) degrees {
	whole, fraction := math.Modf(float64(angle))
	return degrees(whole + fraction*60/100)
}

// usualModels are the earths and methods whose tables a student may have. They are made on first use.
var usualModels = sync.OnceValue(func() (all []*loxodrome.Solver) {
	earths := []*mercator.Earth{mercator.Sphere(), mercator.Delambre(), mercator.WGS84(), mercator.Clarke1880(), mercator.Clarke1866()}
	for _, method := range []loxodrome.Method{loxodrome.Table, loxodrome.Exact} {
		for _, earth := range earths {
			all = append(all, loxodrome.New(earth, method))
		}
	}
	return append(all, loxodrome.New(nil, loxodrome.MidLatitude))
})

// otherModels returns the other earths of a solver's method, and then the other methods
// on its earth or on WGS 84. Mid-latitude sailing is the same on every earth.
func otherModels(s *loxodrome.Solver) []*loxodrome.Solver {
	var earths, methods []*loxodrome.Solver
	for _, other := range usualModels() {
		sameEarth := other.Earth() == s.Earth() || other.Method() == loxodrome.MidLatitude
		sameMethod := other.Method() == s.Method()
		switch {
		case sameMethod && !sameEarth:
			earths = append(earths, other)
		case !sameMethod && (sameEarth || other.Earth() == mercator.WGS84()):
			methods = append(methods, other)
		}
	}
	return append(earths, methods...)
}
