package degree

import "math"

// Wrap180 reduces x to [-180, 180], exactly. Both ends stay as they are.
func Wrap180(x float64) float64 {
	if !(math.Abs(x) < 540) {
		return math.Remainder(x, 360) + 0
	}
	// The conversion truncates, so only |x| > 180 takes off a turn; this
	// spares a branch that random longitudes would mispredict.
	x -= 360 * float64(int(x*(1.0/360)+math.Copysign(0.4999999999, x)))
	if math.Abs(x) > 180 {
		x -= math.Copysign(360, x)
	}
	return x + 0
}

// Wrap360 reduces x to [0, 360).
func Wrap360(x float64) float64 {
	if !(math.Abs(x) < 360) {
		x = math.Mod(x, 360)
	}
	// The sign bit adds the turn, which spares a branch.
	x += 360 * float64(int64(math.Float64bits(x)>>63))
	if x == 360 {
		return 0
	}
	return x
}

// Diff returns to − from the short way round, in (-180, 180], rounded once.
func Diff(from, to float64) float64 {
	d := to - from
	back := d - to
	lost := (to - (d - back)) - (from + back) // what the subtraction rounded off
	// Longitudes written in decimals exactly 180° apart can miss 180 by an ulp.
	d = Wrap180(d)
	if math.Abs(d) > 180-6e-14 {
		return 180
	}
	return d + lost
}
