// Package degree does trigonometry in degrees. Angles are reduced exactly, so
// the cosine of 90° is 0 and the bearing of due east is 90.
package degree

import "math"

// Radian and PerRadian convert: degrees·Radian is radians.
const (
	Radian    = math.Pi / 180
	PerRadian = 180 / math.Pi
)

// wide is a number held as the sum of two floats, good to about 31 digits.
type wide struct{ hi, lo float64 }

// sumOfProducts returns a·b + c·d.
func sumOfProducts(a, b, c, d wide) wide {
	p, q := float64(a.hi*b.hi), float64(c.hi*d.hi)
	sum := p + q
	qPart := sum - p
	rest := (p - (sum - qPart)) + (q - qPart) +
		math.FMA(a.hi, b.hi, -p) + math.FMA(c.hi, d.hi, -q) +
		a.hi*b.lo + a.lo*b.hi + c.hi*d.lo + c.lo*d.hi
	hi := sum + rest
	return wide{hi, rest - (hi - sum)}
}

func (w wide) negated() wide { return wide{0 - w.hi, 0 - w.lo} }

type sinCos struct{ sin, cos wide }

// whole holds the sine and cosine of each whole degree from -360 to 360.
var whole [721]sinCos

func init() {
	one := sinCos{wide{0.01745240643728351, 1.1662166393407661e-18}, wide{0.9998476951563913, -3.0420500034710914e-17}}
	turn := whole[360:]
	at := sinCos{cos: wide{hi: 1}}
	for k := range 46 {
		turn[k], turn[90-k] = at, sinCos{at.cos, at.sin}
		at = sinCos{
			sin: sumOfProducts(at.sin, one.cos, at.cos, one.sin),
			cos: sumOfProducts(at.cos, one.cos, at.sin.negated(), one.sin),
		}
	}
	for k := 91; k <= 360; k++ {
		turn[k] = sinCos{turn[k-90].cos, turn[k-90].sin.negated()}
	}
	copy(whole[:360], turn)
}

// Sincos returns the sine and cosine of x degrees, within 2 ulp.
func Sincos(x float64) (sin, cos float64) {
	if !(math.Abs(x) <= 360) {
		if x = math.Remainder(x, 360); math.IsNaN(x) {
			return x, x
		}
	}
	k := int(x + 360.5)
	t := &whole[k]
	r := (x - float64(k-360)) * Radian
	r2 := r * r
	s := r + r*r2*(-1.0/6+r2*(1.0/120-r2*(1.0/5040)))
	c := r2 * (-0.5 + r2*(1.0/24-r2*(1.0/720))) // cos r − 1
	return t.sin.hi + (t.cos.hi*s + (t.sin.hi*c + t.sin.lo)),
		t.cos.hi + ((t.cos.hi*c + t.cos.lo) - t.sin.hi*s)
}

// Sin returns the sine of x degrees.
func Sin(x float64) float64 {
	sin, _ := Sincos(x)
	return sin
}

// Cos returns the cosine of x degrees.
func Cos(x float64) float64 {
	_, cos := Sincos(x)
	return cos
}

// Tan returns the tangent of x degrees; it is infinite at ±90.
func Tan(x float64) float64 {
	sin, cos := Sincos(x)
	return sin / cos
}
