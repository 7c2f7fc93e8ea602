package projection

import (
	"cmp"
	"math"

	"github.com/golang/geo/r2"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// azimuthal is a view onto the plane that touches the sphere at the centre, from
// an eye on the diameter through it. A point β from the centre lies at
//
//	r = (1 + eye)·sin β/(eye + cos β)
type azimuthal struct {
	eye      float64 // how far behind the Earth's centre
	limit    string  // why some points have no image
	sin, cos float64 // of the centre's latitude

	reach, cosReach, edge float64 // the circle to which it is drawn: β, cos β and r
}

func newAzimuthal(s Spec, eye, farthest float64, limit string) *azimuthal {
	a := &azimuthal{eye: eye, limit: limit, reach: min(cmp.Or(float64(s.Reach), farthest), farthest)}
	a.sin, a.cos = degree.Sincos(float64(s.Center.Lat))
	a.cosReach = degree.Cos(a.reach)
	a.edge = degree.Sin(a.reach) * a.across(a.cosReach)
	return a
}

// across returns the scale at right angles to the radius.
func (a *azimuthal) across(cosBeta float64) float64 { return (1 + a.eye) / (a.eye + cosBeta) }

// turned returns a point of the sphere as seen from above the centre, and cos β.
func (a *azimuthal) turned(lat, dlon float64) (r2.Point, float64) {
	sinLat, cosLat := degree.Sincos(lat)
	sinLon, cosLon := degree.Sincos(dlon)
	return r2.Point{X: cosLat * sinLon, Y: a.cos*sinLat - a.sin*cosLat*cosLon}, a.sin*sinLat + a.cos*cosLat*cosLon
}

func (a *azimuthal) forward(lat, dlon float64) (r2.Point, bool) {
	p, cosBeta := a.turned(lat, dlon)
	return p.Mul(a.across(cosBeta)), a.eye+cosBeta > 1e-12
}

func (a *azimuthal) plot(lat, dlon float64) (r2.Point, bool) {
	p, cosBeta := a.turned(lat, dlon)
	if cosBeta < a.cosReach {
		return p.Normalize().Mul(a.edge), false
	}
	return p.Mul(a.across(cosBeta)), true
}

func (a *azimuthal) inverse(p r2.Point) (lat, dlon float64) {
	// The ray from the eye meets the sphere at s·(p, 1 + eye) − (0, eye).
	depth, pp := 1+a.eye, p.Dot(p)
	s := (a.eye*depth + math.Sqrt(depth*depth+pp*(1-a.eye*a.eye))) / (pp + depth*depth)
	x, y, cosBeta := s*p.X, s*p.Y, s*depth-a.eye
	meridional := a.cos*cosBeta - a.sin*y
	return degree.Atan2(a.sin*cosBeta+a.cos*y, math.Hypot(x, meridional)), degree.Atan2(x, meridional)
}

func (a *azimuthal) scales(lat, dlon float64) (north, east r2.Point) {
	_, cosBeta := a.turned(lat, dlon)
	across := a.across(cosBeta)
	along := across * (1 + a.eye*cosBeta) / (a.eye + cosBeta)
	// The bearing of the centre from the point says how the two lie to the meridian.
	sinLat, cosLat := degree.Sincos(lat)
	sinLon, cosLon := degree.Sincos(dlon)
	sin, cos := degree.Sincos(degree.Atan2(-a.cos*sinLon, cosLat*a.sin-sinLat*a.cos*cosLon))
	return r2.Point{X: -across * sin, Y: along * cos}, r2.Point{X: across * cos, Y: along * sin}
}
