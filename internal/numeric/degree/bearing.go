package degree

import "math"

const slots = 256

// nearest maps east/(|east|+|north|), in steps of 1/slots, to a whole degree
// near the direction's angle from the meridian.
var nearest [slots + 1]uint8

func init() {
	for i := range nearest {
		nearest[i] = uint8(math.Atan2(float64(i), float64(slots-i))*PerRadian + 0.5)
	}
}

// quadrants is indexed by the sign bits of east and north: where the quadrant's
// angles start, and which way they run.
var quadrants = [4]struct{ start, sense float64 }{{0, 1}, {180, -1}, {360, -1}, {180, 1}}

// fromMeridian returns atan(x/y) for x, y ≥ 0 as a whole degree and a small rest.
// Turning the direction back by the whole degree leaves a short series.
func fromMeridian(x, y float64) (k, rest float64) {
	share := x / (x + y)
	if !(share >= 0) {
		return 0, math.Atan2(x, y) * PerRadian
	}
	n := int(nearest[int(share*slots+0.5)])
	t := &whole[360+n]
	r := ((x*t.cos.hi - y*t.sin.hi) + (x*t.cos.lo - y*t.sin.lo)) / (y*t.cos.hi + x*t.sin.hi)
	r2 := r * r
	r *= PerRadian
	return float64(n), r + r*r2*((-1.0/3+r2*(1.0/5))+r2*r2*(-1.0/7+r2*(1.0/9)))
}

// Bearing returns the direction of (east, north), clockwise from north, in
// [0, 360). It is 0 for no direction at all.
func Bearing(east, north float64) float64 {
	k, rest := fromMeridian(math.Abs(east), math.Abs(north))
	west, south := math.Float64bits(east)>>63, math.Float64bits(north+0)>>63
	q := &quadrants[west<<1|south]
	bearing := (q.start + q.sense*k) + q.sense*rest
	if bearing >= 360 || (east == 0 && north == 0) {
		return 0
	}
	return bearing
}

// Atan2 returns the arc tangent of y/x in degrees, in [-180, 180].
func Atan2(y, x float64) float64 {
	k, rest := fromMeridian(math.Abs(y), math.Abs(x))
	if x < 0 {
		k, rest = 180-k, -rest
	}
	return math.Copysign(k+rest, y)
}

// Asin returns the arc sine in degrees. Rounding past ±1 is taken as ±1.
func Asin(x float64) float64 {
	return Atan2(x, math.Sqrt(max(0, (1-x)*(1+x))))
}
