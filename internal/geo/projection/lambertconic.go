package projection

import "math"

// newLambertConic returns the book's equal-area cone with one true parallel:
//
//	r = 2·√m·sin(45° − φ/2),  angle Δλ/m,  m = 1/cos²(45° − φ₁/2)
//
// It is Albers's cone with the pole for the second parallel.
func newLambertConic(s Spec) (shape, error) {
	return newCone(s.trueParallel(), math.Copysign(90, s.trueParallel()+0))
}
