// Package meridian measures along the meridian of an ellipsoid: its arcs and its
// meridional parts. Everything is a difference from a given latitude, found
// without subtracting, so short steps keep their relative precision.
//
// Latitudes are in degrees, parts in degrees of the equator and arcs in nautical
// miles. Callers check their arguments.
package meridian

import (
	"math"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// Mile is the nautical mile in metres.
const Mile = 1852

// Two factors, each with what a float64 lacks of it. Left out, that would bias every result one way.
const (
	perMetre      = degree.Radian / Mile // turns a radius in metres into miles in a degree
	perMetreRest  = perMetre - 0x1.3c37c005b5b7ap-17
	perRadianRest = degree.PerRadian - 0x1.ca5dc1a63c1f8p+5
)

// Ellipse is the meridian of one earth, with its series worked out once.
type Ellipse struct {
	e2          float64 // eccentricity squared
	equatorial  float64 // miles in a degree of the equator
	rectifying  float64 // miles in a mean degree of the meridian
	rest        float64 // what rounding took from rectifying
	toArc       series
	fromArc     series
	toConformal series
	toGeodetic  series
}

// New returns the meridian for an equatorial radius in metres and a flattening
// of at most 1/100.
func New(radius, flattening float64) *Ellipse {
	n := flattening / (2 - flattening)
	n2 := n * n
	shortfall := (n2*(1.0/4+n2*(1.0/64+n2/256)) - n) / (1 + n)
	small := radius * (shortfall*perMetre + perMetreRest)
	rectifying := math.FMA(radius, perMetre, small)
	return &Ellipse{
		e2:          flattening * (2 - flattening),
		equatorial:  radius * perMetre,
		rectifying:  rectifying,
		rest:        math.FMA(radius, perMetre, -rectifying) + small,
		toArc:       geodeticToRectifying.at(n),
		fromArc:     rectifyingToGeodetic.at(n),
		toConformal: geodeticToConformal.at(n),
		toGeodetic:  conformalToGeodetic.at(n),
	}
}

// Span returns the arc and the difference of parts from lat1 to lat2. The caller
// passes dlat = lat2 − lat1 too, since it may know that more exactly than the
// ends. The parts are infinite if an end is a pole.
func (e *Ellipse) Span(lat1, lat2, dlat float64) (arc, parts float64) {
	// Mirror a southward span, so that it runs north.
	sense := math.Copysign(1, dlat)
	rise := math.Abs(dlat)
	sinA, cosA := degree.Sincos((90 + sense*lat1) / 2)
	sinB, cosB := degree.Sincos((90 - sense*lat2) / 2)
	sinH, cosH := degree.Sincos(rise / 2)
	cosMid := cosA*cosB + sinA*sinB

	// On the sphere ΔM = ln(tan(45° + φ₂/2) / tan(45° + φ₁/2)).
	sphere, sphereRest := log1p(sinH / math.Abs(sinA*sinB))

	// Delambre's correction is e·atanh(e·z), z = (sin φ₂ − sin φ₁)/(1 − e²·sin φ₁·sin φ₂).
	z := 2 * cosMid * sinH / (1 - e.e2*(cosH*cosH-cosMid*cosMid))
	correction := e.e2 * z * atanhRatio(e.e2*z*z)

	change := e.toArc.change(2*cosMid*cosMid-1, 2*sinH*cosH, 1-2*sinH*sinH)
	finite := min(sphere, math.MaxFloat64) // at a pole, two infinities would cancel
	parts = math.FMA(degree.PerRadian, sphere, degree.PerRadian*(sphereRest-correction)+perRadianRest*finite)
	return sense * e.length(rise, change), sense * parts
}

// length returns the miles in a large and a small number of mean degrees, rounded once.
func (e *Ellipse) length(large, small float64) float64 {
	return math.FMA(e.rectifying, large, e.rectifying*small+e.rest*large)
}

// atanhRatio returns atanh(x)/x from x² ≤ 0.08.
func atanhRatio(x2 float64) float64 {
	if x2 > 0.03 { // only on earths far flatter than ours
		x := math.Sqrt(x2)
		return math.Atanh(x) / x
	}
	x4 := x2 * x2
	x8 := x4 * x4
	return (1 + x2*(1.0/3)) + x4*(1.0/5+x2*(1.0/7)) +
		x8*((1.0/9+x2*(1.0/11))+x4*(1.0/13+x2*(1.0/15))+x8*(1.0/17))
}

// Arc returns the length of the meridian from lat over dlat.
func (e *Ellipse) Arc(lat, dlat float64) float64 {
	return e.rectifying * e.toArc.step(lat, dlat)
}

// AfterArc returns the change of latitude after an arc from lat.
func (e *Ellipse) AfterArc(lat, arc float64) float64 {
	mean := arc / e.rectifying
	lost := (math.FMA(-mean, e.rectifying, arc) - mean*e.rest) / e.rectifying
	return mean + (lost + e.fromArc.changeOver(lat+e.toArc.offset(lat), mean))
}

// AfterParts returns the change of latitude after a difference of parts from lat.
func (e *Ellipse) AfterParts(lat, parts float64) float64 {
	// Solve on the conformal sphere, mirrored so that the step runs north:
	// tan(Δχ/2) = t·g/(1 + t²·(1 + g)), t = tan(45° + χ/2), g = exp ΔM − 1.
	sense := math.Copysign(1, parts)
	offset := e.toConformal.offset(lat)
	sin, cos := halfColatitude(sense*lat, sense*offset)
	growth := math.Expm1(min(math.Abs(parts)*degree.Radian, 100))
	step := 2 * degree.Atan2(sin*cos*growth, 1+cos*cos*growth)
	return e.toGeodetic.step(lat+offset, sense*step)
}

// halfColatitude returns the sine and cosine of 45° − (lat+offset)/2, keeping
// the offset's digits near either pole.
func halfColatitude(lat, offset float64) (sin, cos float64) {
	if lat >= 0 {
		return degree.Sincos((90 - lat - offset) / 2)
	}
	cos, sin = degree.Sincos((90 + lat + offset) / 2)
	return sin, cos
}

// Parallel returns the miles in a degree of longitude at lat.
func (e *Ellipse) Parallel(lat float64) float64 {
	sin, cos := degree.Sincos(lat)
	return e.equatorial * cos / math.Sqrt(1-e.e2*sin*sin)
}

// Slope returns the rate at which the parts grow with latitude at lat.
func (e *Ellipse) Slope(lat float64) float64 {
	sin, cos := degree.Sincos(lat)
	return (1 - e.e2) / ((1 - e.e2*sin*sin) * cos)
}
