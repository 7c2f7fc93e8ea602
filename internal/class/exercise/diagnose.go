package exercise

import (
	"math"
	"slices"
	"sync"

	"github.com/kurs-nav/kurs/loxodrome"
	"github.com/kurs-nav/kurs/mercator"
)

// lastDigit is what writing an answer to a tenth can change.
var lastDigit = Tolerance{0.051, 0.1, 0.1 / 60}

// diagnose names the slip that reproduces all wrong results. Of several it takes the
// first that does so without any misreading of the table, or else the first that does so
// to the last digit. The whole tolerance is allowed only where a chance fit is
// unlikely: for a common slip, in an answer that is far from right.
func (e *Exercise) diagnose(wrong []result, t Tolerance) Slip {
	gives := func(h hand, t Tolerance) bool {
		return !slices.ContainsFunc(wrong, func(r result) bool { return !e.reproduces(h, &r, t) })
	}
	near, roughly := Unknown, Unknown
	for slip, h := range e.suspects {
		unerring := h
		unerring.unerring = true
		switch {
		case !gives(h, t):
		case gives(unerring, lastDigit) && (near != OtherEarth || slip != OtherMethod): // the sphere and the plane chart can look alike
			return slip
		case h.rare:
		case near == Unknown && gives(h, lastDigit):
			near = slip
		case roughly == Unknown:
			roughly = slip
		}
	}
	if near != Unknown || roughly == Unknown || gives(hand{solver: e.Solver, problem: e.Problem}, Tolerance{4 * t.Course, 4 * t.Dist, 4 * t.Position}) {
		return near
	}
	return roughly
}

// suspects yields every wrong way of working the exercise, the likelier first.
func (e *Exercise) suspects(yield func(Slip, hand) bool) {
	right := hand{solver: e.Solver, problem: e.Problem}
	more := e.Choose == "" || yield(Quadrant, right) // the solution on the other side
	for _, try := range [...]struct {
		slip        Slip
		first, last int // variants
	}{
		{Quadrant, 1, 3}, {DLatForParts, 0, 0}, {PartsForDLat, 0, 0}, {TangentInverted, 0, 0}, {Equator, 0, 3},
		{LongWay, 0, 0}, {Greenwich, 0, 0}, {SineForCosine, 0, 0}, {MinutesAsDecimals, 1, 1},
	} {
		h := right
		for h.slip, h.variant = try.slip, try.first; h.variant <= try.last; h.variant++ {
			more = more && yield(try.slip, h)
		}
	}
	misread := misreadings(e.Problem)
	more = more && yield(MinutesAsDecimals, hand{solver: e.Solver, problem: misread[0]})
	for _, s := range otherModels(e.Solver) {
		slip := OtherMethod
		if s.Method() == e.Solver.Method() {
			slip = OtherEarth
		}
		more = more && yield(slip, hand{solver: s, problem: e.Problem})
	}
	for _, problem := range misread[1:] {
		more = more && (problem == e.Problem || yield(MinutesAsDecimals, hand{solver: e.Solver, problem: problem, rare: true}))
	}
}

// misreadings returns a problem with 38°41.5′ taken for 38.415°: in all its
// angles, in its positions, in its differences, in its latitudes and in its longitudes.
func misreadings(p loxodrome.Problem) (all [5]loxodrome.Problem) {
	for i, wrong := range [...][6]bool{
		{true, true, true, true, true, true}, {true, true, true, true}, {4: true, 5: true}, {0: true, 2: true, 4: true}, {1: true, 3: true, 5: true},
	} {
		q := &all[i]
		*q = p
		for n, angle := range [...]*degrees{&q.From.Lat, &q.From.Lon, &q.To.Lat, &q.To.Lon, &q.DLat, &q.DLon} {
			if whole, fraction := math.Modf(float64(*angle)); wrong[n] {
				*angle = degrees(whole + fraction*60/100)
			}
		}
	}
	return all
}

// usualModels are made on first use, each with its table.
var usualModels = sync.OnceValue(func() (all []*loxodrome.Solver) {
	for _, method := range [...]loxodrome.Method{loxodrome.Table, loxodrome.Exact} {
		for _, earth := range mercator.Earths()[:5] {
			all = append(all, loxodrome.New(earth, method))
		}
	}
	return append(all, loxodrome.New(nil, loxodrome.MidLatitude))
})

// otherModels returns the other earths of a solver's method, and then the other methods.
func otherModels(s *loxodrome.Solver) (others []*loxodrome.Solver) {
	var methods []*loxodrome.Solver
	for _, other := range usualModels() {
		switch sameEarth := other.Earth() == s.Earth(); {
		case other.Method() == s.Method() && !sameEarth && s.Method() != loxodrome.MidLatitude:
			others = append(others, other)
		case other.Method() != s.Method() && (sameEarth || other.Earth() == mercator.WGS84() || other.Method() == loxodrome.MidLatitude):
			methods = append(methods, other)
		}
	}
	return append(others, methods...)
}
