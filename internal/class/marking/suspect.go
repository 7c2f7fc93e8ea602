package marking

import (
	"math"
	"sync"

	"github.com/kurs-nav/kurs/internal/class/exercise"
	"github.com/kurs-nav/kurs/internal/class/topic"
	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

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
	{slip: topic.Hemisphere, misnamesLat: true},
	{slip: topic.Equator, subtractsParts: true},
	{slip: topic.Equator, subtractsLatitudes: true},
	{slip: topic.Equator, subtractsParts: true, subtractsLatitudes: true},
	{slip: topic.LongWay},
	{slip: topic.Greenwich},
	{slip: topic.SineForCosine},
	{slip: topic.MinutesAsDecimals},
	{slip: topic.Hemisphere, misnamesLon: true},
	{slip: topic.Hemisphere, misnamesLat: true, misnamesLon: true},
	{slip: topic.CosineForSecant},
}

// wholeDegrees are the forms of rounding the course too far. A sphere's course may be a whole
// degree too, and the distance then tells the two apart, so these are tried after the other earths.
var wholeDegrees = []slipForm{
	{slip: topic.WholeDegree, writesWhole: true},
	{slip: topic.WholeDegree, writesWhole: true, carriesWhole: true},
	{slip: topic.WholeDegree, carriesWhole: true},
}

// maxSuspects is room for the suspects of most exercises.
const maxSuspects = 40

// suspects appends every wrong way of working the exercise to a list, the likelier first.
func suspects(all []suspect, e *exercise.Exercise) []suspect {
	add := func(forms ...slipForm) {
		for _, form := range forms {
			all = append(all, suspect{verdict: form.slip, hand: hand{solver: e.Solver, problem: e.Problem, slipForm: form}})
		}
	}
	if e.Choose != "" { // the solution on the other side
		all = append(all, suspect{verdict: topic.Quadrant, hand: honestHand(e)})
	}
	add(workingSlips...)
	if e.Solver.Method() == loxodrome.MidLatitude {
		add(slipForm{slip: topic.CosineForSecant, ofMidLatitude: true})
	}
	all = append(all, suspect{verdict: topic.MinutesAsDecimals, hand: hand{solver: e.Solver, problem: everyAngle.misread(e.Problem)}})
	for _, solver := range otherModels(e.Solver) {
		verdict := topic.OtherMethod
		if solver.Method() == e.Solver.Method() {
			verdict = topic.OtherEarth
		}
		all = append(all, suspect{verdict: verdict, hand: hand{solver: solver, problem: e.Problem}})
	}
	if e.Asks(exercise.AskCourse) {
		add(wholeDegrees...)
	} else if course := degrees(math.Round(float64(e.Problem.Course))); course != e.Problem.Course {
		rounded := e.Problem
		rounded.Course = course
		all = append(all, suspect{verdict: topic.WholeDegree, hand: hand{solver: e.Solver, problem: rounded}})
	}
	if problem := e.Problem.Given.Number(); problem == 1 || problem == 4 {
		add(slipForm{slip: topic.GreatCircleForRhumb}, slipForm{slip: topic.GreatCircleForRhumb, onEllipsoid: true})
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
