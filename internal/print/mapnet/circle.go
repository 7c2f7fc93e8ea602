package mapnet

import (
	"math"
	"slices"

	"github.com/kurs-nav/kurs/internal/numeric/degree"
)

// This file has the book's formulas for drawing a stereographic net with compasses.
// δ is the centre's polar distance and β the arc radius of the limit circle. The
// formulas are for the book's plane; a centre in the south is mirrored. What does
// not exist, such as the radius of a straight line, is NaN or infinite.

// circle is a parallel or a meridian.
type circle struct {
	meridian       bool
	at             degrees // the parallel's latitude, or the meridian's longitude from the central one
	radius         float64
	x, y           float64 // its centre, from the map's
	e              float64 // where a parallel cuts the central meridian
	beta           float64 // the circle about the map's centre that it is met with
	alpha, epsilon float64 // the angles at which it meets that circle
}

func (c circle) kind() string {
	if c.meridian {
		return "meridian"
	}
	return "parallel"
}

func (n *Net) delta() float64 { return 90 - math.Abs(float64(n.Center.Lat)) }

// side is 1, or -1 for a centre in the south. Adding 0 turns -0 into 0.
func (n *Net) side() float64 { return math.Copysign(1, float64(n.Center.Lat)+0) }

func arcsine(x float64) float64 { return math.Asin(x) * degree.PerRadian }

// parallel has equations I to III and XL: α is counted from the end of the central
// meridian that is nearer the pole.
func (n *Net) parallel(lat degrees) circle {
	delta, beta := n.delta(), float64(n.Reach)
	rho := 90 - n.side()*float64(lat) // the parallel's polar distance
	sum := degree.Cos(delta) + degree.Cos(rho)
	s := (delta + beta + rho) / 2
	halfTangent := math.Sqrt(degree.Sin(s-delta) * degree.Sin(s-beta) / (degree.Sin(s) * degree.Sin(s-rho)))
	return circle{
		at: lat, beta: beta, radius: math.Abs(degree.Sin(rho) / sum), y: n.side() * degree.Sin(delta) / sum,
		e: n.side() * degree.Tan((delta-rho)/2), alpha: 2 * math.Atan(halfTangent) * degree.PerRadian, epsilon: math.NaN(),
	}
}

// meridian has equations XXIV, XXX and XXXIV. It meets the circle β at ε − α from
// the end of the central meridian that is nearer the pole, and at ε + α from the other.
func (n *Net) meridian(dlon degrees, beta float64) circle {
	sinDelta, cosDelta := degree.Sincos(n.delta())
	sin, cos := degree.Sincos(float64(dlon))
	return circle{
		meridian: true, at: dlon, beta: beta, radius: 1 / (sinDelta * sin), x: -cos / (sin * sinDelta), y: -n.side() * cosDelta / sinDelta,
		e: math.NaN(), alpha: degree.Atan2(cosDelta*sin, cos),
		epsilon: arcsine(sinDelta * sin / math.Hypot(cos, cosDelta*sin) / degree.Tan(beta)),
	}
}

// circles returns the meridians east of the central one, which those west of it mirror, and then the parallels.
func (n *Net) circles() (all []circle) {
	reach := min(max(n.Lons.To-n.Center.Lon, n.Center.Lon-n.Lons.From), 180-n.Step)
	for i, dlon := range n.lines(&Range{n.Step, reach}) {
		all = append(all, n.meridian(dlon, float64(n.Reach)))
		if i < len(n.Inner) {
			all = append(all, n.meridian(dlon, float64(n.Inner[i])))
		}
	}
	lats := slices.Concat(n.lines(n.Lats), n.Extra)
	slices.Sort(lats)
	if n.side() > 0 { // begin at the nearer pole
		slices.Reverse(lats)
	}
	for _, lat := range lats {
		all = append(all, n.parallel(lat))
	}
	return all
}

func exists(x float64) bool { return math.Abs(x) < 1e12 }
