package projection

import "math"

// newWerner returns Bonne's net with the apex at the pole of the centre's
// hemisphere: r = 90° − φ.
func newWerner(s Spec) (shape, error) {
	return bonne{math.Copysign(math.Pi/2, float64(s.Center.Lat)+0)}, nil
}
