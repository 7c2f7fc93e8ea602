package problem

import (
	"math"

	"github.com/kurs-nav/kurs/loxodrome"
)

// Jump is the step in distance where the table method changes to parallel sailing.
type Jump struct {
	Along, Beside loxodrome.Miles // on the parallel, and just off it
}

// ParallelJump returns the step for a leg on a parallel or within a minute of it, and whether that shows in a distance.
func ParallelJump(s *loxodrome.Solver, leg loxodrome.Leg) (jump Jump, shows bool) {
	const (
		near      = 1.001 / 60 // degrees
		hair      = 1e-6       // degrees
		leastJump = 0.1        // miles
	)
	if s.Method() != loxodrome.Table || math.Abs(float64(leg.DLat)) > near {
		return Jump{}, false
	}
	along, errAlong := s.DLatDLon(leg.From, 0, leg.DLon)
	beside, errBeside := s.DLatDLon(leg.From, hair, leg.DLon)
	if errAlong != nil || errBeside != nil { // at a pole
		return Jump{}, false
	}
	return Jump{along.Distance, beside.Distance}, math.Abs(float64(beside.Distance-along.Distance)) >= leastJump
}
